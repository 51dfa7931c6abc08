// SPDX-License-Identifier: GPL-2.0
/*
 * Provides the serial port of lcdctl serve, as a pty. A real port forgets its state at the last
 * close, but a pty keeps it for as long as its master is open. So the port is reset after each
 * client, even one that sent nothing, and no client can shut out the next.
 */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/epoll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <unistd.h>

#include "common/common.h"
#include "common/process.h"
#include "orbital/link.h"
#include "orbital/port.h"

static void take_pty(struct orbital_port *port, int master)
{
	/* The event is edge-triggered, because a pty with no client reports a hang-up for ever. */
	struct epoll_event event = { .events = EPOLLIN | EPOLLET };

	port->master = master;
	port->path = format("%s", ptsname(master));
	tcgetattr(master, &port->modes);
	cfmakeraw(&port->modes);
	tcsetattr(master, TCSANOW, &port->modes);
	tcgetattr(master, &port->modes);
	/* In packet mode, a read also tells when the client's output has been stopped. */
	if (ioctl(master, TIOCPKT, &(int){ 1 }) ||
	    epoll_ctl(port->events, EPOLL_CTL_ADD, master, &event))
		err(EXIT_FAILURE, "%s", port->path.text);
}

/* Whoever may write to @node may use the port. @link can be NULL. */
struct orbital_port orbital_port_open(const char *node, const char *link)
{
	struct orbital_port port = { .events = epoll_create1(EPOLL_CLOEXEC), .link = link };
	struct stat display;

	take_pty(&port, open_pty());
	if (!stat(node, &display) && !chown(port.path.text, -1, display.st_gid))
		chmod(port.path.text, (display.st_mode & 0066) | 0600);
	orbital_link_make(link, port.path.text);
	return port;
}

/* The kernel gives out the lowest free number, so hold the lower ones until @path comes up. */
static int open_pty_at(const char *path)
{
	int lower = open_pty(), master;

	if (strverscmp(ptsname(lower), path) >= 0)
		return lower;
	master = open_pty_at(path);
	close(lower);
	return master;
}

/* The new pty has the old one's permissions, and its name unless another program was quicker. */
static void replace_pty(struct orbital_port *port)
{
	struct string path = port->path;
	struct stat old;

	if (stat(path.text, &old))
		err(EXIT_FAILURE, "%s", path.text);
	close(port->master);
	take_pty(port, open_pty_at(path.text));
	if (!chown(port->path.text, old.st_uid, old.st_gid))
		chmod(port->path.text, old.st_mode & ACCESSPERMS);
	orbital_link_move(port->link, path.text, port->path.text);
}

static int open_slave(const struct orbital_port *port)
{
	return ioctl(port->master, TIOCGPTPEER, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
}

/* TCOON only undoes TCOOFF. After both, output that an XOFF has stopped flows too. */
static void restart_output(int slave)
{
	tcflow(slave, TCOOFF);
	tcflow(slave, TCOON);
}

static bool has_its_modes(const struct orbital_port *port)
{
	struct termios now;

	return !tcgetattr(port->master, &now) && now.c_iflag == port->modes.c_iflag &&
	       now.c_oflag == port->modes.c_oflag && now.c_lflag == port->modes.c_lflag;
}

/*
 * Returns false for what only root could undo: a port that was left exclusive, or with its modes
 * locked. The next client may be here already, so nothing waits for it or interrupts its calls.
 */
static bool reset_in_place(const struct orbital_port *port)
{
	int discipline, slave = open_slave(port);

	if (slave < 0)
		return false;
	ioctl(slave, TIOCNXCL);
	if (!ioctl(slave, TIOCGETD, &discipline) && discipline != N_TTY)
		ioctl(slave, TIOCSETD, &(int){ N_TTY });
	/* Discard the replies that the last client did not read. */
	tcflush(slave, TCIFLUSH);
	tcsetattr(slave, TCSANOW, &port->modes);
	restart_output(slave);
	close(slave);
	return has_its_modes(port);
}

static bool take_event(const struct orbital_port *port)
{
	struct epoll_event event;

	return epoll_wait(port->events, &event, 1, 0) > 0;
}

static bool is_unused(const struct orbital_port *port)
{
	struct pollfd watch = { port->master, POLLIN };

	return poll(&watch, 1, 0) > 0 && watch.revents & POLLHUP;
}

static void reset(struct orbital_port *port)
{
	if (!reset_in_place(port) && is_unused(port))
		replace_pty(port);
	/* Our own close of the slave looks like a client's. */
	take_event(port);
	port->used = false;
}

/*
 * Restart the client's output, because the port has no flow control. A stop can be left over if a
 * client opens the port before the server has seen the last one's close.
 */
static void undo_stop(const struct orbital_port *port)
{
	int slave = open_slave(port);

	if (slave < 0)
		return;
	restart_output(slave);
	close(slave);
}

/*
 * Read the next piece of news from the port, without waiting. Call it until it returns PORT_QUIET.
 */
enum orbital_news orbital_port_receive(struct orbital_port *port, struct orbital_bytes *bytes)
{
	unsigned char status;
	struct iovec packet[] = { { &status, 1 }, { bytes->byte, sizeof(bytes->byte) } };
	ssize_t len;

	port->used |= take_event(port);
	len = readv(port->master, packet, ARRAY_SIZE(packet));
	if (len < 0 && errno == EIO && port->used) {
		reset(port);
		return PORT_HUNG_UP;
	}
	if (len <= 0)
		return PORT_QUIET;
	if (status != TIOCPKT_DATA) {
		if (status & TIOCPKT_STOP)
			undo_stop(port);
		return PORT_CHANGED;
	}
	port->used = true;
	bytes->len = len - 1;
	return PORT_BYTES;
}

/* It never waits: a client that does not read fills the pty, and then misses replies. */
bool orbital_port_send(const struct orbital_port *port, const void *bytes, size_t len)
{
	return write(port->master, bytes, len) == len;
}

void orbital_port_close(const struct orbital_port *port)
{
	orbital_link_remove(port->link, port->path.text);
	close(port->master);
	close(port->events);
}
