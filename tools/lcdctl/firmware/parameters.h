/* SPDX-License-Identifier: GPL-2.0 */
/* The table of the overlays' parameters, and the matching of their names. */
#ifndef LCDCTL_PARAMETERS_H
#define LCDCTL_PARAMETERS_H

#include <linux/bits.h>

#include "common/files.h"

/*
 * The first WIRES parameters each give a pin, and the first PINS of those are the panel's lines.
 * The enable lines come first, so that "lcdctl try" has them low before any other line moves.
 */
enum parameter_id {
	PIN_EN, PIN_EN2, PIN_RW, PIN_RS, PIN_BL, PIN_RED, PIN_GREEN, PIN_BLUE,
	PIN_D0, PIN_D4 = PIN_D0 + 4, PINS = PIN_D4 + 4,
	PWM_CONTRAST = PINS, PWM_BACKLIGHT,
	BUTTON_UP, BUTTON_DOWN, BUTTON_LEFT, BUTTON_RIGHT, BUTTON_ENTER, BUTTON_BACK,
	KNOB_A, KNOB_B, WIRES,
	PANEL = WIRES, WIDTH, HEIGHT, SPLIT_ROW, CONTROLLER, ROM, OSCILLATOR_HZ,
	EIGHT_BIT, BL_ACTIVE_LOW, BACKLIGHT, CONTRAST, HEAL_INTERVAL_MS, BUS_PERCENT, BOOT_MESSAGE,
	HALT_MESSAGE, RETAIN, READ_BACK, PWM_BL_ACTIVE_LOW, COLOR_ACTIVE_LOW, LCD1, LCD2, LCD3,
	KNOB_STEPS, IDLE_TIMEOUT_MS,
	BOARD, LIGHT, ADDR, I2C_PATH, SUPPLY_5V, SEQUENTIAL_SEGMENTS,
	NO_BACKLIGHT, MJKDZ, LCDXIO, ADAFRUIT,
	PARAMETERS
};

/*
 * The "takers" of a parameter are the lcdterm overlay, the lcdterm-i2c overlay, and "lcdctl try" on
 * GPIO lines. On I2C, "lcdctl try" takes what lcdterm-i2c does.
 */
#define ON_HEADER	BIT(0)
#define ON_BACKPACK	BIT(1)
#define IN_TRY		BIT(2)

/* A PIN is on the expander if there is one. A CONTACT, of a button or a knob, is always a GPIO. */
enum value_type { SWITCH, NUMBER, PIN, PWM, CONTACT, ADDRESS, WORD, BUS, TEXT };

struct parameter {
	const char *name;
	unsigned int takers;
	enum value_type type;
	/* The range of a NUMBER. */
	unsigned int least, most;
	/* A WORD's choices, ended by NULL. Read them with parameter_word(). */
	const char * const *words;
	/* The NUMBER is a percentage, so a user may have typed "%" after it. */
	bool percent;
};

extern const struct parameter parameters[PARAMETERS];

bool names_match(const char *typed, const char *name);
bool matches(const char *patterns, const char *name);
int parameter_find(const char *typed, unsigned int taker);
const char *parameter_word(const struct parameter *parameter, unsigned int index);
struct string parameter_choices(const struct parameter *parameter);
bool names_a_parameter(const char *list, unsigned int taker);
struct string name_of_overlay(const char *line);
unsigned int overlay_taker(const char *line);

#endif
