// SPDX-License-Identifier: GPL-2.0
/* Controls, escapes and modes, on a panel of 16x4 unless a test says so. */
#include "unit.h"

#define FULL	"0123456789abcdef"

struct example {
	const char *written, *shown;
	int x, y;
};

static void check_all(const struct example *examples, size_t count,
		      enum textlcd_overflow overflow, bool rtl)
{
	for (const struct example *e = examples; e < examples + count; e++) {
		start("16x4");
		describe("example %td", e - examples);
		textlcd_cursor_set_overflow(screen, overflow);
		textlcd_cursor_set_entry(screen, rtl, false);
		put(e->written);
		expect(e->shown);
		expect_cursor(e->x, e->y);
	}
}

#define check(examples, ...) check_all(examples, ARRAY_SIZE(examples), __VA_ARGS__)

TEST(controls)
{
	static const struct example examples[] = {
		{ "Hello\n", "Hello", 0, 1 },
		{ FULL "lost", FULL, 15, 0 },
		{ FULL "\nx", FULL "|x", 1, 1 },
		{ "a\nb\nc\nd\ne", "e|b|c|d", 1, 0 },
		{ "longer\33[Hab\n", "ab", 0, 1 },
		{ "abc\rX", "Xbc", 1, 0 },
		{ "one\r\ntwo\r\r\n", "one|two", 0, 2 },
		{ "abc\b\bX", "aX", 2, 0 },
		{ "a\n\b", "a", 0, 1 },
		{ FULL "\bX", "0123456789abcdeX", 15, 0 },
		{ "a\tb", "a b", 3, 0 },
		{ "a\nb\33[LL\fc", "c", 1, 0 },
	};

	check(examples, TEXTLCD_CLIP, false);
}

TEST(mainline_escapes)
{
	static const struct example examples[] = {
		{ "a\nb\33[LL\33[2Jc", "c", 1, 0 },
		{ "abc\33[LL\33[HXY", "Yc", 1, 0 },
		{ "abc\33[LL\33[LhX", "Xbc", 1, 0 },
		{ "abc\33[Ll\33[LlX", "aXc", 2, 0 },
		{ "\33[Ll\33[Lr\33[LrX", "  X", 3, 0 },
		{ FULL "\33[LlX", "0123456789abcdeX", 15, 0 },
		{ "abcd\33[Lx2;\33[Lk", "ab", 2, 0 },
		{ "\33[Lx3y1;a\33[Ly2x1;b\33[Ly3;c\33[Lx0;d", "|   a| b|d c", 1, 3 },
		{ "\33[Lx16;lost\33[Lx0y4;lost", "", -1, -1 },
		{ "\33[Lx99999999999;lost\nb", "|b", 1, 1 },
		{ "a\33[Lx;b\33[Lx1z;c", "abc", 3, 0 },
		{ "ab\33[LR", " ab", 3, 0 },
		{ "a\nb\33[Ld\33[LIc", "c", 1, 0 },
	};

	check(examples, TEXTLCD_CLIP, false);
}

TEST(switches)
{
	start("16x4");
	assert_true(rig.glass.backlight && !rig.glass.cell[0].cursor &&
		    !rig.glass.cell[0].blink);
	put("\33[LB\33[L-");
	assert_true(!rig.glass.backlight && !rig.glass.cell[0].cursor &&
		    rig.glass.cell[0].blink);
	put("\33[Lb\33[?12;25h\33[L*");
	assert_true(rig.glass.backlight && rig.glass.cell[0].cursor &&
		    !rig.glass.cell[0].blink);
	pass_ms(4000);
	put("\33[Lc\33[LI");
	assert_true(!rig.glass.backlight && rig.glass.cell[0].cursor &&
		    rig.glass.cell[0].blink);
	put("\33[?25l");
	assert_true(!rig.glass.cell[0].cursor && !rig.glass.cell[0].blink);
	put("a\nb\33[Ln");
	expect("a");
	put("\33[LN");
	expect("a|b");
}

