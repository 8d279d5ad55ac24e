// SPDX-License-Identifier: GPL-2.0
/* The parts of lcdctl that do no I/O. The C library's iconv is the judge. */
#include <iconv.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"
#include "shapes.h"

/* It needs the headers above. */
#include <cmocka.h>

#define decodes(literal, ...)	decodes_to(literal, sizeof(literal) - 1, __VA_ARGS__)
#define refused(literal, ...)	undecodable(literal, sizeof(literal) - 1, __VA_ARGS__)
#define TRIALS			20000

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

static void every_character_in_every_unicode_form(void **state)
{
	iconv_t forms[] = {
		iconv_open("UTF-8", "WCHAR_T"), iconv_open("UTF-16LE", "WCHAR_T"),
		iconv_open("UTF-16BE", "WCHAR_T"),
	};
	char wanted[16], bytes[16];

	for (wchar_t ch = ' '; ch <= 0x10ffff; ch += ch < 0x10000 ? 1 : 0xff) {
		wchar_t marked[] = { 0xfeff, ch };

		if (ch == 0x85 || ch == 0x2028 || ch == 0x2029 || ch == 0xfeff ||
		    (ch >= 0xd800 && ch <= 0xdfff))
			continue;

		decodes_to(wanted, recode(forms[0], &ch, sizeof(ch), wanted), wanted);
		for (size_t i = 0; i < ARRAY_SIZE(forms); i++)
			decodes_to(bytes, recode(forms[i], marked, sizeof(marked), bytes),
				   wanted);
	}

	for (size_t i = 0; i < ARRAY_SIZE(forms); i++)
		iconv_close(forms[i]);
}

static void every_byte_of_windows_1252(void **state)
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

static void utf8_that_was_cut(void **state)
{
	decodes("Zü\xe2\x82\nü\xc3", "Zü\nü");
	decodes("caf\xe9\n", "café\n");
	decodes("\x84gro\xdf\x93", "„groß“");
}

static void line_endings(void **state)
{
	decodes("", "");
	decodes("a\r\nb\rc\nd\r\r\ne", "a\nb\nc\nd\ne");
	decodes("a\r\rb\r\n\r\nc\n\n", "a\n\nb\n\nc\n\n");
	decodes("a\u2028b\xc2\x85z\fd\r\n\x1a", "a\nb\nz\nd\n");
}

static void what_is_no_text(void **state)
{
	refused("a\r\nb\0c\0", 2, "UTF-16 without");
	refused("\xef\xbb\xbf\n\n\xfc", 3, "UTF-8 that");
	refused("\xff\xfe\n\0z", 2, "UTF-16 that");
	refused("\xff\xfe\x00\xd8z\0", 1, "UTF-16 that");
	refused("\xfe\xff\xdc\x00\xdc\x00", 1, "UTF-16 that");
}

static bool parsed(const char *source, size_t len, struct glyph *glyph)
{
	char *text = decoded(source, len);
	bool ok = text && parse_glyph(text, GLYPH_ROWS, glyph, &mistake);

	free(text);
	return ok;
}

static const char *const arrows[] = {
	"#....\n##...\n###..\n####.\n.#.#.\n....#\n#####\n.....\n",
	"\r\n  #....\r\n\t##... \r\n###..\r\n####.\r\n.#.#.\r\n....#\r\n#####",
	"// arrow\n# . . . .\n##\u2026\n###..\n####.\n.#.#.\n\u2026.#\n#####\n",
	"# An arrow\n#....\n##...\n###..\n####.\n.#.#.\n....#\n#####\n",
	"byte c[] = {\nB10000,\nB11000,\nB11100,\nB11110,\nB01010,\nB1,\nB11111\n};",
	"byte c[8] = {\u00a00b10000,0B11000,0x1c,0X1E,0xa,0x01,31,0,};",
	"#include <a.h>\nL l(12, 11);\nint i = 3; // = {\n"
	"const uint8_t c0x2[8] PROGMEM =\n{16,/* 1, */24,28,30,10,1,31};\n"
	"void f() { l.createChar(0, c); }",
	"byte c[1][8] = {{16, 24, 28, 30, 10, 1, 31},};",
	"c = bytearray([16, 24, 28, 30,  # top\n 10, 1, 31, 0])\nlcd.put(1, c)",
	"c = (\n16, 24, 28, 30, 10, 1, 31, 0,\n)",
	"{0x10,0x18,0x1c,0x1e,0xa,0x1,0x1f};",
	"16,24,28,30,10,1,31",
	"0x10 0x18 0x1c 0x1e 0x0a 0x01 0x1f 0x00\n",
};

static void glyphs_in_every_form(void **state)
{
	const struct glyph arrow = { { 16, 24, 28, 30, 10, 1, 31 } };
	struct glyph glyph;

	for (size_t i = 0; i < ARRAY_SIZE(arrows); i++) {
		if (!parsed(arrows[i], strlen(arrows[i]), &glyph))
			fail_msg("%s: %s", arrows[i], mistake.why);
		assert_memory_equal(&glyph, &arrow, sizeof(glyph));
	}
}

