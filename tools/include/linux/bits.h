/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's single-bit masks, for user space. */
#define BIT(n)	(1UL << (n))
#define BIT_ULL(n)	(1ULL << (n))
