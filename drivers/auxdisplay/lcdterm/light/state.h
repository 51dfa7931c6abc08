/* SPDX-License-Identifier: GPL-2.0 */
/* A light's brightness and colour, and what they mean for each of its three LEDs. Plain C. */
#ifndef LCDTERM_LIGHT_STATE_H
#define LCDTERM_LIGHT_STATE_H

#include <linux/kernel.h>

enum lcdterm_primary { LCDTERM_RED, LCDTERM_GREEN, LCDTERM_BLUE, LCDTERM_PRIMARIES };

#define LCDTERM_WHITE	{ 255, 255, 255 }

/**
 * struct lcdterm_light_state - what a light is to show
 * @level: its brightness, in percent
 * @color: the strength of each primary colour, 0 to 255
 */
struct lcdterm_light_state {
	u8 level;
	u8 color[LCDTERM_PRIMARIES];
};

/* The level of an LED that can be dimmed, from 0 to @max. Only darkness gives 0. */
static inline u8 lcdterm_primary_level(const struct lcdterm_light_state *state,
				       enum lcdterm_primary primary, u8 max)
{
	return DIV_ROUND_UP(state->color[primary] * state->level * max, 255 * 100);
}

/* An LED that cannot be dimmed is on if its colour is over half as strong as the strongest. */
static inline bool lcdterm_primary_is_on(const struct lcdterm_light_state *state,
					 enum lcdterm_primary primary)
{
	unsigned int other;

	for (other = 0; other < LCDTERM_PRIMARIES; other++)
		if (2 * state->color[primary] <= state->color[other])
			return false;
	return state->level;
}

#endif
