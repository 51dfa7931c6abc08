// SPDX-License-Identifier: GPL-2.0
/*
 * The commands that act on a panel, most of which are faults. What a fault itself does to the panel
 * is never counted as a violation.
 */

#include <linux/hrtimer.h>
#include <linux/string.h>

#include "board/board.h"
#include "board/faults.h"
#include "panel/chip.h"
#include "panel/glass.h"
#include "panel/light.h"

/* Returns whether it knows the command. */
static bool hit_chip(struct sim_panel *panel, struct sim_chip *chip, const char *verb, int a, int b,
		     u64 now)
{
	if (!strcmp(verb, "power")) {
		panel->powered = a;
		sim_chip_reset(panel, chip, false, now);
	} else if (!strcmp(verb, "brownout")) {
		sim_chip_reset(panel, chip, true, now);
	} else if (!strcmp(verb, "strobe")) {
		sim_chip_write(panel, chip, a, (b << 4 & 0xf0) | panel->unwired_levels, now);
	} else if (!strcmp(verb, "instruction") || !strcmp(verb, "data")) {
		sim_chip_execute(panel, chip, *verb == 'd', a, now);
	} else if (!strcmp(verb, "ddram")) {
		chip->ddram[a & 0x7f] = b;
	} else if (!strcmp(verb, "cgram")) {
		chip->cgram[a & 0x3f] = b;
	} else {
		return false;
	}
	return true;
}

/* Returns whether it knows the command, and the board has what that acts on. */
static bool hit_board(struct sim_panel *panel, const char *verb, int a, u64 now)
{
	struct sim_board *board = panel->board;

	if (!strcmp(verb, "nack"))
		board->nack = a;
	else if (!strcmp(verb, "timeout"))
		board->timeout_ms = a;
	else if (!strcmp(verb, "unplug"))
		board->unplugged = a;
	else if (!strcmp(verb, "light-unplug") && board->target[SIM_LIGHT])
		board->target[SIM_LIGHT]->unplugged = a;
	else if (!strcmp(verb, "light-reset"))
		return sim_board_reset(board, SIM_LIGHT, now);
	else if (!strcmp(verb, "expander-reset") && !panel->profile->serial)
		return sim_board_reset(board, SIM_MAIN, now);
	else
		return false;
	return true;
}

/* Returns whether the command is for a button that the board has. */
static bool move_button(struct sim_board *board, const char *verb, int a, int b, u64 now)
{
	struct sim_target *target = board->target[SIM_MAIN];
	bool press = !strcmp(verb, "press"), bounces = press || !strcmp(verb, "release");

	if (!target->model->press || !(bounces || !strcmp(verb, "contact")))
		return false;
	return target->model->press(target, a, bounces ? press : b, bounces, now);
}

static bool inject(struct sim_panel *panel, const char *verb, int a, int b, u64 now)
{
	unsigned int i;

	if (panel->board && hit_board(panel, verb, a, now))
		return true;
	if (panel->board && (!strcmp(verb, "power") || !strcmp(verb, "brownout"))) {
		sim_board_reset(panel->board, SIM_MAIN, now);
		sim_board_reset(panel->board, SIM_LIGHT, now);
	}

	if (!strcmp(verb, "lose"))
		panel->lose = true;
	else if (!strcmp(verb, "flip"))
		panel->flip = a;
	else if (!strcmp(verb, "stuck"))
		panel->stuck = a;
	else if (!strcmp(verb, "pwm-fail"))
		panel->pwm_fails = a;
	else
		for (i = 0; i < panel->chips; i++)
			if (!hit_chip(panel, &panel->chip[i], verb, a, b, now))
				return false;
	return true;
}

static void run_deferred(struct sim_panel *panel, u64 now)
{
	sim_command(panel, panel->deferred, now);
}

/* Documentation/simulator.md lists the commands. */
int sim_command(struct sim_panel *panel, const char *line, u64 now)
{
	int a = 0, b = 0, rest = 0;
	char verb[16];
	bool known;

	if (sscanf(line, "after %i %n", &a, &rest) == 1 && rest && a > 0) {
		memmove(panel->deferred, line + rest, strlen(line + rest) + 1);
		panel->countdown = a;
		panel->counted_down = run_deferred;
		return 0;
	}

	if (sscanf(line, "%15s %i %i", verb, &a, &b) < 1)
		return -EINVAL;
	sim_glass_settle(panel, now);
	if (!strcmp(verb, "zero")) {
		memset(&panel->count, 0, sizeof(panel->count));
		sim_glass_note_cursors(panel);
		return 0;
	}
	if (!strcmp(verb, "oscillator") && a > 0) {
		panel->oscillator_hz = a;
		return 0;
	}
	if (!strcmp(verb, "panic") && panel->panic_timer && a >= 0) {
		hrtimer_start(panel->panic_timer, a, HRTIMER_MODE_REL_HARD);
		return 0;
	}
	/* A finger is no fault: what it does to a pin that drives high is the driver's doing. */
	if (panel->board && move_button(panel->board, verb, a, b, now))
		return 0;

	panel->injecting = true;
	known = inject(panel, verb, a, b, now);
	panel->injecting = false;
	if (!known)
		return -EINVAL;
	panel->fault_at = now;
	sim_glass_refresh(panel, now);
	sim_light_refresh(panel);
	return 0;
}
