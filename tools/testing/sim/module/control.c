// SPDX-License-Identifier: GPL-2.0
/*
 * A panel's "control" file: one command for each write. Missing numbers are 0.
 *
 *   clear                     zero the counters and breaches
 *   record 0|1                stop the history, or start it afresh
 *   oscillator HZ             set the controller's clock
 *   posted NS                 hold pin writes back, as a Pi 5 does
 *   stuck-busy 0|1            make the busy flag always read high
 *   pair-reading 0|1|2        see enum sim_pair_reading
 *   power 0|1                 cut the supply, or unplug the board
 *   cut-in-suspend 0|1        the same, while the system sleeps
 *   panel-power 0|1           cut the panel's supply, but not its board's
 *   open PINS                 break these wires, and mend the others
 *   short PINS                join these wires to each other, and no others
 *   ground PINS               tie these wires to ground, and no others
 *   refuse N                  the board refuses its Nth coming byte
 *   light-refuse N            its light chip does
 *   resend N                  cut a message off after N bytes, and resend it
 *   stuck MS                  every message times out after so long, as does
 *                             every write to a GPIO chip that sleeps
 *   light-missing 0|1         the light chip ignores its address
 *   light-failing 0|1         it refuses every first byte
 *   pwm-failing 0|1           the PWM chip refuses every setting
 *   keys MASK                 hold select (1), right, down, up or left (16)
 *   fail-request N ERRNO      the Nth coming line request fails (EIO)
 *   FAULT VALUE PULSE CTL     stray-pulse, lost-pulse, flipped-bit, instruction,
 *                             glyph-ram, power-cut, half-byte or table: see
 *                             struct sim_fault
 *   random-fault SEED PULSES  any of those, within so many pulses
 *   disarm                    forget a fault that has not struck yet
 */
#include <linux/err.h>
#include <linux/fs.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/uaccess.h>
#include <linux/vmalloc.h>

#include "device.h"

#define MAX_NUMBERS	3

static bool clear(struct lcdsim *sim, u64 now, const u32 *arg)
{
	sim_clear_stats(&sim->panel);
	memset(&sim->board.stats, 0, sizeof(sim->board.stats));
	for (int i = 0; i < LCDSIM_PWMS; i++) {
		sim->pwm[i].applies = 0;
		sim->pwm[i].changes = 0;
	}
	sim->recorded_changes = 0;
	return true;
}

static bool record(struct lcdsim *sim, u64 now, const u32 *arg)
{
	sim->recording = arg[0];
	if (sim->recording) {
		sim->n_frames = 0;
		lcdsim_record(sim);
	}
	return true;
}

static bool oscillator(struct lcdsim *sim, u64 now, const u32 *arg)
{
	sim_set_oscillator(&sim->panel, arg[0]);
	return true;
}

static bool posted(struct lcdsim *sim, u64 now, const u32 *arg)
{
	sim->panel.config.posted_ns = arg[0];
	return true;
}

static bool stuck_busy(struct lcdsim *sim, u64 now, const u32 *arg)
{
	sim->panel.config.stuck_busy = arg[0];
	return true;
}

static bool pair_reading(struct lcdsim *sim, u64 now, const u32 *arg)
{
	if (arg[0] >= SIM_PAIR_READINGS)
		return false;

	sim->panel.config.pair_reading = arg[0];
	return true;
}

static bool power(struct lcdsim *sim, u64 now, const u32 *arg)
{
	lcdsim_set_power(sim, now, arg[0]);
	return true;
}

static bool cut_in_suspend(struct lcdsim *sim, u64 now, const u32 *arg)
{
	sim->cut_in_suspend = arg[0];
	return true;
}

static bool panel_power(struct lcdsim *sim, u64 now, const u32 *arg)
{
	sim_power(&sim->panel, now, arg[0]);
	return true;
}

static bool open_wires(struct lcdsim *sim, u64 now, const u32 *arg)
{
	struct sim_wiring wiring = sim->panel.config.wiring;

	wiring.open = arg[0];
	return sim_rewire(&sim->panel, now, &wiring);
}

static bool short_wires(struct lcdsim *sim, u64 now, const u32 *arg)
{
	struct sim_wiring wiring = sim->panel.config.wiring;

	wiring.shorted = arg[0];
	return sim_rewire(&sim->panel, now, &wiring);
}

static bool ground_wires(struct lcdsim *sim, u64 now, const u32 *arg)
{
	struct sim_wiring wiring = sim->panel.config.wiring;

	wiring.grounded = arg[0];
	return sim_rewire(&sim->panel, now, &wiring);
}

static bool refuse(struct lcdsim *sim, u64 now, const u32 *arg)
{
	sim->board.refuse = arg[0];
	return sim->board.panel;
}

static bool light_refuse(struct lcdsim *sim, u64 now, const u32 *arg)
{
	sim->board.light_refuse = arg[0];
	return sim->board.config.light;
}

static bool resend(struct lcdsim *sim, u64 now, const u32 *arg)
{
	sim->board.resend_after = arg[0];
	return sim->board.panel;
}

