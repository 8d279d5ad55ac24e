// SPDX-License-Identifier: GPL-2.0
/*
 * The sources are included so that their tables can be inspected. What Unicode
 * says of a character comes from libunistring.
 */
#include <string.h>
#include <unicase.h>
#include <unictype.h>
#include <uninorm.h>

#include "charset/font.c"
#include "charset/letters.c"
#include "charset/lookalikes.c"
#include "charset/rom.c"
#include "charset/spelling.c"
#include "charset/unicode.c"
#include "test.h"

#define A00	TEXTLCD_ROM_A00
#define A02	TEXTLCD_ROM_A02
#define ASCII	TEXTLCD_ROM_ASCII
#define RUSSIAN	TEXTLCD_ROM_CYRILLIC
#define ST0B	TEXTLCD_ROM_ST7066U_0B
#define ST7032	TEXTLCD_ROM_ST7032
#define LAST	0x10ffff

#define U(text)		U##text

static void expect(bool ok, u32 ch)
{
	if (!ok)
		fail_msg("wrong for U+%04X", ch);
}

static void for_all_roms(void (*test)(enum textlcd_rom, u32), u32 first,
			 u32 last)
{
	for (enum textlcd_rom rom = 0; rom < TEXTLCD_ROMS; rom++)
		for (u32 ch = first; ch <= last; ch++)
			test(rom, ch);
}

/* @text has the codes from @code on; a space skips one. */
static void expect_rom_run(enum textlcd_rom rom, int code, const u32 *text)
{
	for (; *text; text++, code++)
		expect(*text == ' ' || textlcd_rom_code(rom, *text) == code,
		       *text);
}

/* @text shows as @codes, with no help from the font. */
static void expect_codes(enum textlcd_rom rom, const u32 *text,
			 const char *codes)
{
	for (; *text; text++) {
		u32 cells[TEXTLCD_MAX_SPELLING];
		unsigned int n = textlcd_spell(rom, *text, cells);

		for (unsigned int i = 0; i < n; i++)
			expect(textlcd_rom_code(rom, cells[i]) == (u8)*codes++,
			       *text);
	}
	assert_string_equal(codes, "");
}

static void expect_ascii(const u32 *text, const char *ascii)
{
	expect_codes(A00, text, ascii);
	expect_codes(A02, text, ascii);
}

static void expect_absent(enum textlcd_rom rom, const u32 *text)
{
	for (; *text; text++)
		expect(textlcd_rom_code(rom, *text) == -ENOENT, *text);
}

static void expect_substitutes(const u32 *text, const char *ascii)
{
	for (; *text; text++, ascii++)
		expect(textlcd_substitute(A00, *text) == *ascii &&
		       textlcd_substitute(A02, *text) == *ascii, *text);
	assert_string_equal(ascii, "");
}

static void expect_class(enum textlcd_class class, const u32 *text)
{
	for (; *text; text++)
		expect(textlcd_classify(*text) == class, *text);
}

/* A number for what @ch looks like on the glass, or -ENOENT. */
static int look(enum textlcd_rom rom, u32 ch)
{
	int code = textlcd_rom_code(rom, ch);
	int picture = textlcd_font_find(ch);

	return code >= 0 || picture < 0 ? code : 0x100 + picture;
}

TEST(ascii_is_itself)
{
	for (int ch = ' '; ch <= '~'; ch++) {
		bool lacking = ch == '\\' || ch == '~';

		assert_int_equal(textlcd_rom_code(A02, ch), ch);
		assert_int_equal(textlcd_substitute(A02, ch), ch);
		assert_int_equal(textlcd_rom_code(A00, ch),
				 lacking ? -ENOENT : ch);
		assert_int_equal(textlcd_font_find(ch) >= 0,
				 ch == '\\' || ch > 'z');
	}
	assert_int_equal(textlcd_substitute(A00, '\\'), '/');
	assert_int_equal(textlcd_substitute(A00, '~'), '-');
}

