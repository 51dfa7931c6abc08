// SPDX-License-Identifier: GPL-2.0
/*
 * Finds out from the device tree which Raspberry Pi this is, so that the section headings of
 * config.txt can be evaluated. On any other machine, such as one that builds an image for a Pi, the
 * model is unknown and no heading matches.
 */

#include <endian.h>
#include <fnmatch.h>

#include "common/common.h"
#include "common/files.h"
#include "firmware/board.h"

#define LAST_HEADER_GPIO	27
#define LAST_MODULE_GPIO	45

/* Each section heading, and the pattern for what follows "Raspberry Pi " in its models' names. */
static const struct {
	const char *filter, *model;
} boards[] = {
	{ "pi0", "Zero*" },
	{ "pi0w", "Zero ?(2 )W*" },
	{ "pi02", "Zero 2*" },
	{ "pi1", "@(Model *|Compute Module Rev*)" },
	{ "pi2", "2 *" },
	{ "pi3", "?(Compute Module )3*" },
	{ "pi3+", "?(Compute Module )3*Plus*" },
	{ "pi4", "?(Compute Module )4*" },
	{ "pi400", "400*" },
	{ "pi5", "?(Compute Module )5*" },
	{ "pi500", "500*" },
	{ "cm0", "Compute Module 0*" },
	{ "cm1", "Compute Module Rev*" },
	{ "cm3", "Compute Module 3*" },
	{ "cm3+", "Compute Module 3 Plus*" },
	{ "cm4", "Compute Module 4?( *)" },
	{ "cm4s", "Compute Module 4S*" },
	{ "cm5", "Compute Module 5*" },
};

static const char *model_pattern(const char *filter)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(boards); i++)
		if (!strcasecmp(filter, boards[i].filter))
			return boards[i].model;
	return NULL;
}

static bool model_matches(const char *pattern)
{
	return !fnmatch(format("Raspberry Pi %s", pattern).text,
			read_text(DEVICE_TREE, "model").text, FNM_EXTMATCH);
}

bool is_board_filter(const char *filter)
{
	return model_pattern(filter);
}

bool board_is_known(void)
{
	return model_matches("*");
}

bool board_is(const char *filter)
{
	return model_matches(model_pattern(filter));
}

unsigned int board_last_gpio(void)
{
	return model_matches("Compute Module*") ? LAST_MODULE_GPIO : LAST_HEADER_GPIO;
}

/* Returns the number for [board-type=N], which is in bits 4 to 11 of the revision code. */
unsigned int board_type(void)
{
	u32 revision = 0;

	read_bytes(DEVICE_TREE, "system/linux,revision", &revision, sizeof(revision));
	return be32toh(revision) >> 4 & 0xff;
}

/* Returns the last eight hex digits of the serial number, which are all that a heading has. */
unsigned int board_serial(void)
{
	return (u32)strtoull(read_text(DEVICE_TREE, "serial-number").text, NULL, 16);
}
