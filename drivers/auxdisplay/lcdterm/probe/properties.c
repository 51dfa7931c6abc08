// SPDX-License-Identifier: GPL-2.0
/*
 * Reads and checks the properties that mean the same on every bus. One that is out of range stops
 * the probe, with a message that names it.
 */

#include <linux/device.h>
#include <linux/property.h>

#include "paint/schedule.h"
#include "probe/properties.h"

#define DEFAULT_CONTRAST	90
#define DEFAULT_SCROLL_STEP_MS	400

/* An absent property leaves @value as it is. */
static int read_number(struct device *dev, const char *name, u32 *value, u32 min, u32 max)
{
	if (!device_property_present(dev, name))
		return 0;
	if (device_property_read_u32(dev, name, value) || *value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s must be %u to %u\n", name, min, max);
	return 0;
}

/* If the compatible string implies a size, the property may repeat it but not contradict it. */
static int read_size(struct device *dev, const char *name, u32 *value, u32 max)
{
	u32 implied = *value;

	if (!implied && !device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s is required\n", name);
	if (implied)
		return read_number(dev, name, value, implied, implied);
	return read_number(dev, name, value, 1, max);
}

static int read_layout(struct lcdterm_display *display, struct lcdterm_geometry *geometry)
{
	struct device *dev = display->dev;
	const char *flaw;
	int err;

	err = read_size(dev, "display-width-chars", &geometry->cols, LCDTERM_DDRAM_SIZE);
	if (err)
		return err;
	err = read_size(dev, "display-height-chars", &geometry->rows, LCDTERM_MAX_ROWS);
	if (err)
		return err;
	err = read_number(dev, "internal-buffer-width", &geometry->buffer_width, 1,
			  LCDTERM_DDRAM_SIZE);
	if (err)
		return err;
	geometry->split |= device_property_present(dev, "split-row");

	flaw = lcdterm_layout_init(&display->layout, geometry);
	return flaw ? dev_err_probe(dev, -EINVAL, "%s\n", flaw) : 0;
}

static int read_rom(struct lcdterm_display *display)
{
	struct device *dev = display->dev;
	const char *name = display->controller->model->rom;
	int index;

	if (!name)
		name = lcdterm_rom_names[LCDTERM_A00];
	if (device_property_present(dev, "character-rom") &&
	    device_property_read_string(dev, "character-rom", &name))
		name = "";
	index = match_string(lcdterm_rom_names, -1, name);
	if (index < 0)
		return dev_err_probe(dev, -EINVAL, "character-rom must be %s\n",
				     "a00, a02, western, cyrillic, f05, st7032 or ascii");
	display->settings.rom = lcdterm_display_usable_rom(display, index);
	return 0;
}

/* Each PWM is looked up by its name, so one with another name would go unused in silence. */
static int check_pwm_names(struct device *dev)
{
	int known = (device_property_match_string(dev, "pwm-names", "contrast") >= 0) +
		    (device_property_match_string(dev, "pwm-names", "backlight") >= 0);

	if (device_property_present(dev, "pwms") &&
	    device_property_string_array_count(dev, "pwm-names") != known)
		return dev_err_probe(dev, -EINVAL, "pwm-names takes contrast and backlight\n");
	return 0;
}

#define SETTING(member)	offsetof(struct lcdterm_settings, member)

/* The properties that give a setting its first value. */
static const struct {
	const char *name;
	size_t member;
	u32 min, max;
} numbers[] = {
	{ "heal-interval-ms", SETTING(heal_interval_ms), 0, LCDTERM_MAX_HEAL_MS },
	{ "idle-timeout-ms", SETTING(idle_timeout_ms), 0, LCDTERM_MAX_IDLE_MS },
	{ "bus-percent", SETTING(bus_percent), 1, LCDTERM_WHOLE_BUS },
	{ "default-contrast", SETTING(contrast), 0, LCDTERM_LEVEL_MAX },
	{ "oscillator-hz", SETTING(oscillator_hz), LCDTERM_MIN_HZ, LCDTERM_MAX_HZ },
};

static int read_settings(struct lcdterm_display *display, const struct lcdterm_bus *bus)
{
	const struct lcdterm_model *model = display->controller->model;
	struct lcdterm_settings *settings = &display->settings;
	int i, err;

	*settings = (struct lcdterm_settings) {
		.scroll_step_ms = DEFAULT_SCROLL_STEP_MS,
		.oscillator_hz = LCDTERM_DEFAULT_HZ,
		.heal_interval_ms = LCDTERM_DEFAULT_HEAL_MS,
		.bus_percent = bus->direct ? LCDTERM_WHOLE_BUS : LCDTERM_DEFAULT_BUS_PERCENT,
		.contrast = model->set_contrast ? model->contrast : DEFAULT_CONTRAST,
		.color = LCDTERM_WHITE,
	};
	for (i = 0; i < ARRAY_SIZE(numbers); i++) {
		err = read_number(display->dev, numbers[i].name,
				  (void *)settings + numbers[i].member, numbers[i].min,
				  numbers[i].max);
		if (err)
			return err;
	}
	return read_rom(display);
}

/* Set up the layout, screen, settings and @ctl, starting from the implied @geometry. */
int lcdterm_read_properties(struct lcdterm_display *display, struct lcdterm_controller *ctl,
			    const struct lcdterm_bus *bus, struct lcdterm_geometry geometry)
{
	u32 backlight = LCDTERM_LEVEL_MAX;
	struct device *dev = display->dev;
	int err;

	err = read_layout(display, &geometry);
	if (err)
		return err;
	err = read_settings(display, bus);
	if (err)
		return err;
	err = read_number(dev, "default-backlight", &backlight, 0, LCDTERM_LEVEL_MAX);
	if (err)
		return err;
	err = check_pwm_names(dev);
	if (err)
		return err;

	lcdterm_controller_fit(ctl, &display->layout);
	ctl->five_volts = device_property_present(dev, "lcdterm,supply-5v");
	ctl->sequential_segments = device_property_present(dev, "lcdterm,sequential-segments");
	display->retain = device_property_present(dev, "retain-state-shutdown");
	lcdterm_screen_init(&display->screen, &display->layout);
	lcdterm_screen_set_backlight(&display->screen, backlight);
	return 0;
}