TEST(a00_has_its_codes)
{
	expect_codes(A00, U("¥→←°·"), "\x5c\x7e\x7f\xdf\xa5");
	expect_rom_run(A00, 0xa1, U("。「」、・ヲァィゥェォャュョッ"));
	expect_rom_run(A00, 0xb0, U("ーアイウエオカキクケコサシスセソ"));
	expect_rom_run(A00, 0xc0, U("タチツテトナニヌネノハヒフヘホマ"));
	expect_rom_run(A00, 0xd0, U("ミムメモヤユヨラリルレロワン゛゜"));
	expect_rom_run(A00, 0xe0, U("αäβεμσρ √  ˣ¢£ñö"));
	expect_rom_run(A00, 0xf0, U("  θ∞ΩüΣπ  千万円÷ █"));
	for (int code = 0xa1; code <= 0xdf; code++)
		assert_int_equal(textlcd_rom_code(A00, 0xfec0 + code), code);
	expect_absent(A00, U("\x01\x1f\x7f\x80éÄÿ€↑Б＼～"));
}

TEST(a02_has_its_codes)
{
	expect_rom_run(A02, 0x10, U("▶◀❝❞⏫⏬●↵↑↓→←≤≥▲▼"));
	expect_rom_run(A02, 0x7f, U("⌂БДЖЗИЙЛПУЦЧШЩЪЫЭ"));
	expect_rom_run(A02, 0x90, U("α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩"));
	expect_rom_run(A02, 0xa0, U("‖¡¢£¤¥¦§ƒ©ª«ЮЯ®❛"));
	expect_rom_run(A02, 0xb0, U("°±²³₧µ¶·ω¹º»¼½¾¿"));
	expect_rom_run(A02, 0xc0, U("ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"));
	expect_rom_run(A02, 0xd0, U("ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß"));
	expect_rom_run(A02, 0xe0, U("àáâãäåæçèéêëìíîï"));
	expect_rom_run(A02, 0xf0, U("ðñòóôõö÷∮ùúûüýþÿ"));
	expect_absent(A02, U("\x01\x10\x80\x9f¨¬\xad¯´¸Øø€アｱ█"));
}

TEST(the_cyrillic_rom_has_its_codes)
{
	expect_codes(RUSSIAN, U("¥↵↑↓·"), "\x5c\x7e\xd9\xda\xdf");
	expect_rom_run(RUSSIAN, 0xa0, U("БГЁЖЗИЙЛПУФЧШЪЫЭ"));
	expect_rom_run(RUSSIAN, 0xb0, U("ЮЯбвгёжзийклмнпт"));
	expect_rom_run(RUSSIAN, 0xc0, U("чшъыьэюя«»   ¿ƒ£"));
	expect_rom_run(RUSSIAN, 0xe0, U("ДЦЩдфцщ´¨ éçĳ🔔 ○"));
	expect_rom_run(RUSSIAN, 0xf0, U("¼ ½¾         §¶█"));
	expect_absent(RUSSIAN, U("\\{|}~°→Ьєアｱ"));
	for (u32 ch = U'А'; ch <= U'я'; ch++)
		expect(ch == U'Ь' || textlcd_rom_code(RUSSIAN, ch) >= 0, ch);
}

TEST(the_st7066u_0b_has_its_codes)
{
	expect_rom_run(ST0B, 0x10, U("±≡        ≈   ²³"));
	expect_codes(ST0B, U("\\{|}~"), "\\{|}~");
	expect_rom_run(ST0B, 0x80, U("ÇüéâäàåçêëèïîìÄÅ"));
	expect_rom_run(ST0B, 0x90, U("ÉæÆôöòûùÿÖÜñÑªº¿"));
	expect_rom_run(ST0B, 0xa0, U("áíóú¢£¥₧ƒ¡ÃãÕõØø"));
	expect_rom_run(ST0B, 0xb0, U("˙¨° ´½¼×÷≤≥«»≠√‾"));
	expect_rom_run(ST0B, 0xc0, U("  ∞ ↵↑↓→←    ·®©"));
	expect_rom_run(ST0B, 0xd0, U(" †§¶ΓΔΘΛΞΠΣ ΦΨΩα"));
	expect_rom_run(ST0B, 0xe0, U("βγδεζηθικλμ ξπρσ"));
	expect_rom_run(ST0B, 0xf0, U("τυ ψω▼▶◀"));
	expect_absent(ST0B, U("█χφБアｱ"));
}

