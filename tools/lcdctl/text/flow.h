/* SPDX-License-Identifier: GPL-2.0 */
/* Breaks a text into rows. */
#ifndef LCDCTL_FLOW_H
#define LCDCTL_FLOW_H

#include "text/bidi.h"
#include "text/reader.h"

/* What becomes of a line that is longer than a row. */
enum fit { FIT_CUT, FIT_CELLS, FIT_WORDS };

/* A text that is read row by row. All but the first three members start as zero. */
struct flow {
	struct reader reader;
	unsigned int width;
	enum fit fit;
	/* The last row ended for lack of room, and @rest has the cells that it passed on. */
	bool broken;
	struct line rest;
	/* The direction of the line that the last row was part of. */
	enum direction direction;
};

bool flow_next(struct flow *flow, struct line *row);
unsigned int flow_count_rows(struct flow flow);

#endif
