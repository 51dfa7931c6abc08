/* SPDX-License-Identifier: GPL-2.0 */
/* Opens an I2C bus from user space, and reads and writes the chips on it. */
#ifndef LCDCTL_ADAPTER_H
#define LCDCTL_ADAPTER_H

#include "board/registers.h"

/* The bus on a Raspberry Pi's header. */
#define USUAL_BUS	1

/* An I2C bus, through i2c-dev. */
struct adapter {
	int fd;
	unsigned int number;
	/* The adapter can send an address with no data, which SMBus calls a quick write. */
	bool can_knock;
	/* It has plain I2C, and so can read any number of bytes in one message. */
	bool can_stream;
};

unsigned int named_bus(const char *name);
bool adapter_open(struct adapter *adapter, unsigned int number);
struct adapter adapter_find(const char *name);
void adapter_close(const struct adapter *adapter);

/* These return 0, or the byte that was read, or minus an errno: EBUSY if a driver has the chip. */
int adapter_probe(const struct adapter *adapter, u8 address, u8 byte, bool may_write);
int adapter_stream(const struct adapter *adapter, u8 address, u8 *bytes, size_t len);
int adapter_read(const struct adapter *adapter, u8 address);
int adapter_write(const struct adapter *adapter, u8 address, u8 byte);
int adapter_get(const struct adapter *adapter, u8 address, u8 reg);
int adapter_set(const struct adapter *adapter, u8 address, u8 reg, u8 value);
int adapter_set_all(const struct adapter *adapter, u8 address,
		    const struct lcdterm_registers *writes);

#endif
