// SPDX-License-Identifier: GPL-2.0
/*
 * The server cannot follow the program's pointers, so an ioctl's request carries all that they
 * lead to. Most have one structure, whose size is in their number. Those of i2c-dev and of
 * terminals are older than that convention, and are spelt out here.
 */

#include <linux/gpio.h>
#include <linux/i2c.h>
#include <linux/input.h>
#include <sys/ioctl.h>

#include "preload/arguments.h"
#include "uapi.h"

#define I2C_TYPE	_IOC_TYPE(I2C_SLAVE)
#define GPIO_TYPE	_IOC_TYPE(GPIO_GET_CHIPINFO_IOCTL)
#define INPUT_TYPE	_IOC_TYPE(EVIOCGVERSION)

/* Any other ioctl, such as FIONBIO, acts on the socket itself. */
bool arguments_are_known(unsigned int command)
{
	unsigned int type = _IOC_TYPE(command);

	return type == I2C_TYPE || type == GPIO_TYPE || type == INPUT_TYPE ||
	       type == LCDTERM_IOCTL_TYPE || command == TIOCGWINSZ;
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
	else if (command == TIOCGWINSZ)
		regions_add_output(regions, argument, sizeof(struct winsize));
	else if (_IOC_DIR(command) & _IOC_READ)
		regions_add_output(regions, argument, _IOC_SIZE(command));
	else if (_IOC_DIR(command) & _IOC_WRITE && command != EVIOCGRAB)
		regions_add_input(regions, argument, _IOC_SIZE(command));
	return 0;
}
