// SPDX-License-Identifier: GPL-2.0
/*
 * The cursor, and writing at it.
 */
#include <linux/kernel.h>

#include "screen.h"

static int cursor_direction(const struct textlcd_screen *s)
{
	return s->rtl ? -1 : 1;
}

static int cursor_last_column(const struct textlcd_screen *s)
{
	return s->config->width - 1;
}

static int cursor_first_column(const struct textlcd_screen *s)
{
	return s->rtl ? cursor_last_column(s) : 0;
}

/* How many columns take text: with autoshift, the hidden ones too. */
unsigned int textlcd_cursor_columns(const struct textlcd_screen *s)
{
	const struct textlcd_config *c = s->config;

	return s->autoshift ? textlcd_layout_line(c) : c->width;
}

/* Where the cursor shows. At an edge, the next character goes elsewhere. */
void textlcd_cursor_position(const struct textlcd_screen *s, int *x, int *y)
{
	*x = max(s->cursor.x, 0);
	if (s->cursor.held)
		*x = min(*x, cursor_last_column(s));
	*y = s->cursor.y - s->cursor.feed;
}

void textlcd_cursor_move_x(struct textlcd_screen *s, int x)
{
	textlcd_screen_touch(s);
	s->cursor.x = x;
	s->cursor.held = false;
	s->cursor.home = false;
}

void textlcd_cursor_move(struct textlcd_screen *s, int x, int y)
{
	textlcd_cursor_move_x(s, x);
	s->cursor.y = y;
	s->cursor.feed = false;
}

/* As in mainline, the cursor can move one place past the last column. */
void textlcd_cursor_nudge(struct textlcd_screen *s, bool right)
{
	int x = s->cursor.x;

	if (right && x < (int)textlcd_cursor_columns(s) - s->autoshift)
		textlcd_cursor_move_x(s, x + 1);
	else if (!right && x > 0)
		textlcd_cursor_move_x(s, x - 1);
}

void textlcd_cursor_save(struct textlcd_screen *s)
{
	struct textlcd_cursor *cursor = &s->cursor;

	s->edits++;
	cursor->saved = (struct textlcd_place){
		.x = cursor->x,
		.y = cursor->y,
		.held = cursor->held,
		.feed = cursor->feed,
	};
}

/* If the modes have changed since the save, the edge may no longer hold it. */
void textlcd_cursor_restore(struct textlcd_screen *s)
{
	const struct textlcd_place *saved = &s->cursor.saved;
	int edge = s->rtl ? -1 : cursor_last_column(s) + 1;

	textlcd_cursor_move(s, saved->x, saved->y);
	s->cursor.held = saved->held && saved->x == edge && !s->autoshift;
	if (saved->held && !s->cursor.held)
		s->cursor.x = clamp(saved->x, 0, cursor_last_column(s));

	s->cursor.feed = saved->feed;
	textlcd_cursor_set_overflow(s, s->overflow);
}

/*
 * A position is not all of a cursor: it may also owe a wrap or a scroll. Keep it
 * whole, and start from home in the modes in which text lands where it is put.
 */
void textlcd_cursor_set_aside(struct textlcd_screen *s)
{
	s->aside = (struct textlcd_aside){
		.cursor = s->cursor,
		.rtl = s->rtl,
		.autoshift = s->autoshift,
		.kept = true,
	};
	s->rtl = false;
	s->autoshift = false;
	textlcd_screen_home(s);
}

void textlcd_cursor_bring_back(struct textlcd_screen *s)
{
	if (!s->aside.kept)
		return;

	s->edits++;
	s->aside.kept = false;
	s->cursor = s->aside.cursor;
	s->rtl = s->aside.rtl;
	s->autoshift = s->aside.autoshift;

	/* The last character may be gone by now, and overflow may have changed. */
	s->cursor.last_cell = TEXTLCD_NO_CELL;
	textlcd_cursor_set_overflow(s, s->overflow);
}

void textlcd_cursor_set_entry(struct textlcd_screen *s, bool rtl, bool autoshift)
{
	int columns, x = s->cursor.x;
	bool turned = rtl != s->rtl;

	s->rtl = rtl;
	s->autoshift = autoshift;
	if (s->cursor.home)
		textlcd_screen_home(s);
	if (!s->cursor.held)
		return;

	/* The edge that held the cursor is no longer in its way. */
	columns = textlcd_cursor_columns(s);
	if (turned)
		textlcd_cursor_move_x(s, clamp(x, 0, cursor_last_column(s)));
	else if (autoshift)
		textlcd_cursor_move_x(s, (x + columns) % columns);
}

void textlcd_cursor_set_overflow(struct textlcd_screen *s,
				 enum textlcd_overflow overflow)
{
	s->overflow = overflow;
	if (s->cursor.feed && overflow != TEXTLCD_SCROLL)
		textlcd_cursor_move(s, s->cursor.x, 0);
}

static void cursor_feed(struct textlcd_screen *s)
{
	if (!s->cursor.feed)
		return;

	textlcd_screen_scroll(s);
	s->cursor.y--;
	s->cursor.feed = false;
	s->cursor.saved.y -= s->cursor.saved.feed;
	s->cursor.saved.feed = false;
}

