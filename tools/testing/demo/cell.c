// SPDX-License-Identifier: GPL-2.0
/* One cell of the glass, as dots and as the character that they look like. */
#include "charset/charset.h"
#include "charset/internal.h"
#include "panel.h"

#define ALL_DOTS	(2 * LEFT_DOT - 1)
#define LAST_DRAWN	0x1f6ff

void cell_draw(const struct sim_cell *cell, bool blink_on,
	       uint8_t dots[CELL_HEIGHT])
{
	if (cell->blink && blink_on)
		memset(dots, ALL_DOTS, CELL_HEIGHT);
	else if (cell->glyph)
		memcpy(dots, cell->dots, CELL_HEIGHT);
	else
		rom_draw(cell->code, dots);

	if (cell->cursor)
		dots[CELL_HEIGHT - 1] = ALL_DOTS;
}

static wchar_t search_font(const uint8_t *dots)
{
	uint8_t rows[CELL_HEIGHT];

	for (u32 ch = ' '; ch <= LAST_DRAWN; ch++)
		if (font_draw(ch, rows) && textlcd_lookalike(ch) == ch &&
		    !memcmp(rows, dots, sizeof(rows)))
			return ch;

	return 0;
}

/* The character of the driver's font that has a glyph's dots, or 0. */
static wchar_t recognise(const struct sim_cell *cell)
{
	/* The search is too slow under emulation to repeat for each frame. */
	static struct {
		uint8_t dots[CELL_HEIGHT];
		wchar_t ch;
	} known[GLYPHS];
	int slot = cell->code % GLYPHS;

	if (memcmp(known[slot].dots, cell->dots, CELL_HEIGHT)) {
		memcpy(known[slot].dots, cell->dots, CELL_HEIGHT);
		known[slot].ch = search_font(cell->dots);
	}
	return known[slot].ch;
}

bool cell_is_nameless(const struct sim_cell *cell)
{
	return cell->glyph && !recognise(cell);
}

wchar_t cell_character(const struct sim_cell *cell)
{
	if (!cell->glyph)
		return rom_character(cell->code);

	return recognise(cell) ?: L"⓪①②③④⑤⑥⑦"[cell->code % GLYPHS];
}
