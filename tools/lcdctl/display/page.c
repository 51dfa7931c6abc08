// SPDX-License-Identifier: GPL-2.0
/*
 * Draws a text row by row as it arrives. When the rows are full, the text either scrolls or stops
 * until the caller asks for the next page. The rows in view are kept, and are drawn again when the
 * display comes back after an unbind.
 */

#include "display/page.h"
#include "text/effects.h"

static unsigned int room(const struct page *page)
{
	return min(page->rows ?: UINT_MAX, page->device->rows - page->first_row + 1);
}

static void draw(struct page *page)
{
	struct line line;
	unsigned int i;

	page->touched = page->whole ? room(page) : max(page->touched, page->used ?: 1);
	if (page->owns_screen) {
		device_clear(page->device);
		page->touched = page->used ?: 1;
	}
	for (i = 0; i < page->touched; i++) {
		line = i < page->used ? page->row[i] : (struct line) { };
		if (page->cuts)
			line = line_going_round(&line, page->device->cols, 0);
		device_put_row(page->device, page->first_row + i, &line, page->align);
	}
	if (page->finish)
		page->finish(page->context);
	device_flush(page->device);
}

static void draw_so_far(struct page *page)
{
	if (!page->once)
		draw(page);
}

static void redraw(void *context)
{
	struct page *page = context;

	if (page->touched)
		draw(page);
}

/* Choose the display on which the page is drawn. */
void page_attach(struct page *page, struct device *device)
{
	page->device = device;
	device_on_return(device, redraw, page);
}

static void append(struct page *page, const struct line *line)
{
	if (page->used == room(page))
		memmove(page->row, page->row + 1, --page->used * sizeof(*page->row));
	page->row[page->used++] = *line;
}

/* Show text until the page is full or the text ends. Returns whether another page follows. */
bool page_fill(struct page *page)
{
	/* Empty lines are put off until text follows, so trailing ones scroll nothing away. */
	unsigned int owed = 0;
	bool more = false;
	struct line line;

	page->used = 0;
	if (page->waiting.len) {
		append(page, &page->waiting);
		draw_so_far(page);
	}
	while (flow_next(&page->flow, &line)) {
		put_in_visual_order(&line, page->flow.direction);
		if (!line.len) {
			owed = min(owed + 1, room(page) - 1);
			continue;
		}
		if (page->turns && page->used + owed >= room(page)) {
			page->waiting = line;
			more = true;
			break;
		}
		for (; owed; owed--)
			append(page, &(struct line) { });
		append(page, &line);
		draw_so_far(page);
	}
	if (!page->used || page->once)
		draw(page);
	return more;
}
