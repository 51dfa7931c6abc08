// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps a burst of pop-ups from using up a display's windows. Each function takes the display as a
 * new pop-up has it open, with that pop-up's traits.
 *
 * Of the pop-ups that share a name, only the latest stays. Apart from that, a pop-up gives way
 * only if it would end by itself, and only to one whose priority is at least its own.
 */

#include "display/popups.h"
#include "display/stack.h"

/* Pop-ups try to leave the remaining windows free, for menus and other programs. */
#define CROWDED		(LCDTERM_MAX_WINDOWS - 4)

static bool is_namesake(const struct lcdterm_traits *own, const struct lcdterm_window_info *other)
{
	return other->traits.flags == POP_UP_FLAGS && *own->name &&
	       !strcmp(own->name, other->traits.name);
}

static bool may_give_way(const struct lcdterm_traits *own, const struct lcdterm_window_info *other)
{
	return other->traits.flags == POP_UP_FLAGS && other->traits.ends_ns &&
	       other->traits.priority <= own->priority;
}

/* Whether @lower will not show again, because @upper covers it for all of its time. */
static bool is_buried(const struct lcdterm_window_info *lower,
		      const struct lcdterm_window_info *upper)
{
	return upper->row <= lower->row && upper->row + upper->rows >= lower->row + lower->rows &&
	       upper->col <= lower->col && upper->col + upper->cols >= lower->col + lower->cols &&
	       upper->traits.ends_ns >= lower->traits.ends_ns;
}

/*
 * Free a window for a pop-up that has found none. The one that goes is its namesake, or else the
 * one that would end first. Returns whether it is worth trying again.
 */
bool popups_make_room(const struct device *device)
{
	struct lcdterm_window_list list = stack_list(device);
	const struct lcdterm_window_info *window, *victim = NULL;

	if (list.count < LCDTERM_MAX_WINDOWS)
		return stack_is_known(device);
	for (window = list.window; window < list.window + list.count; window++) {
		if (is_namesake(&device->traits, window)) {
			victim = window;
			break;
		}
		if (may_give_way(&device->traits, window) &&
		    (!victim || window->traits.ends_ns < victim->traits.ends_ns))
			victim = window;
	}
	if (victim)
		stack_dismiss(device, victim);
	return victim;
}

static void end_namesakes(const struct device *device, const struct lcdterm_window_list *list)
{
	const struct lcdterm_window_info *window;
	u64 latest = 0;

	for (window = list->window; window < list->window + list->count; window++)
		if (is_namesake(&device->traits, window))
			latest = max(latest, window->traits.began_ns);
	for (window = list->window; window < list->window + list->count; window++)
		if (is_namesake(&device->traits, window) && window->traits.began_ns < latest)
			stack_dismiss(device, window);
}

/* The list goes from the top, so this looks only at pop-ups that are above @lower. */
static bool is_buried_in(const struct lcdterm_window_list *list,
			 const struct lcdterm_window_info *lower)
{
	const struct lcdterm_window_info *upper;

	if (lower->traits.flags != POP_UP_FLAGS || !lower->traits.ends_ns)
		return false;
	for (upper = list->window; upper < lower; upper++)
		if (upper->traits.flags == POP_UP_FLAGS && is_buried(lower, upper))
			return true;
	return false;
}

/* Call this when the new pop-up shows. It may find that it is itself the one that has to go. */
void popups_tidy(const struct device *device)
{
	struct lcdterm_window_list list = stack_list(device);
	const struct lcdterm_window_info *window;

	end_namesakes(device, &list);
	list = stack_list(device);
	if (list.count <= CROWDED)
		return;
	for (window = list.window; window < list.window + list.count; window++)
		if (is_buried_in(&list, window))
			stack_dismiss(device, window);
}
