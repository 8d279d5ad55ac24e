// SPDX-License-Identifier: GPL-2.0
/*
 * A PWM as a dimmer.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/pwm.h>

#include "../compat.h"
#include "display.h"
#include "register.h"

struct textlcd_pwm {
	struct textlcd_dimmer dimmer;
	struct pwm_device *device;
};

static struct pwm_device *to_pwm(struct textlcd_dimmer *dimmer)
{
	return container_of(dimmer, struct textlcd_pwm, dimmer)->device;
}

/* The PWM stays enabled at level 0, since a disabled one has no defined output. */
static int textlcd_pwm_set(struct textlcd_dimmer *dimmer, bool restore)
{
	struct pwm_state state, old;

	pwm_get_state(to_pwm(dimmer), &old);
	pwm_init_state(to_pwm(dimmer), &state);
	pwm_set_relative_duty_cycle(&state, dimmer->levels[0], dimmer->max);
	state.enabled = true;

	/*
	 * The PWM core skips a state that equals its last, even if the chip has
	 * switched the channel off since, as pwm-bcm2835 does when it is released.
	 * This hint makes the state differ, and leaves the mean output alone.
	 */
	state.usage_power = old.usage_power ^ restore;

	return textlcd_pwm_apply(to_pwm(dimmer), &state);
}

/* Some PWM chips refuse to suspend while a channel runs. */
static void textlcd_pwm_suspend(struct textlcd_dimmer *dimmer)
{
	pwm_disable(to_pwm(dimmer));
}

/* If the firmware gives a PWM of this @name, make it the *@dimmer. */
int devm_textlcd_get_pwm(struct device *dev, const char *name, u8 max,
			 struct textlcd_dimmer **dimmer)
{
	struct textlcd_pwm *pwm;
	struct pwm_state state;

	if (!textlcd_has_pwm(dev, name))
		return 0;

	if (!IS_ENABLED(CONFIG_PWM)) {
		dev_warn(dev, "this kernel has no PWM for the %s\n", name);
		return 0;
	}

	pwm = devm_kzalloc(dev, sizeof(*pwm), GFP_KERNEL);
	if (!pwm)
		return -ENOMEM;

	pwm->device = devm_pwm_get(dev, name);
	if (IS_ERR(pwm->device))
		return dev_err_probe(dev, PTR_ERR(pwm->device),
				     "pwms must name a free PWM for the %s\n", name);

	pwm_init_state(pwm->device, &state);
	if (!state.period)
		return dev_err_probe(dev, -EINVAL, "pwms must give a period\n");

	pwm->dimmer = (struct textlcd_dimmer){
		.set = textlcd_pwm_set,
		.suspend = textlcd_pwm_suspend,
		.name = "a PWM in pwms",
		.colours = 1,
		.max = max,
	};
	*dimmer = &pwm->dimmer;

	return 0;
}
