// SPDX-License-Identifier: GPL-2.0
/* Split rows, two controllers, the tall font, OLEDs, and several at once. */
#include "harness.h"

GUEST_TEST("family: text at 190 kHz", "{split,double_*,oled_*}/lcd")
{
	take_with(node, "oscillator 190000");
	exercise();
}

GUEST_TEST("family: a 16x1 is one row, however wired", "{split,size_16x1_4bit}/lcd")
{
	start(node);
	put(LCD "C");
	for (int x = 1; x < 16; x++) {
		note("column %d", x);
		put(format("%x", x));
		shows(format("%.*s", x, "123456789abcdef"));
		cursor_is_at(x, 0);
	}
	put(LCD "L" LCD "L");
	shows("3456789abcdef");
	reads(format("%-16s\n", "3456789abcdef"));
	EXPECT(!exists(attribute("row1")));
}

GUEST_TEST("family: a 40x4 has one cursor and one set of glyphs", "double_*/lcd")
{
	start(node);
	put(HEART_ESCAPE LCD "C" LCD "B");
	for (int y = 0; y < 4; y++) {
		put(format(LCD "x0y%d;\1row %d", y, y));
		settle();
		picture_is(0, y, heart);
		cursor_is_at(6, y);
	}
	put(LCD "y0;" LCD "R");
	shows(" \1row 0| \1row 1| \1row 2| \1row 3");
	cursor_is_at(7, 0);
}

GUEST_TEST("family: a 40x4's halves are painted side by side", "double_*/lcd")
{
	const struct lcdsim_frame *frames;
	const struct sim_glass *halfway;
	int count, upper = 0;

	start(node);
	control("record 1");
	fill(0);
	frames = history(&count);
	halfway = &frames[count / 2].glass;
	for (int i = 0; i < 80; i++)
		upper += halfway->cell[i].code != ' ';
	WITHIN(upper, 38, 42);
}

static void has_tall_glyphs(void)
{
	uint8_t dots[SIM_GLYPH_ROWS];

	EXPECT(look()->glass.tall);
	memset(dots, 1, sizeof(dots));
	for (int i = 0; i < 4; i++) {
		dots[SIM_GLYPH_ROWS - 1] = i;
		picture_is(1 + i, 0, dots);
	}
}

GUEST_TEST("family: 5x10 and its four tall glyphs", "size_16x1_*/lcd")
{
	start(node);
	set("font", "5x10");
	EQUAL(write(lcd->fd, "g\0\2\4\6", 5), 5);
	for (int i = 0; i < 4; i++)
		set(format("glyph%d", 2 * i),
		    format("%s%d", repeat("1 ", 10), i));
	EQUAL(try_set("glyph0", repeat("1 ", 12)), EINVAL);
	is("glyph3", format("%s0x01", repeat("0x01 ", 10)));
	shows("g\10\2\4\6");
	has_tall_glyphs();

	control("power-cut");
	repair();
	has_tall_glyphs();

	put(LCD "f");
	is("font", "5x8");
	shows("g\10\2\4\6");
	EXPECT(!look()->glass.tall);
	put(LCD "F");
	is("font", "5x10");
	settle();
	EXPECT(look()->glass.tall);
}

GUEST_TEST("family: 5x10 needs one line", "{plain,split}/lcd")
{
	start(node);
	EQUAL(try_set("font", "5x10"), EINVAL);
	put(LCD "F");
	is("font", "5x8");
	fill(0);
	EXPECT(!look()->glass.tall);
}

GUEST_TEST("family: an OLED's line has 64 cells", "oled_4bit/lcd")
{
	start(node);
	put("one\ntwo");
	set("shift", "63");
	shows(" one| two");
	EQUAL(try_set("shift", "64"), EINVAL);
}

GUEST_TEST("family: five displays at once", "plain/lcd")
{
	const char *const nodes[] = {
		node, "pack_mjkdz_400k/lcd@27", "double_read/lcd",
		"oled_8bit/lcd", "split/lcd",
	};
	struct display *displays[ARRAY_SIZE(nodes)];

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		displays[i] = start(nodes[i]);
		same_text(lcd->name, i ? format("lcd%zu", i) : "lcd", "the name");
	}
	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		lcd = displays[i];
		put_rows(pattern(i));
		set("backlight", i % 2 ? "1" : "0");
	}
	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		lcd = displays[i];
		shows(pattern(i));
		is("columns", format("%d", lcd->columns));
		EQUAL(lit(), i % 2);
	}

	remove_node(node);
	EXPECT(!exists("/dev/lcd"));
	fill(9);
	start("big/lcd");
	same_text(lcd->name, "lcd", "the name that came free");
}

/* It must be done while the others, which had a head start, are not. */
GUEST_TEST("family: a slow, dead or starting display delays no other", "plain/lcd")
{
	struct display *quick = start(node);
	struct display *slow = start("slow/lcd@27");
	struct display *dead = start("pack_usual_100k/lcd@27");
	struct display *starting = power_up("oled_4bit/lcd");

	lcd = dead;
	control("power 0");
	put("lost");
	FAILS(fsync(lcd->fd), EIO);
	complained_once("0x27");
	lcd = starting;
	attach();
	lcd = slow;
	put_rows(pattern(0));

	lcd = quick;
	put("quick");
	shows("quick");

	lcd = slow;
	EXPECT(!glass_has(pattern(0)));
	shows(pattern(0));
	lcd = starting;
	EQUAL(counters()->pulses, 0);
	lcd = dead;
	is("status", "unreachable");
}
