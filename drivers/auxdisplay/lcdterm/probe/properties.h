/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_PROPERTIES_H
#define LCDTERM_PROPERTIES_H

#include "display/display.h"

int lcdterm_read_properties(struct lcdterm_display *display, struct lcdterm_controller *ctl,
			    struct lcdterm_geometry geometry);

#endif
