/* SPDX-License-Identifier: GPL-2.0 */
/* Says which Raspberry Pi this is. */
#ifndef LCDCTL_BOARD_H
#define LCDCTL_BOARD_H

#include <stdbool.h>

#define DEVICE_TREE	"/sys/firmware/devicetree/base"

/* A filter is the name of a section of config.txt, such as "pi4". */
bool is_board_filter(const char *filter);
bool board_is_known(void);
bool board_is(const char *filter);
unsigned int board_last_gpio(void);
unsigned int board_type(void);
unsigned int board_serial(void);

#endif
