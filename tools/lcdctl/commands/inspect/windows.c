// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl windows lists a display's windows from the top, as a table or in JSON. Programs choose
 * their own names, so nothing in those can act on the terminal or break the JSON.
 */

#include <fcntl.h>
#include <unistd.h>

#include "cli/groups.h"
#include "display/stack.h"
#include "terminal/utf8-decoder.h"

static struct {
	const char *device;
	bool json;
} options;

static const struct option_spec own_options[] = {
	{ "json", NULL, "print an array of objects", .flag = &options.json },
	{ }
};

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
	add_options(list, own_options);
}

static const char *kind_of(u32 flags)
{
	if (flags == POP_UP_FLAGS)
		return "pop-up";
	if (flags == SCROLLER_FLAGS)
		return "scroll";
	if (flags & LCDTERM_WINDOW_INVISIBLE)
		return "invisible";
	return flags & LCDTERM_WINDOW_BACKDROP ? "backdrop" : "window";
}

/* Returns the text as valid UTF-8 with no control character, and with JSON's escapes if @json. */
static struct string printable(const char *text, bool json)
{
	struct reader reader = reader_of_words((char **)&text, 1, NULL);
	struct string result = { };
	char *end = result.text;
	u32 ch;

	while (reader_next(&reader, &ch)) {
		if (json && (ch == '"' || ch == '\\'))
			*end++ = '\\';
		end += lcdterm_encode_utf8(is_control(ch) ? '?' : ch, end);
	}
	reader_close(&reader);
	return result;
}

static void print_window(const struct lcdterm_window_info *window)
{
	struct string program = read_text(format("/proc/%d", window->pid).text, "comm");
	struct string name = printable(window->traits.name, options.json);
	const char *kind = kind_of(window->traits.flags);

	program = printable(*program.text ? program.text : "?", options.json);
	if (!options.json) {
		printf("%-15s %7d %3u %3u %4u %4u %8u %-*s%s\n", program.text, window->pid,
		       window->row + 1, window->col + 1, window->rows, window->cols,
		       window->traits.priority, *name.text ? 10 : 0, kind, name.text);
		return;
	}
	printf("\n  {\"program\": \"%s\", \"pid\": %d", program.text, window->pid);
	printf(", \"row\": %u, \"col\": %u, \"rows\": %u, \"cols\": %u", window->row + 1,
	       window->col + 1, window->rows, window->cols);
	printf(", \"priority\": %u, \"kind\": \"%s\", \"name\": \"%s\"}", window->traits.priority,
	       kind, name.text);
}

static int run(const struct operands *operands)
{
	struct device device = device_find(options.device);
	const struct lcdterm_window_info *window;
	struct lcdterm_window_list list;

	device_open_node(&device, O_RDONLY);
	stack_need(&device);
	list = stack_list(&device);
	if (options.json)
		putchar('[');
	else if (list.count && isatty(STDOUT_FILENO))
		puts("PROGRAM             PID ROW COL ROWS COLS PRIORITY KIND      NAME");
	for (window = list.window; window < list.window + list.count; window++) {
		if (options.json && window > list.window)
			putchar(',');
		print_window(window);
	}
	if (options.json)
		puts(list.count ? "\n]" : "]");
	return EXIT_SUCCESS;
}

const struct command windows_command = {
	.name = "windows",
	.usage = "[--json]",
	.summary = "list the windows, from the top",
	.declare_options = declare_options,
	.run = run,
};
