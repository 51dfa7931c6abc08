// SPDX-License-Identifier: GPL-2.0
/*
 * Tests which forms letters take when there are too few slots for all of them: that different
 * letters stay distinct, and that changing digits or bars do not change the letters.
 */

#include <linux/prandom.h>

#include "font/lookup.h"
#include "rig/charts.h"
#include "suite.h"
#include "terminal/utf8-decoder.h"

/* Eight letters that have no usable stand-in, and so take all the slots. */
#define EIGHT	"ДЖИЙЛЫЮЯ"

/* Returns the character whose shape a cell shows. */
static u32 seen(const struct rig *rig, unsigned int row, unsigned int col)
{
	u8 code = rig_code(rig, row, col);
	u32 ch;

	if (code >= 16)
		return rig_chart_character(rig->snap.rom, code);
	for (ch = ' '; ch < 0x2900; ch++)
		if (lcdterm_font_dots(ch) &&
		    !memcmp(lcdterm_font_dots(ch), &rig->chip[0].cgram[code * 8], 8))
			return ch;
	return 0;
}

/* In @seen, a letter that looks Latin is the Latin one, and not its Cyrillic or Greek twin. */
static const struct form {
	const char *name;
	const char *written, *seen;
} forms[] = {
	{ "it fits", "Дверь Пп", "Двepь Пп" },
	{ "cases share a slot", "Жжж дилшыюя", "жжж дилшыюя" },
	{ "a capital of the ROM", "дилшыюяж т диляжиди",
	  "дилшыюяж T диляжиди" },
	{ "look-alikes", EIGHT "БЗПУЧЬЭ", EIGHT "63πY4bﾖ" },
	{ "loose ones get a slot first", "ДЖИЙЛЫЮ ЗЗЗЧ", "ДЖИЙЛЫЮ 333Ч" },
	{ "a digit is no letter", EIGHT "З3", EIGHT "33" },
	{ "a Latin letter is", "YУ ДЖИЙЛЫЮ ЧЧ", "YУ ДЖИЙЛЫЮ 44" },
	{ "Cyrillic capitals", "тут темно, для жильцов щиты",
	  "TYT TEMHO, ДЛЯ" },
	{ "Greek capitals", "Ψυχή γλυκιά, φίλη της ζωής",
	  "ΨYXH ГΛYKIA, ФIΛH" },
	{ "only one script goes over", "5 μ темно, для жильцов щиты",
	  "5 µ TEMHO, ДЛЯ" },
	{ "a bar is rounded", "àáâãèéêë █▊", "àáâãèéêë ██" },
	{ "to a length that has a slot", "àáâãèéê ▂▂▃▇",
	  "àáâãèéê ▂▂▂█" },
	{ "big digits are not", "àáâãèéêë█⠛▃⣛", "àáâãèeee█⠛▃⣛" },
};

NAMED_ROWS(forms);

static void takes_these_forms(struct kunit *test)
{
	const struct form *form = test->param_value;
	struct rig *rig = new_rig(test, 20, 4);
	char text[20 * LCDTERM_UTF8_MAX + 1] = "";
	unsigned int col, len = 0;

	show(test, rig, form->written);
	for (col = 0; col < 20 && len < strlen(form->seen); col++)
		len += lcdterm_encode_utf8(seen(rig, 0, col), text + len);
	KUNIT_EXPECT_STREQ(test, text, form->seen);
}

static const char * const letters[] = {
	"а", "б", "в", "г", "д", "е", "ё", "ж", "з", "и", "й", "к", "л", "м", "н",
	"о", "п", "т", "у", "ф", "ц", "ч", "ш", "щ", "ъ", "ы", "ь", "э", "ю", "я",
	"Б", "Д", "П", "Ж", "і", "ї", "ґ", "ў", "ћ", "b", "Y", "h", "W", "r",
};

static void write_letters(struct rig *rig, struct rnd_state *random)
{
	unsigned int count = 8 + prandom_u32_state(random) % 32;
	const char *letter;

	rig_write(rig, "\f", 1);
	while (count--) {
		letter = letters[prandom_u32_state(random) % ARRAY_SIZE(letters)];
		rig_write(rig, letter, strlen(letter));
	}
}

/* Returns a value that identifies a cell's shape: its ROM code, or the dots of its glyph. */
static u64 shape(const struct rig *rig, unsigned int cell)
{
	u8 code = rig_code(rig, cell / 20, cell % 20);
	u64 dots;

	memcpy(&dots, &rig->chip[0].cgram[code % 8 * 8], sizeof(dots));
	return code < 16 ? dots : ~(u64)code;
}

