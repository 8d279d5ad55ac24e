/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The wanted state of a display. Nothing here touches the panel or takes a
 * lock. Positions are those of an unshifted display, counted from 0.
 */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include <linux/ktime.h>
#include <linux/list.h>

#include "../charset/glyph.h"
#include "../textlcd.h"
#include "cell.h"

#define TEXTLCD_NO_CELL		(-1)
#define TEXTLCD_NEVER		KTIME_MAX

enum textlcd_overflow {
	TEXTLCD_CLIP,
	TEXTLCD_WRAP,
	TEXTLCD_SCROLL,
};

/**
 * struct textlcd_place - a saved position, as &struct textlcd_cursor has it
 * @x: the column
 * @y: the row
 * @held: @x is past the edge
 * @feed: @y has yet to scroll in
 */
struct textlcd_place {
	int x;
	int y;
	bool held;
	bool feed;
};

/**
 * struct textlcd_cursor - where the next character goes, and what went before
 * @x: the column, which may be off the display
 * @y: the row, likewise
 * @held: text ran into the edge: @x is past it, but the cursor stays inside
 * @feed: @y is the row below the last, which scrolls in when it gets text
 * @home: it has not moved since it was sent home, so it follows the direction
 * @returned: the last thing written was a carriage return
 * @return_x: the column before that carriage return
 * @last: the last thing written, if that was a character
 * @last_cell: the index of its first cell, or %TEXTLCD_NO_CELL if that was
 *	clipped, or has been moved or overwritten
 * @last_span: how many cells it takes
 * @saved: where ESC 8 goes
 */
struct textlcd_cursor {
	int x;
	int y;
	bool held;
	bool feed;
	bool home;
	bool returned;
	int return_x;
	struct textlcd_char last;
	int last_cell;
	unsigned int last_span;
	struct textlcd_place saved;
};

/**
 * struct textlcd_aside - what ESC[LS has set aside, for ESC[Ls to bring back
 * @cursor: the whole cursor
 * @rtl: the direction
 * @autoshift: the mode of that name
 * @kept: there is something to bring back
 */
struct textlcd_aside {
	struct textlcd_cursor cursor;
	bool rtl;
	bool autoshift;
	bool kept;
};

/**
 * struct textlcd_marquee - a text that is longer than its span of a row
 * @tokens: the text; it stays allocated until it is replaced
 * @count: how many tokens
 * @length: how many cells the text takes, spelt out for @rom
 * @rom: the ROM that it was measured for
 * @x: the span's first column
 * @width: the span's cells
 * @offset: cells that the text has moved to the left since it was at its start
 * @moved_at: when it was stored, or last moved
 * @running: the row shows it
 */
struct textlcd_marquee {
	u32 *tokens;
	unsigned int count;
	unsigned int length;
	enum textlcd_rom rom;
	unsigned int x;
	unsigned int width;
	unsigned int offset;
	ktime_t moved_at;
	bool running;
};

/**
 * struct textlcd_screen - what the display should show
 * @config: the panel
 * @stack: the shared screen's is the head of the list of private screens, from
 *	back to front. A private screen's is empty while it is not in use.
 * @cells: one for each byte of display RAM, hidden ones included
 * @cursor: where the next character goes
 * @aside: the cursor of the usual writer, while another draws
 * @marquees: one for each row
 * @rotation: how many rows @marquees have moved up, modulo the height
 * @step_ms: time between a marquee's steps, or 0 if they stand still
 * @pause_ms: time that a marquee rests at its start
 * @flash_end: until then the light is on, whatever @backlight says; or
 *	%TEXTLCD_NEVER if there is no flash
 * @light_end: when @backlight goes off, or %TEXTLCD_NEVER
 * @edits: changes whenever text, @cursor or @shift does, except by a marquee
 * @shift: cells that the display is shifted to the left, modulo a controller's RAM
 * @glyphs: the user's glyphs, laid out like glyph RAM
 * @defined: the slots that the user has defined, a bit for each
 * @overflow: what text does at the end of a row
 * @rom: the panel's ROM, as it was last named, even if @utf8 is off
 * @utf8: text is UTF-8, not ROM codes, unless its writer says otherwise
 * @rtl: text runs from right to left
 * @autoshift: text runs on through the line, and the display follows it
 * @multiline: the RAM has the lines of the map, as in two-line mode
 * @tall: the 5x10 font is asked for; see textlcd_screen_tall()
 * @display: the display is on
 * @show_cursor: the cursor shows as a line
 * @blink: the cursor shows as a blinking block
 * @backlight: the backlight is on
 * @is_private: it is an open file's, and not the shared one
 * @greeting: the text goes away as soon as other text comes
 * @repair_asked: the worker should repair the panel, and clear this. Only the
 *	shared screen has it.
 */
struct textlcd_screen {
	const struct textlcd_config *config;
	struct list_head stack;
	struct textlcd_cell *cells;
	struct textlcd_cursor cursor;
	struct textlcd_aside aside;
	struct textlcd_marquee marquees[TEXTLCD_MAX_ROWS];
	unsigned int rotation;
	unsigned int step_ms;
	unsigned int pause_ms;
	ktime_t flash_end;
	ktime_t light_end;
	u64 edits;
	unsigned int shift;
	u8 glyphs[TEXTLCD_GLYPH_RAM];
	u8 defined;
	enum textlcd_overflow overflow;
	enum textlcd_rom rom;
	bool utf8;
	bool rtl;
	bool autoshift;
	bool multiline;
	bool tall;
	bool display;
	bool show_cursor;
	bool blink;
	bool backlight;
	bool is_private;
	bool greeting;
	bool repair_asked;
};

static inline bool textlcd_screen_can_be_tall(const struct textlcd_screen *s)
{
	return !s->multiline && !s->config->split && !s->config->only_5x8;
}

