// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl press works the keys of a simulated display. Like a person, it waits until a program is
 * ready for a key, and gives that time to act on it. So a test needs no sleeps of its own.
 */

#include <fcntl.h>
#include <unistd.h>

#include "cli/command.h"
#include "cli/help.h"
#include "simulate/buttons.h"
#include "standin/launch.h"

/* How long to wait for a program that reads the keys, and then for it to read one. */
#define AWAIT_S		3
#define READ_S		1
/* A program that has acted on a key has this long to give way to the next. */
#define GAP_S		0.05
#define POLL_S		0.005

static struct {
	double hold;
} options;

static const struct option_spec own_options[] = {
	{ "hold", "SECONDS", "hold each button down for this long", .seconds = &options.hold },
	{ }
};

static void declare_options(struct option_list *list)
{
	add_options(list, own_options);
}

static void list_keys(void)
{
	enum key key;

	for (key = 0; key < NO_KEY; key++)
		print_help_row(key_name(key), key < NEXT ? "a button" : "a step of the knob");
}

static struct buttons_state ask(int control)
{
	struct buttons_state state;

	if (read(control, &state, sizeof(state)) != sizeof(state))
		err(EXIT_FAILURE, "the simulation");
	return state;
}

static void check_key(const char *name, unsigned int keys)
{
	struct string all = { };
	enum key key;

	if (keys & BIT(key_named(name)))
		return;
	for (key = 0; key < NO_KEY; key++)
		if (keys & BIT(key))
			all = format("%s%s%s", all.text, *all.text ? ", " : "", key_name(key));
	errx(EXIT_USAGE, "the display has no key '%s', only %s", name, all.text);
}

/* Returns false if no program has become ready in time. */
static bool await_program(int control, double seconds)
{
	double deadline = seconds_now() + seconds;

	while (!ask(control).awaited) {
		if (seconds_now() >= deadline)
			return false;
		loop_sleep(POLL_S);
	}
	return true;
}

static void press(int control, enum key key)
{
	struct press press = { key, options.hold };
	double deadline = seconds_now() + options.hold + READ_S;

	if (write(control, &press, sizeof(press)) < 0)
		err(EXIT_FAILURE, "the simulation");
	while (ask(control).busy && seconds_now() < deadline)
		loop_sleep(POLL_S);
	loop_sleep(GAP_S);
}

static int run(const struct operands *operands)
{
	bool awaited = true;
	char **name;
	int control;

	if (!launch_is_simulated())
		errx(EXIT_FAILURE, "press works only inside lcdctl simulate");
	control = open(SIMULATED_KEYS, O_RDWR | O_CLOEXEC);
	if (control < 0)
		err(EXIT_FAILURE, "the simulation");
	for (name = operands->word; *name; name++)
		check_key(*name, ask(control).keys);

	for (name = operands->word; *name; name++) {
		if (awaited && !await_program(control, AWAIT_S)) {
			warnx("no program reads the keys; '%s' is pressed all the same", *name);
			awaited = false;
		}
		press(control, key_named(*name));
	}
	return EXIT_SUCCESS;
}

const struct command press_command = {
	.name = "press",
	.usage = "[--hold SECONDS] KEY...",
	.summary = "press the keys of the display, inside simulate",
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.declare_options = declare_options,
	.list_operands = list_keys,
	.run = run,
};
