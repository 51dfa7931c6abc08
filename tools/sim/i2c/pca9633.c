// SPDX-License-Identifier: GPL-2.0
/*
 * Models the PCA9633 LED driver, with the light's blue on output 0, green on 1 and red on 2.
 * Like the real chip it starts asleep, can be read, and can answer at further addresses. Using
 * its PWM registers within 500 us of waking it is counted as undefined.
 */

#include <linux/string.h>

#include "i2c/target.h"
#include "panel/light.h"

enum { MODE1, MODE2, PWM0, PWM3 = PWM0 + 3, GRPPWM, GRPFREQ, LEDOUT, SUBADR1, SUBADR2, SUBADR3,
	ALLCALLADR, REGISTERS };
enum { OFF, ON, DIMMED, GROUPED };

#define INCREMENT	GENMASK(7, 5)
#define MODE1_SLEEP	BIT(4)
#define MODE2_INVRT	BIT(4)
#define MODE2_OCH	BIT(3)
#define WAKE_NS		500000

struct pca {
	struct sim_target target;
	u8 reg[REGISTERS], pointer;
	u64 awake_at;
};

#define to_pca(t) container_of(t, struct pca, target)

/*
 * Returns an output's brightness, from 0 to 255. Blinking counts as its mean brightness. While
 * the chip sleeps its oscillator is off, so a dimmed output is dark.
 */
static u8 level(const struct pca *pca, unsigned int output)
{
	unsigned int mode = pca->reg[LEDOUT] >> 2 * output & 3, duty = pca->reg[PWM0 + output];

	if (mode == ON)
		duty = 255;
	else if (mode == OFF || pca->reg[MODE1] & MODE1_SLEEP)
		duty = 0;
	else if (mode == GROUPED)
		duty = DIV_ROUND_CLOSEST(duty * pca->reg[GRPPWM], 255);
	return pca->reg[MODE2] & MODE2_INVRT ? 255 - duty : duty;
}

static void shine(struct sim_target *target, u64 now)
{
	struct pca *pca = to_pca(target);

	sim_light_drive(target->panel, level(pca, 2), level(pca, 1), level(pca, 0));
}

static void pca_reset(struct sim_target *target, u64 now)
{
	static const u8 defaults[REGISTERS] = {
		[MODE1] = 0x91, [MODE2] = 0x05, [GRPPWM] = 0xff, [SUBADR1] = 0xe2,
		[SUBADR2] = 0xe4, [SUBADR3] = 0xe8, [ALLCALLADR] = 0xe0,
	};
	struct pca *pca = to_pca(target);

	target->selected = false;
	memcpy(pca->reg, defaults, sizeof(defaults));
	pca->pointer = 0;
	shine(target, now);
}

/* MODE1's low four bits each enable one more address. */
static bool pca_listens_to(struct sim_target *target, u8 address)
{
	struct pca *pca = to_pca(target);
	unsigned int reg;

	for (reg = SUBADR1; reg <= ALLCALLADR; reg++)
		if (pca->reg[MODE1] & BIT(ALLCALLADR - reg) && pca->reg[reg] >> 1 == address)
			return true;
	return false;
}

/*
 * Returns the register that the pointer is at. If auto-increment is on, this advances the
 * pointer within the range that the top bits of the last control byte chose.
 */
static unsigned int take_pointer(struct pca *pca, u64 now)
{
	static const u8 ranges[][2] = {
		{ MODE1, ALLCALLADR }, { PWM0, PWM3 }, { GRPPWM, GRPFREQ }, { PWM0, GRPFREQ },
	};
	const u8 *range = ranges[pca->reg[MODE1] >> 5 & 3];
	unsigned int reg = pca->pointer;

	if (pca->reg[MODE1] & BIT(7))
		pca->pointer = reg == range[1] ? range[0] : (reg + 1) % REGISTERS;
	if (reg >= PWM0 && reg <= GRPFREQ && now < pca->awake_at)
		pca->target.panel->count.undefined++;
	return reg;
}

static bool pca_write(struct sim_target *target, u8 byte, u64 now)
{
	struct pca *pca = to_pca(target);
	u8 *mode1 = &pca->reg[MODE1];
	unsigned int reg;

	if (!target->index) {
		if ((byte & ~INCREMENT) >= REGISTERS)
			return false;
		pca->pointer = byte & ~INCREMENT;
		*mode1 = (*mode1 & ~INCREMENT) | (byte & INCREMENT);
		return true;
	}

	reg = take_pointer(pca, now);
	if (reg == MODE1) {
		if (*mode1 & ~byte & MODE1_SLEEP)
			pca->awake_at = now + WAKE_NS;
		byte = (*mode1 & INCREMENT) | (byte & ~INCREMENT);
	}
	pca->reg[reg] = reg == MODE2 ? byte & 0x3f : byte;
	if (pca->reg[MODE2] & MODE2_OCH)
		shine(target, now);
	return true;
}

static u8 pca_read(struct sim_target *target, u64 now)
{
	struct pca *pca = to_pca(target);

	return pca->reg[take_pointer(pca, now)];
}

const struct sim_model sim_pca9633 = {
	.size = sizeof(struct pca),
	.reset = pca_reset,
	.listens_to = pca_listens_to,
	.write = pca_write,
	.read = pca_read,
	.stop = shine,
};
