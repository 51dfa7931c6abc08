/* SPDX-License-Identifier: GPL-2.0 */
/* The doctor's checks of a bound display, which is given by its folder in sysfs. */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

void check_display(const char *sysfs);

#endif
