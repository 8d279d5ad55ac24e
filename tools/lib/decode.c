// SPDX-License-Identifier: GPL-2.0
/* From a file in any common encoding to UTF-8 whose lines end in \n. */
#include <ctype.h>
#include <linux/kernel.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "text.h"

#define BYTE_ORDER_MARK	0xfeff
#define REPLACEMENT	0xfffd
#define DOS_END_OF_FILE	0x1a

/* In UTF-8, these start Latin, Greek, Cyrillic, symbols, kana and emoji. */
#define COMMON_LEADS	"\xc2\xc3\xc4\xc5\xce\xcf\xd0\xd1\xe2\xe3\xef\xf0"

/* In Windows-1252: quotes, dashes, ellipsis, trade marks and no-break space. */
#define AFTER_WORDS	"\x85\x8b\x91\x92\x93\x94\x96\x97\x99\x9b\xab\xae\xbb\xa0"

/* Returns the length of the character that it stores in @ch; 0 if invalid. */
typedef size_t (*reader)(const char *bytes, size_t len, uint32_t *ch);

static bool is_surrogate(uint32_t ch)
{
	return ch >= 0xd800 && ch <= 0xdfff;
}

size_t utf8_get(const char *text, size_t len, uint32_t *ch)
{
	static const uint32_t least[] = { 0, 0, 0x80, 0x800, 0x10000 };
	uint8_t lead = text[0];
	size_t count = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;

	*ch = lead;
	if (lead < 0x80)
		return 1;
	if (lead < 0xc0 || lead > 0xf4 || count > len)
		return 0;

	*ch &= 0x7f >> count;
	for (size_t i = 1; i < count; i++) {
		if ((text[i] & 0xc0) != 0x80)
			return 0;
		*ch = *ch << 6 | (text[i] & 0x3f);
	}

	if (*ch < least[count] || *ch > 0x10ffff || is_surrogate(*ch))
		return 0;

	return count;
}

size_t utf8_put(char *text, uint32_t ch)
{
	size_t count = ch < 0x80 ? 1 : ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;

	for (size_t i = count - 1; i; i--, ch >>= 6)
		text[i] = 0x80 | (ch & 0x3f);
	text[0] = count > 1 ? 0xff00 >> count | ch : ch;

	return count;
}

/* The length of an unfinished character that ends the line at @bytes, or 0. */
static size_t half_length(const char *bytes, size_t len)
{
	size_t count = 1;
	uint32_t ch;

	if (!len || (uint8_t)bytes[0] < 0xc2 || utf8_get(bytes, len, &ch))
		return 0;

	for (; count < len && bytes[count] != '\n'; count++)
		if ((bytes[count] & 0xc0) != 0x80)
			return 0;

	return count;
}

/*
 * cut(1) counts bytes, so a line may end in half a character, which is dropped.
 * After ASCII, that could as well be the é of Windows-1252. There it counts as
 * half only if it starts common characters in UTF-8, and ends few words in 1252.
 */
static size_t cut_utf8_get(const char *bytes, size_t len, uint32_t *ch)
{
	size_t count = utf8_get(bytes, len, ch);

	if (count > 1)
		return count + half_length(bytes + count, len - count);
	if (count || !strchr(COMMON_LEADS, bytes[0]))
		return count;

	*ch = BYTE_ORDER_MARK;
	return half_length(bytes, len);
}

/* @high is the place of a unit's more significant byte. */
static size_t utf16_get(const uint8_t *bytes, size_t len, uint32_t *ch, int high)
{
	uint32_t second;

	if (len < 2)
		return 0;

	*ch = bytes[high] << 8 | bytes[!high];
	if (!is_surrogate(*ch))
		return 2;
	if (*ch >= 0xdc00 || len < 4)
		return 0;

	second = bytes[2 + high] << 8 | bytes[2 + !high];
	if (second < 0xdc00 || second > 0xdfff)
		return 0;

	*ch = 0x10000 + ((*ch & 0x3ff) << 10 | (second & 0x3ff));
	return 4;
}

static size_t utf16le_get(const char *bytes, size_t len, uint32_t *ch)
{
	return utf16_get((const uint8_t *)bytes, len, ch, 1);
}

static size_t utf16be_get(const char *bytes, size_t len, uint32_t *ch)
{
	return utf16_get((const uint8_t *)bytes, len, ch, 0);
}

/* Windows-1252 is Latin-1 but for 0x80 to 0x9f, of which five mean nothing. */
static size_t cp1252_get(const char *bytes, size_t len, uint32_t *ch)
{
	static const uint16_t extras[][17] = {
		u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž?",
		u"?‘’“”•–—˜™š›œ?žŸ",
	};

	*ch = (uint8_t)bytes[0];
	if (*ch < 0x80 || *ch > 0x9f)
		return 1;

	*ch = extras[*ch / 16 - 8][*ch % 16];
	return len && *ch != '?';
}

/*
 * A letter and its punctuation in Windows-1252 can be valid UTF-8 by chance, as
 * in „groß“. They then spell a letter that the driver has no picture for.
 */
static bool is_utf8_by_chance(const char *bytes, size_t count, uint32_t ch)
{
	while (--count)
		if (!strchr(AFTER_WORDS, bytes[count]))
			return false;

	return (ch >= 0x250 && ch < 0x2b0) || (ch >= 0x4c0 && ch < 0x1e00) ||
	       (ch >= 0x4e00 && ch < 0xf000);
}

