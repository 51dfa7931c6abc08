/* SPDX-License-Identifier: GPL-2.0 */
/* Shows a test pattern on a panel that no driver has bound. */
#ifndef LCDCTL_PATTERN_H
#define LCDCTL_PATTERN_H

#include "overlay/wiring.h"

/* Sends @op to the controller, and returns when the controller has executed it. */
typedef void send_fn(void *port, const struct lcdterm_op *op);

void pattern_show(const struct wiring *wiring, send_fn *send, void *port);

#endif
