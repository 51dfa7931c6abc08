// SPDX-License-Identifier: GPL-2.0
/*
 * Turns the parameters into the display's device, with the properties that its overlay would give
 * it. The driver reads those, and lcdctl adopt reads the wiring from them, both as on a Pi.
 */

#include <endian.h>
#include <errno.h>
#include <sys/sysmacros.h>

#include "overlay/meaning.h"
#include "simulate/describe.h"
#include "standin/tree.h"

#define CPUINFO		"/proc/cpuinfo"
#define PLATFORM	"/sys/devices/platform/lcdterm"
#define GPIO_CHIP	PLATFORM "-gpio/gpiochip0"
#define GPIO_PHANDLE	1
/* preload/tree/paths.c has the number GPIO_MAJOR in a path. */
#define GPIO_MAJOR	511
#define I2C_MAJOR	89

#define MAX_CELLS	24

static void add_cells(const char *device, const char *name, const u32 *cell, unsigned int count)
{
	u32 stored[MAX_CELLS];
	unsigned int i;

	for (i = 0; i < count; i++)
		stored[i] = htobe32(cell[i]);
	tree_add_bytes(device, format("of_node/%s", name).text, stored, count * sizeof(*stored));
}

static void add_number(const char *device, const char *name, u32 number)
{
	add_cells(device, name, &number, 1);
}

static void add_flag(const char *device, const char *name, bool present)
{
	if (present)
		add_cells(device, name, NULL, 0);
}

static void add_string(const char *device, const char *name, const char *text)
{
	tree_add_bytes(device, format("of_node/%s", name).text, text, strlen(text) + 1);
}

static const char *word_of(const struct overlay *overlay, int id)
{
	return parameter_word(&parameters[id], overlay->value[id]);
}

static void add_settings(const char *device, const struct overlay *overlay)
{
	static const char * const numbers[PARAMETERS] = {
		[BACKLIGHT] = "default-backlight", [CONTRAST] = "default-contrast",
		[OSCILLATOR_HZ] = "oscillator-hz", [HEAL_INTERVAL_MS] = "heal-interval-ms",
		[BUS_PERCENT] = "bus-percent", [IDLE_TIMEOUT_MS] = "idle-timeout-ms",
	};
	struct string list = overlay->clean;
	const char *word, *message = NULL;
	int id;

	add_number(device, "display-width-chars", overlay->value[WIDTH]);
	add_number(device, "display-height-chars", overlay->value[HEIGHT]);
	add_flag(device, "split-row", overlay->value[SPLIT_ROW]);
	add_flag(device, "lcdterm,supply-5v", overlay->value[SUPPLY_5V]);
	add_flag(device, "lcdterm,sequential-segments", overlay->value[SEQUENTIAL_SEGMENTS]);
	for (id = 0; id < PARAMETERS; id++)
		if (numbers[id] && overlay->given[id])
			add_number(device, numbers[id], overlay->value[id]);
	if (overlay->given[ROM])
		add_string(device, "character-rom", word_of(overlay, ROM));
	if (overlay->given[CONTROLLER])
		add_string(device, "lcdterm,panel", word_of(overlay, CONTROLLER));

	for (word = strtok(list.text, ","); word; word = strtok(NULL, ","))
		if (overlay_find(overlay, word) == BOOT_MESSAGE)
			message = strchr(word, '=') ? strchr(word, '=') + 1 : "";
	if (message)
		add_string(device, "boot-message", message);
}

/* Add a property for those of @count pins from @first that are wired, if any is. */
static void add_pins(const char *device, const char *name, const struct wiring *wiring, int first,
		     int count, bool active_low)
{
	u32 cell[MAX_CELLS], *end = cell;
	int pin;

	for (pin = first; pin < first + count; pin++) {
		if (wiring->pin[pin] == UNSET)
			continue;
		if (!wiring->board)
			*end++ = GPIO_PHANDLE;
		*end++ = wiring->pin[pin];
		if (!wiring->board)
			*end++ = active_low;
	}
	if (end > cell)
		add_cells(device, name, cell, end - cell);
}

/* Put a device on a bus, and bind it. */
static void add_to_bus(const char *device, const char *bus)
{
	struct string driver = format("%s/drivers/lcdterm", bus);

	tree_add_link(format("%s/devices", bus).text, basename(device), device);
	tree_add_link(device, "subsystem", bus);
	tree_add_link(device, "driver", driver.text);
	tree_add_link(driver.text, basename(device), device);
}

