/* SPDX-License-Identifier: GPL-2.0 */
/* Asks the driver about a display's windows, and about who has its keys. */
#ifndef LCDCTL_STACK_H
#define LCDCTL_STACK_H

#include "display/device.h"

/* The flags of the two kinds of window that lcdctl closes for other processes. */
#define POP_UP_FLAGS	LCDTERM_WINDOW_DISMISSIBLE
#define SCROLLER_FLAGS	(LCDTERM_WINDOW_DISMISSIBLE | LCDTERM_WINDOW_NO_KEYS)

u64 nanoseconds_now(void);

bool stack_is_known(const struct device *device);
void stack_need(const struct device *device);
struct lcdterm_window_list stack_list(const struct device *device);
struct lcdterm_file_state stack_state(const struct device *device);
void stack_set_traits(const struct device *device);
void stack_dismiss(const struct device *device, const struct lcdterm_window_info *window);
void stack_wake(const struct device *device);

#endif
