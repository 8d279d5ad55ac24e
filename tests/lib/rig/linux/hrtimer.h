/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RIG_LINUX_HRTIMER_H
#define RIG_LINUX_HRTIMER_H

#include <linux/ktime.h>
#include <time.h>

enum hrtimer_mode { HRTIMER_MODE_ABS };
enum hrtimer_restart { HRTIMER_NORESTART, HRTIMER_RESTART };

struct hrtimer {
	enum hrtimer_restart (*function)(struct hrtimer *timer);
	ktime_t expires;
};

#define hrtimer_init(timer, clock, mode)	((timer)->expires = 0)
#define hrtimer_set_expires(timer, when)	((timer)->expires = (when))
#define hrtimer_cancel(timer)			((void)0)

void hrtimer_start(struct hrtimer *timer, ktime_t when, enum hrtimer_mode mode);
int schedule_hrtimeout(const ktime_t *expires, enum hrtimer_mode mode);

#endif
