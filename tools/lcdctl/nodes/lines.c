// SPDX-License-Identifier: GPL-2.0
/*
 * A request may mix the panel's lines with others, such as buttons. Those others are requested from
 * the real chip together, and their values and events are merged with the virtual ones. In a
 * simulation they lead nowhere: an output reads as it was set, and an input as its bias pulls it.
 *
 * A line keeps its level when it is released, as it does on a Pi. Unlike the kernel, this lets a
 * second request take a panel's line that is in use, as programs that map the registers can.
 */

#include <errno.h>
#include <unistd.h>

#include "nodes/abi1.h"
#include "nodes/lines.h"

#define DIRECTIONS	(GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_OUTPUT)

/* In each mask, bit n stands for the request's nth line. */
struct request {
	struct nodes *nodes;
	unsigned int count;
	/* For a line that is in neither @real nor @loose. */
	enum wire wire[GPIO_V2_LINES_MAX];
	u64 real, outputs, active_low;
	/* The lines that lead nowhere, and their values. */
	u64 loose, loose_values;
};

/* The first attribute of a kind that covers a line is the one that counts. */
static const struct gpio_v2_line_attribute *attribute_of(const struct gpio_v2_line_config *config,
							 unsigned int index, u32 id)
{
	unsigned int i;

	for (i = 0; i < min(config->num_attrs, GPIO_V2_LINE_NUM_ATTRS_MAX); i++)
		if (config->attrs[i].attr.id == id && config->attrs[i].mask & BIT_ULL(index))
			return &config->attrs[i].attr;
	return NULL;
}

u64 lines_flags(const struct gpio_v2_line_config *config, unsigned int index)
{
	const struct gpio_v2_line_attribute *own = attribute_of(config, index,
								GPIO_V2_LINE_ATTR_ID_FLAGS);

	return own ? own->flags : config->flags;
}

/* Renumber a mask for the real request, which lacks the panel's lines. */
static u64 to_real(const struct request *request, u64 bits)
{
	unsigned int i, count = 0;
	u64 packed = 0;

	for (i = 0; i < request->count; i++)
		if (request->real & BIT_ULL(i))
			packed |= (bits >> i & 1) << count++;
	return packed;
}

static u64 from_real(const struct request *request, u64 packed)
{
	unsigned int i, count = 0;
	u64 bits = 0;

	for (i = 0; i < request->count; i++)
		if (request->real & BIT_ULL(i))
			bits |= (packed >> count++ & 1) << i;
	return bits;
}

static struct gpio_v2_line_config real_config(const struct request *request,
					      struct gpio_v2_line_config config)
{
	struct gpio_v2_line_config_attribute *entry;

	for (entry = config.attrs; entry < config.attrs + GPIO_V2_LINE_NUM_ATTRS_MAX; entry++) {
		entry->mask = to_real(request, entry->mask);
		if (entry->attr.id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES)
			entry->attr.values = to_real(request, entry->attr.values);
	}
	return config;
}

static void drive(struct request *request, unsigned int index, u64 values)
{
	u64 bit = BIT_ULL(index);

	if (request->loose & bit)
		request->loose_values = (request->loose_values & ~bit) | (values & bit);
	else
		panel_drive(&request->nodes->panel, request->wire[index],
			    (values ^ request->active_low) & bit ? HIGH : 0);
}

/* A line for which no direction is given stays as it is. */
static void configure_line(struct request *request, const struct gpio_v2_line_config *config,
			   unsigned int index)
{
	u64 flags = lines_flags(config, index), bit = BIT_ULL(index);
	const struct gpio_v2_line_attribute *start;
	struct line_use unshared = { }, *use;

	use = request->loose & bit ? &unshared : &request->nodes->use[request->wire[index]];
	use->flags = flags & DIRECTIONS ? flags : flags | (use->flags & DIRECTIONS);
	request->active_low &= ~bit;
	request->active_low |= flags & GPIO_V2_LINE_FLAG_ACTIVE_LOW ? bit : 0;
	request->outputs &= ~bit;
	request->outputs |= use->flags & GPIO_V2_LINE_FLAG_OUTPUT ? bit : 0;

	start = attribute_of(config, index, GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES);
	if (flags & GPIO_V2_LINE_FLAG_OUTPUT)
		drive(request, index, start ? start->values : 0);
	else if (request->loose & bit)
		drive(request, index,
		      flags & GPIO_V2_LINE_FLAG_BIAS_PULL_UP ? ~request->active_low :
							       request->active_low);
	else if (flags & GPIO_V2_LINE_FLAG_INPUT)
		panel_drive(&request->nodes->panel, request->wire[index], FLOATING);
}

static void configure(struct request *request, const struct gpio_v2_line_config *config)
{
	unsigned int i;

	for (i = 0; i < request->count; i++)
		if (!(request->real & BIT_ULL(i)))
			configure_line(request, config, i);
	panel_settle(&request->nodes->panel);
}

static int set_config(struct standin_file *file, const struct gpio_v2_line_config *config)
{
	struct request *request = file->state;
	struct gpio_v2_line_config real = real_config(request, *config);
	int result = request->real ? real_ioctl(file, GPIO_V2_LINE_SET_CONFIG_IOCTL, &real) : 0;

	if (!result)
		configure(request, config);
	return result;
}

