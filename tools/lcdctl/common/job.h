/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_JOB_H
#define LCDCTL_JOB_H

#include <signal.h>

/* As a shell has it: a program that a signal ended exits with this plus the signal's number. */
#define EXIT_SIGNALLED	128

/* A program that runs in the foreground of a pty. */
struct job {
	/* It leads the pty's session, and passes on every signal that it is sent. */
	pid_t leader;
	/* Readable when the program has stopped or ended. */
	int reports;
};

struct job job_start(char **command, int master, const sigset_t *mask);
int job_next_stop(const struct job *job);
int job_wait(const struct job *job);

#endif
