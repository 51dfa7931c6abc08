// SPDX-License-Identifier: GPL-2.0
/*
 * Searches for a backlight chip by the same table and rules as the driver, so both find the same
 * one. The search sets no register. It sends a register's number only if the caller allows writes,
 * and without that it can tell a backlight from another chip less well.
 */

#include <unistd.h>

#include "i2c/light.h"

static bool has_signature(const struct adapter *adapter, const struct lcdterm_light_chip *chip)
{
	const struct lcdterm_registers *signature = &chip->signature;
	int i;

	for (i = 0; i < signature->count; i++)
		if (adapter_get(adapter, chip->address, signature->entry[i].reg) !=
		    signature->entry[i].value)
			return false;
	return true;
}

static bool is_there(const struct adapter *adapter, const struct lcdterm_light_chip *chip,
		     bool may_write)
{
	u8 sample[LCDTERM_LIGHT_SAMPLE];
	int i;

	if (!chip->readable || !adapter->can_stream)
		return !adapter_probe(adapter, chip->address, chip->level[0], may_write) &&
		       (!may_write || has_signature(adapter, chip));

	/* The first read only brings the chip's register pointer into its cycle. */
	for (i = 0; i < 2; i++)
		if (adapter_stream(adapter, chip->address, sample, sizeof(sample)))
			return false;
	return chip->may_be(sample) && (!may_write || has_signature(adapter, chip));
}

/* Returns the light that this revision of @board has, or NULL. @board must have no expander. */
const struct lcdterm_light_model *light_search(const struct adapter *adapter,
					       const struct lcdterm_board *board, bool may_write)
{
	const struct lcdterm_light_model *model = NULL;

	while ((model = lcdterm_light_next(board, model)))
		if (is_there(adapter, &model->chip, may_write))
			break;
	return model;
}

/* Returns 0, or minus an errno. */
int light_show(const struct adapter *adapter, const struct lcdterm_light_chip *chip,
	       const struct lcdterm_light_state *state)
{
	struct lcdterm_registers levels = lcdterm_light_writes(chip, state);
	int error = adapter_set_all(adapter, chip->address, &chip->set_up);

	if (error)
		return error;
	usleep(chip->wake_us);
	return adapter_set_all(adapter, chip->address, &levels);
}
