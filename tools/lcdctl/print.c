// SPDX-License-Identifier: GPL-2.0
/* lcdctl print */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "field.h"
#include "layout.h"

static bool is_blank(const char *text)
{
	return !text[strspn(text, " \t\n")];
}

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

/*
 * Store the first line in the row's attribute, which runs it as a marquee if it
 * is too long. Returns the other lines, or NULL if we may not write there.
 */
static const char *store_row(const struct field *f, struct layout room,
			     const char *text)
{
	struct layout endless = room;
	struct line line;

	endless.cells = UINT_MAX;
	text = take_line(&endless, text, &line);
	if (line.cut)
		errx(EXIT_FAILURE, "a row takes %d bytes; shorten the text", MAX_LINE);

	if (has_rival(f, room, &line))
		warnx("row %u has one marquee, so this text stops the other; shorten or widen one",
		      f->top);

	if (!store_line(f, &line))
		return NULL;

	return text;
}

static void warn_of_cut(const struct request *request, unsigned int line,
			unsigned int width)
{
	warnx("line %u is cut at %u columns; %s", line, width,
	      request->wrap ? "one of its characters is wider than that" :
	      request->row ? "it cannot scroll without write access to /sys, so try --wrap" :
			     "add --wrap, or -r to scroll it in one row");
}

/* Write the rows through the node. Returns the text that found no row. */
static const char *write_rows(const struct field *f, const struct request *request,
			      struct layout room, const char *text)
{
	unsigned int rows = request->row && !request->wrap ? 1 : f->d.rows - f->top;
	bool whole = !request->row && !request->column && !request->width;
	const char *start = text;
	struct buffer out = { };
	unsigned int cut = 0;
	struct line line;

	/* All rows go in one write, with their padding and their escapes. */
	room.bytes = MAX_LINE / rows - f->width;
	if (whole)
		append(&out, "%s\f", AS_UTF8);

	for (unsigned int y = 0; y < rows && !(whole && is_blank(text)); y++) {
		const char *next = take_line(&room, text, &line);
		unsigned int indent = field_indent(f, line.cells);

		append(&out, "\033[Lx%uy%u;%*s%s%*s", f->left, f->top + y, indent, "",
		       line.text, whole ? 0 : f->width - indent - line.cells, "");
		if (line.cut && !cut)
			cut = line_of(start, text);
		text = next;
	}

	if (whole)
		display_write(&f->d, &out);
	else
		field_write(f, &out);
	if (cut)
		warn_of_cut(request, cut, f->width);

	return text;
}

void run_print(const struct request *request)
{
	const char *rest = NULL;
	struct field f = { };
	struct buffer charset;
	struct layout room;
	char *text;

	if (request->count && request->file)
		errx(EXIT_USAGE, "give text or a file, not both");

	text = request->count ? input_words(request->words, request->count, ' ') :
				input_file(request->file, false);
	drop_escapes(text);

	field_open(&f, request);
	display_get(&f.d, "charset", &charset);
	room = (struct layout){
		.charset = charset.bytes,
		.cells = f.width,
		.bytes = MAX_LINE,
		.trim = f.align != ALIGN_LEFT,
		.wrap = request->wrap,
	};

	if (request->row && !request->wrap)
		rest = store_row(&f, room, text);
	if (!rest)
		rest = write_rows(&f, request, room, text);
	if (!is_blank(rest))
		warnx("only the first lines fit%s",
		      request->wrap ? "" : "; pick others with tail");

	display_close(&f.d);
	free(text);
}
