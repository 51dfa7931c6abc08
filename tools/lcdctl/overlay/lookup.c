// SPDX-License-Identifier: GPL-2.0
/*
 * Looks up the parameters that config.txt gives to the Raspberry Pi itself, such as "spi=on", and
 * to overlays other than lcdterm's. As in the firmware, the last value counts.
 */

#include "common/common.h"
#include "firmware/values.h"
#include "overlay/lookup.h"

/*
 * Whether @setting is in force together with @overlay. An overlay that is not in a file yet will
 * replace the lines that lcdterm-setup wrote, so those do not count for it.
 */
bool applies_with(const struct setting *setting, const struct overlay *overlay)
{
	if (!overlay->setting)
		return setting->applies && !setting->generated;
	return setting->applies && apply_together(setting, overlay->setting);
}

/* Returns whether a list such as "a=1,b" has one of @names, and sets @number to its value. */
static bool find_in_list(const char *list, const char *names, long long *number)
{
	struct string items = format("%s", list);
	char *item, *next = items.text;
	bool found = false;

	while ((item = strsep(&next, ","))) {
		if (!matches(names, strsep(&item, "=")))
			continue;
		*number = item ? firmware_number(item) : 1;
		found = true;
	}
	return found;
}

/* The HDMI overlay has an "audio" parameter too, which hides the Pi's own in the lines below it. */
bool shadows_audio(const char *overlay, const char *list)
{
	long long number;

	return starts_with(overlay, "vc4-kms") && find_in_list(list, "audio", &number);
}

/*
 * Returns the line that leaves one of the Pi's own parameters on, or NULL. @names are its aliases.
 */
const struct setting *turned_on(const struct config *config, const struct overlay *overlay,
				const char *names)
{
	const struct setting *setting, *found = NULL;
	bool shadowed = false;
	long long number;

	for (setting = config->first; setting; setting = setting->next) {
		if (setting->applies && !strcmp(setting->key, "dtoverlay"))
			shadowed = shadows_audio(setting->value, names);
		if (!applies_with(setting, overlay) || shadowed)
			continue;
		if (!strcmp(setting->key, "dtparam") &&
		    find_in_list(setting->value, names, &number))
			found = number > 0 ? setting : NULL;
	}
	return found;
}

/* Look at the line of any overlay, and at the dtparam= lines that continue it. */
static bool find_in_overlay(const struct setting *setting, const char *names, long long *number)
{
	const char *list = strpbrk(setting->value, ",:");
	bool found = list && find_in_list(list + 1, names, number);

	for (setting = setting->next; setting; setting = setting->next) {
		if (setting->applies && !strcmp(setting->key, "dtoverlay"))
			break;
		if (setting->applies && !strcmp(setting->key, "dtparam"))
			found |= find_in_list(setting->value, names, number);
	}
	return found;
}

bool overlay_gives(const struct setting *setting, const char *names)
{
	long long number;

	return find_in_overlay(setting, names, &number);
}

/* Returns the value of a parameter, or -1 if it is not given or the firmware would ignore it. */
long long overlay_number(const struct setting *setting, const char *names)
{
	long long number = -1;

	find_in_overlay(setting, names, &number);
	return number;
}
