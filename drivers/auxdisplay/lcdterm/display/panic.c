// SPDX-License-Identifier: GPL-2.0
/*
 * Shows a kernel panic on a display whose GPIO lines cannot sleep, so that a board with no other
 * screen does not go on saying that all is well.
 *
 * The other CPUs have been stopped, and the worker may have been anywhere, even between the two
 * halves of a byte. So this file trusts nothing that the painter knows, and initialises the
 * controllers again. It only sets the levels of lines and calls udelay(). It must never lock,
 * allocate, sleep, read the clock or change a line's direction, and it waits for no event, so the
 * panic always goes on after a fixed time.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/kexec.h>
#include <linux/moduleparam.h>
#include <linux/panic_notifier.h>

#include "chip/dialect.h"
#include "display/panic.h"

static bool show_panic = true;
module_param(show_panic, bool, 0644);
MODULE_PARM_DESC(show_panic, "Show a kernel panic on displays on GPIO lines (default: true)");

/**
 * struct panic_screen - what it takes to show a panic on one display
 * @notifier: its place among the panic notifiers
 * @display: the display
 * @pins: its bus
 * @lights: its lights
 * @ctl: its controllers, with slower timing than the worker's
 * @dialect: translates for them
 */
struct panic_screen {
	struct notifier_block notifier;
	struct lcdterm_display *display;
	struct lcdterm_pins *pins;
	struct lcdterm_lights *lights;
	struct lcdterm_controller ctl;
	struct lcdterm_dialect dialect;
};

static void spin(u32 ns)
{
	mdelay(ns / NSEC_PER_MSEC);
	udelay(ns % NSEC_PER_MSEC / NSEC_PER_USEC + 1);
}

/* Reading a line back forces a posted write out. 1 us covers every set-up and pulse time. */
static void set_lines(struct gpio_desc **line, unsigned int count, unsigned int levels)
{
	for (; count; count--, line++, levels >>= 1) {
		gpiod_set_value(*line, levels & 1);
		gpiod_get_raw_value(*line);
	}
	udelay(1);
}

static void strobe(struct lcdterm_pins *pins, u8 chips, u8 bits)
{
	set_lines(pins->line, pins->width, bits);
	set_lines(lcdterm_pins_enables(pins), pins->chips, chips);
	set_lines(lcdterm_pins_enables(pins), pins->chips, 0);
}

static void send(struct lcdterm_pins *pins, const struct lcdterm_op *op, unsigned int count)
{
	for (; count; count--, op++) {
		set_lines(&pins->rs, 1, !!(op->flags & LCDTERM_OP_DATA));
		strobe(pins, op->chips, op->value >> (8 - pins->width));
		if (pins->width == 4 && !(op->flags & LCDTERM_OP_SINGLE))
			strobe(pins, op->chips, op->value);
		spin(op->busy_ns);
	}
}

static void put(struct panic_screen *screen, u8 chips, u8 flags, u8 value)
{
	/* The translation may add an address. */
	struct lcdterm_op ops[2] = { lcdterm_encode(&screen->ctl, chips, flags, value) };

	send(screen->pins, ops, lcdterm_translate(&screen->dialect, &screen->ctl, ops, 1));
}

static void start_controllers(struct panic_screen *screen)
{
	const struct lcdterm_display *display = screen->display;
	struct lcdterm_controller *ctl = &screen->ctl;
	struct lcdterm_op ops[LCDTERM_SEQUENCE_MAX];
	u32 clear_ns;
	u8 function;

	/* No heal will repair a lost byte, so allow twice the usual times. */
	*ctl = *display->controller;
	lcdterm_controller_set_hz(ctl, display->settings.oscillator_hz / 2);
	clear_ns = lcdterm_encode(ctl, 0, 0, LCDTERM_CLEAR).busy_ns;

	/*
	 * The controllers may be powering up or busy. If E was left high, lowering it latches
	 * whatever is on the lines, which could be a clear.
	 */
	spin(max_t(u32, clear_ns, ctl->model->power_up_ms * NSEC_PER_MSEC));
	set_lines(lcdterm_pins_enables(screen->pins), ctl->chips, 0);
	spin(clear_ns);

	function = lcdterm_function_set(ctl->eight_bit, display->layout.two_lines, false) |
		   lcdterm_rom_font_table(display->settings.rom, ctl);
	send(screen->pins, ops, lcdterm_encode_startup(ctl, function, true, ops));
	put(screen, BIT(ctl->chips) - 1, 0, lcdterm_display_control(true, false, false));
}

static void write_text(struct panic_screen *screen, const char *reason)
{
	const struct lcdterm_layout *layout = &screen->display->layout;
	const struct lcdterm_span *span;
	const char *lead = "panic: ";
	unsigned int i;
	u8 ch;

	for (span = layout->span; span < layout->span + layout->nr_spans; span++) {
		put(screen, BIT(span->chip), 0, lcdterm_ddram_address(span->addr));
		for (i = 0; i < span->len && (*lead || *reason); i++) {
			ch = *lead ? *lead++ : *reason++;
			if (!lcdterm_is_in_every_rom(ch))
				ch = ch < ' ' ? ' ' : '?';
			put(screen, BIT(span->chip), LCDTERM_OP_DATA, ch);
		}
	}
}

/* A PWM cannot be set without a lock, so a light that has no lines stays as it is. */
static void light_up(struct lcdterm_lights *lights)
{
	struct lcdterm_light *light;
	unsigned int i;

	list_for_each_entry(light, &lights->list, node)
		for (i = 0; i < light->nr_lines; i++)
			if (!gpiod_cansleep(light->lines[i]))
				set_lines(&light->lines[i], 1, 1);
}

static int show(struct notifier_block *notifier, unsigned long unused, void *reason)
{
	struct panic_screen *screen = container_of(notifier, struct panic_screen, notifier);

	/*
	 * A crash kernel must not be held up. Once the worker has been stopped, the GPIO controller
	 * may be asleep. And during a read, the data lines are inputs.
	 */
	if (!show_panic || kexec_crash_loaded() || !screen->display->work || screen->pins->reading)
		return NOTIFY_DONE;

	WRITE_ONCE(screen->pins->seized, true);
	light_up(screen->lights);
	start_controllers(screen);
	write_text(screen, reason);
	return NOTIFY_OK;
}

static void remove_notifier(void *notifier)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, notifier);
}

/* Call this once the display has been started. It does nothing if the lines can sleep. */
int devm_lcdterm_panic_add(struct lcdterm_display *display, struct lcdterm_pins *pins,
			   struct lcdterm_lights *lights)
{
	struct panic_screen *screen;

	if (pins->can_sleep)
		return 0;
	screen = devm_kzalloc(display->dev, sizeof(*screen), GFP_KERNEL);
	if (!screen)
		return -ENOMEM;
	screen->display = display;
	screen->pins = pins;
	screen->lights = lights;
	screen->notifier.notifier_call = show;
	/* This is slow and may be the least important, so it goes last. */
	screen->notifier.priority = INT_MIN;
	atomic_notifier_chain_register(&panic_notifier_list, &screen->notifier);
	return devm_add_action_or_reset(display->dev, remove_notifier, &screen->notifier);
}
