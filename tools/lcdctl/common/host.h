/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_HOST_H
#define LCDCTL_HOST_H

#include "common/files.h"

/* Each is ready to show, or "" if the host has none. */
struct string host_name(void);
struct string host_address(void);
struct string host_temperature(void);
struct string host_load(void);

#endif