TEST(glyph_escapes)
{
	start("16x4");
	rig_write(&rig, 0, "\0\7", 2);
	put("\33[LG00102030405060708 ;\33[LG7ffE1;");
	assert_memory_equal(rig.glass.cell[0].dots, "\1\2\3\4\5\6\7\10", 8);
	assert_memory_equal(rig.glass.cell[1].dots, "\37\1\0\0\0\0\0", 8);

	put("\33[LG01f;\33[LG81f1f;\33[LG01f1g;");
	assert_memory_equal(rig.glass.cell[0].dots, "\37\2\3\4\5\6\7\10", 8);
	expect("@\7");
}

TEST(terminal_escapes)
{
	static const struct example examples[] = {
		{ "\fab\33[2dX", "ab|  X", 3, 1 },
		{ "\33[99da\33[db", " b|||a", 2, 0 },
		{ "abcdef\r\33[C\33[3X", "a   ef", 1, 0 },
		{ "abc\nd\33[1;2H\33[99999X", "a|d", 1, 0 },
		{ FULL "\33[X", "0123456789abcde", 15, 0 },
		{ "a\33[3bb\33[b", "aaaabb", 6, 0 },
		{ "\1\33[99999b\nx", "\1\1\1\1\1\1\1\1\1\1\1\1\1\1\1\1|x", 1, 1 },
		{ "\33[3ba\n\33[3b", "a", 0, 1 },
		{ "a\0337\nb\0338c\0338d", "ad|b", 2, 0 },
		{ "\na\0337\fb\0338c", "b| c", 2, 1 },
		{ "abc\0338X", "Xbc", 1, 0 },
		{ FULL "\0337\nb\0338lost", FULL "|b", 15, 0 },
		{ "a\33(7\33#8\33 cb", "ab", 2, 0 },
		{ "\na\0337\33[LL\33[Ln\33[Ld\33cb\nc\0338d", "d|c", 1, 0 },
	};

	check(examples, TEXTLCD_CLIP, false);
}

TEST(a_reset_spares_the_glyphs_and_the_light)
{
	start("16x4");
	put("\33[LG11f;\33[L-\33[LC\33[LB\33%G\33c\1\17");
	expect("\1");
	assert_int_equal(rig.glass.cell[0].dots[0], 0x1f);
	assert_true(!rig.glass.backlight && !rig.glass.cell[1].cursor &&
		    !rig.glass.cell[1].blink);
}

TEST(a_saved_position_outlives_its_modes)
{
	start("8x2");
	put("12345678\0337");
	textlcd_cursor_set_entry(screen, true, false);
	put("\0338ab");
	expect("123456ba");

	start("8x2");
	textlcd_cursor_set_overflow(screen, TEXTLCD_SCROLL);
	put("1\n2\n\0337");
	textlcd_cursor_set_overflow(screen, TEXTLCD_WRAP);
	put("\0338x");
	expect("x|2");
}

/* What a read gives after @before, @between and @after, in one of 12 modes. */
static void write_around(unsigned int mode, const char *before, const char *between,
			 const char *after, char *text)
{
	start_utf8("16x4");
	textlcd_cursor_set_overflow(screen, mode % 3);
	textlcd_cursor_set_entry(screen, mode / 3 & 1, mode / 3 & 2);
	put(before);
	put(between);
	put(after);
	text[textlcd_rows_read(screen, (u8 *)text)] = '\0';
}

TEST(a_cursor_that_was_set_aside_goes_on_as_if_it_had_not_been)
{
	static const char *const cases[][2] = {
		{ "", "home" },
		{ "1\n2\n3\n4\n", "scrolls" },
		{ "\n\n\n0123456789abcdef", "wraps" },
		{ "one\r", "\ntwo" },
		{ "one\0337two", "\0338three" },
		{ "-", "\33[3b" },
	};
	char wanted[TEXTLCD_MAX_TEXT + 1], got[TEXTLCD_MAX_TEXT + 1];

	for (unsigned int mode = 0; mode < 12; mode++) {
		for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
			write_around(mode, cases[i][0], "", cases[i][1], wanted);
			write_around(mode, cases[i][0], "\33[LS\33[Lx7y1; \33[Ls",
				     cases[i][1], got);
			assert_string_equal(got, wanted);
		}
	}
}

