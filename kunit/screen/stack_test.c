// SPDX-License-Identifier: GPL-2.0
/* Tests the order of windows that have traits: which is in view, and which has the keys. */

#include "suite.h"

#define BACKDROP	.flags = LCDTERM_WINDOW_BACKDROP
#define INVISIBLE	.flags = LCDTERM_WINDOW_INVISIBLE
#define NO_KEYS		.flags = LCDTERM_WINDOW_NO_KEYS

/*
 * Three files open a window each on the same cell, in order, and write a, b and c there. Before
 * that, @base is written to the base screen. '-' stands for no window.
 */
static const struct pile {
	const char *name;
	const char *base;
	struct lcdterm_traits traits[3];
	const char *from_the_top;
	char in_view, has_keys;
} piles[] = {
	{ "the newest", "", { }, "cba", 'c', 'c' },
	{ "priority", "", { { .priority = 1 }, { .priority = 9 } }, "bac", 'b', 'b' },
	{ "equal priorities", "", { { .priority = 5 }, { .priority = 5 } }, "bac", 'b', 'b' },
	{ "a time that is given", "", { { .began_ns = 7 }, { .began_ns = 9 }, { .began_ns = 8 } },
	  "bca", 'b', 'b' },
	{ "priority before time", "", { { .priority = 1 }, { .began_ns = 9 } }, "abc", 'a', 'a' },
	{ "invisible", "", { { }, { }, { INVISIBLE } }, "cba", 'b', 'c' },
	{ "no keys", "", { { }, { NO_KEYS }, { NO_KEYS } }, "cba", 'c', 'a' },
	{ "none takes keys", "", { { NO_KEYS }, { NO_KEYS }, { NO_KEYS } }, "cba", 'c', '-' },
	{ "backdrops are lowest", "", { { }, { BACKDROP, .priority = 9 }, { BACKDROP } },
	  "abc", 'a', 'a' },
	{ "on a blank screen", " ", { { BACKDROP }, { BACKDROP }, { INVISIBLE } },
	  "cba", 'b', 'c' },
	{ "not under text", "\n.", { { BACKDROP }, { BACKDROP }, { BACKDROP } }, "cba", '-', 'c' },
	{ "nor text out of view", "\e[?4478h         .",
	  { { BACKDROP }, { INVISIBLE }, { BACKDROP } }, "bca", '-', 'b' },
};

NAMED_ROWS(piles);

static char letter_of(const struct lcdterm_window *window)
{
	return window ? window->screen.cell[0][0] : '-';
}

static void open_window(struct rig *rig, unsigned int file, const struct lcdterm_traits *traits)
{
	char text[] = "\e[=1;1;1;1wa";

	text[sizeof(text) - 2] += file;
	rig->current_file = file;
	rig->file[file].writer.traits = *traits;
	rig_write(rig, text, strlen(text));
}

static void lie_in_order(struct kunit *test)
{
	const struct pile *pile = test->param_value;
	struct rig *rig = new_rig(test, 8, 2);
	const struct lcdterm_window *window;
	char order[4] = "";
	unsigned int i;

	rig_write(rig, pile->base, strlen(pile->base));
	for (i = 0; i < ARRAY_SIZE(pile->traits); i++)
		open_window(rig, i, &pile->traits[i]);
	lcdterm_windows_uncover(&rig->screen, false);

	for (window = rig->screen.top, i = 0; window; window = window->below)
		order[i++] = letter_of(window);
	KUNIT_EXPECT_STREQ(test, order, pile->from_the_top);
	KUNIT_EXPECT_EQ(test, letter_of(lcdterm_window_at(&rig->screen, 0, 0)), pile->in_view);
	KUNIT_EXPECT_EQ(test, letter_of(lcdterm_windows_key_owner(&rig->screen)), pile->has_keys);
}

static void a_backdrop_waits_for_the_end_of_a_redraw(struct kunit *test)
{
	struct rig *rig = new_rig(test, 8, 2);
	struct lcdterm_screen *base = &rig->screen;

	rig_write(rig, "text", 4);
	open_window(rig, 1, &(struct lcdterm_traits) { BACKDROP });
	KUNIT_EXPECT_FALSE(test, lcdterm_windows_uncover(base, true));

	lcdterm_screen_clear(base);
	KUNIT_EXPECT_TRUE(test, lcdterm_windows_uncover(base, true));
	KUNIT_EXPECT_EQ(test, letter_of(lcdterm_window_at(base, 0, 0)), '-');
	KUNIT_EXPECT_FALSE(test, lcdterm_windows_uncover(base, false));
	KUNIT_EXPECT_EQ(test, letter_of(lcdterm_window_at(base, 0, 0)), 'b');

	/* A clear of a screen that was blank does not hide it again. */
	KUNIT_EXPECT_FALSE(test, lcdterm_windows_uncover(base, true));
	KUNIT_EXPECT_EQ(test, letter_of(lcdterm_window_at(base, 0, 0)), 'b');
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(lie_in_order, piles_gen_params),
	KUNIT_CASE(a_backdrop_waits_for_the_end_of_a_redraw),
	{ }
};

SUITE(stack, cases);
