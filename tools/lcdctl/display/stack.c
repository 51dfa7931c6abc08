// SPDX-License-Identifier: GPL-2.0
/*
 * Wraps the driver's ioctls. A display that is away has no windows, and gives nobody keys. Its
 * unbind is noticed elsewhere, so nothing here reports it.
 *
 * Until the reboot after an upgrade, the loaded driver may lack these ioctls. A command that cannot
 * do without them calls stack_need(); for the others, they then do nothing.
 */

#include <errno.h>
#include <sys/ioctl.h>
#include <time.h>

#include "display/stack.h"

/* The time on the clock that the driver uses for windows and keys. */
u64 nanoseconds_now(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

/* Whether the loaded driver has the ioctls. */
bool stack_is_known(const struct device *device)
{
	struct lcdterm_file_state state;

	return !ioctl(device->fd, LCDTERM_GET_STATE, &state) || errno != ENOTTY;
}

void stack_need(const struct device *device)
{
	if (!stack_is_known(device))
		errx(EXIT_FAILURE,
		     "the loaded driver is older than lcdctl; reboot to load the new one");
}

struct lcdterm_window_list stack_list(const struct device *device)
{
	struct lcdterm_window_list list = { };

	ioctl(device->fd, LCDTERM_GET_WINDOWS, &list);
	return list;
}

struct lcdterm_file_state stack_state(const struct device *device)
{
	struct lcdterm_file_state state = { };

	if (ioctl(device->fd, LCDTERM_GET_STATE, &state) && errno != ENOTTY)
		state.keys_since_ns = UINT64_MAX;
	return state;
}

/* Give the driver the traits of the next window, and name this process as its owner. */
void stack_set_traits(const struct device *device)
{
	ioctl(device->fd, LCDTERM_SET_TRAITS, &device->traits);
}

/* It is no error if the window has gone meanwhile. */
void stack_dismiss(const struct device *device, const struct lcdterm_window_info *window)
{
	ioctl(device->fd, LCDTERM_DISMISS, &window->id);
}

/* End the idle state, and start its timeout anew. */
void stack_wake(const struct device *device)
{
	ioctl(device->fd, LCDTERM_WAKE);
}
