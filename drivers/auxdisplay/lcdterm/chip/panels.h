/* SPDX-License-Identifier: GPL-2.0 */
/* Looks up what a compatible string implies. */
#ifndef LCDTERM_PANELS_H
#define LCDTERM_PANELS_H

#include <linux/mod_devicetable.h>

#include "chip/instructions.h"
#include "chip/layout.h"

/**
 * struct lcdterm_panel - what a compatible string implies
 * @model: the controller
 * @geometry: the glass; all zero for a bare controller, whose size must be given
 */
struct lcdterm_panel {
	const struct lcdterm_model *model;
	struct lcdterm_geometry geometry;
};

/* The data of each entry is a struct lcdterm_panel. */
extern const struct of_device_id lcdterm_panels[];

const struct lcdterm_panel *lcdterm_panel_find(const char *name);

#endif
