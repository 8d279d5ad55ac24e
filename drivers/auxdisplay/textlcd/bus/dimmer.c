// SPDX-License-Identifier: GPL-2.0
/*
 * When a dimmer is set. Each function takes NULL for a dimmer that the display
 * does not have. A dimmer that fails never holds up the text.
 */
#include <linux/string.h>

#include "dimmer.h"

/* Send @levels, one for each colour, unless they are the last ones sent. */
void textlcd_dimmer_set(struct textlcd_dimmer *dimmer, const u8 *levels)
{
	if (!dimmer ||
	    (dimmer->started && !memcmp(dimmer->levels, levels, dimmer->colours)))
		return;

	memcpy(dimmer->levels, levels, dimmer->colours);
	dimmer->error = dimmer->set(dimmer, !dimmer->started || dimmer->error);
	dimmer->started = true;
}

/**
 * textlcd_dimmer_check - give a dimmer that has just failed a second try
 * @dimmer: the dimmer
 * @restore: it may have lost its power, so set it up again in any case
 *
 * Call this once the panel has answered. Until then, a failure is most likely
 * that of the whole board.
 *
 * Return: a negative errno for the log if the dimmer has begun to fail, else 0.
 */
int textlcd_dimmer_check(struct textlcd_dimmer *dimmer, bool restore)
{
	bool reported;

	if (!dimmer)
		return 0;

	reported = dimmer->reported;
	if (restore || (dimmer->error && !reported))
		dimmer->error = dimmer->set(dimmer, true);
	dimmer->reported = dimmer->error;

	return reported ? 0 : dimmer->error;
}

void textlcd_dimmer_suspend(struct textlcd_dimmer *dimmer)
{
	if (!dimmer || !dimmer->suspend)
		return;

	dimmer->suspend(dimmer);
	dimmer->started = false;
}
