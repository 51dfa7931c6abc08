// SPDX-License-Identifier: GPL-2.0
/*
 * lcdterm: a terminal on HD44780-family character LCDs. This file registers the two drivers, for
 * GPIO lines and for I2C boards, and what all displays share.
 */

#include <linux/module.h>

#include "display/display.h"
#include "probe/i2c.h"
#include "probe/platform.h"
#include "user/debugfs.h"

static int __init lcdterm_init(void)
{
	int err;

	/* Unbound, so that each display's worker sleeps on its own bus. */
	lcdterm_workqueue = alloc_workqueue("lcdterm", WQ_UNBOUND | WQ_HIGHPRI, 0);
	if (!lcdterm_workqueue)
		return -ENOMEM;
	lcdterm_debugfs_init();

	err = platform_driver_register(&lcdterm_platform_driver);
	if (err)
		goto err_shared;
	if (IS_ENABLED(CONFIG_I2C)) {
		err = lcdterm_i2c_register();
		if (err)
			goto err_platform;
	}
	return 0;

err_platform:
	platform_driver_unregister(&lcdterm_platform_driver);
err_shared:
	lcdterm_debugfs_exit();
	destroy_workqueue(lcdterm_workqueue);
	return err;
}
module_init(lcdterm_init);

static void __exit lcdterm_exit(void)
{
	if (IS_ENABLED(CONFIG_I2C))
		lcdterm_i2c_unregister();
	platform_driver_unregister(&lcdterm_platform_driver);
	lcdterm_debugfs_exit();
	destroy_workqueue(lcdterm_workqueue);
}
module_exit(lcdterm_exit);

MODULE_DESCRIPTION("Terminal on HD44780-family character LCDs");
MODULE_LICENSE("GPL");
