// SPDX-License-Identifier: GPL-2.0
/*
 * The plain reading of a text: its one picture in # and ., or the numbers of
 * its one assigned list, whatever else it has. Files that were written for
 * release 1.0 rely on it. It counts only where the other readers settle nothing.
 */
#include "finds.h"

static void keep(struct finds *finds, const struct glyph *glyph, unsigned int rows,
		 const char *place)
{
	if (rows >= MIN_ROWS)
		finds->plain = (struct find){
			.line = line_of(finds->text, place), .glyph = *glyph, .unsure = true,
		};
}

void read_plain_picture(struct finds *finds)
{
	const char *p = finds->text;
	struct glyph glyph = { };
	unsigned int rows = 0;

	for (; *(p += strspn(p, SPACES)); p = strchrnul(p, '\n')) {
		unsigned int dots = 0;

		if (starts_with(p, "# ") && !is_one_of(p[2], "#." SPACES))
			continue;
		if (rows == finds->max_rows)
			return;

		for (; is_one_of(*p, "#."); p += 1 + strspn(p + 1, BLANKS), dots++)
			glyph.rows[rows] = glyph.rows[rows] << 1 | (*p == '#');
		if (dots != GLYPH_COLUMNS || (*p && *p != '\n'))
			return;
		rows++;
	}

	keep(finds, &glyph, rows, finds->text);
}

/* The bracket of the next "= {", "= (" or "= bytearray([", or NULL. */
static const char *next_assigned(const char *p)
{
	while ((p = strchr(p, '='))) {
		p += 1 + strspn(p + 1, SPACES);
		if (starts_with(p, "byte"))
			p += strspn(p, "bytesarray");
		if (is_one_of(*p, OPENERS))
			return p;
	}

	return NULL;
}

/* Whether what follows a list changes its @rows: [::-1] or + [1], but not + [0]. */
static bool is_changed(const char *p, unsigned int rows)
{
	p += strspn(p, BLANKS);
	if (starts_with(p, "\\\n"))
		p += strspn(p, "\\" SPACES);

	return *p == '[' ||
	       (*p == '+' && rows < GLYPH_ROWS && strspn(p, "+[(0,)] ") < strcspn(p, "\n"));
}

/* A text with no assignment is a list as a whole. Inner brackets do not count. */
void read_plain_list(struct finds *finds)
{
	const char *list = next_assigned(finds->text), *p = list ?: finds->text;
	int base, dots, depth = 0;
	struct glyph glyph = { };
	bool after_row = false;
	unsigned int rows = 0;

	while (*p && (depth || !list || p == list)) {
		struct span word = { p, strcspn(p, SPACES OPENERS CLOSERS ",;") };

		if (word.len) {
			dots = number_row(word, &base);
			if (dots < 0 || rows == finds->max_rows)
				return;
			glyph.rows[rows++] = dots;
		}

		depth += is_one_of(*p, OPENERS) - is_one_of(*p, CLOSERS);
		if (depth < 0 || (*p == ',' && !after_row))
			return;
		if (!is_one_of(*p, SPACES))
			after_row = word.len || is_one_of(*p, CLOSERS);
		p += word.len ?: 1;
	}

	if (!depth && !next_assigned(p) && !is_changed(p, rows))
		keep(finds, &glyph, rows, list ?: finds->text);
}
