/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the driver knows about characters. These are pure functions of Unicode
 * code points: none of them sleeps or keeps state.
 */
#ifndef TEXTLCD_CHARSET_H
#define TEXTLCD_CHARSET_H

#include <linux/types.h>

#define TEXTLCD_FONT_ROWS	8
#define TEXTLCD_MAX_SPELLING	4

enum textlcd_rom {
	TEXTLCD_ROM_A00,
	TEXTLCD_ROM_A02,
	TEXTLCD_ROM_ASCII,	/* unknown: what all the others agree on */
	TEXTLCD_ROM_CYRILLIC,
	TEXTLCD_ROM_ST7066U_0B,
	TEXTLCD_ROM_ST7032,
	TEXTLCD_ROM_US2066_C,
	TEXTLCD_ROMS
};

/**
 * enum textlcd_class - how a code point relates to its neighbours
 * @TEXTLCD_BASE: starts a character
 * @TEXTLCD_MARK: belongs to the character before it: an accent, a variation
 *	selector, a skin tone, a tag
 * @TEXTLCD_JOINER: a mark that also attaches the @TEXTLCD_EMOJI after it
 * @TEXTLCD_EMOJI: starts a character, unless a joiner comes before it
 * @TEXTLCD_FLAG_HALF: two of these make one character
 * @TEXTLCD_INVISIBLE: takes no cell: a byte-order mark, a direction mark, a
 *	soft hyphen, a C1 control
 */
enum textlcd_class {
	TEXTLCD_BASE,
	TEXTLCD_MARK,
	TEXTLCD_JOINER,
	TEXTLCD_EMOJI,
	TEXTLCD_FLAG_HALF,
	TEXTLCD_INVISIBLE,
};

/* unicode.c */

enum textlcd_class textlcd_classify(u32 ch);

/* The one code point for @base with @mark on it, or @base if there is none. */
u32 textlcd_compose(u32 base, u32 mark);

/* lookalikes.c */

/* The character that a reader sees in a cell that has the picture of @ch. */
u32 textlcd_as_seen(u32 ch);

/* rom.c */

/* The name of each &enum textlcd_rom, and then "raw". */
#define TEXTLCD_CHARSET_RAW	TEXTLCD_ROMS
#define TEXTLCD_CHARSETS	(TEXTLCD_CHARSET_RAW + 1)
extern const char *const textlcd_charsets[TEXTLCD_CHARSETS];

/* Is @ch ASCII that all ROMs have at its own code? */
static inline bool textlcd_in_every_rom(u32 ch)
{
	return ch >= ' ' && ch <= 'z' && ch != '\\';
}

/* The code at which @rom has @ch or its look-alike, or -ENOENT. */
int textlcd_rom_code(enum textlcd_rom rom, u32 ch);

/* spelling.c */

/*
 * Spell @ch as one code point for each cell that it takes, and return how
 * many. Most characters are their own spelling; an ellipsis is three stops.
 */
unsigned int textlcd_spell(enum textlcd_rom rom, u32 ch,
			   u32 cells[TEXTLCD_MAX_SPELLING]);

/* The ASCII character that is nearest to @ch and is in @rom, at worst '?'. */
u8 textlcd_substitute(enum textlcd_rom rom, u32 ch);

/* letters.c */

#define TEXTLCD_GREEK		1U
#define TEXTLCD_CYRILLIC	2U

/* %TEXTLCD_GREEK or %TEXTLCD_CYRILLIC if @ch is such a letter, else 0. */
static inline unsigned int textlcd_script(u32 ch)
{
	if (ch < 0x386 || ch == 0x387 || ch > 0x52f)
		return 0;

	return ch < 0x400 ? TEXTLCD_GREEK : TEXTLCD_CYRILLIC;
}

/* The capital of @ch if it is in @scripts, else @ch. Greek loses its accent. */
u32 textlcd_capital(u32 ch, unsigned int scripts);

/*
 * The character that looks most like the Greek or Cyrillic letter or segment
 * @ch, or 0. @rom may lack that one too. Sets *@rough for a poor likeness.
 */
u32 textlcd_stand_in(enum textlcd_rom rom, u32 ch, bool *rough);

/* font.c */

/* The number of the picture of @ch or its look-alike, or -ENOENT. */
int textlcd_font_find(u32 ch);

/*
 * The picture to load for @ch on a panel with @rom, in the 5x10 font if @tall.
 * Returns -ENOENT if the ROM's own character will do, or the font has none.
 */
int textlcd_picture(enum textlcd_rom rom, bool tall, u32 ch);

/* A picture's rows, top first, with the leftmost dot in bit 4. */
void textlcd_font_draw(unsigned int picture, u8 rows[TEXTLCD_FONT_ROWS]);

/* The dots of a picture in each of the three extra rows of a 5x10 cell. */
u8 textlcd_font_tail(unsigned int picture);

/* Is @ch a segment of a bar or of a large digit? */
static inline bool textlcd_is_segment(u32 ch)
{
	return (ch >= 0x2580 && ch <= 0x2593) || (ch >= 0xe000 && ch <= 0xe003);
}

#endif
