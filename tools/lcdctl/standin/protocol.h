/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the preloaded library and the server say to each other.
 *
 * A file that the server stands in for is a SOCK_SEQPACKET socket, so the kernel shares it across
 * dup(), fork() and exec(), and reports its last close. A request is one packet on that socket. It
 * carries a socket of its own for the reply, so threads and processes that share the file cannot
 * get each other's replies. A packet without such a socket is a write() that did not pass through
 * the library, as stdio's do not.
 */
#ifndef LCDCTL_PROTOCOL_H
#define LCDCTL_PROTOCOL_H

#include <linux/types.h>
#include <sys/socket.h>
#include <sys/un.h>

/*
 * lcdctl adopt and lcdctl simulate each have a server, a build of the library and a variable, so
 * that one can run inside the other. The variable holds "NAME KEY PID FILES": the server's address,
 * its key, and the program. FILES is the patterns of the paths to offer, or the simulation's tree.
 * The abstract address of the server's end of every file starts with the variable's name.
 */
#define STANDIN_ADOPTION	"LCDTERM_SERVER"
#define STANDIN_SIMULATION	"LCDTERM_SIMULATION"

/* In the tree, a file with this mode bit stands for a device, and its size is that one's number. */
#define STANDIN_DEVICE_MARK	S_ISVTX

/* The most data that a request or a reply can carry. */
#define STANDIN_MAX_DATA	65536
/* The socket for the reply, and one other file. */
#define STANDIN_MAX_FILES	2

enum standin_operation {
	/*
	 * These start a connection. For STANDIN_OPEN the data is a path, and the command has the
	 * flags. The real file comes with it, or else the argument is the errno of opening that.
	 * The reply may bring a file for the program to use in place of the connection.
	 */
	STANDIN_OPEN,
	/* A process is about to exit. The argument is its ID. */
	STANDIN_EXIT,
	/*
	 * The data names something that the library cannot follow, and the argument says why. The
	 * server may forbid it with -EPERM.
	 */
	STANDIN_ESCAPE,

	/* These act on an open file. */
	STANDIN_READ,
	STANDIN_WRITE,
	STANDIN_IOCTL,
	/* The argument is the offset, and the command says from where. */
	STANDIN_SEEK,
	STANDIN_SYNC,
	/* Returns the error of the last write that did not pass through the library, once. */
	STANDIN_FLUSH,
	/* Fills the data with the path by which the file was opened. */
	STANDIN_NAME,
};

enum standin_escape {
	STANDIN_FOLLOWED,
	/* A program that has no dynamic loader. */
	STANDIN_STATIC,
	/* A program for another word size than the library's. */
	STANDIN_FOREIGN,
	/* A set-user-ID program, such as sudo. */
	STANDIN_PRIVILEGED,
	/* A connection to pigpio's daemon. */
	STANDIN_PIGPIOD,
};

/*
 * The data follows. The reply returns all of it but the first @input_len bytes, as the server has
 * changed it. The key keeps other users out, because anybody can connect to an abstract address.
 */
struct standin_request {
	__u64 key;
	__u64 argument;
	__u32 operation;
	__u32 command;
	__u32 input_len;
	__s32 pid;
};

/* The result that tells the library to make the call itself, as if it had not asked. */
#define STANDIN_DECLINED	(-4096)

/* @result is negative for an errno. If a file comes too, its number belongs at @file_offset. */
struct standin_reply {
	__s32 result;
	__u32 file_offset;
};

/* A packet, and the files that travel with it. A place without a file holds -1. */
struct standin_packet {
	struct iovec *part;
	unsigned int parts;
	int file[STANDIN_MAX_FILES];
};

socklen_t standin_address(struct sockaddr_un *address, const char *name);
ssize_t standin_send(int socket, const struct standin_packet *packet, int flags);
ssize_t standin_receive(int socket, struct standin_packet *packet, int flags);

#endif
