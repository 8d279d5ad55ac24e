// SPDX-License-Identifier: GPL-2.0
/*
 * Private screens. Each open file has one, which stands in front of the shared
 * screen while it is in use. The screens behind it go on taking changes, so no
 * text has to be saved or restored.
 */
#include <linux/string.h>

#include "screen.h"

/* Make @own a blank screen in front of all others, even if it is in use. */
void textlcd_private_begin(struct textlcd_screen *own,
			   struct textlcd_screen *shared)
{
	textlcd_screen_reset(own);
	memset(own->glyphs, 0, sizeof(own->glyphs));
	own->defined = 0;
	own->is_private = true;

	textlcd_screen_set_light(own, textlcd_screen_lit(shared));
	own->rom = shared->rom;
	own->utf8 = shared->utf8;
	own->overflow = shared->overflow;

	list_move_tail(&own->stack, &shared->stack);
}

/* This does nothing if @own is not in use. */
void textlcd_private_end(struct textlcd_screen *own)
{
	list_del_init(&own->stack);
}

void textlcd_private_end_all(struct textlcd_screen *shared)
{
	while (!list_empty(&shared->stack))
		textlcd_private_end(textlcd_screen_in_front(shared));
}
