/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the numbers that users type. */
#ifndef LCDCTL_NUMBERS_H
#define LCDCTL_NUMBERS_H

#include "common/common.h"

unsigned int parse_number(const char *name, const char *text, unsigned int low, unsigned int high);
bool parse_decimal(const char *text, const char *unit, double *value);
bool parse_percent(const char *text, double *percent);
double parse_seconds(const char *name, const char *text);

#endif
