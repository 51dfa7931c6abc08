// SPDX-License-Identifier: GPL-2.0
/*
 * Works out the colour and brightness of the backlight, whether a pin of the connector, a PWM
 * channel or a chip on the board drives it. Every change is counted, so that tests can detect a
 * flicker.
 */

#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "panel/light.h"

unsigned int sim_pwm_scale(const struct sim_pwm *pwm, unsigned int full)
{
	return pwm->period ? DIV64_U64_ROUND_CLOSEST(full * pwm->duty, pwm->period) : 0;
}

static u8 plain_level(const struct sim_panel *panel)
{
	if (panel->light_dimmed)
		return sim_pwm_scale(&panel->pwm[SIM_PWM_LIGHT], 255);
	if (!(panel->wired & PIN_LIGHT))
		return 0;
	if (panel->light_sunk)
		return panel->driven & ~panel->levels & PIN_LIGHT ? 255 : 0;
	/* A line that nobody drives is pulled down. */
	return !!(panel->levels & panel->driven & PIN_LIGHT) != panel->light_active_low ? 255 : 0;
}

/* A bit for each of red, green and blue whose pin lights it. A pin that is not driven cannot. */
unsigned int sim_light_colors_lit(const struct sim_panel *panel)
{
	u16 lit = panel->colors_switched ? panel->levels : ~panel->levels;

	return (lit & panel->driven & PINS_COLOR) / PIN_COLOR(0);
}

static void shine_from_pins(const struct sim_panel *panel, u8 *rgb)
{
	unsigned int i, lit = panel->separate_led ? 0 : sim_light_colors_lit(panel);

	for (i = 0; i < sizeof(panel->rgb); i++)
		rgb[i] = lit & BIT(i) ? 255 : plain_level(panel);
}

/* Call this whenever the light may have changed. */
void sim_light_refresh(struct sim_panel *panel)
{
	u8 rgb[sizeof(panel->rgb)];

	if (panel->board && !panel->powered)
		memset(rgb, 0, sizeof(rgb));
	else if (panel->light_driven)
		memcpy(rgb, panel->driven_rgb, sizeof(rgb));
	else
		shine_from_pins(panel, rgb);

	panel->count.light_changes += !!memcmp(rgb, panel->rgb, sizeof(rgb));
	memcpy(panel->rgb, rgb, sizeof(rgb));
}

/* A backlight chip sets the light. From then on, the connector's pins have no effect on it. */
void sim_light_drive(struct sim_panel *panel, u8 red, u8 green, u8 blue)
{
	panel->light_driven = true;
	panel->driven_rgb[0] = red;
	panel->driven_rgb[1] = green;
	panel->driven_rgb[2] = blue;
	sim_light_refresh(panel);
}

/* Returns the level of the brightest colour in per cent, or 0 if the light is off. */
unsigned int sim_light_percent(const struct sim_panel *panel)
{
	unsigned int level = max3(panel->rgb[0], panel->rgb[1], panel->rgb[2]);

	if (panel->light_dimmed && level)
		return sim_pwm_scale(&panel->pwm[SIM_PWM_LIGHT], 100);
	return level ? max(DIV_ROUND_CLOSEST(level * 100, 255), 1U) : 0;
}
