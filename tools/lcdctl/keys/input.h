/* SPDX-License-Identifier: GPL-2.0 */
/* Reads all of a command's input devices as one stream of presses and releases. */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include "keys/sources.h"

#define MAX_SOURCES	8

/* What has happened to a key. */
struct stroke {
	/* NO_KEY if events have been lost, so that no key can be taken to be held any more. */
	enum key key;
	/* 0 for a release, 1 for a press, or a knob's number of steps. */
	unsigned int count;
	u64 at_ns;
};

struct open_source {
	struct source source;
	struct watch watch;
	/* The stroke that has been read but not yet taken, if @ready. */
	struct stroke stroke;
	bool ready;
};

/* The owner sets the members up to @context, and leaves the others at zero. */
struct input {
	const struct device *device;
	/* The device that --keys names, or NULL. */
	const char *extra;
	/* Called when input_next() may have something. */
	void (*readable)(void *context);
	void *context;
	/* Exit if a device goes away. Otherwise it is opened again when it returns. */
	bool must_stay;

	struct open_source open[MAX_SOURCES];
	/* A bit for each enum key that the open devices have. */
	unsigned int has;
	/* Why the last try could not open one of the display's own devices, or "". */
	struct string trouble;
	struct watch retry;
	unsigned int tries_left;
};

void input_open(struct input *input);
void input_close(struct input *input);
void input_leave(struct input *input);
bool input_next(struct input *input, struct stroke *stroke);
unsigned int input_keys_down(const struct input *input);

#endif
