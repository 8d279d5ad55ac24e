// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar, big and clear */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "field.h"
#include "layout.h"
#include "lcdctl.h"
#include "../lib/shapes.h"

/*
 * The user's glyphs take slots first, and segments without one show as ASCII. If
 * the glass has other text, that is another program's notice, which hides ours.
 */
static bool has_substitutes(const struct field *f, const struct canvas *canvas)
{
	struct cell cells[MAX_COLUMNS];
	struct buffer glass;
	bool found = false;

	display_get(&f->d, "glass", &glass);
	for (unsigned int y = 0; y < canvas->rows; y++) {
		unsigned int count = glass_row(&f->d, &glass, f->top + y, cells);

		for (unsigned int x = 0; x < canvas->columns && f->left + x < count; x++) {
			const struct cell *shown = &cells[f->left + x];
			uint32_t drawn = canvas->cells[y][x] ?: ' ';

			if (!shown->byte || shown->ch == drawn)
				continue;
			if (drawn < 0x80 || !is_substitute(drawn, shown->ch))
				return false;
			found = true;
		}
	}

	return found;
}

static bool has_user_glyphs(const struct display *d)
{
	struct glyph glyph;

	for (unsigned int slot = 0; slot < GLYPH_SLOTS; slot++)
		if (display_glyph(d, slot, &glyph))
			return true;

	return false;
}

static void show_canvas(struct field *f, const struct canvas *canvas)
{
	struct buffer out = { };

	for (unsigned int y = 0; y < canvas->rows; y++) {
		append(&out, "\033[Lx%uy%u;", f->left, f->top + y);
		for (unsigned int x = 0; x < canvas->columns; x++) {
			char text[UTF8_MAX + 1] = "";

			utf8_put(text, canvas->cells[y][x] ?: ' ');
			append(&out, "%s", text);
		}
	}

	field_write(f, &out);
	if (has_substitutes(f, canvas))
		warnx("too few glyph slots are free%s",
		      !f->hold_ms && has_user_glyphs(&f->d) ?
		      "; free one with \"lcdctl glyph -x SLOT\"" :
		      ", so some segments show as ASCII");
	if (f->hold_ms)
		field_hold(f, f->hold_ms);
	field_close(f);
}

void run_bar(const struct request *request)
{
	struct canvas canvas = { .rows = 1 };
	struct field f = { };
	double fraction;

	if (!parse_fraction(request->words[0], &fraction))
		errx(EXIT_USAGE,
		     "\"%s\" is not a percentage from 0 to 100, such as 42.5, or a part of a whole, such as 3/7 or 1500/2000",
		     request->words[0]);

	field_open(&f, request);
	if (!request->row)
		f.top = f.d.rows - 1;
	canvas.columns = f.width;
	draw_bar(&canvas, fraction);
	show_canvas(&f, &canvas);
}

static unsigned int big_height(const char *asked, unsigned int room)
{
	if (!asked)
		return room < 4 ? 2 : 4;
	if (strcmp(asked, "2") && strcmp(asked, "4"))
		errx(EXIT_USAGE, "the height must be 2 or 4, not \"%s\"", asked);

	return atoi(asked);
}

static void move_right(struct canvas *canvas, unsigned int columns)
{
	for (unsigned int y = 0; y < canvas->rows; y++)
		for (unsigned int x = canvas->columns; x--;)
			canvas->cells[y][x] = x < columns ? 0 :
					      canvas->cells[y][x - columns];
}

void run_big(const struct request *request)
{
	char *text = input_words(request->words, 1, ' ');
	struct canvas canvas = { };
	struct field f = { };
	unsigned int room;
	int width;

	field_open(&f, request);
	room = f.d.rows - f.top;
	canvas.columns = f.width;
	canvas.rows = big_height(request->height, room);
	if (canvas.rows > room)
		errx(EXIT_FAILURE,
		     "the digits need %u rows, and from row %u on there %s %u; use \"lcdctl print\"",
		     canvas.rows, f.top, room > 1 ? "are" : "is", room);

	width = draw_big(&canvas, text);
	if (width < 0)
		errx(EXIT_USAGE,
		     "\"%s\" has more than digits, spaces and : . , + - %% ° C F; use \"lcdctl print\"",
		     text);
	if (width > (int)f.width)
		errx(EXIT_FAILURE,
		     "\"%s\" needs %d columns, and the %s has %u; shorten it", text,
		     width, f.width < f.d.columns ? "field" : "display", f.width);

	move_right(&canvas, field_indent(&f, width));
	show_canvas(&f, &canvas);
	free(text);
}

/* A slot that is free already needs no write access to /sys. */
static void reset(const struct display *d)
{
	struct buffer out = { };
	struct glyph glyph;

	append(&out, "\033c");
	display_send(d, &out);
	for (unsigned int slot = 0; slot < GLYPH_SLOTS; slot++)
		if (display_glyph(d, slot, &glyph))
			display_set_glyph(d, slot, NULL);
}

void run_clear(const struct request *request)
{
	bool part = request->row || request->column || request->width;
	struct field f = { };

	if (part && request->all)
		errx(EXIT_USAGE, "--all is for the whole screen; leave out -r, -c and -w");

	field_open(&f, request);
	if (part) {
		show_canvas(&f, &(struct canvas){
			.columns = f.width,
			.rows = request->row ? 1 : f.d.rows,
		});
		return;
	}

	if (request->all)
		reset(&f.d);
	else
		field_write_screen(&f, &(struct buffer){ });
	field_close(&f);
}
