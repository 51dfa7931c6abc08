/* SPDX-License-Identifier: GPL-2.0 */
/* Lists, in a command's help, the parameters that describe a panel. */
#ifndef LCDCTL_LISTING_H
#define LCDCTL_LISTING_H

void list_wiring_parameters(void);

#endif
