/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780's instruction set and bus timing, and how the other controllers differ from it. */
#ifndef LCDTERM_INSTRUCTIONS_H
#define LCDTERM_INSTRUCTIONS_H

#include <linux/bits.h>
#include <linux/types.h>

#include "chip/layout.h"

#define LCDTERM_MIN_HZ		10000
#define LCDTERM_DEFAULT_HZ	190000
#define LCDTERM_MAX_HZ		350000

/*
 * Bus timing: the strictest figure of all supported controllers, plus one tick
 * of a Raspberry Pi's 19.2 MHz counter, since a delay can fall short by as much.
 * The pulse also covers data set-up (195 ns) and the read delay (360 ns).
 */
#define LCDTERM_HOLD_NS		(20 + 53)
#define LCDTERM_SETUP_NS	(100 + 53)
#define LCDTERM_LOW_NS		(230 + 53)
#define LCDTERM_PULSE_NS	(450 + 53)
#define LCDTERM_CYCLE_NS	(1200 + 53)

/*
 * The longest that any controller takes for a byte, in hundredths of an oscillator
 * period. Some take as long for an instruction as for data.
 */
#define LCDTERM_BYTE_HUNDREDTHS	1161

#define LCDTERM_SLOTS		8
#define LCDTERM_GLYPH_ROWS	8
#define LCDTERM_GLYPH_MASK	0x1f

/* Character codes below this show the glyphs in CGRAM. Codes 8 to 15 repeat 0 to 7. */
#define LCDTERM_FIRST_ROM_CODE	16

/* The RS line: a data byte rather than an instruction or the status. */
#define LCDTERM_OP_DATA		BIT(0)
/* The R/W line. The bus stores the result in the operation's value. */
#define LCDTERM_OP_READ		BIT(1)
/* One strobe on any bus: a 4-bit bus sends the high nibble alone. */
#define LCDTERM_OP_SINGLE	BIT(2)
/* Clear or home, which take forty times as long as the rest. */
#define LCDTERM_OP_SLOW		BIT(3)
/* The controller's state is unknown, so its busy flag means nothing. */
#define LCDTERM_OP_BLIND	BIT(4)
/* It is in the controller's own terms already, and is not to be translated. */
#define LCDTERM_OP_LITERAL	BIT(5)
/* Not a transfer, but a time that the next slice of a heal waits. It is last in its sequence. */
#define LCDTERM_OP_PAUSE	BIT(6)

/**
 * struct lcdterm_op - one transfer on the bus
 * @busy_ns: how long the controller may be busy afterwards
 * @value: the byte
 * @flags: LCDTERM_OP_*
 * @chips: bit mask of the enable lines to strobe; one only for a read
 * @address: the painter's note of what a read is for; the bus ignores it
 */
struct lcdterm_op {
	u32 busy_ns;
	u8 value;
	u8 flags;
	u8 chips;
	u8 address;
};

/* A list of transfers that is being built. */
struct lcdterm_sequence {
	const struct lcdterm_controller *ctl;
	struct lcdterm_op *ops;
	unsigned int len;
};

/**
 * struct lcdterm_model - how one controller differs from another
 * @power_up_ms: from power-on to the first transfer
 * @settle_ms: from its start-up until the display may be turned on
 * @fade_in_ms: from then until its glass shows anything
 * @byte_hundredths: the time for a byte, if that is not LCDTERM_BYTE_HUNDREDTHS. It is in
 *	periods of LCDTERM_DEFAULT_HZ, which stands for the slowest clock of any model.
 * @clear_periods: oscillator periods for a clear, if that is more than for a home
 * @clear_ns: least time to allow for a clear, whatever the oscillator
 * @flag_delay_ns: the busy flag must not be read sooner after a transfer
 * @long_lines: DDRAM goes on past the 80 cells, so the counter does not wrap there
 * @zero_sync: five zero nibbles restore the nibble phase, and nothing else does
 * @font_tables: it has several ROMs, and function set selects one
 * @one_font: the bit for the 5x10 font means something else
 * @four_lines: with three or four rows, each is a line of its own
 * @eight_glyph_codes: codes 8 to 15 need not repeat the glyphs
 * @translated: the painter's transfers must go through chip/dialect.c, because of any of the
 *	three flags above
 * @two_supplies: its set-up depends on whether the supply is 3.3 V or 5 V
 * @oled: its dots give light themselves
 * @contrast: the contrast to start with, if it has @set_contrast
 * @rom: the name of its usual ROM, or NULL for that of the HD44780
 * @configure: lists the instructions that only it needs; may be NULL
 * @set_contrast: lists those that set its contrast; NULL if it has none
 *
 * Both functions get the model's function set, and must leave that in force. The second must not
 * move the address counter.
 */
