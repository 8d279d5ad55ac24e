// SPDX-License-Identifier: GPL-2.0
/* A PWM chip beside a panel, whose first channel dims the light. */
#include <linux/math.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "compat.h"
#include "device.h"

static struct lcdsim *to_sim(struct pwm_chip *chip)
{
	return dev_get_drvdata(pwmchip_parent(chip));
}

static void dim(struct lcdsim *sim, u64 now)
{
	const struct lcdsim_pwm *out = &sim->pwm[LCDSIM_PWM_BACKLIGHT];
	u8 level = DIV_ROUND_CLOSEST_ULL((u64)out->high_ns * SIM_FULL,
					 max(out->period_ns, 1U));

	sim_dim(&sim->panel, now, level, level, level);
}

static void output(struct lcdsim *sim, u64 now, unsigned int channel, u32 high_ns)
{
	struct lcdsim_pwm *out = &sim->pwm[channel];

	out->changes += high_ns != out->high_ns;
	out->high_ns = high_ns;
	if (channel == LCDSIM_PWM_BACKLIGHT)
		dim(sim, now);
}

static int apply(struct pwm_chip *chip, struct pwm_device *pwm,
		 const struct pwm_state *state)
{
	struct lcdsim *sim = to_sim(chip);
	struct lcdsim_pwm *out = &sim->pwm[pwm->hwpwm];
	u32 high = state->enabled ? state->duty_cycle : 0;
	u64 now;

	might_sleep();
	if (READ_ONCE(sim->pwm_fails))
		return -EIO;
	if (state->polarity == PWM_POLARITY_INVERSED)
		high = state->period - high;

	now = lcdsim_enter(sim);
	out->applies++;
	out->period_ns = state->period;
	output(sim, now, pwm->hwpwm, high);
	lcdsim_leave(sim);
	return 0;
}

static int request_channel(struct pwm_chip *chip, struct pwm_device *pwm)
{
	WRITE_ONCE(to_sim(chip)->pwm[pwm->hwpwm].requested, true);
	return 0;
}

/* pwm-bcm2835 switches a freed channel off, and has no get_state to tell the core. */
static void free_channel(struct pwm_chip *chip, struct pwm_device *pwm)
{
	struct lcdsim *sim = to_sim(chip);

	WRITE_ONCE(sim->pwm[pwm->hwpwm].requested, false);
	if (device_property_present(sim->dev, "pwm-off-when-freed")) {
		output(sim, lcdsim_enter(sim), pwm->hwpwm, 0);
		lcdsim_leave(sim);
	}
}

static const struct pwm_ops ops = {
	.request = request_channel,
	.free = free_channel,
	.apply = apply,
};

/* The channels start low, so a light that hangs on one starts dark. */
int lcdsim_add_pwm(struct lcdsim *sim)
{
	struct device *dev = sim->dev;
	struct pwm_chip *chip;

	if (!device_property_present(dev, "#pwm-cells"))
		return 0;

	if (device_property_present(dev, "pwm-light")) {
		dim(sim, lcdsim_enter(sim));
		lcdsim_leave(sim);
	}

	chip = lcdsim_pwmchip_alloc(dev, LCDSIM_PWMS);
	if (IS_ERR(chip))
		return PTR_ERR(chip);
	chip->ops = &ops;
	return devm_pwmchip_add(dev, chip);
}
