// SPDX-License-Identifier: GPL-2.0
/* lcdctl overlay: the lines for config.txt, or why they would not work. */

#include "boot/base.h"
#include "boot/prefixes.h"
#include "boot/rules.h"
#include "commands/commands.h"

static bool refused;

static void tell(const struct overlay *overlay, enum finding finding, const char *text)
{
	static const char * const lead[] = {
		[DOUBT] = "warning: ", [SLIP] = "mended: ", [FAULT] = ""
	};

	warnx("%s%s", lead[finding], text);
	refused |= finding == FAULT;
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
	struct overlay *overlay = calloc(request->count, sizeof(*overlay));
	bool bus_0 = false;
	unsigned int i, j;

	if (!overlay)
		err(EXIT_FAILURE, "overlay");
	for (i = 0; i < request->count; i++) {
		read_overlay(&overlay[i], request->operand[i]);
		check_overlay(&overlay[i]);
		for (j = 0; j < i; j++)
			check_pair(&overlay[j], &overlay[i]);
		check_audio(config, &overlay[i]);
		bus_0 |= lacks_bus_0(config, &overlay[i]);
	}

	for (i = 0; i < request->count && !refused; i++)
		overlay_print(&overlay[i]);
	if (bus_0 && !refused)
		puts(BUS_0_LINE);
	free(overlay);
}

int run_overlay(const struct request *request)
{
	struct config config;

	if (request->prefixes == !!request->count)
		errx(EXIT_USAGE, "name an overlay, such as lcdterm,panel=20x4, or give --prefixes");
	config = config_read();
	if (request->prefixes)
		print_all_prefixes(&config);
	else
		print_overlays(&config, request);
	config_free(&config);
	return refused ? EXIT_USAGE : EXIT_SUCCESS;
}
