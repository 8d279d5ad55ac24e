// SPDX-License-Identifier: GPL-2.0
/* The parts of lcdctl that do no I/O. The C library's iconv is the judge. */
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "layout.h"
#include "lcdctl.h"
#include "shapes.h"
#include "test.h"

#define decodes(literal, ...)	decodes_to(literal, sizeof(literal) - 1, __VA_ARGS__)
#define refused(literal, ...)	undecodable(literal, sizeof(literal) - 1, __VA_ARGS__)

static struct mistake mistake;

/* Buffers have exactly the promised sizes, for ASan. NULL if refused. */
static char *decoded(const char *bytes, size_t len)
{
	char *copy = malloc(len), *text = malloc(DECODED_SIZE(len));

	assert_true(copy && text);
	if (!decode(memcpy(copy, bytes, len), len, text, &mistake)) {
		free(text);
		text = NULL;
	}
	free(copy);

	return text;
}

static void decodes_to(const char *bytes, size_t len, const char *wanted)
{
	char *text = decoded(bytes, len);

	assert_non_null(text);
	assert_string_equal(text, wanted);
	free(text);
}

static void mistake_is(unsigned int line, const char *words)
{
	if (mistake.line != line || !strstr(mistake.why, words))
		fail_msg("got %u: %s; wanted %u: %s", mistake.line, mistake.why,
			 line, words);
}

static void undecodable(const char *bytes, size_t len, unsigned int line,
			const char *words)
{
	assert_null(decoded(bytes, len));
	mistake_is(line, words);
}

/* Returns the length of the result, which ends in a NUL, or 0. */
static size_t recode(iconv_t cd, const void *in, size_t len, char out[16])
{
	char *from = (char *)in, *to = out;
	size_t room = 15;

	if (iconv(cd, &from, &len, &to, &room))
		return 0;

	*to = '\0';
	return to - out;
}

TEST(every_character_in_every_unicode_form)
{
	iconv_t forms[] = {
		iconv_open("UTF-8", "WCHAR_T"), iconv_open("UTF-16LE", "WCHAR_T"),
		iconv_open("UTF-16BE", "WCHAR_T"),
	};
	char wanted[16], bytes[16];
	size_t len;

	for (wchar_t ch = ' '; ch <= 0x10ffff; ch += ch < 0x10000 ? 1 : 0xff) {
		wchar_t marked[] = { 0xfeff, ch };

		if (ch == 0x85 || ch == 0x2028 || ch == 0x2029 || ch == 0xfeff ||
		    (ch >= 0xd800 && ch <= 0xdfff))
			continue;

		len = recode(forms[0], &ch, sizeof(ch), wanted);
		decodes_to(wanted, len, wanted);
		for (size_t i = 0; i < ARRAY_SIZE(forms); i++) {
			len = recode(forms[i], marked, sizeof(marked), bytes);
			decodes_to(bytes, len, wanted);
		}
	}

	for (size_t i = 0; i < ARRAY_SIZE(forms); i++)
		iconv_close(forms[i]);
}

TEST(every_byte_of_windows_1252)
{
	iconv_t cd = iconv_open("UTF-8", "WINDOWS-1252");
	char wanted[16];

	for (int code = 0x80; code <= 0xff; code++) {
		char byte = code;

		if (recode(cd, &byte, 1, wanted))
			decodes_to(&byte, 1, wanted);
		else
			undecodable(&byte, 1, 1, "neither");
	}
	iconv_close(cd);

	/* An overlong form and a surrogate only look like UTF-8. */
	decodes("\xc0\xaf", "À¯");
	decodes("\xed\xb0\xb0", "í°°");
}

TEST(utf8_that_was_cut)
{
	decodes("Zü\xe2\x82\nü\xc3", "Zü\nü");
	decodes("caf\xe9\n", "café\n");
	decodes("\x84gro\xdf\x93", "„groß“");
}

TEST(utf8_mixed_with_windows_1252)
{
	decodes("♫ Gr\374n", "♫ Grün");
	decodes("\x80 λ Рл ガ 日 🎵", "€ λ Рл ガ 日 🎵");

	/* A last letter is no half character, unless it follows a whole one. */
	decodes("♫ caf\xe9\n♫ \xe0", "♫ café\n♫ à");
	decodes("♫ Gr\xc3\n日本\xe8\xaa", "♫ Gr\n日本");

	/* These letters and their punctuation are UTF-8 by chance. */
	decodes("\xab\xa0th\xe9\xa0\xbb OPCI\xd3\x85 CAF\xc9\xae",
		"«\u00a0thé\u00a0» OPCIÓ… CAFÉ®");
}

TEST(line_endings)
{
	decodes("", "");
	decodes("a\r\nb\rc\nd\r\r\ne", "a\nb\nc\nd\ne");
	decodes("a\r\rb\r\n\r\nc\n\n", "a\n\nb\n\nc\n\n");
	decodes("a\u2028b\xc2\x85z\fd\r\n\x1a", "a\nb\nz\nd\n");
}