TEST(the_st7032_has_its_codes)
{
	expect_rom_run(ST7032, 0x10, U(" †§¶ΓΔΘΛΞΠΣ ΦΨΩα"));
	expect_codes(ST7032, U("¥{|}→←°·ガ"), "\x5c{|}\x7e\x7f\xdf\xa5\xb6\xde");
	expect_rom_run(ST7032, 0x80, U("ÇüéâäàåçêëèïîìÄÅ"));
	expect_rom_run(ST7032, 0x90, U("ÉæÆôöòûùÿÖÜñÑªº¿"));
	expect_rom_run(ST7032, 0xe0, U("áíóú¢£ ₧ƒ¡ÃãÕõØø"));
	expect_rom_run(ST7032, 0xf0, U("˙¨  ´½¼×÷≤≥«»≠√‾"));
	expect_absent(ST7032, U("\\~█ßμ円"));
	for (u32 ch = 0x3000; ch <= 0x30ff; ch++)
		expect(textlcd_rom_code(ST7032, ch) == textlcd_rom_code(A00, ch), ch);
}

TEST(rom_c_of_a_us2066_is_the_st7032s_without_two_signs)
{
	for (u32 ch = 0; ch <= 0xffff; ch++) {
		int code = textlcd_rom_code(ST7032, ch);

		if (code == 0xf9 || code == 0xfa)
			code = -ENOENT;
		expect(textlcd_rom_code(TEXTLCD_ROM_US2066_C, ch) == code, ch);
	}
	expect_absent(TEXTLCD_ROM_US2066_C, U("≤≥"));
}

TEST(ascii_is_what_all_roms_agree_on)
{
	for (u32 ch = 0; ch <= 0xffff; ch++) {
		int code = textlcd_rom_code(A00, ch);

		for (enum textlcd_rom rom = 0; rom < TEXTLCD_ROMS; rom++)
			if (rom != ASCII && textlcd_rom_code(rom, ch) != code)
				code = -ENOENT;
		expect(textlcd_rom_code(ASCII, ch) == code, ch);
	}
	assert_int_equal(textlcd_substitute(ASCII, '{'), '(');
	assert_int_equal(textlcd_substitute(ASCII, U'│'), 'I');
}

TEST(kana_are_spelled_where_the_rom_has_them)
{
	u32 cells[TEXTLCD_MAX_SPELLING];

	expect_codes(A00, U("ガパヴ"), "\xb6\xde\xca\xdf\xb3\xde");
	expect_codes(A00, U("ひらがな"), "\xcb\xd7\xb6\xde\xc5");
	assert_int_equal(textlcd_spell(A02, U'ガ', cells), 1);

	for (u32 ch = U'ぁ'; ch <= U'ヺ'; ch++) {
		u32 parts[UC_DECOMPOSITION_MAX_LENGTH];
		unsigned int n = textlcd_spell(A00, ch, cells);

		if (ch > U'ゖ' && ch < U'ァ')
			continue;
		expect(textlcd_rom_code(A00, cells[0]) >= 0xa6, ch);
		if (uc_canonical_decomposition(ch, parts) != 2) {
			expect(n == 1, ch);
			continue;
		}
		expect(n == 2 && look(A00, cells[0]) == look(A00, parts[0]), ch);
		expect(look(A00, cells[1]) == 0xde + (parts[1] == 0x309a), ch);
		expect(textlcd_compose(parts[0], parts[1]) == ch, ch);
	}
}

TEST(lookalikes_take_no_slot)
{
	expect_ascii(U("АВЕКМНОРСТХаеорсухІіЈјЅѕ"),
		     "ABEKMHOPCTXaeopcyxIiJjSs");
	expect_ascii(U("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧον"), "ABEZHIKMNOPTYXov");
	expect_ascii(U("！Ａｚ０｝\u212a"), "!Az0}K");
	expect_codes(A00, U("\xb5\u03bc\u2126\u03a9ß￥"),
		     "\xe4\xe4\xf4\xf4\xe2\x5c");
	expect_codes(A02, U("\xb5\u03bc\u2126\u03a9ГФЁё＼"),
		     "\xb5\xb5\x9a\x9a\x92\xd8\xcb\xeb\\");
}

