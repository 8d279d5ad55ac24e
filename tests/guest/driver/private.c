// SPDX-License-Identifier: GPL-2.0
/* Private screens: ESC[LP and ESC[Lp. */
#include "harness.h"

#define BOTH_BUSES	"{plain/lcd,pack_usual_400k/lcd@27}"

static int open_notice(const char *text)
{
	int fd = open_lcd(O_RDWR);

	put_to(fd, format(LCD "P%s", text));
	return fd;
}

GUEST_TEST("private: other files and the attributes go on behind it", "plain/lcd")
{
	char own[64] = "";
	int notice;

	start(node);
	put(HEART_ESCAPE "old\1");
	notice = open_notice("notice" LCD "G11f1f1f1f1f1f1f1f;\1");
	put("er");
	set("row1", "new");
	set("cursor", "1");
	shows("notice\1");
	cursor_is_hidden();
	EQUAL(cell_at(6, 0)->dots[0], 0x1f);

	is("glass", format("%-16s\n%16s", "notice\1", ""));
	is("row0", "old\1er");
	is("position", "6 0");
	reads(format("%-16s\n%-16s\n", "old\1er", "new"));
	EQUAL(read(notice, own, sizeof(own)), 34);
	same_text(own, format("%-16s\n%16s\n", "notice\1", ""), "what it reads");

	put_to(notice, LCD "p");
	shows("old\1er|new");
	picture_is(3, 0, heart);
	cursor_is_at(6, 0);
}

static void hold_for_ever(int unused)
{
	open_notice(LCD "+held");
	pause();
}

GUEST_TEST("private: a holder that is killed gives back a dark screen",
	   "{" BOTH_BUSES ",{grey_pwm,rgb_chip_pca9633}/lcd*}")
{
	pid_t holder;

	start(node);
	put("asleep" LCD "-");
	settle();
	control("clear");
	holder = spawn(hold_for_ever, 0);
	glass_becomes("held", 2000);
	EXPECT(lit());
	is("backlight", "0");

	stop(holder);
	glass_becomes("asleep", 2000);
	EXPECT(!lit());
	EQUAL(counters()->clears, 0);
}

GUEST_TEST("private: timers run on each screen", "plain/lcd")
{
	int notice;

	start(node);
	set("row0", "a title that is too long for one row");
	put(LCD "t3;");
	notice = open_notice(LCD "t1;");
	sleep_ms(1200);
	EXPECT(!lit());
	sleep_ms(1100);
	close(notice);
	shows("title that is to");
	EXPECT(lit());
	sleep_ms(900);
	EXPECT(!lit());
}

GUEST_TEST("private: a repair, resume and fsync are about the front", BOTH_BUSES)
{
	int notice;

	start(node);
	put("behind");
	notice = open_notice("front");
	sync_file(notice);
	glass_is("front");

	control("instruction 0x01");
	glass_is("");
	repair();
	glass_is("front");

	control("cut-in-suspend 1");
	sleep_and_wake();
	shows("front");
}

GUEST_TEST("private: unbind ends them all", BOTH_BUSES)
{
	int first, second;

	start(node);
	put("shared");
	first = open_notice("first" LCD "t1;");
	second = open_notice("second");
	shows("second");
	unbind();
	glass_is("shared");
	FAILS(write(second, LCD "P", 4), ENODEV);
	FAILS(close(first), 0);

	EQUAL(try_bind(), 0);
	take();
	fill(0);
	FAILS(close(second), 0);
	sleep_ms(2000);
	shows(pattern(0));
}
