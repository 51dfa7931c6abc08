/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_PORT_H
#define LCDTERM_PORT_H

#include "chip/expanders.h"

struct device;

int lcdterm_read_port(struct device *dev, struct lcdterm_port *port);

#endif