TEST(lookalikes_share_a_picture)
{
	const u32 *pairs = U("ПΠГΓФΦёëĐÐκкșşȚŢ～~❤♥💙♥🎵♪✔✓");

	for (const u32 *p = pairs; *p; p += 2)
		expect(textlcd_font_find(p[0]) >= 0 &&
		       textlcd_font_find(p[0]) == textlcd_font_find(p[1]), *p);
}

TEST(typography_is_ascii)
{
	expect_ascii(U("‘’‚“”„‹›′″"), "'''\"\"\"<>'\"");
	expect_ascii(U("‐‑‒–—―−"), "-------");
	expect_ascii(U("a…b"), "a...b");
	expect_ascii(U("\xa0\u2002\u2009\u200a\u202f\u3000"), "      ");
	expect_ascii(U("ﬁﬄ™№⅓Ⅷ"), "fiffl(TM)No1/3VIII");
	expect_codes(A00, U("℃"), "\337C");
	expect_codes(A02, U("℉"), "\260F");
}

static void is_shown(enum textlcd_rom rom, u32 ch)
{
	expect(ch == 0xad || look(rom, ch) >= 0, ch);
}

static void is_shown_if_letter(enum textlcd_rom rom, u32 ch)
{
	if (uc_is_general_category(ch, UC_LETTER))
		is_shown(rom, ch);
}

static void expect_shown(const u32 *text)
{
	for (; *text; text++)
		for_all_roms(is_shown, *text, *text);
}

TEST(promised_ranges_are_shown)
{
	for_all_roms(is_shown, ' ', '~');
	for_all_roms(is_shown, 0xa0, 0x17f);
	for_all_roms(is_shown, U'Ș', U'ț');
	for_all_roms(is_shown_if_letter, U'Ά', U'ώ');
	for_all_roms(is_shown, 0x400, 0x45f);
	for_all_roms(is_shown, U'Ґ', U'ґ');
	for_all_roms(is_shown, U'←', U'↙');
	for_all_roms(is_shown, U'▀', U'▓');
	for_all_roms(is_shown, 0xe000, 0xe003);
	expect_shown(U("€•♥♡♪✓✗★●○■□▲▶▼◀≤≥≠≈"));
	expect_shown(U("√↵∞☀☁☂❄⚡🌡💧⏮⏭🔊⚠🔋🔒☺年月日"));
}

/* What these programs print by default or in their own emoji themes. */
TEST(symbols_of_players_and_weather_programs_are_shown)
{
	/* wttr.in, wttrbar, ansiweather, py3status */
	expect_shown(U("☀☁⛅⛈✨❄🌦🌧🌨🌩🌫🌡🌬"));
	expect_shown(U("❓🌤🌥🌪💨🌅🌇☔☽⚡☴◌"));
	expect_shown(U("🌑🌒🌓🌔🌕🌖🌗🌘"));
	/* playerctl, Waybar, ncmpcpp, py3status */
	expect_shown(U("⏸⏹▶🔈🔉🔊🎵🎜⏻▮◫✉🕐🕧"));
	/* i3status, i3status-rust */
	expect_shown(U("☻♪🔋🪫🔌🔔🔕🔇🎧🎤📶🛜📨🔄🌁🌜🌞"));
	/* Scripts for MPD, and titles */
	expect_shown(U("⏩⏪⏯⏏🔀🔁🔂↻⟳☰⏰⏳♭♮♯"));
}

static void expect_distinct(const u32 *symbols)
{
	for (const u32 *a = symbols; *a; a++)
		for (const u32 *b = symbols; b < a; b++)
			expect(look(A00, *a) != look(A00, *b), *a);
}

TEST(symbols_that_mean_different_things_differ)
{
	expect_distinct(U("🌑🌒🌓🌔🌕🌖🌗🌘"));
	expect_distinct(U("🌞☁🌧🌨🌩🌫💨🌪🌅🌇"));
	expect_distinct(U("⏮⏪▶⏸⏹⏩⏭🔀🔁🔂🔇🔊🔋🪫"));
}

