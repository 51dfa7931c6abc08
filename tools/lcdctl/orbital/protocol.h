/* SPDX-License-Identifier: GPL-2.0 */
/* Applies the bytes from a client to an emulated Matrix Orbital module. */
#ifndef LCDCTL_ORBITAL_PROTOCOL_H
#define LCDCTL_ORBITAL_PROTOCOL_H

#include "orbital/module.h"

/* The state of the parser. It starts as all zero. */
struct orbital_stream {
	/* The command so far: the prefix, the code and the arguments. */
	u8 held[3 + LCDTERM_GLYPH_ROWS];
	unsigned int len;
	/* The last command turned on a cursor that was on. */
	bool cursor_repeated;
};

struct orbital_reply {
	unsigned int len;
	u8 byte[7];
};

struct orbital_reply orbital_feed(struct orbital_stream *stream, struct orbital_module *module,
				  u8 byte);
void orbital_resynchronise(struct orbital_stream *stream, struct orbital_module *module);

#endif
