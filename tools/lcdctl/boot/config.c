// SPDX-License-Identifier: GPL-2.0
/* Reads config.txt as the firmware does: its sections, and the files that it includes. */

#include "boot/board.h"
#include "boot/config.h"
#include "common/request.h"

/* A file that includes itself must end somewhere. */
#define MAX_DEPTH	4

/* A filter lasts until the next of its kind, or until [all]. */
struct reader {
	struct config *config;
	struct setting **end;
	enum applies model, other;
	unsigned int section;
	bool generated;
};

static void take_filter(struct reader *reader, const char *filter)
{
	reader->section++;
	if (!strcasecmp(filter, "all")) {
		reader->model = APPLIES;
		reader->other = APPLIES;
	} else if (!strcasecmp(filter, "none")) {
		reader->other = APPLIES_NOT;
	} else if (!is_board_filter(filter)) {
		reader->other = min(reader->other, APPLIES_MAYBE);
	} else if (!board_is_known()) {
		reader->model = APPLIES_MAYBE;
	} else {
		reader->model = board_is(filter) ? APPLIES : APPLIES_NOT;
	}
}

static char *keep(const char *text)
{
	char *copy = strdup(text);

	if (!copy)
		err(EXIT_FAILURE, "config.txt");
	return copy;
}

static void take_setting(struct reader *reader, const char *line, const char *place)
{
	struct setting *setting = malloc(sizeof(*setting));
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
		.applies = min(reader->model, reader->other),
		.section = reader->section,
		.too_long = strlen(line) > CONFIG_LINE_MAX,
		.generated = reader->generated,
	};
}

static void read_file(struct reader *reader, const char *name, unsigned int depth)
{
	struct string path = format("%s/%s", reader->config->boot, name), line;
	FILE *file = fopen(path.text, "r");
	unsigned int number = 0;
	char *raw = NULL;
	size_t size;

	if (!file)
		return;
	while (getline(&raw, &size, file) >= 0) {
		const char *text = line.text;

		number++;
		line = trim(raw);
		if (starts_with(text, "# lcdterm-setup: "))
			reader->generated = strstr(text, "begin");
		else if (*text == '[')
			take_filter(reader, strtok(line.text, "[]") ?: "");
		else if (starts_with(text, "include ") && depth < MAX_DEPTH)
			read_file(reader, trim(text + strlen("include")).text, depth + 1);
		else if (*text != '#' && strchr(text, '='))
			take_setting(reader, text, format("%s:%u", path.text, number).text);
	}
	free(raw);
	fclose(file);
}

/* With no config.txt, there are no settings. */
struct config config_read(void)
{
	struct config config = {
		.boot = exists("/boot/firmware", "config.txt") ? "/boot/firmware" : "/boot",
	};
	struct reader reader = { &config, &config.first, APPLIES, APPLIES };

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
