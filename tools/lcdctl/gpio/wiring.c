// SPDX-License-Identifier: GPL-2.0
/* The parameters of the lcdterm overlay, with its defaults: see dts-overlays/lcdterm.dts. */

#include "common/files.h"
#include "gpio/wiring.h"

/* The firmware cuts a line of config.txt here. */
#define CONFIG_LINE_MAX	98
#define GPIO_MAX	511

const char * const pin_names[PINS] = {
	"pin_en", "pin_en2", "pin_rw", "pin_rs", "pin_bl",
	"pin_d0", "pin_d1", "pin_d2", "pin_d3", "pin_d4", "pin_d5", "pin_d6", "pin_d7", };

static const char * const sizes[] = {
	"8x1", "8x2", "12x2", "16x1", "16x2", "16x4", "20x1", "20x2", "20x4", "24x2",
	"40x1", "40x2", "40x4", NULL
};

static const char * const controllers[] = { "splc780d", "ks0066u", "st7066u", "ws0010", NULL };

/* Off and on by turns. A parameter with no value is on. */
static const char * const switches[] = {
	"off", "on", "0", "1", "false", "true", "no", "yes", NULL
};

static unsigned int parse_choice(const char *name, const char *value, const char * const *choice)
{
	struct string all = { };
	unsigned int i;

	for (i = 0; choice[i]; i++) {
		if (!strcmp(value, choice[i]))
			return i;
		all = format("%s%s%s", all.text, i ? ", " : "", choice[i]);
	}
	errx(EXIT_USAGE, "%s takes %s; not '%s'", name, all.text, value);
}

static void take_panel(struct lcdterm_geometry *geometry, const char *value)
{
	const struct lcdterm_panel *panel = lcdterm_panel_find(value);
	char *rows;

	if (panel && panel->geometry.cols) {
		*geometry = panel->geometry;
		return;
	}
	parse_choice("panel, besides names such as nhd-0420dz,", value, sizes);
	geometry->cols = strtoul(value, &rows, 10);
	geometry->rows = strtoul(rows + 1, NULL, 10);
	geometry->split = false;
}

static const struct lcdterm_model *parse_controller(const char *value)
{
	parse_choice("controller", value, controllers);
	return lcdterm_panel_find(value)->model;
}

static bool take_pin(struct wiring *wiring, const char *name, const char *value)
{
	int pin;

	for (pin = 0; pin < PINS; pin++) {
		if (strcmp(name, pin_names[pin]))
			continue;
		wiring->gpio[pin] = parse_number(name, value, 0, GPIO_MAX);
		wiring->eight_bit |= pin >= PIN_D0 && pin < PIN_D4;
		return true;
	}
	return false;
}

static void take(struct wiring *wiring, const char *parameter)
{
	struct lcdterm_geometry *geometry = &wiring->panel.geometry;
	size_t len = strcspn(parameter, "=");
	struct string key = format("%.*s", (int)len, parameter);
	const char *name = key.text, *value = parameter[len] ? parameter + len + 1 : "on";

	if (!strcmp(name, "panel"))
		take_panel(geometry, value);
	else if (!strcmp(name, "display_width"))
		geometry->cols = parse_number(name, value, 1, LCDTERM_DDRAM_SIZE);
	else if (!strcmp(name, "display_height"))
		geometry->rows = parse_number(name, value, 1, LCDTERM_MAX_ROWS);
	else if (!strcmp(name, "split_row"))
		geometry->split = parse_choice(name, value, switches) % 2;
	else if (!strcmp(name, "eight_bit"))
		wiring->eight_bit = parse_choice(name, value, switches) % 2;
	else if (!strcmp(name, "bl_active_low"))
		wiring->light_low = parse_choice(name, value, switches) % 2;
	else if (!strcmp(name, "rom"))
		wiring->rom = parse_choice(name, value, lcdterm_rom_names);
	else if (!strcmp(name, "oscillator_hz"))
		wiring->oscillator_hz = parse_number(name, value, LCDTERM_MIN_HZ, LCDTERM_MAX_HZ);
	else if (!strcmp(name, "controller"))
		wiring->panel.model = parse_controller(value);
	else if (!take_pin(wiring, name, value))
		errx(EXIT_USAGE, "try has no parameter '%s'; see lcdctl(1)", name);

	if (wiring->count == ARRAY_SIZE(wiring->parameter))
		errx(EXIT_USAGE, "too many parameters");
	wiring->parameter[wiring->count++] = parameter;
}

static void check(struct wiring *wiring)
{
	struct lcdterm_geometry *geometry = &wiring->panel.geometry;
	const char *flaw;
	int pin, other;

	for (pin = PIN_D0; pin < PIN_D4 && !wiring->eight_bit; pin++)
		wiring->gpio[pin] = UNWIRED;
	for (pin = 0; pin < PINS; pin++)
		for (other = 0; other < pin && wiring->gpio[pin] != UNWIRED; other++)
			if (wiring->gpio[pin] == wiring->gpio[other])
				errx(EXIT_USAGE, "%s and %s are both GPIO %d", pin_names[other],
				     pin_names[pin], wiring->gpio[pin]);

	geometry->chips = wiring->gpio[PIN_EN2] == UNWIRED ? 1 : 2;
	if (geometry->chips == 1 && geometry->cols * geometry->rows > LCDTERM_DDRAM_SIZE)
		errx(EXIT_USAGE, "a panel of more than 80 cells needs pin_en2");
	flaw = lcdterm_layout_init(&wiring->layout, geometry);
	if (flaw)
		errx(EXIT_USAGE, "there is no such panel: %s", flaw);
}

/* Blanks or commas part the parameters, so a line of config.txt can be pasted. */
void wiring_parse(struct wiring *wiring, char **word, unsigned int count)
{
	char *parameter;

	*wiring = (struct wiring) {
		.gpio = { 21, UNWIRED, UNWIRED, 20, UNWIRED, 22, 23, 24, 25, 6, 13, 19, 26 },
		.panel = { &lcdterm_hd44780, { 16, 2 } },
		.oscillator_hz = LCDTERM_DEFAULT_HZ,
	};
	for (; count--; word++)
		for (parameter = strtok(*word, ", "); parameter; parameter = strtok(NULL, ", "))
			if (strcmp(parameter, "lcdterm") && strcmp(parameter, "dtoverlay=lcdterm"))
				take(wiring, parameter);
	check(wiring);
}

void wiring_print_overlay(const struct wiring *wiring)
{
	unsigned int i, len = printf("dtoverlay=lcdterm");

	for (i = 0; i < wiring->count; i++) {
		if (len + 1 + strlen(wiring->parameter[i]) > CONFIG_LINE_MAX)
			len = printf("\ndtparam=%s", wiring->parameter[i]) - 1;
		else
			len += printf(",%s", wiring->parameter[i]);
	}
	putchar('\n');
}
