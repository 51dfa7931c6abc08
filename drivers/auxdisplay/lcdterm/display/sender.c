// SPDX-License-Identifier: GPL-2.0
/* Carries the painter's transfers to the bus, and the levels to the lights. */

#include <linux/sched.h>

#include "bus/wait.h"
#include "display/sender.h"

/*
 * Setting the lights or resting the lines takes a few short messages, which may go through other
 * drivers. Any more time than this was a wait for the bus, and is not the display's use of it.
 */
#define CHORE_NS	10000000

void lcdterm_sender_init(struct lcdterm_sender *sender, struct lcdterm_bus *bus,
			 const struct lcdterm_model *model)
{
	bus->model = model;
	sender->bus = bus;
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

/* Returns how many transfers the batch has become, or an error. */
static int send(struct lcdterm_sender *sender, unsigned int count)
{
	int err;

	if (!count)
		return 0;
	count = lcdterm_translate(&sender->dialect, &sender->painter.ctl, sender->batch, count);
	sender->transfers += count;
	err = sender->bus->ops->transfer(sender->bus, sender->batch, count);
	sender->sent_at = ktime_get();
	return err ?: count;
}

static int send_all(struct lcdterm_sender *sender, unsigned int count)
{
	int sent = send(sender, count);

	return min(sent, 0);
}

static int set_own_contrast(struct lcdterm_sender *sender)
{
	struct lcdterm_painter *painter = &sender->painter;

	if (!painter->ctl.model->set_contrast || painter->ctl.contrast == sender->contrast)
		return 0;
	painter->ctl.contrast = sender->contrast;
	return send_all(sender, lcdterm_encode_contrast(&painter->ctl, painter->shown[0].function,
							sender->batch));
}

static int set_lights(struct lcdterm_sender *sender)
{
	s64 began = lcdterm_meter_read(&sender->bus->meter);
	int err = lcdterm_lights_set(&sender->lights, &sender->glow, sender->contrast);

	lcdterm_meter_cap(&sender->bus->meter, began, CHORE_NS);
	return err;
}

static void retry_lights(struct lcdterm_sender *sender)
{
	s64 began = lcdterm_meter_read(&sender->bus->meter);

	lcdterm_lights_retry(&sender->lights);
	lcdterm_meter_cap(&sender->bus->meter, began, CHORE_NS);
}

static int rest(struct lcdterm_sender *sender)
{
	s64 began = lcdterm_meter_read(&sender->bus->meter);
	int err = sender->bus->ops->rest(sender->bus);

	lcdterm_meter_cap(&sender->bus->meter, began, CHORE_NS);
	return err;
}

/* Rest the lines. That may itself wait for a panel that was powered only now. */
static int begin_start(struct lcdterm_sender *sender)
{
	sender->started_at = ktime_get();
	return rest(sender);
}

static int start_controllers(struct lcdterm_sender *sender, bool clear)
{
	struct lcdterm_bus *bus = sender->bus;

	lcdterm_idle_until(bus, ktime_add_ms(sender->started_at, bus->model->power_up_ms));
	sender->painter.ctl.contrast = sender->contrast;
	return send_all(sender, lcdterm_painter_start(&sender->painter, &sender->snap, clear,
						      sender->batch));
}

/* Start from any state. Without @clear, text that is still right stays in view. */
int lcdterm_sender_start(struct lcdterm_sender *sender, bool clear)
{
	int err = begin_start(sender);

	/* Lights that are not on the bus work without it. */
	lcdterm_lights_forget(&sender->lights);
	return set_lights(sender) ?: err ?: start_controllers(sender, clear);
}

static int paint(struct lcdterm_sender *sender)
{
	unsigned int count, most = min_t(unsigned int, sender->bus->batch, room(sender));
	/* Where it costs no message, the first goes alone and the rest are listed meanwhile. */
	unsigned int limit = sender->bus->wire_ns ? most : 1;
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

/* Send all that differs from the snapshot. */
int lcdterm_sender_show(struct lcdterm_sender *sender)
{
	return set_lights(sender) ?: set_own_contrast(sender) ?: paint(sender);
}

/* Send the next slice of a heal, and mend what it finds. */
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
		/* An expander that lost power has forgotten the levels of its pins. */
		err = rest(sender);
		if (err)
			return err;
		retry_lights(sender);
	} else if (healer->step == LCDTERM_HEAL_RESYNC) {
		/* Half a byte out, the panel may have taken our last write for a clear. */
		lcdterm_idle_until(sender->bus, sender->sent_at +
				   lcdterm_encode(&painter->ctl, 0, 0, LCDTERM_CLEAR).busy_ns);
	}
	count = send(sender, lcdterm_heal_slice(healer, painter, &sender->snap, &slice,
						ktime_get()));
	sender->slice_queued_ns = sender->bus->meter.queued_ns - queued_ns;
	for (i = 0; i < count; i++)
		sender->repairs += !lcdterm_painter_verify(painter, &sender->batch[i]);
	return count < 0 ? count : paint(sender);
}

/* Leave the panel blank and dark, as far as it can be reached. */
void lcdterm_sender_blank(struct lcdterm_sender *sender)
{
	if (!begin_start(sender))
		start_controllers(sender, true);
	sender->glow.level = 0;
	set_lights(sender);
}
