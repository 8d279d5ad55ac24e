// SPDX-License-Identifier: GPL-2.0
/* The setting Charset: how the bytes of a client's text become characters. */
#include <errno.h>
#include <iconv.h>
#include <string.h>

#include "../lib/text.h"
#include "cuts.h"
#include "encoding.h"

#define ESC		0x1b
#define LAST_CODE_POINT	0x10ffff

static enum { UTF8_OR_LATIN1, RAW, ICONV } encoding;
static iconv_t converter;

/* The protocol says Latin-1, but many clients send UTF-8. */
static size_t decode_utf8_or_latin1(const char *text, uint32_t *chars)
{
	size_t n = 0;

	while (*text) {
		size_t len = utf8_get(text, strnlen(text, UTF8_MAX), &chars[n]);

		if (!len) {
			chars[n] = (uint8_t)*text;
			len = 1;
		}
		text += len;
		n++;
	}

	return n;
}

/* On /dev/lcd, ESC and the codes below 16 are controls and glyphs. */
static size_t decode_raw(const char *text, uint32_t *chars)
{
	size_t n;

	for (n = 0; text[n]; n++) {
		uint8_t code = text[n];

		chars[n] = code < GLYPH_CODES || code == ESC ? ' ' :
			   TEXTLCD_BYTE | code;
	}

	return n;
}

/* A bad byte shows as '?', but at either end it may be half of a cut character. */
static size_t decode_iconv(char *text, uint32_t *chars)
{
	size_t left = strlen(text), room = MAX_TEXT * sizeof(*chars), count;
	char *out = (char *)chars;

	while (iconv(converter, &text, &left, &out, &room) == (size_t)-1 &&
	       errno == EILSEQ && left && room) {
		if (out != (char *)chars) {
			out = mempcpy(out, L"?", sizeof(*chars));
			room -= sizeof(*chars);
		}
		text++;
		left--;
	}
	iconv(converter, NULL, NULL, &out, &room);

	count = MAX_TEXT - room / sizeof(*chars);
	for (size_t i = 0; i < count; i++)
		if (chars[i] > LAST_CODE_POINT)
			chars[i] = '?';

	return count;
}

/*
 * @name is "raw", a name that iconv knows, or NULL for the default. Fails for a
 * charset that does not keep ASCII, which LCDd's own text is in.
 */
bool encoding_open(const char *name)
{
	uint32_t chars[MAX_TEXT];

	encoding = name ? RAW : UTF8_OR_LATIN1;
	if (!name || !strcasecmp(name, "raw"))
		return true;
	if (!*name)
		return false;

	converter = iconv_open("WCHAR_T", name);
	if (converter == (iconv_t)-1)
		return false;

	encoding = ICONV;
	return decode_iconv((char []){ "A" }, chars) == 1 && chars[0] == 'A';
}

void encoding_close(void)
{
	if (encoding == ICONV)
		iconv_close(converter);
	encoding = UTF8_OR_LATIN1;
}

/*
 * Decode a string that starts in column @x of row @y, counted from 0. Returns how
 * many @chars it has. Each is a code point, or %TEXTLCD_BYTE and a ROM code.
 */
size_t encoding_decode(const char *bytes, unsigned int x, unsigned int y,
		       uint32_t chars[MAX_TEXT])
{
	char text[MAX_TEXT];

	*stpncpy(text, bytes, MAX_TEXT - UTF8_MAX - 1) = '\0';

	switch (encoding) {
	case RAW:
		return decode_raw(text, chars);
	case ICONV:
		return decode_iconv(text, chars);
	default:
		cuts_mend(text, x, y);
		return decode_utf8_or_latin1(text, chars);
	}
}
