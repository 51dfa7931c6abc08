// SPDX-License-Identifier: GPL-2.0
/*
 * The table of controllers and panels, by their compatible strings. A named panel implies its size
 * and its controller.
 */

#include <linux/module.h>
#include <linux/string.h>

#include "chip/panels.h"

#define PANEL(_model, ...) (&(const struct lcdterm_panel) { &lcdterm_##_model, { __VA_ARGS__ } })

const struct of_device_id lcdterm_panels[] = {
	{ .compatible = "hit,hd44780", .data = PANEL(hd44780, 0) },
	{ .compatible = "samsung,ks0066u", .data = PANEL(hd44780, 0) },
	{ .compatible = "samsung,ks0073", .data = PANEL(ks0073, 0) },
	{ .compatible = "sitronix,st7066u", .data = PANEL(st7066u, 0) },
	{ .compatible = "sunplus,splc780d", .data = PANEL(hd44780, 0) },
	{ .compatible = "winstar,ws0010", .data = PANEL(ws0010, 0) },
	{ .compatible = "newhaven,nhd-0116gz", .data = PANEL(hd44780, 16, 1, .split = true) },
	{ .compatible = "newhaven,nhd-0208bz", .data = PANEL(hd44780, 8, 2) },
	{ .compatible = "newhaven,nhd-0216sz", .data = PANEL(hd44780, 16, 2) },
	{ .compatible = "newhaven,nhd-0416bz", .data = PANEL(hd44780, 16, 4) },
	{ .compatible = "newhaven,nhd-0420dz", .data = PANEL(hd44780, 20, 4) },
	{ }
};
MODULE_DEVICE_TABLE(of, lcdterm_panels);

/* Look up a compatible string, with or without its vendor. */
const struct lcdterm_panel *lcdterm_panel_find(const char *name)
{
	const struct of_device_id *id;

	for (id = lcdterm_panels; id->data; id++)
		if (!strcmp(name, id->compatible) || !strcmp(name, strchr(id->compatible, ',') + 1))
			return id->data;
	return NULL;
}
