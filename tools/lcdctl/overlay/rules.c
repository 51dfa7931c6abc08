// SPDX-License-Identifier: GPL-2.0
/*
 * Finds what would keep the driver from binding to a display: a value out of range, a pin that is
 * used twice, a size that no panel has, or two overlays that collide. The checks need all of an
 * overlay's parameters to have been applied.
 */

#include "common/common.h"
#include "overlay/rules.h"

#define FIRST_ADDRESS	0x03
#define LAST_ADDRESS	0x77
/* A Raspberry Pi pulls up the GPIOs from 0 to this when it lets go of them. */
#define LAST_PULLED_UP	8

static struct string pin_name(const struct overlay *overlay, int id)
{
	return format("%s%s", parameters[id].name, overlay->given[id] ? "" : " (by default)");
}

static bool is_bus_pin(const struct overlay *overlay, int gpio)
{
	return is_backpack(overlay) && overlay_header_bus(overlay) == gpio / 2;
}

static void check_pin(const struct overlay *overlay, int id)
{
	bool expander = is_on_expander(overlay, id), pwm = parameters[id].type == PWM;
	unsigned int last = expander ? overlay->last_pin : overlay->last_gpio;
	const char *name = parameters[id].name;
	int other, pin = overlay_pin(overlay, id);

	if (pin == UNSET)
		return;
	if (pwm && (pin == 18 || pin == 19))
		overlay_tell(overlay, FAULT, "%s takes 12 or 13; GPIO %d's PWM differs by model",
			     name, pin);
	else if (pwm && pin != 12 && pin != 13)
		overlay_tell(overlay, FAULT, "%s takes 12 or 13; GPIO %d has no PWM to use",
			     name, pin);
	else if (pin > last)
		overlay_tell(overlay, FAULT, "%s takes 0 to %u, %s; not %d", name, last,
			     expander ? "a pin of the expander" : "a GPIO number", pin);
	else if (!expander && is_bus_pin(overlay, pin))
		overlay_tell(overlay, FAULT, "%s is GPIO %d, which the I2C bus needs; %s", name,
			     pin, "keys are on the Pi's pins, not the expander's");

	for (other = 0; other < id; other++)
		if (is_on_expander(overlay, other) == expander &&
		    overlay_pin(overlay, other) == pin)
			overlay_tell(overlay, FAULT, "%s and %s are both %s%d",
				     pin_name(overlay, other).text, pin_name(overlay, id).text,
				     expander ? "P" : "GPIO ", pin);
}

/* As the pins let go, such an E line makes one more strobe, with whatever the other lines have. */
static void check_pull_up(const struct overlay *overlay, int id)
{
	int gpio = overlay_gpio(overlay, id);

	if (overlay->given[HALT_MESSAGE] && gpio != UNSET && gpio <= LAST_PULLED_UP)
		overlay_tell(overlay, DOUBT, "%s is GPIO %d, whose pull-up %s; use GPIO 9 or above",
			     parameters[id].name, gpio,
			     "strobes the panel at power-off and may spoil halt_message");
}

static bool check_range(const struct overlay *overlay, int id)
{
	const struct parameter *parameter = &parameters[id];
	long long value = overlay->value[id];

	if (parameter->type != NUMBER || (value >= parameter->least && value <= parameter->most))
		return true;
	overlay_tell(overlay, FAULT, "%s takes %u to %u; not %lld", parameter->name,
		     parameter->least, parameter->most, value);
	return false;
}

/*
 * The driver's own code decides whether the size is possible. Its messages name device-tree
 * properties, so the cause is worded again here in terms of the overlay's parameters.
 */
static void check_size(const struct overlay *overlay)
{
	struct lcdterm_geometry size = overlay_geometry(overlay);
	struct lcdterm_layout layout;
	const char *cause;

	if (!lcdterm_layout_init(&layout, &size))
		return;
	if (size.split && (size.rows > 1 || size.cols % 2))
		cause = "split_row is for one row of even width";
	else if (size.chips > 1 && size.rows <= 2)
		cause = "pin_en2 is for three or four rows";
	else if (size.rows <= 2 || size.cols > LCDTERM_LINE_SIZE)
		cause = "with several rows, the width is at most 40";
	else if (overlay->value[ADAFRUIT])
		cause = "it needs a second E, which Adafruit's backpack lacks";
	else if (!overlay_has_pins(overlay))
		cause = "it needs a second controller, which this board lacks";
	else
		cause = "it has two controllers, and so needs pin_en2";
	overlay_tell(overlay, FAULT, "there is no such panel as this %ux%u: %s", size.cols,
		     size.rows, cause);
}

static void doubt_unless(const struct overlay *overlay, int id, bool applies)
{
	if (overlay->given[id] && !applies)
		overlay_tell(overlay, DOUBT, "%s does not apply to board=%s", parameters[id].name,
			     overlay_board(overlay)->name);
}

static void check_light_name(const struct overlay *overlay, const struct lcdterm_board *board)
{
	const char *asked = parameter_word(&parameters[LIGHT], overlay->value[LIGHT]), *name;
	struct string fit = format(LCDTERM_NO_LIGHT);
	unsigned int i;

	if (!strcmp(asked, LCDTERM_NO_LIGHT) || lcdterm_light_find(board, asked))
		return;
	for (i = 0; (name = parameter_word(&parameters[LIGHT], i)); i++)
		if (lcdterm_light_find(board, name))
			fit = format("%s, %s", fit.text, name);
	overlay_tell(overlay, FAULT, "with board=%s, light takes %s; not %s", board->name, fit.text,
		     asked);
}

