/* SPDX-License-Identifier: GPL-2.0 */
/* The input device that has a simulated display's keys. */
#ifndef LCDCTL_KERNEL_INPUT_H
#define LCDCTL_KERNEL_INPUT_H

#include "standin/server.h"

struct device;

/* A file that is open on the device. */
struct evdev_reader {
	pid_t opener;
	double opened_at;
	clockid_t clock;
};

void evdev_add(struct device *parent);
void evdev_enable(unsigned int type, unsigned int code);
void evdev_report(unsigned int type, unsigned int code, int value);
const struct evdev_reader *evdev_reader_of(const struct standin_file *file);

#endif
