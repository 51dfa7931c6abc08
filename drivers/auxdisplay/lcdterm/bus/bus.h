/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_BUS_H
#define LCDTERM_BUS_H

#include "bus/meter.h"
#include "chip/instructions.h"
#include "chip/lamps.h"

/* A whole frame, as a rule. */
#define LCDTERM_BATCH_MAX	96

struct lcdterm_bus;

/**
 * struct lcdterm_bus_ops - how transfers reach a panel
 * @identify: check that the chip is there; -ENODEV if another is. NULL on GPIO lines.
 * @rest: bring the lines to rest, E and R/W low, from whatever state they are in, and
 *	restore all else on the board that a loss of power undoes
 * @transfer: send @count transfers, each once its controllers are ready for it.
 *	The last one may still be executing on return. Their times may be changed.
 * @light: set a backlight that is wired to the bus; NULL if none can be
 * @keys: a bit for each enum lcdterm_key that is down; none if they cannot be read
 * @leave: hand the board over to other software, as it looks now; may be NULL
 *
 * All may sleep, and return 0 or an error unless they say otherwise. Only @keys is
 * ever called while another runs.
 */
struct lcdterm_bus_ops {
	int (*identify)(struct lcdterm_bus *bus);
	int (*rest)(struct lcdterm_bus *bus);
	int (*transfer)(struct lcdterm_bus *bus, struct lcdterm_op *ops, unsigned int count);
	int (*light)(struct lcdterm_bus *bus, const struct lcdterm_glow *glow);
	u8 (*keys)(struct lcdterm_bus *bus);
	void (*leave)(struct lcdterm_bus *bus);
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
 * @has_color: it is red, green and blue
 * @has_keys: &lcdterm_bus_ops.keys reaches buttons
 * @readable: the panel can be read now
 * @direct: the CPU itself works the lines, so they cost CPU time and no other device's
 * @meter: how long the display has used it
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
	bool has_color;
	bool has_keys;
	bool readable;
	bool direct;
	struct lcdterm_meter meter;
	u32 measured_hz;
};

#endif
