// SPDX-License-Identifier: GPL-2.0
/*
 * The virtual LED driver of a Grove, DFRobot or Waveshare board. It works out how strongly each LED
 * is lit. A chip's own blinking or breathing counts as steady light.
 */

#include "virtual/board.h"

/* A PCA9633's registers. The pointer's top three bits choose how it advances. */
#define PCA_PWM0	0x02
#define PCA_MODE2	0x01
#define PCA_BLINKS	BIT(5)
#define PCA_GROUP_PWM	0x06
#define PCA_OUTPUTS	0x08
#define PCA_REGISTER	0x0f
#define PCA_ADVANCES	BIT(7)
enum { PCA_OFF, PCA_FULL, PCA_DIMMED, PCA_GROUPED };

/* An SGM31323's. */
#define SGM_CONTROL	0x00
#define SGM_RESET	0x07
#define SGM_OUTPUTS	0x04
#define SGM_CURRENT0	0x06

/* An SN3193's. */
#define SN_SHUTDOWN	0x00
#define SN_ENABLED	BIT(5)
#define SN_STANDBY	BIT(0)
#define SN_PWM0		0x04
#define SN_UPDATE	0x07
#define SN_OUTPUTS	0x1d
#define SN_RESET	0x2f

/**
 * struct kind - one type of chip
 * @address: where it is. Any chip with no row of its own has a plain register for each colour.
 * @at_reset: its registers after a reset
 * @takes: a register has been written. Returns whether that reaches the LEDs now.
 * @level: the level of the output whose own register is @index
 */
struct kind {
	u8 address;
	u8 at_reset[LIGHT_REGISTERS];
	bool (*takes)(struct board *board, u8 index);
	u8 (*level)(const u8 *reg, u8 index);
};

static unsigned int two_bits(u8 byte, unsigned int output)
{
	return byte >> 2 * output & 3;
}

static bool pca9633_takes(struct board *board, u8 index)
{
	return index >= PCA_PWM0 && index <= PCA_OUTPUTS;
}

static u8 pca9633_level(const u8 *reg, u8 index)
{
	switch (two_bits(reg[PCA_OUTPUTS], index - PCA_PWM0)) {
	case PCA_OFF:
		return 0;
	case PCA_FULL:
		return UCHAR_MAX;
	case PCA_GROUPED:
		if (!(reg[PCA_MODE2] & PCA_BLINKS))
			return reg[index] * reg[PCA_GROUP_PWM] / UCHAR_MAX;
	}
	return reg[index];
}

static bool sgm31323_takes(struct board *board, u8 index)
{
	if (index == SGM_CONTROL && (board->light.reg[index] & SGM_RESET) == SGM_RESET)
		light_chip_init(board);
	return true;
}

static u8 sgm31323_level(const u8 *reg, u8 index)
{
	return two_bits(reg[SGM_OUTPUTS], index - SGM_CURRENT0) ? reg[index] : 0;
}

static bool sn3193_takes(struct board *board, u8 index)
{
	if (index == SN_RESET)
		light_chip_init(board);
	return index == SN_RESET || index == SN_UPDATE || index == SN_SHUTDOWN;
}

static u8 sn3193_level(const u8 *reg, u8 index)
{
	if ((reg[SN_SHUTDOWN] & (SN_ENABLED | SN_STANDBY)) != SN_ENABLED)
		return 0;
	return reg[SN_OUTPUTS] & BIT(index - SN_PWM0) ? reg[index] : 0;
}

static bool plain_takes(struct board *board, u8 index)
{
	const u8 *levels = board->panel->schematic.light->chip.level;

	return memchr(levels, index, LCDTERM_PRIMARIES);
}

static u8 plain_level(const u8 *reg, u8 index)
{
	return reg[index];
}

#define PCA9633(at) {									\
	at, { 0x11, 0x05, [PCA_GROUP_PWM] = 0xff, [9] = 0xe2, 0xe4, 0xe8, 0xe0 },	\
	pca9633_takes, pca9633_level							\
}

static const struct kind kinds[] = {
	PCA9633(0x60),
	PCA9633(0x62),
	{ 0x30, { [SGM_CURRENT0] = 0x4f, 0x4f, 0x4f }, sgm31323_takes, sgm31323_level },
	{ 0x6b, { SN_STANDBY, [SN_OUTPUTS] = 0x07 }, sn3193_takes, sn3193_level },
	{ 0, { }, plain_takes, plain_level },
};

static const struct kind *kind_of(const struct board *board)
{
	const struct kind *kind = kinds;

	while (kind->address && kind->address != board->panel->schematic.light->chip.address)
		kind++;
	return kind;
}

void light_chip_init(struct board *board)
{
	memcpy(board->light.reg, kind_of(board)->at_reset, LIGHT_REGISTERS);
}

static void shine(struct board *board)
{
	const struct lcdterm_light_model *model = board->panel->schematic.light;
	u8 primary[LCDTERM_PRIMARIES], level, strongest = 0;
	unsigned int i;

	for (i = 0; i < LCDTERM_PRIMARIES; i++) {
		level = kind_of(board)->level(board->light.reg, model->chip.level[i]);
		primary[i] = min(level, model->chip.max) * UCHAR_MAX / model->chip.max;
		strongest = max(strongest, primary[i]);
	}
	if (!model->has_color)
		memset(primary, strongest, sizeof(primary));
	panel_set_light(board->panel, primary, model->has_color);
}

/* Returns the register that the pointer selects, and moves the pointer on. */
static u8 next_register(struct board *board)
{
	/* The registers that a PCA9633's pointer goes round, by its bits 5 and 6. */
	static const u8 first[] = { 0x00, 0x02, 0x06, 0x02 }, last[] = { 0x0c, 0x05, 0x07, 0x07 };
	u8 *pointer = &board->light.pointer, index = *pointer & PCA_REGISTER;
	unsigned int range = *pointer >> 5 & 3;

	if (kind_of(board)->level != pca9633_level)
		return (*pointer)++ % LIGHT_REGISTERS;
	if (*pointer & PCA_ADVANCES)
		*pointer = (*pointer & ~PCA_REGISTER) |
			   (index >= last[range] ? first[range] : index + 1);
	return index;
}

void light_chip_transfer(struct board *board, bool reads, u8 *byte, size_t len)
{
	size_t i;
	u8 index;

	for (i = 0; i < len; i++) {
		if (reads) {
			byte[i] = board->light.reg[next_register(board)];
		} else if (!i) {
			board->light.pointer = byte[i];
		} else {
			index = next_register(board);
			board->light.reg[index] = byte[i];
			if (kind_of(board)->takes(board, index))
				shine(board);
		}
	}
}
