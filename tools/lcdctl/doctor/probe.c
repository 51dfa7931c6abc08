// SPDX-License-Identifier: GPL-2.0
/*
 * Finds out for lcdctl doctor why the driver has not bound a device, or has bound it without its
 * backlight or contrast. It looks for another user of each GPIO line and PWM that the device tree
 * names, and then quotes the kernel's log. It claims no line itself.
 */

#include <errno.h>
#include <linux/kernel.h>
#include <stdio.h>
#include <string.h>
#include <sys/klog.h>
#include <unistd.h>

#include "display/parent.h"
#include "doctor/bus.h"
#include "doctor/devices.h"
#include "doctor/probe.h"
#include "doctor/report.h"
#include "gpio/gpiochip.h"

#define SYSLOG_ACTION_READ_ALL	3
#define MAX_CELLS		64
#define ALL_ENTRIES		(-1)

/* One entry of a property such as data-gpios or pwms. */
struct reference {
	const char *device, *property;
	/* The provider's folder in sysfs, or "" if it has none. */
	struct string provider;
	unsigned int index;
};

/* A kind of resource: where its providers are, and how to find out who has one. */
struct resource {
	const char *providers, *cells;
	bool (*explain)(const struct reference *reference);
};

static bool explain_pin(const struct reference *pin)
{
	struct chip *chip = chip_open(format("/dev/%s", basename(pin->provider.text)).text);
	struct string holder;

	if (!chip)
		return false;
	holder = chip_holder(chip, pin->index);
	chip_close(chip);
	if (!*holder.text)
		return false;
	problem("%s: GPIO %u, of %s, is taken by \"%s\"", basename(pin->device), pin->index,
		pin->property, holder.text);
	remedy("Move the wire and its parameter, or remove that overlay or program.");
	return true;
}

/*
 * Only debugfs says who holds a PWM. It has a heading for each chip, and under that a line such as
 * " pwm-0 (holder ): ..." for each channel.
 */
static bool explain_pwm(const struct reference *pwm)
{
	struct string heading = format("/%s, ", link_name(pwm->provider.text, ".").text);
	char text[8192] = "", holder[64], *at;

	read_bytes("/sys/kernel/debug", "pwm", text, sizeof(text) - 1);
	at = strstr(text, heading.text);
	at = at ? strstr(at, format(" pwm-%u ", pwm->index).text) : NULL;
	if (!at || sscanf(at, "%*s (%63[^ )]", holder) != 1 || !strcmp(holder, "(null"))
		return false;
	problem("%s: PWM channel %u is taken by \"%s\"", basename(pwm->device), pwm->index, holder);
	remedy("Use the other channel, or remove that overlay or program.");
	return true;
}

static const struct resource pins = { "/sys/bus/gpio/devices/*", "#gpio-cells", explain_pin };
static const struct resource pwms = { "/sys/class/pwm/*/device", "#pwm-cells", explain_pwm };

/*
 * Report a missing provider, or another holder, for entry number @only of a property, or for
 * ALL_ENTRIES. Returns whether it has reported a problem.
 */
static bool explain_property(const char *device, const char *property, const struct resource *kind,
			     int only)
{
	struct reference reference = { device, property };
	u32 cell[MAX_CELLS], cells = 0;
	unsigned int at, count = read_cells(device, property, cell, ARRAY_SIZE(cell));
	bool found = false;
	int entry = 0;

	for (at = 0; at + 1 < count; at += 1 + min(cells, count), entry++) {
		reference.provider = find_provider(kind->providers, cell[at]);
		reference.index = cell[at + 1];
		if (!read_cells(reference.provider.text, kind->cells, &cells, 1)) {
			problem("%s: the controller of %s has not appeared", basename(device),
				property);
			remedy("Is its driver loaded? For an expander, check addr= and the wires.");
			return true;
		}
		if (only == ALL_ENTRIES || only == entry)
			found |= kind->explain(&reference);
	}
	return found;
}

/* Report each line of a GPIO property that the device cannot have. Returns whether there is one. */
bool explain_pins(const char *device, const char *property)
{
	return explain_property(device, property, &pins, ALL_ENTRIES);
}

/* Returns the driver's last message about the device in the kernel's log, or "". */
struct string last_logged(const char *driver, const char *device)
{
	struct string lead = format("%s %s: ", driver, basename(device)), last = { };
	static char log[1 << 20];
	int len = klogctl(SYSLOG_ACTION_READ_ALL, log, sizeof(log) - 1);
	char *at = log;

	log[max(len, 0)] = '\0';
	while ((at = strstr(at, lead.text))) {
		at += strlen(lead.text);
		/* The driver core's own line follows the one that has the cause. */
		if (strncmp(at, "probe ", strlen("probe ")))
			last = format("%.*s", (int)strcspn(at, "\n"), at);
	}
	return last;
}

void explain_unbound(const char *device)
{
	static const char * const properties[] = {
		"enable-gpios", "rw-gpios", "rs-gpios", "data-gpios", "backlight-gpios",
		"color-gpios",
	};
	struct string logged = last_logged("lcdterm", device);
	/* A message that names no I2C bus is about the device tree, and not about the chip. */
	bool found = (!*logged.text || strstr(logged.text, "i2c-")) && explain_address(device);
	size_t i;

	for (i = 0; i < ARRAY_SIZE(properties) && !found; i++)
		found = explain_pins(device, properties[i]);
	found |= explain_property(device, "pwms", &pwms, ALL_ENTRIES);
	if (found) {
		remedy("After a fix that needs no reboot, run: sudo lcdctl reclaim");
		return;
	}

	/* A release leaves no trace, so it looks the same as a probe that has failed. */
	problem("the driver has not taken %s, or has released it", basename(device));
	remedy("Stop any program that works the panel itself, and run: sudo lcdctl reclaim");
	if (*logged.text)
		remedy("It logged: %s", logged.text);
	if (!geteuid() && (strstr(logged.text, "-EBUSY:") ||
			   strstr(logged.text, format("%d:", -EBUSY).text)))
		remedy("Nothing holds that now. If it recurs, the overlay may name one pin twice.");
	if (geteuid())
		remedy("sudo lcdctl doctor can see more.");
}

static void explain_missing(const char *device, const char *output, const char *property,
			    const struct resource *kind, int entry)
{
	if (!explain_property(device, property, kind, entry)) {
		problem("%s has no %s, as another device had its pin or PWM", basename(device),
			output);
		remedy("sudo lcdctl doctor can see who has it now.");
	}
	remedy("Once it is free: sudo lcdctl release -d %s; sudo lcdctl reclaim",
	       basename(display_of(device).text));
}

/* The driver goes on without a backlight or contrast that is in use, and omits its attribute. */
void explain_missing_outputs(const char *device, const char *display)
{
	char names[64] = "", *name;
	int entry = 0;

	if (exists(device, "of_node/backlight-gpios") && !exists(display, "backlight"))
		explain_missing(device, "backlight", "backlight-gpios", &pins, 0);
	if (exists(device, "of_node/color-gpios") && !exists(display, "color"))
		explain_missing(device, "colour", "color-gpios", &pins, ALL_ENTRIES);

	read_bytes(device, "of_node/pwm-names", names, sizeof(names) - 2);
	for (name = names; *name; name += strlen(name) + 1, entry++)
		if (!exists(display, name))
			explain_missing(device, name, "pwms", &pwms, entry);
}
