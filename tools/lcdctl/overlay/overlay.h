/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_OVERLAY_H
#define LCDCTL_OVERLAY_H

#include "firmware/config.h"
#include "firmware/parameters.h"

/* A value that is absent: a pin that is not wired. */
#define UNSET	(-1)

/* It may not be what was meant; it is wrong, but what was meant is clear; it is wrong. */
enum finding { DOUBT, SLIP, FAULT };

struct overlay;
typedef void tell_fn(const struct overlay *overlay, enum finding finding, const char *text);

/* One use of an overlay, with its parameters. */
struct overlay {
	/* ON_HEADER, ON_BACKPACK or IN_TRY. */
	unsigned int taker;
	unsigned int last_pin;
	tell_fn *tell;
	/* The line that is being read, or that it starts on; NULL if it is in no file. */
	const struct setting *setting;

	/* With the defaults. */
	long long value[PARAMETERS];
	bool given[PARAMETERS];
	/* What ends the name of its node: a display's number, or an address. */
	unsigned int number;
	struct string bus;
	/* The parameters as they should be written, each after a comma. */
	struct string clean;
};

__printf(3, 4) void overlay_tell(const struct overlay *overlay, enum finding finding,
				 const char *fmt, ...);
const char *overlay_name(const struct overlay *overlay);
void overlay_init(struct overlay *overlay, unsigned int taker, tell_fn *tell);
bool overlay_begin(struct overlay *overlay, const char *line, const struct setting *setting,
		   tell_fn *tell);
int overlay_find(const struct overlay *overlay, const char *parameter);
void overlay_take(struct overlay *overlay, const char *parameter);
void overlay_print(const struct overlay *overlay);

#endif
