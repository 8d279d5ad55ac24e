// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar and lcdctl big */
#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"
#include "lcdctl.h"

void run_bar(const struct request *request)
{
	struct canvas canvas = { .rows = 1 };
	struct display d = { };
	unsigned int row;
	double fraction;

	if (!parse_fraction(request->words[0], &fraction))
		errx(EXIT_USAGE,
		     "\"%s\" is not a percentage from 0 to 100, such as 42.5, or a part of a whole, such as 3/7",
		     request->words[0]);

	display_open(&d, request->device, O_WRONLY);
	row = d.rows - 1;
	if (request->row)
		row = input_number(request->row, "row", row);

	canvas.columns = d.columns;
	draw_bar(&canvas, fraction);
	slots_draw(&d, row, &canvas);
	display_close(&d);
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
	const char *text = request->words[0];
	struct canvas canvas = { };
	unsigned int top = 0;
	struct display d = { };
	int width;

	display_open(&d, request->device, O_WRONLY);
	if (request->row)
		top = input_number(request->row, "row", d.rows - 1);

	canvas.columns = d.columns;
	canvas.rows = big_height(request->height, d.rows - top);
	if (top + canvas.rows > d.rows)
		errx(EXIT_FAILURE,
		     "the digits need %u rows, and from row %u on there %s %u; use \"lcdctl print\"",
		     canvas.rows, top, d.rows - top > 1 ? "are" : "is",
		     d.rows - top);

	width = draw_big(&canvas, text);
	if (width < 0)
		errx(EXIT_USAGE,
		     "\"%s\" has more than digits, spaces and : . -; use \"lcdctl print\"",
		     text);
	if (width > (int)d.columns)
		errx(EXIT_FAILURE,
		     "\"%s\" needs %d columns, and the display has %u; shorten it",
		     text, width, d.columns);

	slots_draw(&d, top, &canvas);
	display_close(&d);
}
