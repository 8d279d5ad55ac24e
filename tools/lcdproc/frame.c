// SPDX-License-Identifier: GPL-2.0
/*
 * LCDd's drawing calls. Every cell is a character, be it text, an icon or a
 * segment of a bar. Positions count from 1, and clients may give any at all.
 */
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "frame.h"
#include "lcdd.h"

#define LENGTH(text)	(sizeof(text) / sizeof((text)[0]) - 1)
#define SOFT_HYPHEN	0xad

/* By LCDd's numbers. It has stand-ins of its own for the rest. */
static const struct {
	int number;
	const wchar_t *cells;
} icons[] = {
	{ 0x100, L"█" },  { 0x108, L"♡" },  { 0x109, L"♥" },
	{ 0x110, L"↑" },  { 0x111, L"↓" },  { 0x112, L"←" },  { 0x113, L"→" },
	{ 0x120, L"□" },  { 0x121, L"✓" },  { 0x122, L"▒" },
	{ 0x128, L"▶" },  { 0x129, L"◀" },
	{ 0x200, L"■ " }, { 0x201, L"⏸ " }, { 0x202, L"▶ " }, { 0x203, L"◀ " },
	{ 0x204, L"▶▶" }, { 0x205, L"◀◀" }, { 0x206, L"▶|" }, { 0x207, L"|◀" },
	{ 0x208, L"● " },
	{ }
};

static const wchar_t across[] = L"▏▍▋▉█";
static const wchar_t upwards[] = L"▁▂▃▄▅▆▇█";

static struct canvas frame;

static struct {
	unsigned int x, y;
	int style;
} cursor;

void frame_resize(unsigned int columns, unsigned int rows)
{
	frame.columns = MIN(columns, MAX_COLUMNS);
	frame.rows = MIN(rows, MAX_ROWS);
}

static bool is_inside(unsigned int x, unsigned int y)
{
	return x - 1 < frame.columns && y - 1 < frame.rows;
}

static void put(unsigned int x, unsigned int y, wchar_t ch)
{
	if (is_inside(x, y))
		frame.cells[y - 1][x - 1] = ch;
}

/* Write the frame in the language of /dev/lcd, and return where that ends. */
char *frame_encode(char *out)
{
	out = stpcpy(out, "\f\033[?25l");
	for (unsigned int y = 0; y < frame.rows; y++) {
		out += sprintf(out, "\033[Lx0y%u;", y);
		for (unsigned int x = 0; x < frame.columns; x++)
			out += utf8_put(out, frame.cells[y][x] ?: ' ');
	}

	if (cursor.style != CURSOR_OFF && is_inside(cursor.x, cursor.y))
		out += sprintf(out, "\033[%u;%uH\033[L%c", cursor.y, cursor.x,
			       cursor.style == CURSOR_UNDERLINE ? 'C' : 'B');

	return out;
}

EXPORT int textlcd_width(struct driver *driver)
{
	return frame.columns;
}

EXPORT int textlcd_height(struct driver *driver)
{
	return frame.rows;
}

EXPORT int textlcd_cellwidth(struct driver *driver)
{
	return LENGTH(across);
}

EXPORT int textlcd_cellheight(struct driver *driver)
{
	return LENGTH(upwards);
}

EXPORT void textlcd_clear(struct driver *driver)
{
	memset(frame.cells, 0, sizeof(frame.cells));
	cursor.style = CURSOR_OFF;
}

/* Text is Latin-1. Each byte takes one cell, and none acts as a control. */
EXPORT void textlcd_chr(struct driver *driver, int x, int y, char byte)
{
	unsigned char ch = byte;
	bool control = ch < ' ' || (ch >= 0x7f && ch < 0xa0);

	put(x, y, control ? ' ' : ch == SOFT_HYPHEN ? '-' : ch);
}

EXPORT void textlcd_string(struct driver *driver, int x, int y, const char *text)
{
	for (unsigned int i = 0; text[i]; i++)
		textlcd_chr(driver, x + i, y, text[i]);
}

EXPORT int textlcd_icon(struct driver *driver, int x, int y, int number)
{
	for (size_t i = 0; icons[i].cells; i++) {
		if (icons[i].number != number)
			continue;
		for (unsigned int dx = 0; icons[i].cells[dx]; dx++)
			put(x + dx, y, icons[i].cells[dx]);
		return 0;
	}

	return -1;
}

/*
 * How many of the @size dots of its cell @i a bar of @cells cells fills. LCDd
 * has rounded @part down from a number of dots, which the nearest restores.
 */
static int bar_dots(int cells, int part, int size, int i)
{
	long long dots = 1LL * cells * size * MAX(MIN(part, FULL_SCALE), 0);

	return MIN((dots + FULL_SCALE / 2) / FULL_SCALE - i * size, size);
}

EXPORT void textlcd_hbar(struct driver *driver, int x, int y, int cells,
			 int part, int options)
{
	for (int i = 0; i < MIN(cells, MAX_COLUMNS); i++) {
		int dots = bar_dots(cells, part, LENGTH(across), i);

		if (dots > 0)
			put(x + i, y, across[dots - 1]);
	}
}

EXPORT void textlcd_vbar(struct driver *driver, int x, int y, int cells,
			 int part, int options)
{
	for (int i = 0; i < MIN(cells, MAX_COLUMNS); i++) {
		int dots = bar_dots(cells, part, LENGTH(upwards), i);

		if (dots > 0)
			put(x, y - i, upwards[dots - 1]);
	}
}

/*
 * The digits of "lcdctl big", or plain ones on a single row. Clients leave no
 * cell between digits, so this takes the first of a pair that has to touch.
 */
EXPORT void textlcd_num(struct driver *driver, int x, int number)
{
	char sign = number == NUMBER_COLON ? ':' : '0' + number;
	struct canvas big = { .columns = 6, .rows = frame.rows < 4 ? 2 : 4 };
	int width = draw_big(&big, (char []){ sign, sign, '\0' }) / 2;

	if (frame.rows == 1) {
		put(x, 1, sign);
		return;
	}

	for (unsigned int y = 0; y < big.rows; y++)
		for (int dx = 0; dx < width; dx++)
			put(x + dx, y + 1, big.cells[y][dx]);
}

EXPORT void textlcd_cursor(struct driver *driver, int x, int y, int style)
{
	cursor.x = x;
	cursor.y = y;
	cursor.style = style;
}
