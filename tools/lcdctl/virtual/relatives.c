// SPDX-License-Identifier: GPL-2.0
/*
 * The ST7032, the US2066, the KS0073 and the WS0010 reuse the HD44780's codes for instructions of
 * their own. Those that place text or set the contrast are carried out here. The others, such as
 * those for the supply, are swallowed, because the driver has set the real controller up already.
 */

#include "virtual/relatives.h"

#define IS_FUNCTION_SET(byte)	((byte) >> 5 == 1)

/* The US2066's instructions. The first two take a data byte, and the rest another instruction. */
#define REGULATOR	0x71
#define CHARACTERS	0x72
#define OLED_END	0x78
#define OLED_BEGIN	0x79
#define OLED_CONTRAST	0x81
#define OLED_OTHERS	"\x23\xd5\xd9\xda\xdb\xdc"

/* An ST7032's contrast voltage is proportional to its gain, and to its contrast plus this. */
#define ST7032_OFFSET	36
#define ST7032_MAX	63
/* The gain for each value of Rab, in hundredths. */
static const u16 st7032_gains[] = { 100, 125, 150, 180, 200, 250, 300, 375 };

/* The driver chooses one gain for each supply. */
static u8 driver_follower(bool five_volts)
{
	return five_volts ? 1 : 4;
}

void relative_init(struct controller *controller, bool five_volts)
{
	/* The contrast of an ST7032 is written in two halves, and this is its value at reset. */
	controller->extensions.contrast = 32;
	controller->extensions.follower = driver_follower(five_volts);
}

static void set_contrast(struct controller *controller, u8 mask, u8 bits)
{
	controller->extensions.contrast = (controller->extensions.contrast & ~mask) | (bits & mask);
	controller->writes.contrast = true;
}

static bool st7032_takes(struct controller *controller, u8 byte)
{
	struct extensions *state = &controller->extensions;

	if (IS_FUNCTION_SET(byte))
		state->is = byte & BIT(0);
	if (!state->is)
		return false;

	switch (byte) {
	case 0x10 ... 0x1f:
		return true;
	case 0x40 ... 0x4f:
		controller->memory = ICON_RAM;
		return true;
	case 0x50 ... 0x5f:
		set_contrast(controller, 0x30, byte << 4);
		return true;
	case 0x60 ... 0x6f:
		state->follower = byte % ARRAY_SIZE(st7032_gains);
		return true;
	case 0x70 ... 0x7f:
		set_contrast(controller, 0x0f, byte);
		return true;
	}
	return false;
}

/* While RE is set, only "clear" and "function set" keep their meaning. */
static bool extended_takes(struct controller *controller, u8 byte)
{
	if (byte >> 3 == 1)
		controller->extensions.nw = byte & BIT(0);
	return byte > 1 && !IS_FUNCTION_SET(byte);
}

static bool ks0073_takes(struct controller *controller, u8 byte)
{
	if (IS_FUNCTION_SET(byte))
		controller->extensions.re = byte & BIT(2);
	if (!controller->extensions.re)
		return false;
	if (byte >> 6 == 1)
		controller->memory = ICON_RAM;
	return extended_takes(controller, byte);
}

static bool us2066_takes(struct controller *controller, bool data, u8 byte)
{
	struct extensions *state = &controller->extensions;
	u8 awaiting = state->awaiting;

	state->awaiting = 0;
	if (awaiting == OLED_CONTRAST && !data)
		set_contrast(controller, 0xff, byte);
	if (awaiting && data != state->sd)
		return true;
	if (data)
		return false;

	if (state->sd) {
		state->sd = byte != OLED_END;
		if (byte == OLED_CONTRAST || memchr(OLED_OTHERS, byte, strlen(OLED_OTHERS)))
			state->awaiting = byte;
		return true;
	}
	if (IS_FUNCTION_SET(byte)) {
		state->re = byte & BIT(1);
		if (!state->re)
			state->is = byte & BIT(0);
	}
	if (!state->re)
		return state->is && (byte >> 4 == 1 || byte >> 6 == 1);

	state->sd = byte == OLED_BEGIN;
	if (byte == REGULATOR || byte == CHARACTERS)
		state->awaiting = byte;
	return extended_takes(controller, byte);
}

/* Returns false if the byte is to do what it does on an HD44780. */
bool relative_takes(struct controller *controller, bool data, u8 byte)
{
	const struct lcdterm_model *model = controller->model;

	if (model == &lcdterm_us2066)
		return us2066_takes(controller, data, byte);
	if (data)
		return false;
	if (model == &lcdterm_st7032)
		return st7032_takes(controller, byte);
	if (model == &lcdterm_ks0073)
		return ks0073_takes(controller, byte);
	/* A shift with both low bits set is a WS0010's choice of mode and power. */
	return model == &lcdterm_ws0010 && (byte & 0xf3) == 0x13;
}

/* The value of the attribute "contrast" that comes nearest to what the program has set. */
unsigned int relative_contrast(const struct controller *controller, bool five_volts)
{
	const struct extensions *state = &controller->extensions;
	int steps;

	if (controller->model != &lcdterm_st7032)
		return DIV_ROUND_CLOSEST(state->contrast * 100, UCHAR_MAX);

	steps = DIV_ROUND_CLOSEST((state->contrast + ST7032_OFFSET) * st7032_gains[state->follower],
				  st7032_gains[driver_follower(five_volts)]) - ST7032_OFFSET;
	return DIV_ROUND_CLOSEST(clamp(steps, 0, ST7032_MAX) * 100, ST7032_MAX);
}
