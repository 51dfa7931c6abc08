/* SPDX-License-Identifier: GPL-2.0 */
/* Gets the text of one page, without blocking. */
#ifndef LCDCTL_LOADER_H
#define LCDCTL_LOADER_H

#include "common/files.h"
#include "common/loop.h"

#define MAX_PAGE_BYTES	16384

/* The owner sets the members up to @mask, and leaves the others at zero. */
struct loader {
	/* Called from the event loop when a load has ended. If it failed, @len is 0. */
	void (*done)(void *context);
	void *context;
	/* How long a program may take. */
	double patience;
	/* The signals that a program starts with blocked. */
	sigset_t mask;

	/* A load has been started, and has not ended. */
	bool busy;
	char bytes[MAX_PAGE_BYTES + 1];
	size_t len;

	struct string path;
	/* The program that is running, or 0, and the pipe from it. */
	pid_t pid;
	int pipe;
	double started_at;
	struct watch output, timer;
	/* The paths that have been reported, as a tree for tsearch(). */
	void *reported;
};

void loader_start(struct loader *loader, const char *path);
void loader_hurry(struct loader *loader);
void loader_reap(struct loader *loader);
void loader_kill(struct loader *loader);

#endif
