// SPDX-License-Identifier: GPL-2.0
/*
 * Stands in for /dev/i2c-N. A message for one of the board's addresses goes to the virtual board,
 * and never reaches the bus. Any other call is made on the real node as the program made it.
 */

#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <unistd.h>

#include "nodes/nodes.h"

#define MAX_ADDRESS	0x3ff
/* i2c-dev shortens a longer read or write to this. */
#define MAX_TRANSFER	8192
/* A program that tries this many addresses is scanning the bus, and expects failures. */
#define SCAN_ADDRESSES	5

struct client {
	struct nodes *nodes;
	unsigned int bus, address;
	bool ten_bit;
};

static bool is_virtual(const struct client *client, unsigned int address, bool ten_bit)
{
	return !ten_bit && board_has(&client->nodes->board, client->bus, address);
}

/* Note a transfer with a real chip, if it has written data or has failed. Returns @result. */
static int note(struct client *client, unsigned int address, bool writes, int result)
{
	struct traces *traces = &client->nodes->traces;

	if (!writes && result >= 0)
		return result;
	if (traces->bus != client->bus || traces->address != address) {
		traces->writes = 0;
		traces->addresses++;
	}
	traces->bus = client->bus;
	traces->address = address;
	traces->writes += writes;
	traces->unanswered = result < 0 && (writes || traces->addresses < SCAN_ADDRESSES);
	return result;
}

static int transfer(struct standin_file *file, bool reads, u8 *data, size_t len)
{
	struct client *client = file->state;
	int result = file->real;

	len = min(len, MAX_TRANSFER);
	if (is_virtual(client, client->address, client->ten_bit)) {
		board_transfer(&client->nodes->board, client->address, reads, data, len);
		return len;
	}
	if (file->real >= 0) {
		result = reads ? read(file->real, data, len) : write(file->real, data, len);
		result = result < 0 ? -errno : result;
	}
	return note(client, client->address, !reads && len, result);
}

static int i2c_read(struct standin_file *file, u8 *data, size_t len)
{
	return transfer(file, true, data, len);
}

static int i2c_write(struct standin_file *file, u8 *data, size_t len)
{
	return transfer(file, false, data, len);
}

/* Send the register's number and @sent bytes of @data, and then read @wanted bytes into @data. */
static void exchange(struct client *client, u8 reg, u8 *data, size_t sent, size_t wanted)
{
	u8 message[1 + sizeof(union i2c_smbus_data)] = { reg };

	memcpy(message + 1, data, sent);
	board_transfer(&client->nodes->board, client->address, false, message, 1 + sent);
	board_transfer(&client->nodes->board, client->address, true, data, wanted);
}

/* Turn an SMBus transaction into I2C messages, as the SMBus specification spells them. */
static int emulate_smbus(struct client *client, const struct i2c_smbus_ioctl_data *smbus)
{
	bool reads = smbus->read_write == I2C_SMBUS_READ;
	u8 *data = smbus->data->block;
	size_t len = 1;

	switch (smbus->size) {
	case I2C_SMBUS_QUICK:
		return 0;
	case I2C_SMBUS_BYTE:
		board_transfer(&client->nodes->board, client->address, reads,
			       reads ? data : &(u8) { smbus->command }, 1);
		return 0;
	case I2C_SMBUS_BYTE_DATA:
		break;
	case I2C_SMBUS_WORD_DATA:
	case I2C_SMBUS_PROC_CALL:
		len = sizeof(smbus->data->word);
		smbus->data->word = htole16(smbus->data->word);
		exchange(client, smbus->command, data,
			 reads && smbus->size == I2C_SMBUS_WORD_DATA ? 0 : len,
			 reads || smbus->size == I2C_SMBUS_PROC_CALL ? len : 0);
		smbus->data->word = le16toh(smbus->data->word);
		return 0;
	case I2C_SMBUS_I2C_BLOCK_BROKEN:
		if (reads)
			data[0] = I2C_SMBUS_BLOCK_MAX;
		fallthrough;
	case I2C_SMBUS_I2C_BLOCK_DATA:
		len = *data++;
		if (len > I2C_SMBUS_BLOCK_MAX)
			return -EINVAL;
		break;
	case I2C_SMBUS_BLOCK_DATA:
		/* A Pi's adapter cannot read a block whose length the chip sends. */
		if (reads)
			return -EOPNOTSUPP;
		if (data[0] > I2C_SMBUS_BLOCK_MAX)
			return -EINVAL;
		len += data[0];
		break;
	default:
		return -EOPNOTSUPP;
	}
	exchange(client, smbus->command, data, reads ? 0 : len, reads ? len : 0);
	return 0;
}

