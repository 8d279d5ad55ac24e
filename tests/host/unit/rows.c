// SPDX-License-Identifier: GPL-2.0
/* The row attributes, and their marquees. */
#include "unit.h"

#define PAGE	4096
#define TITLE	"Slow Train"
#define SPAN	"\33[Lw3,6;"

static int put_row(unsigned int y, const char *text)
{
	int ret = textlcd_row_write(screen, y, text, strlen(text));

	paint();
	return ret;
}

static void expect_row_reads(unsigned int y, const char *text)
{
	char got[PAGE];

	got[textlcd_row_read(screen, y, got, PAGE - 1)] = '\0';
	assert_string_equal(got, text);
}

static void step(unsigned int steps)
{
	rig_move_marquees(&rig, steps);
	paint();
}

TEST(a_row_is_replaced_and_the_cursor_stays)
{
	start_utf8("8x2");
	put("12345678\nab");
	put_row(0, "23°C\n");
	expect("23\337C|ab");
	expect_cursor(2, 1);
	expect_row_reads(0, "23°C\n");
	put_row(0, "\n");
	expect("|ab");
}

TEST(controls_and_escapes_in_a_row_do_nothing)
{
	start_utf8("8x2");
	put("\nkeep");
	put_row(0, "a\f\33[2J\33[L-b\r\n\b\33[Ldc\33c\33[3b\1\7\33[");
	expect("ab c\1\7|keep");
	assert_true(rig.glass.backlight);
	put("!");
	expect("ab c\1\7|keep!");
}

TEST(a_tab_or_an_inner_newline_is_a_space)
{
	static const char *const examples[][2] = {
		{ "Artist\tTitle", "Artist Title" },
		{ "Artist\nTitle\n", "Artist Title" },
		{ "Artist\r\nTitle\r\n", "Artist Title" },
		{ "\ta\t\n\nb\n\1", " a   b \1" },
		{ "sixteen\tletters!\n\33[0m\r\n\n", "sixteen letters!" },
	};

	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(examples); i++) {
		start("16x2");
		screen->utf8 = i % 2;
		put_row(0, examples[i / 2][0]);
		expect(examples[i / 2][1]);
		assert_true(textlcd_timers_due(screen) == TEXTLCD_NEVER);
	}

	put_row(0, "a longer\ttext\nruns\n");
	expect_row_reads(0, "a longer text runs\n");
}

TEST(a_row_may_choose_its_encoding)
{
	start_utf8("8x2");
	put_row(0, "\33%@°\177\33%G°\177\33(B");
	screen->utf8 = false;
	put_row(1, "°\33%G°");
	expect("°\177\337|°\337");
}

TEST(a_row_that_just_fits_stands_still)
{
	start_utf8("8x2");
	put_row(0, "Zu\xcc\x88richer\r\n");
	assert_true(textlcd_timers_due(screen) == TEXTLCD_NEVER);
	expect("Z\xf5richer");
}

TEST(a_longer_text_runs_round)
{
	start("8x2");
	put_row(0, "123456789");
	expect("12345678");
	step(1);
	expect("23456789");
	put_row(1, "abcdefghijk");
	step(6);
	expect("89   123|ghijk");
	step(5);
	expect("12345678|   abcde");
	expect_row_reads(1, "abcdefghijk\n");
}

TEST(a_marquee_runs_until_its_row_is_written)
{
	start("8x2");
	put_row(1, "abcdefghijk");
	put("time");
	step(1);
	expect("time|bcdefghi");

	put("\nX");
	assert_true(textlcd_timers_due(screen) == TEXTLCD_NEVER);
	step(1);
	expect("time|Xcdefghi");

	put_row(1, "abcdefghijk");
	put("\f");
	assert_true(textlcd_timers_due(screen) == TEXTLCD_NEVER);
	step(1);
	expect("");
}

TEST(a_marquee_scrolls_up_with_its_row)
{
	start("8x2");
	textlcd_cursor_set_overflow(screen, TEXTLCD_SCROLL);
	put("1\n2\n");
	put_row(1, "abcdefghijk");
	put("3");
	step(1);
	expect("bcdefghi|3");
}

