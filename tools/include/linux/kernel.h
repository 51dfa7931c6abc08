/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's limits and arithmetic macros, for user space. */
#ifndef STAND_IN_KERNEL_H
#define STAND_IN_KERNEL_H

#include <limits.h>
#include <linux/bits.h>
#include <linux/types.h>
#include <stdint.h>
#include <stdlib.h>

#define U32_MAX	UINT32_MAX
#define S64_MAX	INT64_MAX

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define DIV_ROUND_UP(n, d)	({ typeof(d) by = (d); ((n) + by - 1) / by; })
/* Only for numbers that are not negative. */
#define DIV_ROUND_CLOSEST(n, d)	({ typeof(d) by = (d); ((n) + by / 2) / by; })

#define min(a, b)		({ __auto_type x = (a); __auto_type y = (b); x < y ? x : y; })
#define max(a, b)		({ __auto_type p = (a); __auto_type q = (b); p > q ? p : q; })
#define clamp(value, low, high)	min(max(value, low), high)

#define swap(a, b)		({ __auto_type s = &(a); __auto_type t = &(b); \
				   __auto_type was = *s; *s = *t; *t = was; })

#define min_t(type, a, b)	min((typeof(type))(a), (typeof(type))(b))
#define max_t(type, a, b)	max((typeof(type))(a), (typeof(type))(b))
#define clamp_t(type, value, low, high) \
	clamp((typeof(type))(value), (typeof(type))(low), (typeof(type))(high))

#endif
