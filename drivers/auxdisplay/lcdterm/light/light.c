// SPDX-License-Identifier: GPL-2.0
/*
 * Sets all the lights of a display, whatever their kind.
 *
 * A light that fails never stops the text. Its failure is logged once, and it is set up and set
 * again at each change and each heal until it works. Only the display's worker sets the lights,
 * so there is no lock here.
 */

#include <linux/device.h>

#include "light/light.h"

static lcdterm_light_probe_t * const probes[] = { LCDTERM_LIGHT_PROBES };

void lcdterm_lights_init(struct lcdterm_lights *lights, struct device *dev)
{
	lights->dev = dev;
	INIT_LIST_HEAD(&lights->list);
}

/* Add the lights that a display can have on any bus. An error is logged. */
int devm_lcdterm_lights_probe(struct lcdterm_lights *lights)
{
	int i, err;

	for (i = 0; i < ARRAY_SIZE(probes); i++) {
		err = probes[i](lights);
		if (err)
			return err;
	}
	return 0;
}

/* @light must last for as long as the display's worker runs. */
void lcdterm_lights_add(struct lcdterm_lights *lights, struct lcdterm_light *light)
{
	list_add_tail(&light->node, &lights->list);
	lights->has_color |= light->has_color;
}

static int set_one(struct lcdterm_light *light, const struct lcdterm_light_state *state,
		   bool set_up)
{
	const struct lcdterm_light_state white = { state->level, LCDTERM_WHITE };
	int err;

	if (set_up && light->ops->set_up) {
		err = light->ops->set_up(light);
		if (err)
			return err;
	}
	return light->ops->set(light, light->has_color ? state : &white);
}

static void set_all(struct lcdterm_lights *lights, const struct lcdterm_light_state *state,
		    bool set_up)
{
	struct lcdterm_light *light;
	int err;

	list_for_each_entry(light, &lights->list, node) {
		err = set_one(light, state, set_up || light->failing);
		if (err && !light->failing)
			dev_warn_ratelimited(lights->dev, "%s fails (%pe); the text goes on\n",
					     light->name, ERR_PTR(err));
		light->failing = err;
	}
}

/* Show a new state. May sleep. */
void lcdterm_lights_set(struct lcdterm_lights *lights, const struct lcdterm_light_state *state)
{
	set_all(lights, state, false);
}

/* Show a state on lights that may have lost power, or have never been set. May sleep. */
void lcdterm_lights_restore(struct lcdterm_lights *lights, const struct lcdterm_light_state *state)
{
	set_all(lights, state, true);
}
