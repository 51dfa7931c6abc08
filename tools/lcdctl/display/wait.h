/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_WAIT_H
#define LCDCTL_WAIT_H

#include <math.h>
#include <poll.h>

#include "display/device.h"
#include "text/reader.h"

#define FOREVER		INFINITY
/* The most files that device_poll() takes. */
#define MAX_WATCHED	4

void device_poll(struct device *device, struct pollfd *watch, unsigned int count, double until);
void device_sleep(struct device *device, double seconds);
void device_await_input(struct device *device, int fd);
struct reader device_reader(struct device *device, const char *path, const char *encoding);

#endif
