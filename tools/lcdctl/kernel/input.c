// SPDX-License-Identifier: GPL-2.0
/*
 * The kernel's input core and evdev, for one device and the driver's one handler. Each event is a
 * packet on a reader's socket, so a program can wait for it in any way.
 */

#include <linux/major.h>
#include <sys/sysmacros.h>
#include <time.h>

#include "kernel/device.h"
#include "kernel/input.h"
#include "standin/tree.h"

/* Real event devices have 0 to 31, or 256 and above. preload/tree/paths.c has this name too. */
#define NODE		"event190"
#define NODE_MINOR	254
#define DEVICE_NAME	"lcd0 keys"

#define LONG_BITS	(CHAR_BIT * sizeof(long))

static struct {
	struct input_dev input;
	/* For each type of event, the codes that it can have. Those of EV_SYN are the types. */
	unsigned long has[EV_CNT][KEY_CNT / LONG_BITS];
	unsigned long down[KEY_CNT / LONG_BITS];
	struct input_handle *handle;
	struct standin_server *server;
} evdev;

static void assign_bit(unsigned long *bits, unsigned int number, bool value)
{
	bits[number / LONG_BITS] &= ~BIT(number % LONG_BITS);
	bits[number / LONG_BITS] |= value ? BIT(number % LONG_BITS) : 0;
}

int input_register_handler(struct input_handler *handler)
{
	if (!handler->match(handler, &evdev.input))
		return 0;
	return handler->connect(handler, &evdev.input, handler->id_table);
}

void input_unregister_handler(struct input_handler *handler)
{
	handler->disconnect(evdev.handle);
}

int input_register_handle(struct input_handle *handle)
{
	evdev.handle = handle;
	return 0;
}

void input_unregister_handle(struct input_handle *handle)
{
	evdev.handle = NULL;
}

static int reply_with(struct standin_call *call, const void *bytes, size_t len)
{
	len = min(len, call->len);
	memcpy(call->data, bytes, len);
	return len;
}

static int evdev_ioctl(struct standin_file *file, struct standin_call *call)
{
	unsigned int command = call->command & ~IOCSIZE_MASK, type = command - EVIOCGBIT(0, 0);
	struct evdev_reader *reader = file->state;

	switch (call->command) {
	case EVIOCGVERSION:
		*(int *)call->data = EV_VERSION;
		return 0;
	case EVIOCGID:
		*(struct input_id *)call->data = (struct input_id) { BUS_HOST };
		return 0;
	case EVIOCGEFFECTS:
		*(int *)call->data = 0;
		return 0;
	case EVIOCSCLOCKID:
		reader->clock = *(int *)call->data;
		return 0;
	}
	if (command == EVIOCGNAME(0))
		return reply_with(call, DEVICE_NAME, sizeof(DEVICE_NAME));
	if (command == EVIOCGKEY(0))
		return reply_with(call, evdev.down, sizeof(evdev.down));
	return type < EV_CNT ? reply_with(call, evdev.has[type], sizeof(*evdev.has)) : -EINVAL;
}

static const struct standin_ops evdev_ops = {
	.ioctl = evdev_ioctl,
};

static void evdev_open(void *unused, struct standin_file *file)
{
	struct evdev_reader *reader = standin_accept(file, &evdev_ops, sizeof(*reader));

	evdev.server = file->server;
	*reader = (struct evdev_reader) { file->server->caller, seconds_now(), CLOCK_REALTIME };
}

/* Returns NULL if @file is open on something else. */
const struct evdev_reader *evdev_reader_of(const struct standin_file *file)
{
	return file->ops == &evdev_ops ? file->state : NULL;
}

void evdev_add(struct device *parent)
{
	struct string folder = format("%s/input/input0", parent->path.text);

	evdev.input.dev.parent = parent;
	tree_add_text(folder.text, "name", DEVICE_NAME);
	tree_add_text(folder.text, NODE "/dev", format("%d:%d", INPUT_MAJOR, NODE_MINOR).text);
	tree_add_device("/dev/input/" NODE, makedev(INPUT_MAJOR, NODE_MINOR), evdev_open, NULL);
}

/* Say that the device has this key or axis. */
void evdev_enable(unsigned int type, unsigned int code)
{
	assign_bit(evdev.has[EV_SYN], EV_SYN, true);
	assign_bit(evdev.has[EV_SYN], type, true);
	assign_bit(evdev.has[type], code, true);
}

static void deliver(const struct standin_file *file, struct input_event event)
{
	struct timespec now = { };

	clock_gettime(evdev_reader_of(file)->clock, &now);
	event.input_event_sec = now.tv_sec;
	event.input_event_usec = now.tv_nsec / NSEC_PER_USEC;
	send(file->socket, &event, sizeof(event), MSG_DONTWAIT | MSG_NOSIGNAL);
}

/* Send an event, and the report that ends it, to every reader. The handler may drop it. */
void evdev_report(unsigned int type, unsigned int code, int value)
{
	const struct standin_file *file;

	if (type == EV_KEY)
		assign_bit(evdev.down, code, value);
	if (evdev.handle && evdev.handle->handler->filter(evdev.handle, type, code, value))
		return;
	for (file = evdev.server ? evdev.server->files : NULL; file; file = file->next) {
		if (!evdev_reader_of(file))
			continue;
		deliver(file, (struct input_event) { .type = type, .code = code, .value = value });
		deliver(file, (struct input_event) { .type = EV_SYN });
	}
}
