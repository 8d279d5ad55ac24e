/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_DIMMER_H
#define TEXTLCD_DIMMER_H

#include <linux/types.h>

enum { TEXTLCD_RED, TEXTLCD_GREEN, TEXTLCD_BLUE, TEXTLCD_COLOURS };

/**
 * struct textlcd_dimmer - what sets a light's levels, or the contrast
 * @set: apply @levels. With @restore, the hardware may also have lost its
 *	set-up. It may sleep, and returns 0 or a negative errno.
 * @suspend: optional; stop until the next @set, as the system goes to sleep
 * @name: for the log
 * @error: what the last @set returned
 * @levels: one for each colour
 * @colours: 1, or %TEXTLCD_COLOURS
 * @max: the highest level
 * @started: @set has been called
 * @reported: @error has been handed out for the log
 *
 * The core never calls a dimmer and its display's bus at the same time.
 */
struct textlcd_dimmer {
	int (*set)(struct textlcd_dimmer *dimmer, bool restore);
	void (*suspend)(struct textlcd_dimmer *dimmer);
	const char *name;
	int error;
	u8 levels[TEXTLCD_COLOURS];
	u8 colours;
	u8 max;
	bool started;
	bool reported;
};

void textlcd_dimmer_set(struct textlcd_dimmer *dimmer, const u8 *levels);
int textlcd_dimmer_check(struct textlcd_dimmer *dimmer, bool restore);
void textlcd_dimmer_suspend(struct textlcd_dimmer *dimmer);

#endif
