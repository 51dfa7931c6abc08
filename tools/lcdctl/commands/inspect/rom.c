// SPDX-License-Identifier: GPL-2.0
/* lcdctl rom: finds the panel's character ROM, which only its user can see. */

#include <unistd.h>

#include "commands/commands.h"
#include "display/output.h"
#include "display/wait.h"
#include "font/roms.h"

/* Every ROM has a character for each of these, and no two have the same three. */
static const u8 codes[] = { 0xe0, 0xa6, 0xc6 };

#define WIDTH	(2 * ARRAY_SIZE(codes) - 1)

/* What @rom makes of the codes; for LCDTERM_ROMS, the codes themselves. */
static struct line sample(enum lcdterm_rom rom)
{
	struct line line = { };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(codes); i++) {
		if (i)
			line_put(&line, ' ');
		line_put(&line, rom == LCDTERM_ROMS ? LCDTERM_RAW + codes[i] :
						      lcdterm_rom_character(rom, codes[i]));
	}
	return line;
}

static void show_codes(void *device)
{
	struct line line = sample(LCDTERM_ROMS);

	device_put_row(device, 1, &line, ALIGN_LEFT);
}

static void offer_choices(void)
{
	enum lcdterm_rom rom;
	struct line line;

	puts("The panel now shows three characters. Which are they?\n");
	for (rom = 0; rom < LCDTERM_ROMS; rom++) {
		line = sample(rom);
		printf("  %u  │%s│  %s\n", rom + 1,
		       rom == LCDTERM_ASCII ? "other" : line_text(&line).text,
		       lcdterm_rom_names[rom]);
	}
	putchar('\n');
}

/* A number or a name. It asks again after any other answer. */
static enum lcdterm_rom ask(struct device *device)
{
	struct string answer;
	enum lcdterm_rom rom;

	/* An answer that lay in a buffer would be waited for in vain. */
	setbuf(stdin, NULL);
	for (;;) {
		printf("Type 1 to %u: ", LCDTERM_ROMS);
		fflush(stdout);
		device_await_input(device, STDIN_FILENO);
		if (!read_answer(&answer))
			errx(EXIT_FAILURE, "no answer, so nothing was changed");
		for (rom = 0; rom < LCDTERM_ROMS; rom++)
			if (!strcasecmp(answer.text, lcdterm_rom_names[rom]) ||
			    !strcmp(answer.text, format("%u", rom + 1).text))
				return rom;
	}
}

int run_rom(const struct request *request)
{
	struct device device = device_open(request, 1);
	const char *name;
	int error;

	if (device.cols < WIDTH)
		errx(EXIT_FAILURE, "that needs %zu columns, and %s has %u", WIDTH, device.node.text,
		     device.cols);
	device_enter_window(&device, &(struct lcdterm_rectangle) { });
	device.redraw = show_codes;
	device.context = &device;
	show_codes(&device);
	device_sync(&device);

	offer_choices();
	name = lcdterm_rom_names[ask(&device)];
	error = device_store(&device, "character_rom", name);
	device_leave_window(&device);
	if (!error && strcmp(read_text(device.sysfs.text, "character_rom").text, name))
		errx(EXIT_FAILURE, "a WS0010 cannot show %s on four data lines", name);

	printf("\nTo keep it, add this to the overlay's line in config.txt:\n\nrom=%s\n", name);
	if (error)
		errx(EXIT_FAILURE, "%s/character_rom: %s; see lcdctl doctor", device.sysfs.text,
		     strerror(error));
	return EXIT_SUCCESS;
}
