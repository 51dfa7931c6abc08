/* SPDX-License-Identifier: GPL-2.0 */
/* The pty that clients of lcdctl serve open as their serial port. */
#ifndef LCDCTL_ORBITAL_PORT_H
#define LCDCTL_ORBITAL_PORT_H

#include <termios.h>

#include "common/files.h"

/* A pty that stands for a serial port. */
struct orbital_port {
	int master;
	/* After PORT_QUIET, this becomes readable when orbital_port_receive() has more news. */
	int events;
	struct string path;
	const char *link;
	/* The modes in which each client finds it. */
	struct termios modes;
	/* A client may have had it open since it was last reset. */
	bool used;
};

enum orbital_news {
	PORT_QUIET,
	PORT_BYTES,
	PORT_HUNG_UP,
	/* Something happened that only concerns the port. */
	PORT_CHANGED,
};

struct orbital_bytes {
	size_t len;
	unsigned char byte[4096];
};

struct orbital_port orbital_port_open(const char *node, const char *link);
enum orbital_news orbital_port_receive(struct orbital_port *port, struct orbital_bytes *bytes);
bool orbital_port_send(const struct orbital_port *port, const void *bytes, size_t len);
void orbital_port_close(const struct orbital_port *port);

#endif
