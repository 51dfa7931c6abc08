// SPDX-License-Identifier: GPL-2.0
/*
 * A static or set-user-ID program runs without the preloaded library, and sees this computer's own
 * /dev. It is refused if it could reach a real display or bus there. Otherwise it runs, since most
 * have nothing to do with a panel, or write to one that a shell has opened for them. If the panel
 * then stays as it is, the user is told why that may be.
 */

#include <unistd.h>

#include "firmware/board.h"
#include "kernel/machine.h"
#include "simulate/escapes.h"

#define REAL_DEVICES	"/dev/{lcd*,ttyLCD*,i2c-*,gpiochip*,gpiomem*}"
#define PATIENCE_S	2

static struct {
	/* What to say of the last program, or "". It is said only once. */
	struct string pending, said;
	unsigned long changes;
	struct watch timer;
} escapes = { .timer = { escapes_explain } };

/* The terminal may be in raw mode. */
static void tell(const char *text)
{
	warnx("%s%s", text, isatty(STDERR_FILENO) ? "\r" : "");
}

/* Returns a real device that the program could use, or "". */
static struct string within_reach(enum standin_escape how)
{
	glob_t paths = find_paths(REAL_DEVICES);
	struct string found = { };
	size_t i;

	for (i = paths.gl_pathc; i--;)
		if (how == STANDIN_PRIVILEGED || !access(paths.gl_pathv[i], W_OK))
			found = format("%s", paths.gl_pathv[i]);
	globfree(&paths);
	/* Other servers use pigpiod's port too, and pigpiod runs only on a Pi. */
	if (how == STANDIN_PIGPIOD)
		return format("%s", board_is_known() ? "the real pins" : "");
	return found;
}

/* Say what is pending, unless the display has been written to since. */
void escapes_explain(void *unused)
{
	if (*escapes.pending.text && machine_changes() == escapes.changes &&
	    strcmp(escapes.pending.text, escapes.said.text)) {
		escapes.said = escapes.pending;
		tell(escapes.said.text);
	}
	*escapes.pending.text = '\0';
}

/* This is what &standin_owner.escape does. */
bool escapes_allow(void *unused, enum standin_escape how, const char *name)
{
	static const char * const causes[] = {
		[STANDIN_STATIC] = "is linked statically",
		[STANDIN_FOREIGN] = "is not a 64-bit program",
		[STANDIN_PRIVILEGED] = "runs as another user",
		[STANDIN_PIGPIOD] = "works the pins itself",
	};
	struct string real = within_reach(how);

	if (how == STANDIN_FOLLOWED || how >= ARRAY_SIZE(causes))
		return true;
	if (*real.text) {
		tell(format("%s %s, so it would leave the simulation, and could reach %s", name,
			    causes[how], real.text).text);
		return false;
	}
	escapes.pending = format("%s %s, so it cannot open the simulated panel%s",
				 name, causes[how],
				 how == STANDIN_PIGPIOD ? "; use RPi.GPIO or smbus" :
							  "; its output can be redirected there");
	escapes.changes = machine_changes();
	loop_watch_time(&escapes.timer, seconds_now() + PATIENCE_S);
	return true;
}
