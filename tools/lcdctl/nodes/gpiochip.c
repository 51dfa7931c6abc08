// SPDX-License-Identifier: GPL-2.0
/*
 * Stands in for /dev/gpiochipN, in both versions of its ABI. The panel's lines look free, although
 * the driver has them. A request for other lines only is made on the real chip, and the program
 * gets the kernel's own file for them.
 */

#include <errno.h>

#include "nodes/abi1.h"
#include "nodes/lines.h"

static int wire_at(const struct gpiochip *chip, unsigned int offset)
{
	return schematic_wire_at(&chip->nodes->panel.schematic, chip->number, offset);
}

static int describe_chip(struct standin_file *file, struct gpiochip_info *info)
{
	const struct gpiochip *chip = file->state;
	const struct pin *pin = chip->nodes->panel.schematic.pin;
	unsigned int wire;

	if (file->real >= 0)
		return real_ioctl(file, GPIO_GET_CHIPINFO_IOCTL, info);

	*info = (struct gpiochip_info) { .label = "lcdterm", .lines = USUAL_LINES };
	/* Programs find the header's chip by its label. */
	if (chip->nodes->simulated)
		snprintf(info->label, sizeof(info->label), "pinctrl-bcm2835");
	snprintf(info->name, sizeof(info->name), "gpiochip%d", chip->number);
	for (wire = 0; wire < WIRES; wire++)
		info->lines = max(info->lines, pin[wire].offset + 1);
	return 0;
}

/* Returns how the program has left a line, or NULL if the real chip has described it already. */
static const struct line_use *describe(struct standin_file *file, struct standin_call *call,
				       unsigned int offset, int *result)
{
	static const struct line_use unused;
	const struct gpiochip *chip = file->state;
	int wire = wire_at(chip, offset);

	standin_reap(file);
	*result = file->real < 0 ? 0 : real_ioctl(file, call->command, call->data);
	if (*result)
		return NULL;
	if (wire >= 0)
		return &chip->nodes->use[wire];
	return file->real < 0 ? &unused : NULL;
}

static u64 flags_of(const struct line_use *use)
{
	if (use->holder)
		return use->flags | GPIO_V2_LINE_FLAG_USED;
	return use->flags & GPIO_V2_LINE_FLAG_OUTPUT ?: GPIO_V2_LINE_FLAG_INPUT;
}

static int describe_line(struct standin_file *file, struct standin_call *call)
{
	struct gpio_v2_line_info *info = call->data;
	int result;
	const struct line_use *use = describe(file, call, info->offset, &result);

	if (use) {
		info->flags = flags_of(use);
		info->num_attrs = 0;
		memcpy(info->consumer, use->consumer, sizeof(info->consumer));
	}
	return result;
}

static int describe_line_abi1(struct standin_file *file, struct standin_call *call)
{
	struct gpioline_info *info = call->data;
	int result;
	const struct line_use *use = describe(file, call, info->line_offset, &result);

	if (use) {
		info->flags = abi1_line_flags(flags_of(use));
		memcpy(info->consumer, use->consumer, sizeof(info->consumer));
	}
	return result;
}

/* @wanted is the call's request in the second ABI, and @place is where its file's number goes. */
static int request(struct standin_file *file, struct standin_call *call,
		   struct gpio_v2_line_request wanted, int *place)
{
	struct gpiochip *chip = file->state;
	bool has_wire = false;
	unsigned int i;
	int result;

	if (wanted.num_lines > GPIO_V2_LINES_MAX)
		return -EINVAL;
	for (i = 0; i < wanted.num_lines; i++) {
		has_wire |= wire_at(chip, wanted.offsets[i]) >= 0;
		if (lines_flags(&wanted.config, i) & GPIO_V2_LINE_FLAG_OUTPUT)
			note_output(&chip->nodes->traces, chip->number, wanted.offsets[i]);
	}

	standin_reap(file);
	if (has_wire || chip->nodes->simulated)
		return lines_request(file, call, &wanted, place);
	result = real_ioctl(file, call->command, call->data);
	if (!result)
		standin_return_file(call, place, *place);
	return result;
}

static void relay_changes(struct standin_file *file, size_t event_len)
{
	if (file->real >= 0)
		standin_relay(file, event_len);
}

static int chip_ioctl(struct standin_file *file, struct standin_call *call)
{
	struct gpio_v2_line_request *lines = call->data;
	struct gpiohandle_request *handle = call->data;
	struct gpioevent_request *event = call->data;

	switch (call->command) {
	case GPIO_GET_CHIPINFO_IOCTL:
		return describe_chip(file, call->data);
	case GPIO_V2_GET_LINEINFO_WATCH_IOCTL:
		relay_changes(file, sizeof(struct gpio_v2_line_info_changed));
		fallthrough;
	case GPIO_V2_GET_LINEINFO_IOCTL:
		return describe_line(file, call);
	case GPIO_GET_LINEINFO_WATCH_IOCTL:
		relay_changes(file, sizeof(struct gpioline_info_changed));
		fallthrough;
	case GPIO_GET_LINEINFO_IOCTL:
		return describe_line_abi1(file, call);
	case GPIO_GET_LINEINFO_UNWATCH_IOCTL:
		return real_ioctl(file, call->command, call->data);
	case GPIO_V2_GET_LINE_IOCTL:
		return request(file, call, *lines, &lines->fd);
	case GPIO_GET_LINEHANDLE_IOCTL:
		return request(file, call, abi1_request(handle), &handle->fd);
	case GPIO_GET_LINEEVENT_IOCTL:
		return request(file, call, abi1_event_request(event), &event->fd);
	}
	return -EINVAL;
}

static const struct standin_ops chip_ops = {
	.ioctl = chip_ioctl,
};

void gpiochip_open(struct nodes *nodes, struct standin_file *file, int number)
{
	struct gpiochip *chip = standin_accept(file, &chip_ops, sizeof(*chip));

	*chip = (struct gpiochip) { nodes, number };
}
