/* SPDX-License-Identifier: GPL-2.0 */
/* The table of the pins that Raspberry Pi's own overlays take. */
#ifndef LCDCTL_STOCK_H
#define LCDCTL_STOCK_H

/* The buses on the header that several lines of config.txt can share. */
enum header_bus { NO_BUS, I2C_0, I2C_1, SPI_0, UART, HEADER_BUSES };

struct stock_overlay {
	/* Shell patterns, with '|' between them. */
	const char *names;
	/*
	 * Words, with blanks between them:
	 *   18-21		pins
	 *   gpiopin=4		a pin that a parameter moves, and its default if it has one
	 *   i2c, spi		the pins of I2C_1 or SPI_0, unless a parameter picks another bus
	 * A word may end in "?switch" or "!switch": it counts only with, or only without,
	 * a parameter that matches that pattern.
	 */
	const char *pins;
	/* The section heading, such as "pi4", of the only models that load it; or NULL for all. */
	const char *board;
	/* The bus that it moves to those pins, or NO_BUS. */
	enum header_bus moves;
};

const struct stock_overlay *stock_overlay_find(const char *name);

#endif
