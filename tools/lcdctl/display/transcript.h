/* SPDX-License-Identifier: GPL-2.0 */
/* A buffer with the latest output of a program. */
#ifndef LCDCTL_TRANSCRIPT_H
#define LCDCTL_TRANSCRIPT_H

#include <stdbool.h>
#include <stddef.h>

#define TRANSCRIPT_SIZE	65536

/* The latest output of a program. It starts as all zero. */
struct transcript {
	char bytes[TRANSCRIPT_SIZE];
	size_t len;
	/* Older output has been dropped. */
	bool partial;
};

void transcript_add(struct transcript *transcript, const char *bytes, size_t len);

#endif
