// SPDX-License-Identifier: GPL-2.0
/*
 * Turns the operands of "lcdctl try" and "lcdctl detect" into a description of a panel. They are
 * the overlays' parameters, with the same defaults and checks, so what works here also works in
 * config.txt. A fault in them exits with a message.
 */

#include "overlay/rules.h"
#include "overlay/wiring.h"

/* The lines may be on any GPIO chip, so their real limit is checked when that is opened. */
#define LAST_LINE	511

/* Spaces or commas separate the parameters, so a line of config.txt can be pasted. */
#define SEPARATORS	", "

static void tell(const struct overlay *overlay, enum finding finding, const char *text)
{
	if (finding == FAULT)
		errx(EXIT_USAGE, "%s", text);
	if (finding == DOUBT)
		warnx("%s", text);
}

static void describe(struct wiring *wiring)
{
	const struct overlay *overlay = &wiring->overlay;
	struct lcdterm_geometry geometry = overlay_geometry(overlay);
	const long long *value = overlay->value;
	int pin;

	wiring->board = overlay_board(overlay);
	for (pin = 0; pin < PINS; pin++)
		wiring->pin[pin] = overlay_pin(overlay, pin);
	wiring->light_low = value[BL_ACTIVE_LOW];
	wiring->rom = overlay_rom(overlay);
	lcdterm_layout_init(&wiring->layout, &geometry);

	wiring->ctl = overlay_controller(overlay);
	lcdterm_controller_set_hz(&wiring->ctl, value[OSCILLATOR_HZ]);
	lcdterm_controller_fit(&wiring->ctl, &wiring->layout);
}

static bool names_overlay(const char *word, const char *name)
{
	return !strcmp(word + (starts_with(word, "dtoverlay=") ? strlen("dtoverlay=") : 0), name);
}

static bool is_on_i2c(struct string list)
{
	struct overlay header, backpack;
	char *word, *rest = list.text;

	overlay_init(&header, ON_HEADER, tell);
	overlay_init(&backpack, ON_BACKPACK, tell);
	while ((word = strsep(&rest, SEPARATORS)))
		if (names_overlay(word, "lcdterm-i2c") ||
		    (overlay_find(&backpack, word) >= 0 && overlay_find(&header, word) < 0))
			return true;
	return false;
}

/* The panel is on I2C if @parameters has anything that only the lcdterm-i2c overlay takes. */
void wiring_parse(struct wiring *wiring, const char *parameters)
{
	struct overlay *overlay = &wiring->overlay;
	struct string list = format("%s", parameters);
	char *word, *rest = list.text;

	overlay_init(overlay, is_on_i2c(list) ? ON_BACKPACK : IN_TRY, tell);
	if (overlay->taker == IN_TRY) {
		overlay->last_pin = LAST_LINE;
		overlay->last_gpio = LAST_LINE;
	}
	while ((word = strsep(&rest, SEPARATORS)))
		if (!names_overlay(word, overlay_name(overlay)))
			overlay_take(overlay, word);
	check_overlay(overlay);
	describe(wiring);
}

/* Returns the words as one list, with a comma before each. */
struct string wiring_join(char **word, unsigned int count)
{
	struct string list = { };

	while (count--)
		list = format("%s,%s", list.text, *word++);
	return list;
}
