// SPDX-License-Identifier: GPL-2.0
/* UTF-8, and the glyph slots that it shares with the user. */
#include "unit.h"

#define EIGHT	"ąęśćńźżł"

static const struct {
	const char *written, *shown;
} a00[] = {
	{ "23°C", "23\337C" },
	{ "23\xdf", "23\xdf" },
	{ "23\337C\xff\xc3(", "23\337C\xff\xc3(" },
	{ "\xc0\xaf\xed\xa0\x80\xf4\x90", "\xc0\xaf\xed\xa0\x80\xf4\x90" },
	{ "Zürich", "Z\xf5rich" },
	{ "Zu\xcc\x88rich", "Z\xf5rich" },
	{ "one\r\ntwo\r\n", "one|two" },
	{ "\xef\xbb\xbfone\r\ntwo\r\n", "one|two" },
	{ "“a” ‘b’ c–d—e…\xc2\xa0g", "\"a\" 'b' c-d-e... g" },
	{ "a👍🏽b👨‍👩‍👧c🇵🇱🇩🇪", "a?b?c??" },
	{ "カガｶﾞ", "\xb6\xb6\xde\xb6\xde" },
	{ "カ\xe3\x82\x99!", "\xb6\xde!" },
	{ "АΟ漢ệ", "AO?e" },
	{ "old\33[H\33[2J\33[3JHello", "Hello" },	/* xterm */
	{ "old\nold\33[H\33[J\33[3JHello", "Hello" },	/* linux */
	{ "old\nold\33[H\33[JHello", "Hello" },		/* vt100, screen */
	{ "\33[1mOK\33[m\17 done", "OK done" },
};

TEST(text_shows_as_rom_codes_however_it_is_cut)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(a00); i++) {
		for (size_t cut = 0; a00[i].written[cut]; cut++) {
			start_utf8("20x4");
			describe("example %u, cut at %zu", i, cut);
			rig_write(&rig, 0, a00[i].written, cut);
			paint();
			put(a00[i].written + cut);
			expect(a00[i].shown);
		}
	}
}

TEST(the_other_rom_has_other_codes)
{
	start_utf8("20x4");
	screen->rom = TEXTLCD_ROM_A02;
	put("23°C Zürich \\~ßЖ");
	expect("23\260C Z\xfcrich \\~\xdf\x82");
}

TEST(raw_text_takes_one_cell_a_byte)
{
	start("20x4");
	put("°\\~\17");
	expect("\xc2\xb0\\~\17");
}

TEST(what_the_rom_lacks_is_drawn)
{
	start_utf8("20x4");
	put("C:\\tmp ~");
	expect_picture(2, 0, '\\');
	expect_picture(7, 0, '~');

	put("\fŞarkı\nŁódź");
	expect_picture(0, 0, u'Ş');
	expect_picture(4, 0, u'ı');
	expect_picture(0, 1, u'Ł');
	expect_picture(1, 1, u'ó');
	expect_picture(3, 1, u'ź');

	put("\fПривет");
	expect_picture(0, 0, u'П');
	expect_picture(2, 0, u'и');
	expect_picture(3, 0, u'в');
	expect_picture(5, 0, u'т');
	assert_int_equal(rig.glass.cell[1].code, 'p');
	assert_int_equal(rig.glass.cell[4].code, 'e');
}

TEST(the_ninth_picture_waits_for_a_slot)
{
	u8 code;

	start_utf8("20x4");
	put("\n" EIGHT);
	code = rig.glass.cell[27].code;
	put("\33[HŽ");
	assert_int_equal(rig.glass.cell[0].code, 'Z');

	put("\33[2;1Ha");
	expect_picture(0, 0, u'Ž');
	expect_picture(7, 1, u'ł');
	assert_int_equal(rig.glass.cell[27].code, code);
}

TEST(a_picture_that_moves_keeps_its_slot)
{
	start_utf8("20x4");
	put(EIGHT);
	sim_clear_stats(&rig.panel);
	put("\f " EIGHT);
	expect_picture(1, 0, u'ą');
	assert_int_equal(rig.panel.stats.bytes, 1 + 9);
}

TEST(the_users_glyphs_win)
{
	const u8 box[] = { 31, 17, 17, 17, 17, 17, 31, 0 };

	start_utf8("20x4");
	put(EIGHT "\n");
	textlcd_screen_set_glyph(screen, 2, box, sizeof(box));
	put("\2\5");
	expect("@\1s\3\4z\6\7|\2\5");
	assert_memory_equal(rig.glass.cell[20].dots, box, sizeof(box));
	assert_memory_equal(rig.glass.cell[21].dots, "\0\0\0\0\0\0\0", 8);

	textlcd_screen_set_glyph(screen, 2, box, 0);
	put("\b\b");
	expect_picture(2, 0, u'ś');
	expect_picture(5, 0, u'ź');
}

TEST(the_tall_font_has_four_slots)
{
	start_utf8("8x1");
	put(EIGHT "\33[LF");
	expect("@\2\4\6nzzl");
	expect_picture(3, 0, u'ć');
}

TEST(hidden_cells_take_no_slot_until_they_show)
{
	start_utf8("8x2");
	put(EIGHT);
	textlcd_cursor_set_entry(screen, false, true);
	put("Ž");
	expect_picture(7, 0, u'Ž');
	put("\33[Lh");
	expect_picture(0, 0, u'ą');
}

TEST(read_returns_what_was_written)
{
	start_utf8("8x2");
	put("Zu\xcc\x88 👍🏽\xdf…\n漢ガ\1abc…");
	expect_read("Zu\xcc\x88 👍🏽\xdf…\n漢ガ\1abc.\n");
	put("\fab\n12345678\33[LR");
	expect_read(" ab\40\40\40\40\40\n 1234567\n");
}

TEST(a_character_that_is_cut_survives_another_writer)
{
	start_utf8("20x4");
	queue("23\xc2");
	rig_write(&rig, 1, "\nother", 6);
	put("\xb0");
	expect("23\xdf|other");
}
