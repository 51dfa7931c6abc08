/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's names for the compiler's attributes, and two in the same style, for user space. */
#ifndef STAND_IN_COMPILER_H
#define STAND_IN_COMPILER_H

#define __printf(string, first)	__attribute((format(printf, string, first)))
#define __aligned(bytes)	__attribute((aligned(bytes)))
#define __alias(symbol)		__attribute((alias(symbol)))
#define fallthrough		__attribute((__fallthrough__))
#define __constructor		__attribute((constructor))
#define __destructor		__attribute((destructor))

#endif
