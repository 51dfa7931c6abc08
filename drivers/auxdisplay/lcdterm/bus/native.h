/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_NATIVE_H
#define LCDTERM_NATIVE_H

#include <linux/i2c.h>

#include "bus/bus.h"
#include "bus/lamp.h"
#include "bus/link.h"

/* Messages in one transfer. */
#define LCDTERM_MESSAGES	24

/**
 * struct lcdterm_native - a controller that speaks I2C itself
 * @bus: the common part
 * @link: the way to the controller
 * @lamp: the chip that drives its backlight, if &lcdterm_bus.has_light
 * @max_count: the most messages that the adapter takes at once
 * @ready: when the controller will have finished what was sent before @message
 * @owed_ns: how long it will be busy after the last of @bytes
 * @control: the last control byte among those
 * @len: how many there are
 * @count: the messages that they make
 * @message: those
 * @bytes: what is yet to be sent
 */
struct lcdterm_native {
	struct lcdterm_bus bus;
	struct lcdterm_link link;
	struct lcdterm_lamp lamp;
	u8 max_count;
	ktime_t ready;
	u32 owed_ns;
	u8 *control;
	u16 len;
	u8 count;
	struct i2c_msg message[LCDTERM_MESSAGES];
	u8 bytes[LCDTERM_MESSAGE_MAX];
};

int lcdterm_native_init(struct lcdterm_native *native, struct i2c_client *client);

#endif
