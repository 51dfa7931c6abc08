/* SPDX-License-Identifier: GPL-2.0 */
/* The doctor's search for why the driver's probe has failed, wholly or in part. */
#ifndef LCDCTL_PROBE_H
#define LCDCTL_PROBE_H

#include "common/files.h"

/* A @device or @display is its folder in sysfs. */
bool explain_pins(const char *device, const char *property);
struct string last_logged(const char *driver, const char *device);
void explain_unbound(const char *device);
void explain_missing_outputs(const char *device, const char *display);

#endif