static void check_board(const struct overlay *overlay, const struct lcdterm_board *board)
{
	const bool *given = overlay->given;
	int data_pins = given[PIN_D4] + given[PIN_D4 + 1] + given[PIN_D4 + 2] + given[PIN_D4 + 3];
	int id;

	for (id = 0; id < PINS; id++)
		doubt_unless(overlay, id, overlay_has_pins(overlay) || overlay->value[ADAFRUIT]);
	doubt_unless(overlay, CONTROLLER, board->expander);
	doubt_unless(overlay, CONTRAST, board->model && board->model->set_contrast);
	doubt_unless(overlay, SUPPLY_5V, board->model && board->model->two_supplies);
	doubt_unless(overlay, SEQUENTIAL_SEGMENTS, board->model == &lcdterm_us2066);
	check_light_name(overlay, board);

	/* The overlay would give the remaining data pins the defaults of a PCF8574. */
	if (overlay_has_pins(overlay) && board->expander == &lcdterm_mcp23008 && data_pins % 4)
		overlay_tell(overlay, FAULT, "board=mcp23008 takes all four data pins, or none");
}

void check_overlay(const struct overlay *overlay)
{
	const long long *value = overlay->value;
	const bool *given = overlay->given;
	bool sized = true;
	int id;

	for (id = 0; id < WIRES; id++)
		check_pin(overlay, id);
	check_pull_up(overlay, PIN_EN);
	check_pull_up(overlay, PIN_EN2);
	for (; id < PARAMETERS; id++)
		if (!check_range(overlay, id) && (id == WIDTH || id == HEIGHT))
			sized = false;
	if (sized)
		check_size(overlay);

	if (is_backpack(overlay))
		check_board(overlay, overlay_board(overlay));
	if (overlay->given[ROM] && overlay_rom(overlay) != value[ROM])
		overlay_tell(overlay, DOUBT, "a WS0010 has rom=%s only on eight data lines; %s",
			     lcdterm_rom_names[value[ROM]], "it will use a00");
	if ((given[PIN_RED] + given[PIN_GREEN] + given[PIN_BLUE]) % LCDTERM_PRIMARIES)
		overlay_tell(overlay, FAULT, "an RGB light needs pin_red, pin_green and pin_blue");
	if (given[KNOB_A] != given[KNOB_B])
		overlay_tell(overlay, FAULT, "a knob needs both knob_a and knob_b");
	else if (given[KNOB_STEPS] && !given[KNOB_A])
		overlay_tell(overlay, DOUBT, "knob_steps does not apply without knob_a and knob_b");
	if (value[READ_BACK] && value[PIN_RW] == UNSET)
		overlay_tell(overlay, FAULT, "read_back needs R/W on a GPIO: give pin_rw");
	if (value[ADDR] < FIRST_ADDRESS || value[ADDR] > LAST_ADDRESS)
		overlay_tell(overlay, FAULT, "addr takes 0x03 to 0x77, such as 0x27; not 0x%02llx",
			     value[ADDR]);
}

/* Returns what an overlay uses a GPIO for, or "". */
static struct string use_of(const struct overlay *overlay, int gpio)
{
	int id;

	if (is_bus_pin(overlay, gpio))
		return format("the I2C bus");
	for (id = 0; id < WIRES; id++)
		if (overlay_gpio(overlay, id) == gpio)
			return pin_name(overlay, id);
	return (struct string) { };
}

/*
 * Returns the address in the name of the overlay's node. Both board and addr set it; the last wins.
 */
static long long unit_of(const struct overlay *overlay)
{
	return overlay->value[ADAFRUIT] ? overlay_address(overlay) : overlay->number;
}

static void check_shared_gpios(const struct overlay *earlier, const struct overlay *overlay)
{
	int gpio;

	for (gpio = 0; gpio <= overlay->last_gpio; gpio++)
		if (*use_of(earlier, gpio).text && *use_of(overlay, gpio).text &&
		    !(is_bus_pin(earlier, gpio) && is_bus_pin(overlay, gpio)))
			overlay_tell(overlay, FAULT,
				     "GPIO %d is %s of one display, and %s of another", gpio,
				     use_of(earlier, gpio).text, use_of(overlay, gpio).text);
}

void check_pair(const struct overlay *earlier, const struct overlay *overlay)
{
	bool backpacks = is_backpack(earlier) && is_backpack(overlay);
	bool same = are_one_display(earlier, overlay);

	/* Two overlays may write to the same device-tree node, if the second one is right. */
	if (same && backpacks)
		overlay_tell(overlay, DOUBT, "two overlays describe the backpack at 0x%02llx",
			     overlay_address(overlay));
	else if (same)
		overlay_tell(overlay, DOUBT, "two overlays describe one display; %s",
			     "a second display needs lcd1, lcd2 or lcd3");
	else if (backpacks && on_one_bus(earlier, overlay) && unit_of(earlier) == unit_of(overlay))
		overlay_tell(overlay, FAULT, "two overlays make one node; give addr after board");
	else
		check_shared_gpios(earlier, overlay);
}
