// SPDX-License-Identifier: GPL-2.0
/*
 * Carries the painter's transfers to the bus, and the levels to the lights and the contrast PWM.
 * It decides nothing about when: the worker calls it, one call at a time. Only a failure of the
 * bus is an error here.
 */

#include <linux/sched.h>

#include "bus/wait.h"
#include "display/sender.h"

/*
 * Setting the lights or resting the lines takes a few short messages, some through other drivers,
 * which do not say how long they waited for their bus. So such a step counts as at most this much
 * of the display's share of the bus.
 */
#define SHORT_STEP_NS	10000000

void lcdterm_sender_init(struct lcdterm_sender *sender, struct device *dev, struct lcdterm_bus *bus,
			 const struct lcdterm_model *model)
{
	bus->model = model;
	sender->bus = bus;
	lcdterm_lights_init(&sender->lights, dev);
	sender->painter.ctl = (struct lcdterm_controller) {
		.model = model,
		.chips = bus->chips,
		.eight_bit = bus->eight_bit,
	};
}

static unsigned int room(const struct lcdterm_sender *sender)
{
	return lcdterm_dialect_room(&sender->painter.ctl, ARRAY_SIZE(sender->batch));
}

/* Send the batch. Returns how many transfers it has become in translation, or an error. */
static int send(struct lcdterm_sender *sender, unsigned int count)
{
	int err;

	if (!count)
		return 0;
	count = lcdterm_translate(&sender->dialect, &sender->painter.ctl, sender->batch, count);
	sender->transfers += count;
	err = sender->bus->ops->transfer(sender->bus, sender->batch, count);
	sender->sent_at = ktime_get();
	if (err)
		return err;
	return count;
}

static int send_all(struct lcdterm_sender *sender, unsigned int count)
{
	int sent = send(sender, count);

	return min(sent, 0);
}

/* For a controller that makes its own contrast voltage. */
static int send_contrast(struct lcdterm_sender *sender)
{
	struct lcdterm_painter *painter = &sender->painter;

	if (!painter->ctl.model->set_contrast || painter->ctl.contrast == sender->levels.contrast)
		return 0;
	painter->ctl.contrast = sender->levels.contrast;
	return send_all(sender, lcdterm_encode_contrast(&painter->ctl, painter->shown[0].function,
							sender->batch));
}

/* Pass on the levels that have changed. */
static int change_levels(struct lcdterm_sender *sender)
{
	struct lcdterm_levels *last = &sender->last_levels, *levels = &sender->levels;
	struct lcdterm_bus *bus = sender->bus;
	int err = 0;
	s64 began;

	if (!memcmp(levels, last, sizeof(*last)))
		return 0;

	began = lcdterm_meter_read(&bus->meter);
	if (levels->contrast != last->contrast)
		lcdterm_contrast_pwm_set(&sender->contrast_pwm, levels->contrast);
	if (memcmp(&levels->light, &last->light, sizeof(last->light)))
		lcdterm_lights_set(&sender->lights, &levels->light);
	*last = *levels;
	if (bus->ops->flush)
		err = bus->ops->flush(bus);
	lcdterm_meter_cap(&bus->meter, began, SHORT_STEP_NS);
	return err;
}

/* Set every level again. A rest must follow, which takes them to an expander's pins. */
static void restore_levels(struct lcdterm_sender *sender)
{
	s64 began = lcdterm_meter_read(&sender->bus->meter);

	lcdterm_contrast_pwm_set(&sender->contrast_pwm, sender->levels.contrast);
	lcdterm_lights_restore(&sender->lights, &sender->levels.light);
	sender->last_levels = sender->levels;
	lcdterm_meter_cap(&sender->bus->meter, began, SHORT_STEP_NS);
}

