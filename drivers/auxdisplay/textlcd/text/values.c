// SPDX-License-Identifier: GPL-2.0
/*
 * The values of sysfs attributes. Blanks and line ends may surround any of them.
 */
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../compat.h"
#include "values.h"

#define MIN_GLYPH_ROWS	7
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

/* Not skip_spaces(): to the kernel, the byte 0xa0 is a space too. */
static const char *scan_spaces(const char *p)
{
	return p + strspn(p, " \t\r\n");
}

/* Move *@p past @c and the spaces after it, if that comes next. */
static bool scan_char(const char **p, char c)
{
	if (**p != c)
		return false;

	*p = scan_spaces(*p + 1);
	return true;
}

/* Returns the number at *@p, and moves past it and the spaces after it. */
static int scan_number(const char **p, int base, int limit)
{
	const char *digits = *p;
	s64 n = 0;

	for (; isalnum(**p); ++*p) {
		int digit = hex_to_bin(**p);

		n = n * base + digit;
		if (digit < 0 || digit >= base || n > limit)
			return -EINVAL;
	}
	if (*p == digits)
		return -EINVAL;

	*p = scan_spaces(*p);
	return n;
}

int textlcd_scan_word(const char *text, const char *const *words,
		      unsigned int count)
{
	const char *p = scan_spaces(text);
	unsigned int i;

	for (i = 0; i < count; i++) {
		size_t len = strlen(words[i]);

		if (!strncasecmp(p, words[i], len) && !*scan_spaces(p + len))
			return i;
	}

	return -EINVAL;
}

int textlcd_scan_decimal(const char *text, int limit)
{
	const char *p = scan_spaces(text);
	int n;

	if (*p == '+')
		p++;

	n = scan_number(&p, 10, limit);
	if (*p)
		return -EINVAL;

	return n;
}

int textlcd_scan_position(const char *text, unsigned int *x, unsigned int *y)
{
	const char *p = scan_spaces(text);
	int column, row;

	column = scan_number(&p, 10, U8_MAX);
	if (column < 0)
		return column;

	row = scan_number(&p, 10, U8_MAX);
	if (row < 0 || *p)
		return -EINVAL;

	*x = column;
	*y = row;
	return 0;
}

/* "010" could be octal, decimal, hex or binary. "B010" is Arduino's binary. */
static int scan_glyph_row(const char **p)
{
	int base = 10;

	if (**p == 'B') {
		base = 2;
		*p += 1;
	} else if (**p == '0' && isalnum((*p)[1])) {
		char prefix = tolower((*p)[1]);

		if (prefix != 'x' && prefix != 'b')
			return -EINVAL;

		base = prefix == 'x' ? 16 : 2;
		*p += 2;
	}

	return scan_number(p, base, TEXTLCD_GLYPH_DOTS);
}

/* Move past an opening bracket and return the closing one, or else NUL. */
static char scan_bracket(const char **p)
{
	if (scan_char(p, '{'))
		return '}';
	if (scan_char(p, '['))
		return ']';

	return scan_char(p, '(') ? ')' : '\0';
}

static int scan_glyph_list(const char *p, u8 *rows)
{
	char end = scan_bracket(&p);
	int row, count = 0;

	while (*p != end) {
		row = scan_glyph_row(&p);
		if (row < 0 || count == TEXTLCD_TALL_GLYPH_ROWS)
			return -EINVAL;

		rows[count++] = row;
		scan_char(&p, ',');
	}

	/* A statement ends in a semicolon, and a row of a table in a comma. */
	if (end && scan_char(&p, end) && !scan_char(&p, ';'))
		scan_char(&p, ',');

	return *p || count < MIN_GLYPH_ROWS ? -EINVAL : count;
}

int textlcd_scan_glyph(const char *text, u8 rows[TEXTLCD_TALL_GLYPH_ROWS])
{
	const char *p = scan_spaces(text + str_has_prefix(text, BYTE_ORDER_MARK));
	unsigned int i;

	if (!*p)
		return 0;

	/* hex2bin() stops at the first byte that is no digit, NUL included. */
	if (hex2bin(rows, p, TEXTLCD_GLYPH_ROWS))
		return scan_glyph_list(p, rows);

	for (i = 0; i < TEXTLCD_GLYPH_ROWS; i++)
		if (rows[i] > TEXTLCD_GLYPH_DOTS)
			return -EINVAL;

	return *scan_spaces(p + 2 * i) ? -EINVAL : TEXTLCD_GLYPH_ROWS;
}
