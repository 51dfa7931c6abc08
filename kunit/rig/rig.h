/* SPDX-License-Identifier: GPL-2.0 */
/* The test rig: the driver's stages joined to modelled controllers, for KUnit and the fuzzer. */
#ifndef LCDTERM_RIG_H
#define LCDTERM_RIG_H

#include "paint/heal.h"
#include "rig/controller.h"
#include "terminal/mainline.h"
#include "terminal/writer.h"

/* One more file than can have a window, so that a test can exceed the limit. */
#define RIG_FILES	(LCDTERM_MAX_WINDOWS + 1)

struct rig_file {
	struct lcdterm_writer writer;
	struct lcdterm_window window;
};

struct rig {
	struct lcdterm_geometry panel;
	struct lcdterm_layout layout;
	struct lcdterm_screen screen;
	struct rig_file file[RIG_FILES];
	/* The index of the file that rig_write() and rig_close() use. */
	unsigned int current_file;
	struct lcdterm_mainline mainline;
	struct lcdterm_snapshot snap;
	struct lcdterm_painter painter;
	struct rig_chip chip[LCDTERM_MAX_CHIPS];
	/* Paint as the worker does just after a clear, when it holds blanks back. */
	bool redrawing;
	/* A frame has needed more transfers than any can, so the painter is looping. */
	bool endless;
};

const char *rig_init(struct rig *rig, const struct lcdterm_geometry *geometry);
int rig_write(struct rig *rig, const void *bytes, size_t len);
void rig_close(struct rig *rig);
void rig_step(struct rig *rig);
unsigned int rig_paint(struct rig *rig, unsigned int limit);
void rig_scramble(struct rig *rig, u8 seed);
unsigned int rig_heal(struct rig *rig, bool read);
u8 rig_code(const struct rig *rig, unsigned int row, unsigned int col);
const char *rig_flaw(const struct rig *rig);

#endif
