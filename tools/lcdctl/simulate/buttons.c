// SPDX-License-Identifier: GPL-2.0
/*
 * A display has the keys that its parameters name, or a plate's. If there are none, it has them
 * all, so that a program for a front panel runs with no parameters.
 */

#include <errno.h>
#include <linux/sockios.h>
#include <sys/ioctl.h>

#include "kernel/input.h"
#include "kernel/machine.h"
#include "simulate/buttons.h"
#include "standin/launch.h"
#include "standin/tree.h"

#define HOLD_S		0.03
/* Programs for a plate poll its buttons, most of them ten times a second. */
#define PLATE_HOLD_S	0.15
/* A reader that has no window counts as ready once it has had this long to open one. */
#define PATIENCE_S	0.5

#define KNOB		(BIT(NEXT) | BIT(PREVIOUS))
#define PLATE_KEYS	(BIT(UP) | BIT(DOWN) | BIT(LEFT) | BIT(RIGHT) | BIT(ENTER))

static struct {
	const struct standin_server *server;
	unsigned int keys;
	bool on_plate;
	/* The button that is down, or NO_KEY. */
	enum key held;
	struct watch timer;
} buttons = { .held = NO_KEY };

static unsigned int code_of(enum key key)
{
	return key_code(key, buttons.on_plate && BIT(key) & PLATE_KEYS);
}

static void release(void *unused)
{
	loop_cancel(&buttons.timer);
	if (buttons.held != NO_KEY)
		evdev_report(EV_KEY, code_of(buttons.held), 0);
	buttons.held = NO_KEY;
}

/* The display must have the key. A button that is still down is released first. */
void buttons_press(struct press press)
{
	release(NULL);
	if (BIT(press.key) & KNOB) {
		evdev_report(EV_REL, REL_DIAL, press.key == NEXT ? 1 : -1);
		return;
	}
	buttons.held = press.key;
	evdev_report(EV_KEY, code_of(press.key), 1);
	if (!press.seconds)
		press.seconds = buttons.on_plate ? PLATE_HOLD_S : HOLD_S;
	loop_watch_time(&buttons.timer, seconds_now() + press.seconds);
}

struct buttons_state buttons_state(void)
{
	struct buttons_state state = { buttons.keys, machine_is_dark(), buttons.held != NO_KEY };
	const struct evdev_reader *reader;
	const struct standin_file *file;
	int unread;

	for (file = buttons.server->files; file; file = file->next) {
		reader = evdev_reader_of(file);
		if (!reader)
			continue;
		state.awaited |= machine_has_window_of(reader->opener) ||
				 seconds_now() > reader->opened_at + PATIENCE_S;
		state.busy |= !ioctl(file->socket, SIOCOUTQ, &unread) && unread;
	}
	return state;
}

static int control_read(struct standin_file *file, u8 *data, size_t len)
{
	if (len < sizeof(struct buttons_state))
		return -EINVAL;
	*(struct buttons_state *)data = buttons_state();
	return sizeof(struct buttons_state);
}

static int control_write(struct standin_file *file, u8 *data, size_t len)
{
	const struct press *press = (const void *)data;

	if (len != sizeof(*press) || press->key >= NO_KEY || !(buttons.keys & BIT(press->key)))
		return -EINVAL;
	buttons_press(*press);
	return len;
}

static const struct standin_ops control_ops = {
	.read = control_read,
	.write = control_write,
};

static void control_open(void *unused, struct standin_file *file)
{
	standin_accept(file, &control_ops, 0);
}

void buttons_add(const struct wiring *wiring, const struct standin_server *server)
{
	const bool *given = wiring->overlay.given;
	enum key key;

	buttons.server = server;
	buttons.timer = (struct watch) { release };
	buttons.on_plate = wiring->board && wiring->board->has_keys;
	buttons.keys = (buttons.on_plate ? PLATE_KEYS : 0) | (given[KNOB_A] ? KNOB : 0);
	for (key = UP; key <= BACK; key++)
		buttons.keys |= given[BUTTON_UP + key] << key;
	if (!buttons.keys)
		buttons.keys = BIT(NO_KEY) - 1;

	for (key = UP; key <= BACK; key++)
		if (buttons.keys & BIT(key))
			evdev_enable(EV_KEY, code_of(key));
	if (buttons.keys & KNOB)
		evdev_enable(EV_REL, REL_DIAL);
	tree_add_served(SIMULATED_KEYS, 0600, control_open, NULL);
}
