// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps a command's input devices open, and merges their events by time. A knob and its button are
 * two devices, so without that, a process that reads late could see a press before the turn that
 * came first.
 *
 * A display's own devices can appear, or get their group, a moment after the display itself. So
 * those that are missing are looked for again for a while.
 */

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "keys/input.h"

#define RETRY_S		0.25
#define TRIES		40

#define NO_DRIVER	"some of the display's keys have no driver; see lcdctl doctor"

/* Returns "", or why the device cannot be used. It does no harm if it is open already. */
static struct string add(struct input *input, const char *name)
{
	struct open_source *slot, *vacant = NULL;
	struct source source;
	struct string trouble = source_open(&source, name);

	if (*trouble.text)
		return trouble;
	for (slot = input->open; slot < input->open + MAX_SOURCES; slot++) {
		if (!slot->source.has) {
			vacant = slot;
		} else if (slot->source.number == source.number) {
			vacant = NULL;
			break;
		}
	}
	if (!vacant) {
		close(source.fd);
		return trouble;
	}
	*vacant = (struct open_source) { source, { input->readable, input->context } };
	loop_watch_file(&vacant->watch, source.fd, POLLIN);
	input->has |= source.has;
	return trouble;
}

/* Returns whether all of the display's own devices are open now. */
static bool add_own(struct input *input)
{
	struct string trouble;
	bool all_there;
	glob_t paths;
	size_t i;

	paths = find_own_sources(input->device, &all_there);
	input->trouble = format("%s", all_there ? "" : NO_DRIVER);
	for (i = 0; i < paths.gl_pathc; i++) {
		trouble = add(input, basename(paths.gl_pathv[i]));
		if (*trouble.text)
			input->trouble = trouble;
	}
	globfree(&paths);
	/* An unbind that the command has not noticed yet looks like a display with no keys. */
	if (input->device->has_attributes && !exists(input->device->sysfs.text, "device"))
		input->trouble = format("%s has gone away", input->device->node.text);
	return !*input->trouble.text;
}

static void look_for_missing(void *context)
{
	struct input *input = context;
	bool done = !input->extra || !*add(input, input->extra).text;

	if (input->device->fd < 0)
		done = false;
	else if (input->tries_left && add_own(input))
		input->tries_left = 0;
	else if (input->tries_left && !--input->tries_left)
		warnx("%s", input->trouble.text);
	if (!done || input->tries_left)
		loop_watch_time(&input->retry, seconds_now() + RETRY_S);
}

/* Open what can be opened now, and keep looking for the rest. */
void input_open(struct input *input)
{
	input->retry = (struct watch) { look_for_missing, input };
	input->tries_left = TRIES;
	look_for_missing(input);
}

static void close_slot(struct open_source *slot)
{
	if (!slot->source.has)
		return;
	loop_cancel(&slot->watch);
	close(slot->source.fd);
	*slot = (struct open_source) { };
}

/* It does no harm if nothing is open. */
void input_close(struct input *input)
{
	struct open_source *slot;

	loop_cancel(&input->retry);
	for (slot = input->open; slot < input->open + MAX_SOURCES; slot++)
		close_slot(slot);
	input->has = 0;
}

/*
 * As input_close(), for a command that has closed its display and is about to exit. The last close
 * of each input device waits for the kernel's RCU, which can take tens of milliseconds. A child
 * process does that waiting, so that a script's next menu is not held up.
 */
void input_leave(struct input *input)
{
	int ends[2], fd;

	if (!input->has || pipe2(ends, O_CLOEXEC))
		return;
	if (!fork()) {
		for (fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
			close(fd);
		close(ends[1]);
		_exit(read(ends[0], &fd, 1) < 0);
	}
	input_close(input);
	close(ends[0]);
	close(ends[1]);
}

static void lose(struct input *input, struct open_source *slot)
{
	if (input->must_stay)
		errx(EXIT_FAILURE, "%s: its keys have gone away", input->device->node.text);
	close_slot(slot);
	input->tries_left = TRIES;
	loop_watch_time(&input->retry, seconds_now() + RETRY_S);
}

/*
 * When a device goes away or the system sleeps, the kernel releases its keys, and marks the report
 * that ends those events with a 1. A release therefore counts only once its report has come.
 */
static void take_event(struct open_source *slot, const struct input_event *event)
{
	struct stroke *stroke = &slot->stroke;
	enum key key = key_of_code(event->code);
	bool releasing = stroke->at_ns && !stroke->count;
	u64 at_ns = event->input_event_sec * 1000000000ULL + event->input_event_usec * 1000ULL;

	if (event->type == EV_SYN && (event->code == SYN_DROPPED || event->value)) {
		*stroke = (struct stroke) { NO_KEY, 0, at_ns };
		slot->ready = true;
	} else if (event->type == EV_SYN) {
		slot->ready = releasing;
	} else if (event->type == EV_KEY && key != NO_KEY && event->value <= 1) {
		/* Of two keys that move at once, the first release must not be forgotten. */
		*stroke = (struct stroke) { releasing && !event->value ? NO_KEY : key,
					    event->value, at_ns };
		slot->ready = event->value;
	} else if (event->type == EV_REL && event->code == slot->source.axis && event->value) {
		*stroke = (struct stroke) { event->value > 0 ? NEXT : PREVIOUS, abs(event->value),
					    at_ns };
		slot->ready = true;
	}
}

/* Read up to the device's next stroke. Returns false if the device has gone. */
static bool fill(struct open_source *slot)
{
	struct input_event event;

	while (!slot->ready) {
		if (read(slot->source.fd, &event, sizeof(event)) != sizeof(event))
			return errno == EAGAIN;
		take_event(slot, &event);
	}
	return true;
}

/* Take the earliest stroke that is waiting. Returns false if there is none. */
bool input_next(struct input *input, struct stroke *stroke)
{
	struct open_source *slot, *first = NULL;

	for (slot = input->open; slot < input->open + MAX_SOURCES; slot++) {
		if (slot->source.has && !fill(slot)) {
			lose(input, slot);
			*stroke = (struct stroke) { NO_KEY };
			return true;
		}
		if (slot->ready && (!first || slot->stroke.at_ns < first->stroke.at_ns))
			first = slot;
	}
	if (!first)
		return false;
	*stroke = first->stroke;
	first->stroke = (struct stroke) { };
	first->ready = false;
	return true;
}

/*
 * Returns a bit for each enum key that is down now, whoever its press was for. The kernel then
 * discards the presses and releases that have not been read, so read those first.
 */
unsigned int input_keys_down(const struct input *input)
{
	const struct open_source *slot;
	unsigned int down = 0;

	for (slot = input->open; slot < input->open + MAX_SOURCES; slot++)
		if (slot->source.has)
			down |= source_keys_down(&slot->source);
	return down;
}
