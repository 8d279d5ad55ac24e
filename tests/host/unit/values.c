// SPDX-License-Identifier: GPL-2.0
/* The values of attributes. */
#include "text/values.h"
#include "unit.h"

TEST(a_glyph_has_many_spellings)
{
	static const char *const hearts[] = {
		"0 10 31 31 14 4 0 0\n",
		"0,10,31,31,14,4,0,0,",
		"0x00 0x0a 0x1F 0X1f 0xe 0x04 0x0 0x00",
		"{ 0b00000, 0b01010, 0B11111, 0b11111, 0b1110, 0b100, 0b0, 0 };\n",
		"\357\273\2770\r\n10\r\n31\r\n31\r\n14\r\n4\r\n0\r\n0\r\n",
		"[0, 10, 31, 31, 14, 4, 0, 0]\n",
		"(0b00000,\n 0b01010,\n 31, 31, 14, 4, 0, 0,\n),",
		"{B00000, B01010, B11111, B11111, B01110, B00100, B0, B00000000};",
		"B00000 B01010 B11111 B11111 B01110 B00100 B00000 B00000",
		"000a1f1F0e040000\n",
		"  000a1f1f0e040000",
	};
	u8 rows[TEXTLCD_TALL_GLYPH_ROWS];

	for (unsigned int i = 0; i < ARRAY_SIZE(hearts); i++) {
		memset(rows, 0xff, sizeof(rows));
		assert_int_equal(textlcd_scan_glyph(hearts[i], rows), 8);
		assert_memory_equal(rows, "\0\12\37\37\16\4\0", 8);
	}

	assert_int_equal(textlcd_scan_glyph("1 2 3 4 5 6 7", rows), 7);
	assert_int_equal(textlcd_scan_glyph("1 2 3 4 5 6 7 8 9 10 11", rows), 11);
	assert_int_equal(textlcd_scan_glyph("\n", rows), 0);
}

TEST(bad_glyphs_are_refused)
{
	static const char *const bad[] = {
		"1 2 3 4 5 6", "1 2 3 4 5 6 7 8 9 10 11 12", "1 2 3 4 5 6 32",
		"1 2 3 4 5 6 -1", "1 2 3 4 5 6 010", "1 2 3 4 5 6 00",
		"1 2 3 4 5 6 0x", "1 2 3 4 5 6 0b2", "1 2 3 4 5 6 1f",
		"1 2 3 4 5 6 4294967297", "1,,2,3,4,5,6,7", "{1 2 3 4 5 6 7",
		"1 2 3 4 5 6 7}", "{1 2 3 4 5 6 7} 8", "1 2 3 4 5 6 7.5", "{}",
		"000a1f1f0e0400", "000a1f1f0e04000000", "000a1f1f0e040020",
		"1 2 3 4 5 6\2407", "heart", "[1 2 3 4 5 6 7)", "(1 2 3 4 5 6 7",
		"1 2 3 4 5 6 7]", "([1 2 3 4 5 6 7)", "[1 2 3 4 5 6 7];,", "[", "()",
		"[1 2 3 4 5 6 7], [1 2 3 4 5 6 7]", "1 2 3 4 5 6 B", "1 2 3 4 5 6 B2",
		"1 2 3 4 5 6 B100000", "1 2 3 4 5 6 0BB1",
	};
	u8 rows[TEXTLCD_TALL_GLYPH_ROWS];

	for (unsigned int i = 0; i < ARRAY_SIZE(bad); i++)
		if (textlcd_scan_glyph(bad[i], rows) != -EINVAL)
			fail_msg("took \"%s\"", bad[i]);
}

TEST(a_position_is_two_numbers)
{
	static const char *const bad[] = {
		"", "\n", "3", "3 1 2", "-1 0", "a b", "3 1x", "0x3 1", "4294967299 1",
	};
	unsigned int x, y;

	assert_int_equal(textlcd_scan_position(" 19\t03\r\n", &x, &y), 0);
	for (unsigned int i = 0; i < ARRAY_SIZE(bad); i++)
		if (textlcd_scan_position(bad[i], &x, &y) != -EINVAL)
			fail_msg("took \"%s\"", bad[i]);

	assert_int_equal(x, 19);
	assert_int_equal(y, 3);
}

TEST(a_word_is_whole_and_in_any_case)
{
	static const char *const words[] = { "st7032", "st7032-b" };

	assert_int_equal(textlcd_scan_word("ST7032", words, 2), 0);
	assert_int_equal(textlcd_scan_word(" St7032-B \r\n", words, 2), 1);
	assert_int_equal(textlcd_scan_word("st7032 b", words, 2), -EINVAL);
	assert_int_equal(textlcd_scan_word("st703", words, 2), -EINVAL);
	assert_int_equal(textlcd_scan_word("\r\n", words, 2), -EINVAL);
}

TEST(a_decimal_stops_at_its_limit)
{
	static const char *const bad[] = {
		"", "+", "-0", "+ 1", "1 2", "0x1", "2147483648", "99999999999999999999",
	};

	assert_int_equal(textlcd_scan_decimal("+010 \r\n", 10), 10);
	assert_int_equal(textlcd_scan_decimal("11", 10), -EINVAL);
	assert_int_equal(textlcd_scan_decimal("2147483647", INT32_MAX), INT32_MAX);
	for (unsigned int i = 0; i < ARRAY_SIZE(bad); i++)
		if (textlcd_scan_decimal(bad[i], INT32_MAX) != -EINVAL)
			fail_msg("took \"%s\"", bad[i]);
}
