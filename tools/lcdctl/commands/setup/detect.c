// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl detect searches an I2C bus for a display, and prints the overlay line for it. A chip that
 * answers may be something else, such as a relay board. So the command says what it would write,
 * and writes only when the user has agreed.
 */

#include <stdarg.h>

#include "cli/groups.h"
#include "cli/help.h"
#include "common/prompt.h"
#include "firmware/buses.h"
#include "i2c/board-port.h"
#include "i2c/light.h"
#include "i2c/survey.h"
#include "trial/pattern.h"

struct search {
	struct adapter adapter;
	/* Every overlay line ends with these: the bus and the user's, each after a comma. */
	struct string extra;
	/* The user has seen a pattern that was not right. */
	bool tried;
};

/* A board that looks the same on the bus as the usual one of its kind, but is wired differently. */
static const struct variant {
	enum lcdterm_board_id board;
	const char *parameter, *difference;
} variants[] = {
	{ LCDTERM_BOARD_PCF8574, ",mjkdz", "the pins of the mjkdz board" },
	{ LCDTERM_BOARD_PCF8574, ",lcdxio", "the pins of the lcdxio board" },
	{ LCDTERM_BOARD_PLATE, ",light=a5", "a clone whose backlight is on A5" },
};

static struct {
	const char *bus;
} options;

static void declare_options(struct option_list *list)
{
	add_bus_option(list, &options.bus);
}

static void list_operands(void)
{
	print_help_row("panel=", "the panel's size, such as 20x4");
	print_help_row("supply_5v", "the module runs on 5 V, and not on 3.3 V");
	print_help_row("knob_a=", "this and the overlay's other parameters go into the line");
}

/* Ask a question. Anything but a yes is a no, and so is the end of the input. */
static __printf(1, 2) bool agrees(const char *fmt, ...)
{
	struct string answer;
	va_list args;

	va_start(args, fmt);
	vprintf(fmt, args);
	va_end(args);
	fputs(" [y/N] ", stdout);
	return read_answer(&answer) &&
	       (!strcasecmp(answer.text, "y") || !strcasecmp(answer.text, "yes"));
}

static void describe(struct wiring *wiring, const struct search *search,
		     const struct lcdterm_board *board, u8 address, const char *variant)
{
	wiring_parse(wiring, format("%s%s%s", survey_parameters(board, address).text, variant,
				    search->extra.text).text);
}

static bool may_write(const struct search *search, const struct lcdterm_board *board, u8 address)
{
	struct wiring wiring;

	describe(&wiring, search, board, address, "");
	printf("\nTo try board=%s, a test pattern will be written to 0x%02x.\n", board->name,
	       address);
	if (board->expander)
		puts("That moves the chip's pins. On a relay board it switches the relays.");
	else if (lcdterm_light_next(board, NULL))
		puts("Its backlight's chip will be set to white.");
	else if (board->model == &lcdterm_st7032 && !wiring.ctl.five_volts)
		puts("That turns on a booster for 3.3 V. On 5 V, say no and give supply_5v.");
	return agrees("Write it?");
}

static bool looks_right(struct search *search, const struct wiring *wiring)
{
	struct board_port port = board_port_open(&search->adapter, wiring);

	putchar('\n');
	pattern_show(wiring, board_port_send, &port);
	board_port_close(&port);
	if (agrees("Do you see that, or part of it? Turn the contrast if it has a knob."))
		return true;
	search->tried = true;
	return false;
}

/*
 * Show the pattern for each way that the board may be wired. Returns true, with that way in
 * @wiring, once the user has seen it work.
 */
static bool try_board(struct search *search, struct wiring *wiring,
		      const struct lcdterm_board *board, u8 address)
{
	const struct variant *variant;

	/* Now that writes are allowed, chips that only looked alike can be told apart. */
	if (board->expander == &lcdterm_pcf8574)
		board = survey_expander(&search->adapter, address);
	else if (!board->expander && lcdterm_light_next(board, NULL) &&
		 !light_search(&search->adapter, board, true))
		board = &lcdterm_boards[LCDTERM_BOARD_AIP31068];

	describe(wiring, search, board, address, "");
	if (looks_right(search, wiring))
		return true;

	for (variant = variants; variant < variants + ARRAY_SIZE(variants); variant++) {
		if (board != &lcdterm_boards[variant->board])
			continue;
		if (!agrees("Write it again, for %s?", variant->difference))
			break;
		describe(wiring, search, board, address, variant->parameter);
		if (looks_right(search, wiring))
			return true;
	}
	return false;
}

