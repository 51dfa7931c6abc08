// SPDX-License-Identifier: GPL-2.0
/*
 * Finds and prints the block that lcdterm-setup keeps between two marker comments in config.txt.
 * Users put lines of their own between the markers, and those must survive when the block is
 * replaced. So the block lists a checksum for each line that lcdterm-setup wrote. If such a line
 * has been edited, or the block is from version 0.1.0 and has no list, a line counts as
 * lcdterm-setup's if it has the form that lcdterm-setup writes.
 */

#include <ctype.h>

#include "common/common.h"
#include "firmware/block.h"
#include "firmware/parameters.h"

#define BEGIN		"# lcdterm-setup: begin"
#define CHECKSUMS	"# lcdterm-setup: checksums"
#define END		"# lcdterm-setup: end"

static bool is_comment(const struct config_line *line, const char *lead)
{
	return starts_with(line->text, lead) && !isalnum(line->text[strlen(lead)]);
}

/* The 32-bit FNV-1a hash. */
static u32 checksum(const char *text)
{
	u32 sum = 0x811c9dc5;

	while (*text)
		sum = (sum ^ (u8)*text++) * 0x01000193;
	return sum;
}

static bool mark_by_checksum(struct config_line *begin, struct config_line *end, u32 sum)
{
	struct config_line *line;

	for (line = begin; line < end; line++) {
		if (line->author == BY_USER && checksum(line->text) == sum) {
			line->author = BLOCK_SETTING;
			return true;
		}
	}
	return false;
}

/*
 * Mark the lines whose checksums are listed. Returns how many listed lines were not found, or
 * UINT_MAX if there is no list.
 */
static unsigned int mark_listed(struct config_line *begin, struct config_line *end)
{
	unsigned int missing = 0, sum;
	struct config_line *list = begin;
	const char *at;
	int len;

	while (list < end && !is_comment(list, CHECKSUMS))
		list++;
	if (list == end)
		return UINT_MAX;

	list->author = BLOCK_COMMENT;
	for (at = list->text + strlen(CHECKSUMS); sscanf(at, "%x%n", &sum, &len) == 1; at += len)
		missing += !mark_by_checksum(begin, end, sum);
	return missing;
}

static bool is_our_overlay(const struct config_line *line)
{
	const char *value = value_of(line, "dtoverlay");

	return value && overlay_taker(value);
}

/* lcdctl continues an overlay on a dtparam= line only if the next parameter would not fit. */
static bool is_continuation(const struct config_line *line, const struct config_line *previous)
{
	const char *list = value_of(line, "dtparam");

	return list && previous && names_a_parameter(list, ON_HEADER | ON_BACKPACK) &&
	       strlen(previous->text) + 1 + strcspn(list, ",") > CONFIG_LINE_MAX;
}

static void mark_by_form(struct config_line *begin, struct config_line *end, unsigned int missing)
{
	struct config_line *line, *previous = NULL;
	bool on_bus_0 = false;

	for (line = begin; line < end && missing; line++) {
		if (line->author == BY_USER &&
		    (is_our_overlay(line) || is_continuation(line, previous) ||
		     (on_bus_0 && !strcmp(line->text, BUS_0_LINE)))) {
			line->author = BLOCK_SETTING;
			missing--;
		}
		if (line->author != BLOCK_SETTING)
			continue;
		previous = line;
		on_bus_0 |= strstr(line->text, "i2c0") || strstr(line->text, "i2c10");
	}
}

static void mark_section(struct config_line *begin, struct config_line *end)
{
	struct config_line *line;

	for (line = begin; line < end && line->author != BLOCK_SETTING; line++) {
		if (!strcmp(line->text, "[all]")) {
			line->author = BLOCK_SECTION;
			return;
		}
	}
}

static void mark(struct config_line *begin, struct config_line *end)
{
	begin->author = BLOCK_COMMENT;
	end->author = BLOCK_COMMENT;
	mark_by_form(begin, end, mark_listed(begin, end));
	mark_section(begin, end);
}

/* Set each line's author. Returns 0, or the line number of a marker that lacks its partner. */
unsigned int block_find(struct lines *lines)
{
	unsigned int number, begin = 0;

	for (number = 1; number <= lines->count; number++) {
		struct config_line *line = &lines->line[number - 1];

		if (is_comment(line, BEGIN)) {
			if (begin)
				return begin;
			begin = number;
		} else if (is_comment(line, END)) {
			if (!begin)
				return number;
			mark(&lines->line[begin - 1], line);
			begin = 0;
		}
	}
	return begin;
}

void block_print(const struct lines *settings, const char *line_end)
{
	unsigned int i;

	/* The block starts with [all], because the file may end in a section for one model. */
	printf(BEGIN "%s[all]%s", line_end, line_end);
	for (i = 0; i < settings->count; i++)
		printf("%s%s", settings->line[i].text, line_end);
	fputs(CHECKSUMS, stdout);
	for (i = 0; i < settings->count; i++)
		printf(" %08x", checksum(settings->line[i].text));
	printf("%s" END "%s", line_end, line_end);
}
