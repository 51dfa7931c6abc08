/* SPDX-License-Identifier: GPL-2.0 */
/* The dialog that asks for a number. */
#ifndef LCDCTL_NUMBER_H
#define LCDCTL_NUMBER_H

#include "dialog/dialog.h"

/* The numbers as the user has typed them. The last two may be NULL. */
struct number_options {
	const char *min, *max, *step, *start;
};

int ask_number(const struct dialog_options *options, const struct number_options *numbers,
	       const struct line *label);

#endif
