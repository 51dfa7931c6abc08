// SPDX-License-Identifier: GPL-2.0
/*
 * Runs a dialog: opens its window and its keys, draws it after each key, moves texts that are too
 * long, and ends it at its timeout. While nothing moves, the process sleeps until a key comes.
 *
 * A dialog does not outlast its display or its keys, because an answer to a question that the user
 * may not have seen could do harm.
 */

#include <sys/stat.h>
#include <unistd.h>

#include "dialog/dialog.h"
#include "display/stack.h"
#include "text/effects.h"

#define STEP_S		0.35
/* A marker, an arrow, and the shortest words. */
#define LEAST_COLS	6

#define MOVING_KEYS	(BIT(UP) | BIT(DOWN) | BIT(NEXT))

static bool answered;

/* The shared code exits with 1 at an error, which a script would take for Back or No. */
static void change_failure_status(int status, void *unused)
{
	if (status == EXIT_FAILURE && !answered)
		_exit(EXIT_TROUBLE);
}

void add_dialog_options(struct option_list *list, struct dialog_options *options)
{
	const struct option_spec table[] = {
		{ "timeout", "SECONDS", "exit with 124 if no key comes for this long",
		  .seconds = &options->timeout },
		{ }
	};

	add_device_option(list, &options->device);
	add_options(list, table);
	add_priority_option(list, &options->priority);
	add_keys_option(list, &options->keys);
}

static void draw(struct dialog *dialog)
{
	dialog->moving = false;
	if (dialog->draw)
		dialog->draw(dialog->context);
	device_flush(&dialog->device);
	loop_watch_time(&dialog->mover, dialog->moving ? seconds_now() + STEP_S : NEVER);
}

static void move_on(void *context)
{
	struct dialog *dialog = context;

	dialog->step++;
	draw(dialog);
}

/* With only three buttons, Left and Right stand in for the keys that are missing. */
static enum key meaning(enum key key, unsigned int has)
{
	if (!(has & MOVING_KEYS) && (key == LEFT || key == RIGHT))
		return key == LEFT ? PREVIOUS : NEXT;
	return key == RIGHT && !(has & BIT(ENTER)) ? ENTER : key;
}

static void restart_timeout(struct dialog *dialog)
{
	loop_watch_time(&dialog->timer, dialog->timeout ? seconds_now() + dialog->timeout : NEVER);
}

static void handle_key(void *context, enum key key)
{
	struct dialog *dialog = context;

	/* The keys are open before the window is, and for a moment after it. */
	if (!dialog->device.has_window || dialog->status >= 0)
		return;
	restart_timeout(dialog);
	dialog->press(dialog->context, dialog->draw ? meaning(key, dialog->keys.input.has) : key);
	dialog->step = 0;
	if (dialog->status < 0)
		draw(dialog);
}

static void time_out(void *dialog)
{
	dialog_end(dialog, EXIT_TIMED_OUT);
}

/* The script that asked has gone, so the window would hold the keys for nobody. */
static void lose_reader(void *unused)
{
	exit(EXIT_TROUBLE);
}

static void check_usable(const struct dialog *dialog)
{
	const struct device *device = &dialog->device;
	unsigned int has = dialog->keys.input.has;

	if (!(has & BIT(ENTER)) && !(has & BIT(RIGHT) && has & MOVING_KEYS))
		errx(EXIT_TROUBLE, "%s has no Enter key to answer with", device->node.text);
	if (device->cols < LEAST_COLS)
		errx(EXIT_TROUBLE, "that needs %u columns, and %s has %u", LEAST_COLS,
		     device->node.text, device->cols);
}

/* Open the display and its keys, or exit. Nothing is drawn yet. @dialog must not move. */
void dialog_open(struct dialog *dialog, const struct dialog_options *options)
{
	on_exit(change_failure_status, NULL);
	dialog->status = -1;
	dialog->timeout = options->timeout;
	dialog->mover = (struct watch) { move_on, dialog };
	dialog->timer = (struct watch) { time_out, dialog };
	dialog->output = (struct watch) { lose_reader };

	device_open(&dialog->device, options->device);
	dialog->device.traits.priority = options->priority;
	dialog->device.traits.flags = dialog->draw ? 0 : LCDTERM_WINDOW_INVISIBLE;

	dialog->keys = (struct keys) { handle_key, dialog, .long_enter = true, .repeats = true };
	check_extra_keys(options->keys);
	keys_open(&dialog->keys, &dialog->device, options->keys);
	dialog->keys.input.must_stay = true;
	keys_need(&dialog->keys);
	if (dialog->draw)
		check_usable(dialog);
}

/* Returns what shows of a row in @width cells now. A longer one goes round. */
struct line dialog_fit(struct dialog *dialog, const struct line *line, unsigned int width)
{
	dialog->moving |= line->len > width;
	return line_going_round(line, width, dialog->step);
}

/* Put a whole row, counted from 1, as dialog_fit() gives it. */
void dialog_put(struct dialog *dialog, unsigned int row, const struct line *line)
{
	struct line shown = dialog_fit(dialog, line, dialog->device.cols);

	device_put_row(&dialog->device, row, &shown, ALIGN_LEFT);
}

/* Make dialog_run() return @status, unless it has one already. */
void dialog_end(struct dialog *dialog, int status)
{
	if (dialog->status >= 0)
		return;
	dialog->status = status;
	loop_quit();
}

/* Show the window until dialog_end(). Returns its status, once the glass shows what was beneath. */
int dialog_run(struct dialog *dialog)
{
	struct stat output;

	/* With no events asked for, poll() reports only that the pipe has lost its reader. */
	if (!fstat(STDOUT_FILENO, &output) && S_ISFIFO(output.st_mode))
		loop_watch_file(&dialog->output, STDOUT_FILENO, 0);
	device_plan_window(&dialog->device, &(struct lcdterm_rectangle) { });
	draw(dialog);
	/* A question that cannot be seen is an error. */
	if (dialog->draw)
		device_sync(&dialog->device);
	restart_timeout(dialog);
	loop_run();

	loop_cancel(&dialog->mover);
	/* A plate that is unplugged seems to release its keys. That error must come first. */
	device_drop_window(&dialog->device);
	device_close(&dialog->device);
	input_leave(&dialog->keys.input);
	return dialog->status;
}

void dialog_print(const char *answer)
{
	if (puts(answer) < 0 || fflush(stdout))
		err(EXIT_TROUBLE, "standard output");
}

/* Print @answer unless it is NULL, and return @status for the command to exit with. */
int dialog_answer(int status, const char *answer)
{
	if (answer)
		dialog_print(answer);
	answered = true;
	return status;
}
