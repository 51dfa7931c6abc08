// SPDX-License-Identifier: GPL-2.0
/*
 * Finds and opens input devices, and names their keys. A display's own are a plate's buttons and
 * the devices of its child nodes. They are only ever read, and never grabbed.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/major.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <time.h>
#include <unistd.h>

#include "keys/sources.h"

#define LONG_BITS	(CHAR_BIT * sizeof(long))

/*
 * The codes of keyboards, remote controls and game pads. The overlays use the first of each row,
 * because the text console ignores a device that has only such high codes.
 */
static const struct {
	const char *name;
	u16 code[6];
} keys[NO_KEY] = {
	[UP] = { "up", { BTN_DPAD_UP, KEY_UP } },
	[DOWN] = { "down", { BTN_DPAD_DOWN, KEY_DOWN } },
	[LEFT] = { "left", { BTN_DPAD_LEFT, KEY_LEFT } },
	[RIGHT] = { "right", { BTN_DPAD_RIGHT, KEY_RIGHT } },
	[ENTER] = { "enter", { KEY_OK, KEY_ENTER, KEY_KPENTER, KEY_SELECT, BTN_SOUTH } },
	[BACK] = { "back", { KEY_PREVIOUS, KEY_BACK, KEY_ESC, KEY_EXIT, KEY_BACKSPACE, BTN_EAST } },
	[NEXT] = { "next" },
	[PREVIOUS] = { "previous" },
};

const char *key_name(enum key key)
{
	return keys[key].name;
}

/* The code that the overlays give a button, or else the one that it has on a plate. */
unsigned int key_code(enum key key, bool on_plate)
{
	return keys[key].code[on_plate];
}

/* Returns NO_KEY if there is none of that name. */
enum key key_named(const char *name)
{
	enum key key = 0;

	while (key < NO_KEY && strcasecmp(name, keys[key].name))
		key++;
	return key;
}

enum key key_of_code(unsigned int code)
{
	enum key key;
	size_t i;

	for (key = 0; key < NO_KEY; key++)
		for (i = 0; i < ARRAY_SIZE(keys->code); i++)
			if (code && keys[key].code[i] == code)
				return key;
	return NO_KEY;
}

static size_t count_paths(const struct device *device, const char *pattern)
{
	glob_t paths = find_paths(format("%s/device/%s", device->sysfs.text, pattern).text);
	size_t count = paths.gl_pathc;

	globfree(&paths);
	return count;
}

/*
 * Returns the folders in sysfs of the display's own input devices; the caller calls globfree().
 * @all_there is false while a child node has none, which it lacks until its driver is loaded.
 */
glob_t find_own_sources(const struct device *device, bool *all_there)
{
	/* The name of a child device is its parent's, a colon and its own. */
	*all_there = count_paths(device, "*:*/modalias") <=
		     count_paths(device, "*:*/input/input*/event*");
	return find_paths(format("%s/device/{,*:*/}input/input*/event*", device->sysfs.text).text);
}

/* Returns a bit for each enum key in the bitmap of codes that an ioctl gives. */
static unsigned int ask_keys(int fd, unsigned long request)
{
	unsigned long bits[KEY_CNT / LONG_BITS] = { };
	unsigned int code, found = 0;

	ioctl(fd, request, bits);
	for (code = 0; code < KEY_CNT; code++)
		if (bits[code / LONG_BITS] >> code % LONG_BITS & 1)
			found |= BIT(key_of_code(code));
	return found & ~BIT(NO_KEY);
}

unsigned int source_keys_down(const struct source *source)
{
	return ask_keys(source->fd, EVIOCGKEY(KEY_CNT / CHAR_BIT));
}

/* A knob is a device's only relative axis. Of several, as on a mouse, it is the dial or wheel. */
static int find_axis(int fd)
{
	unsigned long axes = 0;

	ioctl(fd, EVIOCGBIT(EV_REL, sizeof(axes)), &axes);
	if (axes & (axes - 1))
		axes &= axes & BIT(REL_DIAL) ?: BIT(REL_WHEEL);
	return ffsl(axes) - 1;
}

/* Open the input device @name, which is a path or a name in /dev/input. Returns "", or why not. */
struct string source_open(struct source *source, const char *name)
{
	struct string path = format("%s%s", strchr(name, '/') ? "" : "/dev/input/", name);
	struct string not_input = format("%s is not an input device, such as /dev/input/event0",
					 path.text);
	struct stat status;

	if (stat(path.text, &status))
		return format("%s: %s", path.text, strerror(errno));
	/* Merely opening some other devices has an effect. */
	if (!S_ISCHR(status.st_mode) || major(status.st_rdev) != INPUT_MAJOR)
		return not_input;
	source->number = status.st_rdev;
	source->fd = open(path.text, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (source->fd < 0)
		return format("no keys from %s: %s", path.text, strerror(errno));
	if (ioctl(source->fd, EVIOCSCLOCKID, &(int) { CLOCK_MONOTONIC })) {
		close(source->fd);
		return not_input;
	}

	source->has = ask_keys(source->fd, EVIOCGBIT(EV_KEY, KEY_CNT / CHAR_BIT));
	source->axis = find_axis(source->fd);
	if (source->axis >= 0)
		source->has |= BIT(NEXT) | BIT(PREVIOUS);
	if (source->has)
		return (struct string) { };
	close(source->fd);
	return format("%s has no arrow keys, Enter or knob with a relative axis", path.text);
}

/* Exit unless the argument of --keys, which may be NULL, is a device that can be used now. */
void check_extra_keys(const char *name)
{
	struct string trouble;
	struct source source;

	if (!name)
		return;
	trouble = source_open(&source, name);
	if (*trouble.text)
		errx(EXIT_FAILURE, "%s", trouble.text);
	close(source.fd);
}
