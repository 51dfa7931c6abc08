/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STAND_IN_COMPILER_H
#define STAND_IN_COMPILER_H

#define __printf(string, first)	__attribute((format(printf, string, first)))

#endif
