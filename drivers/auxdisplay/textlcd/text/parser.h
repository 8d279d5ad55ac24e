/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PARSER_H
#define TEXTLCD_PARSER_H

#include "lexer.h"
#include "screen.h"

/**
 * struct textlcd_undo - all that printing can change, as it was before
 * @cells: a copy of the screen's
 * @cursor: likewise
 * @shift: likewise
 * @rotation: likewise
 * @running: which rows had a running marquee
 * @edits: the screen's count after the printing; if that moves on, no undo
 *
 * It points to nothing of the screen's, so even a stale one is safe to restore.
 */
struct textlcd_undo {
	struct textlcd_cell *cells;
	struct textlcd_cursor cursor;
	unsigned int shift;
	unsigned int rotation;
	bool running[TEXTLCD_MAX_ROWS];
	u64 edits;
};

/**
 * struct textlcd_parser - one writer's place in its stream of bytes
 * @lexer: the half-written escape or character
 * @guessed: how many bytes of that character are on the screen as ROM codes
 * @guesses: the tokens that they were printed as
 * @guess_cells: where they went, or %TEXTLCD_NO_CELL
 * @undo: how to take them back
 * @own: its private screen. That is allocated ahead, so ESC[LP cannot fail.
 */
struct textlcd_parser {
	struct textlcd_lexer lexer;
	unsigned int guessed;
	u32 guesses[TEXTLCD_MAX_PARTIAL];
	int guess_cells[TEXTLCD_MAX_PARTIAL];
	struct textlcd_undo undo;
	struct textlcd_screen own;
};

/* The screen that this writer writes and reads. */
static inline struct textlcd_screen *
textlcd_parser_screen(struct textlcd_parser *p, struct textlcd_screen *shared)
{
	return textlcd_private_in_use(&p->own) ? &p->own : shared;
}

int textlcd_parser_init(struct textlcd_parser *p,
			const struct textlcd_config *config);
void textlcd_parser_free(struct textlcd_parser *p);
void textlcd_parse(struct textlcd_parser *p, struct textlcd_screen *shared,
		   const u8 *bytes, size_t len);
void textlcd_parse_pause(struct textlcd_parser *p, struct textlcd_screen *shared);
void textlcd_parse_whole(struct textlcd_screen *s, const u8 *bytes, size_t len);

#endif
