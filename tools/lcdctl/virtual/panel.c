// SPDX-License-Identifier: GPL-2.0
/*
 * Turns the levels on a panel's wires into transfers and light. No time is measured, so a program
 * needs no delays. Wires that change together with the fall of E count with their earlier levels,
 * as they do for a real controller that needs next to no hold time.
 */

#include "virtual/panel.h"
#include "virtual/relatives.h"

#define DATA_WIRES	0xff
#define UPPER_HALF	0xf0

void panel_init(struct panel *panel, const struct schematic *schematic)
{
	struct controller *controller;
	unsigned int i;

	*panel = (struct panel) { *schematic, .light.contrast = -1, .high = DATA_WIRES };
	for (i = 0; i < WIRES; i++)
		panel->level[i] = FLOATING;

	/* A program that does not set the controller up counts on one that has been. */
	for (i = 0; i < schematic->layout.chips; i++) {
		controller = &panel->controller[i];
		controller_init(controller, schematic->model);
		relative_init(controller, schematic->five_volts);
		controller->eight_bit = !schematic_is_four_bit(schematic);
		controller->two_lines = schematic->layout.two_lines;
		controller->extensions.nw = schematic->model->four_lines &&
					    schematic->layout.rows > 2;
	}
}

/* Give a controller a whole byte. */
void panel_write(struct panel *panel, struct controller *controller, bool data, u8 byte)
{
	enum panel_event instruction = byte >> 5 == 1 ? PANEL_SET_UP : PANEL_OTHER;

	if (controller_is_clear(controller, data, byte))
		panel->notice(panel->context, PANEL_WILL_CLEAR);
	if (!relative_takes(controller, data, byte))
		controller_write(controller, data, byte);
	panel->bytes++;
	panel->has_data |= data;
	panel->notice(panel->context, data ? PANEL_DATA : instruction);
}

void panel_set_light(struct panel *panel, const u8 *primary, bool has_color)
{
	struct panel_light *light = &panel->light;

	if (light->driven && !memcmp(light->primary, primary, sizeof(light->primary)))
		return;
	light->driven = true;
	light->has_color = has_color;
	memcpy(light->primary, primary, sizeof(light->primary));
	panel->notice(panel->context, PANEL_OTHER);
}

/* Set a wire's level. The panel sees nothing of that until panel_settle(). */
void panel_drive(struct panel *panel, enum wire wire, int level)
{
	panel->level[wire] = level != FLOATING && panel->schematic.pin[wire].inverted ?
			     HIGH - level : level;
}

/* What the controller puts on the data lines while E is high in a read. */
static u8 output_of(const struct controller *controller, bool data)
{
	return controller->half_way ? controller->byte << 4 : controller_peek(controller, data);
}

/* E has fallen, with the wires at these levels. Reads and writes share one count of nibbles. */
static void strobe(struct panel *panel, struct controller *controller, unsigned int high)
{
	bool data = high & BIT(WIRE_RS), reads = high & BIT(WIRE_RW);
	u8 byte = high & DATA_WIRES;

	if (!controller->eight_bit) {
		controller->half_way = !controller->half_way;
		if (controller->half_way) {
			controller->byte = reads ? controller_peek(controller, data) : byte;
			return;
		}
		byte = (controller->byte & UPPER_HALF) | byte >> 4;
	}
	if (reads)
		controller_read(controller, data);
	else
		panel_write(panel, controller, data, byte);
}

static u8 strength(int level)
{
	return DIV_ROUND_CLOSEST(max(level, 0) * UCHAR_MAX, HIGH);
}

static void settle_light(struct panel *panel)
{
	const struct pin *pin = panel->schematic.pin;
	bool has_color = pin[WIRE_RED].wired;
	const int *level = panel->level;
	bool driven = panel->light.driven || level[WIRE_LIGHT] != FLOATING;
	u8 primary[LCDTERM_PRIMARIES];
	unsigned int i;

	if (level[WIRE_CONTRAST] != FLOATING &&
	    panel->light.contrast != HIGH - level[WIRE_CONTRAST]) {
		panel->light.contrast = HIGH - level[WIRE_CONTRAST];
		panel->notice(panel->context, PANEL_OTHER);
	}
	if (!has_color && !pin[WIRE_LIGHT].wired)
		return;

	/* Where there are both, the plain light's wire switches or dims the three colours. */
	for (i = 0; i < LCDTERM_PRIMARIES; i++) {
		driven |= level[WIRE_RED + i] != FLOATING;
		primary[i] = strength(level[has_color ? WIRE_RED + i : WIRE_LIGHT]);
		if (has_color && level[WIRE_LIGHT] != FLOATING)
			primary[i] = primary[i] * level[WIRE_LIGHT] / HIGH;
	}
	if (driven)
		panel_set_light(panel, primary, has_color);
}

/* Let all the changes since the last call reach the panel at once. */
void panel_settle(struct panel *panel)
{
	unsigned int i, before = panel->high;

	panel->high = 0;
	for (i = 0; i < WIRES; i++) {
		/* The controller pulls its data lines up. */
		if (panel->level[i] == FLOATING ? BIT(i) & DATA_WIRES : panel->level[i] > HIGH / 2)
			panel->high |= BIT(i);
		panel->edges[i] += (panel->high ^ before) >> i & 1;
	}
	for (i = 0; i < panel->schematic.layout.chips; i++)
		if (before & ~panel->high & BIT(WIRE_E + i))
			strobe(panel, &panel->controller[i], before);
	settle_light(panel);
}

/* The level that a pin reads on @wire, if it does not drive that itself. */
bool panel_sense(const struct panel *panel, enum wire wire)
{
	unsigned int i, high = panel->high;

	for (i = 0; i < panel->schematic.layout.chips; i++)
		if (panel->high & BIT(WIRE_RW) && panel->high & BIT(WIRE_E + i))
			high = (high & ~DATA_WIRES) |
			       output_of(&panel->controller[i], panel->high & BIT(WIRE_RS));
	return !!(high & BIT(wire)) != panel->schematic.pin[wire].inverted;
}