TEST(each_emoji_is_listed_once_and_has_a_picture)
{
	const textlcd_wchar *text = emoji;
	u32 first, ch;

	while ((first = next_character(&text))) {
		expect(textlcd_font_find(first) >= 0, first);
		while ((ch = next_character(&text)) > ' ')
			expect(textlcd_lookalike(ch) == first, ch);
	}
	assert_ptr_equal(text, emoji + ARRAY_SIZE(emoji));
}

TEST(other_scripts_show_as_question_marks)
{
	for (const u32 *p = U("אשعربي한글漢字\uf04b"); *p; p++)
		for (enum textlcd_rom rom = 0; rom < TEXTLCD_ROMS; rom++)
			expect(look(rom, *p) < 0 && textlcd_substitute(rom, *p) == '?', *p);
}

static void expect_distinct_letters(enum textlcd_rom rom, u32 first, u32 last)
{
	for (u32 a = first; a <= last; a++) {
		/* Đ and Ð are one shape, and no language has both. */
		if (!uc_is_general_category(a, UC_LETTER) || a == 0x110)
			continue;
		for (u32 b = first; b < a; b++)
			expect(look(rom, a) != look(rom, b), a);
	}
}

TEST(letters_of_a_script_differ)
{
	for (enum textlcd_rom rom = 0; rom < TEXTLCD_ROMS; rom++) {
		expect_distinct_letters(rom, 'A', 0x17f);
		expect_distinct_letters(rom, 0x386, 0x3ce);
		expect_distinct_letters(rom, 0x400, 0x45f);
	}
}

static void expect_picture(u32 ch, const char *wanted)
{
	u8 rows[TEXTLCD_FONT_ROWS];

	assert_true(textlcd_font_find(ch) >= 0);
	textlcd_font_draw(textlcd_font_find(ch), rows);
	assert_memory_equal(rows, wanted, sizeof(rows));
}

TEST(pictures_are_the_right_way_round)
{
	expect_picture('\\', "\x00\x10\x08\x04\x02\x01\x00\x00");
	expect_picture(U'Г', "\x1f\x10\x10\x10\x10\x10\x10\x00");
	expect_picture(U'▃', "\x00\x00\x00\x00\x00\x1f\x1f\x1f");
	expect_picture(U'▍', "\x18\x18\x18\x18\x18\x18\x18\x18");
}

/* The rows that have dots, a bit for each, the top one lowest. */
static unsigned int rows_used(enum textlcd_rom rom, u32 ch)
{
	u8 rows[TEXTLCD_FONT_ROWS];
	unsigned int used = 0;

	assert_true(textlcd_picture(rom, false, ch) >= 0);
	textlcd_font_draw(textlcd_picture(rom, false, ch), rows);
	for (int y = 0; y < TEXTLCD_FONT_ROWS; y++)
		used |= !!rows[y] << y;

	return used;
}

TEST(drawn_letters_stand_on_the_line_of_the_rom)
{
	assert_int_equal(rows_used(A00, U'Ł'), 0x7f);
	assert_int_equal(rows_used(A02, U'Ł'), 0xfe);
	assert_int_equal(rows_used(A00, U'и'), 0x7c);
	assert_int_equal(rows_used(A02, U'и'), 0xf8);
	assert_int_equal(rows_used(A02, U'д'), rows_used(A00, U'д'));
	assert_int_equal(rows_used(A02, U'▀'), 0x0f);
	assert_int_equal(rows_used(A02, 0xe002), 0x1c);
}

static int dots_apart(u32 a, u32 b)
{
	u8 rows[2][TEXTLCD_FONT_ROWS];
	int dots = 0;

	textlcd_font_draw(textlcd_font_find(a), rows[0]);
	textlcd_font_draw(textlcd_font_find(b), rows[1]);
	for (int y = 0; y < TEXTLCD_FONT_ROWS; y++)
		dots += __builtin_popcount(rows[0][y] ^ rows[1][y]);

	return dots;
}

TEST(capitals_differ_from_small_letters_of_their_shape)
{
	for (const u32 *p = U("åśŝšźżžćčóőō"); *p; p++)
		expect(dots_apart(*p, uc_toupper(*p)) >= 8, *p);
}

