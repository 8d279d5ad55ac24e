// SPDX-License-Identifier: GPL-2.0
/* lcdctl print --hold: a text on a private screen, page by page. */
#include <string.h>
#include <sys/param.h>

#include "print.h"

/* The time to read a page of a notice */
#define ROW_MS		1000
#define MIN_PAGE_MS	2000

/* Room in a write for the escapes that define all glyphs */
#define GLYPH_BYTES	(GLYPH_SLOTS * sizeof("\033[LG00011223344556677;"))

/* A private screen has no glyphs, so it gets those that @text shows. */
static void copy_glyphs(const struct display *d, const char *text,
			struct buffer *drawing)
{
	struct glyph glyph;

	for (unsigned int slot = 0; slot < GLYPH_SLOTS; slot++) {
		bool shown = slot ? strchr(text, slot) : strstr(text, GLYPH_ZERO_TEXT);

		if (shown && display_glyph(d, slot, &glyph))
			append_glyph(drawing, slot, glyph.rows);
	}
}

/* The pages go round until the time is up, but each is shown in full once. */
void show_notice(struct field *f, const struct request *request,
		 struct layout room, const char *text)
{
	unsigned int rows = page_rows(f, request);
	unsigned int page_ms = MAX(rows * ROW_MS, MIN_PAGE_MS);
	unsigned int left_ms = f->hold_ms;
	bool all_shown = false, warned = false;
	const char *rest = text;

	room.wrap = true;
	room.bytes -= GLYPH_BYTES;
	while (left_ms || !all_shown) {
		struct page page = { .rows = rows, .padded = true };
		unsigned int ms = all_shown ? MIN(page_ms, left_ms) : page_ms;
		bool first = rest == text;

		if (!f->in_front)
			copy_glyphs(&f->d, text, &page.drawing);
		rest = fill_page(f, room, rest, &page);
		field_write(f, &page.drawing);
		if (page.cut && !warned) {
			warn_of_cut(f, request, line_of(text, page.cut));
			warned = true;
		}

		rest += strspn(rest, "\n");
		if (is_blank(rest)) {
			if (first)
				ms = left_ms;
			all_shown = true;
			rest = text;
		}
		field_hold(f, ms);
		left_ms -= MIN(ms, left_ms);
	}
}
