// SPDX-License-Identifier: GPL-2.0
/*
 * Waiting for a panel.
 */
#include <linux/delay.h>
#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/kernel.h>
#include <linux/sched.h>

#include "bus.h"

/*
 * ndelay() rounds down to ticks of a counter, and starts within a tick. Two
 * ticks of a Raspberry Pi 3's 19.2 MHz are as long as a whole setup time.
 */
#define NDELAY_SHORTFALL_NS	105

/* Going to sleep and waking up again takes longer than this. */
#define SHORTEST_SLEEP_NS	5000

/* The timer is set this much early, since no task runs the moment it fires. */
#define WAKE_UP_NS		4000

void textlcd_spin(unsigned int ns)
{
	ndelay(ns + NDELAY_SHORTFALL_NS);
}

void textlcd_spin_until(ktime_t deadline)
{
	s64 left = ktime_to_ns(ktime_sub(deadline, ktime_get()));

	if (left > 0)
		textlcd_spin(left);
}

void textlcd_wait_until(ktime_t deadline)
{
	ktime_t alarm = ktime_sub_ns(deadline, WAKE_UP_NS);

	while (ktime_after(deadline, ktime_add_ns(ktime_get(), SHORTEST_SLEEP_NS))) {
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS);
	}

	textlcd_spin_until(deadline);
}
EXPORT_SYMBOL_GPL(textlcd_wait_until);

/* When all the controllers in @mask are ready. */
ktime_t textlcd_bus_ready(const struct textlcd_bus *bus, unsigned long mask)
{
	ktime_t ready = 0;
	unsigned int i;

	for_each_controller(i, mask)
		ready = max(ready, bus->ready[i]);

	return ready;
}

void textlcd_bus_wait(const struct textlcd_bus *bus, unsigned long mask)
{
	textlcd_wait_until(textlcd_bus_ready(bus, mask));
}
EXPORT_SYMBOL_GPL(textlcd_bus_wait);

/* Note that the controllers in @mask are busy for @ns from now. */
void textlcd_bus_busy(struct textlcd_bus *bus, unsigned long mask, u32 ns)
{
	ktime_t ready = ktime_add_ns(ktime_get(), ns);
	unsigned int i;

	for_each_controller(i, mask)
		bus->ready[i] = ready;
}
EXPORT_SYMBOL_GPL(textlcd_bus_busy);
