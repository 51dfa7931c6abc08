// SPDX-License-Identifier: GPL-2.0
/*
 * Reads a parameter's value as the Raspberry Pi's firmware does. If the firmware would ignore or
 * misread the value, but its meaning is clear, as with "GPIO17" or "20*4", this works out how it
 * should have been written.
 */

#include <ctype.h>

#include "common/common.h"
#include "firmware/values.h"

/* Read a number in C's notation, or a word such as "on". Returns -1 if the firmware would not. */
long long firmware_number(const char *text)
{
	static const char * const off_on[] = {
		"n", "y", "no", "yes", "off", "on", "false", "true"
	};
	unsigned long long number;
	unsigned int i;
	char *end;

	for (i = 0; i < ARRAY_SIZE(off_on); i++)
		if (!strcmp(text, off_on[i]))
			return i % 2;
	number = strtoull(text, &end, 0);
	return *end || number > U32_MAX ? -1 : (long long)number;
}

static struct string lower_case(const char *text)
{
	struct string lower = trim(text);
	char *at;

	for (at = lower.text; *at; at++)
		*at = tolower(*at);
	return lower;
}

/* Returns the number in @text, which may have @lead before it and @tail after it, or else -1. */
static long long digits(const char *text, const char *lead, int base, const char *tail)
{
	unsigned long long number;
	char *end;

	text += starts_with(text, lead) ? strlen(lead) : 0;
	number = strtoull(text, &end, base);
	if (!isxdigit(*text) || end == text || number > U32_MAX || (*end && strcmp(end, tail)))
		return -1;
	return number;
}

static struct value read_number(const struct parameter *parameter, const char *typed)
{
	struct value value = { format("%s", typed), firmware_number(typed) };
	const char *text = value.text.text;

	if (value.number >= 0)
		return value;
	value.text = lower_case(typed);
	value.number = firmware_number(text);
	if (value.number >= 0 || parameter->type == SWITCH)
		return value;

	if (parameter->type == NUMBER)
		value.number = digits(text, "", 10, parameter->percent ? "%" : "");
	else if (parameter->type == CONTACT)
		value.number = digits(text, "gpio", 10, "");
	else
		value.number = digits(text, *text == 'p' ? "p" : "gpio", 10, "");
	value.text = format("%lld", value.number);
	return value;
}

/* Whether a PCF8574, a PCF8574A or an MCP23008 can have this address. */
static bool is_usual_address(long long address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

/*
 * i2cdetect prints hex without "0x", so users type 27 for 0x27. A decimal number that is itself a
 * backpack's address, such as 39, stays decimal, because the firmware reads it so and it works.
 */
static struct value read_address(const char *typed)
{
	struct value value = { format("%s", typed), firmware_number(typed) };
	long long hex = digits(lower_case(typed).text, "x", 16, "h");

	if (value.number < 0 || (!is_usual_address(value.number) && is_usual_address(hex)))
		return (struct value) { format("0x%02llx", hex), hex };
	return value;
}

/* Returns a size in the form "20x4", from "20*4", "20×4", "20 x 4" or "2004". */
static struct string size_of(const char *text)
{
	unsigned int cols, rows;
	int end = 0;

	if ((sscanf(text, "%2u%*[ x*×]%1u%n", &cols, &rows, &end) == 2 ||
	     sscanf(text, "%2u0%1u%n", &cols, &rows, &end) == 2) && !text[end])
		return format("%ux%u", cols, rows);
	return format("%s", text);
}

static struct value read_word(const struct parameter *parameter, const char *typed)
{
	struct string word = lower_case(typed);
	const char *choice;
	unsigned int i;

	if (parameter == &parameters[PANEL])
		word = size_of(word.text);
	/* The driver treats the overlay's default controller as it does an original HD44780. */
	if (parameter == &parameters[CONTROLLER] && starts_with(word.text, "hd44780"))
		word = format("splc780d");

	for (i = 0; (choice = parameter_word(parameter, i)); i++)
		if (names_match(word.text, choice))
			return (struct value) { format("%s", choice), i };
	return (struct value) { word, -1 };
}

/* The firmware wants an alias such as i2c0, where Linux says i2c-0. */
static struct value read_bus(const char *typed)
{
	struct string lower = lower_case(typed);
	const char *name = lower.text + (starts_with(lower.text, "/dev/") ? strlen("/dev/") : 0);
	long long number = digits(name, starts_with(name, "i2c-") ? "i2c-" : "i2c", 10, "");

	if (number >= 0)
		return (struct value) { format("i2c%lld", number) };
	return (struct value) { trim(typed), *name ? 0 : -1 };
}

struct value value_read(const struct parameter *parameter, const char *typed)
{
	struct value value;

	switch (parameter->type) {
	case WORD:
		return read_word(parameter, typed);
	case ADDRESS:
		return read_address(typed);
	case BUS:
		return read_bus(typed);
	case TEXT:
		return (struct value) { format("%s", typed), 1 };
	case PWM:
		/* The overlay looks the pin up as a string, so it must be in plain decimal. */
		value = read_number(parameter, typed);
		value.text = format("%lld", value.number);
		return value;
	default:
		return read_number(parameter, typed);
	}
}
