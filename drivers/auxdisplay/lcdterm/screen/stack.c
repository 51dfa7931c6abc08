// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps the open windows in order: by priority, then by age, with the backdrops beneath all others.
 * That order also decides who gets the keys. A window never changes what lies under it, so closing
 * one has nothing to restore.
 */

#include <linux/errno.h>
#include <linux/kernel.h>

#include "screen/stack.h"

static unsigned int rank(const struct lcdterm_traits *traits)
{
	if (traits->flags & LCDTERM_WINDOW_BACKDROP)
		return traits->priority;
	return LCDTERM_MAX_PRIORITY + 1 + traits->priority;
}

static bool is_above(const struct lcdterm_traits *one, const struct lcdterm_traits *other)
{
	return rank(one) == rank(other) ? one->began_ns > other->began_ns : rank(one) > rank(other);
}

/**
 * lcdterm_window_open() - put a blank window in the place in the stack that its traits give it
 * @window: a closed window, or an open one that is to be replaced
 * @base: the display's base screen
 * @place: its position and size, which are clamped to the glass
 *
 * Return: 0, or -ENOSPC with nothing changed if LCDTERM_MAX_WINDOWS others are open.
 */
int lcdterm_window_open(struct lcdterm_window *window, struct lcdterm_screen *base,
			const struct lcdterm_rectangle *place)
{
	const struct lcdterm_layout *glass = base->layout;
	const struct lcdterm_window *other;
	struct lcdterm_window **link;
	unsigned int count = 0;

	lcdterm_window_close(window);
	for (other = base->top; other; other = other->below)
		count++;
	if (count == LCDTERM_MAX_WINDOWS)
		return -ENOSPC;

	/* Serial numbers wrap around, so skip any that an old window still has. */
	do {
		window->serial = base->next_serial++;
		for (other = base->top; other && other->serial != window->serial;)
			other = other->below;
	} while (other);

	window->row = min_t(u16, place->row, glass->rows - 1);
	window->col = min_t(u16, place->col, glass->cols - 1);
	window->layout.rows = min_t(u16, place->rows ?: glass->rows, glass->rows - window->row);
	window->layout.cols = min_t(u16, place->cols ?: glass->cols, glass->cols - window->col);
	window->marquee = (struct lcdterm_marquee) { };
	lcdterm_screen_init(&window->screen, &window->layout);
	/* Text is about to follow, as after a clear. */
	window->screen.cleared = true;

	window->screen.base = base;
	for (link = &base->top; *link && is_above(&(*link)->traits, &window->traits);)
		link = &(*link)->below;
	window->below = *link;
	*link = window;
	return 0;
}

/* @window may be NULL, or closed already. */
void lcdterm_window_close(struct lcdterm_window *window)
{
	struct lcdterm_window **link;

	if (!lcdterm_window_is_open(window))
		return;
	for (link = &window->screen.base->top; *link != window;)
		link = &(*link)->below;
	*link = window->below;
	window->screen.base = NULL;
}

/* Close a window for another program. Returns 0, -ENOENT, or -EPERM if it does not allow that. */
int lcdterm_windows_dismiss(struct lcdterm_screen *base, u32 serial)
{
	struct lcdterm_window *window = base->top;

	while (window && window->serial != serial)
		window = window->below;
	if (!window)
		return -ENOENT;
	if (!(window->traits.flags & LCDTERM_WINDOW_DISMISSIBLE))
		return -EPERM;
	lcdterm_window_close(window);
	window->dismissed = true;
	return 0;
}

/* Returns the topmost window that takes keys, or NULL. */
const struct lcdterm_window *lcdterm_windows_key_owner(const struct lcdterm_screen *base)
{
	const struct lcdterm_window *window = base->top;

	while (window && window->traits.flags & LCDTERM_WINDOW_NO_KEYS)
		window = window->below;
	return window;
}

/*
 * Whether the keys are for the writer whose window this is. If that is NULL or closed, the writer
 * draws on the base screen, and no backdrop is above it.
 */
bool lcdterm_window_has_keys(const struct lcdterm_window *window, const struct lcdterm_screen *base)
{
	const struct lcdterm_window *owner = lcdterm_windows_key_owner(base);

	if (lcdterm_window_is_open(window))
		return window == owner;
	if (window && window->dismissed)
		return false;
	return !owner || owner->traits.flags & LCDTERM_WINDOW_BACKDROP;
}
