/* SPDX-License-Identifier: GPL-2.0 */
/* What the simulated glass shows. The controller calls these whenever that may have changed. */
#ifndef LCDSIM_GLASS_H
#define LCDSIM_GLASS_H

#include "panel/state.h"

/* The lines of the DDRAM in the present mode: how many, how long, and how far apart. */
struct sim_lines {
	unsigned int count, length, pitch;
};

struct sim_lines sim_glass_lines(const struct sim_panel *panel, const struct sim_chip *chip);
void sim_glass_settle(struct sim_panel *panel, u64 now);
void sim_glass_refresh(struct sim_panel *panel, u64 now);
void sim_glass_cell_written(struct sim_panel *panel, struct sim_chip *chip, u8 address, u64 now);
void sim_glass_watch_cursor(struct sim_panel *panel, struct sim_chip *chip, u64 now);
void sim_glass_note_cursors(struct sim_panel *panel);
void sim_glass_glyph_changed(struct sim_panel *panel, struct sim_chip *chip, u8 address, u64 now);
int sim_glass_cell_at(struct sim_panel *panel, struct sim_chip *chip, u8 address);

#endif
