/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the properties that every display has. */
#ifndef LCDTERM_PROPERTIES_H
#define LCDTERM_PROPERTIES_H

#include "bus/bus.h"
#include "display/display.h"

int lcdterm_read_properties(struct lcdterm_display *display, struct lcdterm_controller *ctl,
			    const struct lcdterm_bus *bus, struct lcdterm_geometry geometry);

#endif
