/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONVERT_H
#define LCDCTL_CONVERT_H

#include "common/common.h"

#define REPLACEMENT	0xfffd

FILE *convert_to_utf8(FILE *source, const char *encoding);
void convert_each_byte(const char *encoding, u32 character[UCHAR_MAX + 1]);

#endif
