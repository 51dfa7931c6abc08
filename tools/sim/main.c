// SPDX-License-Identifier: GPL-2.0
/*
 * The lcdsim module, which builds a simulated panel or keypad from each device-tree node that
 * describes one. Documentation/simulator.md lists the properties.
 */

#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "board/board.h"
#include "board/faults.h"
#include "debugfs/control.h"
#include "debugfs/keypad.h"
#include "debugfs/panic.h"
#include "debugfs/report.h"
#include "host/gpio.h"
#include "host/i2c.h"
#include "host/inputs.h"
#include "host/pwm.h"

static struct dentry *root;

static int read_glass(struct sim_panel *panel)
{
	int words = device_property_count_u32(panel->dev, "segments");
	u32 word[3 * SIM_SEGMENTS], pitch = 0x40;
	int i;

	if (words < 3 || words % 3 || words > ARRAY_SIZE(word) ||
	    device_property_read_u32_array(panel->dev, "segments", word, words) ||
	    device_property_read_u32(panel->dev, "columns", &panel->columns))
		return -EINVAL;

	/* Only a glass for the four-line mode has a row that begins at 0x20. */
	for (i = 0; i < words; i += 3)
		if (word[i + 1] == 0x20)
			pitch = 0x20;

	for (i = 0; i < words; i += 3) {
		u32 address = word[i + 1];
		struct sim_segment segment = {
			word[i], address / pitch, address % pitch, word[i + 2]
		};

		if (segment.chip >= SIM_CHIPS || address > 0x7f || segment.length > 80)
			return -EINVAL;
		panel->segment[panel->nr_segments++] = segment;
		panel->chips = max(panel->chips, segment.chip + 1);
		panel->cells += segment.length;
	}
	return panel->cells <= SIM_CELLS ? 0 : -EINVAL;
}

static int read_chip(struct sim_panel *panel)
{
	/* By default, the slowest controller at room temperature. */
	const char *name = "ks0066u";

	device_property_read_string(panel->dev, "chip", &name);
	panel->profile = sim_profile_find(name);
	if (!panel->profile)
		return -EINVAL;
	panel->rom = "a00";
	device_property_read_string(panel->dev, "rom", &panel->rom);
	panel->oscillator_hz = panel->profile->nominal_hz;
	device_property_read_u32(panel->dev, "oscillator-hz", &panel->oscillator_hz);
	panel->supply_mv = 3300;
	device_property_read_u32(panel->dev, "supply-mv", &panel->supply_mv);
	panel->glyph_codes = panel->profile->glyph_codes ?: 16;
	device_property_read_u32(panel->dev, "glyph-codes", &panel->glyph_codes);
	if (!panel->oscillator_hz || panel->supply_mv > 5500 || panel->glyph_codes > 16)
		return -EINVAL;
	return 0;
}

static void read_options(struct sim_panel *panel)
{
	struct device *dev = panel->dev;

	panel->clear_strays = device_property_present(dev, "clear-strays");
	panel->light_active_low = device_property_present(dev, "light-active-low");
	panel->light_sunk = device_property_present(dev, "light-sunk");
	panel->colors_switched = device_property_present(dev, "colors-switched");
	panel->separate_led = device_property_present(dev, "separate-led");
	panel->light_dimmed = device_property_present(dev, "light-dimmed");
	panel->posted = device_property_present(dev, "posted");
	panel->sequential_segments = device_property_present(dev, "sequential-segments");

	panel->wired = PINS_ALL;
	if (!device_property_present(dev, "eight-lines")) {
		panel->wired &= ~0x0f;
		panel->unwired_levels = device_property_present(dev, "grounded") ? 0 : 0x0f;
	}
}

/* How long the panel has had power when it is built. */
static u32 lead_ns(const struct sim_panel *panel)
{
	if (!device_property_present(panel->dev, "powered-before"))
		return 0;
	return panel->profile->power_on_ns;
}

