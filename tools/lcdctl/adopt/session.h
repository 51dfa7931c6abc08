/* SPDX-License-Identifier: GPL-2.0 */
/* Serves an adopted program for as long as any part of it runs. */
#ifndef LCDCTL_SESSION_H
#define LCDCTL_SESSION_H

#include "display/device.h"
#include "standin/server.h"
#include "virtual/schematic.h"

void session_start(struct standin_server *server, struct device *device,
		   const struct schematic *schematic);

#endif
