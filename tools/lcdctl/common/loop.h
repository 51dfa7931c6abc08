/* SPDX-License-Identifier: GPL-2.0 */
/* The event loop in which every command waits for files, timers and signals. */
#ifndef LCDCTL_LOOP_H
#define LCDCTL_LOOP_H

#include <math.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>

/* A time that never comes. */
#define NEVER	INFINITY

/*
 * A handler that the loop calls when a file is ready, or when a time has come, or for both. The
 * owner sets @handler and @context, and leaves the rest at zero. The loop keeps a pointer to the
 * watch, so it must not move or go out of scope until loop_cancel().
 */
struct watch {
	void (*handler)(void *context);
	void *context;

	/* These members belong to the loop. */
	struct watch *next;
	struct pollfd file;
	double deadline;
	bool due;
};

double seconds_now(void);

void loop_watch_file(struct watch *watch, int fd, short events);
void loop_watch_time(struct watch *watch, double deadline);
void loop_cancel(struct watch *watch);
sigset_t loop_catch_signals(const int *numbers, void (*handler)(void *context, int number),
			    void *context);
pid_t loop_signal_sender(void);

/* For a command that does all its work in handlers. */
void loop_run(void);
void loop_quit(void);

/* For a command that goes step by step. All watches are served while these wait. */
void loop_sleep(double seconds);
void loop_await_input(int fd);

#endif
