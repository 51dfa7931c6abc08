// SPDX-License-Identifier: GPL-2.0
/*
 * The lights that I2C boards are sold with, and what each must be sent to show a colour. A new
 * one is a row in the table. Nothing here touches a bus, so the driver and lcdctl can both use it.
 */

#include <linux/string.h>

#include "light/models.h"

#define SOLD_ON(board)	BIT(LCDTERM_BOARD_##board)
#define ONE_LED(pin)	{ [0 ... LCDTERM_PRIMARIES - 1] = (pin) }

/*
 * A plain read of a PCA9633 goes round as many registers as the last write chose: 1, 2, 4 or 6,
 * which all divide 12, or all 13 as at power-on.
 */
static bool may_be_pca9633(const u8 *sample)
{
	return !memcmp(sample, sample + 12, LCDTERM_LIGHT_SAMPLE - 12) ||
	       !memcmp(sample, sample + 13, LCDTERM_LIGHT_SAMPLE - 13);
}

/*
 * The signature is its four extra I2C addresses, which no display library changes. The set-up
 * wakes it with open-drain outputs, and the gate puts each output under its own PWM.
 */
#define PCA9633(at) {									\
	.address = at, .readable = true, .may_be = may_be_pca9633,			\
	.signature = { 4, { { 0x09, 0xe2 }, { 0x0a, 0xe4 }, { 0x0b, 0xe8 }, { 0x0c, 0xe0 } } }, \
	.set_up = { 2, { { 0x00, 0x00 }, { 0x01, 0x00 } } }, .wake_us = 500,		\
	.max = 255, .level = { 0x04, 0x03, 0x02 },					\
	.has_gate = true, .gate = 0x08, .on = { 0x20, 0x08, 0x02 },			\
}

/*
 * Each SN3193's set-up is its vendor's, without the reset that would make a lit one blink, and it
 * turns all outputs on. Any write to the gate applies the levels.
 */
#define SN3193	.address = 0x6b, .max = 255, .has_gate = true, .gate = 0x07

/* A board with an expander has its first row by default. Chips are searched for in this order. */
const struct lcdterm_light_model lcdterm_light_models[] = {
	{ "pin", SOLD_ON(PCF8574), .pins = { ONE_LED(LCDTERM_PANEL_PIN(3)) } },
	{ "pin", SOLD_ON(MCP23008), .pins = { ONE_LED(LCDTERM_PANEL_PIN(7)) } },
	{ "rgb", SOLD_ON(PLATE), .has_color = true, .pins = {
		{ LCDTERM_OTHER_PIN(6), LCDTERM_OTHER_PIN(7), LCDTERM_PANEL_PIN(0) },
		.active_low = true,
	} },
	/* On the plate's clones the three pins above drive a separate LED, which stays dark. */
	{ "a5", SOLD_ON(PLATE), .pins = { ONE_LED(LCDTERM_OTHER_PIN(5)), .active_low = true } },

	/* DFRobot does not name this chip. */
	{ "dfrobot-v2", SOLD_ON(DFROBOT), .has_color = true, .chip = {
		.address = 0x2d, .max = 255, .level = { 0x01, 0x02, 0x03 },
	} },
	{ "pca9633-60", SOLD_ON(DFROBOT) | SOLD_ON(WAVESHARE), .has_color = true,
	  .chip = PCA9633(0x60) },
	/* Three outputs, at 10 mA. */
	{ "sn3193-dfrobot", SOLD_ON(DFROBOT), .chip = {
		SN3193, .level = { 0x06, 0x05, 0x04 },
		.set_up = { 5, { { 0x00, 0x20 }, { 0x01, 0x00 }, { 0x02, 0x01 }, { 0x03, 0x04 },
				 { 0x1d, 0x07 } } },
	} },
	/* One output, at 42 mA. */
	{ "sn3193-waveshare", SOLD_ON(WAVESHARE), .chip = {
		SN3193, .level = ONE_LED(0x04),
		.set_up = { 4, { { 0x00, 0x20 }, { 0x02, 0x00 }, { 0x03, 0x00 }, { 0x1d, 0x07 } } },
	} },
	/*
	 * By default this chip shuts down when SDA stays low, as SDA does through the empty rows of
	 * a glyph. The set-up keeps it on. A level is a current, from 0.125 to 24 mA, so only the
	 * gate can make an LED dark.
	 */
	{ "sgm31323", SOLD_ON(GROVE) | SOLD_ON(DFROBOT), .has_color = true, .chip = {
		.address = 0x30, .set_up = { 1, { { 0x00, 0x18 } } },
		.max = 191, .level = { 0x06, 0x07, 0x08 },
		.has_gate = true, .gate = 0x04, .on = { 0x01, 0x04, 0x10 },
	} },
	{ "pca9633-62", SOLD_ON(GROVE), .has_color = true, .chip = PCA9633(0x62) },
	{ }
};

/* The next light that @board is sold with, or the first if @after is NULL. NULL at the end. */
const struct lcdterm_light_model *lcdterm_light_next(const struct lcdterm_board *board,
						     const struct lcdterm_light_model *after)
{
	const struct lcdterm_light_model *model;

	for (model = after ? after + 1 : lcdterm_light_models; model->name; model++)
		if (model->boards & BIT(board - lcdterm_boards))
			return model;
	return NULL;
}

/*
 * The light of this name, or NULL if @board cannot have it. Boards with the same compatible string
 * differ only in their light, so each of them can have any of the others'.
 */
const struct lcdterm_light_model *lcdterm_light_find(const struct lcdterm_board *board,
						     const char *name)
{
	const struct lcdterm_light_model *model = NULL;
	const struct lcdterm_board *like;

	for (like = lcdterm_boards; like < lcdterm_boards + LCDTERM_BOARDS; like++) {
		if (strcmp(like->compatible, board->compatible))
			continue;
		while ((model = lcdterm_light_next(like, model)))
			if (!strcmp(name, model->name))
				return model;
	}
	return NULL;
}

/* The levels at which an expander's pins show @state. */
struct lcdterm_spare_pins lcdterm_light_levels(const struct lcdterm_light_pins *pins,
					       const struct lcdterm_light_state *state)
{
	struct lcdterm_spare_pins levels = { };
	unsigned int primary;

	for (primary = 0; primary < LCDTERM_PRIMARIES; primary++) {
		levels.outputs |= pins->pin[primary];
		if (lcdterm_primary_is_on(state, primary) != pins->active_low)
			levels.high |= pins->pin[primary];
	}
	return levels;
}

/* The writes that make a chip show @state, once it is set up. */
struct lcdterm_registers lcdterm_light_writes(const struct lcdterm_light_chip *chip,
					      const struct lcdterm_light_state *state)
{
	struct lcdterm_registers writes = { };
	unsigned int primary;
	u8 level, on = 0;

	for (primary = 0; primary < LCDTERM_PRIMARIES; primary++) {
		level = lcdterm_primary_level(state, primary, chip->max);
		lcdterm_registers_add(&writes, chip->level[primary], level);
		if (level)
			on |= chip->on[primary];
	}
	if (chip->has_gate)
		lcdterm_registers_add(&writes, chip->gate, on);
	return writes;
}
