// SPDX-License-Identifier: GPL-2.0
/* Reads values from standard input, a line at a time. One bad reading does not end the stream. */

#include "text/flow.h"
#include "text/values.h"

/*
 * Pass each line that is not blank to @take, without its outer blanks. If that returns false, the
 * line is reported with @wanted, which says what the command takes. Returns true if none was.
 */
bool follow_values(bool (*take)(void *context, const char *line), void *context, const char *wanted)
{
	struct flow flow = { reader_of_path(NULL, NULL), LCDTERM_ROW_MAX, FIT_CUT };
	unsigned long number;
	struct string text;
	bool right = true;
	struct line line;

	for (number = 1; flow_next(&flow, &line); number++) {
		text = trim(line_text(&line).text);
		if (*text.text && !take(context, text.text)) {
			warnx("line %lu: %s, not '%s'", number, wanted, text.text);
			right = false;
		}
	}
	reader_close(&flow.reader);
	return right;
}
