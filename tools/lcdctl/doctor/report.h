/* SPDX-License-Identifier: GPL-2.0 */
/* Prints the doctor's problems and remedies. */
#ifndef LCDCTL_REPORT_H
#define LCDCTL_REPORT_H

#include <linux/compiler.h>
#include <stdbool.h>

/* Report a fault, and then what to do about it. */
__printf(1, 2) void problem(const char *fmt, ...);
__printf(1, 2) void remedy(const char *fmt, ...);

bool any_problem(void);

#endif
