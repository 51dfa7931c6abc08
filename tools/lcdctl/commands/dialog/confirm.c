// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl confirm asks a question, and gives the answer as its exit status. It starts at No, and no
 * key wraps round to Yes, so a knob that is turned too far does not change the answer back.
 */

#include "dialog/dialog.h"
#include "text/flow.h"

#define ANSWERS_COLS	(sizeof(">No  Yes") - 1)

struct confirmation {
	struct dialog dialog;
	/* The question, wrapped between words if it then fits above the answers. */
	struct line row[LCDTERM_MAX_ROWS];
	unsigned int rows;
	bool yes;
};

static struct dialog_options options;

static void declare_options(struct option_list *list)
{
	add_dialog_options(list, &options);
}

/* A question that has too many rows becomes one, which goes round. */
static void lay_out(struct confirmation *confirmation, const struct operands *operands)
{
	const struct device *device = &confirmation->dialog.device;
	struct flow flow = {
		reader_of_words(operands->word, operands->count, NULL), device->cols, FIT_WORDS
	};
	unsigned int rows = 0;

	while (rows < device->rows && flow_next(&flow, &confirmation->row[rows]))
		put_in_visual_order(&confirmation->row[rows++], flow.direction);
	reader_close(&flow.reader);
	if (rows == device->rows) {
		confirmation->row[0] = label_of_words(operands->word, operands->count);
		rows = 1;
	}
	confirmation->rows = rows;
}

static void draw(void *context)
{
	struct confirmation *confirmation = context;
	struct dialog *dialog = &confirmation->dialog;
	unsigned int i, rows = dialog->device.rows, cols = dialog->device.cols;
	struct line line = { }, answers;

	/* Where there is little room, only the selected answer shows. */
	if (rows > 1 && cols >= ANSWERS_COLS)
		answers = line_of_text(confirmation->yes ? " No >Yes" : ">No  Yes");
	else
		answers = line_of_text(confirmation->yes ? " >Yes" : " >No ");

	for (i = 0; rows > 1 && i < confirmation->rows; i++)
		dialog_put(dialog, 1 + i, &confirmation->row[i]);
	if (rows == 1)
		line = dialog_fit(dialog, &confirmation->row[0], cols - answers.len);
	line_append(&line, &answers);
	dialog_put(dialog, rows, &line);
}

static void press(void *context, enum key key)
{
	struct confirmation *confirmation = context;
	bool yes = confirmation->yes;

	if (key == ENTER && yes)
		dialog_end(&confirmation->dialog, EXIT_SUCCESS);
	else if (key == ENTER || key == BACK || (key == LEFT && !yes))
		dialog_end(&confirmation->dialog, EXIT_DECLINED);
	confirmation->yes = key == DOWN || key == RIGHT || key == NEXT;
}

static int run(const struct operands *operands)
{
	struct confirmation confirmation = { { draw, press, &confirmation } };

	dialog_open(&confirmation.dialog, &options);
	lay_out(&confirmation, operands);
	return dialog_answer(dialog_run(&confirmation.dialog), NULL);
}

const struct command confirm_command = {
	.name = "confirm",
	.usage = DIALOG_USAGE " TEXT...",
	.summary = "exit with 0 if the user answers Yes, and with 1 for No",
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.declare_options = declare_options,
	.run = run,
};
