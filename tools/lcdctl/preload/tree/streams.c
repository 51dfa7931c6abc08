// SPDX-License-Identifier: GPL-2.0
/*
 * stdio's writes do not pass through the library, and so cannot fail. Their error is fetched when
 * the stream is flushed or closed, which is where bash's echo and most other programs look for it.
 */

#include <stdio.h>

#include "preload/client.h"

#pragma GCC visibility push(default)
int our_fflush(FILE *stream) REPLACES("fflush");
int our_fflush_unlocked(FILE *stream) REPLACES("fflush_unlocked");
int our_fclose(FILE *stream) REPLACES("fclose");
#pragma GCC visibility pop

/* It leaves errno as it is. */
static bool is_stand_in(FILE *stream)
{
	int error = errno, fd = stream ? fileno_unlocked(stream) : -1;

	errno = error;
	return fd >= 0 && client_owns(fd);
}

/* @result is that of a flush. */
static int with_late_error(FILE *stream, int result)
{
	struct standin_request request = { .operation = STANDIN_FLUSH };

	if (result || !is_stand_in(stream) ||
	    !with_errno(client_call(fileno_unlocked(stream), request, &(struct regions) { })))
		return result;
	stream->_flags |= _IO_ERR_SEEN;
	return EOF;
}

int our_fflush(FILE *stream)
{
	return with_late_error(stream, NEXT(our_fflush, "fflush")(stream));
}

int our_fflush_unlocked(FILE *stream)
{
	return with_late_error(stream, NEXT(our_fflush_unlocked, "fflush_unlocked")(stream));
}

int our_fclose(FILE *stream)
{
	int error = is_stand_in(stream) && our_fflush(stream) ? errno : 0;
	int result = NEXT(our_fclose, "fclose")(stream);

	return error ? with_errno(-error) : result;
}
