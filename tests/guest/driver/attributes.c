// SPDX-License-Identifier: GPL-2.0
/* The attributes in sysfs, but for the rows. */
#include <ctype.h>
#include <sys/stat.h>

#include "harness.h"

#define HEART_ROWS	"0x00 0x0a 0x1f 0x1f 0x0e 0x04 0x00 0x00"
#define BAD_SWITCHES	{ "", "2", "-1", "maybe", "o" }
#define BAD_TIMES	{ "", "-1", "1s", "1.5", "1 2", "99999999999" }

/* On a 16x2. Of bad values, "" stands for an empty line. */
static const struct attribute {
	const char *name;
	const char *first;
	const char *other;
	const char *bad[12];
} attributes[] = {
	{ "columns", "16", NULL, { } },
	{ "rows", "2", NULL, { } },
	{ "glyph_slots", "8", NULL, { } },
	{ "status", "ok", NULL, { } },
	{ "glass", "textlcd        \40\nready           ", NULL, { } },
	{ "display", "1", "0", BAD_SWITCHES },
	{ "cursor", "0", "1", BAD_SWITCHES },
	{ "blink", "0", "1", BAD_SWITCHES },
	{ "backlight", "1", "0", BAD_SWITCHES },
	{ "autoshift", "0", "1", BAD_SWITCHES },
	{ "exclusive", "0", "1", BAD_SWITCHES },
	{ "position", "0 0", "15 1",
	  { "", "3", "40 0", "0 2", "-1 0", "1 1 1", "a b", "4294967297 0" } },
	{ "direction", "ltr", "rtl", { "", "left", "1", "ltrx" } },
	{ "shift", "0", "39", { "", "40", "-1", "one", "4294967297" } },
	{ "font", "5x8", "5x8", { "", "5x7", "5x10" } },
	{ "charset", "raw", "a02", { "", "a01", "utf8" } },
	{ "overflow", "clip", "scroll", { "", "cl", "wrap scroll" } },
	{ "scroll_step_ms", "500", "0", BAD_TIMES },
	{ "scroll_pause_ms", "1500", "0", BAD_TIMES },
	{ "refresh_ms", "10000", "60000", BAD_TIMES },
	{ "farewell", "", "Bye\n" LCD "-", { } },
	{ "glyph0", "", HEART_ROWS,
	  { "1 2 3 4 5 6", "1 2 3 4 5 6 7 8 9", "1 2 3 4 5 6 32",
	    "1 2 3 4 5 6 010", "1 2 3 4 5 6 -1", "1 2 3 4 5 6 0b2",
	    "{1 2 3 4 5 6 7", "000a1f1f0e0400", "000a1f1f0e040020", "heart" } },
	{ "glyph7", "", HEART_ROWS, { "1" } },
};

#define END	(attributes + ARRAY_SIZE(attributes))

GUEST_TEST("attributes: first values and modes", "plain/lcd")
{
	struct stat status;

	power_up(node);
	attach();
	for (const struct attribute *a = attributes; a < END; a++) {
		note("%s", a->name);
		is(a->name, a->first);
		FAILS(stat(attribute(a->name), &status), 0);
		EQUAL(status.st_mode & 0777, a->other ? 0644 : 0444);
	}
}

GUEST_TEST("attributes: each reads back what was stored", "plain/lcd")
{
	power_up(node);
	attach();
	for (const struct attribute *a = attributes; a < END; a++) {
		if (!a->other) {
			EQUAL(try_set(a->name, a->first), EACCES);
			continue;
		}
		write_file(attribute(a->name), a->other);
		is(a->name, a->other);
		set(a->name, a->first);
		is(a->name, a->first);
	}
}

static char *capitals(const char *text)
{
	char *copy = format("%s", text);

	for (char *c = copy; *c; c++)
		*c = toupper(*c);
	return copy;
}

