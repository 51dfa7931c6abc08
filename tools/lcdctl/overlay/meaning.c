// SPDX-License-Identifier: GPL-2.0
/*
 * Works out the board, pins, size, controller and ROM that the driver will use for an overlay.
 * These functions give the final result only once all of the parameters have been applied.
 */

#include "chip/panels.h"
#include "common/common.h"
#include "firmware/buses.h"
#include "overlay/meaning.h"

/* Returns NULL for a panel on GPIO lines. */
const struct lcdterm_board *overlay_board(const struct overlay *overlay)
{
	if (!is_backpack(overlay))
		return NULL;
	if (overlay->value[ADAFRUIT])
		return &lcdterm_boards[LCDTERM_BOARD_MCP23008];
	return lcdterm_board_find(parameters[BOARD].words[overlay->value[BOARD]]);
}

long long overlay_address(const struct overlay *overlay)
{
	return is_backpack(overlay) && !overlay->given[ADDR] ? overlay_board(overlay)->address :
							       overlay->value[ADDR];
}

/*
 * Returns the bus that i2c-path names, as "i2cN", or NULL if i2c-path was not given. Exits if it is
 * the path of a bus that is not running.
 */
const char *overlay_bus(const struct overlay *overlay)
{
	static struct string name;
	int number;

	if (!overlay->given[I2C_PATH])
		return NULL;
	if (matches("i2c+([0-9])", overlay->bus.text))
		return overlay->bus.text;

	number = bus_number(overlay->bus.text);
	if (number < 0)
		errx(EXIT_FAILURE, "no I2C bus is running at %s; turn it on, or give --bus",
		     overlay->bus.text);
	name = format("i2c%d", number);
	return name.text;
}

/* Returns 0 for the header's bus on GPIO 0 and 1, 1 for that on GPIO 2 and 3, and otherwise -1. */
int overlay_header_bus(const struct overlay *overlay)
{
	const char *bus = overlay->bus.text;

	if (!*bus || !strcmp(bus, "i2c") || !strcmp(bus, "i2c1"))
		return 1;
	return strcmp(bus, "i2c0") ? -1 : 0;
}

/* Both overlays must be for I2C. */
bool on_one_bus(const struct overlay *one, const struct overlay *other)
{
	int bus = overlay_header_bus(one);

	return bus < 0 ? !strcmp(one->bus.text, other->bus.text) : bus == overlay_header_bus(other);
}

/* Whether two overlays describe the same display, so that they may name the same pins. */
bool are_one_display(const struct overlay *one, const struct overlay *other)
{
	if (one->taker != other->taker)
		return false;
	if (is_backpack(one))
		return on_one_bus(one, other) && overlay_address(one) == overlay_address(other);
	return one->number == other->number;
}

/* Whether the pin_ parameters have any effect. Some boards have fixed wiring, or no pins. */
bool overlay_has_pins(const struct overlay *overlay)
{
	const struct lcdterm_board *board = overlay_board(overlay);

	return !board || (!overlay->value[ADAFRUIT] && board->expander && !board->fixed_wiring);
}

/*
 * Returns the light that an I2C board is known to have. That is NULL if it has none, if the driver
 * will search for its chip, or if light= names one that the board cannot have.
 */
const struct lcdterm_light_model *overlay_light(const struct overlay *overlay)
{
	const struct lcdterm_board *board = overlay_board(overlay);
	const long long *value = overlay->value;

	if (overlay->given[LIGHT])
		return lcdterm_light_find(board, parameter_word(&parameters[LIGHT], value[LIGHT]));
	if (!board->expander || (value[NO_BACKLIGHT] && overlay_has_pins(overlay)))
		return NULL;
	return lcdterm_light_next(board, NULL);
}

/* Returns the GPIO or expander pin of a parameter below WIRES, or UNSET if it is not in use. */
int overlay_pin(const struct overlay *overlay, int id)
{
	const long long *value = overlay->value;

	if ((id < PINS && !overlay_has_pins(overlay)) ||
	    (id == PIN_BL && is_backpack(overlay) && !overlay_light(overlay)) ||
	    (id >= PIN_D0 && id < PIN_D4 && !value[EIGHT_BIT]))
		return UNSET;
	return min(value[id], INT_MAX);
}

/* The same, but a pin of the expander is UNSET too. */
int overlay_gpio(const struct overlay *overlay, int id)
{
	return is_on_expander(overlay, id) ? UNSET : overlay_pin(overlay, id);
}

struct lcdterm_geometry overlay_geometry(const struct overlay *overlay)
{
	return (struct lcdterm_geometry) {
		.cols = overlay->value[WIDTH],
		.rows = overlay->value[HEIGHT],
		.chips = overlay_pin(overlay, PIN_EN2) == UNSET ? 1 : 2,
		.split = overlay->value[SPLIT_ROW],
	};
}

/* The caller still has to set the controller's clock, and fit it to the layout. */
struct lcdterm_controller overlay_controller(const struct overlay *overlay)
{
	const struct lcdterm_board *board = overlay_board(overlay);
	const long long *value = overlay->value;
	const char *name = parameters[CONTROLLER].words[value[CONTROLLER]];
	const struct lcdterm_model *own = board ? board->model : NULL;

	return (struct lcdterm_controller) {
		.model = own ?: lcdterm_panel_find(name)->model,
		.chips = overlay_geometry(overlay).chips,
		.eight_bit = own || value[EIGHT_BIT],
		.contrast = overlay->given[CONTRAST] || !own ? value[CONTRAST] : own->contrast,
		.five_volts = value[SUPPLY_5V],
		.sequential_segments = value[SEQUENTIAL_SEGMENTS],
	};
}

/* Returns the ROM that the driver will use, which may differ from the one that was asked for. */
enum lcdterm_rom overlay_rom(const struct overlay *overlay)
{
	struct lcdterm_controller ctl = overlay_controller(overlay);
	enum lcdterm_rom rom = overlay->value[ROM];

	if (!overlay->given[ROM] && ctl.model->rom)
		while (strcmp(lcdterm_rom_names[rom], ctl.model->rom))
			rom++;
	return lcdterm_rom_in_effect(rom, &ctl);
}
