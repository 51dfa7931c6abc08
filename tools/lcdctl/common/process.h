/* SPDX-License-Identifier: GPL-2.0 */
/* Helpers for this process's standard files, its process group and ptys. */
#ifndef LCDCTL_PROCESS_H
#define LCDCTL_PROCESS_H

/* This many reads empty a pty. There has to be a limit, as a process may write for ever. */
#define PTY_DRAIN_READS	32

void reserve_standard_files(void);
void close_files_but(int keep);
void point_at_nothing(int fd);
void close_inherited_files(void);
int detach(void);
void signal_own_group(int number);
int open_pty(void);

#endif
