// SPDX-License-Identifier: GPL-2.0
/*
 * Models the SGM31323 LED driver, which has the same registers as the KTD2026. Its three current
 * sinks drive red, green and blue. It cannot be read, and addressing it during a reset is
 * counted as a violation.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "i2c/target.h"
#include "panel/light.h"

enum { CONTROL, PERIOD, TIMER1, TIMER2, CHANNELS, RAMP, CURRENT, REGISTERS = CURRENT + 4 };
enum { OFF, ON, BY_TIMER1, BY_TIMER2 };

#define CONTROL_ACTION	GENMASK(2, 0)
#define RESET_REGISTERS	5
#define RESET_CHIP	7
#define CONTROL_ENABLE	GENMASK(4, 3)
#define ENABLE_SLEEP	BIT(3)
#define ENABLE_IGNORES_SDA	BIT(4)
#define SHUTDOWN_NS	600000
#define STEPS		192U
#define RESET_NS	200000

struct sgm {
	struct sim_target target;
	u8 reg[REGISTERS], pointer;
	u64 ready_at;
};

#define to_sgm(t) container_of(t, struct sgm, target)

/*
 * Returns a channel's brightness, from 0 to 255. A current register of 0 selects the lowest
 * step, which still glows. Flashing counts as its mean brightness.
 */
static u8 level(const struct sgm *sgm, unsigned int channel)
{
	unsigned int mode = sgm->reg[CHANNELS] >> 2 * channel & 3;
	unsigned int steps = min(sgm->reg[CURRENT + channel] + 1U, STEPS);
	unsigned int duty = mode == ON ? 255 : sgm->reg[mode == BY_TIMER1 ? TIMER1 : TIMER2];

	if (mode == OFF || (sgm->reg[CONTROL] & CONTROL_ENABLE) == ENABLE_SLEEP)
		return 0;
	return DIV_ROUND_CLOSEST(steps * duty, STEPS);
}

static void shine(struct sgm *sgm)
{
	sim_light_drive(sgm->target.panel, level(sgm, 0), level(sgm, 1), level(sgm, 2));
}

static void reset_registers(struct sgm *sgm)
{
	static const u8 defaults[REGISTERS] = { 0, 0, 0x01, 0x01, 0, 0, 0x4f, 0x4f, 0x4f, 0x4f };

	memcpy(sgm->reg, defaults, sizeof(defaults));
	shine(sgm);
}

static void sgm_reset(struct sim_target *target, u64 now)
{
	target->selected = false;
	reset_registers(to_sgm(target));
}

/*
 * Unless that is switched off in CONTROL, SDA is also the chip's enable pin. Holding it low for
 * long enough shuts the chip down, which loses all its settings.
 */
static void sgm_sda_low(struct sim_target *target, u64 ns)
{
	struct sgm *sgm = to_sgm(target);

	if (ns >= SHUTDOWN_NS && !(sgm->reg[CONTROL] & ENABLE_IGNORES_SDA))
		reset_registers(sgm);
}

static bool sgm_start(struct sim_target *target, u64 now)
{
	if (now >= to_sgm(target)->ready_at)
		return true;
	sim_violation(target->panel, SIM_BUSY);
	return false;
}

static bool sgm_write(struct sim_target *target, u8 byte, u64 now)
{
	struct sgm *sgm = to_sgm(target);
	u8 action = sgm->pointer == CONTROL ? byte & CONTROL_ACTION : 0;

	if (!target->index) {
		sgm->pointer = byte;
	} else if (target->index > 1 || sgm->pointer >= REGISTERS) {
		target->panel->count.undefined++;
	} else if (action == RESET_CHIP) {
		/* The interface is reset too, before it can acknowledge. */
		sgm_reset(target, now);
		sgm->ready_at = now + RESET_NS;
		return false;
	} else if (action == RESET_REGISTERS) {
		reset_registers(sgm);
	} else {
		sgm->reg[sgm->pointer] = byte;
		shine(sgm);
	}
	return true;
}

const struct sim_model sim_sgm31323 = {
	.size = sizeof(struct sgm),
	.reset = sgm_reset,
	.start = sgm_start,
	.write = sgm_write,
	.sda_low = sgm_sda_low,
};
