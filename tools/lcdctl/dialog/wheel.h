/* SPDX-License-Identifier: GPL-2.0 */
/* The dialog that asks for a text. */
#ifndef LCDCTL_WHEEL_H
#define LCDCTL_WHEEL_H

#include "dialog/dialog.h"

int ask_text(const struct dialog_options *options, const char *start, const struct line *label);

#endif
