// SPDX-License-Identifier: GPL-2.0
/*
 * Turns presses and releases into keys, with repeats and the long Enter, and drops those that are
 * another window's.
 *
 * Every command reads every event. The driver tells each since when its window has been the topmost
 * on a lit display, and a key counts only if it was pressed after that. So it does not matter
 * how late a command reads: a key that was pressed while it was covered never reaches it.
 */

#include "display/stack.h"
#include "keys/keys.h"

#define LONG_ENTER_S	0.7
#define FIRST_REPEAT_S	0.45
#define REPEAT_S	0.12
/* A key that has been held for this long repeats faster, for long lists. */
#define HURRY_AFTER_S	2.5
#define HURRIED_S	0.04

/* The driver does not hear the device that --keys names, so every key wakes the display here. */
static bool is_ours(const struct keys *keys, u64 pressed_ns)
{
	stack_wake(keys->input.device);
	return stack_state(keys->input.device).keys_since_ns <= pressed_ns;
}

static void stop_timing(struct keys *keys)
{
	keys->held = NO_KEY;
	loop_cancel(&keys->timer);
}

static void time_until(struct keys *keys, double due)
{
	keys->due = due;
	loop_watch_time(&keys->timer, due);
}

static void press(struct keys *keys, const struct stroke *stroke)
{
	bool waits = stroke->key == ENTER && keys->long_enter;
	unsigned int i;

	stop_timing(keys);
	if (!is_ours(keys, stroke->at_ns))
		return;
	if (stroke->key < NEXT)
		keys->down |= BIT(stroke->key);
	if (waits || (stroke->key <= RIGHT && keys->repeats)) {
		keys->held = stroke->key;
		keys->held_since_ns = stroke->at_ns;
		time_until(keys, stroke->at_ns / 1e9 + (waits ? LONG_ENTER_S : FIRST_REPEAT_S));
	}
	for (i = 0; i < stroke->count && !waits && keys->input.has; i++)
		keys->handler(keys->context, stroke->key);
}

static void release(struct keys *keys, const struct stroke *stroke)
{
	keys->down &= ~BIT(stroke->key);
	if (stroke->key != keys->held && stroke->key != NO_KEY)
		return;
	stop_timing(keys);
	if (stroke->key == ENTER && is_ours(keys, keys->held_since_ns))
		keys->handler(keys->context, stroke->at_ns / 1e9 < keys->due ? ENTER : BACK);
}

/* Handle all that has happened so far. The event loop calls this by itself. */
void keys_read(void *context)
{
	struct keys *keys = context;
	struct stroke stroke;

	while (input_next(&keys->input, &stroke))
		if (stroke.count)
			press(keys, &stroke);
		else
			release(keys, &stroke);
}

static void handle_timer(void *context)
{
	struct keys *keys = context;
	double now = seconds_now();
	enum key key;

	/* The release may be waiting to be read. */
	keys_read(keys);
	key = keys->held;
	if (key == NO_KEY || now < keys->due)
		return;
	stop_timing(keys);
	if (!is_ours(keys, keys->held_since_ns))
		return;
	if (key != ENTER) {
		keys->held = key;
		time_until(keys, now + (now - keys->held_since_ns / 1e9 < HURRY_AFTER_S ?
					REPEAT_S : HURRIED_S));
	}
	keys->handler(keys->context, key == ENTER ? BACK : key);
}

/*
 * Start to read the display's own keys, if it has any, and those of the device @extra unless that
 * is NULL. @keys must not move until keys_close().
 */
void keys_open(struct keys *keys, const struct device *device, const char *extra)
{
	keys->input = (struct input) { device, extra, keys_read, keys };
	keys->timer = (struct watch) { handle_timer, keys };
	keys->held = NO_KEY;
	input_open(&keys->input);
}

/* Exit if there are no keys, with the cause. */
void keys_need(const struct keys *keys)
{
	const struct input *input = &keys->input;

	stack_need(input->device);
	if (input->has)
		return;
	if (*input->trouble.text)
		errx(EXIT_FAILURE, "%s", input->trouble.text);
	errx(EXIT_FAILURE, "%s has no keys; add some to its overlay, or give --keys DEVICE",
	     input->device->node.text);
}

/* It does no harm if they are not open. */
void keys_close(struct keys *keys)
{
	stop_timing(keys);
	input_close(&keys->input);
}
