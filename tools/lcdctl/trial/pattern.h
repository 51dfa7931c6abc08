/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PATTERN_H
#define LCDCTL_PATTERN_H

#include "overlay/wiring.h"

/* It returns when the controller has done with @op. */
typedef void send_fn(void *port, const struct lcdterm_op *op);

void pattern_show(const struct wiring *wiring, send_fn *send, void *port);

#endif