TEST(capitals_agree_with_unicode)
{
	for (u32 ch = 0; ch < 0x600; ch++) {
		u32 parts[UC_DECOMPOSITION_MAX_LENGTH], base = ch;
		bool greek = ch >= U'Ά' && ch <= U'ώ' && uc_is_alpha(ch);
		bool cyrillic = ch >= 0x400 && ch < 0x530;

		while (greek && uc_canonical_decomposition(base, parts) == 2)
			base = parts[0];
		expect(textlcd_capital(ch, TEXTLCD_GREEK) ==
		       (greek ? uc_toupper(base) : ch), ch);
		expect(textlcd_capital(ch, TEXTLCD_CYRILLIC) ==
		       (cyrillic ? uc_toupper(ch) : ch), ch);
	}
}

static void stand_ins_end(enum textlcd_rom rom, u32 ch)
{
	u32 like = ch;
	bool rough;

	for (int steps = 0; like; steps++) {
		expect(steps < 6, ch);
		like = textlcd_stand_in(rom, like, &rough);
	}
}

TEST(stand_ins_never_go_round)
{
	for_all_roms(stand_ins_end, 0, 0x600);
}

static int count_dots(u32 ch)
{
	u8 rows[TEXTLCD_FONT_ROWS];
	int dots = 0;

	textlcd_font_draw(textlcd_font_find(ch), rows);
	for (int y = 0; y < TEXTLCD_FONT_ROWS; y++)
		dots += __builtin_popcount(rows[y]);

	return dots;
}

TEST(bars_grow_evenly)
{
	static const int columns[] = { 1, 1, 2, 3, 3, 4, 4, 5 };

	for (int i = 0; i < 8; i++) {
		assert_int_equal(count_dots(U'▁' + i), 5 * (i + 1));
		assert_int_equal(count_dots(U'▏' - i), 8 * columns[i]);
	}
}

TEST(only_upright_strokes_run_on_in_the_5x10_font)
{
	for (u32 ch = 0; ch <= 0x1ffff; ch++) {
		int picture = textlcd_font_find(ch);
		bool stroke = ch == '|' || (ch >= U'█' && ch <= U'▐');

		if (picture >= 0 && textlcd_lookalike(ch) == ch)
			expect(!!textlcd_font_tail(picture) == stroke, ch);
	}
}

TEST(substitutes_are_near)
{
	expect_substitutes(U("ŁódźŞıßØæþ"), "LodzSisOat");
	expect_substitutes(U("ệƯơđȘțŉ"), "eUodStn");
	expect_substitutes(U("БЖПФЯбдилюћӨ"), "BZPFAbdilucO");
	expect_substitutes(U("ΓΔΩβλάώἀ"), "GDOblaoa");
	expect_substitutes(U("←↑→↓⇒▶"), "<^>v>>");
	expect_substitutes(U("─┈│┌┼═║█▁░"), "--|++=|#_.");
	expect_substitutes(U("€°²“"), "Eo2\"");
	expect_substitutes(U("😀👍☀漢אア\ufffd\x01\x7f"), "?????????");
}

static void has_a_letter(enum textlcd_rom rom, u32 ch)
{
	u8 code = textlcd_substitute(rom, ch);

	if (!uc_is_general_category(ch, UC_LETTER) ||
	    uc_is_general_category(ch, UC_CATEGORY_Lm) ||
	    uc_is_general_category(ch, UC_CATEGORY_Lo))
		return;
	expect(code < 0x80 && uc_is_alpha(code), ch);
	if (uc_is_general_category(ch, UC_UPPERCASE_LETTER) && ch != U'ẞ')
		expect(uc_is_upper(code), ch);
}

static void has_a_substitute(enum textlcd_rom rom, u32 ch)
{
	expect(textlcd_substitute(rom, ch) != '?', ch);
}

TEST(promised_ranges_have_substitutes)
{
	for_all_roms(has_a_letter, 0xc0, 0x52f);
	for_all_roms(has_a_letter, 0x1e00, 0x1fff);
	for_all_roms(has_a_letter, 0x2c60, 0x2c7f);
	for_all_roms(has_a_substitute, 0x2190, 0x21ff);
	for_all_roms(has_a_substitute, 0x2500, 0x259f);
}

