/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PACER_H
#define TEXTLCD_PACER_H

#include <linux/completion.h>
#include <linux/hrtimer.h>

#include "bus.h"

#define TEXTLCD_PACER_WORDS	32

/**
 * struct textlcd_transfer - the arguments of a bus's write
 * @busy_ns: how long the controllers are busy afterwards
 * @word: what they get
 * @mask: the controllers that get it
 */
struct textlcd_transfer {
	u32 busy_ns;
	u16 word;
	u8 mask;
};

/**
 * struct textlcd_pacer - makes a bus's transfers from a timer
 * @bus: the bus
 * @send: makes a transfer that is about to be due, and must not sleep
 * @timer: fires just before the next one is due
 * @drained: completed by @timer when it has no more to do
 * @error: why a transfer failed
 * @next: the index in @queue of the next transfer
 * @count: transfers in @queue
 * @queue: belongs to @timer during a flush, and otherwise to the bus's caller
 */
struct textlcd_pacer {
	struct textlcd_bus *bus;
	int (*send)(struct textlcd_bus *bus, unsigned long mask,
		    unsigned int word, u32 busy_ns);
	struct hrtimer timer;
	struct completion drained;
	int error;
	unsigned int next;
	unsigned int count;
	struct textlcd_transfer queue[TEXTLCD_PACER_WORDS];
};

/* Set up the rest of @p, given its bus and its way to send. */
void textlcd_pacer_init(struct textlcd_pacer *p);

/* These are the write and flush of &struct textlcd_bus_ops, and may sleep. */
int textlcd_pacer_write(struct textlcd_pacer *p, unsigned long mask,
			unsigned int word, u32 busy_ns);
int textlcd_pacer_flush(struct textlcd_pacer *p);

#endif
