/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the chips at the addresses that displays use, and guesses their boards. */
#ifndef LCDCTL_SURVEY_H
#define LCDCTL_SURVEY_H

#include "board/boards.h"
#include "common/files.h"
#include "i2c/adapter.h"

/* Controllers that have an I2C interface of their own use these addresses. */
#define FIRST_CONTROLLER	0x3c
#define LAST_CONTROLLER		0x3e
#define SURVEY_ADDRESSES	16

/* A chip at one of the addresses that displays use. */
struct sighting {
	u8 address;
	/* What it is, in words. */
	const char *what;
	/* The boards that it may be, the likeliest first. */
	unsigned int count;
	const struct lcdterm_board *board[LCDTERM_BOARDS];
};

struct survey {
	unsigned int count;
	struct sighting sighting[SURVEY_ADDRESSES];
};

struct survey survey_bus(const struct adapter *adapter, bool may_write);
struct sighting survey_address(const struct adapter *adapter, u8 address, bool may_write);
void survey_lights(const struct adapter *adapter, struct sighting *sighting, bool may_write);
const struct lcdterm_board *survey_expander(const struct adapter *adapter, u8 address);
struct string survey_parameters(const struct lcdterm_board *board, u8 address);

#endif
