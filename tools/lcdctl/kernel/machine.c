// SPDX-License-Identifier: GPL-2.0
/*
 * Takes the place of the driver's probe, bus and lights. Everything above those is the driver's own
 * code, from the device nodes to the painter. Its transfers go to a virtual controller, and take no
 * time.
 */

#include "bus/wait.h"
#include "display/sender.h"
#include "kernel/input.h"
#include "kernel/machine.h"
#include "probe/lifetime.h"
#include "probe/number.h"
#include "user/client.h"
#include "virtual/panel.h"

static struct {
	struct hardware hardware;
	struct device dev;
	struct lcdterm_bus bus;
	struct lcdterm_light light;
	struct lcdterm_display *display;
	struct panel panel;
	void (*changed)(void);
} machine;

static int transfer(struct lcdterm_bus *bus, struct lcdterm_op *ops, unsigned int count)
{
	const struct lcdterm_op *op;
	unsigned int chip;

	for (op = ops; op < ops + count; op++)
		for (chip = 0; chip < bus->chips; chip++)
			if (op->chips & BIT(chip) && !(op->flags & LCDTERM_OP_PAUSE))
				panel_write(&machine.panel, &machine.panel.controller[chip],
					    op->flags & LCDTERM_OP_DATA, op->value);
	return 0;
}

static const struct lcdterm_bus_ops bus_ops = {
	.transfer = transfer,
};

void lcdterm_idle_until(struct lcdterm_bus *bus, ktime_t deadline)
{
}

static int set_light(struct lcdterm_light *light, const struct lcdterm_light_state *state)
{
	u8 primary[LCDTERM_PRIMARIES];
	unsigned int i;

	for (i = 0; i < LCDTERM_PRIMARIES; i++)
		primary[i] = machine.hardware.can_dim ? lcdterm_primary_level(state, i, UCHAR_MAX) :
							UCHAR_MAX * lcdterm_primary_is_on(state, i);
	panel_set_light(&machine.panel, primary, light->has_color);
	return 0;
}

static const struct lcdterm_light_ops light_ops = {
	.set = set_light,
};

int lcdterm_light_probe_virtual(struct lcdterm_lights *lights)
{
	machine.light = (struct lcdterm_light) {
		.ops = &light_ops, .name = "", .has_color = machine.hardware.has_color
	};
	if (machine.hardware.has_light)
		lcdterm_lights_add(lights, &machine.light);
	return 0;
}

/* The parameters cannot describe a PWM, so a display has none. */
int devm_lcdterm_contrast_pwm_get(struct device *dev, struct lcdterm_contrast_pwm *contrast)
{
	return 0;
}

void lcdterm_contrast_pwm_set(struct lcdterm_contrast_pwm *contrast, unsigned int percent)
{
}

int devm_lcdterm_number_take(struct lcdterm_display *display)
{
	snprintf(display->name, sizeof(display->name), "lcd%d", display->id);
	return 0;
}

static void notice(void *unused, enum panel_event event)
{
	machine.changed();
}

/* Bind the driver, or exit. @changed is called whenever the panel may look different. */
void machine_start(const struct hardware *hardware, void (*changed)(void))
{
	const struct lcdterm_controller *ctl = &hardware->controller;
	struct lcdterm_display *display;

	machine.hardware = *hardware;
	machine.changed = changed;
	machine.dev.path = hardware->device;
	machine.bus = (struct lcdterm_bus) {
		&bus_ops, .batch = LCDTERM_BATCH_MAX, .chips = ctl->chips,
		.eight_bit = ctl->eight_bit, .direct = hardware->on_lines,
	};
	display = devm_lcdterm_display_create(&machine.dev, &machine.bus,
					      &(struct lcdterm_panel) { ctl->model });
	if (IS_ERR(display))
		exit(EXIT_FAILURE);
	machine.display = display;

	panel_init(&machine.panel,
		   &(struct schematic) { ctl->model, display->layout, ctl->five_volts });
	machine.panel.notice = notice;
	evdev_add(&machine.dev);
	if (devm_lcdterm_display_start(display) || devm_lcdterm_display_publish(display))
		exit(EXIT_FAILURE);
	machine_sync();
}

/* Return when the panel shows all that has been written. */
void machine_sync(void)
{
	lcdterm_display_sync(machine.display);
}

const struct panel *machine_panel(void)
{
	return &machine.panel;
}

/* The frame that the panel shows, with the character that each cell stands for. */
const struct lcdterm_snapshot *machine_snapshot(void)
{
	return &container_of(lcdterm_display_lights(machine.display), struct lcdterm_sender,
			     lights)->snap;
}

/* This counts the writes to the display and its attributes. */
unsigned long machine_changes(void)
{
	return machine.display->wanted;
}

/* Whether the next key would only wake the display. */
bool machine_is_dark(void)
{
	return lcdterm_display_is_dark(machine.display);
}

bool machine_has_window_of(pid_t pid)
{
	const struct lcdterm_window *window = machine.display->screen.top;

	while (window && pid_vnr(((const struct lcdterm_client *)window->owner)->pid) != pid)
		window = window->below;
	return window;
}
