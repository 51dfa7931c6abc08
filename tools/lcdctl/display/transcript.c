// SPDX-License-Identifier: GPL-2.0
/* Keeps what a program has written to its window, so that it can be written to a new one. */

#include <string.h>

#include "display/transcript.h"

/* Drop the older half, and then up to an ESC or an LF, at which the driver starts afresh. */
static void shorten(struct transcript *transcript)
{
	const char *end = transcript->bytes + transcript->len;
	const char *half = end - transcript->len / 2, *start = half;

	while (start < end && *start != '\033' && *start != '\n')
		start++;
	if (start == end)
		start = half;
	transcript->len = end - start;
	memmove(transcript->bytes, start, transcript->len);
	transcript->partial = true;
}

/* @len is at most half of TRANSCRIPT_SIZE. */
void transcript_add(struct transcript *transcript, const char *bytes, size_t len)
{
	if (transcript->len + len > TRANSCRIPT_SIZE)
		shorten(transcript);
	memcpy(transcript->bytes + transcript->len, bytes, len);
	transcript->len += len;
}
