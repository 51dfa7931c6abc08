/* SPDX-License-Identifier: GPL-2.0 */
/* The driver for panels on GPIO lines, which main.c registers. */
#ifndef LCDTERM_PLATFORM_H
#define LCDTERM_PLATFORM_H

#include <linux/platform_device.h>

extern struct platform_driver lcdterm_platform_driver;

#endif
