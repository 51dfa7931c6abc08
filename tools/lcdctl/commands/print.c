// SPDX-License-Identifier: GPL-2.0
/* lcdctl print: text that stays text, drawn line by line as it arrives. */

#include "commands/commands.h"
#include "common/device.h"
#include "common/reader.h"

/* The rows from the first one asked for down. Only those that get text are touched. */
struct page {
	const struct request *request;
	struct device device;
	struct line row[LCDTERM_MAX_ROWS];
	unsigned int used, room;
	/* Empty lines wait for text, so that those at the end scroll nothing away. */
	unsigned int owed;
};

static void draw(struct page *page)
{
	const struct request *request = page->request;
	unsigned int i;

	if (!request->row)
		fputc('\f', page->device.out);
	for (i = 0; i < (page->used ?: 1); i++)
		device_put_row(&page->device, (request->row ?: 1) + i, &page->row[i],
			       request->align);
	device_flush(&page->device);
}

static void append(struct page *page, const struct line *line)
{
	if (page->used == page->room)
		memmove(page->row, page->row + 1, --page->used * sizeof(*page->row));
	page->row[page->used++] = *line;
}

static void end_line(struct page *page, struct line *line)
{
	if (!line->len) {
		page->owed = min(page->owed + 1, page->room);
		return;
	}
	for (; page->owed; page->owed--)
		append(page, &(struct line) { });
	append(page, line);
	line->len = 0;
	draw(page);
}

int run_print(const struct request *request)
{
	struct page page = { request, device_open(request, 1) };
	struct string overflow = read_text(page.device.sysfs.text, "overflow");
	unsigned int width = strcmp(overflow.text, "marquee") ? page.device.cols : LCDTERM_ROW_MAX;
	/* With --row, the next row may be another writer's. */
	bool wrap = !request->row && !strcmp(overflow.text, "wrap"), cut = false;
	struct line line = { };
	struct reader reader;
	u32 ch;

	page.room = page.device.rows - (request->row ?: 1) + 1;
	reader = request->count ? reader_of_words(request->operand, request->count) :
				  reader_of_file(request->file);
	while (reader_next(&reader, &ch)) {
		if (ch == '\n') {
			end_line(&page, &line);
			cut = false;
		} else if (!cut && !line_add(&line, ch, width)) {
			cut = !wrap;
			if (wrap) {
				end_line(&page, &line);
				line_add(&line, ch, width);
			}
		}
	}
	reader_close(&reader);
	end_line(&page, &line);
	if (!page.used)
		draw(&page);
	return device_close(&page.device);
}
