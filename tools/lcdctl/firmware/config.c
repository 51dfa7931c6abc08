// SPDX-License-Identifier: GPL-2.0
/*
 * Reads config.txt as the Raspberry Pi's firmware does. It follows includes, and works out for each
 * setting whether its section applies to this machine. It never writes to a file.
 */

#include "common/common.h"
#include "firmware/block.h"
#include "firmware/board.h"
#include "firmware/config.h"
#include "firmware/parameters.h"

/* The limit on nested includes, which stops a file that includes itself. */
#define MAX_DEPTH	4
#define BOARD_TYPE	"board-type="

/*
 * A section heading such as [pi4] is a filter. It lasts until the next filter of its kind, or until
 * [all]. A line applies if the filters of all three kinds are met.
 */
struct reader {
	struct config *config;
	struct setting **end;
	enum applies model, serial, other;
	unsigned int section;
};

static enum applies verdict(bool met)
{
	if (!board_is_known())
		return APPLIES_MAYBE;
	return met ? APPLIES : APPLIES_NOT;
}

static void take_filter(struct reader *reader, const char *filter)
{
	reader->section++;
	if (!strcasecmp(filter, "all")) {
		reader->model = APPLIES;
		reader->serial = APPLIES;
		reader->other = APPLIES;
	} else if (!strcasecmp(filter, "none")) {
		reader->other = APPLIES_NOT;
	} else if (is_board_filter(filter)) {
		reader->model = verdict(board_is(filter));
	} else if (starts_with(filter, BOARD_TYPE)) {
		reader->model = verdict(strtoul(filter + strlen(BOARD_TYPE), NULL, 0) ==
					board_type());
	} else if (starts_with(filter, "0x")) {
		reader->serial = verdict(strtoul(filter, NULL, 0) == board_serial());
	} else {
		reader->other = min(reader->other, APPLIES_MAYBE);
	}
}

static void take_setting(struct reader *reader, const struct config_line *from, const char *place)
{
	enum applies board = min(reader->model, reader->serial);
	struct setting *setting = malloc(sizeof(*setting));
	const char *line = from->text;
	size_t len = strcspn(line, "=");

	if (!setting)
		err(EXIT_FAILURE, "config.txt");
	*reader->end = setting;
	reader->end = &setting->next;
	reader->config->count++;
	*setting = (struct setting) {
		.key = keep(trim(format("%.*s", (int)len, line).text).text),
		.value = keep(trim(line + len + 1).text),
		.place = keep(place),
		.applies = min(board, reader->other),
		.section = reader->section,
		.too_long = strlen(line) > CONFIG_LINE_MAX,
		.generated = from->author == BLOCK_SETTING,
	};
}

static void read_file(struct reader *reader, const char *name, unsigned int depth)
{
	struct string path = format("%s/%s", reader->config->boot, name);
	FILE *file = fopen(path.text, "r");
	struct lines lines;
	unsigned int i;

	if (!file)
		return;
	lines = lines_read(file, path.text);
	fclose(file);
	/* lcdterm-setup leaves an included file alone, even if its block was moved there. */
	if (!depth)
		block_find(&lines);

	for (i = 0; i < lines.count; i++) {
		char *text = lines.line[i].text;

		if (*text == '[')
			take_filter(reader, strtok(text, "[]") ?: "");
		else if (matches("include[[:blank:]]*", text) && depth < MAX_DEPTH)
			read_file(reader, trim(text + strlen("include")).text, depth + 1);
		else if (*text != '#' && strchr(text, '='))
			take_setting(reader, &lines.line[i],
				     format("%s:%u", path.text, i + 1).text);
	}
	lines_free(&lines);
}

/* If there is no config.txt, the result has no settings. */
struct config config_read(void)
{
	struct config config = {
		.boot = exists("/boot/firmware", "config.txt") ? "/boot/firmware" : "/boot",
	};
	struct reader reader = { &config, &config.first, APPLIES, APPLIES, APPLIES };

	read_file(&reader, "config.txt", 0);
	return config;
}

void config_free(struct config *config)
{
	struct setting *setting;

	while ((setting = config->first)) {
		config->first = setting->next;
		free(setting->key);
		free(setting->value);
		free(setting->place);
		free(setting);
	}
}

/*
 * Whether two settings can be in force at once. If neither of two different sections is sure to
 * apply, they are taken to be for different models.
 */
bool apply_together(const struct setting *one, const struct setting *other)
{
	return one->section == other->section || max(one->applies, other->applies) == APPLIES;
}

/* Whether @setting loads an overlay that matches @names: shell patterns, with '|' between them. */
bool is_overlay(const struct setting *setting, const char *names)
{
	return !strcmp(setting->key, "dtoverlay") &&
	       matches(names, name_of_overlay(setting->value).text);
}
