// SPDX-License-Identifier: GPL-2.0
/*
 * The glass as one line of text, in which no two looks come out the same:
 *
 *   ab_|\xdf{0:1f11}| unlit
 *
 * Rows end in "|", less their trailing spaces. "_" and "#" follow a cell
 * with the cursor and the blinking block, "~" is a cell that is not driven, and
 * braces hold a glyph's code and rows, less the trailing blank ones.
 */
#include "compare.h"

static char *draw_cell(char *p, const struct sim_cell *cell)
{
	int rows = SIM_GLYPH_ROWS;

	if (cell->dark) {
		*p++ = '~';
	} else if (cell->glyph) {
		while (rows && !cell->dots[rows - 1])
			rows--;
		p += sprintf(p, "{%x:", cell->code);
		for (int i = 0; i < rows; i++)
			p += sprintf(p, "%02x", cell->dots[i]);
		*p++ = '}';
	} else if (cell->code < ' ' || cell->code > '~' ||
		   strchr("|_#~{}\\", cell->code)) {
		p += sprintf(p, "\\x%02x", cell->code);
	} else {
		*p++ = cell->code;
	}

	if (cell->cursor)
		*p++ = '_';
	if (cell->blink)
		*p++ = '#';
	return p;
}

void picture_draw(const struct sim_glass *glass, char picture[MAX_PICTURE])
{
	const struct sim_cell *cell = glass->cell;
	char *p = picture;

	for (int y = 0; y < glass->rows; y++) {
		for (int x = 0; x < glass->columns; x++)
			p = draw_cell(p, cell++);
		while (p > picture && p[-1] == ' ')
			p--;
		*p++ = '|';
	}
	sprintf(p, "%s%s", glass->backlight ? "" : " unlit",
		glass->tall ? " tall" : "");
}

void print_escaped(const char *bytes, size_t len)
{
	for (size_t i = 0; i < len; i++) {
		unsigned char c = bytes[i];

		printf(c < ' ' || c > '~' || strchr("\\%'", c) ? "\\%03o" : "%c",
		       c);
	}
}
