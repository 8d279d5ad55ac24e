// SPDX-License-Identifier: GPL-2.0
/* One line in a row's attribute, where it can run as a marquee. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "print.h"

/* Returns false if we may not write to the row's attribute. */
static bool store_line(const struct field *f, const struct line *line)
{
	unsigned int indent = line->cells ? field_indent(f, line->cells) : 0;
	struct buffer out = { };

	if (f->width < f->d.columns)
		append(&out, "\033[Lw%u,%u;", f->left, f->width);
	append(&out, "%s%*s%s", AS_UTF8, indent, "", line->text);
	if (!display_try(&f->d, numbered("row", f->top), out.bytes))
		return false;

	display_set(&f->d, "shift", "0");
	return true;
}

/*
 * Would the long @line stop a marquee beside the field? No attribute says where a
 * marquee is. So store just what the new one shows at first, which stops any
 * within the field, and see if one still runs.
 */
static bool has_rival(const struct field *f, struct layout room,
		      const struct line *line)
{
	struct buffer row;
	struct line start;

	if (f->width == f->d.columns || line->cells <= f->width)
		return false;

	/* Leave it alone if it runs already. A read may lack the end of a long one. */
	display_get(&f->d, numbered("row", f->top), &row);
	if (memmem(row.bytes, row.len, line->text, strnlen(line->text, MAX_LINE / 2)))
		return false;

	take_line(&room, line->text, &start);
	start.cells = f->width;		/* so that it is not aligned */

	return store_line(f, &start) && display_has_marquee(&f->d, f->top);
}

/* A row's attribute would drop it. Measure what is left. */
static void drop_glyph_zero(const struct layout *room, struct line *line)
{
	size_t size = strlen(GLYPH_ZERO_TEXT);
	struct line rest = *line;
	char *p = rest.text;

	while ((p = strstr(p, GLYPH_ZERO_TEXT)))
		memmove(p, p + size, strlen(p + size) + 1);
	take_line(room, rest.text, line);
}

/*
 * Store the first line in the row's attribute, which runs it as a marquee if it
 * is too long. Returns the other lines, or NULL if the node has to do instead.
 */
const char *store_row(const struct field *f, struct layout room, const char *text)
{
	struct layout endless = room;
	bool has_glyph_zero;
	struct line line;

	endless.cells = UINT_MAX;
	text = take_line(&endless, text, &line);
	if (line.cut)
		errx(EXIT_FAILURE, "a row takes %d bytes; shorten the text", MAX_LINE);

	has_glyph_zero = strstr(line.text, GLYPH_ZERO_TEXT);
	if (has_glyph_zero && line.cells <= f->width)
		return NULL;
	if (has_glyph_zero)
		drop_glyph_zero(&endless, &line);

	if (has_rival(f, room, &line))
		warnx("row %u has one marquee, so this text stops the other; shorten or widen one",
		      f->top);
	if (!store_line(f, &line))
		return NULL;
	if (has_glyph_zero)
		warnx("a marquee cannot show glyph 0, so that is left out; use a slot from 1 to 7");

	return text;
}
