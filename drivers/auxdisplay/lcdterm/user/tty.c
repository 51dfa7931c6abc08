// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/ttyLCDN is an output-only tty that writes to the base screen, for programs that need a
 * real terminal. All its writers share one stream, and it has no windows. An unbind hangs it
 * up.
 *
 * Each display has a tty driver of its own. With a shared driver, a hung-up tty would keep its
 * index until its last close, and a display that was bound again could not have that number.
 */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/tty.h>
#include <linux/tty_driver.h>

#include "compat.h"
#include "terminal/terminal.h"
#include "user/leds.h"
#include "user/tty.h"

/**
 * struct lcdterm_tty - a display's tty
 * @port: its port, whose reference count also keeps this structure alive
 * @display: its display, on which it holds a reference
 * @removed: the display is being unbound, so opens must fail; protected by the port's mutex
 * @terminal: the state of the stream, which all writers share; protected by the display's lock
 * @raw_files: how many files were open when @terminal entered raw mode; under the same lock
 */
struct lcdterm_tty {
	struct tty_port port;
	struct lcdterm_display *display;
	bool removed;
	struct lcdterm_terminal terminal;
	int raw_files;
};

static struct lcdterm_tty *to_lcd(struct tty_port *port)
{
	return container_of(port, struct lcdterm_tty, port);
}

static int open_files(const struct lcdterm_tty *lcd)
{
	return READ_ONCE(lcd->port.count);
}

static int port_activate(struct tty_port *port, struct tty_struct *tty)
{
	return to_lcd(port)->removed ? -ENODEV : 0;
}

static void port_shutdown(struct tty_port *port)
{
	struct lcdterm_tty *lcd = to_lcd(port);
	struct lcdterm_display *display = lcd->display;

	mutex_lock(&display->lock);
	if (lcdterm_terminal_close(&lcd->terminal, &display->screen))
		lcdterm_display_kick(display);
	lcd->terminal = (struct lcdterm_terminal) { };
	mutex_unlock(&display->lock);
}

static void port_destruct(struct tty_port *port)
{
	lcdterm_display_put(to_lcd(port)->display);
	kfree(to_lcd(port));
}

static const struct tty_port_operations port_ops = {
	.activate = port_activate,
	.shutdown = port_shutdown,
	.destruct = port_destruct,
};

/* The tty core blocks tty_unregister_driver() during this call, so the port cannot go away. */
static int lcd_install(struct tty_driver *driver, struct tty_struct *tty)
{
	struct lcdterm_tty *lcd = driver->driver_state;

	tty->winsize.ws_row = lcd->display->layout.rows;
	tty->winsize.ws_col = lcd->display->layout.cols;
	return tty_port_install(tty_port_get(&lcd->port), driver, tty);
}

static void lcd_cleanup(struct tty_struct *tty)
{
	tty_port_put(tty->port);
}

static int lcd_open(struct tty_struct *tty, struct file *file)
{
	return tty_port_open(tty->port, tty, file);
}

/*
 * A mode that one program sets must not outlast it, or it would lock out the other writers or
 * garble their text. So any close ends exclusive mode. The tty core does not say which file a
 * write came through, so raw mode ends as soon as fewer files are open than when it began,
 * since the program that asked for it may then be gone.
 */
static void lcd_close(struct tty_struct *tty, struct file *file)
{
	struct lcdterm_tty *lcd = to_lcd(tty->port);

	tty_port_close(tty->port, tty, file);
	clear_bit(TTY_EXCLUSIVE, &tty->flags);

	mutex_lock(&lcd->display->lock);
	if (open_files(lcd) < lcd->raw_files)
		lcd->terminal.raw = false;
	mutex_unlock(&lcd->display->lock);
}

static void lcd_hangup(struct tty_struct *tty)
{
	tty_port_hangup(tty->port);
}

static tty_result_t lcd_write(struct tty_struct *tty, const u8 *bytes, tty_count_t len)
{
	struct tty_ldisc *ldisc = READ_ONCE(tty->ldisc);
	struct lcdterm_tty *lcd = to_lcd(tty->port);
	struct lcdterm_display *display = lcd->display;
	int err;

	/*
	 * Other line disciplines write packets, and may do so in atomic context, so their data
	 * is dropped. ldisc_ok() refuses them, but early releases of Linux 6.1 lack that
	 * method.
	 */
	if (!ldisc || ldisc->ops->num != N_TTY)
		return len;

	mutex_lock(&display->lock);
	if (!lcd->terminal.raw)
		lcd->raw_files = open_files(lcd);
	err = lcdterm_terminal_write(&lcd->terminal, &display->screen, bytes, len);
	/* One program's UTF-16 must not make the other programs' writes fail too. */
	if (err && open_files(lcd) > 1)
		lcd->terminal = (struct lcdterm_terminal) { };
	lcdterm_commit_with_light(display);
	if (err)
		return err;
	return len;
}

