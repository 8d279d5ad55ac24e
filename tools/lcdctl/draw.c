// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar, big and clear */
#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"
#include "lcdctl.h"
#include "shapes.h"

/* A canvas, and where on the display it goes. */
struct field {
	struct display d;
	unsigned int left, top;
	struct canvas canvas;
};

/* It is one row high: the one asked for, or else the first or the @last. */
static void open_field(struct field *f, const struct request *request, bool last)
{
	unsigned int room;

	display_open(&f->d, request->device, O_WRONLY);
	f->top = last ? f->d.rows - 1 : 0;
	if (request->row)
		f->top = input_number(request->row, "row", f->d.rows - 1);
	if (request->column)
		f->left = input_number(request->column, "column", f->d.columns - 1);

	room = f->d.columns - f->left;
	f->canvas.rows = 1;
	f->canvas.columns = request->width ?
			    input_range(request->width, "width", 1, room) : room;
}

/* The user's glyphs win over segments, which then show as ASCII. */
static bool has_stand_ins(const struct field *f)
{
	struct cell cells[MAX_COLUMNS];
	struct buffer glass;

	display_get(&f->d, "glass", &glass);
	for (unsigned int y = 0; y < f->canvas.rows; y++) {
		unsigned int count = glass_row(&f->d, &glass, f->top + y, cells);

		for (unsigned int x = f->left; x < count; x++)
			if (f->canvas.cells[y][x - f->left] >= 0x80 && cells[x].byte)
				return true;
	}

	return false;
}

/* Replace what is under the canvas, and put the cursor back. */
static void show_field(struct field *f)
{
	struct buffer out = { }, position;

	append(&out, "%s\033[Lh", AS_UTF8);
	for (unsigned int y = 0; y < f->canvas.rows; y++) {
		append(&out, "\033[Lx%uy%u;", f->left, f->top + y);
		for (unsigned int x = 0; x < f->canvas.columns; x++) {
			char text[UTF8_MAX + 1] = "";

			utf8_put(text, f->canvas.cells[y][x] ?: ' ');
			append(&out, "%s", text);
		}
	}

	display_get(&f->d, "position", &position);
	*strchrnul(position.bytes, ' ') = 'y';
	append(&out, "\033[Lx%.*s;", (int)position.len, position.bytes);

	display_write(&f->d, &out);
	if (has_stand_ins(f))
		warnx("too few glyph slots are free; free one with \"lcdctl glyph -x SLOT\"");
	display_close(&f->d);
}

void run_bar(const struct request *request)
{
	struct field f = { };
	double fraction;

	if (!parse_fraction(request->words[0], &fraction))
		errx(EXIT_USAGE,
		     "\"%s\" is not a percentage from 0 to 100, such as 42.5, or a part of a whole, such as 3/7 or 1500/2000",
		     request->words[0]);

	open_field(&f, request, true);
	draw_bar(&f.canvas, fraction);
	show_field(&f);
}

static unsigned int big_height(const char *asked, unsigned int room)
{
	if (!asked)
		return room < 4 ? 2 : 4;
	if (strcmp(asked, "2") && strcmp(asked, "4"))
		errx(EXIT_USAGE, "the height must be 2 or 4, not \"%s\"", asked);

	return atoi(asked);
}

void run_big(const struct request *request)
{
	char *text = input_words(request->words, 1, ' ');
	struct field f = { };
	unsigned int room;
	int width;

	open_field(&f, request, false);
	room = f.d.rows - f.top;
	f.canvas.rows = big_height(request->height, room);
	if (f.canvas.rows > room)
		errx(EXIT_FAILURE,
		     "the digits need %u rows, and from row %u on there %s %u; use \"lcdctl print\"",
		     f.canvas.rows, f.top, room > 1 ? "are" : "is", room);

	width = draw_big(&f.canvas, text);
	if (width < 0)
		errx(EXIT_USAGE,
		     "\"%s\" has more than digits, spaces and : . , + - %% ° C F; use \"lcdctl print\"",
		     text);
	if (width > (int)f.canvas.columns)
		errx(EXIT_FAILURE,
		     "\"%s\" needs %d columns, and the %s has %u; shorten it", text,
		     width, f.canvas.columns < f.d.columns ? "field" : "display",
		     f.canvas.columns);

	show_field(&f);
	free(text);
}

void run_clear(const struct request *request)
{
	struct field f = { };

	open_field(&f, request, false);
	if (request->row || request->column || request->width) {
		f.canvas.rows = request->row ? 1 : f.d.rows;
		show_field(&f);
	} else {
		display_write(&f.d, &(struct buffer){ 1, "\f" });
		display_close(&f.d);
	}
}
