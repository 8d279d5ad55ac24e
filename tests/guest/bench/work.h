/* SPDX-License-Identifier: GPL-2.0 */
/* The work that is measured. Times are in nanoseconds. */
#ifndef WORK_H
#define WORK_H

#include "duel.h"
#include "meter.h"

enum alphabet { ASCII, IN_ROM, DRAWN };
enum change { ALL_CELLS, LAST_TWO, MIDDLE_TWO };

/**
 * struct work - a series of frames, each a write of the whole screen
 * @panel: the panel's path in the device tree
 * @node: the display's
 * @alphabet: what the text is made of
 * @change: the cells in which a frame differs from the one before
 * @form_feed: a frame starts with \f, not ESC[H
 * @rivals: busy processes beside it
 */
struct work {
	const char *panel;
	const char *node;
	enum alphabet alphabet;
	enum change change;
	bool form_feed;
	unsigned int rivals;
};

/* @blanked counts the cells that went blank on the way to a frame. */
struct frame_cost {
	double shown;
	double cpu;
	double in_write;
	double blanked;
};

struct notice_cost {
	double in_front;
	double back;
};

struct flood_cost {
	double shown;
	double heap;
};

struct repair_cost {
	double cpu;
	double bytes;
};

struct idle_cost {
	double interrupts;
	double bytes;
};

struct frame_cost measure_frames(enum contender driver, const struct work *work);
/* The same frames, each on a private screen that ends once it is shown. */
struct notice_cost measure_notices(const struct work *work);
/* The same frames from user space, with one message to 0x3e for each byte. */
double measure_bytewise(const struct work *work);
/* The longest until one cell is shown, with a pause of at least @pause_us. */
double measure_beside_repairs(const struct work *work, unsigned int pause_us);
struct flood_cost measure_flood(const struct work *work, size_t size);
struct repair_cost measure_repair(const struct work *work);
/* For each minute. @refresh_ms may be NULL, for the default. */
struct idle_cost measure_idle(enum contender driver, const struct work *work,
			      const char *refresh_ms);
struct heap measure_memory(enum contender driver, const struct work *work);

#endif
