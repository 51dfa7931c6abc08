// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl menu lets the user choose from a list, and prints the chosen item. A marker in the first
 * column shows the selection, and arrows in the last show that the list goes on.
 */

#include "dialog/dialog.h"
#include "dialog/items.h"
#include "text/bidi.h"
#include "text/effects.h"

struct menu {
	struct dialog dialog;
	struct line title;
	struct items items;
	/* The selected item, and the first one in view. */
	unsigned int at, top;
};

static struct {
	struct dialog_options dialog;
	const char *title, *start;
} options;

static const struct option_spec own_options[] = {
	{ "title", "TEXT", "show this above the list", .text = &options.title },
	{ "start", "ITEM", "select this item first, if the list has it", .text = &options.start },
	{ }
};

static void declare_options(struct option_list *list)
{
	add_options(list, own_options);
	add_dialog_options(list, &options.dialog);
}

static struct line row_of(struct menu *menu, unsigned int item, unsigned int rows)
{
	bool above = item == menu->top && item;
	bool below = item == menu->top + rows - 1 && item + 1 < menu->items.count;
	unsigned int cols = menu->dialog.device.cols, width = cols - 1 - (above || below);
	struct line text = label_of_words(&menu->items.text[item], 1), line = { };

	/* Only the selected item goes round. */
	text = item == menu->at ? dialog_fit(&menu->dialog, &text, width) :
				  line_going_round(&text, width, 0);
	line_put(&line, item == menu->at ? '>' : ' ');
	line_append(&line, &text);
	if (above || below) {
		line_pad(&line, cols - 1);
		line_put(&line, !below ? L'↑' : !above ? L'↓' : L'↕');
	}
	return line;
}

static void draw(void *context)
{
	struct menu *menu = context;
	unsigned int i, rows = menu->dialog.device.rows;
	bool titled = menu->title.len && rows > 1;
	struct line line;

	if (titled)
		dialog_put(&menu->dialog, 1, &menu->title);
	rows -= titled;
	menu->top = clamp(menu->top, max(menu->at + 1, rows) - rows, menu->at);
	for (i = 0; i < rows && menu->top + i < menu->items.count; i++) {
		line = row_of(menu, menu->top + i, rows);
		dialog_put(&menu->dialog, 1 + titled + i, &line);
	}
}

static void press(void *context, enum key key)
{
	struct menu *menu = context;

	if (key == DOWN || key == NEXT)
		menu->at = min(menu->at + 1, menu->items.count - 1);
	else if (key == UP || key == PREVIOUS)
		menu->at = max(menu->at, 1) - 1;
	else if (key != RIGHT)
		dialog_end(&menu->dialog, key == ENTER ? EXIT_SUCCESS : EXIT_DECLINED);
}

static unsigned int find_start(const struct items *items)
{
	unsigned int i;

	for (i = 0; options.start && i < items->count; i++)
		if (!strcmp(items->text[i], options.start))
			return i;
	return 0;
}

static int run(const struct operands *operands)
{
	struct menu menu = { { draw, press, &menu } };
	int status;

	dialog_open(&menu.dialog, &options.dialog);
	menu.title = label_of_words((char **)&options.title, !!options.title);
	menu.items = operands->count ? items_of_operands(operands) : items_of_input();
	menu.at = find_start(&menu.items);
	status = dialog_run(&menu.dialog);
	return dialog_answer(status, status ? NULL : menu.items.text[menu.at]);
}

const struct command menu_command = {
	.name = "menu",
	.usage = "[--title TEXT] [--start ITEM]\n        " DIALOG_USAGE " [ITEM...]",
	.summary = "print the item that the user chooses; with none, read them from standard input",
	.max_operands = ANY_NUMBER,
	.declare_options = declare_options,
	.run = run,
};
