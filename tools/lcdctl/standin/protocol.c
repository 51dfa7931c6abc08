// SPDX-License-Identifier: GPL-2.0
/* Sends and receives packets with open files in them. The preloaded library uses this too. */

#include <errno.h>
#include <stddef.h>
#include <string.h>
#include <unistd.h>

#include "standin/protocol.h"

union files {
	struct cmsghdr header;
	char room[CMSG_SPACE(STANDIN_MAX_FILES * sizeof(int))];
};

/* Make @name an abstract address, which needs no file and vanishes with its socket. */
socklen_t standin_address(struct sockaddr_un *address, const char *name)
{
	size_t len = strnlen(name, sizeof(address->sun_path) - 1);

	*address = (struct sockaddr_un) { AF_UNIX };
	memcpy(address->sun_path + 1, name, len);
	return offsetof(struct sockaddr_un, sun_path) + 1 + len;
}

ssize_t standin_send(int socket, const struct standin_packet *packet, int flags)
{
	struct msghdr message = { .msg_iov = packet->part, .msg_iovlen = packet->parts };
	union files files = { };
	size_t count = 0;

	while (count < STANDIN_MAX_FILES && packet->file[count] >= 0)
		count++;
	if (count) {
		files.header.cmsg_len = CMSG_LEN(count * sizeof(int));
		files.header.cmsg_level = SOL_SOCKET;
		files.header.cmsg_type = SCM_RIGHTS;
		memcpy(CMSG_DATA(&files.header), packet->file, count * sizeof(int));
		message.msg_control = &files;
		message.msg_controllen = CMSG_SPACE(count * sizeof(int));
	}
	return TEMP_FAILURE_RETRY(sendmsg(socket, &message, flags | MSG_NOSIGNAL));
}

ssize_t standin_receive(int socket, struct standin_packet *packet, int flags)
{
	union files files = { };
	struct msghdr message = {
		.msg_iov = packet->part, .msg_iovlen = packet->parts,
		.msg_control = &files, .msg_controllen = sizeof(files),
	};
	ssize_t len = TEMP_FAILURE_RETRY(recvmsg(socket, &message, flags | MSG_CMSG_CLOEXEC));

	memset(packet->file, -1, sizeof(packet->file));
	if (len >= 0 && files.header.cmsg_level == SOL_SOCKET &&
	    files.header.cmsg_type == SCM_RIGHTS)
		memcpy(packet->file, CMSG_DATA(&files.header), files.header.cmsg_len - CMSG_LEN(0));
	return len;
}
