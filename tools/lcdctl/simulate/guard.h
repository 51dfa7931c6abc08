/* SPDX-License-Identifier: GPL-2.0 */
/* Sees to it that nothing of a simulation outlasts it, even if lcdctl is killed. */
#ifndef LCDCTL_GUARD_H
#define LCDCTL_GUARD_H

#include <sys/types.h>

pid_t guard_start(const int *signals, void (*rescue)(void));
void guard_signal_all(int number);
void guard_kill_all(void);

#endif
