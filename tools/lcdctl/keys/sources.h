/* SPDX-License-Identifier: GPL-2.0 */
/* The input devices that a command reads keys from, and what their events mean. */
#ifndef LCDCTL_SOURCES_H
#define LCDCTL_SOURCES_H

#include <linux/input.h>

#include "display/device.h"

/* The last two are the steps of a knob. */
enum key { UP, DOWN, LEFT, RIGHT, ENTER, BACK, NEXT, PREVIOUS, NO_KEY };

/* An open input device. */
struct source {
	int fd;
	dev_t number;
	/* The relative axis that is its knob, or -1. */
	int axis;
	/* A bit for each enum key that it has. */
	unsigned int has;
};

const char *key_name(enum key key);
unsigned int key_code(enum key key, bool on_plate);
enum key key_named(const char *name);
enum key key_of_code(unsigned int code);

glob_t find_own_sources(const struct device *device, bool *all_there);
struct string source_open(struct source *source, const char *name);
void check_extra_keys(const char *name);
unsigned int source_keys_down(const struct source *source);

#endif
