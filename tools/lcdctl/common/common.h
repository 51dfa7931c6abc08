/* SPDX-License-Identifier: GPL-2.0 */
/* What nearly every file of lcdctl needs: err(), stdio, strings, and the kernel's small macros. */
#ifndef LCDCTL_COMMON_H
#define LCDCTL_COMMON_H

#include <err.h>
#include <linux/compiler.h>
#include <linux/kernel.h>
#include <stdio.h>
#include <string.h>

/* The exit status for a wrong command line. Any other error exits with EXIT_FAILURE. */
#define EXIT_USAGE	2

#endif