static void remove_folder(void *folder)
{
	debugfs_remove(folder);
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_panel *panel;
	struct dentry *folder;
	int err;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;
	panel->dev = dev;
	dev_set_drvdata(dev, panel);
	spin_lock_init(&panel->lock);
	prandom_seed_state(&panel->random, 44780);

	if (read_glass(panel))
		return dev_err_probe(dev, -EINVAL, "bad columns or segments\n");
	if (read_chip(panel))
		return dev_err_probe(dev, -EINVAL, "bad chip, clock, supply or glyphs\n");
	read_options(panel);
	err = sim_board_build(panel);
	if (err)
		return dev_err_probe(dev, err, "bad I2C board\n");
	sim_command(panel, "power 1", ktime_get_ns() - lead_ns(panel));
	sim_command(panel, "zero", 0);

	folder = debugfs_create_dir(dev_name(dev), root);
	sim_control_add(panel, folder);
	sim_report_add(panel, folder);

	err = devm_add_action_or_reset(dev, remove_folder, folder);
	if (err)
		return err;
	err = sim_pwm_add(panel);
	if (err)
		return err;
	if (device_property_present(dev, "watch-panic")) {
		err = sim_panic_add(panel);
		if (err)
			return err;
	}
	return panel->board ? sim_i2c_add(panel) : sim_gpio_add(panel);
}

static void sim_shutdown(struct platform_device *pdev)
{
	sim_report_to_log(platform_get_drvdata(pdev), "left");
}

static int switch_power(struct device *dev, const char *command)
{
	struct sim_panel *panel = dev_get_drvdata(dev);

	spin_lock_irq(&panel->lock);
	sim_command(panel, command, ktime_get_ns());
	spin_unlock_irq(&panel->lock);
	return 0;
}

/* The panel has no power while the system sleeps. */
static int sim_suspend(struct device *dev)
{
	sim_report_to_log(dev_get_drvdata(dev), "left");
	return switch_power(dev, "power 0");
}

static int sim_resume(struct device *dev)
{
	return switch_power(dev, "power 1");
}

static DEFINE_SIMPLE_DEV_PM_OPS(sim_pm_ops, sim_suspend, sim_resume);

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "lcdterm,simulated-panel" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.driver = {
		.name = "lcdsim",
		.of_match_table = sim_of_match,
		.pm = pm_sleep_ptr(&sim_pm_ops),
	},
	.probe = sim_probe,
	.shutdown = sim_shutdown,
};

static int keypad_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_keypad *keypad;
	struct dentry *folder;
	int err;

	keypad = devm_kzalloc(dev, sizeof(*keypad), GFP_KERNEL);
	if (!keypad)
		return -ENOMEM;
	err = sim_keypad_init(keypad, dev);
	if (err)
		return err;
	err = sim_inputs_add(keypad);
	if (err)
		return err;

	folder = debugfs_create_dir(dev_name(dev), root);
	sim_keypad_files_add(keypad, folder);
	return devm_add_action_or_reset(dev, remove_folder, folder);
}

static const struct of_device_id keypad_of_match[] = {
	{ .compatible = "lcdterm,simulated-keypad" },
	{ }
};
MODULE_DEVICE_TABLE(of, keypad_of_match);

static struct platform_driver keypad_driver = {
	.driver = {
		.name = "lcdsim-keypad",
		.of_match_table = keypad_of_match,
	},
	.probe = keypad_probe,
};

static struct platform_driver * const drivers[] = { &keypad_driver, &sim_driver };

static int __init sim_init(void)
{
	int err;

	root = debugfs_create_dir("lcdsim", NULL);
	err = platform_register_drivers(drivers, ARRAY_SIZE(drivers));
	if (err)
		debugfs_remove(root);
	return err;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
	debugfs_remove(root);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Pin-level simulation of an HD44780-family LCD");
MODULE_LICENSE("GPL");
