// SPDX-License-Identifier: GPL-2.0
/* What an overlay needs of the board's own parameters, and of other overlays, in config.txt. */

#include "common/common.h"
#include "firmware/board.h"
#include "overlay/base.h"
#include "overlay/lookup.h"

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
		if (applies_with(setting, overlay) && is_overlay(setting, "i2c0*"))
			return false;
	return !turned_on(config, overlay, "i2c_vc") && !turned_on(config, overlay, "i2c0");
}

/* The i2c-gpio overlay names its node after the number of its bus, and gives it no such alias. */
void check_software_bus(const struct config *config, const struct overlay *overlay)
{
	const struct setting *setting;
	bool later = false;

	for (setting = config->first; setting; setting = setting->next) {
		struct string node;
		long long number;

		later |= setting == overlay->setting;
		if (!applies_with(setting, overlay) || !is_overlay(setting, "i2c-gpio"))
			continue;
		number = overlay_number(setting, "bus");
		node = format("/i2c@%llx", max(number, 0LL));
		if (!strcmp(overlay->bus.text, format("i2c%lld", number).text))
			overlay_tell(overlay, DOUBT, "%s is not the bus of %s; that is i2c-path=%s",
				     overlay->bus.text, setting->place, node.text);
		else if (later && !strcmp(overlay->bus.text, node.text))
			overlay_tell(overlay, FAULT, "this line must come after %s, which makes %s",
				     setting->place, node.text);
	}
}