static int set_values(struct standin_file *file, const struct gpio_v2_line_values *values)
{
	struct request *request = file->state;
	struct gpio_v2_line_values real = {
		to_real(request, values->bits), to_real(request, values->mask),
	};
	u64 ours = values->mask & ~request->real;
	unsigned int i;
	int result;

	for (i = 0; i < request->count; i++)
		if (ours & ~request->outputs & BIT_ULL(i))
			return -EPERM;
	result = real.mask ? real_ioctl(file, GPIO_V2_LINE_SET_VALUES_IOCTL, &real) : 0;
	if (result)
		return result;

	for (i = 0; i < request->count; i++)
		if (ours & BIT_ULL(i))
			drive(request, i, values->bits);
	panel_settle(&request->nodes->panel);
	return 0;
}

static int get_values(struct standin_file *file, struct gpio_v2_line_values *values)
{
	struct request *request = file->state;
	struct gpio_v2_line_values real = { .mask = to_real(request, values->mask) };
	int result = real.mask ? real_ioctl(file, GPIO_V2_LINE_GET_VALUES_IOCTL, &real) : 0;
	unsigned int i;

	values->bits = from_real(request, real.bits) | (request->loose_values & values->mask);
	for (i = 0; i < request->count; i++)
		if (values->mask & ~(request->real | request->loose) & BIT_ULL(i) &&
		    panel_sense(&request->nodes->panel, request->wire[i]) !=
		    !!(request->active_low & BIT_ULL(i)))
			values->bits |= BIT_ULL(i);
	return result;
}

static int lines_ioctl(struct standin_file *file, struct standin_call *call)
{
	struct request *request = file->state;
	struct gpio_v2_line_values values = { .mask = ~0ULL };
	struct gpiohandle_config *old_config = call->data;
	struct gpiohandle_data *old_values = call->data;
	struct gpio_v2_line_config config;
	int result;

	switch (call->command) {
	case GPIO_V2_LINE_SET_VALUES_IOCTL:
		return set_values(file, call->data);
	case GPIO_V2_LINE_GET_VALUES_IOCTL:
		return get_values(file, call->data);
	case GPIO_V2_LINE_SET_CONFIG_IOCTL:
		return set_config(file, call->data);
	case GPIOHANDLE_SET_LINE_VALUES_IOCTL:
		values.bits = abi1_bits(old_values->values, request->count);
		return set_values(file, &values);
	case GPIOHANDLE_GET_LINE_VALUES_IOCTL:
		result = get_values(file, &values);
		abi1_put_values(old_values, values.bits);
		return result;
	case GPIOHANDLE_SET_CONFIG_IOCTL:
		config = abi1_config(old_config->flags, old_config->default_values, request->count);
		return set_config(file, &config);
	}
	return -EINVAL;
}

/* This is our own addition, for the PWM of our RPi.GPIO: a byte is the duty cycle of one line. */
static int lines_write(struct standin_file *file, u8 *data, size_t len)
{
	struct request *request = file->state;

	if (len != 1 || *data > HIGH || request->count != 1 || !request->outputs)
		return -EINVAL;
	if (request->loose)
		return len;
	panel_drive(&request->nodes->panel, request->wire[0], *data);
	panel_settle(&request->nodes->panel);
	return len;
}

static void lines_release(struct standin_file *file)
{
	struct request *request = file->state;
	struct line_use *use = request->nodes->use;
	unsigned int wire;

	for (wire = 0; wire < WIRES; wire++)
		if (use[wire].holder == file)
			use[wire] = (struct line_use) { .flags = use[wire].flags };
}

static const struct standin_ops lines_ops = {
	.write = lines_write,
	.ioctl = lines_ioctl,
	.release = lines_release,
};

/* Sort the lines into the panel's and the others, and request the others. Returns an errno. */
static int split(struct standin_file *chip, const struct gpio_v2_line_request *wanted,
		 struct request *request, struct gpio_v2_line_request *real)
{
	const struct gpiochip *state = chip->state;
	unsigned int i;
	int wire;

	*request = (struct request) { state->nodes, wanted->num_lines };
	*real = *wanted;
	real->num_lines = 0;
	for (i = 0; i < wanted->num_lines; i++) {
		wire = schematic_wire_at(&state->nodes->panel.schematic, state->number,
					 wanted->offsets[i]);
		if (wire >= 0) {
			request->wire[i] = wire;
		} else if (state->nodes->simulated) {
			request->loose |= BIT_ULL(i);
		} else {
			request->real |= BIT_ULL(i);
			real->offsets[real->num_lines++] = wanted->offsets[i];
		}
	}
	real->config = real_config(request, wanted->config);
	return request->real ? real_ioctl(chip, GPIO_V2_GET_LINE_IOCTL, real) : 0;
}

/* Serve a request on @chip. The new file's number goes to @place. Returns 0 or a negative errno. */
int lines_request(struct standin_file *chip, struct standin_call *call,
		  const struct gpio_v2_line_request *wanted, int *place)
{
	struct gpio_v2_line_request real;
	struct standin_file *file;
	struct request request;
	struct line_use *use;
	int result = split(chip, wanted, &request, &real);
	unsigned int i;

	if (result)
		return result;
	file = standin_create(chip->server, call, place);
	if (!file) {
		result = -errno;
		if (request.real)
			close(real.fd);
		return result;
	}
	*(struct request *)standin_accept(file, &lines_ops, sizeof(request)) = request;
	if (request.real) {
		file->real = real.fd;
		standin_relay(file, sizeof(struct gpio_v2_line_event));
	}

	for (i = 0; i < request.count; i++) {
		if ((request.real | request.loose) & BIT_ULL(i))
			continue;
		use = &request.nodes->use[request.wire[i]];
		use->holder = file;
		memcpy(use->consumer, wanted->consumer, sizeof(use->consumer) - 1);
	}
	configure(file->state, &wanted->config);
	return 0;
}
