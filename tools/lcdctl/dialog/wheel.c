// SPDX-License-Identifier: GPL-2.0
/*
 * Asks for a text, with as few keys as a knob has. After the text stands a wheel, which the keys
 * turn, and Enter takes what it shows: a character, Delete or OK. It then returns to OK, so a
 * second Enter ends the text. Where there are Left and Right, they delete and add a character.
 */

#include "dialog/wheel.h"

/* In bytes. Of a text that is longer than the row, the end shows. */
#define MAX_LENGTH	200

#define OK	'\n'
#define DELETE	'\b'

/* Turned back from OK, it reaches Delete, the blank and the digits first. */
static const struct run {
	char first, last;
} wheel[] = {
	{ OK, OK }, { 'a', 'z' }, { 'A', 'Z' }, { '!', '/' }, { ':', '@' }, { '[', '`' },
	{ '{', '~' }, { '0', '9' }, { ' ', ' ' }, { DELETE, DELETE },
};

/* All of printable ASCII, OK and Delete. */
#define PLACES	('~' - ' ' + 1 + 2)

struct question {
	struct dialog dialog;
	struct line label;
	char text[MAX_LENGTH + 1];
	/* The wheel's place. */
	unsigned int at;
};

static char character_at(unsigned int place)
{
	const struct run *run = wheel;

	for (; place > run->last - run->first; run++)
		place -= run->last - run->first + 1;
	return run->first + place;
}

static void draw(void *context)
{
	struct question *question = context;
	struct device *device = &question->dialog.device;
	struct line text = line_of_text(question->text), line = { }, choice;
	unsigned int i, row = min(device->rows, 2), cursor;
	char ch = character_at(question->at);

	choice = line_of_text(ch == OK ? "[OK]" : ch == DELETE ? "[Del]" : format("%c", ch).text);
	if (row > 1) {
		dialog_put(&question->dialog, 1, &question->label);
	} else if (!text.len) {
		line = dialog_fit(&question->dialog, &question->label,
				  device->cols - strlen(" [Del]"));
		line_put(&line, ' ');
	}
	for (i = text.len - min(text.len, device->cols - choice.len); i < text.len; i++)
		line_put(&line, text.cell[i]);
	cursor = line.len + (choice.len > 1);
	line_append(&line, &choice);
	dialog_put(&question->dialog, row, &line);
	fprintf(device->out, "\033[%uG\033[?25h", 1 + cursor);
}

/* The text that --start gave may have characters of several bytes. */
static void delete_last(char *text)
{
	size_t len = strlen(text);

	while (len && (text[--len] & 0xc0) == 0x80)
		;
	text[len] = '\0';
}

static void take(struct question *question, char ch)
{
	size_t len = strlen(question->text);

	if (ch == OK) {
		dialog_end(&question->dialog, EXIT_SUCCESS);
	} else if (ch == DELETE) {
		delete_last(question->text);
	} else if (len < MAX_LENGTH) {
		question->text[len] = ch;
		question->text[len + 1] = '\0';
		question->at = 0;
	}
}

static void press(void *context, enum key key)
{
	struct question *question = context;
	char ch = character_at(question->at);

	if (key == DOWN || key == NEXT)
		question->at = (question->at + 1) % PLACES;
	else if (key == UP || key == PREVIOUS)
		question->at = (question->at + PLACES - 1) % PLACES;
	else if (key == ENTER || (key == RIGHT && ch != OK))
		take(question, ch);
	else if (key == LEFT && *question->text)
		delete_last(question->text);
	else if (key != RIGHT)
		dialog_end(&question->dialog, EXIT_DECLINED);
}

/* Ask, and print the answer. @start may be NULL. Returns the exit status. */
int ask_text(const struct dialog_options *options, const char *start, const struct line *label)
{
	struct question question = { { draw, press, &question }, *label };
	int status;

	if (snprintf(question.text, sizeof(question.text), "%s", start ?: "") > MAX_LENGTH)
		errx(EXIT_USAGE, "--start takes at most %u bytes of text", MAX_LENGTH);
	dialog_open(&question.dialog, options);
	status = dialog_run(&question.dialog);
	return dialog_answer(status, status ? NULL : question.text);
}
