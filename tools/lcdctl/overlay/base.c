// SPDX-License-Identifier: GPL-2.0
/*
 * Checks that the rest of config.txt provides what an overlay needs: a PWM that the audio jack does
 * not hold, and an I2C bus that is turned on before the overlay uses it.
 */

#include "common/common.h"
#include "firmware/board.h"
#include "overlay/base.h"
#include "overlay/lookup.h"

/* The audio jack uses both PWM channels. A Pi 5 has no such jack. */
void check_audio(const struct config *config, const struct overlay *overlay)
{
	const struct setting *audio = turned_on(config, overlay, "audio");

	if (audio && !board_is("pi5") &&
	    (overlay->value[PWM_CONTRAST] != UNSET || overlay->value[PWM_BACKLIGHT] != UNSET))
		overlay_tell(overlay, DOUBT,
			     "the audio jack holds the PWM: change dtparam=audio=on, at %s, to off",
			     audio->place);
}

/*
 * Whether the overlay needs bus 0, and no line turns that on. Up to the Pi 4, buses 0 and 10 are
 * behind a multiplexer, which the overlay cannot turn on by itself.
 */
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

/*
 * The i2c-gpio overlay with bus=3 makes the node /i2c@3, but not the alias i2c3. An overlay on that
 * bus must therefore name the node, and must come after the line that makes it.
 */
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
