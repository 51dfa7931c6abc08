// SPDX-License-Identifier: GPL-2.0
/*
 * Lists the parameters of the two overlays, and the values that the driver accepts for each. The
 * table must agree with the overlays' sources in dts-overlays.
 */

#include <ctype.h>
#include <fnmatch.h>
#include <string.h>

#include "firmware/parameters.h"
#include "font/roms.h"
#include "light/models.h"
#include "paint/schedule.h"

#define BOTH	(ON_HEADER | ON_BACKPACK)

static const char * const panels[] = {
	"8x1", "8x2", "12x2", "16x1", "16x2", "16x4", "20x1", "20x2", "20x4", "24x2",
	"40x1", "40x2", "40x4",
	"nhd-0116gz", "nhd-0208bz", "nhd-0216sz", "nhd-0416bz", "nhd-0420dz", NULL
};

static const char * const controllers[] = {
	"splc780d", "ks0066u", "st7066u", "ws0010", "ks0073", NULL
};

static const char * const boards[] = {
	"pcf8574", "mcp23008", "plate", "aip31068", "grove", "dfrobot", "waveshare", "st7032",
	"us2066", NULL
};

static const char * const knob_steps[] = { "1", "2", "4", NULL };

const struct parameter parameters[PARAMETERS] = {
	[PIN_EN] = { "pin_en", BOTH | IN_TRY, PIN },
	[PIN_EN2] = { "pin_en2", BOTH | IN_TRY, PIN },
	[PIN_RW] = { "pin_rw", BOTH | IN_TRY, PIN },
	[PIN_RS] = { "pin_rs", BOTH | IN_TRY, PIN },
	[PIN_BL] = { "pin_bl", BOTH | IN_TRY, PIN },
	[PIN_RED] = { "pin_red", ON_HEADER | IN_TRY, PIN },
	[PIN_GREEN] = { "pin_green", ON_HEADER | IN_TRY, PIN },
	[PIN_BLUE] = { "pin_blue", ON_HEADER | IN_TRY, PIN },
	[PIN_D0] = { "pin_d0", ON_HEADER | IN_TRY, PIN },
	[PIN_D0 + 1] = { "pin_d1", ON_HEADER | IN_TRY, PIN },
	[PIN_D0 + 2] = { "pin_d2", ON_HEADER | IN_TRY, PIN },
	[PIN_D0 + 3] = { "pin_d3", ON_HEADER | IN_TRY, PIN },
	[PIN_D4] = { "pin_d4", BOTH | IN_TRY, PIN },
	[PIN_D4 + 1] = { "pin_d5", BOTH | IN_TRY, PIN },
	[PIN_D4 + 2] = { "pin_d6", BOTH | IN_TRY, PIN },
	[PIN_D4 + 3] = { "pin_d7", BOTH | IN_TRY, PIN },
	[PWM_CONTRAST] = { "pwm_contrast", ON_HEADER, PWM },
	[PWM_BACKLIGHT] = { "pwm_backlight", ON_HEADER, PWM },
	[BUTTON_UP] = { "key_up", BOTH | IN_TRY, CONTACT },
	[BUTTON_DOWN] = { "key_down", BOTH | IN_TRY, CONTACT },
	[BUTTON_LEFT] = { "key_left", BOTH | IN_TRY, CONTACT },
	[BUTTON_RIGHT] = { "key_right", BOTH | IN_TRY, CONTACT },
	[BUTTON_ENTER] = { "key_enter", BOTH | IN_TRY, CONTACT },
	[BUTTON_BACK] = { "key_back", BOTH | IN_TRY, CONTACT },
	[KNOB_A] = { "knob_a", BOTH | IN_TRY, CONTACT },
	[KNOB_B] = { "knob_b", BOTH | IN_TRY, CONTACT },

	[PANEL] = { "panel", BOTH | IN_TRY, WORD, .words = panels },
	[WIDTH] = { "display_width", BOTH | IN_TRY, NUMBER, 1, LCDTERM_DDRAM_SIZE },
	[HEIGHT] = { "display_height", BOTH | IN_TRY, NUMBER, 1, LCDTERM_MAX_ROWS },
	[SPLIT_ROW] = { "split_row", BOTH | IN_TRY, SWITCH },
	[CONTROLLER] = { "controller", BOTH | IN_TRY, WORD, .words = controllers },
	[ROM] = { "rom", BOTH | IN_TRY, WORD, .words = lcdterm_rom_names },
	[OSCILLATOR_HZ] = { "oscillator_hz", BOTH | IN_TRY, NUMBER,
			    LCDTERM_MIN_HZ, LCDTERM_MAX_HZ },
	[EIGHT_BIT] = { "eight_bit", ON_HEADER | IN_TRY, SWITCH },
	[BL_ACTIVE_LOW] = { "bl_active_low", BOTH | IN_TRY, SWITCH },
	[BACKLIGHT] = { "backlight", BOTH, NUMBER, 0, LCDTERM_LEVEL_MAX, .percent = true },
	[CONTRAST] = { "contrast", BOTH, NUMBER, 0, LCDTERM_LEVEL_MAX, .percent = true },
	[HEAL_INTERVAL_MS] = { "heal_interval_ms", BOTH, NUMBER, 0, LCDTERM_MAX_HEAL_MS },
	[BUS_PERCENT] = { "bus_percent", BOTH, NUMBER, 1, LCDTERM_WHOLE_BUS, .percent = true },
	[BOOT_MESSAGE] = { "boot_message", BOTH, TEXT },
	[HALT_MESSAGE] = { "halt_message", BOTH, TEXT },
	[RETAIN] = { "retain", BOTH, SWITCH },
	[READ_BACK] = { "read_back", ON_HEADER, SWITCH },
	[PWM_BL_ACTIVE_LOW] = { "pwm_bl_active_low", ON_HEADER, SWITCH },
	[COLOR_ACTIVE_LOW] = { "color_active_low", ON_HEADER | IN_TRY, SWITCH },
	[LCD1] = { "lcd1", ON_HEADER, TEXT },
	[LCD2] = { "lcd2", ON_HEADER, TEXT },
	[LCD3] = { "lcd3", ON_HEADER, TEXT },
	[KNOB_STEPS] = { "knob_steps", BOTH | IN_TRY, WORD, .words = knob_steps },
	[IDLE_TIMEOUT_MS] = { "idle_timeout_ms", BOTH | IN_TRY, NUMBER, 0, LCDTERM_MAX_IDLE_MS },

	[BOARD] = { "board", ON_BACKPACK, WORD, .words = boards },
	[LIGHT] = { "light", ON_BACKPACK, WORD },
	[ADDR] = { "addr", ON_BACKPACK, ADDRESS },
	[I2C_PATH] = { "i2c-path", ON_BACKPACK, BUS },
	[SUPPLY_5V] = { "supply_5v", ON_BACKPACK, SWITCH },
	[SEQUENTIAL_SEGMENTS] = { "sequential_segments", ON_BACKPACK, SWITCH },
	[NO_BACKLIGHT] = { "no_backlight", ON_BACKPACK, SWITCH },
	[MJKDZ] = { "mjkdz", ON_BACKPACK, SWITCH },
	[LCDXIO] = { "lcdxio", ON_BACKPACK, SWITCH },
	[ADAFRUIT] = { "adafruit", ON_BACKPACK, SWITCH },
};

