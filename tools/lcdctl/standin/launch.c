// SPDX-License-Identifier: GPL-2.0
/*
 * A program is tied to the server by its environment alone: LD_PRELOAD names the library, and one
 * more variable the server. Its children inherit both.
 */

#include <errno.h>
#include <libgen.h>
#include <unistd.h>

#include "common/job.h"
#include "standin/launch.h"

/* Returns the folder with @library and the Python modules, or exits. */
struct string launch_find_helpers(const char *library)
{
	/* As built, and as installed. */
	static const char * const places[] = { "lcdterm", "../lib/lcdterm" };
	char self[PATH_MAX], found[PATH_MAX], *folder;
	unsigned int i;

	if (!realpath("/proc/self/exe", self))
		err(EXIT_FAILURE, "this needs /proc");
	folder = dirname(self);
	for (i = 0; i < ARRAY_SIZE(places); i++) {
		if (!realpath(format("%s/%s", folder, places[i]).text, found) ||
		    !exists(found, library))
			continue;
		if (strchr(found, ':'))
			errx(EXIT_FAILURE, "nothing can be preloaded from %s, which has a colon",
			     found);
		return format("%s", found);
	}
	errx(EXIT_FAILURE, "%s is missing from %s/%s; install lcdterm again", library, folder,
	     places[1]);
}

/* Put @entry first in a variable that lists folders or files. */
void launch_prepend(const char *variable, const char *entry)
{
	const char *rest = getenv(variable) ?: "";
	char *list;

	if (asprintf(&list, "%s%s%s", entry, *rest ? ":" : "", rest) < 0 ||
	    setenv(variable, list, 1))
		err(EXIT_FAILURE, "%s", variable);
	free(list);
}

/* Tie the programs that this process runs to the server. @files ends the server's variable. */
void launch_tie(const struct standin_server *server, const char *helpers, const char *library,
		const char *files)
{
	/* A blank separates the entries of LD_PRELOAD, but not those of the search path. */
	if (strchr(helpers, ' ')) {
		launch_prepend("LD_LIBRARY_PATH", helpers);
		launch_prepend("LD_PRELOAD", library);
	} else {
		launch_prepend("LD_PRELOAD", format("%s/%s", helpers, library).text);
	}
	setenv(server->variable,
	       format("%s %llx %d %s", server->name.text, (unsigned long long)server->key, getpid(),
		      files).text, 1);
}

/* Replace this process with @command, or exit as a shell would. */
void launch_program(char **command)
{
	execvp(command[0], command);
	err(errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "%s", command[0]);
}

/* Whether this process runs inside lcdctl simulate. */
bool launch_is_simulated(void)
{
	return getenv(STANDIN_SIMULATION);
}

/* Exit if this process is inside lcdctl simulate, but would reach the real devices. */
void launch_check_simulation(void)
{
	if (launch_is_simulated() && access(SIMULATED_KEYS, F_OK))
		errx(EXIT_FAILURE, "the simulation has ended, or %s cannot be preloaded; %s",
		     SIMULATION_LIBRARY,
		     "that needs a dynamically linked lcdctl, and a folder that is not noexec");
}

static bool has_variable(const char *environment, const char *lead)
{
	FILE *file = fopen(environment, "re");
	char *entry = NULL;
	bool found = false;
	size_t room = 0;

	while (file && !found && getdelim(&entry, &room, '\0', file) > 0)
		found = starts_with(entry, lead);
	if (file)
		fclose(file);
	free(entry);
	return found;
}

/* Returns whether any process but @except has been told of the server, and so may yet use it. */
bool launch_has_others(const struct standin_server *server, pid_t except)
{
	struct string lead = format("%s=%s ", server->variable, server->name.text);
	glob_t paths = find_paths("/proc/[0-9]*");
	bool found = false;
	size_t i;

	for (i = paths.gl_pathc; i-- && !found;)
		found = atoi(strrchr(paths.gl_pathv[i], '/') + 1) != except &&
			has_variable(format("%s/environ", paths.gl_pathv[i]).text, lead.text);
	globfree(&paths);
	return found;
}
