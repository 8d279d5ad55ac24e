// SPDX-License-Identifier: GPL-2.0
/*
 * Which characters get the glyph slots, and what the others show instead.
 */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "slots.h"

/* More than an alphabet, and than there are segments. Later letters lose out. */
#define MAX_NEEDS	40

/* What it costs the reader if a character gets no slot, cheapest first. */
enum loss {
	LOSS_DETAIL,	/* ł as l, « as < */
	LOSS_CLOSE,	/* З as 3 */
	LOSS_ROUGH,	/* Ж as a star */
	LOSS_ALL,	/* Я by its sound, ☂ as ? */
	LOSS_SEGMENT,	/* a hole in a drawing */
};

/**
 * struct need - a picture that the glass would like to show
 * @ch: the first character that has it
 * @picture: its number in the font
 * @cells: how many cells have it
 * @weight: the greatest get the slots, and of equals the first
 */
struct need {
	u32 ch;
	s16 picture;
	u16 cells;
	u32 weight;
};

/**
 * struct needs - all that the glass would like to show
 * @list: each picture once
 * @count: how many
 */
struct needs {
	struct need list[MAX_NEEDS];
	unsigned int count;
};

void textlcd_slots_free(struct textlcd_frame *frame, unsigned int slots)
{
	unsigned int slot;

	for (slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		if (slots & BIT(slot))
			frame->pictures[slot] = TEXTLCD_NO_PICTURE;
}

static int slots_find(const struct textlcd_frame *frame, int picture)
{
	unsigned int slot;

	for (slot = 0; picture >= 0 && slot < TEXTLCD_GLYPHS; slot++)
		if (frame->pictures[slot] == picture)
			return slot;

	return -ENOENT;
}

/* A slot that was never used goes before one whose picture may come back. */
static unsigned int slots_spare(const struct textlcd_frame *frame,
				unsigned int taken)
{
	unsigned int slot, spare = 0, span = textlcd_slot_span(frame->tall);

	for (slot = 0; slot < TEXTLCD_GLYPHS; slot += span) {
		if (taken & BIT(slot))
			continue;
		if (frame->pictures[slot] == TEXTLCD_NO_PICTURE)
			return slot;
		spare = slot;
	}

	return spare;
}

static unsigned int slots_left(const struct textlcd_frame *frame,
			       unsigned int taken)
{
	unsigned int slot, left = 0, span = textlcd_slot_span(frame->tall);

	for (slot = 0; slot < TEXTLCD_GLYPHS; slot += span)
		left += !(taken & BIT(slot));

	return left;
}

static struct need *needs_find(struct needs *needs, int picture)
{
	unsigned int i;

	for (i = 0; i < needs->count; i++)
		if (needs->list[i].picture == picture)
			return &needs->list[i];

	return NULL;
}

/* If the list is full, a segment takes the place of the last that is none. */
static void needs_add(struct needs *needs, u32 ch, int picture)
{
	struct need *need = &needs->list[needs->count];

	if (needs->count < MAX_NEEDS) {
		needs->count++;
	} else if (textlcd_is_segment(ch)) {
		do
			need--;
		while (textlcd_is_segment(need->ch));
	} else {
		return;
	}

	*need = (struct need){ .ch = ch, .picture = picture, .cells = 1 };
}

/* List what the glass needs, in reading order. */
static void needs_gather(struct needs *needs, const struct textlcd_screen *s,
			 const struct textlcd_frame *frame)
{
	unsigned int i;

	needs->count = 0;
	for (i = 0; i < s->config->width * s->config->height; i++) {
		u32 ch = textlcd_glass_token(s, i);
		struct need *need;
		int picture;

		if (textlcd_in_every_rom(ch) || ch & TEXTLCD_BYTE)
			continue;

		ch = textlcd_capital(ch, frame->letters.capitals);
		picture = textlcd_picture(s->rom, frame->tall, ch);
		if (picture < 0)
			continue;

		need = needs_find(needs, picture);
		if (need)
			need->cells++;
		else
			needs_add(needs, ch, picture);
	}
}

/* Й can count on И only if the glass needs a picture of that anyway. */
static enum loss needs_loss(struct needs *needs, enum textlcd_rom rom, u32 ch)
{
	bool rough = false;

	if (textlcd_is_segment(ch))
		return LOSS_SEGMENT;
	if (!textlcd_script(ch))
		return textlcd_substitute(rom, ch) == '?' ? LOSS_ALL : LOSS_DETAIL;

	while ((ch = textlcd_stand_in(rom, ch, &rough)))
		if (textlcd_rom_code(rom, ch) >= 0 ||
		    needs_find(needs, textlcd_picture(rom, false, ch)))
			return rough ? LOSS_ROUGH : LOSS_CLOSE;

	return LOSS_ALL;
}

/*
 * Where the loss is small, it is better that a picture keeps its slot than that
 * letters change their looks whenever other text moves.
 */
static u32 needs_weight(enum loss loss, unsigned int cells, bool has_slot)
{
	if (loss == LOSS_DETAIL)
		cells = 0;
	if (loss == LOSS_ALL)
		return loss << 16 | cells << 1 | has_slot;

	return loss << 16 | has_slot << 15 | cells;
}

/* Leave the @room weightiest, in the order that they had. */
static void needs_trim(struct needs *needs, enum textlcd_rom rom,
		       const struct textlcd_frame *frame, unsigned int room)
{
	struct need *need, *least, *end = needs->list + needs->count;

	for (need = needs->list; need < end; need++)
		need->weight = needs_weight(needs_loss(needs, rom, need->ch),
					    need->cells,
					    slots_find(frame, need->picture) >= 0);

	for (; needs->count > room; needs->count--) {
		least = needs->list;
		for (need = least; need < end; need++)
			if (need->weight <= least->weight)
				least = need;
		end--;
		memmove(least, least + 1, (end - least) * sizeof(*least));
	}
}

/**
 * textlcd_slots_share - give the pictures on the glass their slots
 * @s: the screen
 * @frame: has the pictures of the last time, which keep their slots if they can
 * @taken: the user's slots, a bit for each
 */
void textlcd_slots_share(const struct textlcd_screen *s,
			 struct textlcd_frame *frame, unsigned int taken)
{
	unsigned int i, room = slots_left(frame, taken);
	unsigned int capitals = frame->letters.capitals;
	struct needs needs;
	int slot;

	needs_gather(&needs, s, frame);
	if (capitals || needs.count > room || textlcd_marquees_running(s))
		textlcd_case_choose(s, &frame->letters, room);
	if (frame->letters.capitals != capitals)
		needs_gather(&needs, s, frame);
	if (needs.count > room)
		needs_trim(&needs, s->rom, frame, room);

	for (i = 0; i < needs.count; i++) {
		slot = slots_find(frame, needs.list[i].picture);
		if (slot >= 0)
			taken |= BIT(slot);
	}

	for (i = 0; i < needs.count; i++) {
		if (slots_find(frame, needs.list[i].picture) >= 0)
			continue;

		slot = slots_spare(frame, taken);
		frame->pictures[slot] = needs.list[i].picture;
		taken |= BIT(slot);
	}
}

static int slots_exact_code(const struct textlcd_screen *s,
			    const struct textlcd_frame *frame, u32 ch)
{
	int slot = slots_find(frame, textlcd_picture(s->rom, frame->tall, ch));

	return slot >= 0 ? slot : textlcd_rom_code(s->rom, ch);
}

/* The code that shows *@ch best, which becomes the character that it shows. */
u8 textlcd_slots_code(const struct textlcd_screen *s,
		      const struct textlcd_frame *frame, u32 *ch)
{
	u32 like, wanted = textlcd_capital(*ch, frame->letters.capitals);
	bool rough;
	int code;

	for (like = wanted; like; like = textlcd_stand_in(s->rom, like, &rough)) {
		code = slots_exact_code(s, frame, like);
		if (code >= 0) {
			*ch = like;
			return code;
		}
	}

	*ch = textlcd_substitute(s->rom, wanted);
	return *ch;
}
