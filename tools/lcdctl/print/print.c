// SPDX-License-Identifier: GPL-2.0
/* lcdctl print */
#include <err.h>
#include <stdlib.h>

#include "print.h"

/* Write the rows through the node. Returns the text that found no row. */
static const char *write_rows(struct field *f, const struct request *request,
			      struct layout room, const char *text)
{
	bool whole = !request->row && !request->column && !request->width;
	struct page page = { .rows = page_rows(f, request), .padded = !whole };
	const char *rest = fill_page(f, room, text, &page);

	if (whole)
		field_write_screen(f, &page.drawing);
	else
		field_write(f, &page.drawing);
	if (page.cut)
		warn_of_cut(f, request, line_of(text, page.cut));

	return rest;
}

static void show_text(struct field *f, const struct request *request,
		      struct layout room, const char *text)
{
	const char *rest = NULL;

	if (request->row && !request->wrap)
		rest = store_row(f, room, text);
	if (!rest)
		rest = write_rows(f, request, room, text);
	if (!is_blank(rest))
		warnx("only the first lines fit%s",
		      request->wrap ? "" : "; pick others with tail");
}

void run_print(const struct request *request)
{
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

	if (f.hold_ms)
		show_notice(&f, request, room, text);
	else
		show_text(&f, request, room, text);
	field_close(&f);
	free(text);
}