TEST(text_beside_a_cursor_that_is_set_aside_lands_where_it_is_put)
{
	start_utf8("16x4");
	textlcd_cursor_set_entry(screen, true, false);
	put("ab\33[LSone\33[Lx2y1;two\33[Lsc");
	expect("one          cba|  two");

	/* It comes back once, and not after a reset. */
	put("\33[Lsd\33[LS\33cnew\33[Ls!");
	expect("new!");

	/* A mark does not bring back a letter that was overwritten. */
	put("\fu\33[LSx\33[Ls\u0308y");
	expect("xy");

	textlcd_cursor_set_overflow(screen, TEXTLCD_SCROLL);
	put("\f1\n2\n3\n4\n\33[LS");
	textlcd_cursor_set_overflow(screen, TEXTLCD_CLIP);
	put("\33[Ls5");
	expect("5|2|3|4");
}

TEST(other_escapes_vanish)
{
	static const struct example examples[] = {
		{ "\33[1;32mOK\33[0m done", "OK done", 7, 0 },
		{ "a\33[38;2;255;255;255;48;2;255;255;255mb", "ab", 2, 0 },
		{ "a\33]0;a title\7b\33]2;Zürich\33\\c", "abc", 3, 0 },
		{ "a\33(Bb\33=c\33[?1049hd\33[>4;2me\33[2 qf", "abcdef", 6, 0 },
		{ "a\33[Lzb\33[3Jc", "abc", 3, 0 },
		{ "a\33[12\nb", "a|b", 1, 1 },
		{ "a\33[12\30b\33[\33[Hc", "cb", 1, 0 },
	};

	check(examples, TEXTLCD_CLIP, false);
}

TEST(an_endless_escape_is_dropped)
{
	static const struct {
		const char *start;
		size_t limit;
	} escapes[] = {
		{ "\33[", 256 }, { "\33]", 256 }, { "\33[Lx", 25 }, { "\33[LG", 25 },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(escapes); i++) {
		start("16x4");
		queue(escapes[i].start);
		for (size_t n = strlen(escapes[i].start); n < escapes[i].limit; n++)
			queue("1");
		put("23");
		expect("23");
	}
}

TEST(overflow_wrap)
{
	static const struct example examples[] = {
		{ FULL "xy", FULL "|xy", 2, 1 },
		{ FULL "\nx", FULL "|x", 1, 1 },
		{ FULL "\r\nx", FULL "|x", 1, 1 },
		{ FULL "\33[0m\33[K\nx", FULL "|x", 1, 1 },
		{ "\n\n\n" FULL "x", "x|||" FULL, 1, 0 },
	};

	check(examples, TEXTLCD_WRAP, false);
}

TEST(overflow_scroll)
{
	static const struct example examples[] = {
		{ "1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n", "7|8|9|10", 0, 3 },
		{ "1\n2\n3\n4\n\n", "2|3|4", 0, 3 },
		{ "1\r\n2\r\n3\r\n4\r\n5", "2|3|4|5", 1, 3 },
		{ "1\n2\n3\n" FULL, "1|2|3|" FULL, 15, 3 },
		{ "1\n2\n3\n" FULL "x", "2|3|" FULL "|x", 1, 3 },
		{ "1\n2\n3\n" FULL "\nx", "2|3|" FULL "|x", 1, 3 },
		{ "1\n2\n3\n4\n\33[K\33[0m", "1|2|3|4", 0, 3 },
		{ "1\n2\n3\n4\n\33[AX", "1|2|3|X", 1, 3 },
		{ "1\n2\n3\n4\n\0337\33[2HX\0338y", "X|3|4|y", 1, 3 },
		{ "1\n2\n3\n4\n\0337xx\0338y", "2|3|4|yx", 1, 3 },
	};

	check(examples, TEXTLCD_SCROLL, false);
}

TEST(right_to_left)
{
	static const struct example examples[] = {
		{ "\33[Lx4;abc", "  cba", 1, 0 },
		{ "\33[Lx1;abcd", "ba", 0, 0 },
		{ "\33[Lx4;abc\bX", "  Xba", 1, 0 },
		{ "\nab", "|              ba", 13, 1 },
		{ "abc", "             cba", 12, 0 },
		{ "\nx\fabc", "             cba", 12, 0 },
		{ "\nx\33[2Jabc", "             cba", 12, 0 },
		{ "long text\33[H\33[Jabc", "             cba", 12, 0 },
		{ "\33[Lx3y1;\33[Habc", "             cba", 12, 0 },
		{ "\33[Lx3y1;\33[Lhabc", "             cba", 12, 0 },
		{ "\33[1;1Habc", "a", 0, 0 },
		{ "\33cabc", "abc", 3, 0 },
	};

	check(examples, TEXTLCD_CLIP, true);
}