static void cursor_next_row(struct textlcd_screen *s)
{
	struct textlcd_cursor *cursor = &s->cursor;
	int height = s->config->height;

	cursor_feed(s);
	cursor->x = cursor_first_column(s);
	cursor->y++;
	cursor->home = false;
	cursor->held = false;
	cursor->feed = s->overflow == TEXTLCD_SCROLL && cursor->y == height;
	if (!cursor->feed)
		cursor->y %= height;
}

/* Returns the index of the cell, or %TEXTLCD_NO_CELL off the display. */
static int cursor_store(struct textlcd_screen *s, const struct textlcd_cell *cell)
{
	unsigned int index, x = s->cursor.x, y = s->cursor.y;

	if (x >= textlcd_cursor_columns(s) || y >= s->config->height)
		return TEXTLCD_NO_CELL;

	index = textlcd_screen_index(s, x, y);
	s->cells[index] = *cell;
	textlcd_screen_stop_marquees(s, index, 1);

	return index;
}

static void cursor_advance(struct textlcd_screen *s, int direction)
{
	int columns = textlcd_cursor_columns(s);
	struct textlcd_cursor *cursor = &s->cursor;

	cursor->x += direction;
	cursor->home = false;
	if (s->autoshift) {
		cursor->x = (cursor->x + columns) % columns;
		textlcd_screen_set_shift(s, s->shift + direction);
	}
	cursor->held = cursor->x < 0 || cursor->x >= columns;
}

static int cursor_put(struct textlcd_screen *s, const struct textlcd_cell *cell)
{
	int index;

	if (s->cursor.held && s->overflow != TEXTLCD_CLIP)
		cursor_next_row(s);
	cursor_feed(s);

	index = cursor_store(s, cell);
	if (index != TEXTLCD_NO_CELL)
		cursor_advance(s, cursor_direction(s));

	return index;
}

/*
 * A character shows at once. A mark that follows changes it where it stands,
 * and may make it longer: a voiced katakana takes two cells.
 */
void textlcd_cursor_print(struct textlcd_screen *s, u32 token)
{
	struct textlcd_cell cells[TEXTLCD_MAX_SPELLING];
	struct textlcd_cursor *cursor = &s->cursor;
	unsigned int span;

	if (!textlcd_char_extend(&cursor->last, token)) {
		textlcd_char_start(&cursor->last, token);
		cursor->last_span = 0;
	}
	if (!cursor->last.cell.len)
		return;

	s->edits++;
	cursor->returned = false;

	span = textlcd_char_cells(&cursor->last, s->rom, cells);
	if (!cursor->last_span)
		cursor->last_cell = cursor_put(s, &cells[cursor->last_span++]);
	else if (cursor->last_cell != TEXTLCD_NO_CELL)
		s->cells[cursor->last_cell] = cells[0];

	while (cursor->last_span < span)
		cursor_put(s, &cells[cursor->last_span++]);
}

/*
 * Print the last character @count more times. Once it has filled the screen,
 * filling it again changes nothing, so further whole rounds are skipped.
 */
void textlcd_cursor_repeat(struct textlcd_screen *s, unsigned int count)
{
	struct textlcd_cell cells[TEXTLCD_MAX_SPELLING];
	const struct textlcd_config *c = s->config;
	struct textlcd_cursor *cursor = &s->cursor;
	unsigned int i, round;

	if (!cursor->last.cell.len)
		return;

	round = s->autoshift ? textlcd_ram_cells(c) : c->width * c->height;
	if (count > round)
		count = round + count % round;

	s->edits++;
	cursor->last_span = textlcd_char_cells(&cursor->last, s->rom, cells);
	while (count--) {
		cursor->last_cell = cursor_put(s, &cells[0]);
		for (i = 1; i < cursor->last_span; i++)
			cursor_put(s, &cells[i]);
	}
}

void textlcd_cursor_erase_rest(struct textlcd_screen *s)
{
	if (s->rtl)
		textlcd_screen_erase(s, s->cursor.y, 0, s->cursor.x);
	else
		textlcd_screen_erase(s, s->cursor.y, s->cursor.x, cursor_last_column(s));
}

void textlcd_cursor_backspace(struct textlcd_screen *s)
{
	int x = s->cursor.x - cursor_direction(s);

	if (s->autoshift && s->cursor.x < (int)textlcd_cursor_columns(s))
		cursor_advance(s, -cursor_direction(s));
	else if (s->rtl ? x <= cursor_last_column(s) : x >= 0)
		textlcd_cursor_move_x(s, x);

	textlcd_screen_touch(s);
	cursor_store(s, &textlcd_blank);
}

void textlcd_cursor_return(struct textlcd_screen *s)
{
	if (!s->cursor.returned)
		s->cursor.return_x = s->cursor.x;
	textlcd_cursor_move_x(s, cursor_first_column(s));
	s->cursor.returned = true;
}

/* "\r\n" acts as "\n": it erases from where the cursor was before the return. */
void textlcd_cursor_newline(struct textlcd_screen *s)
{
	if (s->cursor.returned)
		s->cursor.x = s->cursor.return_x;
	textlcd_cursor_erase_rest(s);
	cursor_next_row(s);
}
