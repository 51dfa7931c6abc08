// SPDX-License-Identifier: GPL-2.0
/*
 * Chips that share the bus with a display and are no part of it. They differ in what a write does
 * to them. Each counts the bytes that it gets, and those that could change what it is doing.
 */

#include "i2c/target.h"

struct bystander {
	struct sim_target target;
	u8 pointer;
};

static bool take(struct sim_target *target, bool takes_effect)
{
	target->panel->count.bystander_writes++;
	target->panel->count.bystander_changes += takes_effect;
	return true;
}

static void bystander_reset(struct sim_target *target, u64 now)
{
	target->panel->bystander = 0xff;
}

/* A PCF8574, as on a relay board. Every byte goes to its pins. */
static bool latch_write(struct sim_target *target, u8 byte, u64 now)
{
	target->panel->bystander = byte;
	return take(target, true);
}

static u8 latch_read(struct sim_target *target, u64 now)
{
	return target->panel->bystander;
}

/* In most chips, a write's first byte only selects a register, or begins a longer command. */
static bool command_write(struct sim_target *target, u8 byte, u64 now)
{
	if (!target->index)
		container_of(target, struct bystander, target)->pointer = byte;
	return take(target, target->index);
}

/* An MCP4725 DAC at half scale, as it is shipped: its status, its output and its EEPROM. */
static u8 dac_read(struct sim_target *target, u64 now)
{
	static const u8 report[] = { 0xc0, 0x80, 0x00, 0x08, 0x00 };

	return report[target->index % sizeof(report)];
}

/* An Si5351 clock generator before it is programmed, when nearly all its registers hold zero. */
static u8 clock_read(struct sim_target *target, u64 now)
{
	return 0;
}

/*
 * A PCA9685, as on a motor board. Its pointer stands still by default. Its first registers are
 * like a PCA9633's, and then come four for each output, the last of which says "fully off".
 */
static u8 motor_read(struct sim_target *target, u64 now)
{
	static const u8 first[] = { 0x11, 0x04, 0xe2, 0xe4, 0xe8, 0xe0 };
	u8 reg = container_of(target, struct bystander, target)->pointer;

	if (reg < sizeof(first))
		return first[reg];
	return (reg - sizeof(first)) % 4 == 3 ? 0x10 : 0;
}

/* A TEA5767 radio has no registers. The very first byte of a write mutes or retunes it. */
static bool radio_write(struct sim_target *target, u8 byte, u64 now)
{
	return take(target, true);
}

/* It is tuned to 100 MHz, in stereo. It has five bytes to give, and then leaves SDA high. */
static u8 radio_read(struct sim_target *target, u64 now)
{
	static const u8 report[] = { 0xaf, 0xca, 0xb7, 0xa0, 0x00 };

	return target->index < sizeof(report) ? report[target->index] : 0xff;
}

#define BYSTANDER(on_write, on_read) { \
	.size = sizeof(struct bystander), \
	.reset = bystander_reset, \
	.write = on_write, \
	.read = on_read, \
}

const struct sim_model sim_relays = BYSTANDER(latch_write, latch_read);
const struct sim_model sim_mcp4725 = BYSTANDER(command_write, dac_read);
const struct sim_model sim_si5351 = BYSTANDER(command_write, clock_read);
const struct sim_model sim_pca9685 = BYSTANDER(command_write, motor_read);
const struct sim_model sim_tea5767 = BYSTANDER(radio_write, radio_read);
/* An SCD40 CO2 sensor does not acknowledge a read unless a command has asked it for something. */
const struct sim_model sim_scd40 = BYSTANDER(command_write, NULL);
