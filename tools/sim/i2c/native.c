// SPDX-License-Identifier: GPL-2.0
/*
 * Models the I2C interface that is built into the AiP31068, the ST7032 and the US2066. A message
 * begins with a control byte, whose RS bit says whether data or instructions follow. If its Co
 * bit is set, only one byte follows before the next control byte. Only the US2066 can be read.
 */

#include "i2c/target.h"
#include "panel/chip.h"
#include "panel/connector.h"

#define CONTROL_CO	BIT(7)
#define CONTROL_RS	BIT(6)
#define US2066_ID	0x21

struct native {
	struct sim_target target;
	u8 control;
	bool wants_control;
	/*
	 * Since the last write, a data read has returned its dummy byte. The last status read
	 * returned the address, so the next returns the part ID.
	 */
	bool primed, gave_address;
};

#define to_native(t) container_of(t, struct native, target)

static void native_reset(struct sim_target *target, u64 now)
{
	struct native *native = to_native(target);

	target->selected = false;
	native->control = 0;
	native->primed = false;
	native->gave_address = false;
}

/* The chip acknowledges every byte, even if the controller is too busy to take it. */
static bool native_write(struct sim_target *target, u8 byte, u64 now)
{
	struct native *native = to_native(target);

	if (!target->index || native->wants_control) {
		target->panel->count.undefined += !!(byte & ~(CONTROL_CO | CONTROL_RS));
		native->control = byte;
		native->wants_control = false;
		return true;
	}
	native->wants_control = native->control & CONTROL_CO;
	native->primed = false;
	native->gave_address = false;
	sim_serial_latch(target->panel, native->control & CONTROL_RS, byte, now);
	return true;
}

/* The RS bit of the last control byte decides whether a read returns status or data. */
static u8 native_read(struct sim_target *target, u64 now)
{
	struct native *native = to_native(target);
	struct sim_panel *panel = target->panel;
	struct sim_chip *chip = panel->chip;
	bool rs = native->control & CONTROL_RS;
	u8 byte;

	if (rs && !native->primed) {
		native->primed = true;
		return ~chip->data_register;
	}
	sim_chip_read_begin(panel, chip, rs, now);
	byte = chip->output | (panel->stuck ? 0x80 : 0);
	sim_chip_read_end(panel, chip, rs, now);
	if (rs)
		return byte;
	native->gave_address = !native->gave_address;
	return native->gave_address ? byte : (byte & 0x80) | US2066_ID;
}

const struct sim_model sim_native = {
	.size = sizeof(struct native),
	.reset = native_reset,
	.write = native_write,
};

const struct sim_model sim_readable_native = {
	.size = sizeof(struct native),
	.reset = native_reset,
	.write = native_write,
	.read = native_read,
};
