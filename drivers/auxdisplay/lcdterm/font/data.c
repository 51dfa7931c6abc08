// SPDX-License-Identifier: GPL-2.0
/* Holds the generated tables, and searches them. */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "font/data.h"
#include "font/loss.h"
#include "tables.h"

#define PRIVATE_USE	0xe000
#define EMOJI_FIRST	0x1f000
#define EMOJI_COUNT	0x1000

/* A key has 16 bits, so the emoji take the place of private use. 0 is in no table. */
u16 lcdterm_table_key(u32 ch)
{
	if (ch - EMOJI_FIRST < EMOJI_COUNT)
		return ch - EMOJI_FIRST + PRIVATE_USE;
	return ch - PRIVATE_USE < EMOJI_COUNT || ch > 0xffff ? 0 : ch;
}

static int compare_key(const void *key, const void *row)
{
	return *(const u16 *)key - *(const u16 *)row;
}

/* The row with this key, or NULL. A frame can need thousands, so the search is inline. */
const void *lcdterm_table_find(const struct lcdterm_table *table, u16 key)
{
	if (!table->count)
		return NULL;
	return __inline_bsearch(&key, table->rows, table->count, table->size, compare_key);
}

static int compare_range(const void *key, const void *row)
{
	const struct lcdterm_range *range = row;
	u32 ch = *(const u32 *)key;

	return ch < range->first ? -1 : ch > range->last;
}

bool lcdterm_table_covers(const struct lcdterm_table *ranges, u32 ch)
{
	return __inline_bsearch(&ch, ranges->rows, ranges->count, ranges->size, compare_range);
}
