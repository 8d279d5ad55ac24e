// SPDX-License-Identifier: GPL-2.0
/* Text as programs write it. The host tests go through the language in full. */
#include "harness.h"

/* Rows with a '#' for each cell that must be a picture, unlike all others. */
static const struct input {
	const char *written;
	const char *shown;
} mainline_inputs[] = {
	{ "a row that is too long for it\nb", "a row that is too lo|b" },
	{ "exactly twenty cells\nb", "exactly twenty cells|b" },
	{ "one\ntwo\nthree\nfour\n5", "5ne|two|three|four" },
	{ "long line\rab\n", "ab" },
	{ "abc\b\bX\tY", "aX Y" },
	{ "abc\ndef" ESC "HX", "Xbc|def" },
	{ "abc" LCD "L" ESC "2JX", "X" },
	{ LCD "x3y1;a" LCD "y3x0;b" LCD "y2;c" LCD "x20;d", "|   a| c|b" },
	{ "abcdef" LCD "l" LCD "l" LCD "l" LCD "r" LCD "k", "abcd" },
	{ "a\nb\nc\nd" LCD "R", " a| b| c| d" },
	{ "a\nb" LCD "n", "a" },
	{ LCD "N" LCD "Z\xc3\xbc\\~", "\xc3\xbc\\~" },
}, a00_inputs[] = {
	{ "23°C", "23\337C" },
	{ "Zürich", "Z\xf5rich" },
	{ "Zu\xcc\x88rich", "Z\xf5rich" },
	{ "C:\\tmp ~", "C:#tmp #" },
	{ "Şarkı", "#ark#" },
	{ "Łódź", "##d#" },
	{ "Привет", "#p##e#" },
	{ "one\r\ntwo\r\n", "one|two" },
	{ "\xef\xbb\xbfone\r\ntwo\r\n", "one|two" },
	{ "“a” ‘b’ –—…\xc2\xa0!", "\"a\" 'b' --... !" },
	{ "a👍🏽b", "a?b" },
	{ "old" ESC "H" ESC "2J" ESC "3JHello", "Hello" },
	{ "older text\nmore" ESC "H" ESC "J" ESC "3JHello", "Hello" },
	{ "older text\nmore" ESC "H" ESC "JHello", "Hello" },
	{ ESC "1;32mOK" ESC "0m done", "OK done" },
	{ "\033]0;title\aa" ESC "3;4Hb" ESC "Ac" ESC "2Dd", "a|   dc|   b" },
	{ "23\xdf", "23\xdf" },
}, a02_inputs[] = {
	{ "23°C Zürich ß", "23\260C Z\xfcrich \xdf" },
	{ "C:\\tmp ~", "C:\\tmp ~" },
	{ "Łódź", "#\363d#" },
};

static bool same_picture(const struct sim_cell *a, const struct sim_cell *b)
{
	return !memcmp(a->dots, b->dots, sizeof(a->dots));
}

static void pictures_differ(const struct sim_glass *glass)
{
	static const struct sim_cell empty;

	for (int i = 0; i < SIM_MAX_CELLS; i++) {
		if (!glass->cell[i].glyph)
			continue;
		EXPECT(!same_picture(&glass->cell[i], &empty));
		for (int j = 0; j < i; j++)
			EXPECT(!same_picture(&glass->cell[i], &glass->cell[j]));
	}
}

static void shows_with_pictures(const char *rows)
{
	char *text;

	settle();
	text = text_of(&look()->glass);
	for (char *c = text; *c; c++)
		if ((unsigned char)*c < 16)
			*c = '#';
	same_text(text, rows, "the glass");
	pictures_differ(&look()->glass);
}

static void whole_and_bytewise(const struct input *inputs, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		note("input %zu, whole", i);
		put(format("\f" LCD "N%s", inputs[i].written));
		shows_with_pictures(inputs[i].shown);

		note("input %zu, a byte at a time", i);
		put("\f" LCD "N");
		for (const char *c = inputs[i].written; *c; c++) {
			EQUAL(write(lcd->fd, c, 1), 1);
			settle();
		}
		shows_with_pictures(inputs[i].shown);
	}
}

