/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's bit operations for user space, as compiler built-ins. */
#define hweight8(bits)	__builtin_popcount((bits) & 0xff)
#define __ffs(bits)	__builtin_ctzl(bits)
