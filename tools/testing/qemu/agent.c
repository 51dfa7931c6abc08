// SPDX-License-Identifier: GPL-2.0
/*
 * The init process of a test guest. It reads requests for system calls from the host, makes each
 * call, and sends back the result with the times at which the call began and ended.
 *
 * It reaches the host through Arm semihosting, during which the guest's CPU stands still. So a
 * guest whose clock counts instructions sees no time pass while the host prepares a request.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/types.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#ifdef __aarch64__
#define FIRST_REGISTER	"x0"
#define SECOND_REGISTER	"x1"
#define SEMIHOST	"hlt #0xf000"
#else
#define FIRST_REGISTER	"r0"
#define SECOND_REGISTER	"r1"
#define SEMIHOST	"svc #0xab"
#endif

#define SYS_OPEN	0x01
#define SYS_WRITE	0x05
#define SYS_READ	0x06
#define MODE_READ	1
#define MODE_WRITE	5

/* In place of a system call's number: start the shell command in the first argument. */
#define SPAWN		(-1)
#define ARGS		6

/* Followed by in_len bytes for the buffer. Keep harness/guest.py in step. */
struct request {
	__s64 number;
	__s64 arg[ARGS];
	__s64 pointers;	/* a bit for each argument that is an offset into the buffer */
	__s64 in_len;
	__s64 out_len;	/* bytes of the buffer to send back; if negative, as many as the result */
};

struct reply {
	__s64 result;
	__s64 began_ns;
	__s64 ended_ns;
	__s64 out_len;
};

static char buffer[1 << 20];

static long semihost(long operation, long a, long b, long c)
{
	long block[] = { a, b, c };

	register long result asm(FIRST_REGISTER) = operation;
	register long *address asm(SECOND_REGISTER) = block;

	asm volatile(SEMIHOST : "+r"(result) : "r"(address) : "memory");
	return result;
}

static long host_open(const char *name, long mode)
{
	return semihost(SYS_OPEN, (long)name, mode, strlen(name));
}

/* Read or write all of @len. Semihosting returns the number of bytes that it did not move. */
static void host_move(long operation, long fd, void *data, long len)
{
	while (len > 0) {
		long left = semihost(operation, fd, (long)data, len);

		if (left < 0 || left == len)
			exit(1);
		data += len - left;
		len = left;
	}
}

static __s64 now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

/*
 * This uses vfork(), because fork() would make the buffer copy-on-write, and semihosting cannot
 * handle a page fault.
 */
static long spawn(const char *command)
{
	pid_t pid = vfork();

	if (!pid) {
		execl("/bin/sh", "sh", "-c", command, NULL);
		_exit(127);
	}
	return pid;
}

static long perform(struct request *request)
{
	long arg[ARGS], result;
	int i;

	for (i = 0; i < ARGS; i++)
		arg[i] = request->arg[i] + (request->pointers & (1 << i) ? (long)buffer : 0);

	if (request->number == SPAWN)
		result = spawn((char *)arg[0]);
	else
		result = syscall(request->number, arg[0], arg[1], arg[2], arg[3], arg[4], arg[5]);
	return result == -1 ? -errno : result;
}

int main(void)
{
	struct request request = { };
	struct reply reply = { };
	long requests, replies;

	mount("proc", "/proc", "proc", 0, NULL);
	mount("sysfs", "/sys", "sysfs", 0, NULL);
	mount("debugfs", "/sys/kernel/debug", "debugfs", 0, NULL);
	mount("devtmpfs", "/dev", "devtmpfs", 0, NULL);
	mkdir("/dev/pts", 0755);
	mount("devpts", "/dev/pts", "devpts", 0, NULL);
	setenv("PATH", "/usr/local/bin:/usr/bin:/bin:/usr/sbin:/sbin", 1);
	setenv("LC_ALL", "C.UTF-8", 1);
	mlockall(MCL_CURRENT);

	requests = host_open("requests", MODE_READ);
	replies = host_open("replies", MODE_WRITE);
	for (;;) {
		host_move(SYS_READ, requests, &request, sizeof(request));
		host_move(SYS_READ, requests, buffer, request.in_len);

		reply.began_ns = now_ns();
		reply.result = perform(&request);
		reply.ended_ns = now_ns();

		reply.out_len = request.out_len < 0 ? reply.result : request.out_len;
		host_move(SYS_WRITE, replies, &reply, sizeof(reply));
		host_move(SYS_WRITE, replies, buffer, reply.out_len);
	}
}
