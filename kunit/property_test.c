// SPDX-License-Identifier: GPL-2.0
/*
 * Tests properties that must hold for any stream of bytes, from the terminal to the glass. The
 * streams are put together at random from pieces of text and escapes. The seeds are fixed, so a
 * failure can be repeated.
 */

#include <linux/prandom.h>

#include "suite.h"

#define STREAM_MAX	160

static const char * const pieces[] = {
	"a", "word ", "a longer run of text ", "\n", "\r\n", "\r", "\b", "\t", "\f",
	"é", "ł", "ž", "ů", "Жук", "щи", "▁▃▅▇", "▂▄▆",
	"┌─┐", "\\~", "€", "😀", "n\xcc\x83",
	"Привет", "БбПпЗьў", "Ξάφνου", "שלום",
	"でパ", "\xe3\x82\x99", "🇩", "\xe2\x80\x8d", "⠛█",
	"\xef\xbb\xbf", "\xe9", "\x80", "\xf0\x9f", "\001", "\003", "\006", "\xef\x80\x8b",
	"\e[H", "\e[2;5H", "\e[4;9H", "\e[A", "\e[3D", "\e[K", "\e[J", "\e[2P", "\e[@", "\e[1L",
	"\e[M", "\e[S", "\eM", "\e7", "\e8", "\e[?25h", "\e[?25l", "\e[?7l", "\e[?7h", "\e[31m",
	"\e]0;title\a", "\e%@\xdf\e%G", "\e[Lx3y1;", "\e[LL", "\e[LR", "\e[Lk", "\e[", "\e",
};

static const struct size {
	const char *name;
	u32 cols, rows;
	enum lcdterm_overflow overflow;
	enum lcdterm_rom rom;
} sizes[] = {
	{ "16x1", 16, 1 },
	{ "16x2", 16, 2 },
	{ "16x2 marquee", 16, 2, LCDTERM_MARQUEE },
	{ "20x4 clip, A02", 20, 4, LCDTERM_CLIP, LCDTERM_A02 },
	{ "20x4, ASCII", 20, 4, LCDTERM_WRAP, LCDTERM_ASCII },
	{ "40x4", 40, 4 },
};

NAMED_ROWS(sizes);

static struct rig *sized_rig(struct kunit *test)
{
	const struct size *size = test->param_value;
	struct rig *rig = new_rig(test, size->cols, size->rows);

	rig->snap.rom = size->rom;
	lcdterm_screen_set_overflow(&rig->screen, size->overflow);
	show(test, rig, "\e[LG10102030405060708;\e[LG31112131415161718;\e[LG61f001f001f001f00;");
	return rig;
}

static size_t make_stream(struct rnd_state *random, char *stream)
{
	unsigned int count = 1 + prandom_u32_state(random) % 12;

	stream[0] = '\0';
	while (count--)
		strlcat(stream, pieces[prandom_u32_state(random) % ARRAY_SIZE(pieces)], STREAM_MAX);
	return strlen(stream);
}

static void splitting_a_stream_changes_nothing(struct kunit *test)
{
	struct rig *whole = sized_rig(test), *split = sized_rig(test), *start = sized_rig(test);
	struct rnd_state random;
	char stream[STREAM_MAX];
	size_t len, cut;
	int round;

	prandom_seed_state(&random, 1);
	for (round = 0; round < 100; round++) {
		len = make_stream(&random, stream);
		start->screen = whole->screen;
		start->file[0].writer = whole->file[0].writer;
		rig_write(whole, stream, len);

		for (cut = 1; cut < len; cut++) {
			split->screen = start->screen;
			split->file[0].writer = start->file[0].writer;
			rig_write(split, stream, cut);
			rig_write(split, stream + cut, len - cut);
			KUNIT_ASSERT_FALSE_MSG(test, memcmp(&split->screen, &whole->screen,
							    sizeof(whole->screen)),
					       "cut at %zu of %*pE", cut, (int)len, stream);
		}
	}
}

/* This also abandons frames half painted, which is harsher than anything the driver does. */
static void paint_at_random(struct kunit *test, void (*check)(struct kunit *test, struct rig *rig))
{
	struct rig *rig = sized_rig(test);
	struct rnd_state random;
	char stream[STREAM_MAX];
	int round;

	prandom_seed_state(&random, 2);
	for (round = 0; round < 1000; round++) {
		u32 choice = prandom_u32_state(&random);

		rig_write(rig, stream, make_stream(&random, stream));
		rig_step(rig);
		rig->redrawing = choice & 1;
		rig_paint(rig, choice / 4 % 40);
		if (choice & 2) {
			rig->redrawing = false;
			rig_paint(rig, UINT_MAX);
			check(test, rig);
		}
	}
}

static void check_shapes(struct kunit *test, struct rig *rig)
{
	KUNIT_ASSERT_EQ(test, rig->chip[0].reshapes + rig->chip[1].reshapes, 0);
}