static void describe_lines(struct hardware *hardware, const struct wiring *wiring)
{
	const char *device = hardware->device.text;

	hardware->device = format(PLATFORM);
	hardware->on_lines = true;
	hardware->has_color = wiring->pin[PIN_RED] != UNSET;
	hardware->has_light = wiring->pin[PIN_BL] != UNSET || hardware->has_color;

	add_to_bus(device, "/sys/bus/platform");
	add_pins(device, "data-gpios", wiring, PIN_D0, PINS - PIN_D0, false);
	add_pins(device, "enable-gpios", wiring, PIN_EN, LCDTERM_MAX_CHIPS, false);
	add_pins(device, "rs-gpios", wiring, PIN_RS, 1, false);
	add_pins(device, "rw-gpios", wiring, PIN_RW, 1, false);
	add_pins(device, "backlight-gpios", wiring, PIN_BL, 1, wiring->light_low);
	add_pins(device, "color-gpios", wiring, PIN_RED, LCDTERM_PRIMARIES,
		 wiring->overlay.value[COLOR_ACTIVE_LOW]);
}

/* Where the driver would search for a maker's light, it finds the one that most programs expect. */
static const struct lcdterm_light_model *fitted_light(const struct wiring *wiring)
{
	const struct lcdterm_light_model *light = NULL;

	if (wiring->board->expander || wiring->overlay.given[LIGHT])
		return overlay_light(&wiring->overlay);
	while ((light = lcdterm_light_next(wiring->board, light)))
		if (starts_with(light->name, "pca9633"))
			break;
	return light;
}

static void describe_board(struct hardware *hardware, const struct wiring *wiring, unsigned int bus)
{
	const struct lcdterm_light_model *light = fitted_light(wiring);
	const char *device = hardware->device.text;

	hardware->device = format(PLATFORM "-i2c/i2c-%u/%u-%04llx", bus, bus,
				  overlay_address(&wiring->overlay));
	hardware->has_light = light;
	hardware->has_color = light && light->has_color;
	hardware->can_dim = !wiring->board->expander;

	add_to_bus(device, "/sys/bus/i2c");
	tree_add_text(device, "name", strchr(wiring->board->compatible, ',') + 1);
	tree_add_device(format("/dev/i2c-%u", bus).text, makedev(I2C_MAJOR, bus % 256), NULL, NULL);
	add_string(device, "lcdterm,light-model", light ? light->name : LCDTERM_NO_LIGHT);
	add_flag(device, "lcdterm,backlight-active-low", wiring->light_low);
	add_pins(device, "lcdterm,data-pins", wiring, PIN_D4, PINS - PIN_D4, false);
	add_pins(device, "lcdterm,enable-pins", wiring, PIN_EN, LCDTERM_MAX_CHIPS, false);
	add_pins(device, "lcdterm,rs-pin", wiring, PIN_RS, 1, false);
	add_pins(device, "lcdterm,rw-pin", wiring, PIN_RW, 1, false);
	add_pins(device, "lcdterm,backlight-pin", wiring, PIN_BL, 1, false);
}

/* libgpiod looks a chip up in sysfs before it uses the node. */
static void describe_header(void)
{
	struct string number = format("%d:0", GPIO_MAJOR);

	tree_add_device("/dev/gpiochip0", makedev(GPIO_MAJOR, 0), NULL, NULL);
	tree_add_text(GPIO_CHIP, "dev", number.text);
	tree_add_link(GPIO_CHIP, "subsystem", "/sys/bus/gpio");
	tree_add_link("/sys/bus/gpio/devices", "gpiochip0", GPIO_CHIP);
	tree_add_link("/sys/dev/char", number.text, GPIO_CHIP);
	add_number(GPIO_CHIP, "phandle", GPIO_PHANDLE);
	add_number(GPIO_CHIP, "#gpio-cells", 2);
}

/* Blinka, Adafruit_GPIO and wiringPi refuse a computer without these lines, which are a Pi 3's. */
static void describe_computer(void)
{
	struct string path = tree_path(CPUINFO);
	FILE *real = fopen(CPUINFO, "re"), *copy = fopen(path.text, "we");
	int byte;

	if (!real || !copy)
		err(EXIT_FAILURE, "%s", real ? path.text : CPUINFO);
	while ((byte = getc(real)) != EOF)
		putc(byte, copy);
	fputs("Hardware\t: BCM2835\nRevision\t: a02082\n", copy);
	fclose(real);
	fclose(copy);
}

static void refuse(void *unused, struct standin_file *file)
{
	file->error = -EOPNOTSUPP;
}

/* @bus is the number of a board's I2C bus. */
struct hardware describe_display(const struct wiring *wiring, unsigned int bus)
{
	struct hardware hardware = { .controller = wiring->ctl };

	describe_computer();
	describe_header();
	if (wiring->board)
		describe_board(&hardware, wiring, bus);
	else
		describe_lines(&hardware, wiring);
	add_settings(hardware.device.text, &wiring->overlay);
	tree_add_folder("/sys/module/lcdterm");
	tree_add_folder("/sys/class/leds");
	/* lcdctl release writes here, and so reports that unbinding is not supported. */
	tree_add_served(format("/sys/bus/%s/drivers/lcdterm/unbind",
			       wiring->board ? "i2c" : "platform").text, 0200, refuse, NULL);
	return hardware;
}
