// SPDX-License-Identifier: GPL-2.0
/*
 * Finds an I2C bus, and transfers bytes on it through i2c-dev. Except in adapter_stream(), it uses
 * only SMBus transfers, which even an adapter without plain I2C supports. It never addresses a chip
 * that a driver has bound.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "common/common.h"
#include "common/numbers.h"
#include "firmware/board.h"
#include "firmware/values.h"
#include "i2c/adapter.h"

/* Returns false, with errno set, if the bus cannot be opened. */
bool adapter_open(struct adapter *adapter, unsigned int number)
{
	unsigned long functions = 0;

	adapter->number = number;
	adapter->fd = open(format("/dev/i2c-%u", number).text, O_RDWR | O_CLOEXEC);
	if (adapter->fd < 0)
		return false;
	ioctl(adapter->fd, I2C_FUNCS, &functions);
	adapter->can_knock = functions & I2C_FUNC_SMBUS_QUICK;
	adapter->can_stream = functions & I2C_FUNC_I2C;
	return true;
}

/*
 * A Pi's other buses go to its monitor and its camera, so there the default is always the header's.
 * On another machine that has only one bus, the default is that bus.
 */
static unsigned int default_bus(void)
{
	glob_t paths = find_paths("/dev/i2c-*");
	unsigned int number = USUAL_BUS;

	if (paths.gl_pathc == 1 && !board_is_known())
		number = atoi(paths.gl_pathv[0] + strlen("/dev/i2c-"));
	globfree(&paths);
	return number;
}

/* Returns the number in "1", "i2c1", "i2c-1" or "/dev/i2c-1", or exits. */
unsigned int named_bus(const char *name)
{
	struct value bus = value_read(&parameters[I2C_PATH], name);
	const char *alias = bus.text.text;

	return parse_number("--bus", starts_with(alias, "i2c") ? alias + strlen("i2c") : alias, 0,
			    USHRT_MAX);
}

/* Open the bus of this name, or the default bus for NULL. Exits on failure. */
struct adapter adapter_find(const char *name)
{
	struct adapter adapter;

	if (adapter_open(&adapter, name ? named_bus(name) : default_bus()))
		return adapter;
	if (errno != ENOENT)
		errx(EXIT_FAILURE, "/dev/i2c-%u: %s%s", adapter.number, strerror(errno),
		     errno == EACCES ? "; use sudo" : "");
	errx(EXIT_FAILURE, "there is no /dev/i2c-%u; name another with --bus, or turn it on:\n%s",
	     adapter.number, "sudo dtparam i2c_arm=on; sudo modprobe i2c-dev");
}

void adapter_close(const struct adapter *adapter)
{
	close(adapter->fd);
}

static int move(const struct adapter *adapter, u8 address, u8 direction, u32 size, u8 first,
		u8 second)
{
	union i2c_smbus_data data = { .byte = second };
	struct i2c_smbus_ioctl_data request = { direction, first, size, &data };

	if (ioctl(adapter->fd, I2C_SLAVE, address) || ioctl(adapter->fd, I2C_SMBUS, &request))
		return -errno;
	return direction == I2C_SMBUS_READ ? data.byte : 0;
}

/*
 * Returns 0 if a chip acknowledges the address. If the adapter cannot send an address alone, this
 * sends @byte with it, but only if it @may_write.
 */
int adapter_probe(const struct adapter *adapter, u8 address, u8 byte, bool may_write)
{
	if (adapter->can_knock)
		return move(adapter, address, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK, 0, 0);
	return may_write ? adapter_write(adapter, address, byte) : -ENXIO;
}

/* Read @len bytes in one message. */
int adapter_stream(const struct adapter *adapter, u8 address, u8 *bytes, size_t len)
{
	if (ioctl(adapter->fd, I2C_SLAVE, address) || read(adapter->fd, bytes, len) < 0)
		return -errno;
	return 0;
}

int adapter_read(const struct adapter *adapter, u8 address)
{
	return move(adapter, address, I2C_SMBUS_READ, I2C_SMBUS_BYTE, 0, 0);
}

int adapter_write(const struct adapter *adapter, u8 address, u8 byte)
{
	return move(adapter, address, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE, byte, 0);
}

int adapter_get(const struct adapter *adapter, u8 address, u8 reg)
{
	return move(adapter, address, I2C_SMBUS_READ, I2C_SMBUS_BYTE_DATA, reg, 0);
}

int adapter_set(const struct adapter *adapter, u8 address, u8 reg, u8 value)
{
	return move(adapter, address, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE_DATA, reg, value);
}

int adapter_set_all(const struct adapter *adapter, u8 address,
		    const struct lcdterm_registers *writes)
{
	int i, error = 0;

	for (i = 0; i < writes->count && !error; i++)
		error = adapter_set(adapter, address, writes->entry[i].reg, writes->entry[i].value);
	return error;
}
