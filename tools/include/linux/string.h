/* SPDX-License-Identifier: GPL-2.0 */
/* In user space, the C library provides the kernel's string functions. */
#include <string.h>
