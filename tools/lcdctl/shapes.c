// SPDX-License-Identifier: GPL-2.0
/* Bars and large digits, as rows of shapes. */
#include <stdlib.h>
#include <string.h>

#include "shapes.h"

#define DIGITS		"0123456789"
#define DIGIT_CELLS	3
#define SLACK		0.000000000001	/* of a dot: 0.29 * 100 is below 29 */

/* A shape has the same dots in each of its rows; bit 0 is the top row. */
static const struct {
	uint8_t dots;
	uint16_t rows;
} shapes[SHAPES] = {
	[1]			= { 0x10, 0x7ff },
	[2]			= { 0x18, 0x7ff },
	[3]			= { 0x1c, 0x7ff },
	[4]			= { 0x1e, 0x7ff },
	[SHAPE_FULL]		= { 0x1f, 0x7ff },
	[SHAPE_TOP]		= { 0x1f, 0x03 },
	[SHAPE_BOTTOM]		= { 0x1f, 0xc0 },
	[SHAPE_TOP_AND_BOTTOM]	= { 0x1f, 0xc3 },
	[SHAPE_THICK_TOP]	= { 0x1f, 0x0f },
	[SHAPE_THICK_BOTTOM]	= { 0x1f, 0xf0 },
	[SHAPE_DOT]		= { 0x0e, 0x1c },
	[SHAPE_POINT]		= { 0x0e, 0xe0 },
};

struct glyph shape_glyph(enum shape shape, unsigned int rows)
{
	struct glyph glyph = { };

	for (unsigned int y = 0; y < rows; y++)
		if (shapes[shape].rows & 1 << y)
			glyph.rows[y] = shapes[shape].dots;

	return glyph;
}

/* strtod() alone would take signs, hex and "nan". */
static bool scan_decimal(const char **p, double *n)
{
	const char *start = *p + strspn(*p, " \t");
	size_t len = strspn(start, DIGITS ".");
	char *end;

	*n = strtod(start, &end);
	*p = end + strspn(end, " \t\r\n");
	return len && end == start + len;
}

/* "42", "42.5%" or "3/7", from nothing up to the whole. */
bool parse_fraction(const char *text, double *fraction)
{
	double done, total = 100;

	if (!scan_decimal(&text, &done))
		return false;

	if (*text == '%') {
		text++;
	} else if (*text == '/') {
		text++;
		if (!scan_decimal(&text, &total) || !total)
			return false;
	}

	*fraction = done / total;
	return !*text && *fraction <= 1;
}

/* Round down, so that only what is done looks full. */
void draw_bar(struct canvas *canvas, double fraction)
{
	unsigned int dots = fraction * canvas->columns * GLYPH_COLUMNS + SLACK;

	for (unsigned int x = 0; x < canvas->columns; x++) {
		canvas->cells[0][x] = dots < SHAPE_FULL ? dots : SHAPE_FULL;
		dots -= canvas->cells[0][x];
	}
}

/* Seven segments: a to f go clockwise from the top, and g is the middle. */
static const char *segments(char c)
{
	static const char *const digits[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg",
		"acdfg", "acdefg", "abc", "abcdefg", "abcdfg",
	};

	if (c >= '0' && c <= '9')
		return digits[c - '0'];

	return c == '-' ? "g" : "";
}

static enum shape digit_cell(const char *lit, unsigned int x, unsigned int y,
			     unsigned int rows)
{
	bool upper = y < rows / 2, thick = rows > 2;
	bool top = !y && strchr(lit, 'a');
	bool bottom = (y == rows / 2 - 1 && strchr(lit, 'g')) ||
		      (y == rows - 1 && strchr(lit, 'd'));

	if ((!x && strchr(lit, upper ? 'f' : 'e')) ||
	    (x == DIGIT_CELLS - 1 && strchr(lit, upper ? 'b' : 'c')))
		return SHAPE_FULL;
	if (top && bottom)
		return SHAPE_TOP_AND_BOTTOM;
	if (top)
		return thick ? SHAPE_THICK_TOP : SHAPE_TOP;
	if (bottom)
		return thick ? SHAPE_THICK_BOTTOM : SHAPE_BOTTOM;

	return SHAPE_BLANK;
}

static enum shape big_cell(char c, unsigned int x, unsigned int y,
			   unsigned int rows)
{
	if (c == ':')
		return y == rows / 2 - 1 || y == rows / 2 ? SHAPE_DOT :
							    SHAPE_BLANK;
	if (c == '.')
		return y == rows - 1 ? SHAPE_POINT : SHAPE_BLANK;

	return digit_cell(segments(c), x, y, rows);
}

/*
 * Draw what fits on a blank canvas of two or four rows. Returns how many
 * columns all of @text needs, or -1 if it has a character with no large form.
 */
int draw_big(struct canvas *canvas, const char *text)
{
	bool after_digit = false;
	unsigned int left = 0;

	if (text[strspn(text, DIGITS ":.- ")])
		return -1;

	for (; *text; text++) {
		bool digit = !strchr(":.", *text);
		unsigned int width = digit ? DIGIT_CELLS : 1;

		left += digit && after_digit;
		after_digit = digit;
		for (unsigned int x = 0; x < width; x++, left++)
			for (unsigned int y = 0; y < canvas->rows; y++)
				if (left < canvas->columns)
					canvas->cells[y][left] =
						big_cell(*text, x, y, canvas->rows);
	}

	return left;
}
