/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

#include <poll.h>
#include <stdbool.h>
#include <stddef.h>

/* Standard input, on its way to a program on a pty. */
struct keys {
	int master;
	bool is_terminal;
	bool ended;
	/* The pty holds the start of a line. */
	bool mid_line;
	/* SIGINT or SIGQUIT, if the last key that was typed stands for it; else 0. */
	int signal;
	/* What the pty has had no room for yet. */
	char held[256];
	size_t held_len;
};

bool keys_in_foreground(void);
bool keys_may_be_read(void);
struct keys keys_open(int master);
double keys_prepare(struct keys *keys, struct pollfd *watch);
void keys_pass(struct keys *keys);
void keys_release(void);

#endif
