/* SPDX-License-Identifier: GPL-2.0 */
/* Runs a program on a pty, and reports when it stops or ends. */
#ifndef LCDCTL_JOB_H
#define LCDCTL_JOB_H

#include <signal.h>

/* A shell uses the same exit statuses. */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127
/* If a signal ends a program, a shell reports this plus the signal's number as its status. */
#define EXIT_SIGNALLED	128

/* The program finds the number of its session in this variable. */
#define JOB_SESSION_VARIABLE	"LCDTERM_SESSION"

/* A program that runs in the foreground of a pty. */
struct job {
	/* It leads the pty's session, and passes on every signal that it is sent. */
	pid_t leader;
	/* This pipe becomes readable when the program has stopped or ended. */
	int reports;
};

struct job job_start(char **command, int master, const sigset_t *mask);
int job_next_stop(const struct job *job);
int job_wait(const struct job *job);

#endif
