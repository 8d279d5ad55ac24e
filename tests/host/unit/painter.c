// SPDX-License-Identifier: GPL-2.0
/* What is sent, and what the glass shows on the way. */
#include "unit.h"

static unsigned int bytes_for(const char *text)
{
	sim_clear_stats(&rig.panel);
	put(text);

	return rig.panel.stats.bytes;
}

TEST(only_differences_are_sent)
{
	start("16x2");
	put("12:00:09 Monday\nsunny");
	assert_int_equal(bytes_for("\33[H12:00:09 Monday\nsunny"), 0);
	assert_int_equal(bytes_for("\33[H12:00:10 Monday\nsunny"), 3);
	assert_int_equal(bytes_for("\f12:00:11 Monday\nfunny"), 4);
	assert_int_equal(rig.panel.stats.changes, 2);
	expect("12:00:11 Monday|funny");
}

TEST(a_full_frame_takes_two_addresses)
{
	start("20x4");
	queue_pattern(1);
	assert_int_equal(bytes_for(""), 82);
}

TEST(a_glyph_sends_the_rows_that_change)
{
	start("16x2");
	put("\33[LG10102030405060708;\1");
	assert_int_equal(bytes_for("\33[LG101021f0405060708;"), 2);
	assert_memory_equal(rig.glass.cell[0].dots, "\1\2\37\4\5\6\7\10", 8);
}

TEST(a_shift_goes_the_shorter_way)
{
	start("16x2");
	put("abc");
	assert_int_equal(bytes_for("\33[LR\33[LR"), 2);
	expect("  abc");
	assert_int_equal(bytes_for("\33[LL\33[LL\33[LL"), 3);
	expect("bc");
}

TEST(text_that_is_to_be_hidden_never_shows)
{
	start("16x2");
	bytes_for("secret\33[Ld");
	assert_int_equal(rig.panel.stats.changes, 1);
	bytes_for("\fpublic\33[LD");
	assert_int_equal(rig.panel.stats.changes, 1);
	expect("public");
}

static unsigned int turns;

static void count_turns(struct sim_panel *panel, bool rs, u8 byte)
{
	static unsigned int last;

	turns += (panel->pins & (SIM_E | SIM_E2)) != last;
	last = panel->pins & (SIM_E | SIM_E2);
}

TEST(two_controllers_take_turns)
{
	start("40x4");
	queue_pattern(1);
	turns = 0;
	rig.panel.on_byte = count_turns;
	assert_int_equal(rig_paint(&rig, false), 0);
	expect_pattern(1);
	assert_in_range(turns, 160, 164);
}

TEST(two_controllers_have_one_cursor_and_the_same_glyphs)
{
	start("40x4");
	put("\33[LG21f11111f;\2\33[Ly3x39;\2\33[Ly1x5;");
	assert_memory_equal(rig.glass.cell[0].dots, "\37\21\21\37", 5);
	assert_memory_equal(rig.glass.cell[159].dots, "\37\21\21\37", 5);
	expect_cursor(5, 1);
	put("\33[Ly2;");
	expect_cursor(5, 2);
	assert_false(rig.glass.cell[5].cursor || rig.glass.cell[45].cursor);
}

TEST(a_split_row_is_one_row)
{
	start("split row");
	put("0123456789abcd");
	expect("0123456789abcd");
	expect_cursor(14, 0);
	put("\33[LL\33[LL");
	expect("23456789abcd");
	expect_cursor(12, 0);
}

TEST(the_tall_font_has_four_glyphs_of_eleven_rows)
{
	u8 rows[] = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 0 };

	start("8x1");
	assert_int_equal(textlcd_screen_set_glyph(screen, 0, rows, 11), -EINVAL);
	queue("\33[LF");
	rig_write(&rig, 0, "\0\2\4\6", 4);
	for (rows[10] = 0; rows[10] < 4; rows[10]++)
		textlcd_screen_set_glyph(screen, 2 * rows[10], rows, 11);
	paint();

	assert_true(rig.glass.tall);
	for (rows[10] = 0; rows[10] < 4; rows[10]++)
		assert_memory_equal(rig.glass.cell[rows[10]].dots, rows, 11);
}