static size_t mixed_get(const char *bytes, size_t len, uint32_t *ch)
{
	size_t count = utf8_get(bytes, len, ch);

	if (count && !is_utf8_by_chance(bytes, count, *ch))
		return count;

	return cp1252_get(bytes, len, ch);
}

static size_t any_get(const char *bytes, size_t len, uint32_t *ch)
{
	*ch = *bytes & 0x80 ? REPLACEMENT : *bytes;
	return !!len;
}

static size_t glyph_zero_get(const char *bytes, size_t len, uint32_t *ch)
{
	size_t count = utf8_get(bytes, len, ch);

	if (!*ch)
		*ch = GLYPH_ZERO;

	return count;
}

static bool is_line_end(uint32_t ch)
{
	return (ch >= '\n' && ch <= '\r') || ch == 0x85 || ch == 0x2028 ||
	       ch == 0x2029;
}

/* Fails at an invalid byte or a NUL, and @text then has what came before it. */
static bool convert(reader get, const char *bytes, size_t len, char *text)
{
	unsigned int returns = 0;
	size_t count;
	uint32_t ch;

	for (; len; bytes += count, len -= count) {
		count = get(bytes, len, &ch);
		if (!count || !ch)
			break;
		if (ch == BYTE_ORDER_MARK ||
		    (ch == DOS_END_OF_FILE && count == len))
			continue;

		/* A file that was converted twice has \r\r\n. */
		if (ch == '\n')
			text -= returns;
		returns = ch == '\r' ? returns + 1 : 0;
		text += utf8_put(text, is_line_end(ch) ? '\n' : ch);
	}
	*text = '\0';

	return !len;
}

static bool is_ascii(const char *text, size_t len)
{
	while (len--)
		if (*text++ & 0x80)
			return false;

	return true;
}

unsigned int line_of(const char *text, const char *place)
{
	unsigned int line = 1;

	for (; (text = memchr(text, '\n', place - text)); text++)
		line++;

	return line;
}

/* Describe a mistake at @place in @text. Returns false, to be passed on. */
bool mistake_at(struct mistake *mistake, const char *text, const char *place,
		const char *format, ...)
{
	va_list args;

	mistake->line = line_of(text, place);
	va_start(args, format);
	vsnprintf(mistake->why, sizeof(mistake->why), format, args);
	va_end(args);

	return false;
}

/* For a program, whose comments may be in Shift JIS or any other encoding. */
bool decode_ascii(const char *bytes, size_t len, char *text)
{
	return convert(any_get, bytes, len, text);
}

/*
 * Are most of the pairs letters in UTF-16? Latin, Greek, Cyrillic, Hebrew and Arabic
 * have a byte below 8 in the place @high, where it would otherwise be a glyph.
 */
static bool has_utf16_letters(const uint8_t *bytes, size_t len, int high)
{
	size_t letters = 0, others = 0;

	if (len % 2)
		return false;

	for (size_t i = 0; i < len; i += 2) {
		if (bytes[i + high] < GLYPH_SLOTS && bytes[i + !high] > ' ')
			letters++;
		else if (bytes[i + high] || !isspace(bytes[i + !high]))
			others++;
	}

	return letters > 1 && letters > others;
}

/* For UTF-8 in which NUL is a glyph. Fails if it looks more like UTF-16. */
bool decode_glyph_zero(const char *bytes, size_t len, char *text)
{
	uint32_t first;
	bool marked = len && utf8_get(bytes, len, &first) && first == BYTE_ORDER_MARK;

	if (!marked && (memmem(bytes, len, "\r\0\n", 3) ||
			has_utf16_letters((const uint8_t *)bytes, len, 0) ||
			has_utf16_letters((const uint8_t *)bytes, len, 1)))
		return false;

	return convert(glyph_zero_get, bytes, len, text);
}

/* @text needs room for DECODED_SIZE(@len) bytes. */
bool decode(const char *bytes, size_t len, char *text, struct mistake *mistake)
{
	static const reader marked[] = { utf8_get, utf16le_get, utf16be_get };
	uint32_t ch = 0;

	for (size_t i = 0; len && i < ARRAY_SIZE(marked); i++)
		if (marked[i](bytes, len, &ch) && ch == BYTE_ORDER_MARK)
			return convert(marked[i], bytes, len, text) ||
			       mistake_at(mistake, text, strchr(text, '\0'),
					  "not the %s that its byte-order mark promises; save it as UTF-8",
					  i ? "UTF-16" : "UTF-8");

	/* Text counts as cut UTF-8 only if it has a whole character beyond ASCII. */
	if (convert(utf8_get, bytes, len, text) ||
	    (convert(cut_utf8_get, bytes, len, text) &&
	     !is_ascii(text, strlen(text))) ||
	    convert(mixed_get, bytes, len, text))
		return true;

	return mistake_at(mistake, text, strchr(text, '\0'),
			  "%s; save it as UTF-8", memchr(bytes, '\0', len) ?
			  "a NUL byte: this is no text, or UTF-16 without a byte-order mark" :
			  "neither UTF-8 nor Windows-1252");
}
