// SPDX-License-Identifier: GPL-2.0
/* The glass as plain text, fit for a log or a pipe. */
#include <ctype.h>

#include "panel.h"

/* The guest has no locales, so the C library cannot write UTF-8. */
void print_character(wchar_t ch)
{
	if (ch < 0x80)
		putchar(ch);
	else if (ch < 0x800)
		printf("%c%c", 0xc0 | ch >> 6, 0x80 | (ch & 0x3f));
	else if (ch < 0x10000)
		printf("%c%c%c", 0xe0 | ch >> 12, 0x80 | (ch >> 6 & 0x3f),
		       0x80 | (ch & 0x3f));
	else
		printf("%c%c%c%c", 0xf0 | ch >> 18, 0x80 | (ch >> 12 & 0x3f),
		       0x80 | (ch >> 6 & 0x3f), 0x80 | (ch & 0x3f));
}

void print_rule(const char *left, int length, const char *right)
{
	fputs(left, stdout);
	while (length--)
		fputs("─", stdout);
	fputs(right, stdout);
}

static void print_box(const struct sim_glass *glass)
{
	print_rule("┌", glass->columns, "┐\n");
	for (int y = 0; y < glass->rows; y++) {
		fputs("│", stdout);
		for (int x = 0; x < glass->columns; x++)
			print_character(cell_character(cell_at(glass, x, y)));
		puts("│");
	}
	print_rule("└", glass->columns, "┘\n");
}

static void print_modes(const struct sim_glass *glass)
{
	for (int i = 0; i < glass->columns * glass->rows; i++) {
		const struct sim_cell *cell = &glass->cell[i];

		if (cell->cursor || cell->blink)
			printf("%scursor at %d %d\n",
			       cell->blink ? "blinking " : "",
			       i % glass->columns, i / glass->columns);
	}
	if (!glass->display)
		puts("display off");
	if (!glass->backlight)
		puts("backlight off");
	if (glass->tall)
		puts("tall font");
}

static void print_glyph_row(const struct sim_cell *cell, int y)
{
	print_character(y ? ' ' : cell_character(cell));
	putchar(' ');
	for (int dot = LEFT_DOT; dot; dot >>= 1)
		putchar(cell->dots[y] & dot ? '#' : '.');
}

/* Draw each glyph that the box shows as a circled number. */
static void print_glyphs(const struct sim_glass *glass)
{
	const struct sim_cell *glyphs[SIM_MAX_CELLS];
	int count = 0;

	for (int i = 0; i < glass->columns * glass->rows; i++) {
		const struct sim_cell *cell = &glass->cell[i];
		bool wanted = cell_is_nameless(cell);

		for (int j = 0; j < count; j++)
			wanted &= glyphs[j]->code % GLYPHS != cell->code % GLYPHS;
		if (wanted)
			glyphs[count++] = cell;
	}

	for (int y = 0; y < CELL_HEIGHT; y++) {
		for (int i = 0; i < count; i++) {
			print_glyph_row(glyphs[i], y);
			fputs(i + 1 < count ? "  " : "\n", stdout);
		}
	}
}

void print_text(const struct sim_glass *glass)
{
	print_box(glass);
	print_modes(glass);
	print_glyphs(glass);
}

static void print_cell(const struct sim_cell *cell)
{
	if (cell->glyph) {
		putchar('{');
		for (int y = 0; y < CELL_HEIGHT; y++)
			printf("%02x", cell->dots[y]);
		putchar('}');
	} else if (rom_character(cell->code) == ' ') {
		putchar(' ');
	} else if (isprint(cell->code) && cell->code != '{') {
		putchar(cell->code);
	} else {
		printf("{%02x}", cell->code);
	}
}

/* For a program to compare: ROM codes, and each glyph as its dots. */
void print_cells(const struct sim_glass *glass)
{
	for (int y = 0; y < glass->rows; y++) {
		for (int x = 0; x < glass->columns; x++)
			print_cell(cell_at(glass, x, y));
		puts("|");
	}
	print_modes(glass);
}
