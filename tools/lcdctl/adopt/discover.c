// SPDX-License-Identifier: GPL-2.0
/*
 * Reads a display's wiring from its description in sysfs, which anybody may read. The driver has
 * accepted that description, so nothing is checked again.
 */

#include "adopt/discover.h"
#include "display/parent.h"

#define GPIO_CHIPS	"/sys/bus/gpio/devices/gpiochip*"
#define MAX_CELLS	32
/* In the flags of a GPIO line, and of a PWM. */
#define ACTIVE_LOW	BIT(0)
#define PORT_PINS	8
/* On the plate, R/W is B6. */
#define PLATE_RW	6

static bool has_property(const char *parent, const char *name)
{
	return exists(parent, format("of_node/%s", name).text);
}

/* The controller, and the glass if the name implies one. */
static struct lcdterm_panel named_panel(const char *parent)
{
	struct string client = read_text(parent, "name");
	struct string name = read_text(parent, "of_node/lcdterm,panel");
	const struct lcdterm_panel *known;

	known = *name.text ? lcdterm_panel_find(name.text) : panel_of(parent);
	if (!known && starts_with(client.text, "lcdterm-"))
		known = lcdterm_panel_find(strchr(client.text, '-') + 1);
	return known ? *known : (struct lcdterm_panel) { &lcdterm_hd44780 };
}

static struct pin line_of(const char *chip, unsigned int offset, bool inverted)
{
	return (struct pin) { true, inverted, atoi(basename(chip) + strlen("gpiochip")), offset };
}

/* Read up to @room lines into @pin. Returns how many there are. */
static unsigned int read_lines(const char *parent, const char *use, struct pin *pin,
			       unsigned int room)
{
	u32 cell[MAX_CELLS], cells;
	unsigned int at = 0, count = 0;
	unsigned int len = read_cells(parent, format("%s-gpios", use).text, cell, MAX_CELLS);
	struct string chip;

	for (; at < len && count < room; at += 1 + cells) {
		chip = find_provider(GPIO_CHIPS, cell[at]);
		if (!read_cells(chip.text, "#gpio-cells", &cells, 1) || at + cells >= len)
			break;
		pin[count++] = line_of(chip.text, cell[at + 1], cell[at + cells] & ACTIVE_LOW);
	}
	return count;
}

/* Find the pin of a PWM. The overlay gives each a node of its own, below the GPIO chip's. */
static void read_pwm_pin(const char *parent, const char *use, struct pin *pin, bool inverted)
{
	glob_t nodes = find_paths(format(GPIO_CHIPS "/of_node/lcdterm-%s*", use).text);
	u32 used[MAX_CELLS], phandle, offset;
	unsigned int i, j, count = read_cells(parent, "pinctrl-0", used, MAX_CELLS);
	char *chip, *node;

	for (i = 0; i < nodes.gl_pathc; i++) {
		chip = nodes.gl_pathv[i];
		node = basename(chip);
		*strstr(chip, "/of_node/") = '\0';
		if (!read_cells(chip, format("%s/phandle", node).text, &phandle, 1) ||
		    !read_cells(chip, format("%s/brcm,pins", node).text, &offset, 1))
			continue;
		for (j = 0; j < count; j++)
			if (used[j] == phandle)
				*pin = line_of(chip, offset, inverted);
	}
	globfree(&nodes);
}

/* If the lines are those of the kernel's driver for an expander, programs see an I2C board. */
static void look_behind_lines(struct schematic *schematic)
{
	int wire, chip = schematic->pin[WIRE_E].chip;
	struct string client = format("/sys/bus/gpio/devices/gpiochip%d/..", chip);
	struct string name = read_text(client.text, "name");

	/* A PCF8574A is the same chip at other addresses. */
	name.text[strcspn(name.text, "a")] = '\0';
	if (!is_on_i2c(client.text, &schematic->bus, &schematic->address))
		return;
	schematic->board = lcdterm_board_find(name.text);
	for (wire = 0; wire < WIRES && schematic->board; wire++)
		if (schematic->pin[wire].chip == chip)
			schematic->pin[wire].chip = ON_EXPANDER;
}

static void read_gpio_wiring(struct schematic *schematic, const char *parent)
{
	struct pin *pin = schematic->pin;
	u32 pwms[MAX_CELLS];
	unsigned int cells = read_cells(parent, "pwms", pwms, MAX_CELLS);

	if (read_lines(parent, "data", &pin[WIRE_DB0], WIRE_RS - WIRE_DB0) == WIRE_DB4) {
		memcpy(&pin[WIRE_DB4], pin, WIRE_DB4 * sizeof(*pin));
		memset(pin, 0, WIRE_DB4 * sizeof(*pin));
	}
	read_lines(parent, "rs", &pin[WIRE_RS], 1);
	read_lines(parent, "rw", &pin[WIRE_RW], 1);
	read_lines(parent, "enable", &pin[WIRE_E], LCDTERM_MAX_CHIPS);
	read_lines(parent, "backlight", &pin[WIRE_LIGHT], 1);
	read_lines(parent, "color", &pin[WIRE_RED], LCDTERM_PRIMARIES);
	/* The overlay lists the backlight's PWM last, so the last cell has its flags. */
	read_pwm_pin(parent, "backlight", &pin[WIRE_LIGHT], cells && pwms[cells - 1] & ACTIVE_LOW);
	read_pwm_pin(parent, "contrast", &pin[WIRE_CONTRAST], false);
	if (pin[WIRE_E].wired)
		look_behind_lines(schematic);
}

