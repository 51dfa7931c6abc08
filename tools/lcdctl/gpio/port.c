// SPDX-License-Identifier: GPL-2.0
/*
 * Drives a panel on GPIO lines from user space, for the test pattern of lcdctl try. It moves no
 * line unless all of the panel's lines are free. It holds each level far longer than the datasheets
 * ask, because speed does not matter here. Any failure exits with a message.
 */

#include <ctype.h>
#include <errno.h>
#include <linux/time64.h>
#include <unistd.h>

#include "gpio/port.h"

/* This is far above every set-up time and pulse width, and the delay of a posted write. */
#define STEP_US		20

/*
 * These chips have the lines of a Pi's 40-pin header. They are found by label, because a Pi 5 has
 * several chips, and their numbers vary.
 */
static const char * const header_labels[] = { "pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835" };

static struct chip *open_or_exit(const char *path)
{
	struct chip *chip = chip_open(path);

	if (!chip)
		errx(EXIT_FAILURE, "%s: %s%s", path, strerror(errno),
		     errno == EACCES ? "; use sudo" : "");
	return chip;
}

static struct chip *find_by_label(const char * const *label, unsigned int count)
{
	glob_t paths = find_paths("/dev/gpiochip*");
	struct string seen = { };
	struct chip *chip;
	unsigned int i, j;

	for (i = 0; i < paths.gl_pathc; i++) {
		chip = open_or_exit(paths.gl_pathv[i]);
		for (j = 0; j < count; j++) {
			if (!strcmp(chip_label(chip).text, label[j])) {
				globfree(&paths);
				return chip;
			}
		}
		seen = format("%s %s", seen.text, chip_label(chip).text);
		chip_close(chip);
	}
	errx(EXIT_FAILURE, "found no GPIO chip %s; --chip takes one of:%s",
	     count > 1 ? "of a Raspberry Pi" : "of that name", i ? seen.text : " (none)");
}

static struct chip *find_chip(const char *name)
{
	if (!name)
		return find_by_label(header_labels, ARRAY_SIZE(header_labels));
	if (strchr(name, '/'))
		return open_or_exit(name);
	if (isdigit(*name) && !name[strspn(name, "0123456789")])
		return open_or_exit(format("/dev/gpiochip%s", name).text);
	if (exists("/sys/bus/gpio/devices", name))
		return open_or_exit(format("/dev/%s", name).text);
	return find_by_label(&name, 1);
}

static bool is_free(struct chip *chip, int pin, unsigned int gpio)
{
	struct string holder;

	if (gpio >= chip_lines(chip))
		errx(EXIT_USAGE, "%s: %s has no GPIO %u", parameters[pin].name,
		     chip_label(chip).text, gpio);
	holder = chip_holder(chip, gpio);
	if (*holder.text)
		warnx("%s: GPIO %u is held by \"%s\"", parameters[pin].name, gpio, holder.text);
	return !*holder.text;
}

static void set_and_hold(struct port *port, unsigned int levels)
{
	if (chip_set(port->chip, port->resting | levels))
		err(EXIT_FAILURE, "cannot set the lines");
	usleep(STEP_US);
}

/* Returns with the backlight on, once a panel that was powered only now is ready. */
struct port port_open(const struct wiring *wiring, const char *chip)
{
	struct port port = { wiring, find_chip(chip) };
	unsigned int offsets[MAX_CLAIM], count = 0;
	bool all_free = true;
	int pin;

	for (pin = 0; pin < PINS; pin++) {
		if (wiring->pin[pin] == UNSET)
			continue;
		all_free &= is_free(port.chip, pin, wiring->pin[pin]);
		port.bit[pin] = BIT(count);
		offsets[count++] = wiring->pin[pin];
	}
	if (!all_free)
		errx(EXIT_FAILURE, "use other pins, or stop their holder; %s",
		     "\"data\", \"enable\" and \"rs\" are an LCD driver's");
	if (chip_claim(port.chip, offsets, count))
		err(EXIT_FAILURE, "cannot claim the lines");

	port.resting = wiring->light_low ? 0 : port.bit[PIN_BL];
	if (!wiring->overlay.value[COLOR_ACTIVE_LOW])
		port.resting |= port.bit[PIN_RED] | port.bit[PIN_GREEN] | port.bit[PIN_BLUE];
	set_and_hold(&port, 0);
	usleep(wiring->ctl.model->power_up_ms * NSEC_PER_MSEC / NSEC_PER_USEC);
	return port;
}

/* With four data lines, the low half of @byte is not sent. */
static void strobe(struct port *port, const struct lcdterm_op *op, u8 byte)
{
	unsigned int i, levels = op->flags & LCDTERM_OP_DATA ? port->bit[PIN_RS] : 0, enables = 0;

	for (i = 0; i < 8; i++)
		levels |= byte & BIT(i) ? port->bit[PIN_D0 + i] : 0;
	for (i = 0; i < LCDTERM_MAX_CHIPS; i++)
		enables |= op->chips & BIT(i) ? port->bit[PIN_EN + i] : 0;

	set_and_hold(port, levels);
	set_and_hold(port, levels | enables);
	set_and_hold(port, levels);
}

void port_send(void *data, const struct lcdterm_op *op)
{
	struct port *port = data;

	strobe(port, op, op->value);
	if (!port->wiring->ctl.eight_bit && !(op->flags & LCDTERM_OP_SINGLE))
		strobe(port, op, op->value << 4);
	usleep(DIV_ROUND_UP(op->busy_ns, NSEC_PER_USEC));
}
