/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RIG_LINUX_SCHED_H
#define RIG_LINUX_SCHED_H

#define set_current_state(state)	((void)0)

#endif
