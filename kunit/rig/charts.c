// SPDX-License-Identifier: GPL-2.0
/*
 * The character that each code shows in each ROM, model-labelled from the datasheets' charts.
 * The tests check the driver's own tables against these. Each string is one column of a chart,
 * which is the 16 codes that share their high nibble.
 */

#include "rig/charts.h"

/* "�" marks a code that is empty in the chart, or whose shape is no Unicode character. */
#define NAMELESS	0xfffd

static const char * const a00_chart[16] = {
	[0x5] = "PQRSTUVWXYZ[¥]^_",
	[0x7] = "pqrstuvwxyz{|}→←",
	[0xa] = "�｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
	[0xb] = "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
	[0xc] = "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
	[0xd] = "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°",
	[0xe] = "αäβεµσρ�√���¢�ñö",
	[0xf] = "��θ∞ΩüΣπ��千万円÷�█",
};

static const char * const a02_chart[16] = {
	[0x1] = "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼",
	[0x7] = "pqrstuvwxyz{|}~⌂",
	[0x8] = "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
	[0x9] = "α♪ГπΣσ♬τ�ΘΩδ∞♥ε∩",
	[0xa] = "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
	[0xb] = "°±²³₧µ¶·ω¹º»¼½¾¿",
	[0xc] = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
	[0xd] = "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
	[0xe] = "àáâãäåæçèéêëìíîï",
	[0xf] = "ðñòóôõö÷øùúûüýþÿ",
};

static const char * const western_chart[16] = {
	[0x1] = "±≡��������≈∫�∼²³",
	[0x7] = "pqrstuvwxyz{|}~�",
	[0x8] = "ÇüéâäàåçêëèïîìÄÅ",
	[0x9] = "ÉæÆôöòûùÿÖÜñÑªº¿",
	[0xa] = "áíóú¢£¥₧ƒ¡ÃãÕõØø",
	[0xb] = "˙¨°�´½¼×÷≤≥«»≠√¯",
	[0xc] = "⌠⌡∞�↵↑↓→←����·®©",
	[0xd] = "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
	[0xe] = "βγδεζηθικλµνξπρσ",
	[0xf] = "τυχψω▼▶◀��������",
};

static const char * const cyrillic_chart[16] = {
	[0x5] = "PQRSTUVWXYZ[¢]^_",
	[0x7] = "pqrstuvwxyz���↵�",
	[0xa] = "БГЁЖЗИЙЛПУФЧШЪЫЭ",
	[0xb] = "ЮЯбвгёжзийклмнпт",
	[0xc] = "чшъыьэюя«»„”№¿ƒ£",
	[0xd] = "�������ⅠⅡ↑↓⇤⇥��·",
	[0xe] = "ДЦЩдфцщ´¨˜éçĳ��○",
	[0xf] = "¼⅓½¾���������§¶█",
};

static const char * const f05_chart[16] = {
	[0x5] = "PQRSTUVWXYZ[¥]^_",
	[0x7] = "pqrstuvwxyz{|}→←",
	[0x8] = "ÛÙÚÜûùúÔÒÓºôòóö¿",
	[0x9] = "ÊÈÉËêèéëÅÄåâàáä�",
	[0xa] = "ªîìíï¡Ññ�������Æ",
	[0xb] = "§±ĳ↑↓↵ƒ£⇥���¶½⅓¼",
	[0xc] = "øĿÐßç�¤�µØÿÃ¢ãÕõ",
	[0xd] = "˙¨°�´˜÷«»ŀ\\×®©�≡",
	[0xe] = "α�����ρ���������",
	[0xf] = "��θ∞ΩβΣ��������█",
};

/* The codes that the ST7032 shares with the US2066's ROM C, except a second yen sign at E6. */
static const char * const st7032_chart[16] = {
	[0x1] = "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
	[0x5] = "PQRSTUVWXYZ[¥]^_",
	[0x7] = "pqrstuvwxyz{|}→←",
	[0x8] = "ÇüéâäàåçêëèïîìÄÅ",
	[0x9] = "ÉæÆôöòûùÿÖÜñÑªº¿",
	[0xa] = "�｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
	[0xb] = "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
	[0xc] = "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
	[0xd] = "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
	[0xe] = "áíóú¢£�₧ƒ¡ÃãÕõØø",
	[0xf] = "˙¨°�´½¼×÷��«»≠√¯",
};

/* The codes that all the ROMs share. */
static const char * const ascii_chart[16] = {
	[0x5] = "PQRSTUVWXYZ[�]^_",
	[0x7] = "pqrstuvwxyz�����",
};

static const char * const * const charts[] = {
	[LCDTERM_A00] = a00_chart,
	[LCDTERM_A02] = a02_chart,
	[LCDTERM_WESTERN] = western_chart,
	[LCDTERM_CYRILLIC] = cyrillic_chart,
	[LCDTERM_F05] = f05_chart,
	[LCDTERM_ST7032] = st7032_chart,
	[LCDTERM_ASCII] = ascii_chart,
};

/* Decode one character of UTF-8. The driver's decoder is under test, so it is not used here. */
static u32 take_character(const u8 **text)
{
	u32 ch = *(*text)++;

	if (ch >= 0x80)
		ch &= ch < 0xe0 ? 0x1f : 0x0f;
	while ((**text & 0xc0) == 0x80)
		ch = ch << 6 | (*(*text)++ & 0x3f);
	return ch;
}

/* Returns the character that a code shows, or 0. A column with no string is ASCII or empty. */
u32 rig_chart_character(enum lcdterm_rom rom, u8 code)
{
	const u8 *column = (const u8 *)charts[rom][code >> 4];
	unsigned int row;
	u32 ch = 0;

	if (!column)
		return code >= 0x20 && code < 0x70 ? code : 0;
	for (row = 0; row <= code % 16; row++)
		ch = take_character(&column);
	return ch == NAMELESS ? 0 : ch;
}