static inline bool textlcd_screen_tall(const struct textlcd_screen *s)
{
	return s->tall && textlcd_screen_can_be_tall(s);
}

static inline bool textlcd_screen_lit(const struct textlcd_screen *s)
{
	return s->backlight || s->flash_end != TEXTLCD_NEVER;
}

/* Switch the backlight for good, which ends a flash and a time limit. */
static inline void textlcd_screen_set_light(struct textlcd_screen *s, bool on)
{
	s->backlight = on;
	s->flash_end = TEXTLCD_NEVER;
	s->light_end = TEXTLCD_NEVER;
}

/* The cells in a line of the controller. A shift rotates each line. */
static inline unsigned int textlcd_screen_line(const struct textlcd_screen *s)
{
	return textlcd_line_cells(s->config, s->multiline);
}

static inline unsigned int textlcd_screen_shift(const struct textlcd_screen *s)
{
	return s->shift % textlcd_screen_line(s);
}

/* screen.c: the cells, the modes and the glyphs */

int textlcd_screen_init(struct textlcd_screen *s,
			const struct textlcd_config *config);
void textlcd_screen_free(struct textlcd_screen *s);
void textlcd_screen_reset(struct textlcd_screen *s);
void textlcd_screen_touch(struct textlcd_screen *s);
void textlcd_screen_blank(struct textlcd_screen *s);
void textlcd_screen_home(struct textlcd_screen *s);
void textlcd_screen_clear(struct textlcd_screen *s);
void textlcd_screen_erase(struct textlcd_screen *s, int y, int from, int to);
void textlcd_screen_stop_marquees(struct textlcd_screen *s, unsigned int first,
				  unsigned int count);
void textlcd_screen_rotate_marquees(struct textlcd_screen *s);
void textlcd_screen_scroll(struct textlcd_screen *s);
void textlcd_screen_set_shift(struct textlcd_screen *s, int shift);
unsigned int textlcd_screen_index(const struct textlcd_screen *s,
				  unsigned int x, unsigned int y);
unsigned int textlcd_screen_visible(const struct textlcd_screen *s,
				    unsigned int x, unsigned int y);
void textlcd_screen_draw_glyph(struct textlcd_screen *s, unsigned int slot,
			       const u8 *rows, unsigned int count);
int textlcd_screen_set_glyph(struct textlcd_screen *s, unsigned int code,
			     const u8 *rows, unsigned int count);
unsigned int textlcd_screen_get_glyph(const struct textlcd_screen *s,
				      unsigned int code, const u8 **rows);

/* A position or mode that was set during the greeting stays. */
static inline void textlcd_screen_end_greeting(struct textlcd_screen *s)
{
	if (s->greeting)
		textlcd_screen_blank(s);
}

/* cursor.c: the cursor, and writing at it */

unsigned int textlcd_cursor_columns(const struct textlcd_screen *s);
void textlcd_cursor_position(const struct textlcd_screen *s, int *x, int *y);
void textlcd_cursor_move(struct textlcd_screen *s, int x, int y);
void textlcd_cursor_move_x(struct textlcd_screen *s, int x);
void textlcd_cursor_nudge(struct textlcd_screen *s, bool right);
void textlcd_cursor_save(struct textlcd_screen *s);
void textlcd_cursor_restore(struct textlcd_screen *s);
void textlcd_cursor_set_aside(struct textlcd_screen *s);
void textlcd_cursor_bring_back(struct textlcd_screen *s);
void textlcd_cursor_set_entry(struct textlcd_screen *s, bool rtl, bool autoshift);
void textlcd_cursor_set_overflow(struct textlcd_screen *s,
				 enum textlcd_overflow overflow);
void textlcd_cursor_print(struct textlcd_screen *s, u32 token);
void textlcd_cursor_repeat(struct textlcd_screen *s, unsigned int count);
void textlcd_cursor_erase_rest(struct textlcd_screen *s);
void textlcd_cursor_backspace(struct textlcd_screen *s);
void textlcd_cursor_return(struct textlcd_screen *s);
void textlcd_cursor_newline(struct textlcd_screen *s);

/* row.c: rows, spans of a row, and marquees */

/* The most bytes that the visible rows take as text. */
#define TEXTLCD_MAX_TEXT \
	(TEXTLCD_MAX_CONTROLLERS * TEXTLCD_MAX_RAM_CELLS * TEXTLCD_CELL_TEXT + \
	 TEXTLCD_MAX_ROWS)

int textlcd_row_write(struct textlcd_screen *s, unsigned int y, const u8 *text,
		      size_t len);
size_t textlcd_row_read(const struct textlcd_screen *s, unsigned int y,
			u8 *text, size_t size);
size_t textlcd_rows_read(const struct textlcd_screen *s, u8 *text);
void textlcd_marquee_move(struct textlcd_screen *s, unsigned int y,
			  unsigned int steps);

/* private.c: screens in front of the shared one */

void textlcd_private_begin(struct textlcd_screen *own,
			   struct textlcd_screen *shared);
void textlcd_private_end(struct textlcd_screen *own);
void textlcd_private_end_all(struct textlcd_screen *shared);

static inline bool textlcd_private_in_use(const struct textlcd_screen *own)
{
	return !list_empty(&own->stack);
}

/* What the panel shows: the last private screen, or else @shared itself. */
static inline struct textlcd_screen *
textlcd_screen_in_front(const struct textlcd_screen *shared)
{
	return list_last_entry(&shared->stack, struct textlcd_screen, stack);
}

/* timers.c: what changes by itself, on @shared or on a private screen */

ktime_t textlcd_timers_due(const struct textlcd_screen *shared);
bool textlcd_timers_run(struct textlcd_screen *shared);

#endif
