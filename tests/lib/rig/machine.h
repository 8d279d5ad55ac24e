/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The machine under the driver in host tests. Only waiting moves its clock: a
 * pin changes in no time, so no delay can be missing unnoticed.
 */
#ifndef HOST_MACHINE_H
#define HOST_MACHINE_H

#include <linux/types.h>

#include "sim.h"

/**
 * struct machine - the one that there is
 * @now: nanoseconds since it started
 * @longest_spin: the longest busy wait, in nanoseconds
 * @overrun: how much longer than asked each busy wait takes
 * @gpio_failure: set to n to have the nth coming GPIO access fail
 * @gpio_sticks: and all after it, each in a second, and silently if it only sets
 *	lines: so gpio-pcf857x of older kernels behaves on a stuck bus
 */
struct machine {
	u64 now;
	unsigned long longest_spin;
	unsigned long overrun;
	unsigned int gpio_failure;
	bool gpio_sticks;
};

/**
 * struct gpio_desc - a line
 * @panel: what it is wired to
 * @pin: and where
 * @can_sleep: its chip sleeps
 * @open_drain: it is let go instead of driven high
 */
struct gpio_desc {
	struct sim_panel *panel;
	unsigned int pin;
	bool can_sleep;
	bool open_drain;
};

extern struct machine machine;

#endif
