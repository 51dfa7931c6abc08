/* SPDX-License-Identifier: GPL-2.0 */
/* Sends the controller's instructions to a panel on GPIO lines, without the driver. */
#ifndef LCDCTL_PORT_H
#define LCDCTL_PORT_H

#include "gpio/gpiochip.h"
#include "overlay/wiring.h"

/* A panel's lines, worked from user space. */
struct port {
	const struct wiring *wiring;
	struct chip *chip;
	/* Each pin's bit in a set of levels, or 0. */
	unsigned int bit[PINS];
	/* The lines that stay high between write cycles. */
	unsigned int resting;
};

struct port port_open(const struct wiring *wiring, const char *chip);
void port_send(void *port, const struct lcdterm_op *op);

#endif
