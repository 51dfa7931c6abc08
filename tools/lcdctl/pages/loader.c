// SPDX-License-Identifier: GPL-2.0
/*
 * Runs a page that is a program and collects its output, or reads a page that is a text. A program
 * has a process group of its own, which is killed if it takes too long or prints too much.
 *
 * A page that fails is reported only the first time, since it comes round again and again.
 */

#include <errno.h>
#include <fcntl.h>
#include <search.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/common.h"
#include "pages/loader.h"

/* How long a program may take while somebody is paging through with the keys. */
#define HURRIED_S	1.0

static int compare_paths(const void *one, const void *other)
{
	return strcmp(one, other);
}

/* End the load. @failure is NULL, or says what went wrong. */
static void finish(struct loader *loader, const char *failure)
{
	const char *path = loader->path.text;

	loop_cancel(&loader->output);
	if (loader->pipe >= 0)
		close(loader->pipe);
	loader->pipe = -1;
	loader->pid = 0;
	if (loader->len > MAX_PAGE_BYTES)
		failure = "it has more than 16 KiB of text";
	if (failure)
		loader->len = 0;
	if (failure && !tfind(path, &loader->reported, compare_paths)) {
		warnx("skipping %s: %s", path, failure);
		tsearch(strdup(path) ?: "", &loader->reported, compare_paths);
	}
	loop_watch_time(&loader->timer, 0);
}

/* Kill the program that is running, if there is one. */
void loader_kill(struct loader *loader)
{
	if (loader->pid)
		killpg(loader->pid, SIGKILL);
}

static void handle_timer(void *context)
{
	struct loader *loader = context;

	if (loader->pid) {
		loader_kill(loader);
		finish(loader, "it takes too long");
		return;
	}
	loader->busy = false;
	loader->done(loader->context);
}

/* Read what @fd has now, up to one byte more than a page may have. Returns as read() does. */
static ssize_t collect(struct loader *loader, int fd)
{
	ssize_t len;

	do {
		len = read(fd, loader->bytes + loader->len, sizeof(loader->bytes) - loader->len);
		loader->len += max(len, 0);
	} while (len > 0);
	return len;
}

static void handle_output(void *context)
{
	struct loader *loader = context;

	if (!collect(loader, loader->pipe))
		loop_cancel(&loader->output);
	if (loader->len > MAX_PAGE_BYTES) {
		loader_kill(loader);
		finish(loader, NULL);
	}
}

/*
 * Call this at SIGCHLD. A page is complete when its program has exited, even if that has left a
 * process behind that still has the pipe.
 */
void loader_reap(struct loader *loader)
{
	int status;
	pid_t pid;

	while ((pid = waitpid(-1, &status, WNOHANG)) > 0) {
		if (pid != loader->pid)
			continue;
		collect(loader, loader->pipe);
		if (WIFSIGNALED(status))
			finish(loader, strsignal(WTERMSIG(status)));
		else if (status)
			finish(loader, format("its exit status is %d", WEXITSTATUS(status)).text);
		else
			finish(loader, NULL);
	}
}

/* Returns 0 or an errno. Unlike a shell, this never runs a plain text as commands. */
static int spawn(struct loader *loader, int output)
{
	char * const arguments[2] = { loader->path.text };
	posix_spawn_file_actions_t files;
	posix_spawnattr_t attributes;
	int error;

	posix_spawn_file_actions_init(&files);
	posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
	posix_spawnattr_init(&attributes);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
	posix_spawnattr_setsigmask(&attributes, &loader->mask);
	error = posix_spawn(&loader->pid, *arguments, &files, &attributes, arguments, environ);
	posix_spawnattr_destroy(&attributes);
	posix_spawn_file_actions_destroy(&files);
	return error;
}

static int start_program(struct loader *loader)
{
	int ends[2], error;

	if (pipe2(ends, O_CLOEXEC))
		return errno;
	error = spawn(loader, ends[1]);
	close(ends[1]);
	loader->pipe = ends[0];
	if (error)
		return error;
	fcntl(loader->pipe, F_SETFL, O_NONBLOCK);
	loop_watch_file(&loader->output, loader->pipe, POLLIN);
	loop_watch_time(&loader->timer, loader->started_at + loader->patience);
	return 0;
}

static void read_file(struct loader *loader)
{
	int fd = open(loader->path.text, O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	finish(loader, fd < 0 || collect(loader, fd) ? strerror(errno) : NULL);
	if (fd >= 0)
		close(fd);
}

/* Start to load a page. The loader must not be busy. */
void loader_start(struct loader *loader, const char *path)
{
	int error = ENOEXEC;

	loop_cancel(&loader->timer);
	loader->timer = (struct watch) { handle_timer, loader };
	loader->output = (struct watch) { handle_output, loader };
	loader->path = format("%s", path);
	loader->started_at = seconds_now();
	loader->busy = true;
	loader->len = 0;
	loader->pipe = -1;

	if (!access(path, X_OK))
		error = start_program(loader);
	/* On a FAT file system, texts are executable too. */
	if (error == ENOEXEC)
		read_file(loader);
	else if (error == ENOENT)
		finish(loader, "the program after its #! is missing, or it has DOS line ends");
	else if (error)
		finish(loader, strerror(error));
}

/* A key is waiting, so give a slow program less time. */
void loader_hurry(struct loader *loader)
{
	if (loader->pid)
		loop_watch_time(&loader->timer, loader->started_at + HURRIED_S);
}
