/* SPDX-License-Identifier: GPL-2.0 */
/* The table of the lights that I2C boards are sold with. Plain C, which lcdctl uses too. */
#ifndef LCDTERM_LIGHT_MODELS_H
#define LCDTERM_LIGHT_MODELS_H

#include "board/boards.h"
#include "light/state.h"

/**
 * struct lcdterm_light_pins - a light on spare pins of the panel's own expander
 * @pin: each primary's pin, as in &struct lcdterm_spare_pins; the same one for a single LED
 * @active_low: an LED is lit while its pin is low
 */
struct lcdterm_light_pins {
	u16 pin[LCDTERM_PRIMARIES];
	bool active_low;
};

/* How many bytes of a plain read &lcdterm_light_chip.may_be looks at. */
#define LCDTERM_LIGHT_SAMPLE	26

/**
 * struct lcdterm_light_chip - a light with an LED driver chip of its own on the I2C bus
 * @address: where the chip is
 * @readable: it can be read, so it must be identified before anything is written to it
 * @may_be: whether the bytes of a plain read can come from such a chip, if it is @readable
 * @signature: registers that hold these values on every such chip, if it is @readable
 * @set_up: wakes it, and does not make a lit one blink
 * @wake_us: how long it then needs before it takes a level
 * @max: the level of an output at its brightest
 * @level: the register for each primary's level
 * @has_gate: one more register must be written after the levels
 * @gate: that register
 * @on: the bits in @gate that turn each primary on
 */
struct lcdterm_light_chip {
	u8 address;
	bool readable;
	bool (*may_be)(const u8 *sample);
	struct lcdterm_registers signature;
	struct lcdterm_registers set_up;
	u16 wake_us;
	u8 max;
	u8 level[LCDTERM_PRIMARIES];
	bool has_gate;
	u8 gate;
	u8 on[LCDTERM_PRIMARIES];
};

/**
 * struct lcdterm_light_model - a light that an I2C board can have
 * @name: what the overlay's light= parameter calls it
 * @boards: a bit for each enum lcdterm_board_id that is sold with it
 * @has_color: it has red, green and blue LEDs
 * @pins: how it is wired, on a board with an expander
 * @chip: its chip, on a board whose controller speaks I2C itself
 */
struct lcdterm_light_model {
	const char *name;
	u16 boards;
	bool has_color;
	union {
		struct lcdterm_light_pins pins;
		struct lcdterm_light_chip chip;
	};
};

/* The light= that says that a board has no light. */
#define LCDTERM_NO_LIGHT	"none"

/* It ends with a row that has no name. */
extern const struct lcdterm_light_model lcdterm_light_models[];

const struct lcdterm_light_model *lcdterm_light_next(const struct lcdterm_board *board,
						     const struct lcdterm_light_model *after);
const struct lcdterm_light_model *lcdterm_light_find(const struct lcdterm_board *board,
						     const char *name);
struct lcdterm_spare_pins lcdterm_light_levels(const struct lcdterm_light_pins *pins,
					       const struct lcdterm_light_state *state);
struct lcdterm_registers lcdterm_light_writes(const struct lcdterm_light_chip *chip,
					      const struct lcdterm_light_state *state);

#endif
