// SPDX-License-Identifier: GPL-2.0
/* Puts the chips that the node names on an I2C bus. */

#include <linux/property.h>
#include <linux/string.h>

#include "board/board.h"

static const struct {
	const char *name;
	const struct sim_model *model;
} lights[] = {
	{ "pca9633", &sim_pca9633 },
	{ "sgm31323", &sim_sgm31323 },
	{ "sn3193", &sim_sn3193 },
	{ "dfrobot", &sim_dfrobot_light },
};

static const struct sim_model *main_model(const struct sim_panel *panel)
{
	if (panel->profile->serial)
		return panel->profile->readable ? &sim_readable_native : &sim_native;
	if (device_property_present(panel->dev, "mcp23017"))
		return &sim_mcp23017;
	return device_property_present(panel->dev, "mcp23008") ? &sim_mcp23008 : &sim_pcf8574;
}

static const struct sim_model *light_model(const struct sim_panel *panel)
{
	const char *name = "";
	unsigned int i;

	device_property_read_string(panel->dev, "light-chip", &name);
	for (i = 0; i < ARRAY_SIZE(lights); i++)
		if (!strcmp(name, lights[i].name))
			return lights[i].model;
	return NULL;
}

/* Without the property for its address, there is no such chip. */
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

	err = add(panel, SIM_MAIN, "i2c-address", main_model(panel)) ?:
	      add(panel, SIM_LIGHT, "light-address", light_model(panel)) ?:
	      add(panel, SIM_BYSTANDER, "bystander-address", &sim_bystander);
	if (err)
		return err;
	sim_board_reset(board, SIM_BYSTANDER, 0);
	return board->clock_hz && board->target[SIM_MAIN] ? 0 : -EINVAL;
}

/* Returns whether there is such a chip. */
bool sim_board_reset(struct sim_board *board, enum sim_role role, u64 now)
{
	struct sim_target *target = board->target[role];

	if (target)
		target->model->reset(target, now);
	return target;
}
