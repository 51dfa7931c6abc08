/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_COLOURS_H
#define LCDCTL_COLOURS_H

#include <linux/types.h>

/* Only more characters can tell. */
#define COLOUR_UNSURE	(-1)

int colour_code_length(const u32 *text, unsigned int len, bool after_another);

#endif
