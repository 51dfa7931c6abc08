/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The kernel's integer types, for user space. The headers in this folder replace the kernel's,
 * so that the driver's hardware-independent files compile unchanged into lcdctl and the fuzzer.
 * Each defines only what those files use.
 */
#ifndef STAND_IN_TYPES_H
#define STAND_IN_TYPES_H

#include_next <linux/types.h>
#include <stdbool.h>
#include <stddef.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;
typedef __s64 s64;

#endif
