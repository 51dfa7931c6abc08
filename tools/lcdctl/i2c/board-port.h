/* SPDX-License-Identifier: GPL-2.0 */
/* Sends the controller's instructions to an I2C board, without the driver. */
#ifndef LCDCTL_BOARD_PORT_H
#define LCDCTL_BOARD_PORT_H

#include "i2c/adapter.h"
#include "overlay/wiring.h"

/* An I2C board, worked from user space. The functions exit if it fails. */
struct board_port {
	const struct adapter *adapter;
	u8 address;
	/* NULL if the controller speaks I2C itself. */
	const struct lcdterm_expander_chip *expander;
	struct lcdterm_port pins;
	struct lcdterm_spare_pins spare;
};

struct board_port board_port_open(const struct adapter *adapter, const struct wiring *wiring);
void board_port_send(void *port, const struct lcdterm_op *op);
void board_port_close(const struct board_port *port);

#endif
