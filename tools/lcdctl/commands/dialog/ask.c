// SPDX-License-Identifier: GPL-2.0
/* lcdctl ask lets the user set a number or enter a text, and prints it. */

#include "dialog/number.h"
#include "dialog/wheel.h"
#include "text/bidi.h"

static struct {
	struct dialog_options dialog;
	struct number_options numbers;
	bool text;
} options;

static const struct option_spec own_options[] = {
	{ "min", "N", "the least number", .excludes = "text", .text = &options.numbers.min },
	{ "max", "N", "the greatest", .excludes = "text", .text = &options.numbers.max },
	{ "step", "N", "how much a key changes it; by default 1", .excludes = "text",
	  .text = &options.numbers.step },
	{ "text", NULL, "ask for a text, and not for a number", .flag = &options.text },
	{ "start", "VALUE", "the number or the text to start from",
	  .text = &options.numbers.start },
	{ }
};

static void declare_options(struct option_list *list)
{
	add_options(list, own_options);
	add_dialog_options(list, &options.dialog);
}

static int run(const struct operands *operands)
{
	struct line label = label_of_words(operands->word, operands->count);

	if (options.text)
		return ask_text(&options.dialog, options.numbers.start, &label);
	if (!options.numbers.min || !options.numbers.max)
		errx(EXIT_USAGE, "ask takes --min and --max, or --text");
	return ask_number(&options.dialog, &options.numbers, &label);
}

const struct command ask_command = {
	.name = "ask",
	.usage = "--min N --max N [--step N] | --text [--start VALUE]\n"
		 "        " DIALOG_USAGE " LABEL...",
	.summary = "print the number or the text that the user enters",
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.declare_options = declare_options,
	.run = run,
};
