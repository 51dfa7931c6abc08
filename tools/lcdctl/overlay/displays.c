// SPDX-License-Identifier: GPL-2.0
/*
 * Collects the displays that config.txt describes. Each is a dtoverlay= line for one of lcdterm's
 * overlays, with the dtparam= lines that continue it. Sections for other models are skipped.
 */

#include "common/common.h"
#include "overlay/displays.h"

static void check_length(const struct overlay *overlay)
{
	if (overlay->setting->too_long)
		overlay_tell(overlay, FAULT, "the firmware cuts this line at %d characters; %s",
			     CONFIG_LINE_MAX, "go on with dtparam= on the next");
}

/*
 * Apply a dtparam= line. The firmware gives the parameters that the overlay lacks to the Pi itself.
 */
static void continue_overlay(struct overlay *overlay, const struct setting *setting)
{
	const struct setting *start = overlay->setting;
	struct string list = format("%s", setting->value);
	char *parameter, *next = list.text;
	bool ours = false;

	overlay->setting = setting;
	while ((parameter = strsep(&next, ","))) {
		if (overlay_find(overlay, parameter) < 0)
			continue;
		overlay_take(overlay, parameter);
		ours = true;
	}
	if (ours)
		check_length(overlay);
	overlay->setting = start;
}

/*
 * @new is the number of overlays that the caller will append, and the array has room for them. New
 * overlays replace lcdterm-setup's, so those are left out if there are any.
 */
struct displays displays_read(const struct config *config, unsigned int new, tell_fn *tell)
{
	struct overlay *overlay = calloc(config->count + new + 1, sizeof(*overlay));
	const struct setting *setting;
	unsigned int count = 0;
	bool open = false;

	if (!overlay)
		err(EXIT_FAILURE, "config.txt");
	for (setting = config->first; setting; setting = setting->next) {
		if (!setting->applies)
			continue;
		if (new && setting->generated) {
			open = false;
		} else if (!strcmp(setting->key, "dtoverlay")) {
			open = overlay_begin(&overlay[count], setting->value, setting, tell);
			if (open)
				check_length(&overlay[count++]);
		} else if (open && !strcmp(setting->key, "dtparam")) {
			continue_overlay(&overlay[count - 1], setting);
		}
	}
	return (struct displays) { overlay, count };
}