GUEST_TEST("text: mainline's language", "big/lcd")
{
	start(node);
	is("charset", "raw");
	whole_and_bytewise(mainline_inputs, ARRAY_SIZE(mainline_inputs));
}

GUEST_TEST("text: UTF-8 and terminal output", "a00/lcd")
{
	start(node);
	is("charset", "a00");
	whole_and_bytewise(a00_inputs, ARRAY_SIZE(a00_inputs));
}

GUEST_TEST("text: the European ROM", "a02/lcd")
{
	start(node);
	is("charset", "a02");
	whole_and_bytewise(a02_inputs, ARRAY_SIZE(a02_inputs));
}

GUEST_TEST("text: a backslash looks like one", "a00/lcd")
{
	start(node);
	put("\\");
	settle();
	for (int row = 1; row <= 5; row++)
		EQUAL(cell_at(0, 0)->dots[row], 32 >> row);
}

GUEST_TEST("text: read gives it as it was written", "a00/lcd")
{
	start(node);
	put("23°C Zu\xcc\x88rich\nПривет\n👍🏽");
	reads(format("23°C Zu\xcc\x88rich%9s\nПривет%14s\n👍🏽%19s\n%20s\n",
		     "", "", "", ""));
}

GUEST_TEST("text: when the slots run out", "a00/lcd")
{
	start(node);
	put("ĀāĂăĄąĆćŁ");
	shows_with_pictures("########L");
	put("\rx");
	shows_with_pictures("x########");

	put(HEART_ESCAPE "\r\1");
	settle();
	picture_is(0, 0, heart);
	pictures_differ(&look()->glass);
}

GUEST_TEST("text: glass tells what the panel shows", "a00/lcd")
{
	start(node);
	put("Температура, блок №1\n“ệ” 👍\xdf… вниз");
	is("glass", format("%s\n%s%6s\n%20s\n%20s", "ТЕМПЕРАТУРА, БЛОК No",
			   "\"e\" ?\xdf... ВНИЗ", "", "", ""));
	shows_with_pictures("TEM#EPAT#PA, ##OK No|\"e\" ?\xdf... BH##");
}

GUEST_TEST("text: the other ROMs", "a00/lcd")
{
	static const struct input roms[] = {
		{ "ascii", "# # # #" },
		{ "cyrillic", "# \xe0 \xea #" },
		{ "st7066u-0b", "\xb2 # \x82 {" },
		{ "st7032", "\xdf # \x82 {" },
	};

	start(node);
	put("° Д é {");
	for (size_t i = 0; i < ARRAY_SIZE(roms); i++) {
		set("charset", roms[i].written);
		is("charset", roms[i].written);
		shows_with_pictures(roms[i].shown);
	}
}

GUEST_TEST("text: seq 10 scrolls", "a00/lcd")
{
	start(node);
	set("overflow", "scroll");
	EQUAL(system("seq 10 >/dev/lcd"), 0);
	shows("7|8|9|10");
}

GUEST_TEST("text: reinitialising spares the backlight", "plain/lcd")
{
	start(node);
	put("text" LCD "-" LCD "L");
	settle();
	control("instruction 0x20");
	put(LCD "I\nb");
	shows("|b");
	EXPECT(cell_at(1, 1)->cursor && cell_at(1, 1)->blink);
	EXPECT(!lit());
}

GUEST_TEST("text: the backlight flash lasts 4 s", "plain/lcd")
{
	start(node);
	put(LCD "-" LCD "*");
	sleep_ms(3900);
	EXPECT(lit());
	is("backlight", "1");
	sleep_ms(500);
	EXPECT(!lit());
	is("backlight", "0");

	put(LCD "*");
	sleep_ms(3000);
	put(LCD "*");
	sleep_ms(3000);
	EXPECT(lit());
	set("backlight", "0");
	settle();
	EXPECT(!lit());

	put(LCD "*" LCD "+");
	sleep_ms(5000);
	EXPECT(lit());
}
