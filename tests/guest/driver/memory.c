// SPDX-License-Identifier: GPL-2.0
/*
 * Each allocation of a system call fails in turn. That nothing is left behind
 * is for kmemleak and KASAN to say.
 */
#include <limits.h>

#include "harness.h"

#define FAILSLAB	"/sys/kernel/debug/failslab/"
#define FAIL_NTH	"/proc/self/fail-nth"

static int counter;

static void prepare(const char *node)
{
	write_file(FAILSLAB "ignore-gfp-wait", "0");
	write_file(FAILSLAB "verbose", "0");
	write_file("/sys/kernel/debug/fail_usercopy/verbose", "0");
	counter = must_open(FAIL_NTH, O_RDWR);
	start(node);
}

static void arm(int nth)
{
	note("allocation %d", nth);
	put_to(counter, format("%d", nth));
}

/* Returns whether the call got as far as the allocation that was to fail. */
static bool disarm(void)
{
	char left[16] = "";
	int error = errno;

	/* If the turn has only just come, it is this read that fails. */
	if (pread(counter, left, sizeof(left) - 1, 0) < 0)
		return false;
	/* Likewise. */
	if (write(counter, "0", 1) < 0)
		return false;
	errno = error;
	return !atoi(left);
}

/* Returns the errno, and in @struck whether anything was made to fail. */
static int write_failing(int nth, int fd, const char *text, bool *struck)
{
	int error;

	arm(nth);
	error = error_of(write(fd, text, strlen(text)));
	*struck = disarm();
	return error;
}

static void fail_probes(int rounds)
{
	int bind, failures = 0;
	bool struck = true;

	close(lcd->fd);
	bind = must_open(format("%s/bind", lcd->driver), O_WRONLY);
	unbind();

	for (int nth = 1; struck && nth <= rounds; nth++) {
		int error = write_failing(nth, bind, lcd->device, &struck);

		if (error) {
			failures++;
			EXPECT(!exists("/sys/class/misc/lcd"));
			EXPECT(!exists("/sys/class/leds/lcd::backlight"));
			EQUAL(look()->requested, 0);
			for (int i = 0; i < LCDSIM_PWMS; i++)
				EXPECT(!look()->pwm[i].requested);
		} else {
			EXPECT(exists("/sys/class/misc/lcd/row0"));
			unbind();
		}
		while (next_complaint())
			;
	}
	EXPECT(failures >= 10);
}

static void binds_again(void)
{
	EQUAL(try_bind(), 0);
	take();
	same_text(lcd->name, "lcd", "the name");
	fill(0);
}

GUEST_TEST("memory: probe may fail at each allocation",
	   "{plain/lcd,pack_usual_400k/lcd@27}")
{
	prepare(node);
	fail_probes(INT_MAX);
	binds_again();
}

/* That saves a start-up of the panel in each round. */
static void probe_unplugged(const char *node, int rounds)
{
	prepare(node);
	control("power 0");
	fail_probes(rounds);

	/* Let the log's rate limit run out. */
	sleep_ms(6000);
	control("power 1");
	binds_again();
}

GUEST_TEST("memory: so may that of a coloured LED, a PWM and keys",
	   "contrast_pwm_plate/lcd*")
{
	probe_unplugged(node, INT_MAX);
}

/* The rest of the probe, which takes long here, is as on the plate. */
GUEST_TEST("memory: so may the claim of a light chip", "rgb_chip_waveshare/lcd*")
{
	probe_unplugged(node, 70);
}

GUEST_TEST("memory: so may open", "plain/lcd")
{
	bool struck = true;
	int failures = 0;

	prepare(node);
	close(lcd->fd);
	set("exclusive", "1");
	for (int nth = 1; struck; nth++) {
		int fd;

		arm(nth);
		fd = open("/dev/lcd", O_RDWR);
		struck = disarm();
		if (fd < 0)
			failures++;
		else
			close(fd);
		close(open_lcd(O_RDWR));
	}
	EXPECT(failures >= 4);
}

/* Until it succeeds, @name must read "old". */
static void replace_old(int fd, const char *text, const char *name)
{
	bool struck;
	int nth;

	set(name, "old");
	for (nth = 1; write_failing(nth, fd, text, &struck); nth++) {
		EXPECT(struck);
		is(name, "old");
	}
	EXPECT(nth > 1);
	is(name, "new");
}

GUEST_TEST("memory: so may a write or a store, which changes nothing", "plain/lcd")
{
	prepare(node);
	replace_old(lcd->fd, "\fnew", "row0");
	replace_old(must_open(attribute("row1"), O_WRONLY), "new", "row1");
	replace_old(must_open(attribute("farewell"), O_WRONLY), "new", "farewell");
	shows("new|new");
}

GUEST_TEST("memory: so may the write that begins a private screen", "plain/lcd")
{
	bool struck;
	int fd, nth;

	prepare(node);
	put("shared");
	fd = open_lcd(O_WRONLY);
	for (nth = 1; write_failing(nth, fd, LCD "Pown", &struck); nth++) {
		EXPECT(struck);
		shows("shared");
	}
	EXPECT(nth > 1);
	shows("own");

	arm(1);
	close(fd);
	disarm();
	shows("shared");
}
