/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_GPIO_STROBES_H
#define LCDTERM_GPIO_STROBES_H

#include "chip/instructions.h"
#include "chip/layout.h"

/* Data and enable lines. */
#define LCDTERM_MAX_LINES	(8 + LCDTERM_MAX_CHIPS)

struct device;

/* The lines that change as a write raises E, with a bit of @levels for each. */
struct lcdterm_offer {
	struct gpio_desc *line[LCDTERM_MAX_LINES];
	unsigned int count;
	unsigned long levels;
};

/**
 * struct lcdterm_pins - a panel's parallel bus on GPIO lines
 * @line: the data lines, lowest first, and then the enable lines
 * @width: number of data lines
 * @chips: number of enable lines
 * @rs: the register select line
 * @rw: the read/write line, or NULL
 * @data: the levels of the data lines, while they are outputs
 * @offer: the rest of the write in progress, if it has lines
 * @rs_high: the level of @rs
 * @reading: the data lines are inputs, and @rw is high
 *
 * The functions keep the timing of each bus cycle, but know nothing of busy
 * times. All may sleep, and return 0 or an error unless they say otherwise.
 */
struct lcdterm_pins {
	struct gpio_desc *line[LCDTERM_MAX_LINES];
	u8 width;
	u8 chips;
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	u8 data;
	struct lcdterm_offer offer;
	bool rs_high;
	bool reading;
};

int devm_lcdterm_pins_get(struct device *dev, struct lcdterm_pins *pins);
int lcdterm_pins_rest(struct lcdterm_pins *pins);
int lcdterm_pins_select(struct lcdterm_pins *pins, u8 flags);
int lcdterm_pins_write_offer(struct lcdterm_pins *pins, const struct lcdterm_op *op);
int lcdterm_pins_write_on(struct lcdterm_pins *pins);
int lcdterm_pins_write_latch(struct lcdterm_pins *pins);
int lcdterm_pins_read_begin(struct lcdterm_pins *pins, u8 chips);
int lcdterm_pins_read_end(struct lcdterm_pins *pins, u8 chips, u8 first);

#endif
