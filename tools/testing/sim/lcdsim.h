/* SPDX-License-Identifier: GPL-2.0 */
/* What the lcdsim module's binary debugfs files hold. */
#ifndef LCDSIM_H
#define LCDSIM_H

#include "sim.h"

#define LCDSIM_DIR	"/sys/kernel/debug/lcdsim"
#define LCDSIM_FRAMES	2048

/* The channels of a panel's PWM chip */
enum { LCDSIM_PWM_BACKLIGHT, LCDSIM_PWM_CONTRAST, LCDSIM_PWMS };

/**
 * struct lcdsim_pwm - what a channel puts out
 * @period_ns: as last applied; 0 before that
 * @high_ns: how much of that it is high; while disabled, all or none
 * @applies: how often a setting reached the chip
 * @changes: of @high_ns, since the counters were cleared
 * @requested: a driver holds it
 */
struct lcdsim_pwm {
	uint32_t period_ns;
	uint32_t high_ns;
	uint32_t applies;
	uint32_t changes;
	bool requested;
};

/**
 * struct lcdsim_state - the file "state", taken afresh by a read at offset 0
 * @now: when, in nanoseconds of CLOCK_MONOTONIC
 * @glass: what the panel shows
 * @panel: its counters, controllers and pins; the pointers are null
 * @bus: a board's traffic
 * @resend_after: as in struct sim_board; 0 once it has happened
 * @light_microamps: as in struct sim_light
 * @pwm: the PWM channels
 * @requested: the GPIO lines that a driver holds
 */
struct lcdsim_state {
	uint64_t now;
	struct sim_glass glass;
	struct sim_panel panel;
	struct sim_bus_stats bus;
	uint32_t resend_after;
	uint32_t light_microamps;
	struct lcdsim_pwm pwm[LCDSIM_PWMS];
	uint32_t requested;
};

/**
 * struct lcdsim_frame - an entry of the file "history"
 * @at: when the glass came to look so
 * @glass: what it showed
 */
struct lcdsim_frame {
	uint64_t at;
	struct sim_glass glass;
};

#endif
