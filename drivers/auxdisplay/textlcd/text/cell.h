/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CELL_H
#define TEXTLCD_CELL_H

#include "../charset/charset.h"
#include "lexer.h"

#define TEXTLCD_CELL_TEXT	11

/**
 * struct textlcd_cell - one place on the screen
 * @token: what it shows: a code point, or %TEXTLCD_BYTE and a ROM code
 * @span: cells taken by the character that starts here; 0 in its later cells
 * @len: bytes in @text
 * @text: the character as it was written, marks included, as far as it fits
 */
struct textlcd_cell {
	u32 token;
	u8 span:4;
	u8 len:4;
	u8 text[TEXTLCD_CELL_TEXT];
};

/**
 * struct textlcd_char - a base code point, and the marks that join it
 * @cell: the character before it is spelt out in cells; empty if there is none
 * @tail: the class of its last code point
 * @cut: a code point did not fit in the text
 */
struct textlcd_char {
	struct textlcd_cell cell;
	enum textlcd_class tail;
	bool cut;
};

extern const struct textlcd_cell textlcd_blank;

unsigned int textlcd_token_text(u32 token, u8 *text);
void textlcd_char_start(struct textlcd_char *c, u32 token);
bool textlcd_char_extend(struct textlcd_char *c, u32 token);
unsigned int textlcd_char_cells(const struct textlcd_char *c,
				enum textlcd_rom rom,
				struct textlcd_cell cells[TEXTLCD_MAX_SPELLING]);

#endif
