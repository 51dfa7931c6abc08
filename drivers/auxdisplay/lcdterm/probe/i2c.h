/* SPDX-License-Identifier: GPL-2.0 */
/* Registers the driver for I2C boards. */
#ifndef LCDTERM_I2C_H
#define LCDTERM_I2C_H

int lcdterm_i2c_register(void);
void lcdterm_i2c_unregister(void);

#endif
