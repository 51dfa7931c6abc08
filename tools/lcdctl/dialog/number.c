// SPDX-License-Identifier: GPL-2.0
/*
 * Asks for a number in a range. The numbers may have a fraction, so they are counted in millionths,
 * and no step is ever rounded. The answer has as many decimals as the most exact of them.
 */

#include "common/numbers.h"
#include "dialog/number.h"
#include "text/effects.h"

#define DECIMALS	6
#define ONE		1000000LL
#define LIMIT		1e9

/* A shorter bar would say little. */
#define LEAST_BAR	4

struct question {
	struct dialog dialog;
	struct line label;
	long long low, high, step, value;
	int decimals;
	/* The cells that the longest number takes. */
	unsigned int width;
};

static long long parse(struct question *question, const char *name, const char *text)
{
	long long millionths, rest;
	int decimals = DECIMALS;
	double value;

	if (!parse_decimal(text, "", &value) || !(value >= -LIMIT && value <= LIMIT))
		errx(EXIT_USAGE, "%s takes a number from %.0f to %.0f, not '%s'", name, -LIMIT,
		     LIMIT, text);
	millionths = value * ONE + (value < 0 ? -0.5 : 0.5);
	for (rest = millionths; decimals && rest % 10 == 0; rest /= 10)
		decimals--;
	question->decimals = max(question->decimals, decimals);
	return millionths;
}

static struct string text_of(const struct question *question, long long millionths)
{
	return format("%.*f", question->decimals, (double)millionths / ONE);
}

static void set_up(struct question *question, const struct number_options *numbers)
{
	question->low = parse(question, "--min", numbers->min);
	question->high = parse(question, "--max", numbers->max);
	question->step = parse(question, "--step", numbers->step ?: "1");
	question->value = parse(question, "--start", numbers->start ?: numbers->min);
	if (question->low > question->high)
		errx(EXIT_USAGE, "--min %s is above --max %s", numbers->min, numbers->max);
	if (question->step <= 0)
		errx(EXIT_USAGE, "--step takes 0.000001 or more, not '%s'", numbers->step);
	question->value = clamp(question->value, question->low, question->high);
	question->width = max(strlen(text_of(question, question->low).text),
			      strlen(text_of(question, question->high).text));
}

/* The label has the first row. On a panel with one row, it gets what the number leaves. */
static void draw(void *context)
{
	struct question *question = context;
	struct dialog *dialog = &question->dialog;
	struct line line = { }, number = line_of_text(text_of(question, question->value).text);
	unsigned int rows = dialog->device.rows, cols = dialog->device.cols;

	if (rows > 1)
		dialog_put(dialog, 1, &question->label);
	else if (cols > question->width + 1)
		line = dialog_fit(dialog, &question->label, cols - question->width - 1);
	line_pad(&line, (rows > 1 ? question->width : cols) - number.len);
	line_append(&line, &number);

	if (cols > line.len + LEAST_BAR && question->high > question->low) {
		line_put(&line, ' ');
		line_add_bar(&line, cols, 100.0 * (question->value - question->low) /
			     (question->high - question->low));
	}
	dialog_put(dialog, min(rows, 2), &line);
}

static void press(void *context, enum key key)
{
	struct question *question = context;

	if (key == UP || key == NEXT)
		question->value = min(question->value + question->step, question->high);
	else if (key == DOWN || key == PREVIOUS)
		question->value = max(question->value - question->step, question->low);
	else if (key != RIGHT)
		dialog_end(&question->dialog, key == ENTER ? EXIT_SUCCESS : EXIT_DECLINED);
}

/* Ask, and print the answer. Returns the exit status. */
int ask_number(const struct dialog_options *options, const struct number_options *numbers,
	       const struct line *label)
{
	struct question question = { { draw, press, &question }, *label };
	struct device *device = &question.dialog.device;
	int status;

	set_up(&question, numbers);
	dialog_open(&question.dialog, options);
	if (question.width > device->cols)
		errx(EXIT_USAGE, "that needs %u columns, and %s has %u", question.width,
		     device->node.text, device->cols);
	status = dialog_run(&question.dialog);
	return dialog_answer(status, status ? NULL : text_of(&question, question.value).text);
}
