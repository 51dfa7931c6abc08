/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Helpers for all the suites: declaring a suite, running a case for each named row of a table,
 * and writing text to a rig and checking what its glass shows.
 */
#ifndef LCDTERM_SUITE_H
#define LCDTERM_SUITE_H

#include <kunit/test.h>

#include "rig/rig.h"

static inline const void *next_row(const void *rows, size_t size, size_t row_size,
				   const void *previous, char *name)
{
	const void *row = previous ? previous + row_size : rows;

	if (row == rows + size)
		return NULL;
	strscpy(name, *(const char * const *)row, KUNIT_PARAM_DESC_SIZE);
	return row;
}

#ifdef HAVE_GENERATOR_TEST
#define GENERATOR(function)	function(struct kunit *test, const void *previous, char *name)
#else
#define GENERATOR(function)	function(const void *previous, char *name)
#endif

/* Defines <rows>_gen_params(), for KUNIT_CASE_PARAM(). Each row must begin with its name. */
#define NAMED_ROWS(rows)							\
	static const void *GENERATOR(rows##_gen_params)				\
	{									\
		return next_row(rows, sizeof(rows), sizeof((rows)[0]), previous, name); \
	}

#define SUITE(stage, cases)							\
	static struct kunit_suite stage##_suite = {				\
		.name = "lcdterm_" #stage,					\
		.test_cases = cases,						\
	};									\
	kunit_test_suite(stage##_suite)

static inline struct rig *new_rig(struct kunit *test, u32 cols, u32 rows)
{
	struct lcdterm_geometry geometry = { cols, rows, cols * rows > 80 ? 2 : 1 };
	struct rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, rig);
	KUNIT_ASSERT_NULL(test, rig_init(rig, &geometry));
	return rig;
}

/* Write a string, paint it, and expect the glass to match. Returns the number of transfers. */
static inline unsigned int show(struct kunit *test, struct rig *rig, const char *text)
{
	unsigned int transfers;

	rig_write(rig, text, strlen(text));
	transfers = rig_paint(rig, UINT_MAX);
	KUNIT_EXPECT_STREQ(test, rig_flaw(rig) ?: "", "");
	return transfers;
}

#endif
