/* SPDX-License-Identifier: GPL-2.0 */
/* Runs a program on a pty, and reports when it stops or ends. */
#ifndef LCDCTL_JOB_H
#define LCDCTL_JOB_H

#include <signal.h>
#include <stdbool.h>

/* A shell uses the same exit statuses. */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127
/* If a signal ends a program, a shell reports this plus the signal's number as its status. */
#define EXIT_SIGNALLED	128

/* The program of lcdctl run finds the number of its session in this variable. */
#define JOB_SESSION_VARIABLE	"LCDTERM_SESSION"

/* A program that runs in the foreground of a pty. */
struct job {
	/* It leads the pty's session, and passes on every signal that it is sent. */
	pid_t leader;
	/* This pipe becomes readable when the program has stopped or ended. */
	int reports;
};

/* How to start a program. */
struct job_plan {
	/* It runs in the program's process, with the pty as @slave, and executes the program. */
	void (*become)(void *context, int slave);
	void *context;
	/* The program starts with these signals blocked. */
	sigset_t mask;
	/* The rest of the program's process group is not hung up when the program ends. */
	bool spares_group;
};

struct job job_start(const struct job_plan *plan, int master);
int exit_code(int status);
int job_next_stop(const struct job *job);
int job_wait(const struct job *job);

#endif
