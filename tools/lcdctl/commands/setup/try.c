// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl try shows a test pattern on a panel that the user describes with overlay parameters. It
 * works the GPIO lines or the I2C bus from user space, so wiring can be checked with no module,
 * overlay or reboot. It then prints the line for config.txt.
 */

#include <unistd.h>

#include "cli/groups.h"
#include "commands/setup/listing.h"
#include "common/loop.h"
#include "firmware/buses.h"
#include "gpio/port.h"
#include "i2c/board-port.h"
#include "overlay/meaning.h"
#include "pins/pins.h"
#include "trial/pattern.h"

static const char blank_on_lines[] = "turn the contrast; then check E, RS, and R/W to ground";
static const char blank_on_i2c[] = "turn the contrast, or give contrast=; then see lcdctl detect";
static const char swapped[] =
	"Letters out of order        data lines are swapped or loose: pin_d4= to pin_d7=";

static struct {
	const char *chip, *bus;
} options;

static const struct option_spec own_options[] = {
	{ "chip", "CHIP", "a GPIO chip's number, name, path or label; by default a Pi's",
	  .shortest = "ch", .text = &options.chip },
	{ }
};

static void declare_options(struct option_list *list)
{
	add_options(list, own_options);
	add_bus_option(list, &options.bus);
}

static void advise(const struct wiring *wiring)
{
	printf("Nothing, or only boxes      %s\n", wiring->board ? blank_on_i2c : blank_on_lines);
	puts("No | at an edge, rows amiss the size is wrong: panel=\n"
	     "Not °µä after the 1         it has another ROM: rom=, which lcdctl rom finds later");
	if (wiring->pin[PIN_D4] != UNSET)
		puts(swapped);
	puts("\nIf it is right, config.txt needs:\n");
	overlay_print(&wiring->overlay);
}

static void try_lines(const struct wiring *wiring, const char *chip)
{
	struct port port = port_open(wiring, chip);

	pattern_show(wiring, port_send, &port);
	advise(wiring);

	/* Released lines may float, which can spoil the pattern or turn the light off. */
	if (isatty(STDIN_FILENO) && isatty(STDOUT_FILENO)) {
		puts("\nPress Enter to let go of the pins.");
		loop_await_input(STDIN_FILENO);
		getchar();
	}
	chip_close(port.chip);
}

static void try_board(struct wiring *wiring, const char *bus)
{
	struct adapter adapter = adapter_find(bus ?: overlay_bus(&wiring->overlay));
	struct board_port port = board_port_open(&adapter, wiring);

	pattern_show(wiring, board_port_send, &port);
	board_port_close(&port);
	adapter_close(&adapter);
	if (!wiring->overlay.given[I2C_PATH])
		overlay_take(&wiring->overlay, bus_parameter(adapter.number).text);
	advise(wiring);
}

static void warn_of_pins(struct overlay *overlay)
{
	struct displays alone = { overlay, 1 };
	struct config config = config_read();

	check_pins(&config, &alone, overlay);
	config_free(&config);
}

static int run(const struct operands *operands)
{
	struct wiring wiring;

	wiring_parse(&wiring, wiring_join(operands->word, operands->count).text);
	if (wiring.board ? options.chip : options.bus)
		errx(EXIT_USAGE, "--chip is for GPIO lines, and --bus for a board= on I2C");
	if (!options.chip && !options.bus)
		warn_of_pins(&wiring.overlay);
	if (wiring.board)
		try_board(&wiring, options.bus);
	else
		try_lines(&wiring, options.chip);
	return EXIT_SUCCESS;
}

const struct command try_command = {
	.name = "try",
	.usage = "[--chip CHIP | --bus N] [PARAMETER=VALUE]...",
	.summary = "show a test pattern with no driver; takes the overlay's parameters",
	.max_operands = ANY_NUMBER,
	.declare_options = declare_options,
	.list_operands = list_wiring_parameters,
	.run = run,
};