GUEST_TEST("attributes: capitals, blanks and CRLF do no harm", "plain/lcd")
{
	static const char *const forms[] = { "%s\r\n", "%s \t\n", " %s ", "%s\n\n" };

	power_up(node);
	attach();
	for (const struct attribute *a = attributes; a < END; a++) {
		if (!a->other || !strcmp(a->name, "farewell"))
			continue;

		for (size_t i = 0; i < ARRAY_SIZE(forms); i++) {
			write_file(attribute(a->name),
				   format(forms[i], capitals(a->other)));
			is(a->name, a->other);
			write_file(attribute(a->name), format(forms[i], a->first));
			is(a->name, a->first);
		}
	}

	set("farewell", "Bye\r");
	is("farewell", "Bye");
	set("charset", "A00\r");
	take();
	set("row0", "21°\r");
	shows("21\xdf");
}

static char *all_values(void)
{
	char *all = "";

	for (const struct attribute *a = attributes; a < END; a++)
		all = format("%s%s", all, read_file(attribute(a->name)));
	return all;
}

static void refuse_all(void)
{
	const char *before = all_values();

	settle();
	control("clear");
	for (const struct attribute *a = attributes; a < END; a++) {
		for (const char *const *bad = a->bad; *bad; bad++) {
			note("\"%s\" for %s", *bad, a->name);
			EQUAL(try_set(a->name, *bad), EINVAL);
		}
	}
	note("the other bad values");
	EQUAL(try_write(attribute("shift"), "1\0002", 3), EINVAL);
	EQUAL(try_set("farewell", repeat("x", 1025)), E2BIG);

	settle();
	same_text(all_values(), before, "the list of values");
	EQUAL(counters()->pulses, 0);
	EQUAL(counters()->changes, 0);
}

/* From two states, so that a bad value cannot pass for either of them. */
GUEST_TEST("attributes: a bad value changes nothing", "plain/lcd")
{
	start(node);
	put("text");
	EQUAL(try_set("position", "16 0"), EINVAL);
	refuse_all();

	for (const struct attribute *a = attributes; a < END; a++)
		if (a->other)
			set(a->name, a->other);
	refuse_all();
	set("farewell", repeat("x", 1024));
	is("farewell", repeat("x", 1024));
}

static bool text_is_on(void)
{
	return glass_has("text");
}

static bool cursor_is_on(void)
{
	return cell_at(4, 0)->cursor;
}

static bool blink_is_on(void)
{
	return cell_at(4, 0)->blink;
}

static void try_switch(const char *name, bool (*is_on)(void), const char *off,
		       const char *on)
{
	const char *const values[] = {
		"0", "1", "n", "y", "off", "on", "N", "Y", off, on
	};

	for (size_t i = 0; i < ARRAY_SIZE(values); i++) {
		note("value %zu of %s", i, name);
		if (values[i][0] == '\033')
			put(values[i]);
		else
			set(name, values[i]);
		settle();
		EQUAL(is_on(), i % 2);
		is(name, i % 2 ? "1" : "0");
	}
}

GUEST_TEST("attributes: switches, however they are set", "plain/lcd")
{
	start(node);
	put("text");
	try_switch("display", text_is_on, LCD "d", LCD "D");
	try_switch("cursor", cursor_is_on, LCD "c", LCD "C");
	try_switch("cursor", cursor_is_on, ESC "?25l", ESC "?25h");
	try_switch("blink", blink_is_on, LCD "b", LCD "B");
	try_switch("backlight", lit, LCD "-", LCD "+");
}

GUEST_TEST("attributes: position", "big/lcd")
{
	start(node);
	set("cursor", "1");
	set("position", "17 2");
	settle();
	cursor_is_at(17, 2);

	put("a");
	shows(format("||%18s", "a"));
	is("position", "18 2");
	put("bcd");
	is("position", "19 2");
	put("\n");
	is("position", "0 3");
	put(ESC "2;5H");
	is("position", "4 1");
	settle();
	cursor_is_at(4, 1);
}

GUEST_TEST("attributes: the ways to write a glyph", "plain/lcd")
{
	static const char *const hearts[] = {
		"0 10 31 31 14 4 0", HEART_ROWS, "000a1f1f0e040000",
		"{0b0, 0b01010, 0x1F, 31,\n14,4,0,0}", "0\n10\n31\n31\n14\n4\n0",
	};
	static const uint8_t block[SIM_GLYPH_ROWS] = {
		31, 31, 31, 31, 31, 31, 31, 31
	};

	start(node);
	put("\1");
	for (size_t i = 0; i < ARRAY_SIZE(hearts); i++) {
		note("%s", hearts[i]);
		set("glyph1", repeat("31 ", 8));
		settle();
		picture_is(0, 0, block);

		set("glyph1", hearts[i]);
		settle();
		picture_is(0, 0, heart);
		is("glyph1", HEART_ROWS);
	}

	set("glyph1", "");
	is("glyph1", "");
	put(HEART_ESCAPE);
	is("glyph1", HEART_ROWS);
}

