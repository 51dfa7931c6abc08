/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Opens a GPIO chip and sets its lines. gpiod1.c and gpiod2.c each implement this for one major
 * version of libgpiod, and the Makefile builds the one that is installed.
 */
#ifndef LCDCTL_GPIOCHIP_H
#define LCDCTL_GPIOCHIP_H

#include "common/files.h"

#define CONSUMER	"lcdctl"
#define MAX_CLAIM	16

struct chip;

/* Returns NULL, with errno set, on failure. */
struct chip *chip_open(const char *path);
void chip_close(struct chip *chip);

struct string chip_label(struct chip *chip);
unsigned int chip_lines(struct chip *chip);
/* Returns the name of the line's holder, or "" if the line is free. */
struct string chip_holder(struct chip *chip, unsigned int offset);

/*
 * These return 0, or -1 with errno set. Claimed lines are outputs and start low. Bit n of @levels
 * is the level of the line in @offsets[n].
 */
int chip_claim(struct chip *chip, unsigned int *offsets, unsigned int count);
int chip_set(struct chip *chip, unsigned int levels);

#endif
