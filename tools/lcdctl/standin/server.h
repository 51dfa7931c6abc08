/* SPDX-License-Identifier: GPL-2.0 */
/* Stands in for device files of other programs. It knows nothing of what those files do. */
#ifndef LCDCTL_SERVER_H
#define LCDCTL_SERVER_H

#include "common/common.h"
#include "common/files.h"
#include "common/loop.h"
#include "standin/protocol.h"

struct standin_file;

/**
 * struct standin_call - an ioctl
 * @command: its number
 * @argument: its argument, if that is a number
 * @data: a copy of what the argument points to, laid out by preload/arguments.c. Changes from
 *	@input_len on go back to the program.
 * @len: the length of @data
 * @input_len: how much of that is only input
 * @new_file: set by standin_return_file()
 * @file_offset: likewise
 */
struct standin_call {
	unsigned int command;
	unsigned long argument;
	void *data;
	size_t len, input_len;
	int new_file;
	size_t file_offset;
};

/**
 * struct standin_ops - what a file does, as in the kernel's struct file_operations
 * @read: if this is NULL, the program reads what has been sent to &standin_file.socket
 * @write: may be NULL
 * @ioctl: may be NULL
 * @seek: may be NULL
 * @sync: may be NULL
 * @release: the last descriptor has been closed; may be NULL
 *
 * All but the last return the call's result, or a negative errno.
 */
struct standin_ops {
	int (*read)(struct standin_file *file, u8 *data, size_t len);
	int (*write)(struct standin_file *file, u8 *data, size_t len);
	int (*ioctl)(struct standin_file *file, struct standin_call *call);
	int (*seek)(struct standin_file *file, s64 offset, int whence);
	int (*sync)(struct standin_file *file);
	void (*release)(struct standin_file *file);
};

/**
 * struct standin_file - an open file of the program's
 * @ops: what it does
 * @state: memory for @ops, which is freed with the file
 * @real: the real file behind it, which is closed with it; or a negative errno
 * @socket: the server's end of it
 * @flags: as given to open()
 * @path: likewise, or NULL if an ioctl has made the file
 * @error: for STANDIN_FLUSH; &standin_owner.open may set it to refuse the file
 * @substitute: &standin_owner.open may set this to a real file, which the program then gets
 * @server: the server
 * @next: the server's next file
 * @requests: watches @socket
 * @events: watches @real, after standin_relay()
 * @event_len: as given to standin_relay()
 */
struct standin_file {
	const struct standin_ops *ops;
	void *state;
	int real, socket, flags;
	char *path;
	int error, substitute;
	struct standin_server *server;
	struct standin_file *next;
	struct watch requests, events;
	size_t event_len;
};

/**
 * struct standin_owner - what the server tells its owner
 * @open: a program opens @path. To stand in for it, call standin_accept(). Otherwise the program
 *	gets the real file, or the error of opening that.
 * @escape: a program does something that the library cannot follow. Returns whether it may.
 * @exit: this process is about to exit, and waits until the function returns; may be NULL
 * @serving: a request is about to be read from @file; may be NULL
 * @served: a request has been answered, or a file closed; may be NULL
 */
struct standin_owner {
	void (*open)(void *context, struct standin_file *file, const char *path);
	bool (*escape)(void *context, enum standin_escape how, const char *name);
	void (*exit)(void *context, pid_t pid);
	void (*serving)(void *context, struct standin_file *file);
	void (*served)(void *context);
};

struct standin_server {
	const struct standin_owner *owner;
	void *context;
	/* STANDIN_ADOPTION or STANDIN_SIMULATION. */
	const char *variable;
	struct string name;
	u64 key;
	/* The process whose request is being served. */
	pid_t caller;
	int listener;
	struct watch connections;
	struct standin_file *files;
};

void *standin_allocate(size_t len);
void standin_listen(struct standin_server *server, const char *variable);
void standin_serve(struct standin_server *server, const struct standin_owner *owner, void *context);

void *standin_accept(struct standin_file *file, const struct standin_ops *ops, size_t state_len);
struct standin_file *standin_create(struct standin_server *server, struct standin_call *call,
				    int *place);
void standin_return_file(struct standin_call *call, int *place, int fd);
void standin_relay(struct standin_file *file, size_t event_len);
void standin_reap(const struct standin_file *busy);
void standin_catch_up(struct standin_server *server, const struct standin_file *busy);

#endif
