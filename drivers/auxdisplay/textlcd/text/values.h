/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_VALUES_H
#define TEXTLCD_VALUES_H

#include "../charset/glyph.h"

/* Each takes a string, and returns -EINVAL unless all of it makes sense. */

/* Returns the index of the word, which may be in any case. */
int textlcd_scan_word(const char *text, const char *const *words,
		      unsigned int count);

/* Returns the number, from 0 to @limit. */
int textlcd_scan_decimal(const char *text, int limit);

int textlcd_scan_position(const char *text, unsigned int *x, unsigned int *y);

/* Returns how many rows there are: 0 for an empty line. */
int textlcd_scan_glyph(const char *text, u8 rows[TEXTLCD_TALL_GLYPH_ROWS]);

#endif
