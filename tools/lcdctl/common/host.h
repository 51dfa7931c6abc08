/* SPDX-License-Identifier: GPL-2.0 */
/* Reports this machine's name, address, temperature and load. */
#ifndef LCDCTL_HOST_H
#define LCDCTL_HOST_H

#include "common/files.h"

/* Each returns a text that is ready to show, or "" if the machine has no such value. */
struct string host_name(void);
struct string host_address(void);
struct string host_temperature(void);
struct string host_load(void);

#endif
