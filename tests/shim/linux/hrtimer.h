/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SHIM_HRTIMER_H
#define SHIM_HRTIMER_H

#include <linux/ktime.h>

enum hrtimer_mode { HRTIMER_MODE_ABS };

int schedule_hrtimeout(const ktime_t *expires, enum hrtimer_mode mode);

#endif