static int fold(char letter)
{
	return letter == '-' ? '_' : tolower(letter);
}

/* Compare two names, ignoring case and the difference between '-' and '_'. */
bool names_match(const char *typed, const char *name)
{
	for (; fold(*typed) == fold(*name); typed++, name++)
		if (!*name)
			return true;
	return false;
}

/* Whether @name matches one of the shell patterns in @patterns, which has '|' between them. */
bool matches(const char *patterns, const char *name)
{
	return !fnmatch(format("@(%s)", patterns).text, name, FNM_EXTMATCH);
}

/* Returns the enum parameter_id of @taker's parameter with this name, or -1. */
int parameter_find(const char *typed, unsigned int taker)
{
	int id;

	for (id = 0; id < PARAMETERS; id++)
		if ((parameters[id].takers & taker) && names_match(typed, parameters[id].name))
			return id;
	return -1;
}

/* The lights' names come from the driver's table, where rows of one name follow each other. */
static const char *light_name(unsigned int index)
{
	const struct lcdterm_light_model *model;
	const char *name = LCDTERM_NO_LIGHT;

	for (model = lcdterm_light_models; index && model->name; model++) {
		index -= !!strcmp(name, model->name);
		name = model->name;
	}
	return index ? NULL : name;
}

/* Returns one of a WORD's choices, or NULL for the index after the last. */
const char *parameter_word(const struct parameter *parameter, unsigned int index)
{
	return parameter == &parameters[LIGHT] ? light_name(index) : parameter->words[index];
}

/* Returns what a parameter takes, in words for a message or for the help. */
struct string parameter_choices(const struct parameter *parameter)
{
	static const char * const in_words[] = {
		[SWITCH] = "on or off", [PIN] = "the number of a pin", [PWM] = "12 or 13",
		[ADDRESS] = "an address such as 0x27", [BUS] = "a bus such as i2c0",
		[CONTACT] = "a GPIO number", [TEXT] = "any text",
	};
	struct string all = { };
	unsigned int i;

	if (parameter->type == NUMBER)
		return format("%u to %u", parameter->least, parameter->most);
	if (parameter->type != WORD)
		return format("%s", in_words[parameter->type]);
	for (i = 0; parameter_word(parameter, i); i++)
		all = format("%s%s%s", all.text, i ? ", " : "", parameter_word(parameter, i));
	return all;
}

/* Whether any item of a list such as "a=1,b" is a parameter of @taker. */
bool names_a_parameter(const char *list, unsigned int taker)
{
	struct string items = format("%s", list);
	char *item, *next = items.text;

	while ((item = strsep(&next, ",")))
		if (parameter_find(trim(strsep(&item, "=")).text, taker) >= 0)
			return true;
	return false;
}

/* Returns the overlay's name from @line, which is what follows "dtoverlay=". */
struct string name_of_overlay(const char *line)
{
	return format("%.*s", (int)strcspn(line, ",: "), line);
}

/* Returns ON_HEADER or ON_BACKPACK for such a line, or 0 if the overlay is not one of lcdterm's. */
unsigned int overlay_taker(const char *line)
{
	struct string name = name_of_overlay(line);

	if (names_match(name.text, "lcdterm"))
		return ON_HEADER;
	return names_match(name.text, "lcdterm-i2c") ? ON_BACKPACK : 0;
}
