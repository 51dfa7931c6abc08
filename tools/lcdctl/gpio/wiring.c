// SPDX-License-Identifier: GPL-2.0
/* The panel that "lcdctl try" is told of, in the words of the lcdterm overlay. */

#include "boot/rules.h"
#include "gpio/wiring.h"

/* It may be any GPIO chip, which knows its own number of lines. */
#define LAST_LINE	511

static void tell(const struct overlay *overlay, enum finding finding, const char *text)
{
	if (finding == FAULT)
		errx(EXIT_USAGE, "%s", text);
	if (finding == DOUBT)
		warnx("%s", text);
}

static void describe(struct wiring *wiring)
{
	struct lcdterm_geometry geometry = overlay_geometry(&wiring->overlay);
	const long long *value = wiring->overlay.value;
	int pin;

	for (pin = 0; pin < PINS; pin++)
		wiring->gpio[pin] = overlay_pin(&wiring->overlay, pin);
	wiring->eight_bit = value[EIGHT_BIT];
	wiring->light_low = value[BL_ACTIVE_LOW];
	wiring->model = lcdterm_panel_find(parameters[CONTROLLER].words[value[CONTROLLER]])->model;
	wiring->rom = overlay_rom(&wiring->overlay);
	wiring->oscillator_hz = value[OSCILLATOR_HZ];
	lcdterm_layout_init(&wiring->layout, &geometry);
}

/* Blanks or commas part the parameters, so a line of config.txt can be pasted. */
void wiring_parse(struct wiring *wiring, char **word, unsigned int count)
{
	char *parameter;

	overlay_init(&wiring->overlay, IN_TRY, tell);
	wiring->overlay.last_pin = LAST_LINE;
	for (; count--; word++)
		for (parameter = strtok(*word, ", "); parameter; parameter = strtok(NULL, ", "))
			if (strcmp(parameter, "lcdterm") && strcmp(parameter, "dtoverlay=lcdterm"))
				overlay_take(&wiring->overlay, parameter);
	check_overlay(&wiring->overlay);
	describe(wiring);
}