/* Nothing is ever queued, so this only bounds how long a write holds the lock. */
static unsigned int lcd_write_room(struct tty_struct *tty)
{
	return LCDTERM_CHUNK;
}

static int lcd_resize(struct tty_struct *tty, struct winsize *size)
{
	if (size->ws_row != tty->winsize.ws_row || size->ws_col != tty->winsize.ws_col)
		return -EINVAL;
	return 0;
}

/* A line discipline applies to the whole tty, so changing it would cut off the other writers. */
static int __maybe_unused lcd_ldisc_ok(struct tty_struct *tty, int ldisc)
{
	return ldisc == N_TTY ? 0 : -EINVAL;
}

static const struct tty_operations tty_ops = {
	.install = lcd_install,
	.cleanup = lcd_cleanup,
	.open = lcd_open,
	.close = lcd_close,
	.hangup = lcd_hangup,
	.write = lcd_write,
	.write_room = lcd_write_room,
	.resize = lcd_resize,
	TTY_LDISC_OK(lcd_ldisc_ok)
};

static void put_port(void *port)
{
	tty_port_put(port);
}

static void put_driver_of_tty(void *driver)
{
	tty_driver_kref_put(driver);
}

static void unregister_and_hang_up(void *data)
{
	struct tty_driver *driver = data;
	struct lcdterm_tty *lcd = driver->driver_state;
	struct tty_struct *tty;

	tty_unregister_driver(driver);

	/* A concurrent open has either attached its tty to the port already, or will see this. */
	mutex_lock(&lcd->port.mutex);
	lcd->removed = true;
	mutex_unlock(&lcd->port.mutex);

	tty = tty_port_tty_get(&lcd->port);
	if (tty)
		tty_vhangup(tty);
	tty_kref_put(tty);
}

static void remove_node(void *driver)
{
	tty_unregister_device(driver, 0);
}

static int add_driver(struct lcdterm_tty *lcd)
{
	struct device *dev = lcd->display->dev;
	struct tty_driver *driver;
	struct device *node;
	int err;

	/* The tty's workqueue is only for input, and its name would clash between displays. */
	driver = tty_alloc_driver(1, TTY_DRIVER_RESET_TERMIOS | TTY_DRIVER_REAL_RAW |
				     TTY_DRIVER_DYNAMIC_DEV | TTY_DRIVER_NO_WORKQUEUE);
	if (IS_ERR(driver))
		return PTR_ERR(driver);
	driver->driver_name = KBUILD_MODNAME;
	driver->name = "ttyLCD";
	driver->name_base = lcd->display->id;
	driver->type = TTY_DRIVER_TYPE_CONSOLE;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_iflag |= IUTF8;
	driver->driver_state = lcd;
	tty_set_operations(driver, &tty_ops);

	err = devm_add_action_or_reset(dev, put_driver_of_tty, driver);
	if (err)
		return err;

	err = tty_register_driver(driver);
	if (err)
		return err;
	err = devm_add_action_or_reset(dev, unregister_and_hang_up, driver);
	if (err)
		return err;

	node = tty_port_register_device(&lcd->port, driver, 0, dev);
	if (IS_ERR(node))
		return PTR_ERR(node);
	return devm_add_action_or_reset(dev, remove_node, driver);
}

int devm_lcdterm_tty_add(struct lcdterm_display *display)
{
	struct lcdterm_tty *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	int err;

	if (!lcd)
		return -ENOMEM;
	tty_port_init(&lcd->port);
	lcd->port.ops = &port_ops;
	lcd->display = display;
	kref_get(&display->kref);

	err = devm_add_action_or_reset(display->dev, put_port, &lcd->port);
	if (err)
		return err;

	err = add_driver(lcd);
	if (err)
		return dev_err_probe(display->dev, err, "cannot add /dev/ttyLCD%d\n", display->id);
	return 0;
}
