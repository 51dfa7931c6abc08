/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PROCESS_H
#define LCDCTL_PROCESS_H

#include <signal.h>
#include <time.h>

double seconds_now(void);
struct timespec timespec_of(double seconds);
void sleep_for(double seconds);
void reserve_standard_files(void);
void close_files_but(int keep);
void detach(int keep);
int catch_signals(const int *numbers, sigset_t *before);
int next_signal(int fd);
void signal_own_group(int number);
int open_pty(void);

#endif
