/* SPDX-License-Identifier: GPL-2.0 */
/* Turns the bytes in a row of an emulated module into characters. */
#ifndef LCDCTL_ORBITAL_ROW_H
#define LCDCTL_ORBITAL_ROW_H

#include "text/line.h"

/* How a client's text is read. */
struct orbital_encoding {
	/* The character that each byte stands for, unless it is part of a UTF-8 sequence. */
	u32 character[UCHAR_MAX + 1];
	bool utf8;
};

void orbital_choose_encoding(struct orbital_encoding *encoding, const char *name);
struct line orbital_row(const struct orbital_encoding *encoding, const u8 *byte, unsigned int len);

#endif
