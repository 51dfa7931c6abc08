// SPDX-License-Identifier: GPL-2.0
/*
 * Applies an overlay's parameters in order, as the firmware does, and prints them again as lines
 * for config.txt. It reports what is wrong with a single parameter; rules.c checks them together.
 * The defaults and side effects here must agree with the overlays' sources in dts-overlays.
 */

#include <ctype.h>
#include <stdarg.h>

#include "board/boards.h"
#include "chip/panels.h"
#include "common/common.h"
#include "firmware/board.h"
#include "firmware/values.h"
#include "light/models.h"
#include "overlay/overlay.h"
#include "paint/schedule.h"

#define LAST_PORT_PIN	7

static const int header_pins[PINS] = {
	[PIN_EN] = 21, [PIN_EN2] = UNSET, [PIN_RW] = UNSET, [PIN_RS] = 20,
	[PIN_BL] = UNSET, [PIN_RED] = UNSET, [PIN_GREEN] = UNSET, [PIN_BLUE] = UNSET,
	[PIN_D0] = 22, 23, 24, 25, 6, 13, 19, 26,
};

void overlay_tell(const struct overlay *overlay, enum finding finding, const char *fmt, ...)
{
	struct string text;
	va_list args;

	va_start(args, fmt);
	vsnprintf(text.text, sizeof(text.text), fmt, args);
	va_end(args);
	overlay->tell(overlay, finding, text.text);
}

const char *overlay_name(const struct overlay *overlay)
{
	return overlay->taker == ON_BACKPACK ? "lcdterm-i2c" : "lcdterm";
}

/* A board supplies its usual pins, except for those that have been given already. */
static void set_board(struct overlay *overlay, const struct lcdterm_board *board)
{
	const struct lcdterm_board *wired = board->expander && !board->fixed_wiring ? board :
					    &lcdterm_boards[LCDTERM_BOARD_PCF8574];
	const struct lcdterm_port *port = &wired->expander->port;
	const u8 masks[PINS] = {
		[PIN_EN] = port->enable[0], [PIN_RS] = port->rs,
		[PIN_BL] = lcdterm_light_next(wired, NULL)->pins.pin[0],
		[PIN_D4] = port->data[0], port->data[1], port->data[2], port->data[3],
	};
	int pin;

	for (pin = 0; pin < PINS; pin++)
		if (!overlay->given[pin])
			overlay->value[pin] = ffs(masks[pin]) - 1;
	overlay->number = board->address;
}

/* Start with the overlay's defaults. */
void overlay_init(struct overlay *overlay, unsigned int taker, tell_fn *tell)
{
	int pin;

	*overlay = (struct overlay) {
		.taker = taker,
		.last_pin = taker == ON_BACKPACK ? LAST_PORT_PIN : board_last_gpio(),
		.last_gpio = board_last_gpio(),
		.tell = tell,
		.value = {
			[WIDTH] = 16, [HEIGHT] = 2,
			[OSCILLATOR_HZ] = LCDTERM_DEFAULT_HZ, [ADDR] = 0x27,
			[BUS_PERCENT] = LCDTERM_DEFAULT_BUS_PERCENT,
		},
	};
	for (pin = 0; pin < WIRES; pin++)
		overlay->value[pin] = pin < PINS ? header_pins[pin] : UNSET;
	if (taker == ON_BACKPACK)
		set_board(overlay, &lcdterm_boards[LCDTERM_BOARD_PCF8574]);
}

/* Read what follows "dtoverlay=". Returns false if the overlay is not one of lcdterm's. */
bool overlay_begin(struct overlay *overlay, const char *line, const struct setting *setting,
		   tell_fn *tell)
{
	struct string name = name_of_overlay(line);
	size_t len = strlen(name.text);
	struct string rest = format("%s", line[len] ? line + len + 1 : "");
	char *parameter, *next = rest.text;

	if (!overlay_taker(line))
		return false;
	overlay_init(overlay, overlay_taker(line), tell);
	overlay->setting = setting;
	/* The boot partition's file system ignores case, so only other differences matter. */
	if (strcasecmp(name.text, overlay_name(overlay)))
		overlay_tell(overlay, SLIP, "%s should be %s", name.text, overlay_name(overlay));
	while ((parameter = strsep(&next, ",")))
		overlay_take(overlay, parameter);
	return true;
}

static struct string name_of(const char *parameter)
{
	return trim(format("%.*s", (int)strcspn(parameter, "="), parameter).text);
}

/* Returns the enum parameter_id of "name" or "name=value", or -1 if the overlay lacks it. */
int overlay_find(const struct overlay *overlay, const char *parameter)
{
	return parameter_find(name_of(parameter).text, overlay->taker);
}

static void set_panel(long long *value, const char *name)
{
	struct lcdterm_geometry size = { };

	if (sscanf(name, "%ux%u", &size.cols, &size.rows) != 2)
		size = lcdterm_panel_find(name)->geometry;
	value[WIDTH] = size.cols;
	value[HEIGHT] = size.rows;
	value[SPLIT_ROW] = size.split;
}

static void set_pin(struct overlay *overlay, int id, int pin)
{
	overlay->value[id] = pin;
	overlay->given[id] = true;
}