static bool stuck(struct lcdsim *sim, u64 now, const u32 *arg)
{
	sim->board.stuck_ms = arg[0];
	return true;
}

static bool light_missing(struct lcdsim *sim, u64 now, const u32 *arg)
{
	sim->board.light_missing = arg[0];
	return sim->board.config.light;
}

static bool light_failing(struct lcdsim *sim, u64 now, const u32 *arg)
{
	sim->board.light_failing = arg[0];
	return sim->board.config.light;
}

static bool keys(struct lcdsim *sim, u64 now, const u32 *arg)
{
	if (sim->board.config.kind != SIM_BOARD_PLATE || arg[0] > SIM_KEYS)
		return false;

	sim->board.keys = arg[0];
	return true;
}

static bool pwm_failing(struct lcdsim *sim, u64 now, const u32 *arg)
{
	sim->pwm_fails = arg[0];
	return true;
}

static bool fail_request(struct lcdsim *sim, u64 now, const u32 *arg)
{
	if (sim->board.panel || arg[1] > MAX_ERRNO)
		return false;

	sim->failing_request = arg[0];
	sim->request_errno = arg[1] ? arg[1] : EIO;
	return true;
}

static bool inject(struct lcdsim *sim, u64 now, const struct sim_fault *fault)
{
	if (sim->board.panel)
		return sim_board_inject(&sim->board, now, fault);
	return sim_inject(&sim->panel, now, fault);
}

static bool random_fault(struct lcdsim *sim, u64 now, const u32 *arg)
{
	struct sim_fault fault;
	u32 seed = arg[0];

	fault = sim_random_fault(&sim->panel.config, &seed, arg[1]);
	return inject(sim, now, &fault);
}

static bool disarm(struct lcdsim *sim, u64 now, const u32 *arg)
{
	sim->panel.armed.pulse = 0;
	return true;
}

static const struct {
	const char *name;
	bool (*run)(struct lcdsim *sim, u64 now, const u32 *arg);
} commands[] = {
	{ "clear", clear },
	{ "record", record },
	{ "oscillator", oscillator },
	{ "posted", posted },
	{ "stuck-busy", stuck_busy },
	{ "pair-reading", pair_reading },
	{ "power", power },
	{ "cut-in-suspend", cut_in_suspend },
	{ "panel-power", panel_power },
	{ "open", open_wires },
	{ "short", short_wires },
	{ "ground", ground_wires },
	{ "refuse", refuse },
	{ "light-refuse", light_refuse },
	{ "resend", resend },
	{ "stuck", stuck },
	{ "light-missing", light_missing },
	{ "light-failing", light_failing },
	{ "keys", keys },
	{ "pwm-failing", pwm_failing },
	{ "fail-request", fail_request },
	{ "random-fault", random_fault },
	{ "disarm", disarm },
};

static bool run(struct lcdsim *sim, u64 now, const char *name, const u32 *arg)
{
	struct sim_fault fault = {
		.value = arg[0], .pulse = arg[1], .controller = arg[2]
	};

	for (int i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return commands[i].run(sim, now, arg);

	for (; fault.kind < SIM_FAULT_KINDS; fault.kind++)
		if (!strcmp(name, sim_fault_name(fault.kind)))
			return inject(sim, now, &fault);
	return false;
}

int lcdsim_get_line(char *line, const char __user *buf, size_t count)
{
	if (count >= LCDSIM_LINE_MAX)
		return -EINVAL;
	if (copy_from_user(line, buf, count))
		return -EFAULT;

	line[count] = '\0';
	strim(line);
	return 0;
}

/* The history is big, so only a panel that records has one. */
static int need_frames(struct lcdsim *sim)
{
	struct lcdsim_frame *frames;

	if (READ_ONCE(sim->frames))
		return 0;

	frames = vmalloc(array_size(LCDSIM_FRAMES, sizeof(*frames)));
	if (!frames)
		return -ENOMEM;
	if (cmpxchg(&sim->frames, NULL, frames))
		vfree(frames);
	return 0;
}

static ssize_t control_write(struct file *file, const char __user *buf,
			     size_t count, loff_t *pos)
{
	struct lcdsim *sim = file->private_data;
	char line[LCDSIM_LINE_MAX], *rest = line;
	u32 arg[MAX_NUMBERS] = { };
	const char *name;
	u64 now;
	int ret;

	ret = lcdsim_get_line(line, buf, count);
	if (ret)
		return ret;

	name = strsep(&rest, " ");
	for (int i = 0; rest; i++)
		if (i == MAX_NUMBERS ||
		    kstrtou32(strsep(&rest, " "), 0, &arg[i]))
			return -EINVAL;

	if (!strcmp(name, "record") && need_frames(sim))
		return -ENOMEM;

	now = lcdsim_enter(sim);
	sim_advance(&sim->panel, now);
	ret = run(sim, now, name, arg) ? count : -EINVAL;
	lcdsim_leave(sim);
	return ret;
}

const struct file_operations lcdsim_control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};
