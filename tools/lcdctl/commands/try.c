// SPDX-License-Identifier: GPL-2.0
/* lcdctl try: a test pattern, through the driver's own stages but with no driver. */

#include <unistd.h>

#include "commands/commands.h"
#include "gpio/port.h"
#include "paint/painter.h"
#include "paint/slots.h"
#include "text/line.h"

/* With a wrong ROM, at least one of these comes out wrong. */
static const wchar_t rom_check[] = L"°µä";

static const char advice[] =
	"Nothing, or only boxes      turn the contrast; then check E, RS, and R/W to ground\n"
	"No | at an edge, rows amiss the size is wrong: panel=\n"
	"Not °µä after the 1         it has another ROM: rom=, which lcdctl rom finds later\n"
	"Letters out of order        data lines are swapped or loose: pin_d4= to pin_d7=\n";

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

static void paint(struct port *port, const struct line *row)
{
	const struct wiring *wiring = port->wiring;
	struct lcdterm_painter painter = {
		.ctl = { wiring->model, 0, wiring->layout.chips, wiring->eight_bit },
	};
	struct lcdterm_snapshot snap = { .rom = wiring->rom };
	struct lcdterm_op ops[LCDTERM_SEQUENCE_MAX];
	struct lcdterm_screen screen = { };
	unsigned int i, count;

	lcdterm_screen_init(&screen, &wiring->layout);
	for (i = 0; i < wiring->layout.rows; i++)
		memcpy(screen.cell[i], row[i].cell, row[i].len * sizeof(*row[i].cell));
	lcdterm_snapshot_capture(&snap, &screen, false);
	lcdterm_slots_assign(&snap);

	lcdterm_controller_set_hz(&painter.ctl, wiring->oscillator_hz);
	count = lcdterm_painter_start(&painter, &snap, true, ops);
	for (i = 0; i < count; i++)
		port_send(port, &ops[i]);
	while (lcdterm_painter_next(&painter, &snap, ops))
		port_send(port, ops);
}

int run_try(const struct request *request)
{
	struct line row[LCDTERM_MAX_ROWS] = { };
	struct wiring wiring;
	struct port port;

	wiring_parse(&wiring, request->operand, request->count);
	port = port_open(&wiring, request->chip);
	make_pattern(row, &wiring.layout);
	paint(&port, row);

	puts("The panel should show:\n");
	draw_panel(row, wiring.layout.rows, wiring.layout.cols);
	printf("\n%s\nIf it is right, config.txt needs:\n\n", advice);
	overlay_print(&wiring.overlay);

	/* Lines that are let go may float, which can spoil the pattern or end the light. */
	if (isatty(STDIN_FILENO) && isatty(STDOUT_FILENO)) {
		puts("\nPress Enter to let go of the pins.");
		getchar();
	}
	chip_close(port.chip);
	return EXIT_SUCCESS;
}
