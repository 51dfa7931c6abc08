/* SPDX-License-Identifier: GPL-2.0 */
/* One use of an lcdterm overlay, with the values that its parameters give it. */
#ifndef LCDCTL_OVERLAY_H
#define LCDCTL_OVERLAY_H

#include "firmware/config.h"
#include "firmware/parameters.h"

/* The value of a pin that is not wired. */
#define UNSET	(-1)

/* What a check can find. */
enum finding {
	/* It works, but may not be what the user meant. */
	DOUBT,
	/* It is written wrongly, but its meaning is clear, so it can be corrected. */
	SLIP,
	/* It cannot work. */
	FAULT,
};

struct overlay;
/* Reports a finding. Each command has its own way, and decides whether to go on. */
typedef void tell_fn(const struct overlay *overlay, enum finding finding, const char *text);

/* One use of an overlay, with its parameters. */
struct overlay {
	/* ON_HEADER, ON_BACKPACK or IN_TRY. */
	unsigned int taker;
	/* The highest value of a PIN, and of a CONTACT. They differ on I2C. */
	unsigned int last_pin, last_gpio;
	tell_fn *tell;
	/* The line that is being read, or else its first line. NULL if it is not in a file. */
	const struct setting *setting;

	/* Each parameter's value, which is its default unless it was given. */
	long long value[PARAMETERS];
	bool given[PARAMETERS];
	/* The number that ends the name of its device-tree node: 1 for lcd1, or an I2C address. */
	unsigned int number;
	/* The value of i2c-path, or "". */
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
