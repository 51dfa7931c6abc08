// SPDX-License-Identifier: GPL-2.0
/* Reads answers from standard input. It waits in the event loop, so an open display is served. */

#include <unistd.h>

#include "common/common.h"
#include "common/loop.h"
#include "common/prompt.h"

/*
 * Read the line that answers a question on standard output, without the white space around it.
 * Returns false at the end of the input.
 */
bool read_answer(struct string *answer)
{
	fflush(stdout);
	/* The loop would not see an answer that stdio had read ahead into its buffer. */
	setbuf(stdin, NULL);
	if (!feof(stdin))
		loop_await_input(STDIN_FILENO);
	if (!fgets(answer->text, sizeof(answer->text), stdin)) {
		putchar('\n');
		return false;
	}
	*answer = trim(answer->text);
	return true;
}