static void no_glyph_in_view_changes_shape(struct kunit *test)
{
	paint_at_random(test, check_shapes);
}

static void check_glass(struct kunit *test, struct rig *rig)
{
	KUNIT_ASSERT_STREQ(test, rig_flaw(rig) ?: "", "");
}

static void the_glass_ends_equal_to_the_screen(struct kunit *test)
{
	paint_at_random(test, check_glass);
}

/* Only windows get these sequences. On the base screen, they would affect later rounds. */
static const char * const modes[] = {
	"\e[LG11f1b151b151b151f;\001", "\e[LG2;\e[LG4;\e[LG5;\002\004\005", "\e[?12;25h", "\ec",
	"\e[LG60e0e0e;\006", "\e[?4478h", "\e[Ld", "\e[LD", "\e[Ln", "\e[LF", "\e[LI", "\e%@",
};

/* Pick a file, open a window for it if it has none, write to it, and sometimes close it. */
static void use_a_window(struct kunit *test, struct rig *rig, struct rnd_state *random)
{
	u32 choice = prandom_u32_state(random), place = prandom_u32_state(random);
	const char *mode = modes[choice / 256 % ARRAY_SIZE(modes)];
	char stream[STREAM_MAX];
	size_t len, cut;

	rig->current_file = 1 + choice % LCDTERM_MAX_WINDOWS;
	if (!rig->file[rig->current_file].writer.window || choice / 16 % 16 == 0) {
		len = sprintf(stream, "\e[=%u;%u;%u;%uw", place % 6, place / 6 % 44,
			      place / 264 % 6, place / 1584 % 24);
		cut = choice / 4096 % len;
		KUNIT_ASSERT_EQ(test, rig_write(rig, stream, cut), 0);
		KUNIT_ASSERT_EQ(test, rig_write(rig, stream + cut, len - cut), 0);
	}
	rig_write(rig, mode, strlen(mode));
	rig_write(rig, stream, make_stream(random, stream));
	if (choice / 16 % 16 > 11)
		rig_close(rig);
	rig->current_file = 0;
}

/*
 * Expect the same glass on a rig that has had windows as on one that has not. When slots are
 * short, the two may have given them to different characters; rig_flaw() checks those cells.
 */
static void expect_same_glass(struct kunit *test, struct rig *rig, struct rig *plain)
{
	unsigned int row, col, i;
	u8 code, other;

	KUNIT_ASSERT_FALSE(test, memcmp(rig->screen.cell, plain->screen.cell,
					sizeof(rig->screen.cell)));
	KUNIT_ASSERT_FALSE(test, memcmp(rig->screen.glyph, plain->screen.glyph,
					sizeof(rig->screen.glyph)));
	for (i = 0; i < LCDTERM_MAX_CHIPS; i++) {
		KUNIT_ASSERT_EQ(test, rig->chip[i].control, plain->chip[i].control);
		KUNIT_ASSERT_EQ(test, rig->chip[i].two_lines, plain->chip[i].two_lines);
		if (rig->chip[i].control & 3)
			KUNIT_ASSERT_EQ(test, rig->chip[i].counter, plain->chip[i].counter);
	}
	for (row = 0; row < rig->panel.rows; row++) {
		for (col = 0; col < rig->panel.cols; col++) {
			code = rig_code(rig, row, col);
			other = rig_code(plain, row, col);
			if (code != other && min(code, other) >= 16)
				KUNIT_FAIL(test, "row %u, column %u", row, col);
			else if ((code < 16) != (other < 16))
				KUNIT_ASSERT_TRUE(test, plain->snap.crowded);
		}
	}
}

static void closed_windows_leave_no_trace(struct kunit *test)
{
	struct rig *rig = sized_rig(test), *plain = sized_rig(test);
	struct rnd_state random;
	char stream[STREAM_MAX];
	int round, turn;
	size_t len;

	prandom_seed_state(&random, 3);
	for (round = 0; round < 20; round++) {
		for (turn = 0; turn < 2 * round; turn++) {
			use_a_window(test, rig, &random);
			len = turn % 3 ? 0 : make_stream(&random, stream);
			rig_write(rig, stream, len);
			rig_write(plain, stream, len);
			rig_step(rig);
			rig_step(plain);
			rig_paint(rig, UINT_MAX);
			check_glass(test, rig);
		}
		for (rig->current_file = RIG_FILES - 1; rig->current_file; rig->current_file--)
			rig_close(rig);
		show(test, rig, "");
		show(test, plain, "");
		expect_same_glass(test, rig, plain);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(splitting_a_stream_changes_nothing, sizes_gen_params),
	KUNIT_CASE_PARAM(no_glyph_in_view_changes_shape, sizes_gen_params),
	KUNIT_CASE_PARAM(the_glass_ends_equal_to_the_screen, sizes_gen_params),
	KUNIT_CASE_PARAM(closed_windows_leave_no_trace, sizes_gen_params),
	{ }
};

SUITE(property, cases);
