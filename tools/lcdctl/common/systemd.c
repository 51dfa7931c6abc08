// SPDX-License-Identifier: GPL-2.0
/*
 * Asks systemd about the system by running systemctl, so that lcdctl needs no library of systemd's.
 * Each question waits for its answer. If systemctl fails, the answer is empty.
 */

#include "common/common.h"
#include "common/systemd.h"

/* Returns the first word of line @turn of the answer, counting from 0 and round again. */
static struct string ask(const char *question, unsigned int turn)
{
	FILE *answer = popen(format("exec systemctl %s", question).text, "re");
	struct string line, word = { };
	unsigned int lines;

	if (!answer)
		err(EXIT_FAILURE, "systemctl");
	for (lines = 0; fgets(line.text, sizeof(line.text), answer); lines++)
		if (lines == turn)
			word = format("%.*s", (int)strcspn(line.text, "\n "), line.text);
	pclose(answer);
	return lines && turn >= lines ? ask(question, turn % lines) : word;
}

/* Such as "starting", "running" or "degraded". It is "offline" if systemd is not running. */
struct string systemd_state(void)
{
	return ask("is-system-running", 0);
}

/* Successive values of @turn go through all the units that have failed. */
struct string systemd_failed_unit(unsigned int turn)
{
	return ask("list-units --failed --full --plain --no-legend", turn);
}

bool systemd_is_restarting(void)
{
	return *ask("list-jobs --no-legend reboot.target kexec.target", 0).text;
}

bool systemd_is_halting(void)
{
	return *ask("list-jobs --no-legend poweroff.target halt.target", 0).text;
}
