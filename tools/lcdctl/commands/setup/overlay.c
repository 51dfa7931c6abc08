// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl overlay checks overlays and prints their lines for config.txt, or says why they would not
 * work. For lcdterm-setup it also prints config.txt with those lines merged in, and the folders
 * from which the firmware loads overlays. It never changes a file.
 */

#include "cli/command.h"
#include "cli/help.h"
#include "firmware/block.h"
#include "firmware/prefixes.h"
#include "overlay/base.h"
#include "overlay/merge.h"
#include "overlay/rules.h"
#include "pins/pins.h"

static struct {
	bool prefixes;
} options;

static const struct option_spec own_options[] = {
	{ "prefixes", NULL, "print where the firmware may look for overlays", .shortest = "pr",
	  .flag = &options.prefixes },
	{ }
};

/* An overlay has a fault, so no lines are printed. */
static bool refused;

static void declare_options(struct option_list *list)
{
	add_options(list, own_options);
}

static void list_operands(void)
{
	print_help_row("lcdterm", "the overlay for a panel on GPIO lines");
	print_help_row("lcdterm-i2c", "the overlay for a panel on I2C");
	print_help_row("merge", "print config.txt with the lines from standard input in it");
}

static void tell(const struct overlay *overlay, enum finding finding, const char *text)
{
	static const char * const lead[] = {
		[DOUBT] = "warning: ", [SLIP] = "mended: ", [FAULT] = ""
	};

	warnx("%s%s", lead[finding], text);
	refused |= finding == FAULT;
}

/* Findings about the lines that are in config.txt already are left to lcdctl doctor. */
static void keep_silent(const struct overlay *overlay, enum finding finding, const char *text)
{
}

static void read_overlay(struct overlay *overlay, const char *line)
{
	if (starts_with(line, "dtoverlay="))
		line += strlen("dtoverlay=");
	if (!overlay_begin(overlay, line, NULL, tell))
		errx(EXIT_USAGE, "the overlay is lcdterm or lcdterm-i2c, not '%.*s'",
		     (int)strcspn(line, ","), line);
}

static void print_overlays(const struct config *config, const struct operands *operands)
{
	struct displays displays = displays_read(config, operands->count, keep_silent);
	struct overlay *overlay = displays.overlay + displays.count;
	bool bus_0 = false;
	unsigned int i, j;

	for (i = 0; i < operands->count; i++)
		read_overlay(&displays.overlay[displays.count++], operands->word[i]);
	for (i = 0; i < operands->count; i++) {
		check_overlay(&overlay[i]);
		for (j = 0; j < i; j++)
			check_pair(&overlay[j], &overlay[i]);
		check_audio(config, &overlay[i]);
		check_software_bus(config, &overlay[i]);
		check_pins(config, &displays, &overlay[i]);
		bus_0 |= lacks_bus_0(config, &overlay[i]);
	}

	for (i = 0; i < operands->count && !refused; i++)
		overlay_print(&overlay[i]);
	if (bus_0 && !refused)
		puts(BUS_0_LINE);
	free(displays.overlay);
}

static void merge(const struct config *config)
{
	struct lines wanted = lines_read(stdin, "standard input");

	print_merged(config, &wanted);
	lines_free(&wanted);
}

static int run(const struct operands *operands)
{
	struct config config;

	if ((options.prefixes && operands->count) || (!options.prefixes && !operands->count))
		errx(EXIT_USAGE, "name an overlay, such as lcdterm,panel=20x4, or give --prefixes");
	config = config_read();
	if (options.prefixes)
		print_all_prefixes(&config);
	else if (operands->count == 1 && !strcmp(operands->word[0], "merge"))
		merge(&config);
	else
		print_overlays(&config, operands);
	config_free(&config);
	return refused ? EXIT_USAGE : EXIT_SUCCESS;
}

const struct command overlay_command = {
	.name = "overlay",
	.usage = "NAME[,PARAMETER]... | merge | --prefixes",
	.summary = "check overlays, and print their lines for config.txt",
	.max_operands = ANY_NUMBER,
	.declare_options = declare_options,
	.list_operands = list_operands,
	.run = run,
};
