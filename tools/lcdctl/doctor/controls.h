/* SPDX-License-Identifier: GPL-2.0 */
/* The doctor's checks of the buttons and the knob that a display's child nodes describe. */
#ifndef LCDCTL_CONTROLS_H
#define LCDCTL_CONTROLS_H

/* These are the folders in sysfs of the platform or I2C device, and of its display. */
void check_controls(const char *device, const char *display);

#endif
