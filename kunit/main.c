// SPDX-License-Identifier: GPL-2.0
/* The module that holds lcdterm's KUnit suites. Each suite registers itself, in its own file. */

#include <linux/module.h>

MODULE_DESCRIPTION("KUnit suites for lcdterm");
MODULE_LICENSE("GPL");
