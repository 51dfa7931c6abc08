/* SPDX-License-Identifier: GPL-2.0 */
/* Metered I2C messages, for the buses that use I2C. */
#ifndef LCDTERM_LINK_H
#define LCDTERM_LINK_H

#include "board/registers.h"
#include "bus/meter.h"

/* The bytes of the longest message that we send, which takes 5 ms at 400 kHz. */
#define LCDTERM_MESSAGE_MAX	220

struct i2c_client;

/**
 * struct lcdterm_link - the way to a chip on an I2C bus
 * @client: the chip
 * @meter: counts the messages' time, so only the display's worker may send or read
 * @byte_ns: the least time that a byte takes
 * @usual_byte_ns: the time that it is likely to take
 * @max_len: the longest message to send
 */
struct lcdterm_link {
	struct i2c_client *client;
	struct lcdterm_meter *meter;
	u32 byte_ns;
	u32 usual_byte_ns;
	u16 max_len;
};

int lcdterm_link_init(struct lcdterm_link *link, struct i2c_client *client,
		      struct lcdterm_meter *meter, bool headed);
int lcdterm_link_send(const struct lcdterm_link *link, u8 *bytes, unsigned int len);
int lcdterm_link_read(const struct lcdterm_link *link, u8 reg);
int lcdterm_write_registers(struct i2c_client *client, const struct lcdterm_registers *writes);

#endif