TEST(a_guess_that_scrolled_is_taken_back)
{
	start_utf8("16x4");
	textlcd_cursor_set_overflow(screen, TEXTLCD_SCROLL);
	put("\n\n\n\n");
	put_row(0, "abcdefghijklmnopq");
	put_row(1, "ABCDEFGHIJKLMNOPQ");
	put("\357");
	step(1);
	expect("BCDEFGHIJKLMNOPQ|||\357");

	/* It was a byte-order mark, which takes no cell. Row 0 resumes. */
	put("\273\277");
	step(1);
	expect("bcdefghijklmnopq|CDEFGHIJKLMNOPQ");
}

/* Leaves the first writer with a guess, and a snapshot that is out of date. */
static u64 outdate_a_snapshot(void)
{
	u64 edits;

	start_utf8("8x2");
	put_row(1, "abcdefghijk");
	put("23\337");
	edits = screen->edits;
	put_row(1, "ABCDEFGHIJK");

	return edits;
}

TEST(a_stale_snapshot_holds_no_freed_text)
{
	screen->edits = outdate_a_snapshot();
	put("C");
	step(1);
	expect("23\337C|BCDEFGHI");
}

TEST(edits_are_counted_beyond_32_bits)
{
	screen->edits = outdate_a_snapshot() + UINT32_MAX;
	rig_write(&rig, 1, "!", 1);
	put("C");
	expect("23\337!C|ABCDEFGH");
}

TEST(a_marquee_keeps_step_beyond_32_bits)
{
	start("8x2");
	put_row(0, "123456789");
	for (int i = 0; i < 4; i++)
		step(12 * 100000000);
	step(1);
	expect("23456789");
}

TEST(a_marquee_may_have_more_pictures_than_slots)
{
	static const u16 text[] = u"абвгджзиклмнптфцчшщъыьэюя";

	start_utf8("8x2");
	put_row(0, "абвгджзиклмнптфцчшщъыьэюя");
	for (unsigned int i = 1; text[i + 7]; i++) {
		step(1);
		for (unsigned int x = 0; x < 8; x++)
			expect_picture(x, 0, text[i + x]);
	}
}

TEST(the_limit_is_a_whole_store)
{
	static const char *const letters[] = { "u", "ü", "u\xcc\x88", "👍🏽", "…" };
	char text[PAGE + 1];

	for (unsigned int i = 0; i < ARRAY_SIZE(letters); i++) {
		char *end = text;

		while (end < text + PAGE - 16)
			end = stpcpy(end, letters[i]);
		strcpy(end, "end\n");

		start_utf8("8x2");
		assert_int_equal(put_row(0, text), 0);
		expect_row_reads(0, text);
	}

	memset(text, '-', PAGE);
	strcpy(text + PAGE - 6, "last°");
	assert_int_equal(put_row(0, text), 0);
	step(PAGE - 8);
	expect("--last\337");
	strcpy(text + PAGE - 4, "st\n");
	expect_row_reads(0, text);
}

TEST(the_same_text_again_changes_nothing)
{
	start("8x2");
	put_row(0, TITLE);
	for (int i = 0; i < 4; i++) {
		pass_ms(500);
		put_row(0, i % 2 ? TITLE "\n" : "\33[Lw0,8;" TITLE);
	}
	expect("ow Train");

	put_row(0, "\33[Lw0,7;" TITLE);
	expect("Slow Trn");
	step(1);
	put_row(0, "\33[Lw1,7;" TITLE);
	expect("lSlow Tr");
	step(1);
	put_row(0, "\33[Lw1,7;Slow Tram!");
	expect("lSlow Tr");

	put("\33[Lx1;!");
	put_row(0, "\33[Lw1,7;Slow Tram!");
	step(1);
	expect("llow Tra");
}

static void expect_after(unsigned int ms, const char *before, const char *after)
{
	pass_ms(ms - 20);
	expect(before);
	pass_ms(20);
	expect(after);
}

