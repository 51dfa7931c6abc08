/* SPDX-License-Identifier: GPL-2.0 */
/* The interface between the simulated I2C bus and the models of the chips on it. */
#ifndef LCDSIM_TARGET_H
#define LCDSIM_TARGET_H

#include "panel/state.h"

/* A chip on the I2C bus. It is the first member of its model's state. */
struct sim_target {
	const struct sim_model *model;
	struct sim_panel *panel;
	u32 address;
	/* How many data bytes of the current message have been transferred. */
	unsigned int index;
	/* The chip has been addressed by the current message. */
	bool selected;
	bool unplugged;
};

/*
 * One kind of chip. Only @size, which is that of its state, @reset and @write are required. All
 * the functions except @init run under the panel's lock.
 */
struct sim_model {
	size_t size;
	/* Reads the node's properties. Returns 0 or an error. */
	int (*init)(struct sim_target *target);
	void (*reset)(struct sim_target *target, u64 now);
	/* Whether it listens to an address besides its own. */
	bool (*listens_to)(struct sim_target *target, u8 address);
	/* These return whether the chip acknowledges its address, and a written byte. */
	bool (*start)(struct sim_target *target, u64 now);
	bool (*write)(struct sim_target *target, u8 byte, u64 now);
	u8 (*read)(struct sim_target *target, u64 now);
	void (*stop)(struct sim_target *target, u64 now);
	/* SDA has been low for this long, whichever chip was addressed. */
	void (*sda_low)(struct sim_target *target, u64 ns);
	/* Presses or releases a button. Returns false if the chip has no such button. */
	bool (*press)(struct sim_target *target, unsigned int button, bool down, bool bounces,
		      u64 now);
};

extern const struct sim_model sim_pcf8574, sim_mcp23008, sim_mcp23017;
extern const struct sim_model sim_native, sim_readable_native;
extern const struct sim_model sim_pca9633, sim_sgm31323, sim_sn3193, sim_dfrobot_light;
extern const struct sim_model sim_relays, sim_mcp4725, sim_si5351, sim_pca9685, sim_tea5767;
extern const struct sim_model sim_scd40;

#endif
