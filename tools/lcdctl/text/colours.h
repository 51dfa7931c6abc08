/* SPDX-License-Identifier: GPL-2.0 */
/* Recognises colour codes in text. */
#ifndef LCDCTL_COLOURS_H
#define LCDCTL_COLOURS_H

#include <linux/types.h>

/* The text is too short to tell whether it starts with a colour code. */
#define COLOUR_UNSURE	(-1)

int colour_code_length(const u32 *text, unsigned int len, bool after_another);

#endif
