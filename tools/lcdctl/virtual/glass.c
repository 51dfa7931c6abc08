// SPDX-License-Identifier: GPL-2.0
/* Works out which cell of a virtual controller's memory each part of its glass shows. */

#include "virtual/glass.h"

#define GLYPH_CODES	16

/* The 5x10 font exists in one-line mode only. It has four glyphs, each of twice the size. */
static bool is_tall(const struct controller *controller)
{
	return controller->tall_font && controller_lines(controller) == 1;
}

static u8 shown_code(const struct controller *controller, u8 code)
{
	if (code >= GLYPH_CODES)
		return code;
	return code % LCDTERM_SLOTS - (is_tall(controller) ? code % 2 : 0);
}

static void look_at_span(struct glass *glass, const struct controller *controller,
			 const struct lcdterm_span *span)
{
	unsigned int i, cell, line = span->addr / LCDTERM_SECOND_LINE;
	unsigned int position = span->addr % LCDTERM_SECOND_LINE;
	struct spot *spot = &glass->spot[span->row][span->col];

	/* The layout has an HD44780's addresses, but here rows 3 and 4 are lines of their own. */
	if (controller->model->four_lines && span->row >= 2) {
		line = span->row;
		position = 0;
	}
	for (i = 0; i < span->len; i++) {
		if (!controller->on || line >= controller_lines(controller)) {
			spot[i] = (struct spot) { NO_CELL, ' ' };
			continue;
		}
		cell = controller_cell(controller, line, position + i);
		spot[i] = (struct spot) {
			cell, shown_code(controller, controller->ddram[cell]),
			controller->writes.cell[cell],
		};
		if (cell == controller_cursor(controller) &&
		    (controller->underline || controller->blink)) {
			glass->cursor_row = span->row;
			glass->cursor_col = span->col + i;
			glass->underline = controller->underline;
			glass->blink = controller->blink;
		}
	}
}

void glass_look(struct glass *glass, const struct panel *panel)
{
	const struct lcdterm_layout *layout = &panel->schematic.layout;
	const struct lcdterm_span *span;

	*glass = (struct glass) { };
	for (span = layout->span; span < layout->span + layout->nr_spans; span++)
		look_at_span(glass, &panel->controller[span->chip], span);
}

/* Returns the rows of a glyph if it has been written, as in &struct controller_writes; or NULL. */
const u8 *glass_new_glyph(const struct panel *panel, unsigned int number)
{
	unsigned int chip, first = number * LCDTERM_GLYPH_ROWS;

	for (chip = 0; chip < panel->schematic.layout.chips; chip++)
		if (panel->controller[chip].writes.cgram >> first & 0xff)
			return &panel->controller[chip].cgram[first];
	return NULL;
}
