// SPDX-License-Identifier: GPL-2.0
/* lcdctl overlay: the lines for config.txt, or why they would not work. */

#include "commands/commands.h"
#include "firmware/block.h"
#include "firmware/prefixes.h"
#include "overlay/base.h"
#include "overlay/merge.h"
#include "overlay/rules.h"
#include "pins/pins.h"

static bool refused;

static void tell(const struct overlay *overlay, enum finding finding, const char *text)
{
	static const char * const lead[] = {
		[DOUBT] = "warning: ", [SLIP] = "mended: ", [FAULT] = ""
	};

	warnx("%s%s", lead[finding], text);
	refused |= finding == FAULT;
}

/* The doctor reports on the lines that are in the file already. */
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

static void print_overlays(const struct config *config, const struct request *request)
{
	struct displays displays = displays_read(config, request->count, keep_silent);
	struct overlay *overlay = displays.overlay + displays.count;
	bool bus_0 = false;
	unsigned int i, j;

	for (i = 0; i < request->count; i++)
		read_overlay(&displays.overlay[displays.count++], request->operand[i]);
	for (i = 0; i < request->count; i++) {
		check_overlay(&overlay[i]);
		for (j = 0; j < i; j++)
			check_pair(&overlay[j], &overlay[i]);
		check_audio(config, &overlay[i]);
		check_software_bus(config, &overlay[i]);
		check_pins(config, &displays, &overlay[i]);
		bus_0 |= lacks_bus_0(config, &overlay[i]);
	}

	for (i = 0; i < request->count && !refused; i++)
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

int run_overlay(const struct request *request)
{
	struct config config;

	if (request->prefixes == !!request->count)
		errx(EXIT_USAGE, "name an overlay, such as lcdterm,panel=20x4, or give --prefixes");
	config = config_read();
	if (request->prefixes)
		print_all_prefixes(&config);
	else if (request->count == 1 && !strcmp(request->operand[0], "merge"))
		merge(&config);
	else
		print_overlays(&config, request);
	config_free(&config);
	return refused ? EXIT_USAGE : EXIT_SUCCESS;
}