TEST(what_is_no_text)
{
	refused("a\r\nb\0c\0", 2, "UTF-16 without");
	refused("\xef\xbb\xbf\n\n\xfc", 3, "UTF-8 that");
	refused("\xff\xfe\n\0z", 2, "UTF-16 that");
	refused("\xff\xfe\x00\xd8z\0", 1, "UTF-16 that");
	refused("\xfe\xff\xdc\x00\xdc\x00", 1, "UTF-16 that");
}

#define ZERO			GLYPH_ZERO_TEXT
#define has_glyphs(literal, ...)	glyphs_are(literal, sizeof(literal) - 1, __VA_ARGS__)

/* @wanted is NULL if the bytes should be refused. */
static void glyphs_are(const char *bytes, size_t len, const char *wanted)
{
	char text[DECODED_SIZE(200)];

	assert_int_equal(decode_glyph_zero(bytes, len, text), !!wanted);
	if (wanted)
		assert_string_equal(text, wanted);
}

TEST(nul_is_glyph_zero)
{
	has_glyphs("\0", ZERO);
	has_glyphs("\0 hi", ZERO " hi");
	has_glyphs("5\0", "5" ZERO);
	has_glyphs("\0\0\0\0", ZERO ZERO ZERO ZERO);
	has_glyphs("\0\1\2\3", ZERO "\1\2\3");
	has_glyphs("\0 \1 \2 \3\n", ZERO " \1 \2 \3\n");
	has_glyphs("\0Hi\n\1Lo\n", ZERO "Hi\n\1Lo\n");
	has_glyphs("\0 23°C\r\n", ZERO " 23°C\n");
	has_glyphs("\xef\xbb\xbf\0x\0y\0z\0", ZERO "x" ZERO "y" ZERO "z" ZERO);
	has_glyphs("\xef\xbb\xbf\0x\0y\0z", ZERO "x" ZERO "y" ZERO "z");
	has_glyphs("\177ELF\2\1\0\0\xb7\0", NULL);
}

TEST(utf16_without_its_mark_is_not_taken_for_glyphs)
{
	static const wchar_t *const texts[] = {
		L"Hi", L"a b c\n", L"23°C “x”", L"Łódź", L"Привет, мир\n",
		L"Καλή μέρα", L"こんにちは\r\n", L"温度 23\n",
	};
	static const char *const forms[] = { "UTF-16LE", "UTF-16BE" };

	for (size_t i = 0; i < 2 * ARRAY_SIZE(texts); i++) {
		iconv_t cd = iconv_open(forms[i % 2], "WCHAR_T");
		char bytes[200], *from = (char *)texts[i / 2], *to = bytes;
		size_t len = wcslen(texts[i / 2]) * sizeof(wchar_t), room = sizeof(bytes);

		assert_int_equal(iconv(cd, &from, &len, &to, &room), 0);
		iconv_close(cd);
		glyphs_are(bytes, to - bytes, NULL);
	}
}

TEST(escapes_are_dropped)
{
	static const char *const cases[][2] = {
		{ "\033[31mred\033[0m ok", "red ok" },
		{ "\033[01;38;5;196m\033[Ka\033(B\033[m\017b", "ab" },
		{ "\033]8;;http://x/ü\033\\link\033]8;;\a!", "link!" },
		{ "a\033[L-b\033[Lx1y2;c\033[LG01f;d\033%@e\0337f", "abcdef" },
		{ "\033[3\nü\033[3ü\033]open\nb\033", "\nüü\nb" },
		{ "\033%@ü\033[Lt5;\033[Lw0,3;x", "üx" },
		{ "\1\t\b\177\302\233\7.", "\1\t\7." },
	};
	char text[80];

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		drop_escapes(strcpy(text, cases[i][0]));
		assert_string_equal(text, cases[i][1]);
	}
}

