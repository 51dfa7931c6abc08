// SPDX-License-Identifier: GPL-2.0
/*
 * A PWM controller with two channels. One sets the panel's contrast voltage V0, and the other
 * dims the backlight. It only records the duty cycle, and can be told to fail every change.
 */

#include <linux/module.h>
#include <linux/pwm.h>

#include "host/pwm.h"
#include "panel/light.h"

#ifdef HAVE_PWMCHIP_ALLOC
#define provider_of(chip)	pwmchip_parent(chip)
#else
#define provider_of(chip)	((chip)->dev)
#endif

static int apply(struct pwm_chip *chip, struct pwm_device *pwm, const struct pwm_state *state)
{
	struct sim_panel *panel = dev_get_drvdata(provider_of(chip));
	u64 duty = state->duty_cycle;

	if (READ_ONCE(panel->pwm_fails))
		return -EIO;
	if (state->polarity == PWM_POLARITY_INVERSED)
		duty = state->period - duty;

	spin_lock_irq(&panel->lock);
	panel->pwm[pwm->hwpwm] = (struct sim_pwm) { state->enabled ? duty : 0, state->period };
	sim_light_refresh(panel);
	spin_unlock_irq(&panel->lock);
	return 0;
}

static const struct pwm_ops ops = {
	.apply = apply,
};

int sim_pwm_add(struct sim_panel *panel)
{
	struct pwm_chip *chip;

#ifdef HAVE_PWMCHIP_ALLOC
	chip = devm_pwmchip_alloc(panel->dev, SIM_PWMS, 0);
	if (IS_ERR(chip))
		return PTR_ERR(chip);
#else
	chip = devm_kzalloc(panel->dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;
	chip->dev = panel->dev;
	chip->npwm = SIM_PWMS;
#endif
	chip->ops = &ops;
	return devm_pwmchip_add(panel->dev, chip);
}
