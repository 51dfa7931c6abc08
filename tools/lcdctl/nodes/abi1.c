// SPDX-License-Identifier: GPL-2.0
/* Expresses the first GPIO ABI's structures in the second, so that one stand-in serves both. */

#include "nodes/abi1.h"

/* Each flag of the second ABI, and what the first calls it in a request and in a line's state. */
static const struct {
	u64 flag;
	u32 request, line;
} flag_names[] = {
	{ GPIO_V2_LINE_FLAG_USED, 0, GPIOLINE_FLAG_KERNEL },
	{ GPIO_V2_LINE_FLAG_INPUT, GPIOHANDLE_REQUEST_INPUT, 0 },
	{ GPIO_V2_LINE_FLAG_OUTPUT, GPIOHANDLE_REQUEST_OUTPUT, GPIOLINE_FLAG_IS_OUT },
	{ GPIO_V2_LINE_FLAG_ACTIVE_LOW, GPIOHANDLE_REQUEST_ACTIVE_LOW, GPIOLINE_FLAG_ACTIVE_LOW },
	{ GPIO_V2_LINE_FLAG_OPEN_DRAIN, GPIOHANDLE_REQUEST_OPEN_DRAIN, GPIOLINE_FLAG_OPEN_DRAIN },
	{ GPIO_V2_LINE_FLAG_OPEN_SOURCE, GPIOHANDLE_REQUEST_OPEN_SOURCE,
	  GPIOLINE_FLAG_OPEN_SOURCE },
	{ GPIO_V2_LINE_FLAG_BIAS_PULL_UP, GPIOHANDLE_REQUEST_BIAS_PULL_UP,
	  GPIOLINE_FLAG_BIAS_PULL_UP },
	{ GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN, GPIOHANDLE_REQUEST_BIAS_PULL_DOWN,
	  GPIOLINE_FLAG_BIAS_PULL_DOWN },
	{ GPIO_V2_LINE_FLAG_BIAS_DISABLED, GPIOHANDLE_REQUEST_BIAS_DISABLE,
	  GPIOLINE_FLAG_BIAS_DISABLE },
};

/* The first ABI has a byte for each line's value, and the second a bit. */
u64 abi1_bits(const u8 *value, unsigned int count)
{
	unsigned int i;
	u64 bits = 0;

	for (i = 0; i < min(count, GPIOHANDLES_MAX); i++)
		bits |= value[i] ? BIT_ULL(i) : 0;
	return bits;
}

void abi1_put_values(struct gpiohandle_data *data, u64 bits)
{
	unsigned int i;

	for (i = 0; i < GPIOHANDLES_MAX; i++)
		data->values[i] = bits >> i & 1;
}

struct gpio_v2_line_config abi1_config(u32 flags, const u8 *value, unsigned int count)
{
	struct gpio_v2_line_config config = { .num_attrs = 1 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(flag_names); i++)
		config.flags |= flags & flag_names[i].request ? flag_names[i].flag : 0;
	config.attrs->attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
	config.attrs->attr.values = abi1_bits(value, count);
	config.attrs->mask = ~0ULL;
	return config;
}

struct gpio_v2_line_request abi1_request(const struct gpiohandle_request *old)
{
	struct gpio_v2_line_request request = {
		.config = abi1_config(old->flags, old->default_values, old->lines),
		.num_lines = old->lines,
	};

	memcpy(request.offsets, old->lineoffsets, sizeof(request.offsets));
	memcpy(request.consumer, old->consumer_label, sizeof(request.consumer));
	return request;
}

/* The edges are left out, as this is only used for the panel's lines, which report none. */
struct gpio_v2_line_request abi1_event_request(const struct gpioevent_request *old)
{
	struct gpio_v2_line_request request = {
		.offsets = { old->lineoffset },
		.config = abi1_config(old->handleflags | GPIOHANDLE_REQUEST_INPUT, NULL, 0),
		.num_lines = 1,
	};

	memcpy(request.consumer, old->consumer_label, sizeof(request.consumer));
	return request;
}

u32 abi1_line_flags(u64 flags)
{
	unsigned int i;
	u32 old = 0;

	for (i = 0; i < ARRAY_SIZE(flag_names); i++)
		old |= flags & flag_names[i].flag ? flag_names[i].line : 0;
	return old;
}
