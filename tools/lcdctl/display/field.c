// SPDX-License-Identifier: GPL-2.0
/*
 * Puts rows of text on a screen. That is the base screen, a window, or whatever the command is
 * nested in. A field narrows the screen to some of its columns: the display then seems to have
 * only those, and the rest of each row is left alone.
 *
 * A text that scrolls lies in a window over the screen, so it would hide whatever replaces it. The
 * rows that a command has put are therefore noted, and field_sync() ends the scrolling there.
 */

#include "display/field.h"
#include "display/nesting.h"
#include "display/stack.h"

static void narrow(struct device *device, const struct field *field)
{
	if (!field->col && !field->cols)
		return;
	if (field->col > device->cols)
		errx(EXIT_USAGE, "%s has no column %u", device_title(device), field->col);
	device->in_field = true;
	device->left = (field->col ?: 1) - 1;
	device->cols = min(field->cols ?: device->cols, device->cols - device->left);
}

/*
 * As device_open(), for a command that has no window of its own. Inside lcdctl run or a page it
 * draws there, unless @name is another display. @field may be NULL.
 */
void field_open(struct device *device, const char *name, const struct field *field)
{
	struct nest nest = nesting_find();

	device_open(device, name ?: nest.node);
	if (nest.kind && !strcmp(device->sysfs.text, device_find(nest.node).sysfs.text))
		nesting_enter(device, &nest);
	if (field)
		narrow(device, field);
}

/* Returns the place on the glass of a rectangle of the field. */
struct lcdterm_rectangle field_on_glass(const struct device *device,
					const struct lcdterm_rectangle *rectangle)
{
	struct lcdterm_rectangle place = *rectangle;
	const struct lcdterm_window_info *window;
	struct lcdterm_window_list list;

	place.col += device->left;
	if (device->nest.kind != NEST_RUN)
		return place;
	list = stack_list(device);
	for (window = list.window; window < list.window + list.count; window++) {
		if (window->traits.began_ns == device->nest.began_ns) {
			place.row += window->row;
			place.col += window->col;
		}
	}
	return place;
}

/* Whether @window lies over a cell that has been put. @field is the field's place on the glass. */
static bool covers_put_rows(const struct device *device, const struct lcdterm_rectangle *field,
			    const struct lcdterm_window_info *window)
{
	unsigned int rows = (BIT(window->rows) - 1) << window->row;

	return rows & device->rows_put << field->row && window->col < field->col + device->cols &&
	       field->col < window->col + window->cols;
}

static void end_scrollers(const struct device *device)
{
	struct lcdterm_rectangle field = field_on_glass(device, &(struct lcdterm_rectangle) { });
	struct lcdterm_window_list list = stack_list(device);
	const struct lcdterm_window_info *window;

	for (window = list.window; window < list.window + list.count; window++)
		if (window->traits.flags == SCROLLER_FLAGS &&
		    window->traits.began_ns == nest_scroller_time(&device->nest) &&
		    covers_put_rows(device, &field, window))
			stack_dismiss(device, window);
}

/* Flush, and wait until the screen has it all, with no older text scrolling over it. */
void field_sync(struct device *device)
{
	device_flush(device);
	nesting_await(&device->nest);
	if (device->nest.kind != NEST_PAGE && !device->has_window)
		end_scrollers(device);
	device->rows_put = 0;
}

/* As device_close(), for what field_open() has opened. */
void field_close(struct device *device)
{
	field_sync(device);
	device_close(device);
}

/* Blank the whole screen. */
void device_clear(struct device *device)
{
	device->rows_put = BIT(device->rows) - 1;
	if (device->nest.kind != NEST_PAGE)
		fputc('\f', device->out);
}

/* Replace a row, counted from 1. Only in a field is a long line cut here. */
void device_put_row(struct device *device, unsigned int row, const struct line *line,
		    enum align align)
{
	unsigned int spare = device->cols - min(line->len, device->cols);
	unsigned int indent = align == ALIGN_RIGHT ? spare : align == ALIGN_CENTER ? spare / 2 : 0;
	struct line shown = *line;

	device->rows_put |= BIT(row - 1);
	if (device->in_field)
		shown.len = min(shown.len, device->cols);
	indent += device->left;

	if (device->nest.kind == NEST_PAGE)
		fprintf(device->out, "%*s", indent, "");
	else if (device->in_field)
		fprintf(device->out, "\033[%u;%uH\033[%uX\033[%uG", row, 1 + device->left,
			device->cols, 1 + indent);
	else
		fprintf(device->out, "\033[%u;%uH\033[2K", row, 1 + indent);
	line_write(&shown, device->out);
	if (device->nest.kind == NEST_PAGE)
		fputc('\n', device->out);
}
