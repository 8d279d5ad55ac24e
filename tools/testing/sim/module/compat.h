/* SPDX-License-Identifier: GPL-2.0 */
/* What differs between the kernels that lcdsim is built for. */
#ifndef LCDSIM_COMPAT_H
#define LCDSIM_COMPAT_H

#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/pwm.h>

/* What a GPIO chip's set() and set_multiple() return, and a success of it */
#define GPIO_SET_RESULT	typeof(((struct gpio_chip *)NULL)->set(NULL, 0, 0))
#define GPIO_SET_DONE	((GPIO_SET_RESULT)0)

#ifndef HAVE_PWMCHIP_ALLOC
static inline struct pwm_chip *lcdsim_pwmchip_alloc(struct device *dev,
						    unsigned int channels)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = dev;
	chip->npwm = channels;
	return chip;
}

#define pwmchip_parent(chip)	((chip)->dev)
#else
#define lcdsim_pwmchip_alloc(dev, channels) devm_pwmchip_alloc(dev, channels, 0)
#endif

#endif
