// SPDX-License-Identifier: GPL-2.0
/*
 * Models the unidentified light chip on V2.0 of DFRobot's RGB module. Registers 1 to 3 hold red,
 * green and blue, and cannot be read. A write to another register, or of more than one register
 * in a message, is counted as undefined.
 */

#include <linux/string.h>

#include "i2c/target.h"
#include "panel/light.h"

struct light {
	struct sim_target target;
	u8 rgb[3], pointer;
};

#define to_light(t) container_of(t, struct light, target)

static void light_reset(struct sim_target *target, u64 now)
{
	struct light *light = to_light(target);

	target->selected = false;
	memset(light->rgb, 0, sizeof(light->rgb));
	sim_light_drive(target->panel, 0, 0, 0);
}

static bool light_write(struct sim_target *target, u8 byte, u64 now)
{
	struct light *light = to_light(target);

	if (!target->index) {
		light->pointer = byte;
	} else if (target->index > 1 || light->pointer < 1 || light->pointer > 3) {
		target->panel->count.undefined++;
	} else {
		light->rgb[light->pointer - 1] = byte;
		sim_light_drive(target->panel, light->rgb[0], light->rgb[1], light->rgb[2]);
	}
	return true;
}

const struct sim_model sim_dfrobot_light = {
	.size = sizeof(struct light),
	.reset = light_reset,
	.write = light_write,
};
