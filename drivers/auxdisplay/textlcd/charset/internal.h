/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The format of the character tables; private to this folder.
 *
 * A table is one wide string of entries of equal width. Each starts with the
 * character that it is about and ends with a space or a newline, and they are
 * sorted by code point. Most tables hold pairs: L"àa ée\n".
 */
#ifndef TEXTLCD_CHARSET_INTERNAL_H
#define TEXTLCD_CHARSET_INTERNAL_H

#include <linux/bsearch.h>
#include <linux/types.h>

#include "charset.h"

/* An element of L"", 16 bits in the kernel. sparse does not know u"". */
#define textlcd_wchar		__WCHAR_TYPE__

#define TEXTLCD_PAIR_WIDTH	3

/* The character that the picture of @ch is listed under; usually @ch itself. */
u32 textlcd_lookalike(u32 ch);

/**
 * struct textlcd_rom_table - what a character ROM has
 * @codes: pairs of a character and its code
 * @size: of @codes, in bytes
 * @unsure: codes of @codes that are not to be used, as a string; or NULL
 * @kana: it has JIS X 0201's katakana as well, at 0xa1-0xdf
 * @low: its letters stand on the eighth row of dots, not on the seventh
 */
struct textlcd_rom_table {
	const textlcd_wchar *codes;
	size_t size;
	const char *unsure;
	bool kana;
	bool low;
};

extern const struct textlcd_rom_table textlcd_roms[TEXTLCD_ROMS];

/* Is @ch full-width kana or Japanese punctuation? */
static inline bool textlcd_is_kana(u32 ch)
{
	return ch >= 0x3001 && ch <= 0x30ff;
}

static inline int textlcd_compare_entry(const void *key, const void *entry)
{
	u32 ch = *(const u32 *)key;
	u32 first = *(const textlcd_wchar *)entry;

	return ch < first ? -1 : ch > first;
}

/* The entry for @ch in a table of @size bytes, or NULL. */
static __always_inline const textlcd_wchar *
textlcd_search(const textlcd_wchar *table, size_t size, size_t width, u32 ch)
{
	size_t entry = width * sizeof(*table);

	return __inline_bsearch(&ch, table, size / entry, entry,
				textlcd_compare_entry);
}

/* The value of @ch in a table of pairs, or @otherwise if it has none. */
static inline int textlcd_map(const textlcd_wchar *table, size_t size, u32 ch,
			      int otherwise)
{
	const textlcd_wchar *pair;

	pair = textlcd_search(table, size, TEXTLCD_PAIR_WIDTH, ch);

	return pair ? pair[1] : otherwise;
}

#endif
