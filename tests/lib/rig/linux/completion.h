/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RIG_LINUX_COMPLETION_H
#define RIG_LINUX_COMPLETION_H

#include <assert.h>

struct completion {
	unsigned int done;
};

/* Nothing runs beside the caller, so it must have happened already. */
static inline void wait_for_completion(struct completion *c)
{
	assert(c->done);
	c->done--;
}

#define wait_for_completion_state(c, state)	wait_for_completion(c)
#define init_completion(c)			((c)->done = 0)
#define complete(c)				((c)->done++)

#endif
