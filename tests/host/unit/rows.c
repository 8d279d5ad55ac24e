// SPDX-License-Identifier: GPL-2.0
/* The row attributes, and their marquees. */
#include "unit.h"

static int put_row(unsigned int y, const char *text)
{
	int ret = textlcd_row_write(screen, y, text, strlen(text));

	paint();
	return ret;
}

static void expect_row_reads(unsigned int y, const char *text)
{
	char got[TEXTLCD_MAX_TEXT + 1];

	got[textlcd_row_read(screen, y, got)] = '\0';
	assert_string_equal(got, text);
}

static void step(unsigned int steps)
{
	textlcd_marquees_move(screen, steps);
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
		assert_false(textlcd_marquees_running(screen));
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
	assert_false(textlcd_marquees_running(screen));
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
	assert_false(textlcd_marquees_running(screen));
	step(1);
	expect("time|Xcdefghi");

	put_row(1, "abcdefghijk");
	put("\f");
	assert_false(textlcd_marquees_running(screen));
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

	/* It was a byte-order mark, which takes no cell. */
	put("\273\277");
	step(1);
	expect("cdefghijklmnopq|CDEFGHIJKLMNOPQ");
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

TEST(the_limit_is_256_characters_not_bytes)
{
	static const char *const letters[] = { "u", "ü", "u\xcc\x88", "👍🏽", "…" };
	char text[257 * 8 + 1];

	for (unsigned int i = 0; i < ARRAY_SIZE(letters); i++) {
		size_t len = strlen(letters[i]);

		for (unsigned int n = 0; n < 257; n++)
			memcpy(text + n * len, letters[i], len + 1);

		start_utf8("8x2");
		put_row(0, "before");
		assert_int_equal(put_row(0, text), -E2BIG);
		expect("before");

		strcpy(text + 256 * len, "\n");
		assert_int_equal(put_row(0, text), 0);
		expect_row_reads(0, text);
	}
}
