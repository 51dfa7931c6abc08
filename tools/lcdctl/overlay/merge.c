// SPDX-License-Identifier: GPL-2.0
/*
 * Prints config.txt with lcdterm-setup's block replaced by a new one at the end, or removed. Each
 * of the user's lines stays as it is, in its order and in its section. The file itself is not
 * changed.
 */

#include "common/common.h"
#include "firmware/block.h"
#include "overlay/lookup.h"
#include "overlay/merge.h"

/* The state that the firmware would be in after the lines that have been printed. */
struct printer {
	const char *path, *line_end;
	/* A section heading other than [all] may be in force. */
	bool filtered;
	/* The block's [all] was left out, and the next line needs it. */
	bool owes_all;
	/* An overlay of the user's may be open, and would get the dtparam= lines that follow. */
	bool overlay_open;
	/* That overlay's line, or "" if it is unknown or there is none. */
	const char *overlay;
	/* The overlay that has been left out, if those lines belonged to it; otherwise 0. */
	unsigned int taker;
	bool in_mid_line;
};

static bool sets(const struct setting *setting, const struct config_line *line)
{
	const char *value = value_of(line, setting->key);

	return setting->applies == APPLIES && value && !strcmp(value, setting->value);
}

/* Whether the user's own lines already have all of the @wanted settings, in order. */
static bool user_has(const struct config *config, const struct lines *wanted)
{
	const struct setting *setting;
	unsigned int found = 0;

	for (setting = config->first; setting && found < wanted->count; setting = setting->next)
		found += !setting->generated && sets(setting, &wanted->line[found]);
	return found == wanted->count;
}

/* Whether the block has exactly the @wanted settings, and can stay where it is. */
static bool block_has(const struct config *config, const struct lines *wanted)
{
	const struct setting *setting;
	bool names_a_bus = false;
	unsigned int found = 0;

	for (setting = config->first; setting; setting = setting->next) {
		if (setting->generated) {
			if (found == wanted->count || !sets(setting, &wanted->line[found++]))
				return false;
			names_a_bus |= !!strstr(setting->value, "i2c-path=");
		} else if (names_a_bus && is_overlay(setting, "i2c*")) {
			/* The block must come after the overlay that makes its bus. */
			return false;
		}
	}
	return found == wanted->count;
}

static void name_other_displays(const struct config *config)
{
	const struct setting *setting;

	for (setting = config->first; setting; setting = setting->next)
		if (setting->applies && !setting->generated &&
		    is_overlay(setting, "lcdterm*|hd44780*"))
			warnx("%s also has dtoverlay=%s. Remove it if it is the same panel.",
			      setting->place, setting->value);
}

/*
 * With the block's overlay gone, the firmware would give these parameters to the overlay before it.
 * An empty "dtoverlay=" line closes that one.
 */
static void guard_parameters(struct printer *printer, const char *list)
{
	bool orphaned = names_a_parameter(list, printer->taker);

	if (orphaned)
		warnx("warning: dtparam=%s stays in %s, but its overlay is no longer above it",
		      list, printer->path);
	if (printer->overlay_open && (orphaned || shadows_audio(printer->overlay, list)))
		printf("dtoverlay=%s", printer->line_end);
}

static void print_users(struct printer *printer, const struct config_line *line)
{
	bool all = !strncasecmp(line->text, "[all]", strlen("[all]"));
	const char *overlay = value_of(line, "dtoverlay");
	const char *list = value_of(line, "dtparam");

	if (printer->owes_all && *line->text) {
		if (!all)
			printf("[all]%s", printer->line_end);
		printer->owes_all = false;
		printer->filtered = false;
	}
	if (list && printer->taker)
		guard_parameters(printer, list);
	fwrite(line->raw, 1, line->len, stdout);
	printer->in_mid_line = line->raw[line->len - 1] != '\n';

	if (overlay) {
		printer->overlay_open = *overlay != '\0';
		printer->overlay = overlay;
		printer->taker = 0;
	} else if (starts_with(line->text, "include")) {
		/* That file may end with a filter, or with an overlay. */
		printer->filtered = true;
		printer->overlay_open = true;
		printer->overlay = "";
	} else if (*line->text == '[') {
		printer->filtered = !all;
	}
}

static void print_without_block(struct printer *printer, const struct lines *lines)
{
	const struct config_line *line;

	for (line = lines->line; line < lines->line + lines->count; line++) {
		if (line->author == BY_USER)
			print_users(printer, line);
		else if (line->author == BLOCK_SECTION)
			printer->owes_all = printer->filtered;
		else if (value_of(line, "dtoverlay"))
			printer->taker = overlay_taker(value_of(line, "dtoverlay"));
	}
}

static struct lines read_for_editing(const char *path)
{
	FILE *file = fopen(path, "r");
	struct lines lines;
	unsigned int stray;

	if (!file)
		err(EXIT_FAILURE, "%s", path);
	lines = lines_read(file, path);
	fclose(file);

	if (lines.count && (starts_with(lines.line[0].raw, "\xff\xfe") ||
			    starts_with(lines.line[0].raw, "\xfe\xff")))
		errx(EXIT_FAILURE, "%s is UTF-16; save it as plain text", path);
	stray = block_find(&lines);
	if (stray)
		errx(EXIT_FAILURE, "%s:%u: \"%s\" lacks its partner; %s", path, stray,
		     lines.line[stray - 1].text, "mend the block by hand, with begin before end");
	return lines;
}

/* If the file already has the @wanted settings, it is printed as it is. */
void print_merged(const struct config *config, const struct lines *wanted)
{
	struct string path = format("%s/config.txt", config->boot);
	struct printer printer = { .path = path.text, .line_end = "\n", .overlay = "" };
	struct lines lines = read_for_editing(path.text);
	unsigned int i;

	if (lines.count && strstr(lines.line[0].raw, "\r\n"))
		printer.line_end = "\r\n";

	if (user_has(config, wanted)) {
		print_without_block(&printer, &lines);
	} else if (block_has(config, wanted)) {
		for (i = 0; i < lines.count; i++)
			fwrite(lines.line[i].raw, 1, lines.line[i].len, stdout);
	} else {
		print_without_block(&printer, &lines);
		if (printer.in_mid_line)
			fputs(printer.line_end, stdout);
		block_print(wanted, printer.line_end);
		name_other_displays(config);
	}
	lines_free(&lines);
}
