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

static void the_led_does(const char *node)
{
	get_stuck(node);
	sleep_ms(60000);
	control("stuck 0");
	write_file("/sys/class/leds/lcd::backlight/brightness", "0");
	sleep_ms(SOON_MS);
	glass_is("stuck");
	EXPECT(!lit());
}

static void fail_to_sync(int fd)
{
	FAILS(fsync(fd), EIO);
}

static void a_write_during_a_try_does(const char *node)
{
	pid_t try;

	get_stuck(node);
	sleep_ms(60000);
	FAILS(fsync(lcd->fd), EIO);
	control("stuck 1000");
	try = spawn(fail_to_sync, lcd->fd);
	sleep_ms(500);
	put("\fsoon");
	join(try);
	control("stuck 0");
	glass_becomes("soon", SOON_MS);
}

/*
 * The pass under way meets two time-outs, and the last pass one. A light chip
 * adds its own to that.
 */
static void unbinding(const char *node)
{
	uint64_t started;

	start(node);
	control("stuck 1000");
	put("stuck" LCD "-");
	sleep_ms(10);
	put(LCD "+");
	started = now_ns();
	unbind();
	WITHIN((now_ns() - started) / NS_PER_MS, 0, 4500);
	EQUAL(look()->bus.timeouts, strstr(node, "chip") ? 4 : 3);
	complained_once(address());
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
	{ "so does the LED's brightness", the_led_does,
	  "{pack_usual_400k,rgb_chip_pca9633}/lcd*" },
	{ "so does a write while a try fails", a_write_during_a_try_does,
	  "pack_usual_400k/lcd*" },
	{ "unbind tries a stuck bus only once", unbinding,
	  "{pack_usual_400k,rgb_chip_pca9633}/lcd*" },
	{ }
};

TOPIC("adapter", adapter_tests);
