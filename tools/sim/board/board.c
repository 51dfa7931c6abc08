// SPDX-License-Identifier: GPL-2.0
/* Builds an I2C board, by putting on a bus the chips that the simulator's node names. */

#include <linux/property.h>
#include <linux/string.h>

#include "board/board.h"

struct named_model {
	const char *name;
	const struct sim_model *model;
};

static const struct named_model lights[] = {
	{ "pca9633", &sim_pca9633 },
	{ "sgm31323", &sim_sgm31323 },
	{ "sn3193", &sim_sn3193 },
	{ "dfrobot", &sim_dfrobot_light },
	{ }
};

static const struct named_model bystanders[] = {
	{ "pcf8574", &sim_relays },
	{ "mcp4725", &sim_mcp4725 },
	{ "si5351", &sim_si5351 },
	{ "pca9685", &sim_pca9685 },
	{ "tea5767", &sim_tea5767 },
	{ "scd40", &sim_scd40 },
	{ }
};

static const struct sim_model *main_model(const struct sim_panel *panel)
{
	if (panel->profile->serial)
		return panel->profile->readable ? &sim_readable_native : &sim_native;
	if (device_property_present(panel->dev, "mcp23017"))
		return &sim_mcp23017;
	return device_property_present(panel->dev, "mcp23008") ? &sim_mcp23008 : &sim_pcf8574;
}

/* The model that @property names, or without it the first of @list. NULL for an unknown name. */
static const struct sim_model *choose(const struct sim_panel *panel, const char *property,
				      const struct named_model *list)
{
	const char *name = list->name;

	device_property_read_string(panel->dev, property, &name);
	while (list->name && strcmp(name, list->name))
		list++;
	return list->model;
}

/* Add a chip at the address that @property gives. Without that property, nothing is added. */
static int add(struct sim_panel *panel, enum sim_role role, const char *property,
	       const struct sim_model *model)
{
	struct sim_target *target;
	u32 address;

	if (device_property_read_u32(panel->dev, property, &address))
		return 0;
	if (!model || address > 0x7f)
		return -EINVAL;
	target = devm_kzalloc(panel->dev, model->size, GFP_KERNEL);
	if (!target)
		return -ENOMEM;
	target->model = model;
	target->panel = panel;
	target->address = address;
	panel->board->target[role] = target;
	return model->init ? model->init(target) : 0;
}

/* Returns 0 or an error. A panel on GPIO lines is left without a board. */
int sim_board_build(struct sim_panel *panel)
{
	struct device *dev = panel->dev;
	struct sim_board *board;
	int err;

	if (!device_property_present(dev, "i2c-address"))
		return panel->profile->serial ? -EINVAL : 0;
	board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;
	panel->board = board;
	board->reads_ff = device_property_present(dev, "reads-ff");
	device_property_read_u32(dev, "i2c-hz", &board->clock_hz);

	err = add(panel, SIM_MAIN, "i2c-address", main_model(panel));
	if (err)
		return err;
	err = add(panel, SIM_LIGHT, "light-address", choose(panel, "light-chip", lights));
	if (err)
		return err;
	err = add(panel, SIM_BYSTANDER, "bystander-address",
		  choose(panel, "bystander-chip", bystanders));
	if (err)
		return err;
	sim_board_reset(board, SIM_BYSTANDER, 0);
	return board->clock_hz && board->target[SIM_MAIN] ? 0 : -EINVAL;
}

/* Reset the chip that has this role. Returns false if the board has none. */
bool sim_board_reset(struct sim_board *board, enum sim_role role, u64 now)
{
	struct sim_target *target = board->target[role];

	if (target)
		target->model->reset(target, now);
	return target;
}
