// SPDX-License-Identifier: GPL-2.0
/* The US2066 OLEDs, whose dots are their light. */
#include "harness.h"

#define EACH	"us_*/lcd*"
#define LED	"/sys/class/leds/lcd::backlight/"

static const struct sim_oled *settings(void)
{
	return &look()->panel.controller[0].oled;
}

GUEST_TEST("US2066: text on each module, with ROM C", EACH)
{
	start(node);
	exercise();
	is("charset", "us2066-c");
	put("\f21° é≤");
	settle();
	EQUAL(look()->glass.rom, 'C');
	EQUAL(cell_at(2, 0)->code, 0xdf);
	EQUAL(cell_at(4, 0)->code, 0x82);
	EXPECT(cell_at(5, 0)->code < 0xf9);
	EQUAL(try_set("font", "5x10"), EINVAL);
}

GUEST_TEST("US2066: the LED dims it, and off is dark", EACH)
{
	int full = strstr(node, "widehk") ? 0xff : 0x7f;

	start(node);
	put("text");
	same_text(read_file(LED "max_brightness"), "255\n", "max_brightness");
	EQUAL(settings()->brightness, full);

	write_file(LED "brightness", "127");
	shows("text");
	EQUAL(settings()->brightness, full / 2);
	write_file(LED "brightness", "0");
	shows("");

	put(LCD "t1;");
	shows("text");
	EQUAL(settings()->brightness, full / 2);
	sleep_ms(1200);
	glass_is("");
	EXPECT(!lit());
}

GUEST_TEST("US2066: backlight-default-off never shows a dot", "us_newhaven/dark*")
{
	start(node);
	put("text");
	repair();
	EQUAL(counters()->backlight_ons, 0);
	set("backlight", "1");
	shows("text");
}

GUEST_TEST("US2066: a repair comes back from half of a pair", EACH)
{
	struct sim_oled healthy;

	start(node);
	fill(0);
	healthy = *settings();
	control("table 0xda06");
	repair();
	glass_is(pattern(0));
	EXPECT(!memcmp(settings(), &healthy, sizeof(healthy)));
}

GUEST_TEST("US2066: after a suspend or an outage it has its ROM again",
	   "us_{newhaven,widehk}/lcd*")
{
	start(node);
	fill(0);
	control("cut-in-suspend 1");
	sleep_and_wake();
	shows(pattern(0));
	EQUAL(look()->glass.rom, 'C');

	control("power 0");
	put("\fback");
	FAILS(fsync(lcd->fd), EIO);
	complained_once(address());
	control("power 1");
	shows("back");
	EQUAL(look()->glass.rom, 'C');
}
