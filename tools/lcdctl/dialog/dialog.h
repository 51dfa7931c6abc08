/* SPDX-License-Identifier: GPL-2.0 */
/* What menu, ask, confirm and key share: a window that waits for an answer from the keys. */
#ifndef LCDCTL_DIALOG_H
#define LCDCTL_DIALOG_H

#include "cli/groups.h"
#include "display/field.h"
#include "keys/keys.h"

/* The exit statuses besides 0. The last is that of timeout(1). */
#define EXIT_DECLINED	1
#define EXIT_TROUBLE	2
#define EXIT_TIMED_OUT	124

#define DIALOG_USAGE	"[--timeout SECONDS] [--priority N] [--keys DEVICE]"

struct dialog_options {
	const char *device, *keys;
	double timeout;
	unsigned int priority;
};

/* The owner sets the first three members, and leaves the others at zero. */
struct dialog {
	/* Puts every row of the window. Without it, the window is invisible. */
	void (*draw)(void *context);
	/* Acts on a key. Unless it calls dialog_end(), the window is then drawn again. */
	void (*press)(void *context, enum key key);
	void *context;

	struct device device;
	struct keys keys;
	/* The steps that long texts have moved since the last key, and whether any is in view. */
	unsigned long step;
	bool moving;
	double timeout;
	struct watch mover, timer, output;
	/* The exit status, or -1 until there is one. */
	int status;
};

void add_dialog_options(struct option_list *list, struct dialog_options *options);

void dialog_open(struct dialog *dialog, const struct dialog_options *options);
struct line dialog_fit(struct dialog *dialog, const struct line *line, unsigned int width);
void dialog_put(struct dialog *dialog, unsigned int row, const struct line *line);
void dialog_end(struct dialog *dialog, int status);
int dialog_run(struct dialog *dialog);
void dialog_print(const char *answer);
int dialog_answer(int status, const char *answer);

#endif
