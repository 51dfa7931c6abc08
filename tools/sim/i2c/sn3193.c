// SPDX-License-Identifier: GPL-2.0
/*
 * Models the SN3193 LED driver, which has the same registers as the IS31FL3193. It cannot be
 * read. Its outputs together drive a light of one colour, and lighting that with more than the
 * board's rated current is counted as a violation.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "i2c/target.h"
#include "panel/light.h"

#define SHUTDOWN	0x00
#define MODE		0x02
#define CURRENT		0x03
#define PWM		0x04
#define UPDATE		0x07
#define ENABLES		0x1d
#define RESET		0x2f

#define SHUTDOWN_EN	BIT(5)
#define SHUTDOWN_SSD	BIT(0)
#define MODE_BREATHING	BIT(5)
#define OUTPUTS		3

struct sn {
	struct sim_target target;
	/* The mask of the outputs that have LEDs, and the current that the board's maker sets. */
	u32 wired, rated_ua;
	u8 reg[RESET], pointer;
	/* The duty cycles in effect. A write to UPDATE loads them from the PWM registers. */
	u8 duty[OUTPUTS];
};

#define to_sn(t) container_of(t, struct sn, target)

static void shine(struct sn *sn)
{
	static const u16 currents_ua[] = { 42000, 10000, 5000, 30000, 17500, 17500, 17500, 17500 };
	u32 ua = currents_ua[sn->reg[CURRENT] >> 2 & 7], sum = 0, i;
	u8 level;

	if ((sn->reg[SHUTDOWN] & (SHUTDOWN_EN | SHUTDOWN_SSD)) == SHUTDOWN_EN &&
	    !(sn->reg[MODE] & MODE_BREATHING))
		for (i = 0; i < OUTPUTS; i++)
			sum += sn->wired & BIT(i) ? sn->duty[i] : 0;
	if (sum && ua > sn->rated_ua)
		sim_violation(sn->target.panel, SIM_OVERDRIVE);

	level = DIV_ROUND_UP(sum * min(ua, sn->rated_ua), sn->rated_ua * hweight32(sn->wired));
	sim_light_drive(sn->target.panel, level, level, level);
}

static void reset_registers(struct sn *sn)
{
	memset(sn->reg, 0, sizeof(sn->reg));
	memset(sn->duty, 0, sizeof(sn->duty));
	sn->reg[SHUTDOWN] = SHUTDOWN_SSD;
	sn->reg[ENABLES] = GENMASK(OUTPUTS - 1, 0);
	shine(sn);
}

static void sn_reset(struct sim_target *target, u64 now)
{
	target->selected = false;
	reset_registers(to_sn(target));
}

static bool sn_write(struct sim_target *target, u8 byte, u64 now)
{
	struct sn *sn = to_sn(target);
	unsigned int i;

	if (!target->index) {
		sn->pointer = byte;
	} else if (target->index > 1 || sn->pointer > RESET) {
		target->panel->count.undefined++;
	} else if (sn->pointer == RESET) {
		reset_registers(sn);
	} else {
		sn->reg[sn->pointer] = byte;
		for (i = 0; sn->pointer == UPDATE && i < OUTPUTS; i++)
			sn->duty[i] = sn->reg[ENABLES] & BIT(i) ? sn->reg[PWM + i] : 0;
		shine(sn);
	}
	return true;
}

static int sn_init(struct sim_target *target)
{
	struct device *dev = target->panel->dev;
	struct sn *sn = to_sn(target);

	device_property_read_u32(dev, "light-outputs", &sn->wired);
	device_property_read_u32(dev, "light-microamp", &sn->rated_ua);
	if (!sn->wired || sn->wired >> OUTPUTS || !sn->rated_ua || sn->rated_ua > U16_MAX)
		return -EINVAL;
	return 0;
}

const struct sim_model sim_sn3193 = {
	.size = sizeof(struct sn),
	.init = sn_init,
	.reset = sn_reset,
	.write = sn_write,
};
