// SPDX-License-Identifier: GPL-2.0
/*
 * Parses Matrix Orbital's serial protocol, a byte at a time. A command is a prefix, a code and a
 * number of arguments, and any other byte is text. The parser edits the emulated module and returns
 * the replies; it does no input or output.
 */

#include <string.h>

#include "orbital/protocol.h"

#define PREFIX		0xfe
#define OUTPUTS		8
#define DOTS		0x1f
#define VFD_BRIGHTEST	3

enum code {
	ASK_SERIAL_NUMBER = 0x35,
	ASK_VERSION = 0x36,
	ASK_TYPE = 0x37,
	LIGHT_ON = 0x42,
	WRAP_ON = 0x43,
	WRAP_OFF = 0x44,
	LIGHT_OFF = 0x46,
	MOVE = 0x47,
	HOME = 0x48,
	UNDERLINE_ON = 0x4a,
	UNDERLINE_OFF = 0x4b,
	BACK = 0x4c,
	FORWARD = 0x4d,
	DEFINE_GLYPH = 0x4e,
	CONTRAST = 0x50,
	SCROLL_ON = 0x51,
	SCROLL_OFF = 0x52,
	BLINK_ON = 0x53,
	BLINK_OFF = 0x54,
	OUTPUT_OFF = 0x56,
	OUTPUT_ON = 0x57,
	CLEAR = 0x58,
	VFD_BRIGHTNESS = 0x59,
	SAVED_CONTRAST = 0x91,
	SAVED_BRIGHTNESS = 0x98,
	BRIGHTNESS = 0x99,
	OUTPUT_PWM = 0xc0,
	ASK_FAN_SPEED = 0xc1,
};

static const u8 arguments[UCHAR_MAX + 1] = {
	[LIGHT_ON] = 1,
	[MOVE] = 2,
	[DEFINE_GLYPH] = 1 + LCDTERM_GLYPH_ROWS,
	[CONTRAST] = 1,
	[OUTPUT_OFF] = 1,
	[OUTPUT_ON] = 1,
	[VFD_BRIGHTNESS] = 1,
	[SAVED_CONTRAST] = 1,
	[SAVED_BRIGHTNESS] = 1,
	[BRIGHTNESS] = 1,
	[OUTPUT_PWM] = 2,
	[ASK_FAN_SPEED] = 1,
};

/* Scale a level from 0 to @most to a percentage. Only 0 becomes 0, so a dim light stays on. */
static int percent(unsigned int value, unsigned int most)
{
	value = min(value, most);
	return max((value * LCDTERM_LEVEL_MAX + most / 2) / most, !!value);
}

/*
 * Returns the reply to a query. LCDd would mistake a late reply for a key press if it were a
 * capital letter.
 */
static struct orbital_reply answer(const struct orbital_module *module, u8 code, const u8 *arg)
{
	switch (code) {
	case ASK_TYPE:
		return (struct orbital_reply) { 1, { orbital_type(module) } };
	case ASK_VERSION:
		return (struct orbital_reply) { 1, { 0x10 } };
	case ASK_SERIAL_NUMBER:
		return (struct orbital_reply) { 2, { 0, 1 } };
	case ASK_FAN_SPEED:
		/* This is the longest period, for a fan at rest. lcd4linux divides by it. */
		return (struct orbital_reply) { 7, { 0x23, 0x2a, 3, 0x52, arg[0], 0xff, 0xff } };
	}
	return (struct orbital_reply) { };
}

static void set_levels(struct orbital_module *module, u8 code, const u8 *arg)
{
	switch (code) {
	case LIGHT_ON:
	case LIGHT_OFF:
		/* The timer in the argument is ignored: lcd4linux sends its brightness there. */
		module->lit = code == LIGHT_ON;
		break;
	case BRIGHTNESS:
	case SAVED_BRIGHTNESS:
		module->brightness = percent(arg[0], UCHAR_MAX);
		break;
	case VFD_BRIGHTNESS:
		module->brightness = percent(arg[0], VFD_BRIGHTEST);
		break;
	case CONTRAST:
	case SAVED_CONTRAST:
		module->contrast = percent(arg[0], UCHAR_MAX);
		break;
	}
}

static void edit(struct orbital_module *module, u8 code, const u8 *arg)
{
	unsigned int row;

	switch (code) {
	case CLEAR:
		orbital_clear(module);
		break;
	case HOME:
		orbital_move(module, 0, 0);
		break;
	case MOVE:
		orbital_move(module, arg[1] - 1, arg[0] - 1);
		break;
	case BACK:
	case FORWARD:
		orbital_step(module, code == BACK ? -1 : 1);
		break;
	case DEFINE_GLYPH:
		for (row = 0; arg[0] < LCDTERM_SLOTS && row < LCDTERM_GLYPH_ROWS; row++)
			module->glyph[arg[0]][row] = arg[1 + row] & DOTS;
		break;
	case WRAP_ON:
	case WRAP_OFF:
		module->wrap = code == WRAP_ON;
		break;
	case SCROLL_ON:
	case SCROLL_OFF:
		module->scroll = code == SCROLL_ON;
		break;
	case UNDERLINE_ON:
	case UNDERLINE_OFF:
		module->underline = code == UNDERLINE_ON;
		break;
	case BLINK_ON:
	case BLINK_OFF:
		module->blink = code == BLINK_ON;
		break;
	}
}

/*
 * In each frame LCDd turns the cursor on again, places it, and only then sends the text. The
 * cursor is pinned to that place, or it would jump to and fro.
 */
static struct orbital_reply run(struct orbital_stream *stream, struct orbital_module *module)
{
	bool pins = stream->cursor_repeated;
	const u8 *arg = stream->held + 2;
	u8 code = stream->held[1];

	stream->len = 0;
	stream->cursor_repeated = code == UNDERLINE_ON && module->underline;
	set_levels(module, code, arg);
	edit(module, code, arg);
	if (code == MOVE && pins) {
		module->pin = module->at;
		module->pinned = true;
	}
	module->pinned &= module->underline;
	return answer(module, code, arg);
}

/* Whether @byte shows that the command under way has ended without it. */
static bool ends_before(const struct orbital_stream *stream, u8 byte)
{
	/* lcd4linux lets the prefix through in text. */
	if (stream->len == 1)
		return byte == PREFIX;
	/* Only the models that have several outputs take a number. */
	return stream->len == 2 && (!byte || byte > OUTPUTS) &&
	       (stream->held[1] == OUTPUT_ON || stream->held[1] == OUTPUT_OFF);
}

/* An unknown code is taken to have no arguments. */
struct orbital_reply orbital_feed(struct orbital_stream *stream, struct orbital_module *module,
				  u8 byte)
{
	if (ends_before(stream, byte))
		stream->len = 0;
	if (!stream->len && byte != PREFIX) {
		stream->cursor_repeated = false;
		orbital_put(module, byte);
		return (struct orbital_reply) { };
	}
	stream->held[stream->len++] = byte;
	if (stream->len < 2 || stream->len < 2 + arguments[stream->held[1]])
		return (struct orbital_reply) { };
	return run(stream, module);
}

/* The client has gone or fallen silent, so the next byte starts afresh. */
void orbital_resynchronise(struct orbital_stream *stream, struct orbital_module *module)
{
	memset(stream, 0, sizeof(*stream));
	module->pinned = false;
}
