// SPDX-License-Identifier: GPL-2.0
/* Parses a colour as people write it to sysfs: a name, or three numbers from 0 to 255. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "light/color.h"
#include "light/state.h"

/* The values are those of CSS, except that its green is only half as bright. */
static const struct {
	const char *name;
	u8 color[LCDTERM_PRIMARIES];
} names[] = {
	{ "white", { 255, 255, 255 } },
	{ "red", { 255, 0, 0 } },
	{ "green", { 0, 255, 0 } },
	{ "blue", { 0, 0, 255 } },
	{ "yellow", { 255, 255, 0 } },
	{ "cyan", { 0, 255, 255 } },
	{ "magenta", { 255, 0, 255 } },
	{ "orange", { 255, 165, 0 } },
	{ "purple", { 128, 0, 128 } },
	{ "black", { 0, 0, 0 } },
};

/* Returns 0, or -EINVAL, in which case @color may have been changed. */
int lcdterm_color_parse(const char *text, u8 *color)
{
	char words[LCDTERM_PRIMARIES][8], extra;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		if (sysfs_streq(text, names[i].name)) {
			memcpy(color, names[i].color, LCDTERM_PRIMARIES);
			return 0;
		}
	}

	/* The numbers are read as words, because sscanf() does not report an overflow. */
	if (sscanf(text, "%7s %7s %7s %c", words[0], words[1], words[2], &extra) != 3)
		return -EINVAL;
	for (i = 0; i < LCDTERM_PRIMARIES; i++)
		if (strlen(words[i]) > strlen("255") || kstrtou8(words[i], 10, &color[i]))
			return -EINVAL;
	return 0;
}
