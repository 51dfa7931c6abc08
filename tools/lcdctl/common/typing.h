/* SPDX-License-Identifier: GPL-2.0 */
/* Passes lcdctl's standard input to a program on a pty. */
#ifndef LCDCTL_TYPING_H
#define LCDCTL_TYPING_H

#include <stddef.h>

#include "common/loop.h"

struct typing {
	/* The pty's master. */
	int master;
	/* Standard input is a terminal. */
	bool is_terminal;
	/* Nothing more is to be read from standard input. */
	bool ended;
	/* The pty holds the start of a line that has no end yet. */
	bool mid_line;
	/* SIGINT or SIGQUIT if the last key that was typed sends that signal, and otherwise 0. */
	int signal;
	/* Input for which the pty has had no room yet. */
	char held[256];
	size_t held_len;
	struct watch watch;

	/* The owner may set the rest after typing_open(). */
	bool shares_terminal;	/* the pty's output goes to the terminal too */
	/* Takes keys for its own use out of what was read, and returns the length of the rest. */
	size_t (*sift)(void *context, char *typed, size_t len);
	void *context;
};

bool stdin_in_foreground(void);
bool job_control_allows(int fd);
void typing_open(struct typing *typing, int master);
void typing_resume(struct typing *typing);
void typing_insert(const struct typing *typing, const char *text);
void typing_release(void);

#endif