static struct pin expander_pin(unsigned int mask, bool inverted)
{
	return (struct pin) { mask, inverted, ON_EXPANDER, mask ? ffs(mask) - 1 : 0 };
}

/* Set @count pins to those of a property, or else to their @usual masks. */
static void read_port_pins(const char *parent, const char *name, struct pin *pin, const u8 *usual,
			   unsigned int count)
{
	u32 cell[MAX_CELLS];
	unsigned int i, given = read_cells(parent, format("lcdterm,%s", name).text, cell, count);

	for (i = 0; i < count; i++)
		pin[i] = expander_pin(i < given ? BIT(cell[i] % PORT_PINS) : usual[i], false);
}

static void read_expander_light(struct schematic *schematic, const char *parent)
{
	struct string name = read_text(parent, "of_node/lcdterm,light-model");
	const struct lcdterm_board *board = schematic->board;
	const struct lcdterm_light_model *model;
	struct pin *pin = schematic->pin;
	unsigned int i;

	model = *name.text ? lcdterm_light_find(board, name.text) : lcdterm_light_next(board, NULL);
	if (!model || (!*name.text && has_property(parent, "lcdterm,no-backlight")))
		return;

	if (!board->fixed_wiring) {
		read_port_pins(parent, "backlight-pin", &pin[WIRE_LIGHT],
			       &(u8) { model->pins.pin[0] }, 1);
		pin[WIRE_LIGHT].inverted = has_property(parent, "lcdterm,backlight-active-low");
		return;
	}
	for (i = 0; i < LCDTERM_PRIMARIES; i++)
		pin[model->has_color ? WIRE_RED + i : WIRE_LIGHT] =
			expander_pin(model->pins.pin[i], model->pins.active_low);
}

/* The driver need not be told where R/W is. A backpack for two controllers grounds it. */
static u8 usual_rw(const struct schematic *schematic)
{
	unsigned int offset;

	if (schematic->board->expander->has_registers)
		return schematic->board->fixed_wiring ? BIT(PLATE_RW) : 0;
	for (offset = 0; offset < PORT_PINS && !schematic->pin[WIRE_E2].wired; offset++)
		if (schematic_wire_at(schematic, ON_EXPANDER, offset) < 0)
			return BIT(offset);
	return 0;
}

static void read_expander_wiring(struct schematic *schematic, const char *parent)
{
	const struct lcdterm_port *usual = &schematic->board->expander->port;
	struct pin *pin = schematic->pin;

	read_port_pins(parent, "data-pins", &pin[WIRE_DB4], usual->data, ARRAY_SIZE(usual->data));
	read_port_pins(parent, "rs-pin", &pin[WIRE_RS], &usual->rs, 1);
	read_port_pins(parent, "enable-pins", &pin[WIRE_E], usual->enable, LCDTERM_MAX_CHIPS);
	read_expander_light(schematic, parent);
	read_port_pins(parent, "rw-pin", &pin[WIRE_RW], &(u8) { usual_rw(schematic) }, 1);
}

/* The driver claims the address of the light's chip with a dummy client. */
static const struct lcdterm_light_model *find_light_chip(const struct schematic *schematic,
							 const char *parent)
{
	const struct lcdterm_board *maker =
		lcdterm_board_find(read_text(parent, "of_node/lcdterm,light").text);
	struct string name = read_text(parent, "of_node/lcdterm,light-model"), client;
	const struct lcdterm_light_model *model = NULL;

	if (*name.text)
		return lcdterm_light_find(schematic->board, name.text);
	while (maker && (model = lcdterm_light_next(maker, model))) {
		client = format("%s/../%u-%04x", parent, schematic->bus, model->chip.address);
		if (!strcmp(read_text(client.text, "name").text, "dummy"))
			break;
	}
	return model;
}

/* Exits if the display has no description that can be read. */
struct schematic discover_schematic(const struct device *device)
{
	struct string parent = format("%s/device", device->sysfs.text);
	struct lcdterm_panel panel = named_panel(parent.text);
	struct schematic schematic = {
		.five_volts = has_property(parent.text, "lcdterm,supply-5v"),
		.board = board_of(parent.text),
	};

	device_need_attributes(device);
	if (!schematic.board)
		read_gpio_wiring(&schematic, parent.text);
	else if (schematic.board->expander)
		read_expander_wiring(&schematic, parent.text);
	is_on_i2c(parent.text, &schematic.bus, &schematic.address);
	if (schematic.board && schematic.board->model) {
		panel.model = schematic.board->model;
		schematic.light = find_light_chip(&schematic, parent.text);
	}
	schematic.model = panel.model;

	panel.geometry.cols = device->cols;
	panel.geometry.rows = device->rows;
	panel.geometry.chips = 1 + schematic.pin[WIRE_E2].wired;
	panel.geometry.split |= has_property(parent.text, "split-row");
	read_cells(parent.text, "internal-buffer-width", &panel.geometry.buffer_width, 1);
	if ((!schematic.board && !schematic.pin[WIRE_E].wired) ||
	    lcdterm_layout_init(&schematic.layout, &panel.geometry))
		errx(EXIT_FAILURE, "the wiring of %s is unknown, as no device tree describes it",
		     device->node.text);
	return schematic;
}
