/* SPDX-License-Identifier: GPL-2.0 */
/* A virtual panel, as it is seen from its connector. */
#ifndef LCDCTL_PANEL_H
#define LCDCTL_PANEL_H

#include "virtual/controller.h"
#include "virtual/schematic.h"

/* A wire's level is the percentage of the time for which it is high, or else this. */
#define FLOATING	(-1)
#define HIGH		100

/* What a program has done that may change what the panel shows. */
enum panel_event {
	/* This one is reported before it takes effect. */
	PANEL_WILL_CLEAR,
	PANEL_SET_UP,
	PANEL_DATA,
	PANEL_OTHER,
};

/**
 * struct panel_light - the backlight and the contrast voltage
 * @driven: the program has set the light. Until it does, the light is not its business.
 * @has_color: the primaries may differ
 * @primary: how strongly each LED is lit, 0 to 255
 * @contrast: as the attribute of that name has it, or -1 if the program has not set it
 */
struct panel_light {
	bool driven, has_color;
	u8 primary[LCDTERM_PRIMARIES];
	int contrast;
};

/**
 * struct panel - a virtual panel
 * @schematic: what it is
 * @controller: its controllers
 * @light: its light
 * @level: what the program drives each wire with
 * @high: a bit for each wire that the controller sees high
 * @edges: how often each wire has changed
 * @bytes: how many bytes have been written to the controllers
 * @has_data: one of those was data
 * @notice: called at each event
 * @context: its first argument
 */
struct panel {
	struct schematic schematic;
	struct controller controller[LCDTERM_MAX_CHIPS];
	struct panel_light light;
	int level[WIRES];
	unsigned int high;
	u64 edges[WIRES], bytes;
	bool has_data;
	void (*notice)(void *context, enum panel_event event);
	void *context;
};

void panel_init(struct panel *panel, const struct schematic *schematic);
void panel_write(struct panel *panel, struct controller *controller, bool data, u8 byte);
void panel_set_light(struct panel *panel, const u8 *primary, bool has_color);

void panel_drive(struct panel *panel, enum wire wire, int level);
void panel_settle(struct panel *panel);
bool panel_sense(const struct panel *panel, enum wire wire);

#endif
