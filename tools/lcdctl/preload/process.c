// SPDX-License-Identifier: GPL-2.0
/*
 * Replaces the calls that start and end programs. A child keeps the variables that tie it to the
 * server, even if it is given an environment of its own. The server is told when a program goes
 * where the library cannot follow, so that it can explain a blank panel, or forbid it.
 */

#include <netinet/in.h>
#include <spawn.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "preload/client.h"
#include "standin/binary.h"

#define PIGPIOD_PORT	8888

#pragma GCC visibility push(default)
int our_execve(const char *path, char **words, char **environment) REPLACES("execve");
int our_execv(const char *path, char **words) REPLACES("execv");
int our_execvpe(const char *name, char **words, char **environment) REPLACES("execvpe");
int our_execvp(const char *name, char **words) REPLACES("execvp");
int our_spawn(pid_t *pid, const char *path, const void *actions, const void *attributes,
	      char **words, char **environment) REPLACES("posix_spawn");
int our_spawnp(pid_t *pid, const char *name, const void *actions, const void *attributes,
	       char **words, char **environment) REPLACES("posix_spawnp");
void our_exit(int status) REPLACES("_exit");
void our_exit_c99(int status) REPLACES("_Exit") __alias("_exit");
int our_connect(int fd, const struct sockaddr *address, socklen_t len) REPLACES("connect");
#pragma GCC visibility pop

static const char * const leads[] = {
	CLIENT_VARIABLE "=", "LD_PRELOAD=", "LD_LIBRARY_PATH=", "PYTHONPATH=",
};

/* For each of those, its entry in the first environment, or NULL. */
static char *inherited[ARRAY_SIZE(leads)];

static char *find_entry(char **environment, const char *lead)
{
	for (; environment && *environment; environment++)
		if (!strncmp(*environment, lead, strlen(lead)))
			return *environment;
	return NULL;
}

/* They are copied, because a program that sets its title overwrites the first environment. */
static __constructor void remember_environment(void)
{
	unsigned int i;
	char *entry;

	for (i = 0; i < ARRAY_SIZE(leads); i++) {
		entry = find_entry(environ, leads[i]);
		inherited[i] = entry ? strdup(entry) : NULL;
	}
}

/* How many places complete() needs. */
static size_t room_for(char **environment)
{
	size_t count = 0;

	while (environment && environment[count])
		count++;
	return count + ARRAY_SIZE(leads) + 1;
}

/* Returns @environment, or a copy in @room with our variables if it has lost the server. */
static char **complete(char **environment, char **room)
{
	char **end = room;
	unsigned int i;

	if (find_entry(environment, leads[0]))
		return environment;
	for (i = 0; environment && environment[i]; i++)
		*end++ = environment[i];
	for (i = 0; i < ARRAY_SIZE(leads); i++)
		if (inherited[i] && !find_entry(environment, leads[i]))
			*end++ = inherited[i];
	*end = NULL;
	return room;
}

int our_execve(const char *path, char **words, char **environment)
{
	char *room[room_for(environment)];

	if (!client_may_escape(binary_at(path), path))
		return with_errno(-EPERM);
	return NEXT(our_execve, "execve")(path, words, complete(environment, room));
}

int our_execv(const char *path, char **words)
{
	return our_execve(path, words, environ);
}

int our_execvpe(const char *name, char **words, char **environment)
{
	char *room[room_for(environment)];

	if (!client_may_escape(binary_named(name), name))
		return with_errno(-EPERM);
	return NEXT(our_execvpe, "execvpe")(name, words, complete(environment, room));
}

int our_execvp(const char *name, char **words)
{
	return our_execvpe(name, words, environ);
}

/* posix_spawn() returns an error number, which is positive. */
#define SPAWN_REFUSED	EPERM

int our_spawn(pid_t *pid, const char *path, const void *actions, const void *attributes,
	      char **words, char **environment)
{
	char *room[room_for(environment)];

	if (!client_may_escape(binary_at(path), path))
		return SPAWN_REFUSED;
	return NEXT(our_spawn, "posix_spawn")(pid, path, actions, attributes, words,
					      complete(environment, room));
}

int our_spawnp(pid_t *pid, const char *name, const void *actions, const void *attributes,
	       char **words, char **environment)
{
	char *room[room_for(environment)];

	if (!client_may_escape(binary_named(name), name))
		return SPAWN_REFUSED;
	return NEXT(our_spawnp, "posix_spawnp")(pid, name, actions, attributes, words,
						complete(environment, room));
}

/* Shells end this way, which runs no destructors. */
void our_exit(int status)
{
	client_exit();
	syscall(SYS_exit_group, status);
}

int our_connect(int fd, const struct sockaddr *address, socklen_t len)
{
	/* The port is in the same place in both families' addresses. */
	const struct sockaddr_in *host = (const void *)address;

	if (host && len >= sizeof(*host) &&
	    (host->sin_family == AF_INET || host->sin_family == AF_INET6) &&
	    host->sin_port == htons(PIGPIOD_PORT) && !client_may_escape(STANDIN_PIGPIOD, "pigpiod"))
		return with_errno(-EPERM);
	return NEXT(our_connect, "connect")(fd, address, len);
}
