/* SPDX-License-Identifier: GPL-2.0 */
/* The bus to a controller that speaks I2C itself. */
#ifndef LCDTERM_NATIVE_H
#define LCDTERM_NATIVE_H

#include <linux/i2c.h>

#include "bus/bus.h"
#include "bus/link.h"

/**
 * struct lcdterm_native - a controller that speaks I2C itself
 * @bus: the common part
 * @link: the way to the controller
 * @ready: when the controller will have finished what was sent before @message
 * @owed_ns: how long it will be busy after the last byte of @message
 * @control: the last control byte in @message
 * @len: bytes in @message
 * @message: what is yet to be sent
 */
struct lcdterm_native {
	struct lcdterm_bus bus;
	struct lcdterm_link link;
	ktime_t ready;
	u32 owed_ns;
	u8 *control;
	u16 len;
	u8 message[LCDTERM_MESSAGE_MAX];
};

int lcdterm_native_init(struct lcdterm_native *native, struct i2c_client *client);

#endif
