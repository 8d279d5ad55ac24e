/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <linux/bitmap.h>
#include <linux/ktime.h>
#include <linux/types.h>

#include "../textlcd.h"
#include "dimmer.h"

/* A word is a byte for the panel, and these flags. */
#define TEXTLCD_RS	BIT(8)	/* data, not an instruction */
#define TEXTLCD_HALF	BIT(9)	/* one pulse of E, even on a 4-bit bus */

/* Select, right, down, up and left, from bit 0. */
#define TEXTLCD_KEYS	5

/* Visit each controller in @mask. */
#define for_each_controller(i, mask) \
	for_each_set_bit(i, &(mask), TEXTLCD_MAX_CONTROLLERS)

struct textlcd_bus;

/**
 * struct textlcd_bus_ops - transfers with legal pin timing
 * @reset: make E, RS and R/W low, whatever their state, and set the backlight
 * @intact: optional; whether the panel has kept its power since the last flush
 * @backlight: optional; switch the backlight
 * @write: wait until the controllers in @mask are ready, send them
 *	@word, and note that they are then busy for @busy_ns
 * @flush: send whatever the bus has queued, and report any error since @reset
 * @read: optional; wait until @when, return a byte of data (@rs) or the status,
 *	and note that the controller is busy for @busy_ns after its first pulse
 * @keys: optional; return the keys that are down; nothing may be queued
 * @release: optional; the last call, to leave the board fit for other software
 *
 * All may sleep, and return a negative errno if the panel cannot be reached.
 * The next call after an error is @reset. The core makes one call at a time.
 */
struct textlcd_bus_ops {
	int (*reset)(struct textlcd_bus *bus, bool backlight);
	bool (*intact)(struct textlcd_bus *bus);
	int (*backlight)(struct textlcd_bus *bus, bool on);
	int (*write)(struct textlcd_bus *bus, unsigned long mask,
		     unsigned int word, u32 busy_ns);
	int (*flush)(struct textlcd_bus *bus);
	int (*read)(struct textlcd_bus *bus, unsigned int nr, bool rs,
		    ktime_t when, u32 busy_ns);
	int (*keys)(struct textlcd_bus *bus);
	void (*release)(struct textlcd_bus *bus);
};

/**
 * struct textlcd_bus - the wires to a panel
 * @ops: its transfers
 * @ready: when each controller can take its next byte
 * @advice: what the log should suggest when the panel cannot be reached
 * @dimmer: the board's own way to dim or colour its light, or NULL
 * @has_backlight: a line or a bit switches the light
 * @readable: the read operation works, and cannot harm the computer
 * @whole_bytes: the controller has an interface of its own, with no data lines
 *	that could fall out of step
 * @wide: there are eight data lines, not four
 * @slow: a transfer sleeps and outlasts an instruction; polling gains nothing
 */
struct textlcd_bus {
	const struct textlcd_bus_ops *ops;
	ktime_t ready[TEXTLCD_MAX_CONTROLLERS];
	const char *advice;
	struct textlcd_dimmer *dimmer;
	bool has_backlight;
	bool readable;
	bool whole_bytes;
	bool wide;
	bool slow;
};

void textlcd_spin(unsigned int ns);
void textlcd_spin_until(ktime_t deadline);
void textlcd_wait_until(ktime_t deadline);
ktime_t textlcd_bus_ready(const struct textlcd_bus *bus, unsigned long mask);
void textlcd_bus_wait(const struct textlcd_bus *bus, unsigned long mask);
void textlcd_bus_busy(struct textlcd_bus *bus, unsigned long mask, u32 ns);

#endif
