/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's attribute for printf-like functions, for user space. */
#ifndef STAND_IN_COMPILER_H
#define STAND_IN_COMPILER_H

#define __printf(string, first)	__attribute((format(printf, string, first)))

#endif
