// SPDX-License-Identifier: GPL-2.0
/* Private screens. Writer 0, of put(), stays on the shared one. */
#include "unit.h"

#define BEGIN	"\33[LP"
#define END	"\33[Lp"
#define TITLE	"a title that is too long for one row"
#define STREAMS	300

static void put_as(unsigned int writer, const char *text)
{
	rig_write(&rig, writer, text, strlen(text));
	paint();
}

TEST(a_private_screen_hides_the_shared_one_until_it_ends)
{
	start("16x2");
	put("status\nrow");
	put_as(1, BEGIN "notice");
	expect("notice");
	put(" two");
	expect("notice");
	put_as(1, END);
	expect("status|row two");
	put_as(1, END "!");
	expect("status|row two!");
}

TEST(private_screens_may_end_in_any_order)
{
	start("16x2");
	put("shared");
	put_as(1, BEGIN "first");
	put_as(2, BEGIN "second");
	put_as(1, " one");
	expect("second");
	put_as(2, END);
	expect("first one");

	put_as(2, BEGIN "again");
	rig_reopen(&rig, 1);
	paint();
	expect("again");
	rig_reopen(&rig, 2);
	paint();
	expect("shared");
}

TEST(a_second_begin_gives_a_blank_screen_in_front)
{
	start("16x2");
	put_as(1, BEGIN "\33[LG11f;\33[LCfirst");
	put_as(2, BEGIN "second");
	put_as(1, BEGIN "\1");
	expect("\1");
	assert_int_equal(rig.glass.cell[0].dots[0], 0);
	assert_false(rig.glass.cell[1].cursor);
	put_as(1, END);
	expect("second");
}

TEST(a_private_screen_starts_with_the_usual_modes_and_free_slots)
{
	start_utf8("16x2");
	textlcd_cursor_set_overflow(screen, TEXTLCD_WRAP);
	for (unsigned int i = 0; i < TEXTLCD_GLYPHS; i++)
		textlcd_screen_draw_glyph(screen, i, "\37", 1);
	textlcd_cursor_set_entry(screen, true, true);
	put("text\33[LL\33[LC\33[LB\33[Ld\33[L-\33[Ln\33[LF");

	put_as(1, BEGIN "0123456789abcdefŁ");
	expect("0123456789abcdef|@");
	expect_picture(0, 1, L'Ł');
	assert_false(rig.glass.backlight);
	assert_false(rig.glass.cell[17].cursor || rig.glass.cell[17].blink);
}

TEST(each_screen_has_its_own_light_and_its_own_time_limit)
{
	start("16x2");
	put("\33[L-");
	put_as(1, BEGIN "\33[Lt2;");
	assert_true(rig.glass.backlight);
	put_as(2, BEGIN "\33[L+");
	pass_ms(2000);
	assert_true(rig.glass.backlight);
	put_as(2, END);
	assert_false(rig.glass.backlight);

	put("\33[Lt5;");
	assert_false(rig.glass.backlight);
	pass_ms(4000);
	put_as(1, END);
	assert_true(rig.glass.backlight);
	pass_ms(1000);
	assert_false(rig.glass.backlight);
}

TEST(a_marquee_runs_on_behind)
{
	start("16x2");
	assert_int_equal(textlcd_row_write(screen, 0, TITLE, strlen(TITLE)), 0);
	put_as(1, BEGIN);
	pass_ms(1500);
	pass_ms(500);
	expect("");
	put_as(1, END);
	expect("title that is to");
}

TEST(the_greeting_outlasts_a_private_screen)
{
	start("16x2");
	put("ready");
	screen->greeting = true;
	put_as(1, "\33%G\33[");
	put_as(1, "LPnotice" END);
	expect("ready");
}

TEST(the_greeting_does_not_outlast_an_escape_that_is_dropped)
{
	static const char *const escapes[] = {
		"\33[Ly1", "\33[Lx012345678901234567890", "\33[1;", "\33]0;title\7",
	};

	for (size_t i = 0; i < ARRAY_SIZE(escapes); i++) {
		start("16x2");
		put("ready");
		screen->greeting = true;
		put(escapes[i]);
		expect("");
	}
}

TEST(a_repair_that_a_private_screen_asks_for_outlasts_it)
{
	start("16x2");
	put("shared");
	put_as(1, BEGIN "\33[LI" END);
	assert_int_equal(rig.painter.repairs, 1);
	expect("shared");
}

/* One address and two cells each way, and none of the glyph's rows */
TEST(going_in_front_and_back_sends_only_what_differs)
{
	start("20x4");
	put("\33[LG11f111f111f111f11;\1 is 21");
	sim_clear_stats(&rig.panel);
	put_as(1, BEGIN "abis 21");
	assert_int_equal(rig.panel.stats.bytes, 3);
	put_as(1, END);
	assert_int_equal(rig.panel.stats.bytes, 6);
	assert_int_equal(rig.glass.cell[0].dots[1], 0x11);
}

/* Returns the length of what a read of the shared screen gives afterwards. */
static size_t play_beside(u32 seed, bool notices, u8 *text)
{
	struct rig_kind kind = rig_kinds[seed % rig_kind_count];
	u32 other = ~seed;
	u8 bytes[60];
	size_t len;

	plug_in(&kind);
	describe("seed %u", seed);
	screen->utf8 = true;
	textlcd_cursor_set_overflow(screen, seed % 3);

	for (unsigned int round = 0; round < 4; round++) {
		rig_write(&rig, 0, bytes, random_stream(&seed, bytes, sizeof(bytes)));
		len = random_stream(&other, bytes, sizeof(bytes));
		if (!notices || memmem(bytes, len, END, strlen(END)))
			continue;

		put_as(1, BEGIN);
		rig_write(&rig, 1, bytes, len);
		paint();
	}
	rig_reopen(&rig, 1);
	put("\30" END "\33[LCx");

	return textlcd_rows_read(screen, text);
}

TEST(nothing_on_a_private_screen_reaches_the_shared_one)
{
	u8 alone[TEXTLCD_MAX_TEXT], beside[TEXTLCD_MAX_TEXT];

	for (u32 seed = 0; seed < STREAMS; seed++) {
		size_t len = play_beside(seed, false, alone);
		struct textlcd_screen before = *screen;

		assert_int_equal(play_beside(seed, true, beside), len);
		assert_memory_equal(beside, alone, len);
		assert_memory_equal(screen->glyphs, before.glyphs, TEXTLCD_GLYPH_RAM);
		assert_int_equal(screen->edits, before.edits);
		assert_int_equal(textlcd_screen_lit(screen), textlcd_screen_lit(&before));
	}
}

/* The shared screen has more pictures than there are slots, or did have. */
static void expect_same_dots_after(const char *notice)
{
	struct sim_glass before = rig.glass;

	put_as(1, BEGIN);
	put_as(1, notice);
	put_as(1, END);
	for (unsigned int i = 0; i < 2 * 16; i++)
		assert_memory_equal(rig.glass.cell[i].dots, before.cell[i].dots,
				    sizeof(before.cell[i].dots));
}

TEST(the_same_letters_have_the_slots_after_a_notice)
{
	start_utf8("16x2");
	put("Příliš žluťoučký\nkůň úpěl");
	expect_same_dots_after("kůň úpěl");
	expect_same_dots_after("\33[Ln\33[LFůň");
}

TEST(capitals_are_still_capitals_after_a_notice)
{
	start_utf8("16x2");
	put("Громкость дня\n☀♥▏▋▍▉");
	put("\33[2;1H\33[K");
	expect_picture(12, 0, L'Я');
	expect_same_dots_after("Тревога");
}
