/* SPDX-License-Identifier: GPL-2.0 */
/* A GPIO chip. gpiod1.c and gpiod2.c provide this, each on its version of libgpiod. */
#ifndef LCDCTL_GPIOCHIP_H
#define LCDCTL_GPIOCHIP_H

#include "common/files.h"

#define CONSUMER	"lcdctl"
#define MAX_CLAIM	16

struct chip;

/* NULL, with errno set, on failure. */
struct chip *chip_open(const char *path);
void chip_close(struct chip *chip);

struct string chip_label(struct chip *chip);
unsigned int chip_lines(struct chip *chip);
/* Who has the line, or "". */
struct string chip_holder(struct chip *chip, unsigned int offset);

/* These return 0, or -1 with errno set. Lines start low; bit n of @levels is the nth. */
int chip_claim(struct chip *chip, unsigned int *offsets, unsigned int count);
int chip_set(struct chip *chip, unsigned int levels);

#endif
