/* SPDX-License-Identifier: GPL-2.0 */
/* Says which pins a line of config.txt takes. */
#ifndef LCDCTL_CLAIMS_H
#define LCDCTL_CLAIMS_H

#include <linux/types.h>

#include "overlay/overlay.h"
#include "pins/stock.h"

/* The pins that a line of config.txt uses, with a bit for each GPIO. */
struct claim {
	/* Pins that go to a device, or to a bus other than I2C. */
	u64 taken;
	/* The pins of I2C bus 0 or 1, which a backpack can share. */
	u64 i2c;
	/* Pins that a gpio= line sets up at boot: to be low, or in any other way. */
	u64 set_low, set;
	/* Those in @set that it only makes inputs, or pulls up. */
	u64 inputs;
};

u64 gpio_bit(long long gpio);
u64 bus_pins(const struct config *config, enum header_bus bus);
struct claim claim_of(const struct config *config, const struct overlay *overlay,
		      const struct setting *setting);

#endif
