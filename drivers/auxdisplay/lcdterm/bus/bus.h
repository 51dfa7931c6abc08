/* SPDX-License-Identifier: GPL-2.0 */
/* The interface that every way of wiring a controller implements. */
#ifndef LCDTERM_BUS_H
#define LCDTERM_BUS_H

#include "bus/meter.h"
#include "chip/instructions.h"

/* The most transfers that a bus is given at once. A whole frame usually fits. */
#define LCDTERM_BATCH_MAX	96

struct lcdterm_bus;

/**
 * struct lcdterm_bus_ops - how transfers reach a controller
 * @identify: check that the board's chip is there; -ENODEV if another is. NULL on GPIO lines.
 * @rest: bring the lines to rest, with E and R/W low, from whatever state they are in. An
 *	expander is also set up again, in case it has lost power. NULL if there are no lines.
 * @transfer: send @count transfers, each once its controllers are ready for it. The last one may
 *	still be executing on return. The bus may change their times.
 * @flush: send any change of the board's other pins that is waiting; may be NULL
 * @leave: hand the board over to other software, showing what it shows now; may be NULL
 *
 * All may sleep, and all but @leave return 0 or an error. No two run at the same time.
 */
struct lcdterm_bus_ops {
	int (*identify)(struct lcdterm_bus *bus);
	int (*rest)(struct lcdterm_bus *bus);
	int (*transfer)(struct lcdterm_bus *bus, struct lcdterm_op *ops, unsigned int count);
	int (*flush)(struct lcdterm_bus *bus);
	void (*leave)(struct lcdterm_bus *bus);
};

/**
 * struct lcdterm_bus - the part of a bus that the rest of the driver sees
 * @ops: its methods
 * @model: the kind of controller at its end
 * @wire_ns: how long it takes to carry one transfer; 0 if that is negligible
 * @batch: how many transfers it works best with at once
 * @chips: number of enable lines
 * @eight_bit: all eight data lines are wired
 * @in_messages: a batch goes in I2C messages, so a small batch wastes time on the bus
 * @readable: the controller can be read now
 * @direct: the CPU itself drives the lines, so they cost CPU time and delay no other device
 * @meter: how long the display has used it
 * @measured_hz: the highest oscillator_hz that suits the controller, or 0 if not measured
 */
struct lcdterm_bus {
	const struct lcdterm_bus_ops *ops;
	const struct lcdterm_model *model;
	u32 wire_ns;
	u8 batch;
	u8 chips;
	bool eight_bit;
	bool in_messages;
	bool readable;
	bool direct;
	struct lcdterm_meter meter;
	u32 measured_hz;
};

#endif