TEST(a_marquee_rests_at_its_start)
{
	start("8x2");
	put_row(0, "123456789");
	for (int round = 0; round < 2; round++) {
		expect_after(1500, "12345678", "23456789");
		expect_after(500, "23456789", "3456789");
		step(9);
		expect_after(500, " 1234567", "12345678");
	}

	/* With no pause, a new one gets a whole step, though another is nearly due. */
	screen->pause_ms = 0;
	pass_ms(400);
	put_row(1, "abcdefghi");
	expect_after(100, "12345678|abcdefgh", "23456789|abcdefgh");
	expect_after(400, "23456789|abcdefgh", "23456789|bcdefghi");
}

TEST(a_marquee_is_measured_again_for_a_new_rom)
{
	start_utf8("8x2");
	put_row(0, "ガ23456789");
	step(12);
	expect(" \266\33623456");
	step(1);

	/* One cell, not two, so the text comes round a step sooner. */
	screen->rom = TEXTLCD_ROM_ASCII;
	step(11);
	expect(" ?234567");
}

TEST(a_store_may_replace_a_span)
{
	start_utf8("16x2");
	put("0123456789abcdef");
	put_row(0, SPAN "°C");
	expect("012\337C    9abcdef");
	put_row(0, "\33[Lw15,1;\33%@\337");
	put_row(0, "\33[Lw0,2;");
	expect("  2\337C    9abcde\337");
	assert_true(textlcd_timers_due(screen) == TEXTLCD_NEVER);

	put_row(0, "a" SPAN "b");
	put("\n" SPAN "c");
	expect("ab|c");
}

TEST(a_bad_span_changes_nothing)
{
	static const char *const spans[] = {
		"16,1;x", "0,17;x", "15,2;x", "3,0;x", "3;x", "3,;x", ",3;x", "1,2,3;x",
		"-1,3;x", "1, 3;x", "1,3", "1,3x;", "4294967297,1;x", "1,\n3;", "",
	};
	char text[32];

	start("16x2");
	put_row(0, SPAN TITLE);
	for (unsigned int i = 0; i < ARRAY_SIZE(spans); i++) {
		sprintf(text, "\33[Lw%s", spans[i]);
		assert_int_equal(put_row(0, text), -EINVAL);
	}
	step(1);
	expect("   low Tr");
}

TEST(a_marquee_runs_on_beside_other_text)
{
	/* What is written, and the row a step later */
	static const char *const examples[][2] = {
		{ "07.", "07.low Tr" },
		{ "\33[Lx9;1:30\n", "   low Tr1:30" },
		{ "abc\b\33[Lx2;\33[1K\33[G\33[3X", "   low Tr" },
		{ "\33[Lx9;-\33[9b", "   low Tr-------" },
		{ "07.!", "07.!low T" },
		{ "\33[Lx8;!", "   Slow !" },
		{ "\33[Lx9;\b", "   Slow" },
		{ "\33[4X", "    low T" },
		{ "07\n", "07" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(examples); i++) {
		start("16x2");
		describe("example %u", i);
		put_row(0, SPAN TITLE);
		put(examples[i][0]);
		step(1);
		expect(examples[i][1]);
	}
}

TEST(a_row_has_one_marquee_and_other_spans_leave_it_running)
{
	start_utf8("16x2");
	put_row(0, SPAN TITLE);
	put_row(0, "\33[Lw0,3;07");
	put_row(0, "\33[Lw9,7; 1:30");
	step(1);
	expect("07 low Tr 1:30");
	expect_row_reads(0, "07 " TITLE " 1:30\n");

	put_row(0, "\33[Lw10,2;abc");
	step(1);
	expect("07 low Tr bc30");
	put_row(0, "\33[Lw11,2;!");
	step(1);
	expect("07 low Tr b! 0");
}

TEST(a_character_in_two_writes_survives_a_marquee_beside_it)
{
	start_utf8("16x2");
	put_row(0, SPAN TITLE);
	put("ab\342\206");
	put("\222");
	step(1);
	expect("ab\176low Tr");

	put("\ru");
	put_row(0, "\33[Lw9,1;!");
	put("\314\210");
	expect("\365b\176low Tr!");
}

TEST(autoshift_stops_the_marquee_whose_cells_it_writes)
{
	start("16x4");
	put_row(0, SPAN TITLE);
	put_row(2, SPAN TITLE);
	textlcd_cursor_set_entry(screen, false, true);
	put("\33[Lx19;!\33[Lh");
	step(1);
	expect("   low Tr||   !low T");
}
