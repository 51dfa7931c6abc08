/* SPDX-License-Identifier: GPL-2.0 */
/* Tells the user why an adopted program shows nothing. */
#ifndef LCDCTL_ADVICE_H
#define LCDCTL_ADVICE_H

#include "nodes/nodes.h"

/**
 * struct advice - what is known of a program that may be missing its panel
 * @nodes: the virtual panel, and the program's traces
 * @display: the real display's node
 * @escape: how the program has last gone out of our sight
 * @escaper: the name that goes with that
 * @works: text has reached a controller that was ready to show it
 * @given: the user has been told, which happens only once
 * @waiting: @timer is running
 * @timer: gives a program time to find its panel after a false start
 */
struct advice {
	const struct nodes *nodes;
	const char *display;
	enum standin_escape escape;
	struct string escaper;
	bool works, given, waiting;
	struct watch timer;
};

struct string explain_escape(enum standin_escape how, const char *name);

void advice_init(struct advice *advice, const struct nodes *nodes, const char *display);
void advice_notice(struct advice *advice);
void advice_await(struct advice *advice);
void advice_give(struct advice *advice);

#endif
