// SPDX-License-Identifier: GPL-2.0
/* Text as rows that are written through the node. */
#include <err.h>
#include <string.h>

#include "print.h"

bool is_blank(const char *text)
{
	return !text[strspn(text, " \t\n")];
}

unsigned int page_rows(const struct field *f, const struct request *request)
{
	return request->row && !request->wrap ? 1 : f->d.rows - f->top;
}

/*
 * Add as much of @text to @page as it has rows for, and return the rest. All rows
 * go in one write, with their padding and their escapes, so they share the bytes
 * of @room.
 */
const char *fill_page(const struct field *f, struct layout room,
		      const char *text, struct page *page)
{
	struct line line;

	room.bytes = room.bytes / page->rows - f->width;
	for (unsigned int y = 0; y < page->rows; y++) {
		unsigned int indent;
		const char *next;

		if (!page->padded && is_blank(text))
			break;

		next = take_line(&room, text, &line);
		indent = field_indent(f, line.cells);
		append(&page->drawing, "\033[Lx%uy%u;%*s%s%*s", f->left, f->top + y,
		       indent, "", line.text,
		       page->padded ? f->width - indent - line.cells : 0, "");
		if (line.cut && !page->cut)
			page->cut = text;
		text = next;
	}

	return text;
}

void warn_of_cut(const struct field *f, const struct request *request,
		 unsigned int line)
{
	const char *advice = "add --wrap, or -r to scroll it in one row";

	if (request->wrap || request->hold)
		advice = "one of its characters is wider than that";
	else if (request->row)
		advice = "it cannot scroll without write access to /sys, so try --wrap";

	warnx("line %u is cut at %u columns; %s", line, f->width, advice);
}
