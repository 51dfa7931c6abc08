// SPDX-License-Identifier: GPL-2.0
/*
 * Works out which GPIO pins a line of config.txt takes for anything other than lcdterm. The line
 * may load a stock overlay, turn on one of the Pi's buses, or set pins up with gpio=.
 */

#include "common/common.h"
#include "firmware/board.h"
#include "firmware/values.h"
#include "overlay/lookup.h"
#include "pins/claims.h"

#define GPIOS	64

static const char * const usual_pins[HEADER_BUSES] = {
	[I2C_0] = "0-1", [I2C_1] = "2-3", [SPI_0] = "7-11", [UART] = "14-15",
};

u64 gpio_bit(long long gpio)
{
	return gpio >= 0 && gpio < GPIOS ? 1ULL << gpio : 0;
}

/* Returns the bits for a pin or a range, such as "4" or "18-21". */
static u64 range(const char *text)
{
	unsigned int first, last;
	int count = sscanf(text, "%u-%u", &first, &last);
	u64 pins = 0;

	if (count == 1)
		return gpio_bit(first);
	for (; count == 2 && first <= last && first < GPIOS; first++)
		pins |= gpio_bit(first);
	return pins;
}

/* Cut the condition off a word of a stock overlay's pins, and return whether it is met. */
static bool word_counts(char *word, const struct setting *setting)
{
	char *mark = strpbrk(word, "?!");
	bool wanted;

	if (!mark)
		return true;
	wanted = *mark == '?';
	*mark = '\0';
	return wanted == (overlay_number(setting, mark + 1) > 0);
}

/* Returns the pins that a row gives by number or by parameter, without those of shared buses. */
static u64 own_pins(const struct stock_overlay *row, const struct setting *setting)
{
	struct string words = format("%s", row->pins);
	char *word, *next = words.text;
	u64 pins = 0;

	while ((word = strsep(&next, " "))) {
		long long moved = -1;

		if (!word_counts(word, setting))
			continue;
		if (strchr(word, '='))
			moved = overlay_number(setting, strsep(&word, "="));
		pins |= moved < 0 ? range(word) : gpio_bit(moved);
	}
	return pins;
}

static const struct stock_overlay *stock_row(const struct setting *setting)
{
	if (strcmp(setting->key, "dtoverlay"))
		return NULL;
	return stock_overlay_find(name_of_overlay(setting->value).text);
}

/* The last overlay that moves a bus decides where it is. */
u64 bus_pins(const struct config *config, enum header_bus bus)
{
	u64 pins = range(usual_pins[bus]);
	const struct setting *setting;

	for (setting = config->first; setting; setting = setting->next) {
		const struct stock_overlay *row = stock_row(setting);

		if (setting->applies == APPLIES && row && row->moves == bus)
			pins = own_pins(row, setting);
	}
	return pins;
}

static bool row_has(const struct stock_overlay *row, const char *word)
{
	return strstr(format(" %s ", row->pins).text, format(" %s ", word).text);
}

static struct claim claim_of_overlay(const struct config *config, const struct setting *setting)
{
	const struct stock_overlay *row = stock_row(setting);
	struct claim claim = { };

	if (!row)
		return claim;
	if (row->moves == I2C_0 || row->moves == I2C_1)
		claim.i2c = own_pins(row, setting);
	else
		claim.taken = own_pins(row, setting);

	if (row_has(row, "i2c") && !overlay_gives(setting, "i2c@([02-9]|-path|-bus|_csi*)"))
		claim.i2c |= bus_pins(config, I2C_1);
	if (row_has(row, "spi") && !overlay_gives(setting, "spi[1-6]*"))
		claim.taken |= bus_pins(config, SPI_0);
	return claim;
}

static struct claim claim_of_parameters(const struct config *config, const struct overlay *overlay,
					const struct setting *setting)
{
	bool pi5 = board_is("pi5");
	struct claim claim = { };

	if (turned_on(config, overlay, "i2c_vc|i2c0") == setting)
		claim.i2c |= bus_pins(config, I2C_0);
	if (turned_on(config, overlay, "i2c|i2c_arm|i2c1") == setting)
		claim.i2c |= bus_pins(config, I2C_1);
	if (turned_on(config, overlay, "spi") == setting)
		claim.taken |= bus_pins(config, SPI_0);
	/* A Pi 5 has no parameter for I2S. On earlier models, UART 0 may belong to Bluetooth. */
	if (!pi5 && turned_on(config, overlay, "i2s") == setting)
		claim.taken |= range("18-21");
	if (pi5 && turned_on(config, overlay, "uart0|uart0_console") == setting)
		claim.taken |= bus_pins(config, UART);
	return claim;
}

static bool is_overruled(const struct setting *setting)
{
	const struct setting *later;

	for (later = setting->next; later; later = later->next)
		if (later->applies == APPLIES && !strcmp(later->key, setting->key))
			return true;
	return false;
}

/* This takes a line such as "gpio=5,17-19=op,dl". */
static struct claim claim_of_gpio(const struct setting *setting)
{
	struct string text = format("%s", setting->value);
	char *modes = text.text, *list = strsep(&modes, "="), *item;
	u64 pins = 0;

	if (!modes)
		return (struct claim) { };
	while ((item = strsep(&list, ",")))
		pins |= range(item);
	if (strstr(modes, "dl") || strstr(modes, "pd"))
		return (struct claim) { .set_low = pins };
	return (struct claim) { .set = pins, .inputs = matches("+(ip|pu|,| )", modes) ? pins : 0 };
}

/* Returns the pins that @setting takes, once @overlay is in config.txt. */
struct claim claim_of(const struct config *config, const struct overlay *overlay,
		      const struct setting *setting)
{
	if (!strcmp(setting->key, "dtparam"))
		return claim_of_parameters(config, overlay, setting);
	if (!strcmp(setting->key, "gpio"))
		return claim_of_gpio(setting);
	/* A Pi 5 has a connector of its own for that UART. */
	if (!strcmp(setting->key, "enable_uart") && firmware_number(setting->value) > 0 &&
	    !is_overruled(setting) && !board_is("pi5"))
		return (struct claim) { .taken = bus_pins(config, UART) };
	return claim_of_overlay(config, setting);
}
