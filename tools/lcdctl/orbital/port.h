/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_ORBITAL_PORT_H
#define LCDCTL_ORBITAL_PORT_H

#include "common/files.h"

/* A pty that stands for a serial port. */
struct orbital_port {
	int master;
	struct string path;
	const char *link;
};

struct orbital_port orbital_port_open(const char *node, const char *link);
bool orbital_port_send(const struct orbital_port *port, const void *bytes, size_t len);
void orbital_port_reset(const struct orbital_port *port);
void orbital_port_close(const struct orbital_port *port);

#endif