static int rest(struct lcdterm_sender *sender)
{
	struct lcdterm_bus *bus = sender->bus;
	s64 began;
	int err;

	if (!bus->ops->rest)
		return 0;
	began = lcdterm_meter_read(&bus->meter);
	err = bus->ops->rest(bus);
	lcdterm_meter_cap(&bus->meter, began, SHORT_STEP_NS);
	return err;
}

/**
 * lcdterm_sender_start() - bring the panel into a known state from any other
 * @sender: the sender
 * @clear: also clear the glass. Without it, text that is still right stays in view.
 *
 * The levels come first, so that a light with its own wires works even if the bus does not.
 *
 * Return: 0, or the bus's error.
 */
int lcdterm_sender_start(struct lcdterm_sender *sender, bool clear)
{
	struct lcdterm_bus *bus = sender->bus;
	int err;

	sender->started_at = ktime_get();
	restore_levels(sender);
	err = rest(sender);
	if (err)
		return err;

	/* The panel may have been powered only now. */
	lcdterm_idle_until(bus, ktime_add_ms(sender->started_at, bus->model->power_up_ms));
	sender->painter.ctl.contrast = sender->levels.contrast;
	return send_all(sender, lcdterm_painter_start(&sender->painter, &sender->snap, clear,
						      sender->batch));
}

static int paint(struct lcdterm_sender *sender)
{
	unsigned int count, most = min_t(unsigned int, sender->bus->batch, room(sender));
	/* On GPIO lines the first transfer goes alone, and the rest are listed while it runs. */
	unsigned int limit = sender->bus->in_messages ? most : 1;
	int err;

	sender->painter.lagging = false;
	for (;; limit = most) {
		for (count = 0; count < limit; count++)
			if (!lcdterm_painter_next(&sender->painter, &sender->snap,
						  &sender->batch[count]))
				break;
		err = send_all(sender, count);
		if (err || count < limit)
			return err;
		/* Without high-resolution timers, nothing in a frame on GPIO lines sleeps. */
		cond_resched();
	}
}

/* Send all that differs from the snapshot and its levels. */
int lcdterm_sender_show(struct lcdterm_sender *sender)
{
	int err;

	err = change_levels(sender);
	if (err)
		return err;
	err = send_contrast(sender);
	if (err)
		return err;
	return paint(sender);
}

/* Send the next slice of a heal, and repaint any cell that it has read back wrong. */
int lcdterm_sender_heal(struct lcdterm_sender *sender, struct lcdterm_healer *healer)
{
	struct lcdterm_painter *painter = &sender->painter;
	struct lcdterm_slice slice = {
		.ops = sender->batch,
		.room = room(sender),
		.wire_ns = sender->bus->wire_ns,
		.read = sender->bus->readable,
		.queued_ns = sender->slice_queued_ns,
	};
	s64 queued_ns = sender->bus->meter.queued_ns;
	int i, count, err;

	if (healer->step == LCDTERM_HEAL_WAKE) {
		/* A light's chip or an expander that has lost power has forgotten its levels. */
		restore_levels(sender);
		err = rest(sender);
		if (err)
			return err;
	} else if (healer->step == LCDTERM_HEAL_RESYNC) {
		/* A controller that is a nibble out of step may have taken a write for a clear. */
		lcdterm_idle_until(sender->bus, sender->sent_at +
				   lcdterm_encode(&painter->ctl, 0, 0, LCDTERM_CLEAR).busy_ns);
	}
	count = send(sender, lcdterm_heal_slice(healer, painter, &sender->snap, &slice,
						ktime_get()));
	sender->slice_queued_ns = sender->bus->meter.queued_ns - queued_ns;
	if (count < 0)
		return count;
	for (i = 0; i < count; i++)
		sender->repairs += !lcdterm_painter_verify(painter, &sender->batch[i]);
	return paint(sender);
}

/* Leave the panel blank and dark, as far as it can be reached. */
void lcdterm_sender_blank(struct lcdterm_sender *sender)
{
	sender->levels.light.level = 0;
	lcdterm_sender_start(sender, true);
}