TEST(accented_latin_falls_back_to_its_base)
{
	for (u32 ch = 0xc0; ch < 0x1f00; ch++) {
		u32 parts[UC_DECOMPOSITION_MAX_LENGTH], base = ch;

		while (uc_canonical_decomposition(base, parts) == 2)
			base = parts[0];
		if (base < 0x80)
			expect(textlcd_substitute(A00, ch) == base, ch);
	}
}

TEST(marks_compose)
{
	assert_int_equal(textlcd_compose('u', 0x308), 0xfc);
	assert_int_equal(textlcd_compose(U'и', 0x306), U'й');
	assert_int_equal(textlcd_compose(U'ϊ', 0x301), U'ΐ');
	assert_int_equal(textlcd_compose(U'ẹ', 0x302), U'ệ');
	assert_int_equal(textlcd_compose('q', 0x308), 'q');
	assert_int_equal(textlcd_compose('u', 0xfe0f), 'u');
	assert_int_equal(textlcd_compose(0x10000 + 'u', 0x308), 0x10000 + 'u');
}

TEST(every_shown_letter_composes)
{
	for (u32 ch = 0; ch <= 0xffff; ch++) {
		u32 parts[UC_DECOMPOSITION_MAX_LENGTH];

		if (uc_canonical_decomposition(ch, parts) != 2 ||
		    (look(A00, ch) < 0 && look(A02, ch) < 0))
			continue;
		expect(textlcd_classify(parts[1]) == TEXTLCD_MARK, ch);
		expect(textlcd_compose(parts[0], parts[1]) == ch, ch);
	}
}

TEST(classes_are_told_apart)
{
	expect_class(TEXTLCD_BASE, U("\x01 a~\x7f\xa0é€Жアﾞ\ufffd\U0010ffff"));
	expect_class(TEXTLCD_MARK, U("\u0300\u036f\u20e3\u3099\ufe0f"));
	expect_class(TEXTLCD_MARK, U("\U0001f3fb\U0001f3ff\U000e0067\U000e007f"));
	expect_class(TEXTLCD_JOINER, U("\u200d"));
	expect_class(TEXTLCD_EMOJI, U("😀👍👩🏳🧑🫠♀⚕❤➡⬛↔"));
	expect_class(TEXTLCD_FLAG_HALF, U("\U0001f1e6\U0001f1ff"));
	expect_class(TEXTLCD_INVISIBLE, U("\x80\x9f\xad\u200b\u200e\u2060\ufeff"));
}

static void is_safe(enum textlcd_rom rom, u32 ch)
{
	int code = textlcd_rom_code(rom, ch);
	u8 substitute = textlcd_substitute(rom, ch);
	u32 cells[TEXTLCD_MAX_SPELLING];
	unsigned int n = textlcd_spell(rom, ch, cells);

	expect(code == -ENOENT || (code >= 0x10 && code <= 0xff), ch);
	expect(substitute < 0x7f &&
	       textlcd_rom_code(rom, substitute) == substitute, ch);
	expect(n >= 1 && n <= TEXTLCD_MAX_SPELLING, ch);
	expect(n > 1 || cells[0] == ch, ch);
	while (n-- && cells[n] != ch)
		expect(look(rom, cells[n]) >= 0, ch);
	if (look(rom, ch) >= 0)
		expect(textlcd_classify(ch) == TEXTLCD_BASE ||
		       textlcd_classify(ch) == TEXTLCD_EMOJI, ch);
	if (textlcd_font_find(ch) >= 0)
		expect(count_dots(ch) > 0, ch);
}

TEST(every_code_point_is_safe)
{
	for_all_roms(is_safe, 0, LAST);
	for_all_roms(is_safe, UINT32_MAX - 0x100, UINT32_MAX - 1);
}

static void expect_table(const textlcd_wchar *table, size_t size, size_t width)
{
	size_t length = size / sizeof(*table) - 1;

	for (size_t i = 0; i < length; i += width) {
		expect(i + width <= length, table[i]);
		expect(!i || table[i] > table[i - width], table[i]);
		expect(table[i + width - 1] == ' ' ||
		       table[i + width - 1] == '\n', table[i]);
	}
}

