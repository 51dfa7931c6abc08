/* SPDX-License-Identifier: GPL-2.0 */
/* Gives a command the keys that are meant for its window. */
#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

#include "keys/input.h"

/* The owner sets the members up to @repeats, and leaves the others at zero. */
struct keys {
	/* Called for each key. It may call keys_close(). */
	void (*handler)(void *context, enum key key);
	void *context;
	/* Enter counts when it is released, and becomes Back if it is held. */
	bool long_enter;
	/* An arrow key that is held repeats. */
	bool repeats;

	struct input input;
	/* A bit for each enum key that was pressed for this window, until its release is read. */
	unsigned int down;
	/* The key that is being timed, or NO_KEY, and when it was pressed. */
	enum key held;
	u64 held_since_ns;
	/* When it will next repeat, or turn into Back. */
	double due;
	struct watch timer;
};

void keys_open(struct keys *keys, const struct device *device, const char *extra);
void keys_need(const struct keys *keys);
void keys_read(void *keys);
void keys_close(struct keys *keys);

#endif
