/* SPDX-License-Identifier: GPL-2.0 */
/* Shows a virtual panel on a real display. */
#ifndef LCDCTL_ADOPT_VIEW_H
#define LCDCTL_ADOPT_VIEW_H

#include "display/field.h"
#include "virtual/glass.h"

/**
 * struct view - a display, or a window, that shows a virtual panel
 * @device: the display
 * @panel: the panel
 * @in_window: the view is the window at &device.place, even while it has given that up
 * @top: the panel's row that is the view's first
 * @left: likewise its column
 * @glass: the glass as it was last sent
 * @owned: for each of its spots, whether that has ever been sent
 * @glyph: the glyphs that have been sent
 * @glyphs: a bit for each of those
 * @light: the light as it was last sent
 * @dimmed: the program has dimmed the light, so its brightness is no longer the user's
 */
struct view {
	struct device *device;
	struct panel *panel;
	bool in_window;
	unsigned int top, left;
	struct glass glass;
	bool owned[LCDTERM_MAX_ROWS][LCDTERM_DDRAM_SIZE];
	u8 glyph[LCDTERM_SLOTS][LCDTERM_GLYPH_ROWS], glyphs;
	struct panel_light light;
	bool dimmed;
};

void view_init(struct view *view, struct device *device, struct panel *panel);
bool view_would_erase(const struct view *view);
void view_update(struct view *view);
void view_finish(struct view *view);

#endif
