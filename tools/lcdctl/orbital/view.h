/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_ORBITAL_VIEW_H
#define LCDCTL_ORBITAL_VIEW_H

#include "display/output.h"
#include "orbital/module.h"

/* A window that shows a module. */
struct orbital_view {
	struct device device;
	u32 character[UCHAR_MAX + 1];
	struct orbital_module shown;
};

void orbital_view_open(struct orbital_view *view, const struct request *request);
void orbital_view_redraw(struct orbital_view *view, const struct orbital_module *module);
void orbital_view_update(struct orbital_view *view, const struct orbital_module *module);

#endif
