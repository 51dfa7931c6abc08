// SPDX-License-Identifier: GPL-2.0
/*
 * The server cannot follow the program's pointers, so an ioctl's request carries all that they
 * lead to. A GPIO ioctl has one structure, whose size is in its number. Those of i2c-dev are
 * older than that convention, and are spelt out here.
 */

#include <errno.h>
#include <linux/gpio.h>
#include <linux/i2c.h>

#include "preload/arguments.h"

#define I2C_TYPE	_IOC_TYPE(I2C_SLAVE)
#define GPIO_TYPE	_IOC_TYPE(GPIO_GET_CHIPINFO_IOCTL)

/* Any other ioctl, such as FIONBIO, acts on the socket itself. */
bool arguments_are_known(unsigned int command)
{
	return _IOC_TYPE(command) == I2C_TYPE || _IOC_TYPE(command) == GPIO_TYPE;
}

/* Programs may point to just as much of the union as the kernel would touch. */
static size_t smbus_data_len(const struct i2c_smbus_ioctl_data *smbus)
{
	switch (smbus->size) {
	case I2C_SMBUS_QUICK:
		return 0;
	case I2C_SMBUS_BYTE:
		return smbus->read_write == I2C_SMBUS_READ;
	case I2C_SMBUS_BYTE_DATA:
		return sizeof(smbus->data->byte);
	case I2C_SMBUS_WORD_DATA:
	case I2C_SMBUS_PROC_CALL:
		return sizeof(smbus->data->word);
	}
	return sizeof(*smbus->data);
}

/* The structure, and then its data. */
static int gather_smbus(struct regions *regions, const struct i2c_smbus_ioctl_data *smbus)
{
	size_t len = smbus_data_len(smbus);

	if (smbus->size > I2C_SMBUS_I2C_BLOCK_DATA || (len && !smbus->data))
		return -EINVAL;
	regions_add_input(regions, smbus, sizeof(*smbus));
	if (smbus->read_write == I2C_SMBUS_READ || smbus->size == I2C_SMBUS_PROC_CALL ||
	    smbus->size == I2C_SMBUS_BLOCK_PROC_CALL)
		regions_add_output(regions, smbus->data, len);
	else
		regions_add_input(regions, smbus->data, len);
	return 0;
}

/* The structure, its messages, the bytes of each write, and then the room for each read. */
static int gather_messages(struct regions *regions, const struct i2c_rdwr_ioctl_data *list)
{
	const struct i2c_msg *message, *end = list->msgs + list->nmsgs;

	if (!list->msgs || !list->nmsgs || list->nmsgs > I2C_RDWR_IOCTL_MAX_MSGS)
		return -EINVAL;
	regions_add_input(regions, list, sizeof(*list));
	regions_add_input(regions, list->msgs, list->nmsgs * sizeof(*list->msgs));
	for (message = list->msgs; message < end; message++)
		if (!(message->flags & I2C_M_RD))
			regions_add_input(regions, message->buf, message->len);
	for (message = list->msgs; message < end; message++)
		if (message->flags & I2C_M_RD)
			regions_add_output(regions, message->buf, message->len);
	return 0;
}

/* Returns 0 or a negative errno. An ioctl that takes a number has no regions. */
int arguments_gather(struct regions *regions, unsigned int command, void *argument)
{
	if (command == I2C_SMBUS)
		return argument ? gather_smbus(regions, argument) : -EFAULT;
	if (command == I2C_RDWR)
		return argument ? gather_messages(regions, argument) : -EFAULT;

	if (command == I2C_FUNCS)
		regions_add_output(regions, argument, sizeof(unsigned long));
	else if (_IOC_TYPE(command) == GPIO_TYPE)
		regions_add_output(regions, argument, _IOC_SIZE(command));
	return 0;
}
