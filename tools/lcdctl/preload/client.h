/* SPDX-License-Identifier: GPL-2.0 */
/* The preloaded library's side of the protocol. */
#ifndef LCDCTL_CLIENT_H
#define LCDCTL_CLIENT_H

#include <dlfcn.h>
#include <errno.h>
#include <linux/compiler.h>
#include <linux/i2c-dev.h>
#include <linux/kernel.h>

#include "standin/protocol.h"

/* Each build of the library defines CLIENT_VARIABLE as its server's. */

/* After the declaration of a visible function, this puts it in place of the C library's @symbol. */
#define REPLACES(symbol)	__asm__(symbol)

/* The C library's function @name, which is looked up on first use. */
#define NEXT(type, name) ({						\
	static typeof(type) *next;					\
									\
	next = next ?: (typeof(next))dlsym(RTLD_NEXT, name);		\
	next;								\
})

/* A request's data, where it is in the program's memory. All the input comes first. */
struct regions {
	/* The first place is for the header. I2C_RDWR needs the most of the others. */
	struct iovec part[3 + I2C_RDWR_IOCTL_MAX_MSGS];
	unsigned int inputs, outputs;
};

void regions_add_input(struct regions *regions, const void *start, size_t len);
void regions_add_output(struct regions *regions, void *start, size_t len);

static inline long with_errno(long result)
{
	if (result >= 0)
		return result;
	errno = -result;
	return -1;
}

const char *client_files(void);
bool client_owns(int fd);
long client_call(int fd, struct standin_request request, struct regions *regions);
int client_open(const char *path, int flags, int real, int error);
bool client_may_escape(enum standin_escape how, const char *name);
void client_exit(void);

#endif