GUEST_TEST("attributes: eight glyphs, which win over the font", "plain/lcd")
{
	start(node);
	EQUAL(write(lcd->fd, "\0\1\2\3\4\5\6\7", 8), 8);
	for (int i = 0; i < 8; i++)
		set(format("glyph%d", i), format("%d 0 0 0 0 0 0 %d", i, 31 - i));
	settle();
	for (int i = 0; i < 8; i++) {
		const uint8_t dots[SIM_GLYPH_ROWS] = { i, [7] = 31 - i };

		picture_is(i, 0, dots);
	}

	set("charset", "a00");
	put("\fŁ");
	shows("L");
	set("glyph5", "");
	shows("\5");
}

GUEST_TEST("attributes: a panel with six slots takes six glyphs", "board_st_six/lcd*")
{
	start(node);
	is("glyph_slots", "6");
	set("glyph5", HEART_ROWS);
	EQUAL(try_set("glyph6", HEART_ROWS), ENOSPC);
	set("glyph7", "");
	put(LCD "G6000a1f1f0e040000;");
	is("glyph6", "");

	set("charset", "st7032");
	put("\5ąęśćńźż");
	settle();
	picture_is(0, 0, heart);
	for (int x = 1; x < 6; x++)
		EXPECT(cell_at(x, 0)->glyph);
	EQUAL(cell_at(6, 0)->code, 'z');
	EQUAL(cell_at(7, 0)->code, 'z');

	put("\r\6");
	settle();
	EXPECT(cell_at(0, 0)->code == 6 && !cell_at(0, 0)->glyph);
}

GUEST_TEST("attributes: direction", "plain/lcd")
{
	start(node);
	set("cursor", "1");
	set("direction", "rtl");
	set("position", "5 0");
	put("abc");
	shows("   cba");
	cursor_is_at(2, 0);

	put("\nde");
	shows(format("   cba|%16s", "ed"));
	put("\fabc");
	shows(format("%16s", "cba"));
	put(LCD "I");
	is("direction", "ltr");
}

GUEST_TEST("attributes: autoshift", "plain/lcd")
{
	start(node);
	set("position", "15 0");
	set("autoshift", "1");
	put("runs on and on and on");
	shows("n and on and on");
	is("shift", "21");
	is("position", "36 0");
}

GUEST_TEST("attributes: shift", "big/lcd")
{
	start(node);
	put("first\nsecond\nthird\nfourth");
	set("shift", "2");
	shows(format("%-18sth|%-18sfo|%-18sfi|%-18sse", "rst", "cond", "ird",
		     "urth"));
	set("shift", "39");
	shows(" first| second| third| fourth");

	put(LCD "L" LCD "L");
	is("shift", "1");
	put(LCD "h");
	is("shift", "0");
	shows("first|second|third|fourth");
	put(LCD "R\f");
	is("shift", "0");
}

GUEST_TEST("attributes: charset", "plain/lcd")
{
	start(node);
	put("ü");
	shows("\xc3\xbc");
	set("charset", "a00");
	put("\fü");
	shows("\xf5");
	set("charset", "a02");
	put("\fü");
	shows("\xfc");
	set("charset", "raw");
	put("\fü");
	shows("\xc3\xbc");
}

GUEST_TEST("attributes: overflow", "size_8x2_4bit/lcd")
{
	static const char *const modes[][2] = {
		{ "clip", "12345678" },
		{ "wrap", "XYZ45678|abcdefgh" },
		{ "scroll", "abcdefgh|XYZ" },
	};

	start(node);
	for (size_t i = 0; i < ARRAY_SIZE(modes); i++) {
		note("%s", modes[i][0]);
		set("overflow", modes[i][0]);
		is("overflow", modes[i][0]);
		put("\f12345678abcdefghXYZ");
		shows(modes[i][1]);
		put("\f12345678\nnext\n");
		shows("12345678|next");
	}
}
