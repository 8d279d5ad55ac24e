// SPDX-License-Identifier: GPL-2.0
/*
 * Which characters get the glyph slots, and what the others show instead.
 */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "slots.h"

/* What it costs the reader if a character gets no slot, cheapest first. */
enum loss {
	LOSS_DETAIL,	/* ł as l, « as < */
	LOSS_CLOSE,	/* З as 3 */
	LOSS_ROUGH,	/* Ж as a star */
	LOSS_ALL,	/* Я by its sound, ☂ as ? */
	LOSS_DOT,	/* a drawing that is one dot out: ▃ as ▂ */
	LOSS_SEGMENT,	/* a hole in a drawing */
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

/* Prefer an empty slot, since the old picture in another may be needed again. */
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
		if (!(taken & BIT(slot)))
			left++;

	return left;
}

/* A stand-in helps only if the ROM has it, or the text needs its picture too. */
static bool slots_has_stand_in(struct textlcd_needs *needs, u32 ch, bool *rough)
{
	enum textlcd_rom rom = needs->screen->rom;

	while ((ch = textlcd_stand_in(rom, ch, rough)))
		if (textlcd_rom_code(rom, ch) >= 0 ||
		    textlcd_needs_find(needs, textlcd_picture(rom, false, ch)))
			return true;

	return false;
}

static enum loss slots_loss(struct textlcd_needs *needs, u32 ch)
{
	bool rough = false;

	if (textlcd_is_segment(ch))
		return slots_has_stand_in(needs, ch, &rough) ? LOSS_DOT : LOSS_SEGMENT;
	if (!textlcd_script(ch) && textlcd_substitute(needs->screen->rom, ch) != '?')
		return LOSS_DETAIL;
	if (slots_has_stand_in(needs, ch, &rough))
		return rough ? LOSS_ROUGH : LOSS_CLOSE;

	return LOSS_ALL;
}

/*
 * The loss counts most. At %LOSS_ALL, the picture with more cells comes next.
 * At any other loss, the picture that already has a slot does, so that letters
 * do not change their shape whenever other text moves.
 */
static u32 slots_weight(enum loss loss, unsigned int cells, bool has_slot)
{
	if (loss == LOSS_DETAIL)
		cells = 0;
	if (loss == LOSS_ALL)
		return loss << 16 | cells << 1 | has_slot;

	return loss << 16 | has_slot << 15 | cells;
}

/* Drop the lightest pictures, the last of equals first, until @room are left. */
static void slots_ration(struct textlcd_needs *needs,
			 const struct textlcd_frame *frame, unsigned int room)
{
	struct textlcd_need *need, *least, *end = needs->list + needs->count;

	for (need = needs->list; need < end; need++)
		need->weight = slots_weight(slots_loss(needs, need->ch),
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
 * @frame: the previous frame. Pictures that are still needed keep their slots.
 * @taken: the user's slots and those that the panel lacks, a bit for each
 */
void textlcd_slots_share(const struct textlcd_screen *s,
			 struct textlcd_frame *frame, unsigned int taken)
{
	unsigned int i, room = slots_left(frame, taken);
	struct textlcd_needs needs;
	int slot;

	textlcd_capitals_choose(s, &frame->capitals, room);
	textlcd_needs_count(&needs, s, frame->capitals.scripts);
	if (needs.count > room)
		slots_ration(&needs, frame, room);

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

/* Returns the best code for *@ch, and sets *@ch to the character it shows. */
u8 textlcd_slots_code(const struct textlcd_screen *s,
		      const struct textlcd_frame *frame, u32 *ch)
{
	u32 like, wanted = textlcd_capital(*ch, frame->capitals.scripts);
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
