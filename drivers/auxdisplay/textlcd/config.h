/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CONFIG_H
#define TEXTLCD_CONFIG_H

#include <linux/types.h>

#include "charset.h"

#define TEXTLCD_MAX_ROWS	4
#define TEXTLCD_MAX_CHIPS	2
#define TEXTLCD_MAX_CHIP_CELLS	128
#define TEXTLCD_MAX_SYNC	5

#define TEXTLCD_GLYPHS		8
#define TEXTLCD_GLYPH_ROWS	8
#define TEXTLCD_TALL_GLYPH_ROWS	11
#define TEXTLCD_GLYPH_DOTS	0x1f
#define TEXTLCD_GLYPH_RAM	(TEXTLCD_GLYPHS * TEXTLCD_GLYPH_ROWS)

/**
 * struct textlcd_model - what sets one kind of controller apart
 * @line_cells: cells in each of its two lines of display RAM
 * @power_up_ns: time from power to the first instruction
 * @clear_ns: execution time of Clear and Return Home
 * @sync_ns: the waits after each @sync; a zero ends them early
 * @sync: the instruction whose upper half, repeated, leaves the interface
 *	expecting the start of an 8-bit instruction
 * @text_mode: an instruction that must follow Function Set, or 0
 */
struct textlcd_model {
	unsigned int line_cells;
	u32 power_up_ns;
	u32 clear_ns;
	u32 sync_ns[TEXTLCD_MAX_SYNC];
	u8 sync;
	u8 text_mode;
};

extern const struct textlcd_model textlcd_hd44780;
extern const struct textlcd_model textlcd_ws0010;

/**
 * struct textlcd_config - a panel as the firmware describes it; never changes
 * @model: its kind of controller
 * @chips: how many controllers; two have two rows each
 * @width: visible columns
 * @height: visible rows
 * @row_cells: cells of a line that belong to one row, at least @width
 * @clock_hz: the slowest that the controller's oscillator may run
 * @rom: its character ROM, if @utf8
 * @utf8: the ROM is known, so that text can start out as UTF-8
 * @split: the right half of the only row is the controller's second line
 * @safe_to_read: the panel may drive the data lines
 */
struct textlcd_config {
	const struct textlcd_model *model;
	u32 chips;
	u32 width;
	u32 height;
	u32 row_cells;
	u32 clock_hz;
	enum textlcd_rom rom;
	bool utf8;
	bool split;
	bool safe_to_read;
};

static inline unsigned int textlcd_chip_cells(const struct textlcd_config *c)
{
	return 2 * c->model->line_cells;
}

static inline unsigned int textlcd_all_cells(const struct textlcd_config *c)
{
	return c->chips * textlcd_chip_cells(c);
}

/* In one-line mode, all of a controller's RAM is that line. */
static inline unsigned int textlcd_line_cells(const struct textlcd_config *c,
					      bool two_lines)
{
	return two_lines ? c->model->line_cells : textlcd_chip_cells(c);
}

/* The cells of a line as the rows are laid out, whatever mode is set later. */
static inline unsigned int textlcd_layout_line(const struct textlcd_config *c)
{
	return textlcd_line_cells(c, c->height > 1);
}

/* Codes 0-7 show the glyphs, and so do 8-15. */
static inline bool textlcd_is_glyph(unsigned int code)
{
	return code < 2 * TEXTLCD_GLYPHS;
}

/* A 5x10 glyph takes the RAM, and answers to the codes, of two 5x8 ones. */
static inline unsigned int textlcd_slot_span(bool tall)
{
	return tall ? 2 : 1;
}

/* The first slot of the glyph that @code shows. */
static inline unsigned int textlcd_slot(unsigned int code, bool tall)
{
	return code & (TEXTLCD_GLYPHS - textlcd_slot_span(tall));
}

/* All the slots of the glyph that @code shows, a bit for each. */
static inline unsigned int textlcd_slot_mask(unsigned int code, bool tall)
{
	return (tall ? 0x3 : 0x1) << textlcd_slot(code, tall);
}

#endif
