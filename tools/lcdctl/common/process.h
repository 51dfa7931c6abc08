/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PROCESS_H
#define LCDCTL_PROCESS_H

#include <signal.h>

void sleep_for(double seconds);
void reserve_standard_files(void);
void detach(int keep);
int catch_signals(const int *numbers, sigset_t *before);
int next_signal(int fd);
int open_pty(void);

#endif
