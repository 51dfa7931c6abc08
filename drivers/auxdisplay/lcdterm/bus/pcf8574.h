/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_PCF8574_H
#define LCDTERM_PCF8574_H

#include <linux/ktime.h>

#include "bus/bus.h"
#include "chip/layout.h"

/* What a 400 kHz bus carries in the longest message that we send. */
#define LCDTERM_MESSAGE_MAX	220

/**
 * struct lcdterm_port - where a panel's lines are on the expander, as bit masks
 * @rs: register select
 * @enable: each controller's enable
 * @data: DB4 to DB7
 * @light: the backlight, or 0
 * @light_low: it is lit while its pin is low
 *
 * Every other pin, R/W among them, stays low.
 */
struct lcdterm_port {
	u8 rs;
	u8 enable[LCDTERM_MAX_CHIPS];
	u8 data[4];
	u8 light;
	bool light_low;
};

/**
 * struct lcdterm_pcf8574 - a panel behind a PCF8574
 * @bus: the common part
 * @client: the expander
 * @port: its wiring
 * @byte_ns: the least time that a byte takes on the I2C bus
 * @max_len: the longest message to send
 * @lit: the backlight is on
 * @known: @levels is what the expander has
 * @levels: the pins after the last byte of @message
 * @owed_ns: how long the panel will still be busy after that byte
 * @ready: when it will have finished what was sent before @message
 * @len: bytes in @message
 * @message: what is yet to be sent
 */
struct lcdterm_pcf8574 {
	struct lcdterm_bus bus;
	struct i2c_client *client;
	struct lcdterm_port port;
	u32 byte_ns;
	u16 max_len;
	bool lit;
	bool known;
	u8 levels;
	u32 owed_ns;
	ktime_t ready;
	u16 len;
	u8 message[LCDTERM_MESSAGE_MAX];
};

void lcdterm_pcf8574_init(struct lcdterm_pcf8574 *pcf, struct i2c_client *client);

#endif