static int do_smbus(struct standin_file *file, struct standin_call *call)
{
	struct i2c_smbus_ioctl_data smbus;
	struct client *client = file->state;
	union i2c_smbus_data data = { };
	size_t len = call->len - sizeof(smbus);
	int result;

	if (call->len < sizeof(smbus) || len > sizeof(data))
		return -EINVAL;
	memcpy(&smbus, call->data, sizeof(smbus));
	memcpy(&data, call->data + sizeof(smbus), len);
	smbus.data = &data;
	if (smbus.read_write > I2C_SMBUS_READ)
		return -EINVAL;

	if (is_virtual(client, client->address, client->ten_bit))
		result = emulate_smbus(client, &smbus);
	else
		result = note(client, client->address,
			      smbus.read_write == I2C_SMBUS_WRITE && smbus.size != I2C_SMBUS_QUICK,
			      real_ioctl(file, I2C_SMBUS, &smbus));
	memcpy(call->data + sizeof(smbus), &data, len);
	return result;
}

/* Point each message at its bytes in the call. Returns their number, or 0 if they do not fit. */
static unsigned int unpack_messages(struct standin_call *call, struct i2c_msg *message)
{
	const struct i2c_rdwr_ioctl_data *list = call->data;
	size_t written, read = call->input_len, *place;
	unsigned int i;

	if (call->len < sizeof(*list) || list->nmsgs > I2C_RDWR_IOCTL_MAX_MSGS)
		return 0;
	memcpy(message, list + 1, list->nmsgs * sizeof(*message));
	written = sizeof(*list) + list->nmsgs * sizeof(*message);
	for (i = 0; i < list->nmsgs; i++) {
		place = message[i].flags & I2C_M_RD ? &read : &written;
		message[i].buf = call->data + *place;
		*place += message[i].len;
	}
	return written == call->input_len && read == call->len ? list->nmsgs : 0;
}

static bool is_for_board(const struct client *client, const struct i2c_msg *message)
{
	return is_virtual(client, message->addr, message->flags & I2C_M_TEN);
}

/* Real messages that follow each other stay in one transfer, with repeated starts between them. */
static int do_messages(struct standin_file *file, struct standin_call *call)
{
	struct i2c_msg all[I2C_RDWR_IOCTL_MAX_MSGS], *message = all;
	const struct i2c_msg *end = all + unpack_messages(call, all);
	struct client *client = file->state;
	struct i2c_rdwr_ioctl_data real;
	int result;

	while (message < end) {
		if (is_for_board(client, message)) {
			board_transfer(&client->nodes->board, message->addr,
				       message->flags & I2C_M_RD, message->buf, message->len);
			message++;
			continue;
		}
		real = (struct i2c_rdwr_ioctl_data) { message };
		for (; message < end && !is_for_board(client, message); message++)
			real.nmsgs++;
		result = note(client, real.msgs->addr,
			      !(real.msgs->flags & I2C_M_RD) && real.msgs->len,
			      real_ioctl(file, I2C_RDWR, &real));
		if (result < 0)
			return result;
		if (result < real.nmsgs)
			return real.msgs - all + result;
	}
	return end - all ?: -EINVAL;
}

/* Without the real node a setting succeeds, and only a transfer to a real chip fails. */
static int pass_setting(struct standin_file *file, const struct standin_call *call)
{
	return file->real < 0 ? 0 : real_ioctl(file, call->command, (void *)call->argument);
}

static int i2c_ioctl(struct standin_file *file, struct standin_call *call)
{
	struct client *client = file->state;
	int result = 0;

	switch (call->command) {
	case I2C_SLAVE:
	case I2C_SLAVE_FORCE:
		if (call->argument > MAX_ADDRESS)
			return -EINVAL;
		if (!is_virtual(client, call->argument, client->ten_bit))
			result = pass_setting(file, call);
		if (!result)
			client->address = call->argument;
		return result;
	case I2C_TENBIT:
		client->ten_bit = call->argument;
		fallthrough;
	case I2C_PEC:
	case I2C_RETRIES:
	case I2C_TIMEOUT:
		return pass_setting(file, call);
	case I2C_FUNCS:
		*(unsigned long *)call->data = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
		return file->real < 0 ? 0 : real_ioctl(file, I2C_FUNCS, call->data);
	case I2C_SMBUS:
		return do_smbus(file, call);
	case I2C_RDWR:
		return do_messages(file, call);
	}
	return -ENOTTY;
}

static const struct standin_ops i2c_ops = {
	.read = i2c_read,
	.write = i2c_write,
	.ioctl = i2c_ioctl,
};

void i2c_dev_open(struct nodes *nodes, struct standin_file *file, unsigned int bus)
{
	struct client *client = standin_accept(file, &i2c_ops, sizeof(*client));

	*client = (struct client) { nodes, bus };
}
