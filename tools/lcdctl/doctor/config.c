// SPDX-License-Identifier: GPL-2.0
/*
 * Checks config.txt for lcdctl doctor. The firmware ignores a misspelt overlay or parameter without
 * a message, so each mistake is reported here with its file and line.
 */

#include "common/common.h"
#include "doctor/config.h"
#include "doctor/report.h"
#include "firmware/block.h"
#include "firmware/board.h"
#include "firmware/prefixes.h"
#include "overlay/base.h"
#include "overlay/rules.h"
#include "pins/pins.h"

static bool slipped;

static void tell(const struct overlay *overlay, enum finding finding, const char *text)
{
	if (finding == DOUBT) {
		printf("note:    %s: %s\n", overlay->setting->place, text);
		return;
	}
	problem("%s: %s", overlay->setting->place, text);
	slipped = true;
}

/*
 * Bus 0 is behind a multiplexer, which a camera or a DSI display may have turned on without a line
 * in config.txt. A Pi 5 has no such multiplexer.
 */
static void check_bus(const struct config *config, const struct overlay *overlay)
{
	if (lacks_bus_0(config, overlay) && !board_is("pi5") &&
	    strcmp(read_text(DEVICE_TREE, "soc/i2c0mux/status").text, "okay"))
		overlay_tell(overlay, FAULT, "%s is off: add the line " BUS_0_LINE,
			     overlay->bus.text);
}

static void explain_no_display(const struct config *config, const struct overlay *overlay)
{
	struct string file;

	problem("no overlay describes a display");
	if (!overlay) {
		remedy("Find the parameters with lcdctl try. Then add the overlay, and reboot:");
		remedy("sudo lcdterm-setup overlay lcdterm,panel=16x2");
		remedy("For a display on I2C, sudo lcdctl detect finds the line for lcdterm-i2c.");
		return;
	}

	file = format("%s%s.dtbo", prefix_in_use(config).text, overlay_name(overlay));
	if (!exists("", file.text)) {
		remedy("config.txt asks for %s, which is missing.", file.text);
		remedy("To put the overlays back: sudo lcdterm-setup install");
	} else {
		remedy("%s has \"dtoverlay=%s\", so reboot.", overlay->setting->place,
		       overlay->setting->value);
		remedy("If you have: is it in a section for another model? See sudo vclog -m.");
	}
}

/* Name a misspelt overlay, and one in a section for another board. */
static void explain_near_misses(const struct config *config)
{
	const struct setting *setting;

	for (setting = config->first; setting; setting = setting->next)
		if (!strcmp(setting->key, "dtoverlay") && strcasestr(setting->value, "lcdterm"))
			remedy("%s has \"%s\", but %s.", setting->place, setting->value,
			       setting->applies ? "there is no overlay of that name" :
						  "in a section that is not for this board");
}

/* If no display is @described in the running system's device tree, this also says why not. */
void check_config(bool described)
{
	struct config config = config_read();
	struct displays displays = displays_read(&config, 0, tell);
	struct overlay *overlay = displays.overlay;
	unsigned int i, j, count = displays.count;

	for (i = 0; i < count; i++) {
		check_overlay(&overlay[i]);
		for (j = 0; j < i; j++)
			if (apply_together(overlay[j].setting, overlay[i].setting))
				check_pair(&overlay[j], &overlay[i]);
		check_audio(&config, &overlay[i]);
		check_bus(&config, &overlay[i]);
		check_software_bus(&config, &overlay[i]);
		check_pins(&config, &displays, &overlay[i]);
	}

	if (slipped) {
		remedy("Mend config.txt, and reboot.");
	} else if (!described) {
		explain_no_display(&config, count ? overlay : NULL);
		if (!count)
			explain_near_misses(&config);
	}
	free(overlay);
	config_free(&config);
}
