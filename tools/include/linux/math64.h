/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's 64-bit division, which needs no helper in user space. */
#define div_u64(dividend, divisor)	((u64)(dividend) / (u32)(divisor))
