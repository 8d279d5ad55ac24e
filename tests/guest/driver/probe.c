// SPDX-License-Identifier: GPL-2.0
/* Binding: the greeting, wrong device trees, and lines that cannot be had. */
#include "harness.h"

#define GREETING	"textlcd|ready"
#define EPROBE_DEFER	517

GUEST_TEST("probe: the greeting stays until a write",
	   "{size_8x2_4bit/lcd,pack_usual_100k/lcd@27}")
{
	power_up(node);
	attach();
	glass_becomes(GREETING, 1000);
	EXPECT(lit());
	cursor_is_hidden();

	take();
	set("cursor", "1");
	shows(GREETING);
	put("Hi");
	shows("Hi");
}

GUEST_TEST("probe: a row ends the greeting too", "plain/lcd")
{
	power_up(node);
	attach();
	take();
	set("row1", "Hi");
	shows("|Hi");
}

static void greet_with(const char *value, const char *rows)
{
	close(lcd->fd);
	EQUAL(unload_module("textlcd"), 0);
	EQUAL(load_module("textlcd", format("greeting=%s", value)), 0);
	take();
	shows(rows);
}

GUEST_TEST("probe: the greeting is a module parameter", "plain/lcd")
{
	EQUAL(unload_module("textlcd_i2c"), 0);
	EQUAL(unload_module("textlcd"), 0);
	power_up(node);
	add_node(node);
	EXPECT(!is_bound());

	EQUAL(load_module("textlcd", "greeting=\"Booting now\""), 0);
	take();
	shows("Booting now");

	greet_with("\"Shed\\nBooting\"", "Shed|Booting");
	greet_with("one\\ntwo\\nthree", "one|two");
	greet_with("21\\xdf\\337\\e[2;3Ha\\\\n\\", "21\xdf\xdf|  a\\n\\");
	greet_with("", "");
	EXPECT(look()->glass.display);
}

/* An OLED must be left alone for its first 500 ms. */
GUEST_TEST("probe: it does not wait for the panel", "oled_4bit/lcd")
{
	power_up(node);
	attach();
	take();
	put("early");
	EQUAL(counters()->pulses, 0);
	shows("early");
}

static void is_absent(void)
{
	EXPECT(!is_bound());
	EXPECT(!exists("/dev/lcd"));
	EQUAL(look()->requested, 0);
}

GUEST_TEST("probe: one line names the wrong property", "wrong*/*_*")
{
	power_up(node);
	add_node(node);
	complained_once(read_file(format("/proc/device-tree/%s/blame", node)));
	is_absent();
	EQUAL(counters()->pulses, 0);
	EQUAL(look()->bus.messages, 0);
	for (int i = 0; i < LCDSIM_PWMS; i++)
		EXPECT(!look()->pwm[i].requested);
}

GUEST_TEST("probe: it is deferred until the GPIO chip comes", "plain/lcd")
{
	add_node(node);
	EXPECT(!exists("/dev/lcd"));
	EXPECT(strstr(read_file("/sys/kernel/debug/devices_deferred"), ":lcd"));

	power_up(node);
	take();
	exercise();
}

GUEST_TEST("probe: and lasts as long as its PWM chip", "borrower/lcd")
{
	struct display *borrower = power_up(node);

	add_node(node);
	is_absent();
	power_up("grey_pwm");
	lcd = borrower;
	take();
	fill(0);

	remove_node("grey_pwm");
	is_absent();
}

/* Have each request for a line fail in turn. */
static void refuse_lines(const char *node, int error, bool logged)
{
	int lines;

	start(node);
	lines = __builtin_popcount(look()->requested);
	EXPECT(lines >= 7);

	for (int i = 1; i <= lines; i++) {
		note("line %d", i);
		remove_node(node);
		control("fail-request %d %d", i, error);
		add_node(node);
		is_absent();
		if (logged)
			complained_once("-gpios");

		EQUAL(try_bind(), 0);
		take();
		fill(i);
	}
}

GUEST_TEST("probe: each line may fail", "{plain,double_read}/lcd")
{
	refuse_lines(node, EIO, true);
}

GUEST_TEST("probe: each line may come late", "read_4bit/lcd")
{
	refuse_lines(node, EPROBE_DEFER, false);
}
