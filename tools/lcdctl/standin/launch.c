// SPDX-License-Identifier: GPL-2.0
/*
 * A program is tied to the server by its environment alone: LD_PRELOAD names the library,
 * PYTHONPATH our RPi.GPIO, and one more variable the server. Its children inherit all three.
 */

#include <errno.h>
#include <libgen.h>
#include <unistd.h>

#include "common/job.h"
#include "standin/launch.h"

#define LIBRARY	"lcdctl-preload.so"

/* Returns the folder with the library and the Python modules, or exits. */
struct string launch_find_helpers(void)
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
		    !exists(found, LIBRARY))
			continue;
		if (strchr(found, ':'))
			errx(EXIT_FAILURE, "nothing can be preloaded from %s, which has a colon",
			     found);
		return format("%s", found);
	}
	errx(EXIT_FAILURE, LIBRARY " is missing from %s/%s; install lcdterm again", folder,
	     places[1]);
}

static void prepend(const char *variable, const char *entry)
{
	const char *rest = getenv(variable) ?: "";
	char *list;

	if (asprintf(&list, "%s%s%s", entry, *rest ? ":" : "", rest) < 0 ||
	    setenv(variable, list, 1))
		err(EXIT_FAILURE, "%s", variable);
	free(list);
}

/*
 * Replace this process with @command. The library offers the server each file whose path matches
 * one of @patterns, which are shell patterns with blanks between them.
 */
void launch_program(const struct standin_server *server, const char *helpers,
		    const char *patterns, char **command)
{
	/* A blank separates the entries of LD_PRELOAD, but not those of the search path. */
	if (strchr(helpers, ' ')) {
		prepend("LD_LIBRARY_PATH", helpers);
		prepend("LD_PRELOAD", LIBRARY);
	} else {
		prepend("LD_PRELOAD", format("%s/" LIBRARY, helpers).text);
	}
	prepend("PYTHONPATH", format("%s/python", helpers).text);
	setenv(STANDIN_VARIABLE,
	       format("%s %llx %d %s", server->name.text, (unsigned long long)server->key, getpid(),
		      patterns).text, 1);

	execvp(command[0], command);
	err(errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "%s", command[0]);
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
	struct string lead = format(STANDIN_VARIABLE "=%s ", server->name.text);
	glob_t paths = find_paths("/proc/[0-9]*");
	bool found = false;
	size_t i;

	for (i = paths.gl_pathc; i-- && !found;)
		found = atoi(strrchr(paths.gl_pathv[i], '/') + 1) != except &&
			has_variable(format("%s/environ", paths.gl_pathv[i]).text, lead.text);
	globfree(&paths);
	return found;
}
