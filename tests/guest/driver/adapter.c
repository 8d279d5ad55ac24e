// SPDX-License-Identifier: GPL-2.0
/* I2C adapters that misbehave. */
#include "harness.h"

#define TITLE		"a title that is too long for one row"
#define SOON_MS		2500	/* two seconds, and a timer's slack */

GUEST_TEST("adapter: one that fails writes of over 26 bytes, and does not say so",
	   "board_*_ch341/lcd*")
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

GUEST_TEST("adapter: one repair undoes a message that was cut off and sent again",
	   "{pack_usual,board_mcp,board_aip}_100k/lcd*")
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
GUEST_TEST("adapter: a stuck bus is tried less and less, down to every five minutes",
	   "pack_usual_400k/lcd*")
{
	alarm(2000);
	get_stuck(node);
	WITHIN(tries_in(1000), 2, 3);
	WITHIN(tries_in(499000), 8, 10);
	WITHIN(tries_in(700000), 2, 3);

	control("stuck 0");
	glass_becomes("stuck", 340000);
}

GUEST_TEST("adapter: repairs, marquees and triggers do not hurry that",
	   "{pack_usual_400k,rgb_chip_pca9633}/lcd*")
{
	get_stuck(node);
	set("refresh_ms", "1000");
	set("row1", TITLE);
	write_file("/sys/class/leds/lcd::backlight/trigger", "heartbeat");
	sleep_ms(15000);
	WITHIN(tries_in(10000), 0, 1);
}

GUEST_TEST("adapter: a write or fsync does",
	   "{pack_usual_400k,rgb_chip_pca9633}/lcd*")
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

GUEST_TEST("adapter: so does the LED's brightness",
	   "{pack_usual_400k,rgb_chip_pca9633}/lcd*")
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

GUEST_TEST("adapter: so does a write while a try fails", "pack_usual_400k/lcd*")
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
GUEST_TEST("adapter: unbind tries a stuck bus only once",
	   "{pack_usual_400k,rgb_chip_pca9633}/lcd*")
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

GUEST_TEST("adapter: so does a resume", "pack_usual_400k/lcd*")
{
	get_stuck(node);
	sleep_ms(30000);
	control("stuck 0");
	sleep_and_wake();
	glass_becomes("stuck", SOON_MS);
}
