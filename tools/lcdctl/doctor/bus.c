// SPDX-License-Identifier: GPL-2.0
/*
 * Checks for lcdctl doctor that a board answers on its I2C bus, and that it is the kind that the
 * overlay describes. It never writes data to a chip.
 */

#include "common/common.h"
#include "display/parent.h"
#include "doctor/bus.h"
#include "doctor/report.h"
#include "i2c/survey.h"

static bool includes(const struct sighting *sighting, const struct lcdterm_board *board)
{
	unsigned int i;

	for (i = 0; i < sighting->count; i++)
		if (sighting->board[i] == board)
			return true;
	return false;
}

static bool may_be(const struct sighting *sighting, const struct lcdterm_board *board)
{
	unsigned int i;

	for (i = 0; i < sighting->count; i++)
		if (!strcmp(sighting->board[i]->compatible, board->compatible))
			return true;
	return false;
}

/* Returns the overlay parameters for each board that the chip may be, except @not. */
static struct string choices(const struct sighting *sighting, const struct lcdterm_board *not)
{
	struct string all = { };
	unsigned int i;

	for (i = 0; i < sighting->count; i++)
		if (sighting->board[i] != not)
			all = format("%s%s%s", all.text, *all.text ? " or " : "",
				     survey_parameters(sighting->board[i], sighting->address).text);
	return all;
}

static void suggest_others(const struct adapter *adapter, const struct lcdterm_board *board)
{
	struct survey survey = survey_bus(adapter, false);
	const struct sighting *at;
	bool any = false;

	for (at = survey.sighting; at < survey.sighting + survey.count; at++) {
		if (at->count == 1 && at->board[0] == board)
			remedy("Something else does: give the overlay addr=0x%02x.", at->address);
		else if (at->count)
			remedy("Something else does: give the overlay %s.", choices(at, NULL).text);
		any |= at->count;
	}
	if (!any)
		remedy("Nor at any other address of a display: check power, SDA and SCL.");
}

/*
 * The driver has refused the chip as @board. The survey offers a PCF8574A as its last guess at
 * every controller's address, so for an expander only the first guess counts as a match.
 */
static bool explain_chip(const struct adapter *adapter, const struct lcdterm_board *board,
			 const struct sighting *sighting)
{
	if (!sighting->what) {
		problem("nothing answers on i2c-%u at 0x%02x", adapter->number, sighting->address);
		suggest_others(adapter, board);
	} else if (sighting->count && sighting->board[0] != board &&
		   (board->expander || !may_be(sighting, board))) {
		problem("the chip on i2c-%u at 0x%02x is not that of board=%s", adapter->number,
			sighting->address, board->name);
		remedy("Give the overlay %s.", choices(sighting, board).text);
	} else {
		return false;
	}
	remedy("sudo lcdctl detect can try it out.");
	return true;
}

/* Look at the bus of a device that the driver has not bound. Returns true if that shows why. */
bool explain_address(const char *device)
{
	const struct lcdterm_board *board = board_of(device);
	unsigned int number, address;
	struct sighting sighting;
	struct adapter adapter;
	bool found = false;

	if (!board || !is_on_i2c(device, &number, &address))
		return false;
	if (!adapter_open(&adapter, number)) {
		printf("note:    to let this check search the bus: sudo modprobe i2c-dev\n");
		return false;
	}
	if (adapter.can_knock || address < FIRST_CONTROLLER || address > LAST_CONTROLLER) {
		sighting = survey_address(&adapter, address, false);
		found = explain_chip(&adapter, board, &sighting);
	}
	adapter_close(&adapter);
	return found;
}

/*
 * Several boards have an AiP31068. Each shows text under the name of any other, but its backlight
 * works only if the overlay names the right board.
 */
void check_light(const char *sysfs)
{
	struct string device = format("%s/device", sysfs);
	struct string named = read_text(device.text, "of_node/lcdterm,light");
	const struct lcdterm_board *maker = lcdterm_board_find(named.text);
	struct sighting sighting = { };
	unsigned int number, address;
	struct adapter adapter;

	if (board_of(device.text) != &lcdterm_boards[LCDTERM_BOARD_AIP31068] ||
	    exists(sysfs, "backlight") || exists(device.text, "of_node/lcdterm,light-model") ||
	    !is_on_i2c(device.text, &number, &address))
		return;
	sighting.address = address;
	if (adapter_open(&adapter, number)) {
		survey_lights(&adapter, &sighting, false);
		adapter_close(&adapter);
	}

	if (maker && includes(&sighting, maker)) {
		problem("the driver did not recognise the backlight chip of board=%s", maker->name);
		remedy("If another kind of chip has its address, give the overlay light=none.");
		remedy("Otherwise reboot, or name the chip with light=; see lcdctl help try.");
	} else if (sighting.count) {
		problem("%s has a backlight that the driver has not taken", basename(sysfs));
		remedy("Give the overlay %s, and reboot.", choices(&sighting, NULL).text);
		remedy("If that chip is something else, give it light=none.");
	} else if (maker) {
		problem("the backlight of board=%s does not answer", maker->name);
		remedy("If the module has no chip for it, give the overlay board=aip31068.");
	}
}
