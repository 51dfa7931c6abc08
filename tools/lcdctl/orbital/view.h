/* SPDX-License-Identifier: GPL-2.0 */
/* Shows an emulated Matrix Orbital module in a window. */
#ifndef LCDCTL_ORBITAL_VIEW_H
#define LCDCTL_ORBITAL_VIEW_H

#include "display/field.h"
#include "orbital/module.h"
#include "orbital/row.h"

/* A window that shows a module. */
struct orbital_view {
	struct device device;
	struct orbital_encoding encoding;
	/* The state that was last sent to the display. */
	struct orbital_module shown;
};

void orbital_view_open(struct orbital_view *view, const char *device, const char *encoding);
void orbital_view_redraw(struct orbital_view *view, const struct orbital_module *module);
void orbital_view_update(struct orbital_view *view, const struct orbital_module *module);

#endif