static bool dot(const struct canvas *canvas, unsigned int x, unsigned int y)
{
	/* Each segment has the same dots in every row that it lights. */
	static const struct {
		uint16_t ch;
		uint8_t dots, rows;
	} segments[] = {
		{ 0, 0, 0 }, { u'▏', 0x10, 0xff }, { u'▍', 0x18, 0xff },
		{ u'▋', 0x1c, 0xff }, { u'▉', 0x1e, 0xff }, { u'█', 0x1f, 0xff },
		{ u'▀', 0x1f, 0x0f }, { u'▄', 0x1f, 0xf0 }, { u'▂', 0x1f, 0xc0 },
		{ 0xe000, 0x1f, 0x03 }, { 0xe001, 0x1f, 0xc3 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(segments); i++)
		if (segments[i].ch == canvas->cells[y / GLYPH_ROWS][x / GLYPH_COLUMNS])
			return segments[i].dots & 0x10 >> x % GLYPH_COLUMNS &&
			       segments[i].rows & 1 << y % GLYPH_ROWS;

	fail_msg("no such segment");
	return false;
}

static void bar_has(const char *text, unsigned int columns, unsigned int lit)
{
	struct canvas canvas = { .columns = columns, .rows = 1 };
	double fraction;

	assert_true(parse_fraction(text, &fraction));
	draw_bar(&canvas, fraction);
	for (unsigned int x = 0; x < columns * GLYPH_COLUMNS; x++)
		if (dot(&canvas, x, x % GLYPH_ROWS) ? x >= lit : x < lit)
			fail_msg("%s on %u columns: dot %u", text, columns, x);
}

TEST(bars_agree_with_whole_numbers)
{
	static const unsigned int widths[] = { 1, 8, 16, 20, 40, 80, MAX_COLUMNS };
	char text[32];

	for (size_t i = 0; i < ARRAY_SIZE(widths); i++) {
		unsigned int dots = widths[i] * GLYPH_COLUMNS;

		for (unsigned int n = 0; n <= 1000; n++) {
			snprintf(text, sizeof(text), "%u.%u%%", n / 10, n % 10);
			bar_has(text, widths[i], n * dots / 1000);
		}
		for (unsigned int n = 0; n <= dots; n++) {
			snprintf(text, sizeof(text), "%u/%u", n, dots);
			bar_has(text, widths[i], n);
		}
	}
	bar_has("999999999999/1000000000000", 20, 99);
	bar_has(" 08 ", 20, 8);
	bar_has("42,5", 40, 85);
	bar_has("1,5/3", 20, 50);
}

TEST(what_is_no_fraction)
{
	static const char *const texts[] = {
		"", ".", "%", "-0", "+1", "100.1", "1e1", "0x10", "nan", "inf",
		",", "1,2,3", "1,2.3", "1,500/3000", "1/2,000",
		"1.2.3", "0/0", "2/1", "1/", "/2", "1/2%", "1/2/3", "4 2",
	};
	double fraction;

	for (size_t i = 0; i < ARRAY_SIZE(texts); i++)
		if (parse_fraction(texts[i], &fraction))
			fail_msg("took \"%s\"", texts[i]);
}

/* Read the segments off the dots, as the bits of the usual seven-segment code. */
static unsigned int read_segments(const struct canvas *canvas, unsigned int left)
{
	unsigned int h = canvas->rows * GLYPH_ROWS, code = 0;
	const unsigned int places[][2] = {
		{ 7, 0 }, { 10, h / 4 }, { 10, 3 * h / 4 }, { 7, h - 1 },
		{ 0, 3 * h / 4 }, { 0, h / 4 }, { 7, h / 2 - 1 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(places); i++)
		code |= dot(canvas, left + places[i][0], places[i][1]) << i;

	return code;
}

TEST(big_digits_can_be_read)
{
	static const uint8_t codes[] = {
		0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f, 0x40, 0,
		0x39, 0x71
	};

	for (unsigned int rows = 2; rows <= 4; rows += 2) {
		for (size_t i = 0; i < ARRAY_SIZE(codes); i++) {
			struct canvas canvas = { .columns = 3, .rows = rows };
			char text[] = { "0123456789- CF"[i], '\0' };

			assert_int_equal(draw_big(&canvas, text), 3);
			assert_int_equal(read_segments(&canvas, 0), codes[i]);

			/* Two that touch, with a strip of dark dots between. */
			canvas.columns = 6;
			assert_int_equal(draw_big(&canvas, (char []){ *text, '8', 0 }), 6);
			assert_int_equal(read_segments(&canvas, 0), codes[i]);
			assert_int_equal(read_segments(&canvas, 15), codes[8]);
			for (unsigned int y = 0; y < rows * GLYPH_ROWS; y++)
				assert_false(dot(&canvas, 12, y));
		}
	}
}

TEST(big_text_is_measured)
{
	struct canvas canvas = { .columns = MAX_COLUMNS, .rows = MAX_ROWS };
	char many[101] = "";

	assert_int_equal(draw_big(&canvas, "12:34"), 15);
	assert_int_equal(draw_big(&canvas, "-1.5"), 11);
	assert_int_equal(draw_big(&canvas, memset(many, '8', 100)), 300);
	assert_int_equal(draw_big(&canvas, "1é"), -1);
	assert_int_equal(draw_big(&canvas, "1*"), -1);
	assert_int_equal(draw_big(&canvas, "−5,5ºc"), 15);
	assert_int_equal(draw_big(&canvas, "12:34:56"), 23);
	canvas.columns = 20;
	assert_int_equal(draw_big(&canvas, "12:34:56"), 20);
}

/* Even where the ROM has neither a block nor a degree sign. */
TEST(digits_leave_a_slot_for_a_bar)
{
	static const char *const texts[] = {
		"23:59:08", "+23.5°C", "-23,5°F", "+23.5%", "2:35.8",
	};

	for (size_t i = 0; i < 2 * ARRAY_SIZE(texts); i++) {
		struct canvas canvas = { .columns = 20, .rows = i % 2 ? 2 : 4 };
		wchar_t segments[80] = L"";

		assert_in_range(draw_big(&canvas, texts[i / 2]), 1, 20);
		for (unsigned int n = 0; n < 80; n++) {
			wchar_t ch = canvas.cells[n / 20][n % 20];

			if (ch >= 0x80 && !wcschr(segments, ch))
				segments[wcslen(segments)] = ch;
		}
		assert_in_range(wcslen(segments), 3, GLYPH_SLOTS - 1);
	}
}
