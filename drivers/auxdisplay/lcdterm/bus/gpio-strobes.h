/* SPDX-License-Identifier: GPL-2.0 */
/* Single read and write cycles of a panel's parallel bus on GPIO lines. */
#ifndef LCDTERM_GPIO_STROBES_H
#define LCDTERM_GPIO_STROBES_H

#include <linux/ktime.h>

#include "chip/instructions.h"
#include "chip/layout.h"

/* Data and enable lines. */
#define LCDTERM_MAX_LINES	(8 + LCDTERM_MAX_CHIPS)

struct device;

/**
 * struct lcdterm_latch - when a controller latched a transfer, which it does as E falls
 * @possible: for a write, when E could first have fallen, had the controller been ready
 * @before: a time before the last fall of E
 * @after: a time after it
 */
struct lcdterm_latch {
	ktime_t possible, before, after;
};

/**
 * struct lcdterm_pins - a panel's parallel bus on GPIO lines
 * @line: the data lines, lowest first, and then the enable lines
 * @width: number of data lines
 * @chips: number of enable lines
 * @rs: the register select line
 * @rw: the read/write line, or NULL
 * @data: the levels of the data lines, while they are outputs
 * @rs_high: the level of @rs
 * @reading: the data lines are inputs and @rw is high, or they are being switched
 * @can_sleep: a line is on an expander
 * @seized: a panic has taken the lines, and nothing else may be sent
 * @rested_at: the earliest time at which E may rise again after the last write
 * @ready: for each controller, when it can latch the next transfer
 *
 * The functions keep the timing of each bus cycle. They may sleep, and return 0
 * or an error, unless they say otherwise.
 */
struct lcdterm_pins {
	struct gpio_desc *line[LCDTERM_MAX_LINES];
	u8 width;
	u8 chips;
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	u8 data;
	bool rs_high;
	bool reading;
	bool can_sleep;
	bool seized;
	ktime_t rested_at;
	ktime_t ready[LCDTERM_MAX_CHIPS];
};

static inline struct gpio_desc **lcdterm_pins_enables(struct lcdterm_pins *pins)
{
	return &pins->line[pins->width];
}

int devm_lcdterm_pins_get(struct device *dev, struct lcdterm_pins *pins);
int lcdterm_pins_rest(struct lcdterm_pins *pins);
int lcdterm_pins_select(struct lcdterm_pins *pins, u8 flags);
ktime_t lcdterm_pins_due(const struct lcdterm_pins *pins, const struct lcdterm_op *op, u32 lead_ns);
int lcdterm_pins_write(struct lcdterm_pins *pins, const struct lcdterm_op *op,
		       struct lcdterm_latch *latch, bool exact);
int lcdterm_pins_read_begin(struct lcdterm_pins *pins, u8 chips);
int lcdterm_pins_read_end(struct lcdterm_pins *pins, u8 chips, u8 first);

#endif
