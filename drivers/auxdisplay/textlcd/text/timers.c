// SPDX-License-Identifier: GPL-2.0
/*
 * What changes on the screen by itself: marquees move, and the light goes off.
 */
#include <linux/kernel.h>

#include "screen.h"

/* A marquee rests at its start, but never for less than a step. */
static ktime_t marquee_due(const struct textlcd_screen *s, unsigned int y)
{
	const struct textlcd_marquee *m = &s->marquees[y];

	if (!m->running || !s->step_ms)
		return TEXTLCD_NEVER;

	return ktime_add_ms(m->moved_at,
			    m->offset ? s->step_ms : max(s->step_ms, s->pause_ms));
}

/* When the screen next changes by itself, or %TEXTLCD_NEVER. */
ktime_t textlcd_timers_due(const struct textlcd_screen *s)
{
	ktime_t due = min(s->flash_end, s->light_end);
	unsigned int y;

	for (y = 0; y < s->config->height; y++)
		due = min(due, marquee_due(s, y));

	return due;
}

/* Make the changes that are due. Returns whether there were any. */
bool textlcd_timers_run(struct textlcd_screen *s)
{
	ktime_t now = ktime_get();
	unsigned int y;

	if (textlcd_timers_due(s) > now)
		return false;

	if (s->flash_end <= now)
		s->flash_end = TEXTLCD_NEVER;
	if (s->light_end <= now) {
		s->light_end = TEXTLCD_NEVER;
		s->backlight = false;
	}
	for (y = 0; y < s->config->height; y++) {
		if (marquee_due(s, y) <= now) {
			s->marquees[y].moved_at = now;
			textlcd_marquee_move(s, y, 1);
		}
	}

	return true;
}
