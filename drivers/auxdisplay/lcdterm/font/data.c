// SPDX-License-Identifier: GPL-2.0
/*
 * Holds the constant tables that tables.awk generates from the .txt files at build time, and
 * the binary searches over them.
 */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "font/data.h"
#include "font/loss.h"
#include "tables.h"

#define PRIVATE_USE	0xe000
#define EMOJI_FIRST	0x1f000
#define EMOJI_COUNT	0x1000

/*
 * Returns the 16-bit key for @ch, or 0, which is in no table. To fit in 16 bits, the emoji from
 * U+1F000 on take the keys of the private use area from U+E000 on.
 */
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

/* Returns the row with this key, or NULL. A frame can need thousands, so bsearch is inlined. */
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

	return ch < range->first ? -1 : ch > range->first + range->more;
}

bool lcdterm_table_covers(const struct lcdterm_table *ranges, u32 ch)
{
	return __inline_bsearch(&ch, ranges->rows, ranges->count, ranges->size, compare_range);
}