TEST(tables_are_well_formed)
{
	for (const struct textlcd_rom_table *rom = textlcd_roms;
	     rom < textlcd_roms + TEXTLCD_ROMS; rom++) {
		expect_table(rom->codes, rom->size, TEXTLCD_PAIR_WIDTH);
		for (const textlcd_wchar *p = rom->codes; *p; p += TEXTLCD_PAIR_WIDTH)
			expect(textlcd_lookalike(*p) == *p, *p);
	}
	expect_table(kana, sizeof(kana), TEXTLCD_PAIR_WIDTH);
	expect_table(greek_capitals, sizeof(greek_capitals), TEXTLCD_PAIR_WIDTH);
	expect_table(close_stand_ins, sizeof(close_stand_ins), STAND_IN_WIDTH);
	expect_table(rough_stand_ins, sizeof(rough_stand_ins), STAND_IN_WIDTH);
	expect_table(lookalikes, sizeof(lookalikes), TEXTLCD_PAIR_WIDTH);
	expect_table(substitutes, sizeof(substitutes), TEXTLCD_PAIR_WIDTH);
	expect_table(spellings, sizeof(spellings), SPELLING_WIDTH);
	expect_table(voiced_kana, sizeof(voiced_kana), SPELLING_WIDTH);

	for (size_t i = 0; i < ARRAY_SIZE(classes); i++)
		expect(classes[i].first <= classes[i].last &&
		       (!i || classes[i].first > classes[i - 1].last),
		       classes[i].first);

	for (u32 ch = 0; ch <= LAST; ch++)
		expect(textlcd_lookalike(textlcd_lookalike(ch)) ==
		       textlcd_lookalike(ch), ch);
}

TEST(accents_agree_with_unicode)
{
	for (size_t i = 0; i < ARRAY_SIZE(accents); i++) {
		const struct accent *accent = &accents[i];
		const textlcd_wchar *pair;

		expect_table(accent->pairs, accent->size, TEXTLCD_PAIR_WIDTH);
		for (pair = accent->pairs; *pair; pair += TEXTLCD_PAIR_WIDTH)
			expect(uc_composition(pair[0], accent->mark) == pair[1],
			       pair[1]);
	}
}

/* Returns how many pictures @band has. */
static size_t expect_band(const struct font_band *band)
{
	size_t names = 0, width;

	while (band->names[names])
		names++;
	width = names - 1 + FONT_WIDTH;
	expect(names % FONT_PITCH == 1, band->names[0]);

	for (int y = 0; y < TEXTLCD_FONT_ROWS; y++) {
		const char *row = band->dots[y];

		expect(strnlen(row, sizeof(band->dots[y])) == width,
		       band->names[0]);
		for (size_t x = 0; x < width; x++)
			expect(strchr(x % FONT_PITCH < FONT_WIDTH ? "#." : " ",
				      row[x]), band->names[0]);
	}

	return names / FONT_PITCH + 1;
}

TEST(font_is_well_formed)
{
	u32 previous = 0;

	for (size_t band = 0; band < ARRAY_SIZE(font); band++) {
		size_t count = expect_band(&font[band]);

		for (size_t i = 0; i < count; i++) {
			u32 ch = font_name(&font[band], i * FONT_PITCH);

			expect(ch > previous && textlcd_lookalike(ch) == ch, ch);
			expect(textlcd_font_find(ch) ==
			       (int)(band * BAND_PICTURES + i), ch);
			previous = ch;
		}
	}
}

TEST(no_picture_is_drawn_twice)
{
	static u8 seen[ARRAY_SIZE(font) * BAND_PICTURES][TEXTLCD_FONT_ROWS];
	size_t count = 0;

	for (u32 ch = 0; ch <= LAST; ch++) {
		if (textlcd_lookalike(ch) != ch || textlcd_font_find(ch) < 0)
			continue;
		textlcd_font_draw(textlcd_font_find(ch), seen[count]);
		for (size_t i = 0; i < count; i++)
			expect(memcmp(seen[i], seen[count], sizeof(*seen)), ch);
		count++;
	}
}
