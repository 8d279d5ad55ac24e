// SPDX-License-Identifier: GPL-2.0
/*
 * Sending from an hrtimer.
 *
 * Waking a task for every byte costs more than sending the byte does. On lines
 * that can be set without sleeping, the worker therefore hands a batch to a
 * timer and sleeps until all of it is sent. They never run together, so the
 * queue needs no lock.
 */
#include <linux/kernel.h>
#include <linux/sched.h>

#include "../compat.h"
#include "pacer.h"

/* The timer is set this much early: time to get in and set the data lines. */
#define LEAD_NS		1500

/* The least time between transfers, so that a slow CPU leaves the interrupt. */
#define BREATHER_NS	5000

static ktime_t pacer_due(const struct textlcd_pacer *p)
{
	return textlcd_bus_ready(p->bus, p->queue[p->next].mask);
}

static enum hrtimer_restart pacer_tick(struct hrtimer *timer)
{
	struct textlcd_pacer *p = container_of(timer, struct textlcd_pacer, timer);
	const struct textlcd_transfer *t = &p->queue[p->next];

	p->error = p->send(p->bus, t->mask, t->word, t->busy_ns);
	if (p->error || ++p->next == p->count) {
		complete(&p->drained);
		return HRTIMER_NORESTART;
	}

	hrtimer_set_expires(timer, max(ktime_sub_ns(pacer_due(p), LEAD_NS),
				       ktime_add_ns(ktime_get(), BREATHER_NS)));
	return HRTIMER_RESTART;
}

void textlcd_pacer_init(struct textlcd_pacer *p)
{
	init_completion(&p->drained);
	textlcd_hrtimer_setup(&p->timer, pacer_tick, CLOCK_MONOTONIC,
			      HRTIMER_MODE_ABS);
}

/* The timer is idle when this returns, so there is never one to tear down. */
int textlcd_pacer_flush(struct textlcd_pacer *p)
{
	if (!p->count)
		return 0;

	p->next = 0;
	hrtimer_start(&p->timer, ktime_sub_ns(pacer_due(p), LEAD_NS),
		      HRTIMER_MODE_ABS);
	wait_for_completion_state(&p->drained, TASK_IDLE);
	hrtimer_cancel(&p->timer);
	p->count = 0;

	return p->error;
}

int textlcd_pacer_write(struct textlcd_pacer *p, unsigned long mask,
			unsigned int word, u32 busy_ns)
{
	p->queue[p->count++] = (struct textlcd_transfer){
		.busy_ns = busy_ns,
		.word = word,
		.mask = mask,
	};

	return p->count == TEXTLCD_PACER_WORDS ? textlcd_pacer_flush(p) : 0;
}