static bool try_all(struct search *search, const struct survey *survey, struct wiring *wiring)
{
	const struct sighting *at;
	unsigned int i;

	for (at = survey->sighting; at < survey->sighting + survey->count; at++)
		for (i = 0; i < at->count && !feof(stdin); i++)
			if (may_write(search, at->board[i], at->address) &&
			    try_board(search, wiring, at->board[i], at->address))
				return true;
	return false;
}

/* If no overlay can reach the bus, none is printed: it would send the driver to a chip on bus 1. */
static void print_line(const struct search *search, const struct wiring *wiring)
{
	if (wiring->board == &lcdterm_boards[LCDTERM_BOARD_PLATE] && !wiring->overlay.given[LIGHT])
		puts("# If the backlight stays dark, as on the plate's clones, add light=a5");
	if (bus_is_out_of_reach(search->adapter.number))
		printf("# No overlay reaches i2c-%u. Use its new_device in sysfs for %s\n",
		       search->adapter.number, wiring->overlay.clean.text + 1);
	else
		overlay_print(&wiring->overlay);
}

static void print_guesses(const struct search *search, const struct survey *survey)
{
	const struct sighting *at;
	struct wiring wiring;
	unsigned int i;

	puts("\nNo pattern was written. Going by the above, config.txt needs one of:\n");
	for (at = survey->sighting; at < survey->sighting + survey->count; at++) {
		for (i = 0; i < at->count; i++) {
			describe(&wiring, search, at->board[i], at->address, "");
			print_line(search, &wiring);
		}
	}
}

static bool has_board(const struct survey *survey)
{
	unsigned int i;

	for (i = 0; i < survey->count; i++)
		if (survey->sighting[i].count)
			return true;
	return false;
}

static struct survey look(const struct adapter *adapter)
{
	struct survey survey = survey_bus(adapter, false);
	unsigned int i;

	if (!adapter->can_knock) {
		printf("i2c-%u cannot search 0x%02x to 0x%02x without a write: FF to each,\n",
		       adapter->number, FIRST_CONTROLLER, LAST_CONTROLLER);
		puts("which sets a PCF8574A's pins, and a register's number to backlights.");
		if (agrees("Write it?"))
			survey = survey_bus(adapter, true);
	}
	for (i = 0; i < survey.count; i++)
		printf("i2c-%u 0x%02x: %s\n", adapter->number, survey.sighting[i].address,
		       survey.sighting[i].what);
	return survey;
}

static int run(const struct operands *operands)
{
	struct search search = { .extra = wiring_join(operands->word, operands->count) };
	struct survey survey;
	struct wiring wiring;

	wiring_parse(&wiring, format("lcdterm-i2c%s", search.extra.text).text);
	if (wiring.overlay.given[BOARD] || wiring.overlay.given[ADDR] ||
	    wiring.overlay.given[ADAFRUIT] || wiring.overlay.given[I2C_PATH])
		errx(EXIT_USAGE, "detect finds board and address itself; see also lcdctl try");
	search.adapter = adapter_find(options.bus);
	search.extra = format(",%s%s", bus_parameter(search.adapter.number).text,
			      wiring.overlay.clean.text);

	survey = look(&search.adapter);
	if (!has_board(&survey))
		errx(EXIT_FAILURE, "found no free display on i2c-%u; %s", search.adapter.number,
		     survey.count ? "see lcdctl list" : "check power, SDA and SCL");

	if (try_all(&search, &survey, &wiring)) {
		puts("\nconfig.txt needs this; add panel=20x4 or the like for another size:\n");
		print_line(&search, &wiring);
	} else if (search.tried) {
		errx(EXIT_FAILURE, "no pattern was right; lcdctl try takes any other wiring");
	} else {
		print_guesses(&search, &survey);
	}
	adapter_close(&search.adapter);
	return EXIT_SUCCESS;
}

const struct command detect_command = {
	.name = "detect",
	.usage = "[--bus N] [PARAMETER=VALUE]...",
	.summary = "find an I2C board, and print its overlay line; it asks before it writes",
	.max_operands = ANY_NUMBER,
	.declare_options = declare_options,
	.list_operands = list_operands,
	.run = run,
};
