// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps the latest output of a program, so that lcdctl run can write it to a new window after an
 * unbind. The buffer has a fixed size, and the oldest output is dropped when it is full.
 */

#include <string.h>

#include "display/transcript.h"

/*
 * Drop the older half, and then all up to the next ESC or line feed. What is left then does not
 * start in the middle of an escape sequence or a character.
 */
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
