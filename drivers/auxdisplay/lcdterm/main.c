// SPDX-License-Identifier: GPL-2.0
/* lcdterm: a terminal on HD44780-family character LCDs. */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "display/display.h"

struct workqueue_struct *lcdterm_workqueue;
struct dentry *lcdterm_debugfs_root;

static int __init lcdterm_init(void)
{
	int err;

	/* Unbound, so that each display's worker sleeps on its own bus. */
	lcdterm_workqueue = alloc_workqueue("lcdterm", WQ_UNBOUND | WQ_HIGHPRI, 0);
	if (!lcdterm_workqueue)
		return -ENOMEM;
	lcdterm_debugfs_root = debugfs_create_dir("lcdterm", NULL);

	err = platform_driver_register(&lcdterm_gpio_driver);
	if (err)
		goto err_shared;
	err = IS_ENABLED(CONFIG_I2C) ? lcdterm_i2c_register() : 0;
	if (err)
		goto err_gpio;
	return 0;

err_gpio:
	platform_driver_unregister(&lcdterm_gpio_driver);
err_shared:
	debugfs_remove(lcdterm_debugfs_root);
	destroy_workqueue(lcdterm_workqueue);
	return err;
}
module_init(lcdterm_init);

static void __exit lcdterm_exit(void)
{
	if (IS_ENABLED(CONFIG_I2C))
		lcdterm_i2c_unregister();
	platform_driver_unregister(&lcdterm_gpio_driver);
	debugfs_remove(lcdterm_debugfs_root);
	destroy_workqueue(lcdterm_workqueue);
}
module_exit(lcdterm_exit);

MODULE_DESCRIPTION("Terminal on HD44780-family character LCDs");
MODULE_LICENSE("GPL");
