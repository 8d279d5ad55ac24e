// SPDX-License-Identifier: GPL-2.0
/* I2C adapters that misbehave. */
#include "harness.h"

#define TITLE		"a title that is too long for one row"
#define SOON_MS		2500	/* two seconds, and a timer's slack */

static void short_writes(const char *node)
{
	start(node);
	exercise();
	is("status", "ok");
	no_breach();

	control("clear");
	fill(0);
	repair();
	EQUAL(look()->bus.too_long, 0);
	WITHIN(look()->bus.longest, 16, 26);
}

static void resent(const char *node)
{
	int damaged = 0;

	start(node);
	for (int after = 1; after <= 7; after++) {
		note("cut off after %d bytes", after);
		control("resend %d", after);
		put_rows(pattern(after));
		settle();
		EQUAL(look()->resend_after, 0);
		damaged += !glass_has(pattern(after));

		control("clear");
		repair();
		glass_is(pattern(after));
		forgive_one(SIM_BREACH_BAD_ADDRESS);
	}

	/* A message to a controller's own interface may start with an address. */
	EXPECT(damaged || !strcmp(address(), "0x3e"));
}

static int tries_in(int ms)
{
	messages_in(ms);
	return look()->bus.timeouts;
}

static void get_stuck(const char *node)
{
	start(node);
	control("stuck 10");
	put("stuck");
	FAILS(fsync(lcd->fd), EIO);
	is("status", "unreachable");
	complained_once(address());
}

/* From 0.1 s, the eleventh pause is over 100 s, and the thirteenth the last. */
static void backing_off(const char *node)
{
	alarm(2000);
	get_stuck(node);
	WITHIN(tries_in(1000), 2, 3);
	WITHIN(tries_in(499000), 8, 10);
	WITHIN(tries_in(700000), 2, 3);

	control("stuck 0");
	glass_becomes("stuck", 340000);
}

static void timers_do_not_hurry_it(const char *node)
{
	get_stuck(node);
	set("refresh_ms", "1000");
	set("row1", TITLE);
	write_file("/sys/class/leds/lcd::backlight/trigger", "heartbeat");
	sleep_ms(15000);
	WITHIN(tries_in(10000), 0, 1);
}

static void writers_do(const char *node)
{
	get_stuck(node);
	sleep_ms(60000);
	control("clear");
	put("\fsoon");
	sleep_ms(SOON_MS);
	WITHIN(look()->bus.timeouts, 1, 2);

	note("a writer that never pauses");
	control("clear");
	for (int i = 0; i < 100; i++) {
		put(format("\f%d", i));
		sleep_ms(100);
	}
	WITHIN(look()->bus.timeouts, 4, 6);

	note("fsync");
	sleep_ms(30000);
	control("clear");
	FAILS(fsync(lcd->fd), EIO);
	EQUAL(look()->bus.timeouts, 1);
	control("stuck 0");
	shows("99");
	is("status", "ok");
}

static void resume_does(const char *node)
{
	get_stuck(node);
	sleep_ms(30000);
	control("stuck 0");
	sleep_and_wake();
	glass_becomes("stuck", SOON_MS);
}

static const struct test adapter_tests[] = {
	{ "one that fails writes of over 26 bytes, and does not say so",
	  short_writes, "board_*_ch341/lcd*" },
	{ "one repair undoes a message that was cut off and sent again", resent,
	  "{pack_usual,board_mcp,board_aip}_100k/lcd*" },
	{ "a stuck bus is tried less and less, down to every five minutes",
	  backing_off, "pack_usual_400k/lcd*" },
	{ "repairs, marquees and triggers do not hurry that",
	  timers_do_not_hurry_it, "{pack_usual_400k,rgb_chip_pca9633}/lcd*" },
	{ "a write or fsync does", writers_do,
	  "{pack_usual_400k,rgb_chip_pca9633}/lcd*" },
	{ "so does a resume", resume_does, "pack_usual_400k/lcd*" },
	{ }
};

TOPIC("adapter", adapter_tests);
