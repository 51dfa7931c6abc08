/* SPDX-License-Identifier: GPL-2.0 */
/* The instructions that the HD44780's relatives add. */
#ifndef LCDCTL_RELATIVES_H
#define LCDCTL_RELATIVES_H

#include "virtual/controller.h"

void relative_init(struct controller *controller, bool five_volts);
bool relative_takes(struct controller *controller, bool data, u8 byte);
unsigned int relative_contrast(const struct controller *controller, bool five_volts);

#endif
