// SPDX-License-Identifier: GPL-2.0
/*
 * The I2C bus, byte by byte. It decides which chip a message is for and whether each byte is
 * acknowledged, and gives each byte to that chip with the time at which it arrives.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>

#include "board/board.h"
#include "board/bus.h"

static struct sim_target *find(struct sim_board *board, u8 address)
{
	unsigned int role;

	for (role = 0; role < SIM_ROLES; role++) {
		struct sim_target *target = board->target[role];

		if (!target)
			continue;
		if (target->address == address ||
		    (target->model->listens_to && target->model->listens_to(target, address)))
			return target;
	}
	return NULL;
}

/* Whether the faults let a byte through. They spare the bystander. */
static bool reaches(struct sim_panel *panel, struct sim_target *target, u64 now)
{
	struct sim_board *board = panel->board;

	if (target == board->target[SIM_BYSTANDER])
		return true;
	if (board->nack && !--board->nack) {
		panel->fault_at = now;
		return false;
	}
	return panel->powered && !board->unplugged && !target->unplugged;
}

static bool is_addressed(struct sim_panel *panel, struct sim_target *target, bool read, u64 now)
{
	const struct sim_model *model = target->model;

	target->selected = reaches(panel, target, now) &&
			   (!read || model->read || panel->board->reads_ff) &&
			   (!model->start || model->start(target, now));
	return target->selected;
}

/* Follow SDA through a byte and its acknowledge. @low counts the bits since it was last high. */
static void watch_sda(struct sim_board *board, u8 byte, unsigned int *low, u64 bit_ns)
{
	unsigned int role, longest = *low + 8 - fls(byte) + !byte;

	*low = byte ? __ffs(byte) + 1 : longest;
	for (role = 0; role < SIM_ROLES; role++) {
		struct sim_target *target = board->target[role];

		if (target && target->model->sda_low)
			target->model->sda_low(target, max(longest, *low) * bit_ns);
	}
}

/*
 * A message whose start condition is at @start. A byte that is written counts at its own
 * acknowledge, and one that is read at the acknowledge before it.
 */
int sim_bus_message(struct sim_panel *panel, struct i2c_msg *msg, u64 start, u64 bit_ns)
{
	struct sim_target *target = find(panel->board, msg->addr);
	bool read = msg->flags & I2C_M_RD;
	u64 now = start + (1 + 9) * bit_ns;
	unsigned int low = 0;

	if (!target || !is_addressed(panel, target, read, now))
		return -ENXIO;
	watch_sda(panel->board, msg->addr << 1 | read, &low, bit_ns);

	for (target->index = 0; target->index < msg->len; target->index++) {
		const struct sim_model *model = target->model;
		u8 *byte = &msg->buf[target->index];

		if (read)
			*byte = model->read && target->selected ? model->read(target, now) : 0xff;
		now += 9 * bit_ns;
		watch_sda(panel->board, *byte, &low, bit_ns);
		if (read)
			continue;
		panel->count.written++;
		if (!reaches(panel, target, now) || !target->selected ||
		    !model->write(target, *byte, now))
			return -EREMOTEIO;
	}
	return 0;
}

void sim_bus_stop(struct sim_panel *panel, u64 now)
{
	unsigned int role;

	for (role = 0; role < SIM_ROLES; role++) {
		struct sim_target *target = panel->board->target[role];

		if (target && target->model->stop)
			target->model->stop(target, now);
	}
}
