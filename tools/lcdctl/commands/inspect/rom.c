// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl rom finds out which character ROM the panel has. Software cannot read the ROM, so the
 * command shows three codes and asks the user what they look like. It draws in a window, and so
 * leaves the screen as it was.
 */

#include "cli/groups.h"
#include "common/prompt.h"
#include "display/field.h"
#include "font/roms.h"

/* Every ROM has a character for each of these, and no two have the same three. */
static const u8 codes[] = { 0xe0, 0xa6, 0xc6 };

#define WIDTH	(2 * ARRAY_SIZE(codes) - 1)

static struct {
	const char *device;
} options;

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
}

static void add_spaced(struct line *line, u32 ch)
{
	if (line->len)
		line_put(line, ' ');
	line_put(line, ch);
}

/* Returns the characters that @rom has at the codes. */
static struct line sample(enum lcdterm_rom rom)
{
	struct line line = { };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(codes); i++)
		add_spaced(&line, lcdterm_rom_character(rom, codes[i]));
	return line;
}

static void show_codes(void *device)
{
	struct line line = { };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(codes); i++)
		add_spaced(&line, LCDTERM_RAW + codes[i]);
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

/* Ask until the answer is the number or the name of a ROM. */
static enum lcdterm_rom ask(void)
{
	struct string answer;
	enum lcdterm_rom rom;

	for (;;) {
		printf("Type 1 to %u: ", LCDTERM_ROMS);
		if (!read_answer(&answer))
			errx(EXIT_FAILURE, "no answer, so nothing was changed");
		for (rom = 0; rom < LCDTERM_ROMS; rom++)
			if (!strcasecmp(answer.text, lcdterm_rom_names[rom]) ||
			    !strcmp(answer.text, format("%u", rom + 1).text))
				return rom;
	}
}

static int run(const struct operands *operands)
{
	struct device device;
	const char *name;
	int error;

	device_open(&device, options.device);
	if (device.cols < WIDTH)
		errx(EXIT_FAILURE, "that needs %zu columns, and %s has %u", WIDTH, device.node.text,
		     device.cols);
	device_enter_window(&device, &(struct lcdterm_rectangle) { });
	device_on_return(&device, show_codes, &device);
	show_codes(&device);
	device_sync(&device);

	offer_choices();
	name = lcdterm_rom_names[ask()];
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

const struct command rom_command = {
	.name = "rom",
	.usage = "",
	.summary = "find out which character ROM the panel has, and set it",
	.declare_options = declare_options,
	.run = run,
};
