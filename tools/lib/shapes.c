// SPDX-License-Identifier: GPL-2.0
/* Bars and large digits, as rows of characters. */
#include <stdlib.h>
#include <string.h>

#include "shapes.h"

#define DIGITS		"0123456789"
#define DIGIT_CELLS	3
#define SLACK		0.000000000001	/* of a dot: 0.29 * 100 is below 29 */

/* The signs that are one column wide, with * for degrees. */
#define NARROW		":.,*"

/*
 * strtod() alone would take signs, hex and "nan". In a @count, the comma of
 * "1,500" may as well mark thousands, so that is refused.
 */
static bool scan_decimal(const char **p, bool count, double *n)
{
	const char *start = *p + strspn(*p, " \t");
	size_t len = strspn(start, DIGITS ".,");
	char digits[400], *comma, *end;

	if (!len || len >= sizeof(digits))
		return false;

	memcpy(digits, start, len);
	digits[len] = '\0';
	comma = strchr(digits, ',');
	if (comma && count && strlen(comma) == strlen(",000"))
		return false;
	if (comma)
		*comma = '.';

	*n = strtod(digits, &end);
	*p = start + len + strspn(start + len, " \t\r\n");
	return !*end;
}

/* "2", "1.5" or "1,5" */
bool parse_decimal(const char *text, double *n)
{
	return scan_decimal(&text, true, n) && !*text;
}

/* "42", "42.5%", "42,5" or "3/7", from nothing up to the whole. */
bool parse_fraction(const char *text, double *fraction)
{
	bool counts = strchr(text, '/');
	double done, total = 100;

	if (!scan_decimal(&text, counts, &done))
		return false;

	if (*text == '%') {
		text++;
	} else if (*text == '/') {
		text++;
		if (!scan_decimal(&text, counts, &total) || !total)
			return false;
	}

	*fraction = done / total;
	return !*text && *fraction <= 1;
}

/* Round down, so that only 100% looks full. */
void draw_bar(struct canvas *canvas, double fraction)
{
	static const uint16_t segments[] = u"\0▏▍▋▉█";
	unsigned int dots = fraction * canvas->columns * GLYPH_COLUMNS + SLACK;

	for (unsigned int x = 0; x < canvas->columns; x++) {
		unsigned int lit = dots < GLYPH_COLUMNS ? dots : GLYPH_COLUMNS;

		canvas->cells[0][x] = segments[lit];
		dots -= lit;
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

	return c == '-' || c == '+' ? "g" : c == 'C' ? "adef" :
	       c == 'F' ? "aefg" : "";
}

static uint16_t digit_cell(const char *lit, unsigned int x, unsigned int y,
			   unsigned int rows)
{
	bool upper = y < rows / 2, thick = rows > 2;
	bool top = !y && strchr(lit, 'a');
	bool bottom = (y == rows / 2 - 1 && strchr(lit, 'g')) ||
		      (y == rows - 1 && strchr(lit, 'd'));

	if ((!x && strchr(lit, upper ? 'f' : 'e')) ||
	    (x == DIGIT_CELLS - 1 && strchr(lit, upper ? 'b' : 'c')))
		return u'█';
	if (top && bottom)
		return SEGMENT_BOTH;
	if (top)
		return thick ? u'▀' : SEGMENT_TOP;
	if (bottom)
		return thick ? u'▄' : u'▂';

	return 0;
}

static uint16_t percent_cell(unsigned int x, unsigned int y, unsigned int rows)
{
	static const uint16_t low[][2] = { { SEGMENT_DOT, '/' }, { '/', SEGMENT_DOT } };
	static const uint16_t high[][DIGIT_CELLS + 1] = {
		u"█ ▄", u" ▄▀", u"▄▀ ", u"▀ █",
	};
	uint16_t cell = rows > 2 ? high[y][x] : low[y][x];

	return cell == ' ' ? 0 : cell;
}

/* Signs reuse the digits' segments, so that eight slots are enough. */
static uint16_t big_cell(char c, unsigned int x, unsigned int y,
			 unsigned int rows)
{
	switch (c) {
	case ':':
		return y == rows / 2 - 1 || y == rows / 2 ? SEGMENT_DOT : 0;
	case '.':
		return y == rows - 1 ? SEGMENT_POINT : 0;
	case ',':
		return y == rows - 1 ? ',' : 0;
	case '*':
		return y ? 0 : u'°';
	case '%':
		return percent_cell(x, y, rows);
	case '+':
		if (x == 1 && (rows == 2 || y == 1))
			return u'█';
		if (x == 1 && y == 2)
			return u'▀';
		break;
	}

	return digit_cell(segments(c), x, y, rows);
}

/* The sign at *@text, which moves past it; 0 if it has no large form. */
static char next_sign(const char **text)
{
	static const struct {
		const char *spelling;
		char sign;
	} others[] = {
		{ "°", '*' }, { "º", '*' }, { "˚", '*' }, { "'", '*' },
		{ "−", '-' }, { "–", '-' }, { "\u00a0", ' ' }, { "\u202f", ' ' },
		{ "c", 'C' }, { "f", 'F' },
	};

	for (size_t i = 0; i < sizeof(others) / sizeof(*others); i++) {
		size_t len = strlen(others[i].spelling);

		if (!strncmp(*text, others[i].spelling, len)) {
			*text += len;
			return others[i].sign;
		}
	}

	return strchr(DIGITS ":.,+-%CF ", **text) ? *(*text)++ : 0;
}

/* When @tight, wide signs have no column between them, but a thinner edge. */
static int lay_out(struct canvas *canvas, const char *text, bool tight)
{
	bool after_wide = false;
	unsigned int left = 0;

	memset(canvas->cells, 0, sizeof(canvas->cells));
	while (*text) {
		char c = next_sign(&text);
		bool wide = !strchr(NARROW, c);
		unsigned int width = !wide ? 1 :
				     c == '%' && canvas->rows == 2 ? 2 : DIGIT_CELLS;

		if (!c)
			return -1;

		left += wide && after_wide && !tight;
		after_wide = wide;
		for (unsigned int x = 0; x < width; x++, left++) {
			for (unsigned int y = 0; y < canvas->rows; y++) {
				uint16_t cell = big_cell(c, x, y, canvas->rows);

				if (tight && x == DIGIT_CELLS - 1 && !strchr("%+", c))
					cell = cell == u'█' ? u'▍' : 0;
				if (left < canvas->columns)
					canvas->cells[y][left] = cell;
			}
		}
	}

	return left;
}

/*
 * Draw what fits on a canvas of two or four rows. Returns how many columns all
 * of @text needs, or -1 if it has a character with no large form.
 */
int draw_big(struct canvas *canvas, const char *text)
{
	int width = lay_out(canvas, text, false);

	return width > (int)canvas->columns ? lay_out(canvas, text, true) : width;
}
