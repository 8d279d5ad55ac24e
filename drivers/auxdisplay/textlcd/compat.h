/* SPDX-License-Identifier: GPL-2.0 */
/*
 * All that differs between the supported kernels, which begin with 6.1.
 * Stable series take backports, so the version number does not say which calls
 * a kernel has. The Makefile finds that out from its headers.
 */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/hrtimer.h>

#ifdef HAVE_HEX2BIN_IN_KERNEL_H
#include <linux/kernel.h>
#else
#include <linux/hex.h>
#endif

/* The member of struct i2c_driver for a probe that takes the client alone. */
#ifdef HAVE_PROBE_NEW
#define TEXTLCD_I2C_PROBE	probe_new
#else
#define TEXTLCD_I2C_PROBE	probe
#endif

#ifdef HAVE_PWM_APPLY_STATE
#define textlcd_pwm_apply	pwm_apply_state
#else
#define textlcd_pwm_apply	pwm_apply_might_sleep
#endif

static inline void
textlcd_hrtimer_setup(struct hrtimer *timer,
		      enum hrtimer_restart (*function)(struct hrtimer *timer),
		      clockid_t clock, enum hrtimer_mode mode)
{
#ifndef HAVE_HRTIMER_SETUP
	hrtimer_init(timer, clock, mode);
	timer->function = function;
#else
	hrtimer_setup(timer, function, clock, mode);
#endif
}

#endif
