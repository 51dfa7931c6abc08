/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PROBE_H
#define LCDCTL_PROBE_H

/* It takes the device's folder in sysfs. */
void explain_unbound(const char *device);

#endif
