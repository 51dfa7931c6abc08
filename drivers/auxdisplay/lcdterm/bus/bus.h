/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_BUS_H
#define LCDTERM_BUS_H

#include "chip/instructions.h"

/* A whole frame, as a rule. */
#define LCDTERM_BATCH_MAX	96

struct lcdterm_bus;

/**
 * struct lcdterm_bus_ops - how transfers reach a panel
 * @rest: bring the lines to rest, E and R/W low, from whatever state they are in
 * @transfer: send @count transfers, each once its controllers are ready for it.
 *	The last one may still be executing on return.
 * @light: switch a backlight that is wired to the bus; NULL if none can be
 *
 * All may sleep, return 0 or an error, and are never called concurrently.
 */
struct lcdterm_bus_ops {
	int (*rest)(struct lcdterm_bus *bus);
	int (*transfer)(struct lcdterm_bus *bus, struct lcdterm_op *ops, unsigned int count);
	int (*light)(struct lcdterm_bus *bus, bool on);
};

/**
 * struct lcdterm_bus - the part of a bus that the rest of the driver sees
 * @ops: its methods
 * @model: the controllers at its end
 * @wire_ns: how long it takes to carry a transfer, if that is of any account
 * @batch: how many transfers it likes to be given at once
 * @chips: number of enable lines
 * @eight_bit: all eight data lines are wired
 * @has_light: &lcdterm_bus_ops.light reaches a backlight
 * @readable: the panel can be read now
 * @measured_hz: the highest oscillator_hz that suits it, or 0 if not measured
 */
struct lcdterm_bus {
	const struct lcdterm_bus_ops *ops;
	const struct lcdterm_model *model;
	u32 wire_ns;
	u8 batch;
	u8 chips;
	bool eight_bit;
	bool has_light;
	bool readable;
	u32 measured_hz;
};

#endif
