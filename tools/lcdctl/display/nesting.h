/* SPDX-License-Identifier: GPL-2.0 */
/* Lets a command draw in the window of the lcdctl run, or the page, that it runs in. */
#ifndef LCDCTL_NESTING_H
#define LCDCTL_NESTING_H

#include "display/device.h"

/* With this signal a command asks lcdctl run to pass its output on, and to answer when it has. */
#define SIGFLUSH	SIGRTMIN

void nesting_offer_window(const struct device *device);
void nesting_offer_page(const struct device *device);
void nesting_leave(void);
void nesting_answer(pid_t command);

struct nest nesting_find(void);
void nesting_enter(struct device *device, const struct nest *nest);
void nesting_await(const struct nest *nest);

#endif
