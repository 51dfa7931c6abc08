// SPDX-License-Identifier: GPL-2.0
/* What an overlay needs of the board's own parameters in config.txt. */

#include "boot/base.h"
#include "boot/board.h"
#include "boot/values.h"
#include "common/request.h"

/* An overlay that is in no file yet will take the place of lcdterm-setup's block. */
static bool counts(const struct setting *setting, const struct overlay *overlay)
{
	return setting->applies && (overlay->setting || !setting->generated);
}

/* The line that leaves one of the board's parameters on, or NULL. */
static const struct setting *turned_on(const struct config *config, const struct overlay *overlay,
				       const char *name)
{
	const struct setting *setting, *found = NULL;
	bool shadowed = false;

	for (setting = config->first; setting; setting = setting->next) {
		struct string list = format("%s", setting->value);
		char *value, *next = list.text;

		if (!counts(setting, overlay))
			continue;
		/* The display driver's overlay has an "audio" of its own, for HDMI. */
		if (!strcmp(setting->key, "dtoverlay"))
			shadowed = starts_with(setting->value, "vc4-kms") && !strcmp(name, "audio");
		if (strcmp(setting->key, "dtparam") || shadowed)
			continue;
		while ((value = strsep(&next, ",")))
			if (!strcmp(strsep(&value, "="), name))
				found = !value || firmware_number(value) > 0 ? setting : NULL;
	}
	return found;
}

/* A Pi 5 has no jack. */
void check_audio(const struct config *config, const struct overlay *overlay)
{
	const struct setting *audio = turned_on(config, overlay, "audio");

	if (audio && !board_is("pi5") &&
	    (overlay->value[PWM_CONTRAST] != UNSET || overlay->value[PWM_BACKLIGHT] != UNSET))
		overlay_tell(overlay, DOUBT,
			     "the audio jack holds the PWM: change dtparam=audio=on, at %s, to off",
			     audio->place);
}

/* Up to the Pi 4, buses 0 and 10 are behind a multiplexer that the overlay does not reach. */
bool lacks_bus_0(const struct config *config, const struct overlay *overlay)
{
	const char *bus = overlay->bus.text;
	const struct setting *setting;

	if (strcmp(bus, "i2c0") && strcmp(bus, "i2c10") && !strstr(bus, "i2c0mux"))
		return false;
	for (setting = config->first; setting; setting = setting->next)
		if (counts(setting, overlay) && !strcmp(setting->key, "dtoverlay") &&
		    starts_with(setting->value, "i2c0"))
			return false;
	return !turned_on(config, overlay, "i2c_vc") && !turned_on(config, overlay, "i2c0");
}
