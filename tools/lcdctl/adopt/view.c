// SPDX-License-Identifier: GPL-2.0
/*
 * Sends a display what a program has done to its virtual panel, a frame in each write. Only the
 * cells and settings that the program has touched are sent. The others stay as other writers have
 * left them, as they would on the real chip.
 */

#include "adopt/view.h"
#include "font/unicode.h"
#include "virtual/relatives.h"

#define FULL	UCHAR_MAX

static void forget_writes(struct panel *panel)
{
	unsigned int chip;

	for (chip = 0; chip < LCDTERM_MAX_CHIPS; chip++)
		panel->controller[chip].writes = (struct controller_writes) { };
}

/*
 * A program that has a window may still write above it, or left of it. Start the view at such text,
 * and return whether that has moved the view.
 */
static bool follow_text(struct view *view, const struct glass *glass)
{
	const struct lcdterm_layout *layout = &view->panel->schematic.layout;
	unsigned int row, col, top = view->top, left = view->left;

	for (row = 0; row < layout->rows; row++) {
		for (col = 0; col < layout->cols; col++) {
			if (glass->spot[row][col].code == ' ')
				continue;
			view->top = min(view->top, row);
			view->left = min(view->left, col);
		}
	}
	return view->top != top || view->left != left;
}

static void send_glyphs(struct view *view, bool all)
{
	unsigned int number;
	const u8 *dots;

	for (number = 0; number < LCDTERM_SLOTS; number++) {
		dots = glass_new_glyph(view->panel, number);
		if (dots) {
			memcpy(view->glyph[number], dots, LCDTERM_GLYPH_ROWS);
			view->glyphs |= BIT(number);
		}
		if (dots || (all && view->glyphs & BIT(number)))
			device_define_glyph(view->device, number, view->glyph[number]);
	}
}

static bool is_stale(const struct spot *now, const struct spot *sent)
{
	return now->written || now->cell != sent->cell || now->code != sent->code;
}

/* @row counts from the top of the view. */
static void send_row(struct view *view, const struct glass *glass, unsigned int row, bool all)
{
	const struct spot *sent = &view->glass.spot[view->top + row][view->left];
	const struct spot *now = &glass->spot[view->top + row][view->left];
	bool *owned = &view->owned[view->top + row][view->left];
	struct device *device = view->device;
	struct line run = { };
	unsigned int col;

	for (col = 0; col <= device->cols; col++) {
		if (col < device->cols && (is_stale(&now[col], &sent[col]) || all)) {
			line_put(&run, now[col].code == ' ' ? ' ' : LCDTERM_RAW + now[col].code);
			owned[col] = true;
			continue;
		}
		/* Replacing a whole row also ends a marquee that another writer has left in it. */
		if (run.len == device->cols) {
			device_put_row(device, 1 + row, &run, ALIGN_LEFT);
		} else if (run.len) {
			fprintf(device->out, "\033[%u;%uH", 1 + row, 1 + col - run.len);
			line_write(&run, device->out);
		}
		run.len = 0;
	}
}

static void send_cursor(struct view *view, const struct glass *glass, bool all)
{
	unsigned int row = glass->cursor_row - view->top, col = glass->cursor_col - view->left;
	const struct controller *controller = view->panel->controller;
	bool in_view = row < view->device->rows && col < view->device->cols;
	bool has_cursor = glass->underline || glass->blink;
	bool is_set = all || controller[0].writes.control || controller[1].writes.control;

	if (is_set && !view->in_window)
		fputs("\033[LD", view->device->out);
	if (has_cursor && in_view)
		fprintf(view->device->out, "\033[%u;%uH", 1 + row, 1 + col);
	if (is_set || has_cursor || view->glass.underline || view->glass.blink)
		fprintf(view->device->out, "\033[L%c\033[L%c",
			glass->underline && in_view ? 'C' : 'c',
			glass->blink && in_view ? 'B' : 'b');
}

/* A light that is only switched keeps the brightness that the user has set. */
static void send_light(struct view *view, const struct panel_light *light)
{
	const u8 *primary = light->primary;
	bool lit = primary[LCDTERM_RED] || primary[LCDTERM_GREEN] || primary[LCDTERM_BLUE];

	if (lit && light->has_color) {
		device_store(view->device, "color",
			     format("%u %u %u", primary[LCDTERM_RED], primary[LCDTERM_GREEN],
				    primary[LCDTERM_BLUE]).text);
	} else if (lit && (*primary != FULL || view->dimmed)) {
		view->dimmed = true;
		device_store(view->device, "backlight",
			     format("%u", DIV_ROUND_CLOSEST(*primary * HIGH, FULL) ?: 1).text);
	}
	fputs(lit ? "\033[L+" : "\033[L-", view->device->out);
}

/* Errors are ignored, because the user may not have described the light or the contrast. */
static void send_levels(struct view *view, bool all)
{
	const struct panel *panel = view->panel;
	struct panel_light light = panel->light;

	if (panel->controller->writes.contrast)
		light.contrast = relative_contrast(panel->controller, panel->schematic.five_volts);
	else if (light.contrast < 0)
		light.contrast = view->light.contrast;
	if (light.contrast >= 0 && (all || light.contrast != view->light.contrast))
		device_store(view->device, "contrast", format("%d", light.contrast).text);

	if (light.driven && (all || !view->light.driven ||
			     memcmp(light.primary, view->light.primary, sizeof(light.primary))))
		send_light(view, &light);
	view->light = light;
}

static void send_frame(struct view *view, bool all)
{
	struct glass glass;
	unsigned int row;
	bool has_moved;

	glass_look(&glass, view->panel);
	has_moved = follow_text(view, &glass);
	send_glyphs(view, all);
	for (row = 0; row < view->device->rows; row++)
		send_row(view, &glass, row, all || has_moved);
	send_cursor(view, &glass, all);
	send_levels(view, all);
	view->glass = glass;
	forget_writes(view->panel);
}

/* The display is back after an unbind. A program that has done nothing yet leaves it alone. */
static void redraw(void *context)
{
	struct view *view = context;

	if (view->panel->bytes || view->panel->light.driven)
		send_frame(view, true);
}

/* @device is open, and has its window if the view is to be one. */
void view_init(struct view *view, struct device *device, struct panel *panel)
{
	const struct lcdterm_layout *layout = &panel->schematic.layout;

	*view = (struct view) { device, panel, device->has_window, .light = panel->light };
	/* The driver moves a window that starts beyond the glass onto it. */
	view->top = min(device->place.row, layout->rows - device->rows);
	view->left = min(device->place.col, layout->cols - device->cols);
	glass_look(&view->glass, panel);
	device_on_return(device, redraw, view);
}

/* Returns whether an update now would blank a cell that has text, or may have another writer's. */
bool view_would_erase(const struct view *view)
{
	unsigned int row, col;
	struct glass glass;

	glass_look(&glass, view->panel);
	for (row = view->top; row < view->top + view->device->rows; row++)
		for (col = view->left; col < view->left + view->device->cols; col++)
			if (glass.spot[row][col].code == ' ' &&
			    (view->glass.spot[row][col].code != ' ' || !view->owned[row][col]))
				return true;
	return false;
}

void view_update(struct view *view)
{
	if (view->in_window && !view->device->has_window)
		device_seek_window(view->device, &view->device->place);
	send_frame(view, false);
	device_flush(view->device);
}

/* Give the window up, and wait for the glass. A later update would claim the window again. */
void view_finish(struct view *view)
{
	device_drop_window(view->device);
	device_try_sync(view->device);
}
