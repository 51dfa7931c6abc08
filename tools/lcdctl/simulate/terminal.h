/* SPDX-License-Identifier: GPL-2.0 */
/* Shares the user's terminal between a program and the picture of the simulated panel. */
#ifndef LCDCTL_SIMULATE_TERMINAL_H
#define LCDCTL_SIMULATE_TERMINAL_H

#include <stdbool.h>

bool terminal_claim(void);
void terminal_open(int master);
bool terminal_pass_output(void);
void terminal_refresh(void);
void terminal_resize(void);
void terminal_leave(void);
void terminal_freeze(void);
void terminal_close(void);
void terminal_rescue(void);

#endif
