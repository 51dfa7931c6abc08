/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_REPORT_H
#define LCDCTL_REPORT_H

#include "common/files.h"
#include "common/request.h"

/* Report a fault, and then what to do about it. */
__printf(1, 2) void problem(const char *fmt, ...);
__printf(1, 2) void remedy(const char *fmt, ...);

/* doctor-install.c: the module and the overlay. */
bool check_module(bool needed);
void explain_no_overlay(void);

/* doctor-probe.c: a device that has no driver. It takes the device's folder in sysfs. */
void explain_unbound(const char *device);

/* doctor-display.c: a display that exists. */
void check_display(const char *sysfs);

#endif