/* Set the pins of a backpack that has its data lines on P0 to P3, and its light on P7. */
static void set_low_data(struct overlay *overlay, int enable, int rs, bool light_low)
{
	int bit;

	for (bit = 0; bit < 4; bit++)
		set_pin(overlay, PIN_D4 + bit, bit);
	set_pin(overlay, PIN_EN, enable);
	set_pin(overlay, PIN_RS, rs);
	set_pin(overlay, PIN_BL, 7);
	overlay->value[BL_ACTIVE_LOW] = light_low;
}

/* Some parameters set others too. */
static void set(struct overlay *overlay, int id, const struct value *value)
{
	overlay->value[id] = value->number;
	overlay->given[id] = true;

	if (id >= PIN_D0 && id < PIN_D4)
		overlay->value[EIGHT_BIT] = true;
	else if (id >= LCD1 && id <= LCD3)
		overlay->number = id - LCD1 + 1;
	else if (id == PANEL)
		set_panel(overlay->value, value->text.text);
	else if (id == MJKDZ)
		set_low_data(overlay, 4, 6, value->number);
	else if (id == LCDXIO)
		set_low_data(overlay, 6, 4, value->number);
	else if (id == BOARD)
		set_board(overlay, lcdterm_board_find(value->text.text));
	else if (id == ADDR)
		overlay->number = value->number;
	else if (id == I2C_PATH)
		overlay->bus = value->text;
}

static struct string choices(const struct overlay *overlay, const struct parameter *parameter)
{
	if (parameter->type == PIN)
		return format("0 to %u", overlay->last_pin);
	if (parameter->type == CONTACT)
		return format("0 to %u, a GPIO number", overlay->last_gpio);
	return parameter_choices(parameter);
}

/*
 * Warn of a number that the firmware reads in a surprising way. It takes 010 for 8, the address 39
 * for 0x27, and a word such as "on" or an empty value for 1 or 0.
 */
static void doubt_number(const struct overlay *overlay, int id, const char *clean,
			 const struct value *value)
{
	const char *text = value->text.text;
	enum value_type type = parameters[id].type;
	bool pin = type == PIN || type == CONTACT;

	if (type == ADDRESS && strncasecmp(text, "0x", 2))
		overlay_tell(overlay, DOUBT, "%s is read as 0x%02llx", clean, value->number);
	else if ((pin && !isdigit(*text)) ||
		 ((pin || type == NUMBER) && *text == '0' && isdigit(text[1]) && value->number > 7))
		overlay_tell(overlay, DOUBT, "%s is read as %lld", clean, value->number);
}

static bool needs_a_value(const struct parameter *parameter)
{
	return parameter->type == PWM || parameter->type == CONTACT ||
	       parameter->type == ADDRESS || parameter->type == BUS;
}

/* Apply "name=value", or a name alone, which turns a switch on. */
void overlay_take(struct overlay *overlay, const char *parameter)
{
	const char *equals = strchr(parameter, '='), *typed = equals ? equals + 1 : "true";
	int id = overlay_find(overlay, parameter);
	struct string clean;
	struct value value;

	if (!*trim(parameter).text)
		return;
	if (id < 0) {
		overlay_tell(overlay, FAULT, "%s has no parameter '%s'",
			     overlay->taker == IN_TRY ? "try" : overlay_name(overlay),
			     name_of(parameter).text);
		return;
	}
	value = value_read(&parameters[id], typed);
	if (value.number < 0 || (!equals && needs_a_value(&parameters[id]))) {
		overlay_tell(overlay, FAULT, "%s takes %s; not '%s'", parameters[id].name,
			     choices(overlay, &parameters[id]).text, equals ? typed : "");
		return;
	}

	clean = format("%s%s%s", parameters[id].name, equals ? "=" : "",
		       equals ? value.text.text : "");
	if (strcmp(clean.text, parameter))
		overlay_tell(overlay, SLIP, "'%s' should be %s", parameter, clean.text);
	doubt_number(overlay, id, clean.text, &value);
	set(overlay, id, &value);

	if (strlen("dtparam=") + strlen(clean.text) > CONFIG_LINE_MAX && !overlay->setting)
		overlay_tell(overlay, FAULT, "%s is too long for a line of config.txt",
			     parameters[id].name);
	else if (strlen(overlay->clean.text) + strlen(clean.text) + 2 > sizeof(clean.text))
		overlay_tell(overlay, FAULT, "too many parameters");
	overlay->clean = format("%s,%s", overlay->clean.text, clean.text);
}

/* Print the overlay's line for config.txt. What does not fit goes on dtparam= lines. */
void overlay_print(const struct overlay *overlay)
{
	unsigned int len = printf("dtoverlay=%s", overlay_name(overlay));
	struct string clean = overlay->clean;
	const char *parameter;

	for (parameter = strtok(clean.text, ","); parameter; parameter = strtok(NULL, ",")) {
		if (len + 1 + strlen(parameter) > CONFIG_LINE_MAX)
			len = printf("\ndtparam=%s", parameter) - 1;
		else
			len += printf(",%s", parameter);
	}
	putchar('\n');
}
