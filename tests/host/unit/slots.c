// SPDX-License-Identifier: GPL-2.0
/* Sharing out the slots: segments, capitals and stand-ins. */
#include "unit.h"

/* On A00, too many pictures even in capitals. */
#define STATION		"Следующая станция\nПушкинская"
/* Six pictures. */
#define LABEL		"Время в пути"

#define TITLE	"Группа крови на рукаве, мой порядковый номер, ооо ссс ррр еее"

/* The glass in the form of expect(). The judge has held it to the panel. */
static const char *glass(void)
{
	static char text[TEXTLCD_MAX_TEXT + 1];
	size_t len = textlcd_glass_read(screen, &rig.frame, text), kept = 0;

	for (size_t i = 0; i < len; i++) {
		while (text[i] == '\n' && kept && text[kept - 1] == ' ')
			kept--;
		text[kept++] = text[i] == '\n' ? '|' : text[i];
	}
	while (kept && text[kept - 1] == '|')
		kept--;
	text[kept] = '\0';

	return text;
}

#define expect_glass(text)	assert_string_equal(glass(), text)
#define expect_first_row(text)	assert_memory_equal(glass(), text "|", sizeof(text))

static void set_row(unsigned int y, const char *text)
{
	assert_int_equal(textlcd_row_write(screen, y, text, strlen(text)), 0);
	paint();
}

