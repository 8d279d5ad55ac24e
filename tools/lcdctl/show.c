// SPDX-License-Identifier: GPL-2.0
/* lcdctl show */
#include <fcntl.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "display.h"
#include "lcdctl.h"
#include "../lib/shapes.h"

#define BRAILLE		0x2800
#define UNKNOWN		0x2592	/* ▒ */

struct view {
	struct display d;
	struct buffer charset;
	struct glyph glyphs[GLYPH_SLOTS];
	unsigned int listed;		/* the glyphs to draw, a bit for each */
};

static void put(uint32_t ch)
{
	char text[UTF8_MAX + 1] = "";

	utf8_put(text, ch);
	fputs(text, stdout);
}

/* The glyph shrunk to the two by four dots of a Braille pattern. */
static uint32_t thumbnail(const struct view *v, unsigned int slot)
{
	static const uint8_t left[] = { 0x01, 0x02, 0x04, 0x40 };
	static const uint8_t right[] = { 0x08, 0x10, 0x20, 0x80 };
	uint32_t ch = BRAILLE;

	for (unsigned int y = 0; y < v->d.glyph_rows; y++) {
		unsigned int band = y * ARRAY_SIZE(left) / v->d.glyph_rows;

		if (v->glyphs[slot].rows[y] & 0x1c)
			ch |= left[band];
		if (v->glyphs[slot].rows[y] & 0x03)
			ch |= right[band];
	}

	return ch;
}

/* The commonest of the ROM codes that programs write as such. */
static uint32_t rom_character(const char *charset, uint8_t code)
{
	if (code >= ' ' && code < 0x7f)
		return code;
	if (!strcmp(charset, "a02") && code > 0xa0)
		return code;
	if (strcmp(charset, "a00"))
		return UNKNOWN;
	if (code > 0xa0 && code < 0xdf)
		return code - 0xa1 + L'｡';

	return code == 0xdf ? L'°' : code == 0xff ? L'█' : UNKNOWN;
}

/* Terminals lack the font's private segments, and must not be sent controls. */
static uint32_t for_terminal(uint32_t ch)
{
	if (ch >= SEGMENT_TOP && ch <= SEGMENT_POINT)
		return L"▔⣉•▖"[ch - SEGMENT_TOP];

	return ch < 0xa0 ? UNKNOWN : ch;
}

static uint32_t byte_character(struct view *v, uint8_t code)
{
	if (code >= GLYPH_CODES)
		return rom_character(v->charset.bytes, code);

	v->listed |= 1 << code % GLYPH_SLOTS;
	return thumbnail(v, code % GLYPH_SLOTS);
}

/* A character's width in the terminal need not be its width on the panel. */
static void show_row(struct view *v, unsigned int y, const struct buffer *glass)
{
	struct cell cells[MAX_COLUMNS];
	unsigned int count = glass_row(&v->d, glass, y, cells);
	int room = v->d.columns;

	while (count && cells[count - 1].ch == ' ')
		count--;

	fputs("│", stdout);
	for (unsigned int x = 0; x < count; x++) {
		uint32_t ch = cells[x].byte ? byte_character(v, cells[x].ch) :
					      for_terminal(cells[x].ch);

		room -= abs(wcwidth(ch));
		put(ch);
	}
	printf("%*s│\n", room > 0 ? room : 0, "");
}

static void show_border(const char *left, unsigned int columns,
			const char *right)
{
	fputs(left, stdout);
	while (columns--)
		fputs("─", stdout);
	puts(right);
}

/* In the form that "lcdctl glyph" reads. */
static void show_glyphs(const struct view *v)
{
	for (int y = -1; y < (int)v->d.glyph_rows; y++) {
		const char *gap = y < 0 ? "\n" : "";

		for (unsigned int slot = 0; slot < GLYPH_SLOTS; slot++) {
			if (!(v->listed & 1 << slot))
				continue;

			fputs(gap, stdout);
			gap = y < 0 ? "     " : "   ";
			if (y < 0) {
				printf("%u ", slot);
				put(thumbnail(v, slot));
				continue;
			}
			for (int x = GLYPH_COLUMNS - 1; x >= 0; x--)
				putchar(v->glyphs[slot].rows[y] >> x & 1 ? '#' : '.');
		}
		putchar('\n');
	}
}

void run_show(const struct request *request)
{
	struct buffer glass;
	struct view v = { };

	display_open(&v.d, request->device, O_RDONLY);
	display_get(&v.d, "glass", &glass);
	display_get(&v.d, "charset", &v.charset);

	for (unsigned int slot = 0; slot < GLYPH_SLOTS; slot++)
		if (display_glyph(&v.d, slot, &v.glyphs[slot]))
			v.listed |= 1 << slot;

	setlocale(LC_CTYPE, "C.UTF-8");
	show_border("┌", v.d.columns, "┐");
	for (unsigned int y = 0; y < v.d.rows; y++)
		show_row(&v, y, &glass);
	show_border("└", v.d.columns, "┘");

	if (display_is(&v.d, "display", "0"))
		puts("The display is switched off.");
	if (!display_is(&v.d, "status", "ok"))
		puts("The panel does not answer; run \"lcdctl doctor\".");
	if (v.listed)
		show_glyphs(&v);
}
