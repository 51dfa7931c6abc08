// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl key prints the name of the next key, or of every key. Its window is invisible: it only
 * holds the command's place among those that want the keys.
 */

#include "dialog/dialog.h"

struct listener {
	struct dialog dialog;
	enum key key;
};

static struct {
	struct dialog_options dialog;
	bool all;
} options;

static const struct option_spec own_options[] = {
	{ "all", NULL, "keep running, and print a line for every key", .flag = &options.all },
	{ }
};

static void declare_options(struct option_list *list)
{
	add_options(list, own_options);
	add_dialog_options(list, &options.dialog);
}

static void press(void *context, enum key key)
{
	struct listener *listener = context;

	if (options.all) {
		dialog_print(key_name(key));
		return;
	}
	listener->key = key;
	dialog_end(&listener->dialog, key == BACK ? EXIT_DECLINED : EXIT_SUCCESS);
}

static int run(const struct operands *operands)
{
	struct listener listener = { { NULL, press, &listener }, NO_KEY };
	int status;

	dialog_open(&listener.dialog, &options.dialog);
	status = dialog_run(&listener.dialog);
	return dialog_answer(status, listener.key == NO_KEY ? NULL : key_name(listener.key));
}

const struct command key_command = {
	.name = "key",
	.usage = "[--all] " DIALOG_USAGE,
	.summary = "print the next key: up, down, left, right, enter, back, next or previous",
	.declare_options = declare_options,
	.run = run,
};
