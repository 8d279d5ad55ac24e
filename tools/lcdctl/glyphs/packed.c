// SPDX-License-Identifier: GPL-2.0
/* Glyphs that are packed into one word or string. */
#include <stdio.h>

#include "finds.h"

/* Read pairs of hex digits. Returns the count of rows, or 0 if it is no glyph. */
static unsigned int read_hex(struct span span, struct glyph *glyph)
{
	if (span.len % 2 || span.len / 2 > ARRAY_SIZE(glyph->rows))
		return 0;

	for (size_t y = 0; y < span.len / 2; y++) {
		int dots = digits_row((struct span){ span.start + 2 * y, 2 }, 16);

		if (dots < 0)
			return 0;
		glyph->rows[y] = dots;
	}

	return span.len / 2;
}

/* Likewise for \x1f\n\x00, as Python prints bytes. */
static unsigned int read_escaped(struct span span, struct glyph *glyph)
{
	const char *p = span.start, *end = p + span.len;
	unsigned int y = 0;

	for (; p < end; p += p[1] == 'x' ? 4 : 2) {
		int dots = -1;

		if (*p != '\\' || end - p < 2 || y == ARRAY_SIZE(glyph->rows))
			return 0;
		if (p[1] == 'x' && end - p >= 4)
			dots = digits_row((struct span){ p + 2, 2 }, 16);
		else if (is_one_of(p[1], "tnr"))
			dots = p[1] == 't' ? '\t' : p[1] == 'n' ? '\n' : '\r';
		if (dots < 0)
			return 0;
		glyph->rows[y++] = dots;
	}

	return y;
}

/* Text for the screen looks like this too: "\x00\x01..." or "0000...". */
static bool could_be_text(struct span span, const struct glyph *glyph)
{
	for (size_t y = 0; y < ARRAY_SIZE(glyph->rows); y++)
		if (glyph->rows[y] >= GLYPH_SLOTS && glyph->rows[y] != '\n' &&
		    (*span.start == '\\' || glyph->rows[y] & 0x0e))
			return false;

	return true;
}

/* The driver's own escape has the slot, and then the rows. */
static bool find_escapes(struct finds *finds, struct span string)
{
	const char *p = string.start, *end = p + string.len;
	bool found = false;

	while (!finds->too_many && (p = memmem(p, end - p, "[LG", strlen("[LG")))) {
		struct span digits = { p + strlen("[LG0"), 0 };
		struct find find = { };

		p += strlen("[LG");
		if (!is_one_of(*p, "01234567"))
			continue;
		digits.len = strspn(digits.start, "0123456789abcdefABCDEF");
		if (!digits.len)
			continue;

		snprintf(find.name, sizeof(find.name), "LG%c", *p);
		check_rows(finds, &find.mistake, p, read_hex(digits, &find.glyph));
		add_find(finds, &find, p);
		found = true;
	}

	return found;
}

/* Whether the one item of @list, a word or a string, is a whole glyph. */
bool judge_string(struct finds *finds, const struct list *list)
{
	struct span span = list->items[0];
	const char *end = span.start + span.len;
	struct find find = { };
	unsigned int rows = 0;

	if (find_escapes(finds, span))
		return true;

	if (!strip(&span, "b'", "'") && !strip(&span, "b\"", "\""))
		unquote(&span);

	if (*span.start == '\\')
		rows = read_escaped(span, &find.glyph);
	else if (span.len == 2 * GLYPH_ROWS)
		rows = read_hex(span, &find.glyph);
	if (rows < MIN_ROWS || !has_time_for(finds))
		return false;

	if (could_be_text(span, &find.glyph) && use_of(finds->text, list) != MADE_GLYPH &&
	    (list->place != finds->text + strspn(finds->text, SPACES) ||
	     end[strspn(end, SPACES)]))
		return false;

	check_rows(finds, &find.mistake, span.start, rows);
	name_find(&find, list, -1);
	add_find(finds, &find, span.start);
	return true;
}
