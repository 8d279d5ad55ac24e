// SPDX-License-Identifier: GPL-2.0
/*
 * Counting the pictures of the font that the text on the glass needs.
 */
#include <linux/errno.h>
#include <linux/kernel.h>

#include "slots.h"

/* The picture to load for @token, or -ENOENT if it needs none or has none. */
int textlcd_token_picture(const struct textlcd_screen *s, u32 token)
{
	if (textlcd_in_every_rom(token) || token & TEXTLCD_BYTE)
		return -ENOENT;

	return textlcd_picture(s->rom, textlcd_screen_tall(s), token);
}

struct textlcd_need *textlcd_needs_find(struct textlcd_needs *needs, int picture)
{
	unsigned int i;

	for (i = 0; i < needs->count; i++)
		if (needs->list[i].picture == picture)
			return &needs->list[i];

	return NULL;
}

/*
 * When the list is full, a bar or digit segment evicts the last ordinary
 * character, and any other character is left out.
 */
static void needs_append(struct textlcd_needs *needs, u32 ch, int picture)
{
	struct textlcd_need *need = &needs->list[needs->count];

	if (needs->count < TEXTLCD_MAX_NEEDS) {
		needs->count++;
	} else if (textlcd_is_segment(ch)) {
		do
			need--;
		while (textlcd_is_segment(need->ch));
	} else {
		return;
	}

	*need = (struct textlcd_need){ .ch = ch, .picture = picture, .cells = 1 };
}

/* Add a cell with @token if @cells is 1, or remove a counted one if it is -1. */
void textlcd_needs_change(struct textlcd_needs *needs, u32 token, int cells)
{
	u32 ch = textlcd_capital(token, needs->capitals);
	int picture = textlcd_token_picture(needs->screen, ch);
	struct textlcd_need *need;

	if (picture < 0)
		return;

	need = textlcd_needs_find(needs, picture);
	if (!need) {
		needs_append(needs, ch, picture);
		return;
	}

	need->cells += cells;
	if (!need->cells)
		*need = needs->list[--needs->count];
}

/* List the pictures on the glass in reading order, with @capitals applied. */
void textlcd_needs_count(struct textlcd_needs *needs,
			 const struct textlcd_screen *s, unsigned int capitals)
{
	unsigned int x, y;

	needs->screen = s;
	needs->capitals = capitals;
	needs->count = 0;
	for (y = 0; y < s->config->height; y++)
		for (x = 0; x < s->config->width; x++)
			textlcd_needs_change(needs, textlcd_glass_token(s, x, y), 1);
}
