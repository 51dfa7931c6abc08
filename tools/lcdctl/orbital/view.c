// SPDX-License-Identifier: GPL-2.0
/*
 * Shows an emulated Matrix Orbital module in a window. Clients repeat themselves many times a
 * second, so only changes are sent. A backlight or contrast that the user sets therefore stays
 * until the client changes its own.
 */

#include "orbital/view.h"

/* @encoding is that of the client's text: a name of iconv's, "rom", or NULL for Latin-1. */
void orbital_view_open(struct orbital_view *view, const char *device, const char *encoding)
{
	*view = (struct orbital_view) { };
	orbital_choose_encoding(&view->encoding, encoding);
	device_open(&view->device, device);
}

static struct orbital_place cursor_of(const struct orbital_module *module)
{
	if (!module->underline && !module->blink)
		return (struct orbital_place) { };
	return module->pinned ? module->pin : module->at;
}

static bool looks_the_same(const struct orbital_module *a, const struct orbital_module *b)
{
	return !memcmp(a->cell, b->cell, sizeof(a->cell)) &&
	       !memcmp(a->glyph, b->glyph, sizeof(a->glyph)) &&
	       a->underline == b->underline && a->blink == b->blink &&
	       cursor_of(a).row == cursor_of(b).row && cursor_of(a).col == cursor_of(b).col;
}

/* The whole picture fits in one write, which the driver applies at once. */
static void draw(struct orbital_view *view, const struct orbital_module *module)
{
	struct orbital_place cursor = cursor_of(module);
	struct line line;
	unsigned int i;

	for (i = 0; i < LCDTERM_SLOTS; i++)
		device_define_glyph(&view->device, i, module->glyph[i]);
	for (i = 0; i < module->rows; i++) {
		line = orbital_row(&view->encoding, module->cell[i], module->cols);
		line.len = min(line.len, module->cols);
		device_put_row(&view->device, 1 + i, &line, ALIGN_LEFT);
	}
	line = orbital_row(&view->encoding, module->cell[cursor.row], cursor.col);
	fprintf(view->device.out, "\033[%u;%uH\033[L%c\033[L%c", 1 + cursor.row, 1 + line.len,
		module->underline ? 'C' : 'c', module->blink ? 'B' : 'b');
}

static bool has_changed(int now, int shown)
{
	return now != ORBITAL_UNSET && now != shown;
}

/* Errors are ignored, because a panel may have no contrast or light wired to it. */
static void set_levels(struct orbital_view *view, const struct orbital_module *module)
{
	bool dimmed = has_changed(module->brightness, view->shown.brightness);

	if (has_changed(module->contrast, view->shown.contrast))
		device_store(&view->device, "contrast", format("%d", module->contrast).text);
	if (dimmed)
		device_store(&view->device, "backlight", format("%d", module->brightness).text);
	if (has_changed(module->lit, view->shown.lit) || (dimmed && !module->lit))
		fputs(module->lit ? "\033[L+" : "\033[L-", view->device.out);
}

/* Show all of the module, in a window that is new. */
void orbital_view_redraw(struct orbital_view *view, const struct orbital_module *module)
{
	orbital_init(&view->shown, module->rows, module->cols);
	set_levels(view, module);
	draw(view, module);
	view->shown = *module;
}

/*
 * Show what has changed. The first call claims the window, so a server hides nothing until it has
 * had a client.
 */
void orbital_view_update(struct orbital_view *view, const struct orbital_module *module)
{
	if (!view->device.has_window)
		device_seek_window(&view->device, &(struct lcdterm_rectangle) { });
	if (view->device.fd < 0)
		return;
	set_levels(view, module);
	if (!looks_the_same(module, &view->shown))
		draw(view, module);
	view->shown = *module;
	device_flush(&view->device);
}
