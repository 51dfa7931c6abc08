// SPDX-License-Identifier: GPL-2.0
/* Tests that the main allocations for one display take no more than 16 KiB together. */

#include <linux/leds.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/tty.h>

#include "bus/native.h"
#include "display/worker.h"
#include "suite.h"
#include "terminal/terminal.h"

static void takes_at_most_16_kib(struct kunit *test)
{
	size_t instance = sizeof(struct lcdterm_display) + sizeof(struct lcdterm_worker);
	size_t tty = sizeof(struct tty_port) + sizeof(struct lcdterm_terminal);
	size_t size = kmalloc_size_roundup(instance) + kmalloc_size_roundup(tty) +
		      kmalloc_size_roundup(sizeof(struct lcdterm_native)) +
		      kmalloc_size_roundup(sizeof(struct led_classdev));

	kunit_info(test, "%zu bytes, in %zu\n", instance, size);
	KUNIT_EXPECT_LE(test, size, SZ_16K);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(takes_at_most_16_kib),
	{ }
};

SUITE(size, cases);
