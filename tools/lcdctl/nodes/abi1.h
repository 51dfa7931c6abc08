/* SPDX-License-Identifier: GPL-2.0 */
/* Translates between the two versions of the GPIO character device's ABI. */
#ifndef LCDCTL_ABI1_H
#define LCDCTL_ABI1_H

#include <linux/gpio.h>

#include "common/common.h"

u64 abi1_bits(const u8 *value, unsigned int count);
void abi1_put_values(struct gpiohandle_data *data, u64 bits);
struct gpio_v2_line_config abi1_config(u32 flags, const u8 *value, unsigned int count);
struct gpio_v2_line_request abi1_request(const struct gpiohandle_request *old);
struct gpio_v2_line_request abi1_event_request(const struct gpioevent_request *old);
u32 abi1_line_flags(u64 flags);

#endif