TEST(only_a_cursor_at_home_follows_the_direction)
{
	start("8x2");
	textlcd_cursor_set_entry(screen, true, false);
	put("\f");
	textlcd_cursor_set_entry(screen, false, false);
	put("abc");
	expect("abc");

	put("\33[Lx0y0;");
	textlcd_cursor_set_entry(screen, true, false);
	put("xy");
	expect("xbc");

	textlcd_cursor_set_entry(screen, true, true);
	put("\fabc");
	expect(" cba");

	/* Neither a glyph nor an erasure moves it. */
	textlcd_cursor_set_entry(screen, false, false);
	put("\f\33[LG00102030405060708;\33[Lk");
	textlcd_cursor_set_entry(screen, true, false);
	put("abc");
	expect("     cba");
}

TEST(a_timed_light_goes_off_unless_it_is_switched)
{
	/* Each writes, writes again after a second, and is lit for so long. */
	static const struct {
		const char *first, *second;
		unsigned int lit_ms;
	} examples[] = {
		{ "\33[Lt3;", "", 2000 },
		{ "\33[L-\33[Lt3;", "\f\33[LI\33c", 2000 },
		{ "\33[Lt3;", "\33[Lt3;", 3000 },
		{ "\33[Lt60;", "\33[Lt1;", 1000 },
		{ "\33[Lt60;", "\33[Lt0;", 0 },
		{ "\33[Lt60;", "\33[L-", 0 },
		{ "\33[Lt3;", "\33[L+", UINT32_MAX },
		{ "\33[Lt3;", "\33[L*", 4000 },
		{ "\33[Lt60;", "\33[L*", 59000 },
		{ "\33[L*", "\33[Lt1;", 1000 },
		{ "\33[Lt3;", "\33[Lt;\33[Lt-1;\33[Lt1.5;\33[Lt9s;", 2000 },
		{ "", "\33[Lt86400;", 86400000 },
		{ "", "\33[Lt99999999999;", 999999000 },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(examples); i++) {
		unsigned int lit_ms = examples[i].lit_ms;

		start("8x2");
		describe("example %u", i);
		put(examples[i].first);
		pass_ms(1000);
		put(examples[i].second);
		if (lit_ms) {
			pass_ms(lit_ms - 100);
			assert_true(rig.glass.backlight);
			pass_ms(100);
		}
		assert_int_equal(rig.glass.backlight, lit_ms == UINT32_MAX);
		expect("");
	}
}

TEST(autoshift_follows_the_text)
{
	start("8x2");
	put("WELCOME ");
	textlcd_cursor_set_entry(screen, false, true);
	put("TO");
	expect("LCOME TO");
	put("\b");
	expect("ELCOME T");
	put("O THE LAST CELL OF A LINE OF FORTY AND ON");
	expect("Y AND ON");
}

TEST(the_greeting_goes_at_the_first_write)
{
	start("16x4");
	put("textlcd\nready\33[H");
	screen->greeting = true;
	textlcd_cursor_move(screen, 2, 0);
	put("Hi");
	expect("  Hi");
}

TEST(a_half_written_escape_belongs_to_its_writer)
{
	start("16x4");
	queue("\33[Lx5");
	rig_write(&rig, 1, "other", 5);
	put("y1;mine");
	expect("other|     mine");
}

TEST(a_writer_may_choose_its_encoding)
{
	for (int utf8 = 0; utf8 < 2; utf8++) {
		start("16x4");
		screen->rom = TEXTLCD_ROM_A00;
		screen->utf8 = utf8;
		put("\33%G°\17\33%@°\17~\33%G\33%8\33 %@°\n");
		rig_write(&rig, 1, "°\n", 3);
		screen->utf8 = !utf8;
		put("\302");
		put("\260\302\33%@\302");
		put("\260");
		expect(utf8 ? "\337°\17~\337|\337|\337\302°" :
			      "\337°\17~\337|°|\337\302°");
		assert_int_equal(screen->utf8, !utf8);
	}
}
