// SPDX-License-Identifier: GPL-2.0
/*
 * A libFuzzer target that takes bytes through the terminal or the /dev/lcd interpreter, the
 * windows and the painter, to KUnit's model of the controllers. It aborts if the glass differs
 * from the screen after a complete paint, or if a stream leaves a window to which it is
 * confined.
 *
 * The first three bytes of an input choose the panel. After them, 0xf8 and the next byte are an
 * event, such as a paint or a fault; see run_event(). All other bytes are written to the current
 * open file.
 */

#include <stdio.h>
#include <string.h>

#include "rig/rig.h"

#define EVENT	0xf8

static struct rig rig;
static bool mainline;

static void paint_and_check(void)
{
	const char *flaw;

	rig.redrawing = false;
	rig_paint(&rig, UINT_MAX);
	flaw = rig_flaw(&rig);
	if (flaw) {
		fprintf(stderr, "the glass is not the screen: %s\n", flaw);
		abort();
	}
}

static void scramble_and_heal(u8 seed)
{
	paint_and_check();
	rig_scramble(&rig, seed);
	rig_heal(&rig, seed & 1);
	paint_and_check();
}

/* No bytes may take a stream out of the window to which it is confined, or replace that. */
static void write_and_check(const u8 *bytes, size_t len)
{
	const struct rig_file *file = &rig.file[rig.current_file];
	bool confined = file->writer.confined;
	u16 serial = file->window.serial;

	rig_write(&rig, bytes, len);
	if (confined && (!lcdterm_window_is_open(&file->window) || file->window.serial != serial)) {
		fputs("a stream has left its window\n", stderr);
		abort();
	}
}

/* The low three bits of @event say what happens, and the other five are its argument. */
static void run_event(u8 event)
{
	u8 argument = event >> 3;

	switch (event & 7) {
	case 0:
		/*
		 * Choose the file to write to. A number beyond the /dev/lcdN files means
		 * /dev/lcd.
		 */
		mainline = argument >= RIG_FILES;
		rig.current_file = argument % RIG_FILES;
		break;
	case 1:
		rig.redrawing = argument & 1;
		rig_paint(&rig, argument * 3);
		break;
	case 2:
		paint_and_check();
		break;
	case 3:
		lcdterm_screen_set_overflow(&rig.screen, argument % 3);
		break;
	case 4:
		while (argument--)
			rig_step(&rig);
		break;
	case 5:
		rig.snap.rom = argument % LCDTERM_ROMS;
		break;
	case 6:
		rig_close(&rig);
		break;
	case 7:
		scramble_and_heal(argument);
		break;
	}
}

/* The Makefile gives this the name that libFuzzer calls. */
int run_input(const u8 *data, size_t size)
{
	const u8 *end = data + size, *event;
	struct lcdterm_geometry geometry;

	if (size < 3)
		return 0;
	geometry = (struct lcdterm_geometry) {
		.cols = data[0] % 82,
		.rows = data[1] % 4 + 1,
		.chips = data[1] / 4 % 2 + 1,
		.split = data[1] & 8,
		.buffer_width = data[2] % 82,
	};
	if (rig_init(&rig, &geometry))
		return 0;
	mainline = false;

	for (data += 3; data < end; data = event + min(end - event, 2)) {
		event = memchr(data, EVENT, end - data) ?: end;
		if (mainline)
			lcdterm_mainline_write(&rig.mainline, &rig.screen, data, event - data);
		else
			write_and_check(data, event - data);
		if (end - event >= 2)
			run_event(event[1]);
	}
	paint_and_check();
	return 0;
}
