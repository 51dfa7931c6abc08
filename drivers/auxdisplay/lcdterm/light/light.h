/* SPDX-License-Identifier: GPL-2.0 */
/* The interface that every kind of backlight implements, and the list of a display's lights. */
#ifndef LCDTERM_LIGHT_H
#define LCDTERM_LIGHT_H

#include <linux/list.h>

#include "light/state.h"

struct device;
struct gpio_desc;
struct lcdterm_light;

/**
 * struct lcdterm_light_ops - how to drive one kind of light
 * @set_up: restore what the hardware forgets when it loses power; may be NULL. A @set always
 *	follows. It is called at every heal, so a light that is lit must not blink.
 * @set: show the state. For a light with no colours, the colour is always white.
 *
 * Both may sleep, and return 0 or an error. They are never called at the same time as each
 * other, or as an operation of the display's bus.
 */
struct lcdterm_light_ops {
	int (*set_up)(struct lcdterm_light *light);
	int (*set)(struct lcdterm_light *light, const struct lcdterm_light_state *state);
};

/**
 * struct lcdterm_light - one light, embedded in the state of its kind
 * @ops: its methods
 * @name: what the log calls it, such as "the backlight PWM"
 * @lines: the GPIO lines that switch it on, for a panic, in which @ops cannot be called
 * @nr_lines: how many; 0 for any other kind of light
 * @has_color: it has red, green and blue LEDs
 * @failing: the last call failed, and the log says so; private to light.c
 * @node: its place in &lcdterm_lights.list; private to light.c
 */
struct lcdterm_light {
	const struct lcdterm_light_ops *ops;
	const char *name;
	struct gpio_desc **lines;
	u8 nr_lines;
	bool has_color;
	bool failing;
	struct list_head node;
};

/**
 * struct lcdterm_lights - all the lights of a display, which show the same state
 * @dev: the display's device
 * @list: the lights. There can be several, such as a line that switches and a PWM that dims.
 * @has_color: at least one of them has colours
 */
struct lcdterm_lights {
	struct device *dev;
	struct list_head list;
	bool has_color;
};

/*
 * Adds a light of one kind to @lights, if the device's properties describe one. It lasts until
 * the device is unbound. Returns 0, or an error whose cause has been logged.
 */
typedef int lcdterm_light_probe_t(struct lcdterm_lights *lights);

/* Kbuild lists the kinds that any display can have. light/NAME.c has lcdterm_light_probe_NAME(). */
lcdterm_light_probe_t LCDTERM_LIGHT_PROBES;

void lcdterm_lights_init(struct lcdterm_lights *lights, struct device *dev);
int devm_lcdterm_lights_probe(struct lcdterm_lights *lights);
void lcdterm_lights_add(struct lcdterm_lights *lights, struct lcdterm_light *light);
void lcdterm_lights_set(struct lcdterm_lights *lights, const struct lcdterm_light_state *state);
void lcdterm_lights_restore(struct lcdterm_lights *lights, const struct lcdterm_light_state *state);

#endif
