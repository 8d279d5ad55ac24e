// SPDX-License-Identifier: GPL-2.0
/*
 * Greek and Cyrillic capitals need fewer pictures than the small letters. So
 * text that has more pictures than there are slots shows in capitals, and stays
 * in capitals until it is replaced.
 */
#include <linux/kernel.h>
#include <linux/string.h>

#include "slots.h"

/* A shorter run of letters may be a symbol, such as λ, which keeps its case. */
#define WORD_LETTERS	3

#define HASH_FACTOR	65599

/* Empty the marquee in row @y, and run all its text through. Does that fit? */
static bool marquee_fits(struct textlcd_needs *needs, unsigned int y,
			 unsigned int room)
{
	const struct textlcd_screen *s = needs->screen;
	const struct textlcd_marquee *m = &s->marquees[y];
	unsigned int i, width = m->width;

	for (i = 0; i < width; i++)
		textlcd_needs_change(needs, textlcd_glass_token(s, m->x + i, y), -1);

	for (i = 0; i < m->count && needs->count <= room; i++) {
		if (i >= width)
			textlcd_needs_change(needs, m->tokens[i - width], -1);
		textlcd_needs_change(needs, m->tokens[i], 1);
	}

	return needs->count <= room;
}

/* Are @room slots enough for the glass, now and as each marquee moves on? */
static bool text_fits(const struct textlcd_screen *s, unsigned int capitals,
		      unsigned int room)
{
	struct textlcd_needs needs;
	unsigned int y;

	textlcd_needs_count(&needs, s, capitals);
	for (y = 0; y < s->config->height && needs.count <= room; y++) {
		if (!s->marquees[y].running)
			continue;
		if (!marquee_fits(&needs, y, room))
			return false;
		textlcd_needs_count(&needs, s, capitals);
	}

	return needs.count <= room;
}

/* Token @x of row @y, with all of a marquee in its span. 0 after the last. */
static u32 row_token(const struct textlcd_screen *s, unsigned int x,
		     unsigned int y)
{
	const struct textlcd_marquee *m = &s->marquees[y];

	if (m->running && x >= m->x) {
		if (x < m->x + m->count)
			return m->tokens[x - m->x];
		x = x - m->count + m->width;
	}

	return x < s->config->width ? textlcd_glass_token(s, x, y) : 0;
}

/* The scripts in which the text has a word and needs at least one picture. */
static unsigned int scripts_with_words(const struct textlcd_screen *s)
{
	unsigned int x, y, run = 0, last = 0, words = 0, drawn = 0;
	u32 token;

	for (y = 0; y < s->config->height; y++, last = 0) {
		for (x = 0; (token = row_token(s, x, y)); x++) {
			unsigned int script = textlcd_script(token);

			run = script == last ? run + 1 : 1;
			last = script;
			if (run == WORD_LETTERS)
				words |= script;
			if (script & ~drawn && textlcd_token_picture(s, token) >= 0)
				drawn |= script;
		}
	}

	return words & drawn;
}

/* The fewest scripts whose capitals make the text fit; all of them if none do. */
static unsigned int scripts_needed(const struct textlcd_screen *s,
				   unsigned int room)
{
	unsigned int scripts, candidates = scripts_with_words(s);

	for (scripts = 0; scripts < candidates; scripts++)
		if (!(scripts & ~candidates) && text_fits(s, scripts, room))
			break;

	return scripts;
}

/* Returns false if the text has no Greek or Cyrillic letter. */
static bool hash_rows(const struct textlcd_screen *s,
		      struct textlcd_row_hash *rows)
{
	bool any = false;
	unsigned int x, y;

	for (y = 0; y < s->config->height; y++) {
		u32 token, all = 0;

		for (x = 0; (token = row_token(s, x, y)); x++) {
			u32 letter = textlcd_script(token) ? token : 0;

			rows[y].head = all;
			all = all * HASH_FACTOR + letter;
			if (x)
				rows[y].tail = rows[y].tail * HASH_FACTOR + letter;
			any |= letter != 0;
		}
	}

	return any;
}

static bool same_row(struct textlcd_row_hash a, struct textlcd_row_hash b)
{
	return a.head == b.head && a.tail == b.tail;
}

/* Does each row have the same letters as before, moved by one cell at most? */
static bool rows_scrolled(const struct textlcd_row_hash *now,
			  const struct textlcd_row_hash *before)
{
	unsigned int y;

	for (y = 0; y < TEXTLCD_MAX_ROWS; y++)
		if (!same_row(now[y], before[y]) &&
		    now[y].head != before[y].tail &&
		    now[y].tail != before[y].head)
			return false;

	return true;
}

/* Is each row of @part either the same as in @whole, or without letters? */
static bool rows_part_of(const struct textlcd_row_hash *part,
			 const struct textlcd_row_hash *whole)
{
	unsigned int y;

	for (y = 0; y < TEXTLCD_MAX_ROWS; y++)
		if ((part[y].head || part[y].tail) && !same_row(part[y], whole[y]))
			return false;

	return true;
}

/**
 * textlcd_capitals_choose - decide which scripts show in capitals
 * @s: the screen
 * @c: the previous decision, which this call updates
 * @room: how many pictures there are slots for
 *
 * New text that fits shows as written. Text that a program scrolls, or that has
 * a clock or a bar beside it, may fit at one moment and not at the next. Its
 * case must not flicker, so capitals stay for as long as the letters do.
 *
 * A program that clears the screen and redraws it row by row seems to write new
 * text each time. Once the same crowded text has come back, any part of it
 * keeps the capitals too.
 */
void textlcd_capitals_choose(const struct textlcd_screen *s,
			     struct textlcd_capitals *c, unsigned int room)
{
	struct textlcd_row_hash rows[TEXTLCD_MAX_ROWS] = { };
	unsigned int needed = scripts_needed(s, room);
	bool known, same;

	if ((!needed && !c->scripts) || !hash_rows(s, rows))
		return;

	known = rows_part_of(rows, c->crowded);
	same = room <= c->room && s->rom == c->rom &&
	       (rows_scrolled(rows, c->last) || (known && c->redrawn));

	if (needed && !known) {
		memcpy(c->crowded, rows, sizeof(rows));
		c->redrawn = false;
	} else if (needed && !c->scripts) {
		c->redrawn = true;
	}

	c->scripts = needed | (same ? c->scripts : 0);
	c->room = room;
	c->rom = s->rom;
	memcpy(c->last, rows, sizeof(rows));
}
