// SPDX-License-Identifier: GPL-2.0
/* The serial port that clients open, and its lasting name. */

#include <errno.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "common/process.h"
#include "common/request.h"
#include "orbital/port.h"

static struct string target_of(const char *link)
{
	struct string target = { };

	return readlink(link, target.text, sizeof(target.text) - 1) < 0 ? format("%s", "") : target;
}

/* A killed server leaves a link to a pty that is gone, or whose number a newer one has now. */
static bool is_stale(const struct orbital_port *port)
{
	struct string target = target_of(port->link);
	struct stat link, pty;

	if (!starts_with(target.text, "/dev/pts/") || lstat(port->link, &link))
		return false;
	return !strcmp(target.text, port->path.text) || stat(target.text, &pty) ||
	       pty.st_ctime > link.st_mtime;
}

/* Whoever may write to @node may use the port. @link can be NULL. */
struct orbital_port orbital_port_open(const char *node, const char *link)
{
	struct orbital_port port = { .master = open_pty(), .link = link };
	struct stat display;

	port.path = format("%s", ptsname(port.master));
	if (!stat(node, &display) && !chown(port.path.text, -1, display.st_gid))
		chmod(port.path.text, (display.st_mode & 0066) | 0600);
	orbital_port_reset(&port);

	if (link && is_stale(&port))
		unlink(link);
	if (!link || !symlink(port.path.text, link))
		return port;
	if (errno == EEXIST)
		errx(EXIT_FAILURE, "%s exists; stop the server that has it, or remove it", link);
	err(EXIT_FAILURE, "%s", link);
}

/* It never waits: a client that does not read fills the pty, and then misses replies. */
bool orbital_port_send(const struct orbital_port *port, const void *bytes, size_t len)
{
	return write(port->master, bytes, len) == len;
}

/* The next client gets every byte through as it is, and no reply that was for the last. */
void orbital_port_reset(const struct orbital_port *port)
{
	struct termios modes;

	/* Replies wait in two queues: this empties the first, and TCSAFLUSH the second. */
	tcflush(port->master, TCOFLUSH);
	tcgetattr(port->master, &modes);
	cfmakeraw(&modes);
	tcsetattr(port->master, TCSAFLUSH, &modes);
}

void orbital_port_close(const struct orbital_port *port)
{
	if (port->link && !strcmp(target_of(port->link).text, port->path.text))
		unlink(port->link);
	close(port->master);
}
