/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Sharing out the glyph slots. needs.c counts the pictures that the text needs,
 * capitals.c lowers that count if it is too high, and slots.c assigns the slots.
 */
#ifndef TEXTLCD_SLOTS_H
#define TEXTLCD_SLOTS_H

#include "../text/screen.h"
#include "frame.h"

/* More than the letters of an alphabet, and more than there are segments. */
#define TEXTLCD_MAX_NEEDS	40

/**
 * struct textlcd_need - a picture of the font that the text needs
 * @ch: the first character that has it
 * @picture: its number in the font
 * @cells: how many cells have it
 * @weight: its priority for a slot; set only when there are too few
 */
struct textlcd_need {
	u32 ch;
	s16 picture;
	u16 cells;
	u32 weight;
};

/**
 * struct textlcd_needs - all the pictures that the text needs
 * @screen: the screen that has the text
 * @capitals: the scripts whose letters are counted as capitals
 * @count: entries in @list
 * @list: each picture once
 */
struct textlcd_needs {
	const struct textlcd_screen *screen;
	unsigned int capitals;
	unsigned int count;
	struct textlcd_need list[TEXTLCD_MAX_NEEDS];
};

static inline u32 textlcd_glass_token(const struct textlcd_screen *s,
				      unsigned int x, unsigned int y)
{
	return s->cells[textlcd_screen_visible(s, x, y)].token;
}

/* needs.c */
int textlcd_token_picture(const struct textlcd_screen *s, u32 token);
struct textlcd_need *textlcd_needs_find(struct textlcd_needs *needs, int picture);
void textlcd_needs_change(struct textlcd_needs *needs, u32 token, int cells);
void textlcd_needs_count(struct textlcd_needs *needs,
			 const struct textlcd_screen *s, unsigned int capitals);

/* capitals.c */
void textlcd_capitals_choose(const struct textlcd_screen *s,
			     struct textlcd_capitals *c, unsigned int room);

/* slots.c */
void textlcd_slots_free(struct textlcd_frame *frame, unsigned int slots);
void textlcd_slots_share(const struct textlcd_screen *s,
			 struct textlcd_frame *frame, unsigned int taken);
u8 textlcd_slots_code(const struct textlcd_screen *s,
		      const struct textlcd_frame *frame, u32 *ch);

#endif
