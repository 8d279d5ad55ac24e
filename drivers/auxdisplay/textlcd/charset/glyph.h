/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The glyph slots, and the codes that show them.
 */
#ifndef TEXTLCD_GLYPH_H
#define TEXTLCD_GLYPH_H

#include <linux/types.h>

#define TEXTLCD_GLYPHS		8
#define TEXTLCD_GLYPH_ROWS	8
#define TEXTLCD_TALL_GLYPH_ROWS	11
#define TEXTLCD_GLYPH_DOTS	0x1f
#define TEXTLCD_GLYPH_RAM	(TEXTLCD_GLYPHS * TEXTLCD_GLYPH_ROWS)

/* Codes 0-7 show the glyphs, and so do 8-15. */
static inline bool textlcd_is_glyph(unsigned int code)
{
	return code < 2 * TEXTLCD_GLYPHS;
}

/* A 5x10 glyph takes two slots, and the code of either shows it. */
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