static void mistakes_have_their_lines(void **state)
{
	static const struct {
		const char *source;
		unsigned int line;
		const char *words;
	} cases[] = {
		{ "", 1, "only 0 rows" },
		{ ".....\n\n.....\n", 3, "only 2 rows" },
		{ "1,2,3,\n4,5,6\n\n", 2, "only 6 rows" },
		{ ".....\r\n......", 2, "6 dots" },
		{ ".....\r#   #", 2, "2 dots" },
		{ "..o..\n.....", 1, "\"..o..\" is not" },
		{ ".....\n#.o..\n.....", 2, "\"#.o..\" is not" },
		{ "#oo#o\n.....", 1, "\"#oo#o\" is not" },
		{ "/*\n*/ c = {1,\nB01020}", 3, "\"B01020\" is not" },
		{ "{1,\n0x}", 2, "\"0x\" is not" },
		{ "{1,\n-1}", 2, "\"-1\" is not" },
		{ "{1,\n01010}", 2, "could be binary" },
		{ "{1,\n32}", 2, "wider" },
		{ "{\nB100000}", 2, "wider" },
		{ "{4294967297}", 1, "wider" },
		{ "{1,\n,2}", 2, "missing" },
		{ "c = {1,2,3,4,\n5,6,7", 2, "no closing" },
		{ "1,2,3,4,\n5,6,7}", 2, "closes nothing" },
		{ "{1,2,3,4,\n5,6,7,8,\n9}", 3, "more than 8" },
		{ "a = {1,2,3,4,5,6,7};\nb = {1};", 2, "second array" },
		{ "{1,\n/* 2", 2, "no end" },
	};
	struct glyph glyph;

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		assert_false(parsed(cases[i].source, strlen(cases[i].source), &glyph));
		mistake_is(cases[i].line, cases[i].words);
	}
}

static void damaged_glyphs_are_read_or_explained(void **state)
{
	static const char noise[] = "#.{}[(),;=/*\n\r 0xB9\xff\xfe\xe2\x80";
	unsigned int seed = 1, failures = 0;

	for (int trial = 0; trial < TRIALS; trial++) {
		const char *source = arrows[trial % ARRAY_SIZE(arrows)];
		size_t len = strlen(source);
		struct glyph glyph;
		char damaged[256];

		memcpy(damaged, source, len);
		for (int i = rand_r(&seed) % 3; i >= 0; i--)
			damaged[rand_r(&seed) % len] = noise[rand_r(&seed) % sizeof(noise)];
		len -= rand_r(&seed) % 4;

		mistake = (struct mistake){ };
		if (parsed(damaged, len, &glyph)) {
			for (int y = 0; y < TALL_GLYPH_ROWS; y++)
				assert_in_range(glyph.rows[y], 0, y < GLYPH_ROWS ? 31 : 0);
		} else {
			assert_in_range(mistake.line, 1, 16);
			assert_true(mistake.why[0]);
			failures++;
		}
	}
	assert_in_range(failures, TRIALS / 2, TRIALS - 100);
}

static bool dot(const struct canvas *canvas, unsigned int x, unsigned int y)
{
	enum shape shape = canvas->cells[y / GLYPH_ROWS][x / GLYPH_COLUMNS];
	struct glyph glyph = shape_glyph(shape, GLYPH_ROWS);

	return glyph.rows[y % GLYPH_ROWS] & 0x10 >> x % GLYPH_COLUMNS;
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

static void bars_agree_with_whole_numbers(void **state)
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
}

static void what_is_no_fraction(void **state)
{
	static const char *const texts[] = {
		"", ".", "%", "-0", "+1", "100.1", "1e1", "0x10", "nan", "inf",
		"1,5", "1.2.3", "0/0", "2/1", "1/", "/2", "1/2%", "1/2/3", "4 2",
	};
	double fraction;

	for (size_t i = 0; i < ARRAY_SIZE(texts); i++)
		if (parse_fraction(texts[i], &fraction))
			fail_msg("took \"%s\"", texts[i]);
}

/* Read the segments off the dots, as the bits of the usual seven-segment code. */
static unsigned int read_segments(const struct canvas *canvas)
{
	unsigned int h = canvas->rows * GLYPH_ROWS, code = 0;
	const unsigned int places[][2] = {
		{ 7, 0 }, { 14, h / 4 }, { 14, 3 * h / 4 }, { 7, h - 1 },
		{ 0, 3 * h / 4 }, { 0, h / 4 }, { 7, h / 2 - 1 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(places); i++)
		code |= dot(canvas, places[i][0], places[i][1]) << i;

	return code;
}

static void big_digits_can_be_read(void **state)
{
	static const uint8_t codes[] = {
		0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f, 0x40, 0
	};

	for (unsigned int rows = 2; rows <= 4; rows += 2) {
		for (size_t i = 0; i < ARRAY_SIZE(codes); i++) {
			struct canvas canvas = { .columns = 3, .rows = rows };
			char text[] = { "0123456789- "[i], '\0' };

			assert_int_equal(draw_big(&canvas, text), 3);
			assert_int_equal(read_segments(&canvas), codes[i]);
		}
	}
}

static void big_text_is_measured(void **state)
{
	struct canvas canvas = { .columns = MAX_COLUMNS, .rows = MAX_ROWS };
	char many[101] = "";

	assert_int_equal(draw_big(&canvas, "12:34"), 15);
	assert_int_equal(draw_big(&canvas, "-1.5"), 11);
	assert_int_equal(draw_big(&canvas, memset(many, '8', 100)), 399);
	assert_int_equal(draw_big(&canvas, "1°"), -1);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(every_character_in_every_unicode_form),
		cmocka_unit_test(every_byte_of_windows_1252),
		cmocka_unit_test(utf8_that_was_cut),
		cmocka_unit_test(line_endings),
		cmocka_unit_test(what_is_no_text),
		cmocka_unit_test(glyphs_in_every_form),
		cmocka_unit_test(mistakes_have_their_lines),
		cmocka_unit_test(damaged_glyphs_are_read_or_explained),
		cmocka_unit_test(bars_agree_with_whole_numbers),
		cmocka_unit_test(what_is_no_fraction),
		cmocka_unit_test(big_digits_can_be_read),
		cmocka_unit_test(big_text_is_measured),
	};

	return cmocka_run_group_tests_name("lcdctl", tests, NULL, NULL);
}
