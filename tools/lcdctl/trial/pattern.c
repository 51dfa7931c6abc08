// SPDX-License-Identifier: GPL-2.0
/*
 * Shows the test pattern of the commands try and detect. The pattern goes through the driver's own
 * font and painter, compiled into lcdctl, so the panel gets the instructions that the driver would
 * send.
 */

#include <unistd.h>

#include "chip/dialect.h"
#include "paint/painter.h"
#include "paint/slots.h"
#include "text/line.h"
#include "trial/pattern.h"

/* With a wrong ROM, at least one of these comes out wrong. */
static const wchar_t rom_check[] = L"°µä";

/* Each row starts with its number and ends with a bar. The alphabet runs on through all. */
static void make_pattern(struct line *row, const struct lcdterm_layout *layout)
{
	unsigned int at, letter = 0;
	const wchar_t *ch = rom_check;

	for (at = 0; at < layout->rows; at++, row++) {
		line_put(row, '1' + at);
		while (row->len + 1 < layout->cols)
			line_put(row, *ch ? *ch++ : 'A' + letter++ % 26);
		if (row->len < layout->cols)
			line_put(row, '|');
	}
}

static void paint(const struct wiring *wiring, const struct line *row, send_fn *send, void *port)
{
	struct lcdterm_painter painter = { .ctl = wiring->ctl };
	struct lcdterm_snapshot snap = { .rom = wiring->rom };
	struct lcdterm_op ops[LCDTERM_SEQUENCE_MAX];
	struct lcdterm_dialect dialect = { };
	struct lcdterm_screen screen = { };
	unsigned int i, count;

	lcdterm_screen_init(&screen, &wiring->layout);
	for (i = 0; i < wiring->layout.rows; i++)
		memcpy(screen.cell[i], row[i].cell, row[i].len * sizeof(*row[i].cell));
	lcdterm_snapshot_capture(&snap, &screen, false);
	lcdterm_slots_assign(&snap);

	count = lcdterm_painter_start(&painter, &snap, true, ops);
	while (count) {
		for (i = 0; i < count; i++)
			send(port, &ops[i]);
		count = lcdterm_translate(&dialect, &painter.ctl, ops,
					  lcdterm_painter_next(&painter, &snap, ops));
	}
}

/* Send the pattern to the panel, and print what it should look like. */
void pattern_show(const struct wiring *wiring, send_fn *send, void *port)
{
	struct line row[LCDTERM_MAX_ROWS] = { };

	make_pattern(row, &wiring->layout);
	paint(wiring, row, send, port);
	usleep(wiring->ctl.model->fade_in_ms * 1000);
	puts("The panel should show:\n");
	draw_panel(row, wiring->layout.rows, wiring->layout.cols);
	putchar('\n');
}
