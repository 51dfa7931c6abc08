/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_EXPANDER_H
#define LCDTERM_EXPANDER_H

#include <linux/ktime.h>
#include <linux/mutex.h>

#include "bus/bus.h"
#include "bus/link.h"
#include "chip/expanders.h"

/**
 * struct lcdterm_expander - a panel behind an I/O expander
 * @bus: the common part
 * @link: the way to the expander
 * @chip: its kind
 * @port: its wiring
 * @set_up_lock: keeps the buttons from being read while a set-up has moved the registers
 * @glow: what the backlight is to give
 * @known: @levels is what the expander has
 * @levels: the pins after the last byte of @message
 * @owed_ns: how long the panel will still be busy after that byte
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
	struct lcdterm_glow glow;
	bool known;
	u8 levels;
	u32 owed_ns;
	ktime_t ready;
	u16 len;
	u8 message[LCDTERM_MESSAGE_MAX];
};

int lcdterm_expander_init(struct lcdterm_expander *exp, struct i2c_client *client);

#endif
