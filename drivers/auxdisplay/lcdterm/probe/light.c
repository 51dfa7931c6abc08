// SPDX-License-Identifier: GPL-2.0
/*
 * Reads and checks the properties that say which light an I2C board has. lcdterm,light-model
 * names the light itself, and overrules all else. Without it, a board with an expander has its
 * usual light, and any other has one of the lights of the maker that lcdterm,light names.
 */

#include <linux/device.h>
#include <linux/property.h>

#include "probe/light.h"

static int choose_model(struct device *dev, const struct lcdterm_board *board, const char *name,
			struct lcdterm_light_choice *choice)
{
	if (!strcmp(name, LCDTERM_NO_LIGHT))
		return 0;
	choice->how = LCDTERM_LIGHT_KNOWN;
	choice->model = lcdterm_light_find(board, name);
	if (!choice->model)
		return dev_err_probe(dev, -EINVAL, "lcdterm,light-model: this board has no %s\n",
				     name);
	return 0;
}

static int choose_maker(struct device *dev, const char *name, struct lcdterm_light_choice *choice)
{
	const struct lcdterm_board *maker = lcdterm_board_find(name);

	if (!strcmp(name, LCDTERM_NO_LIGHT))
		return 0;
	if (!maker || maker->expander || !lcdterm_light_next(maker, NULL))
		return dev_err_probe(dev, -EINVAL, "lcdterm,light: %s is unknown\n", name);
	choice->how = LCDTERM_LIGHT_SEARCH;
	choice->maker = maker;
	return 0;
}

/* Returns 0, or an error whose cause has been logged. */
int lcdterm_read_light(struct device *dev, const struct lcdterm_board *board,
		       struct lcdterm_light_choice *choice)
{
	const char *name;

	*choice = (struct lcdterm_light_choice) { LCDTERM_LIGHT_ABSENT };
	if (!device_property_read_string(dev, "lcdterm,light-model", &name))
		return choose_model(dev, board, name, choice);

	if (!board->expander) {
		if (device_property_read_string(dev, "lcdterm,light", &name))
			return 0;
		return choose_maker(dev, name, choice);
	}

	if (board->fixed_wiring || !device_property_present(dev, "lcdterm,no-backlight")) {
		choice->how = LCDTERM_LIGHT_KNOWN;
		choice->model = lcdterm_light_next(board, NULL);
	}
	return 0;
}