static void two_letters_never_share_a_shape(struct kunit *test)
{
	struct rig *rig = new_rig(test, 20, 4);
	struct rnd_state random;
	unsigned int round, i, j;
	u32 one, other;

	prandom_seed_state(&random, 4);
	for (round = 0; round < 300; round++) {
		rig->snap.rom = round % 2 ? LCDTERM_ASCII : LCDTERM_A00;
		write_letters(rig, &random);
		show(test, rig, "");
		for (i = 0; i < 40; i++) {
			for (j = 0; j < i && rig_code(rig, i / 20, i % 20) != '?'; j++) {
				one = lcdterm_capital(rig->screen.cell[i / 20][i % 20]);
				other = lcdterm_capital(rig->screen.cell[j / 20][j % 20]);
				/* Russian is mostly written with Е for Ё. */
				if (one != other && min(one, other) != 0x401)
					KUNIT_ASSERT_NE_MSG(test, shape(rig, i), shape(rig, j),
							    "%x and %x", one, other);
			}
		}
	}
}

/* The texts of a row replace each other on the panel's third row, below the letters. */
static const struct changes {
	const char *name;
	const char *text[5];
} changes[] = {
	{ "digits", { "1", "3", "46", "", "63.4" } },
	{ "a bar", { "█", "█▏", "██▌", "▊", "▁▂▃▄▅▆▇" } },
	{ "big digits", { "⠛▃█⣛", "⠛█", "⣛▃█", "⠛⠛⠛▃", "⣛⣛█" } },
};

NAMED_ROWS(changes);

static void letters_keep_their_forms(struct kunit *test)
{
	const struct changes *row = test->param_value;
	struct rig *rig = new_rig(test, 20, 4);
	struct rnd_state random;
	unsigned int round, i, cell;
	u64 before[40];

	prandom_seed_state(&random, 5);
	for (round = 0; round < 100; round++) {
		write_letters(rig, &random);
		/*
		 * These letters fill the slots, so that none is spare for a piece of a big
		 * digit.
		 */
		show(test, rig, "\e[4Hгджилшыя");
		for (i = 0; i < ARRAY_SIZE(row->text); i++) {
			rig_write(rig, "\e[3H\e[K", 7);
			show(test, rig, row->text[i]);
			for (cell = 0; cell < ARRAY_SIZE(before); cell++) {
				KUNIT_ASSERT_TRUE(test, !i || shape(rig, cell) == before[cell]);
				before[cell] = shape(rig, cell);
			}
		}
	}
}

/* Returns how many dots of a cell are lit, if it shows a piece of a bar. */
static unsigned int bar_size(const struct rig *rig, unsigned int row, unsigned int col)
{
	u8 code = rig_code(rig, row, col);
	unsigned int i, dots = 0;

	if (code < 16) {
		for (i = 0; i < 8; i++)
			dots += hweight8(rig->chip[0].cgram[code % 8 * 8 + i]);
		return dots;
	}
	switch (rig_chart_character(rig->snap.rom, code)) {
	case ' ':
		return 0;
	case '_':
		return 5;
	case '|':
		return 8;
	case '-':
	case '=':
		return 20;
	default:
		return 40;
	}
}

static void bars_keep_their_order(struct kunit *test)
{
	struct rig *rig = new_rig(test, 20, 4);
	unsigned int round, col, count, eighths;
	char text[LCDTERM_UTF8_MAX];
	struct rnd_state random;

	prandom_seed_state(&random, 6);
	for (round = 0; round < 2000; round++) {
		rig->snap.rom = round / 2 % LCDTERM_ROMS;
		rig_write(rig, "\f", 1);
		for (count = prandom_u32_state(&random) % 10; count; count--)
			rig_write(rig, text, lcdterm_encode_utf8(0x1ea0 + count, text));
		rig_write(rig, "\n", 1);
		/* Each length appears up to twice, as that decides which get the slots. */
		for (eighths = 1, col = 0; eighths <= 8; eighths++) {
			u32 ch = round % 2 ? 0x2580 + eighths : 0x2590 - eighths;

			for (count = prandom_u32_state(&random) % 3; count; count--, col++)
				rig_write(rig, text, lcdterm_encode_utf8(ch, text));
		}
		show(test, rig, "");
		for (; col > 1; col--)
			KUNIT_ASSERT_LE_MSG(test, bar_size(rig, 1, col - 2),
					    bar_size(rig, 1, col - 1), "round %u", round);
	}
}

static void a_marquee_goes_over_once(struct kunit *test)
{
	struct rig *rig = new_rig(test, 20, 4);
	unsigned int step, changes = 0;
	bool was = false;

	show(test, rig, "\e[?4478hа роса на росе, а сор на соре; ");
	show(test, rig, "вид мглы ящик втянут");
	for (step = 0; step < 200; step++) {
		rig_step(rig);
		show(test, rig, "");
		changes += was != !!rig->snap.capitals;
		was = rig->snap.capitals;
	}
	KUNIT_EXPECT_EQ(test, changes, 1);
	show(test, rig, "\fДа");
	KUNIT_EXPECT_EQ(test, seen(rig, 0, 1), 'a');
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(takes_these_forms, forms_gen_params),
	KUNIT_CASE(two_letters_never_share_a_shape),
	KUNIT_CASE_PARAM(letters_keep_their_forms, changes_gen_params),
	KUNIT_CASE(bars_keep_their_order),
	KUNIT_CASE(a_marquee_goes_over_once),
	{ }
};

SUITE(choice, cases);
