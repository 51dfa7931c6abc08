/* SPDX-License-Identifier: GPL-2.0 */
/* The bus through an I2C expander, and access to the expander's pins that the panel leaves over. */
#ifndef LCDTERM_EXPANDER_H
#define LCDTERM_EXPANDER_H

#include <linux/ktime.h>
#include <linux/mutex.h>

#include "board/expanders.h"
#include "bus/bus.h"
#include "bus/link.h"

/**
 * struct lcdterm_expander - a panel behind an I/O expander
 * @bus: the common part
 * @link: the way to the expander
 * @chip: its kind
 * @port: its wiring
 * @set_up_lock: keeps the inputs from being read while a set-up has moved the registers
 * @spare: the levels that the spare pins are to have
 * @spare_pending: @spare has been set since it was last sent
 * @known: @levels is what the expander has
 * @levels: the panel's port after the last byte of @message
 * @owed_ns: how long the controller will still be busy after that byte
 * @ready: when it will have finished what was sent before @message
 * @len: bytes in @message
 * @message: what is yet to be sent
 */
struct lcdterm_expander {
	struct lcdterm_bus bus;
	struct lcdterm_link link;
	const struct lcdterm_expander_chip *chip;
	struct lcdterm_port port;
	struct mutex set_up_lock; /* see above */
	struct lcdterm_spare_pins spare;
	bool spare_pending;
	bool known;
	u8 levels;
	u32 owed_ns;
	ktime_t ready;
	u16 len;
	u8 message[LCDTERM_MESSAGE_MAX];
};

int lcdterm_expander_init(struct lcdterm_expander *exp, struct i2c_client *client,
			  const struct lcdterm_expander_chip *chip,
			  const struct lcdterm_port *port);
void lcdterm_expander_set_spare(struct lcdterm_expander *exp, struct lcdterm_spare_pins change);
u8 lcdterm_expander_read_inputs(struct lcdterm_expander *exp, u8 mask);

#endif
