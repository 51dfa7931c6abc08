/* SPDX-License-Identifier: GPL-2.0 */
/* The worker's way to the hardware: starting the controllers, frames, heals and blanking. */
#ifndef LCDTERM_SENDER_H
#define LCDTERM_SENDER_H

#include <linux/ktime.h>

#include "bus/bus.h"
#include "chip/dialect.h"
#include "display/contrast.h"
#include "light/light.h"
#include "paint/heal.h"

/**
 * struct lcdterm_levels - what a display shows besides its cells
 * @light: the backlight
 * @contrast: the contrast, in percent
 */
struct lcdterm_levels {
	struct lcdterm_light_state light;
	u8 contrast;
};

/**
 * struct lcdterm_sender - the only user of a display's bus, lights and contrast PWM
 * @snap: what the glass is to show; the sender's owner fills it in
 * @levels: the levels that go with it; the owner fills these in too
 * @last_levels: the levels that the lights and the contrast PWM were last given
 * @bus: the bus
 * @lights: the lights
 * @contrast_pwm: the contrast PWM
 * @painter: what the glass shows now
 * @dialect: turns the painter's transfers into the controller's
 * @batch: transfers on their way to the bus
 * @started_at: when the last start-up began
 * @sent_at: when the bus was last used
 * @slice_queued_ns: how long the last slice of a heal waited for other devices
 * @transfers: counts the transfers sent
 * @repairs: counts the wrong bytes that reading has found
 *
 * The functions may sleep, take no lock, and return 0 or the bus's error. After an error, the
 * next call must be lcdterm_sender_start().
 */
struct lcdterm_sender {
	struct lcdterm_snapshot snap;
	struct lcdterm_levels levels;
	struct lcdterm_levels last_levels;
	struct lcdterm_bus *bus;
	struct lcdterm_lights lights;
	struct lcdterm_contrast_pwm contrast_pwm;
	struct lcdterm_painter painter;
	struct lcdterm_dialect dialect;
	struct lcdterm_op batch[LCDTERM_BATCH_MAX];
	ktime_t started_at;
	ktime_t sent_at;
	s64 slice_queued_ns;
	unsigned long transfers;
	unsigned long repairs;
};

void lcdterm_sender_init(struct lcdterm_sender *sender, struct device *dev, struct lcdterm_bus *bus,
			 const struct lcdterm_model *model);
int lcdterm_sender_start(struct lcdterm_sender *sender, bool clear);
int lcdterm_sender_show(struct lcdterm_sender *sender);
int lcdterm_sender_heal(struct lcdterm_sender *sender, struct lcdterm_healer *healer);
void lcdterm_sender_blank(struct lcdterm_sender *sender);

#endif
