// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl simulate runs a command, or a shell, with a display that exists only for it. It needs no
 * panel, module or privilege. The display is described as for lcdctl try.
 */

#include <sys/syscall.h>

#include "cli/groups.h"
#include "commands/setup/listing.h"
#include "i2c/adapter.h"
#include "overlay/meaning.h"
#include "simulate/dump.h"
#include "simulate/session.h"

static struct {
	const char *bus, *dump;
} options;

static const struct option_spec own_options[] = {
	{ "dump", "FILE", "write the last glass to this file as text, or to standard output for -",
	  .text = &options.dump },
	{ }
};

static void declare_options(struct option_list *list)
{
	add_bus_option(list, &options.bus);
	add_options(list, own_options);
}

/* With --bus and no board, the panel has the usual backpack. */
static void describe(struct simulation *simulation, const char *parameters)
{
	struct wiring *wiring = &simulation->wiring;
	const char *bus;

	wiring_parse(wiring, parameters);
	if (options.bus && !wiring->board)
		wiring_parse(wiring, format("lcdterm-i2c%s", parameters).text);
	bus = options.bus ?: overlay_bus(&wiring->overlay);
	simulation->bus = bus ? named_bus(bus) : USUAL_BUS;
}

static int run(const struct operands *operands)
{
	unsigned int count = operands->count - operands->after_dashes;
	char *shell[2] = { getenv("SHELL") };
	struct simulation simulation;
	FILE *dump = NULL;
	int code;

	describe(&simulation, wiring_join(operands->word, count).text);
	simulation.is_shell = !operands->after_dashes;
	simulation.command = simulation.is_shell ? shell : operands->word + count;
	if (!*shell || !**shell)
		*shell = "/bin/sh";
#ifndef SYS_newfstatat
	errx(EXIT_FAILURE, "simulate needs a 64-bit system");
#endif
	if (options.dump)
		dump = dump_open(options.dump);

	code = simulation_run(&simulation);
	if (dump && !dump_write(dump)) {
		warn("%s", options.dump);
		return code ?: EXIT_FAILURE;
	}
	return code;
}

const struct command simulate_command = {
	.name = "simulate",
	.usage = "[--bus N] [--dump FILE] [PARAMETER=VALUE]... [-- COMMAND...]",
	.summary = "run a command, or a shell, with a panel that is drawn in the terminal",
	.max_operands = ANY_NUMBER,
	.declare_options = declare_options,
	.list_operands = list_wiring_parameters,
	.run = run,
};
