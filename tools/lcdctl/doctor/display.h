/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

void check_display(const char *sysfs);

#endif