static void leave_slots(unsigned int count)
{
	for (unsigned int slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		textlcd_screen_set_glyph(screen, slot, "\1", slot >= count);
}

TEST(the_glass_is_told_as_it_is)
{
	start_utf8("20x4");
	put("“a”… 漢ệ\1\xdf°\nが Zu\xcc\x88 Привет");
	expect_glass("\"a\"... ?e\1\xdf°|カ゛ Zü Привет");
	put("\33[LL");
	expect_first_row("a\"... ?e\1\xdf°");
}

TEST(what_fits_shows_as_written)
{
	start_utf8("20x4");
	put("Следующая\nЖук");
	expect_glass("Следующая|Жук");
	put("\fΚαλημέρα κόσμε");
	expect_glass("Καλημέρα κόσμε");
}

TEST(what_does_not_fit_shows_in_capitals)
{
	char text[TEXTLCD_MAX_TEXT + 1];

	start_utf8("20x4");
	put(STATION);
	expect_glass("СЛЕДYЮШАЯ СТАНЦИЯ|ПYШКИНСКАЯ");
	expect_picture(1, 0, u'Л');
	text[textlcd_row_read(screen, 0, text, sizeof(text) - 1)] = '\0';
	assert_string_equal(text, "Следующая станция\n");

	put("\fΕπόμενη στάση:\nέξοδος δεξιά, Athens");
	expect_glass("ΕΠΟΜΕΝΗ ΣΤΑΣΗ:|ΕΞΟΔΟΣ ΔΕΞΙΑ, Athens");

	screen->rom = TEXTLCD_ROM_A02;
	put("\f" STATION);
	expect_glass("СЛЕДУЮЩАЯ СТАНЦИЯ|ПУШКИНСКАЯ");

	screen->rom = TEXTLCD_ROM_CYRILLIC;
	paint();
	expect_glass("Следующая станция|Пушкинская");
	assert_int_equal(rig.glass.cell[1].code, 0xbb);
	assert_int_equal(rig.glass.cell[20].code, 0xa8);
}

TEST(symbols_keep_their_case)
{
	start_utf8("20x4");
	put("λ=5 τ=2 μs\nтемпература жидкости");
	expect_glass("λ=5 τ=2 μs|ТЕМПЕРАТУРА ЖИДКОСТИ");
	put("\fдом\nΣύνταγμα δίπλα μου");
	expect_glass("дом|ΣΥΝΤΑΓΜΑ ΔΙΠΛΑ ΜΟΥ");
	put("\fτ=2 μs\nąęśćńźżł");
	expect_first_row("τ=2 μs");
}

TEST(slots_go_to_letters_with_no_stand_in)
{
	start_utf8("20x4");
	put("«БЗЧУЬ ЙЩЪЁ ГЖПШЭ»\nДИЛЛФФЦЫЮЯ");
	expect_glass("<634Yb ИWbЕ 「*πWヨ>|ДИЛЛФФЦЫЮЯ");

	leave_slots(2);
	put("\fД ЮЮ ЯЯЯ ЗЗЗЗ");
	expect_glass("D ЮЮ ЯЯЯ 3333");
	put("\fЗЗЗ ЖЖ Й");
	expect_glass("333 ЖЖ Й");
}

TEST(segments_get_slots_before_letters)
{
	start_utf8("20x4");
	put("ąęśćńźżł");
	put("\n██▋▃");
	expect_glass("ąęśćńźzl|██▋▃");

	put("\fàáâãåæçèéêëìíîïðòóôõ\n");
	put("ÀÁÂÃÅÆÇÈÉÊËÌÍÎÏÐÒÓÔÕ\nøØ▍▅");
	expect_picture(2, 2, u'▍');
	expect_picture(3, 2, u'▅');

	leave_slots(1);
	put("\fЯЯЯ\ue001");
	expect_glass("AAA\ue001");
}

/* The dots that lcdctl drew when it had slots of its own. */
static const struct {
	const char *text;
	u8 dots;
	u16 rows;
} segments[] = {
	{ "▏", 0x10, 0x7ff }, { "▍", 0x18, 0x7ff }, { "▋", 0x1c, 0x7ff },
	{ "▉", 0x1e, 0x7ff }, { "█", 0x1f, 0x7ff }, { "▀", 0x1f, 0x0f },
	{ "▄", 0x1f, 0xf0 }, { "▂", 0x1f, 0xc0 }, { "\ue000", 0x1f, 0x03 },
	{ "\ue001", 0x1f, 0xc3 }, { "\ue002", 0x0e, 0x1c }, { "\ue003", 0x0e, 0xe0 },
};

static void expect_segment(unsigned int i, unsigned int height)
{
	const struct sim_cell *cell = rig.glass.cell;

	put("\r");
	put(segments[i].text);
	if (height == 8 && cell->code == 0xff) {
		assert_string_equal(segments[i].text, "█");
		assert_true(screen->rom == TEXTLCD_ROM_A00 ||
			    screen->rom == TEXTLCD_ROM_CYRILLIC);
		return;
	}

	assert_true(cell->glyph);
	for (unsigned int y = 0; y < height; y++)
		assert_int_equal(cell->dots[y],
				 segments[i].rows & BIT(y) ? segments[i].dots : 0);
}

TEST(segments_have_their_dots_with_any_rom_and_font)
{
	for (int tall = 0; tall < 2; tall++) {
		start_utf8("8x1");
		screen->tall = tall;
		for (screen->rom = 0; screen->rom < TEXTLCD_ROMS; screen->rom++)
			for (unsigned int i = 0; i < ARRAY_SIZE(segments); i++)
				expect_segment(i, tall ? 11 : 8);
	}
}

TEST(letters_move_to_the_line_of_a_new_rom)
{
	start_utf8("20x4");
	put("Ł");
	assert_int_equal(rig.glass.cell->dots[7], 0);
	screen->rom = TEXTLCD_ROM_A02;
	paint();
	assert_int_equal(rig.glass.cell->dots[0], 0);
	assert_int_equal(rig.glass.cell->dots[7], 0x0f);
}

TEST(new_text_that_fits_is_small_again)
{
	start_utf8("20x4");
	put(STATION);
	put("\fСледующая");
	expect_glass("Следующая");

	put("\f" STATION);
	set_row(0, "Привет");
	set_row(1, "");
	expect_glass("Привет");

	put("\fбвгджзийк");
	expect_glass("БВГДЖЗИЙК");
	put("\b");
	expect_glass("бвгджзий");
}

TEST(a_slot_that_is_given_back_ends_the_capitals)
{
	start_utf8("20x4");
	leave_slots(3);
	put("Привет");
	expect_glass("ПРИВЕТ");
	leave_slots(4);
	paint();
	expect_glass("Привет");
}

TEST(a_marquee_never_changes_the_case)
{
	start_utf8("20x4");
	set_row(0, "Трек");
	set_row(1, "ооо ссс ррр еее ооо ссс " TITLE);
	for (int step = 0; step < 100; step++) {
		expect_first_row("ТРЕК");
		rig_move_marquees(&rig, 1 + step % 2);
		paint();
	}
}

TEST(a_marquee_in_a_span_shares_the_case_of_its_row)
{
	char text[TEXTLCD_MAX_TEXT];

	start_utf8("20x4");
	leave_slots(3);
	set_row(0, "\33[Lw14,6;Привет");
	set_row(0, "\33[Lw0,4;a title");
	for (int step = 0; step < 12; step++) {
		text[textlcd_glass_read(screen, &rig.frame, text)] = '\0';
		assert_non_null(strstr(text, "ПРИВЕТ\n"));
		rig_move_marquees(&rig, 1);
		paint();
	}
}

/* Returns how often the case changed while a program scrolled the title. */
static unsigned int scroll_by_hand(int direction, const char *between)
{
	static const u16 title[] = u"" TITLE "                    ";
	const int ring = ARRAY_SIZE(title) - 1;
	unsigned int flips = 0;
	bool was = false;

	start_utf8("20x4");
	for (int step = 0; step < 2 * ring; step++) {
		u8 row[4 * 20 + 1];
		size_t len = 0;

		for (int x = 0; x < 20; x++)
			len += textlcd_token_text(title[(2 * ring + direction * step + x) % ring],
						  row + len);
		row[len] = '\0';
		put(between);
		put(row);

		/* The title has no capital but its first letter. */
		if (strstr(glass(), "О") || strstr(glass(), "о")) {
			flips += was != !strstr(glass(), "о");
			was = !strstr(glass(), "о");
		}
	}

	return flips;
}

TEST(a_program_that_scrolls_changes_it_once)
{
	assert_int_equal(scroll_by_hand(1, "\33[H"), 1);
	assert_int_equal(scroll_by_hand(-1, "\33[H"), 1);
	assert_int_equal(scroll_by_hand(1, "\f"), 1);
}

TEST(a_clock_of_segments_changes_it_once)
{
	start_utf8("20x4");
	put(LABEL "\n▀▄");
	expect_first_row(LABEL);
	for (int tick = 0; tick < 4; tick++) {
		set_row(1, tick % 2 ? "▀" : "▀▄\ue002");
		expect_first_row("ВРЕМЯ В ПУТИ");
	}
}

TEST(a_clock_that_redraws_row_by_row_settles)
{
	start_utf8("20x4");
	for (int tick = 0; tick < 5; tick++) {
		put("\f");
		put(LABEL "\n");
		if (tick >= 2)
			expect_glass("ВРЕМЯ В ПУТИ");
		put("до конца 12:3");
		put((char []){ '0' + tick, '\0' });
		expect_first_row("ВРЕМЯ В ПУТИ");
	}
	put("\fПривет");
	expect_glass("Привет");
}

#define CYRILLIC	"абвгдежзийлпуфцшщыьэюяЁїґқ"
#define GREEK		"αβγδζηθλξάώΆ"

/* The judge sees to it that no cell passes through a stray picture. */
TEST(any_mixture_is_shown_soundly)
{
	static const u16 pool[] = u"" CYRILLIC GREEK " łéß°\\|☂▏▋█▀\ue001";
	u32 seed = 1;

	start_utf8("20x4");
	for (int round = 0; round < 300; round++) {
		u8 row[4 * 30 + 1];
		size_t len = 0;

		seed = seed * 1664525 + 1013904223;
		describe("round %d", round);
		if (round % 10 == 0) {
			screen->rom = (seed >> 8) % TEXTLCD_ROMS;
			leave_slots(8 - (seed >> 16) % 9 * (round % 20 == 0));
		}
		for (int count = (seed >> 24) % 30; count; count--) {
			seed = seed * 1664525 + 1013904223;
			len += textlcd_token_text(pool[(seed >> 16) % (ARRAY_SIZE(pool) - 1)],
						  row + len);
		}
		row[len] = '\0';
		rig_move_marquees(&rig, 1);
		set_row(round % 4, row);
	}
}

#define SIX_SLOTS	"ST7032 with six slots"

/* On this panel, codes 6 and 7 are arrows. */
TEST(the_font_stays_within_six_slots)
{
	start_utf8(SIX_SLOTS);
	put("ąęśćńźżł");
	expect_glass("ąęśćńźzl");
	put("\fСледующий шаг");
	expect_glass("СЛЕДYЮШИИ ШАГ");

	put("\f\33[LG51f;\5ąęśćńźżł");
	expect_glass("\5ąęśćńzzl");
}

TEST(a_driver_that_counts_on_eight_slots_shows_arrows)
{
	start_utf8(SIX_SLOTS);
	rig.config.glyph_slots = 8;
	queue("ąęśćńźżł");
	assert_string_equal(rig_paint_and_judge(&rig, false),
			    "cell 6,0 has code 0x6 for token 0x17c");
}

TEST(a_slot_that_the_panel_lacks_takes_no_glyph)
{
	const u8 *rows;

	start_utf8(SIX_SLOTS);
	assert_int_equal(textlcd_screen_set_glyph(screen, 5, "\1", 1), 0);
	assert_int_equal(textlcd_screen_set_glyph(screen, 6, "\1", 1), -ENOSPC);
	assert_int_equal(textlcd_screen_set_glyph(screen, 6, "", 0), 0);
	put("\33[LG71f;\6\7");
	assert_int_equal(textlcd_screen_get_glyph(screen, 6, &rows), 0);
	assert_int_equal(textlcd_screen_get_glyph(screen, 7, &rows), 0);
	expect("\6\7");
}

TEST(with_no_slots_all_text_comes_from_the_rom)
{
	struct rig_kind kind = *kind_named(SIX_SLOTS);

	kind.panel.missing_slots = 8;
	plug_in(&kind);
	screen->rom = TEXTLCD_ROM_ST7032;
	put("\33%GŁódź ██▍ ♭ ⏩");
	expect("L\342dz ##| b \374");
}

/* The ST7032's ROM has no block, so each of these needs a slot. */
TEST(six_slots_are_enough_for_large_digits_and_bars)
{
	start_utf8(SIX_SLOTS);
	screen->rom = TEXTLCD_ROM_ST7032;
	put("\ue003\ue002█▂\ue000\ue001");
	expect_glass("\ue003\ue002█▂\ue000\ue001");
	put("▍");
	expect_glass(".\ue002█▂\ue000\ue001▍");
	put("\f▏▍▋▉█♥");
	expect_glass("▏▍▋▉█♥");
}

/* Every set of heights, in an order that leaves other slots in use each time. */
TEST(with_six_slots_an_upright_bar_is_one_dot_short_at_most)
{
	start_utf8(SIX_SLOTS);
	screen->rom = TEXTLCD_ROM_ST7032;
	for (unsigned int i = 0; i < 256; i++) {
		unsigned int heights = i * 37 % 256, short_bars = 0;
		u8 row[8 * 3 + 1] = { };
		size_t len = 0;

		for (int x = 0; x < 8; x++)
			len += textlcd_token_text(heights & BIT(x) ? u'▁' + x : ' ',
						  row + len);
		set_row(0, row);

		for (int x = 0; x < 8; x++) {
			unsigned int dots = 0;

			for (int y = 0; y < 8; y++)
				dots += rig.glass.cell[x].dots[y] == 0x1f;
			if (heights & BIT(x) && dots != x + 1) {
				assert_int_equal(dots, x);
				short_bars++;
			}
		}
		assert_int_equal(short_bars, max(__builtin_popcount(heights) - 6, 0));
	}
}
