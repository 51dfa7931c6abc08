/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The device nodes through which a program reaches a virtual panel. Whatever is not the panel's is
 * passed on to the real node, if there is one.
 */
#ifndef LCDCTL_NODES_H
#define LCDCTL_NODES_H

#include <linux/gpio.h>

#include "standin/server.h"
#include "virtual/board.h"

/* What the server must be offered. Those from "/dev/gpiomem" on are only noted. */
#define NODE_PATTERNS	"/dev/i2c-* /dev/gpiochip* " HEADER_NODE \
			" /dev/gpiomem* /dev/mem /dev/pigpio /sys/class/gpio/export"
/* This node exists only for our RPi.GPIO. */
#define HEADER_NODE	"/dev/lcdterm-header"

#define MAX_OUTPUTS	32
/* What a chip claims to have if the program cannot open the real one. Most Pis have this many. */
#define USUAL_LINES	54

/**
 * struct traces - what a program has done that may have been meant for a panel
 * @missing: a bus or a GPIO chip that it could not open, or ""
 * @bypass: a file through which it works GPIO lines out of our sight, or ""
 * @has_rpi_gpio: it uses our RPi.GPIO, which tells us of the lines that it sets up
 * @bus: the bus of the last write to an I2C chip that is not the panel's, or of the last failure
 * @address: that chip's address
 * @writes: how many writes in a row have gone there
 * @addresses: how often @bus or @address has changed
 * @unanswered: that was a failure, and no part of a scan
 * @output: the GPIO lines that it has made outputs, in that order
 * @outputs: how many
 */
struct traces {
	struct string missing, bypass;
	bool has_rpi_gpio;
	unsigned int bus, address, writes, addresses;
	bool unanswered;
	struct pin output[MAX_OUTPUTS];
	unsigned int outputs;
};

/* How a wire of the panel has been requested from its GPIO chip. */
struct line_use {
	/* The file that has requested it, or NULL. */
	const struct standin_file *holder;
	/* As in struct gpio_v2_line_info. */
	u64 flags;
	char consumer[GPIO_MAX_NAME_SIZE];
};

struct nodes {
	struct panel panel;
	struct board board;
	struct line_use use[WIRES];
	struct traces traces;
	/* This is inside lcdctl simulate, so no chip or line but the panel's is real. */
	bool simulated;
};

void nodes_init(struct nodes *nodes, const struct schematic *schematic);
void nodes_open(struct nodes *nodes, struct standin_file *file, const char *path);

/* These serve the files in this folder. */
void i2c_dev_open(struct nodes *nodes, struct standin_file *file, unsigned int bus);
void gpiochip_open(struct nodes *nodes, struct standin_file *file, int number);
void header_open(struct nodes *nodes, struct standin_file *file);
void note_output(struct traces *traces, int chip, unsigned int offset);
int real_ioctl(const struct standin_file *file, unsigned int command, void *argument);

#endif
