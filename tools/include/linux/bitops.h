/* SPDX-License-Identifier: GPL-2.0 */
#define hweight8(bits)	__builtin_popcount((bits) & 0xff)
#define __ffs(bits)	__builtin_ctzl(bits)
