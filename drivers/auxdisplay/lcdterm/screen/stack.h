/* SPDX-License-Identifier: GPL-2.0 */
/* The stack of a display's open windows. */
#ifndef LCDTERM_STACK_H
#define LCDTERM_STACK_H

#include "screen/window.h"

int lcdterm_window_open(struct lcdterm_window *window, struct lcdterm_screen *base,
			const struct lcdterm_rectangle *place);
void lcdterm_window_close(struct lcdterm_window *window);
int lcdterm_windows_dismiss(struct lcdterm_screen *base, u32 serial);

const struct lcdterm_window *lcdterm_windows_key_owner(const struct lcdterm_screen *base);
bool lcdterm_window_has_keys(const struct lcdterm_window *window,
			     const struct lcdterm_screen *base);

#endif
