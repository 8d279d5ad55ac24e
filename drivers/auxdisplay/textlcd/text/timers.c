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

static ktime_t screen_due(const struct textlcd_screen *s)
{
	ktime_t due = min(s->flash_end, s->light_end);
	unsigned int y;

	for (y = 0; y < s->config->height; y++)
		due = min(due, marquee_due(s, y));

	return due;
}

/* When any of the screens next changes by itself, or %TEXTLCD_NEVER. */
ktime_t textlcd_timers_due(const struct textlcd_screen *shared)
{
	ktime_t due = screen_due(shared);
	const struct textlcd_screen *s;

	list_for_each_entry(s, &shared->stack, stack)
		due = min(due, screen_due(s));

	return due;
}

static void screen_run(struct textlcd_screen *s, ktime_t now)
{
	unsigned int y;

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
}

/* Make the changes that are due. Returns whether there were any. */
bool textlcd_timers_run(struct textlcd_screen *shared)
{
	ktime_t now = ktime_get();
	struct textlcd_screen *s;

	if (textlcd_timers_due(shared) > now)
		return false;

	screen_run(shared, now);
	list_for_each_entry(s, &shared->stack, stack)
		screen_run(s, now);

	return true;
}