struct lcdterm_model {
	u16 power_up_ms;
	u16 settle_ms;
	u16 fade_in_ms;
	u16 byte_hundredths;
	u16 clear_periods;
	u32 clear_ns;
	u32 flag_delay_ns;
	bool long_lines;
	bool zero_sync;
	bool font_tables;
	bool one_font;
	bool four_lines;
	bool eight_glyph_codes;
	bool translated;
	bool two_supplies;
	bool oled;
	u8 contrast;
	const char *rom;
	void (*configure)(struct lcdterm_sequence *seq, u8 function);
	void (*set_contrast)(struct lcdterm_sequence *seq, u8 function);
};

extern const struct lcdterm_model lcdterm_hd44780, lcdterm_st7066u, lcdterm_ws0010;
extern const struct lcdterm_model lcdterm_aip31068, lcdterm_ks0073, lcdterm_st7032, lcdterm_us2066;

/**
 * struct lcdterm_controller - all that encoding and timing depend on
 * @model: the kind of controller
 * @clock_ns: the longest oscillator period to allow for
 * @chips: number of controllers
 * @eight_bit: all eight data lines are wired
 * @rows: the rows of the glass
 * @four_line_mode: each row is a line of the controller's, which an HD44780 cannot do
 * @third_row: in that mode, the address at which an HD44780 would have row 3
 * @contrast: in percent, for a model that sets its own
 * @five_volts: its supply is 5 V, and not 3.3
 * @sequential_segments: a US2066's segment pins go to the glass in order
 */
struct lcdterm_controller {
	const struct lcdterm_model *model;
	u32 clock_ns;
	u8 chips;
	bool eight_bit;
	u8 rows;
	bool four_line_mode;
	u8 third_row;
	u8 contrast;
	bool five_volts;
	bool sequential_segments;
};

/* The instruction set. */
#define LCDTERM_CLEAR		0x01
#define LCDTERM_HOME		0x02

static inline u8 lcdterm_entry_mode(bool increment, bool shift)
{
	return 0x04 | increment << 1 | shift;
}

static inline u8 lcdterm_display_control(bool display, bool cursor, bool blink)
{
	return 0x08 | display << 2 | cursor << 1 | blink;
}

static inline u8 lcdterm_function_set(bool eight_bit, bool two_lines, bool tall_font)
{
	return 0x20 | eight_bit << 4 | two_lines << 3 | tall_font << 2;
}

#define LCDTERM_TALL_FONT	0x04
/* The bits of function set that select a ROM, on a model with &lcdterm_model.font_tables. */
#define LCDTERM_FONT_TABLE	0x03

static inline u8 lcdterm_cgram_address(u8 addr)
{
	return 0x40 | (addr & 0x3f);
}

static inline u8 lcdterm_ddram_address(u8 addr)
{
	return 0x80 | addr;
}

/* In the status byte, above the address counter. */
#define LCDTERM_STATUS_BUSY	BIT(7)

/* No sequence below is longer. */
#define LCDTERM_SEQUENCE_MAX	36

void lcdterm_controller_set_hz(struct lcdterm_controller *ctl, u32 hz);
void lcdterm_controller_fit(struct lcdterm_controller *ctl, const struct lcdterm_layout *layout);
u8 lcdterm_own_function(const struct lcdterm_controller *ctl, u8 function);
struct lcdterm_op lcdterm_encode(const struct lcdterm_controller *ctl, u8 chips, u8 flags,
				 u8 value);
unsigned int lcdterm_encode_startup(const struct lcdterm_controller *ctl, u8 function, bool clear,
				    struct lcdterm_op *ops);
unsigned int lcdterm_encode_wake(const struct lcdterm_controller *ctl, u8 function,
				 struct lcdterm_op *ops);
unsigned int lcdterm_encode_resync(const struct lcdterm_controller *ctl, u8 function,
				   struct lcdterm_op *ops);
unsigned int lcdterm_encode_contrast(const struct lcdterm_controller *ctl, u8 function,
				     struct lcdterm_op *ops);

/* With these, a model's configure() and set_contrast() add to their sequence. */
void lcdterm_put(struct lcdterm_sequence *seq, u8 instruction);
void lcdterm_put_data(struct lcdterm_sequence *seq, u8 value);

static inline u8 lcdterm_contrast_steps(const struct lcdterm_controller *ctl, u8 max)
{
	return (ctl->contrast * max + 50) / 100;
}

#endif
