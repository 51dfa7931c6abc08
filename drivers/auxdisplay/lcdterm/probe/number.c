// SPDX-License-Identifier: GPL-2.0
/*
 * Gives each display the N of lcdN: that of its alias, or else the lowest that is free.
 *
 * The aliases are read from the live tree. of_alias_get_id() knows only those that were
 * there at boot, and misses one that an overlay has added since.
 */

#include <linux/device.h>
#include <linux/idr.h>
#include <linux/of.h>

#include "probe/number.h"

static DEFINE_IDA(numbers);

/* The node that the alias @name points to, with a reference; or NULL. */
static struct device_node *follow_alias(const char *name)
{
	struct device_node *aliases = of_find_node_by_path("/aliases");
	struct device_node *target = NULL;
	const char *path;

	if (!of_property_read_string(aliases, name, &path))
		target = of_find_node_by_path(path);
	of_node_put(aliases);
	return target;
}

static bool alias_points_to(const char *name, const struct device_node *node)
{
	struct device_node *target = follow_alias(name);

	of_node_put(target);
	return target && target == node;
}

/* Returns the N of an alias lcdN that points to @node, or -ENOENT. */
static int find_alias(const struct device_node *node)
{
	struct device_node *aliases = of_find_node_by_path("/aliases");
	struct property *alias;
	int number;

	if (!aliases)
		return -ENOENT;
	/* Without CONFIG_OF, older kernels lack for_each_property_of_node(). */
	for (alias = aliases->properties; alias; alias = alias->next)
		if (str_has_prefix(alias->name, "lcd") &&
		    !kstrtoint(alias->name + strlen("lcd"), 10, &number) &&
		    alias_points_to(alias->name, node))
			break;
	of_node_put(aliases);
	return alias ? number : -ENOENT;
}

/* An alias keeps its number free for a display that probes later. */
static bool is_reserved(int number)
{
	char name[sizeof("lcd") + 11];
	struct device_node *target;
	bool reserved;

	snprintf(name, sizeof(name), "lcd%d", number);
	target = follow_alias(name);
	reserved = target && of_device_is_available(target);
	of_node_put(target);
	return reserved;
}

static void release_number(void *data)
{
	struct lcdterm_display *display = data;

	ida_free(&numbers, display->id);
}

/* Fill in the display's number and name, which are its own until it is unbound. */
int devm_lcdterm_number_take(struct lcdterm_display *display)
{
	int wanted = find_alias(dev_of_node(display->dev));
	int id = -ENOSPC;

	if (wanted >= 0)
		id = ida_alloc_range(&numbers, wanted, wanted, GFP_KERNEL);
	for (wanted = 0; id == -ENOSPC; wanted++)
		if (!is_reserved(wanted))
			id = ida_alloc_range(&numbers, wanted, wanted, GFP_KERNEL);
	if (id < 0)
		return id;

	display->id = id;
	snprintf(display->name, sizeof(display->name), "lcd%d", id);
	return devm_add_action_or_reset(display->dev, release_number, display);
}
