// SPDX-License-Identifier: GPL-2.0
/*
 * LCDd's drawing calls. Every cell is a character, be it text, an icon or a
 * segment of a bar. Positions count from 1, and clients may give any at all.
 */
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "cuts.h"
#include "encoding.h"
#include "frame.h"
#include "lcdd.h"

#define LENGTH(text)	(sizeof(text) / sizeof((text)[0]) - 1)
#define SOFT_HYPHEN	0xad

/* The icons, by LCDd's numbers. For any other, LCDd draws ASCII of its own. */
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

/* A cell is a code point, %TEXTLCD_BYTE and a ROM code, or 0 for a blank. */
static struct {
	unsigned int columns, rows;
	uint32_t cells[MAX_ROWS][MAX_COLUMNS];
} frame;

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

static void put(unsigned int x, unsigned int y, uint32_t ch)
{
	if (is_inside(x, y))
		frame.cells[y - 1][x - 1] = ch;
}

/* @raw says whether the stream is in ROM codes, and not in UTF-8. */
static char *encode_cell(char *out, uint32_t ch, bool *raw)
{
	if (*raw != !!(ch & TEXTLCD_BYTE)) {
		*raw = !*raw;
		out = stpcpy(out, *raw ? "\033%@" : "\033%G");
	}
	if (!*raw)
		return out + utf8_put(out, ch ?: ' ');

	*out = ch;
	return out + 1;
}

/* Would the driver take two cells for one character, as it does a flag's halves? */
static bool would_join(uint32_t left, uint32_t right)
{
	struct textlcd_char c;

	textlcd_char_start(&c, left);
	return textlcd_char_extend(&c, right);
}

/* Write the frame in the language of /dev/lcd, and return where that ends. */
char *frame_encode(char *out)
{
	bool raw = false;

	out = stpcpy(out, "\033%G\f\033[?25l");
	for (unsigned int y = 0; y < frame.rows; y++) {
		const uint32_t *row = frame.cells[y];

		out += sprintf(out, "\033[Lx0y%u;", y);
		for (unsigned int x = 0; x < frame.columns; x++) {
			if (x && would_join(row[x - 1], row[x]))
				out += sprintf(out, "\033[Lx%u;", x);
			out = encode_cell(out, row[x], &raw);
		}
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
	cuts_next_frame();
}

/* Each control takes a blank cell, so no client can send an escape. */
static uint32_t printable(uint32_t ch)
{
	if (ch < ' ' || (ch >= 0x7f && ch < 0xa0))
		return ' ';

	return ch == SOFT_HYPHEN ? '-' : ch;
}

/*
 * Put @c where the driver would, so that an ellipsis or an accent does not move
 * the rest of the row. Returns the next column. A00 has kana, so it spells them.
 */
static unsigned int put_char(unsigned int x, unsigned int y,
			     const struct textlcd_char *c)
{
	struct textlcd_cell cells[TEXTLCD_MAX_SPELLING];
	unsigned int count;

	count = c->cell.len ? textlcd_char_cells(c, TEXTLCD_ROM_A00, cells) : 0;
	for (unsigned int i = 0; i < count; i++)
		put(x++, y, cells[i].token);

	return x;
}

EXPORT void textlcd_string(struct driver *driver, int x, int y, const char *text)
{
	struct textlcd_char c = { };
	uint32_t chars[MAX_TEXT];
	size_t count;

	if (!is_inside(MAX(x, 1), y))
		return;

	count = encoding_decode(text, MAX(x, 1) - 1, y - 1, chars);
	for (size_t i = 0; i < count; i++) {
		uint32_t token = printable(chars[i]);

		if (textlcd_char_extend(&c, token))
			continue;
		x = put_char(x, y, &c);
		textlcd_char_start(&c, token);
	}
	put_char(x, y, &c);
}

/* LCDd calls this only with its own ASCII stand-ins. */
EXPORT void textlcd_chr(struct driver *driver, int x, int y, char byte)
{
	put(x, y, printable((uint8_t)byte));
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
 * How many of the @size dots of its cell @i a bar of @cells cells fills. This
 * rounds down, with half a dot of slack, as LCDproc's own drivers do. Clients
 * rely on it: a bar that was never set is one dot long, and should not show.
 */
static int bar_dots(int cells, int part, int size, int i)
{
	long long halves = (2LL * cells * size + 1) * MAX(MIN(part, FULL_SCALE), 0);

	return MIN(halves / (2 * FULL_SCALE) - i * size, size);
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
 * cell between digits, so we need the narrow form, which draw_big() uses when
 * space is short. Draw the digit twice in six cells, and keep the first.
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
