/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TOOLS_LINUX_KTIME_H
#define TOOLS_LINUX_KTIME_H

#include <linux/types.h>

#define KTIME_MAX		INT64_MAX
#define MSEC_PER_SEC		1000L
#define NSEC_PER_SEC		1000000000L

#define ktime_t			s64
#define ktime_to_ns(t)		(t)
#define ktime_add_ns(t, ns)	((t) + (ns))
#define ktime_add_ms(t, ms)	((t) + (s64)(ms) * 1000000)
#define ktime_sub_ns(t, ns)	((t) - (ns))
#define ktime_sub(a, b)		((a) - (b))
#define ktime_after(a, b)	((a) > (b))

ktime_t ktime_get(void);

#endif
