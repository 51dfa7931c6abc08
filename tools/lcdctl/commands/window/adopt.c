// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl adopt runs a program that works a panel's wires itself. The program gets a virtual panel
 * that is wired as the real one is, and the real display shows what that one shows.
 */

#include "adopt/advice.h"
#include "adopt/discover.h"
#include "adopt/session.h"
#include "cli/groups.h"
#include "common/job.h"
#include "display/output.h"
#include "standin/binary.h"
#include "standin/launch.h"

static struct {
	const char *device;
	struct rectangle_options rectangle;
} options;

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
	add_rectangle_options(list, &options.rectangle);
}

/* A static program is run all the same, because it may be a shell that starts the real one. */
static void check_program(const char *name)
{
	enum standin_escape how = binary_named(name);

	if (how == STANDIN_PRIVILEGED)
		errx(EXIT_CANNOT_RUN, "%s", explain_escape(how, name).text);
	if (how != STANDIN_FOLLOWED)
		warnx("%s", explain_escape(how, name).text);
}

static int run(const struct operands *operands)
{
	const struct rectangle_options *given = &options.rectangle;
	struct lcdterm_rectangle place = chosen_rectangle(given);
	struct string helpers = launch_find_helpers(ADOPTION_LIBRARY);
	struct standin_server server;
	struct schematic schematic;
	struct device device;

	device_open(&device, options.device);
	schematic = discover_schematic(&device);
	/* The simulation looks at each program itself. */
	if (!launch_is_simulated())
		check_program(operands->word[0]);
	if (given->row || given->rows || given->col || given->cols)
		device_enter_window(&device, &place);

	standin_listen(&server, STANDIN_ADOPTION);
	session_start(&server, &device, &schematic);
	launch_tie(&server, helpers.text, ADOPTION_LIBRARY, NODE_PATTERNS);
	launch_prepend("PYTHONPATH", format("%s/python", helpers.text).text);
	launch_program(operands->word);
	return EXIT_FAILURE;
}

const struct command adopt_command = {
	.name = "adopt",
	.usage = "[--row N] [--rows N] [--col N] [--cols N] -- COMMAND...",
	.summary = "run a script that works the panel's wires itself, unchanged",
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.runs_program = true,
	.declare_options = declare_options,
	.run = run,
};
