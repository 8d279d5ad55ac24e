// SPDX-License-Identifier: GPL-2.0
/* The row attributes, marquees, and what the driver does when left alone. */
#include <glob.h>

#include "harness.h"

#define TITLE		"A song with a rather long title"
#define OTHER_TITLE	"twenty-one characters"
#define GAP		"   "
#define SLEEPS		"voluntary_ctxt_switches: %ld"

GUEST_TEST("rows: a store replaces its row", "{size_8x1_4bit,plain,big}/lcd")
{
	char *rows = "";

	start(node);
	fill(0);
	set("position", "1 0");
	for (int y = 0; y < 4; y++) {
		const char *name = format("row%d", y);

		EQUAL(exists(attribute(name)), y < lcd->rows);
		if (y >= lcd->rows)
			continue;
		set(name, format(" %s  ", name));
		is(name, format(" %s", name));
		rows = format("%s %s|", rows, name);
	}
	shows(rows);
	is("position", "1 0");

	put("R");
	is("row0", " Row0");
	set("row0", "");
	shows(strchr(rows, '|'));
}

GUEST_TEST("rows: controls and escapes do nothing", "a00/lcd")
{
	start(node);
	put(HEART_ESCAPE "kept");
	set("row1", "a\f\r\b\nb" ESC "2J" LCD "-" LCD "dc\1\t23°C");
	shows("kept|a bc\1 23\337C");
	picture_is(4, 1, heart);
	EXPECT(lit());
}

GUEST_TEST("rows: a row takes a whole store", "a00/lcd")
{
	char *text = format("%s end", repeat("ü", 2044));

	start(node);
	set("scroll_step_ms", "0");
	set("row0", text);
	is("row0", text);
	shows(repeat("\xf5", 20));

	note("more than a read has room for");
	write_file(attribute("row0"), repeat("…", 1365));
	is("row0", repeat("…", 1364));
	write_file(attribute("row0"), repeat("x", 4096));
	shows(repeat("x", 20));
}

static char *window(const char *title, int step)
{
	const char *ring = format("%s" GAP, title);

	return format("%.*s", lcd->columns,
		      repeat(ring, 2) + step % strlen(ring));
}

GUEST_TEST("rows: marquees go round beside writes", "big/lcd")
{
	start(node);
	set("scroll_pause_ms", "0");
	set("scroll_step_ms", "0");
	set("row0", TITLE);
	set("row2", OTHER_TITLE);
	set("scroll_step_ms", "500");

	for (size_t step = 0; step <= strlen(TITLE GAP); step++) {
		note("step %zu", step);
		put(format(LCD "x0y1;step %zu", step));
		glass_becomes(format("%s|step %zu|%s", window(TITLE, step), step,
				     window(OTHER_TITLE, step)), 600);
	}
	is("row0", TITLE);
}

/* A delayed work item may be an eighth late, and a tick or two more. */
GUEST_TEST("rows: scroll_step_ms sets the pace", "plain/lcd")
{
	uint64_t started;

	start(node);
	set("scroll_pause_ms", "0");
	set("scroll_step_ms", "200");
	started = now_ns();
	set("row0", TITLE);
	sleep_ms(1900);
	glass_becomes(window(TITLE, 10), 700);
	WITHIN((now_ns() - started) / NS_PER_MS, 1950, 2500);

	set("scroll_step_ms", "0");
	sleep_ms(3000);
	glass_is(window(TITLE, 10));
	set("scroll_step_ms", "200");
	glass_becomes(window(TITLE, 11), 300);
}

/* The track and the clock go by different routes. Returns the time it took. */
static int poll_until(const char *title)
{
	uint64_t started = now_ns();

	for (int i = 0; i < 1000; i++) {
		set("row0", LCD "w3,8;" TITLE);
		set("row0", LCD "w0,3;07");
		put(format(LCD "x12y0;%04d", i));
		settle();
		if (glass_has(format("07 %-8.8s %04d", title, i)))
			return (now_ns() - started) / NS_PER_MS;
		sleep_ms(10);
	}
	fail("\"%s\" never showed", title);
}

GUEST_TEST("rows: a polled title rests, runs round its span, and rests again",
	   "plain/lcd")
{
	start(node);
	set("scroll_step_ms", "100");
	for (int round = 0; round < 2; round++) {
		poll_until(TITLE);
		WITHIN(poll_until(&TITLE[1]), 1450, 1650);
		WITHIN(poll_until(&TITLE[2]), 70, 150);
	}
	EQUAL(try_set("row0", LCD "w9,8;outside"), EINVAL);
	poll_until("title");
}

/* Work that is not bound to a CPU, as the driver's, runs in kworker/u*. */
static long wake_ups(void)
{
	glob_t found;
	long sum = 0;

	EQUAL(glob("/proc/[0-9]*/status", 0, NULL, &found), 0);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		FILE *file = fopen(found.gl_pathv[i], "r");
		bool worker = false;
		char line[256];
		long count;

		/* A thread may have ended since. */
		if (!file)
			continue;
		while (fgets(line, sizeof(line), file)) {
			worker |= !!strstr(line, "Name:\tkworker/u");
			if (worker && sscanf(line, SLEEPS, &count) == 1)
				sum += count;
		}
		fclose(file);
	}
	globfree(&found);
	return sum;
}

static long wake_ups_in(int ms)
{
	long before = wake_ups();

	sleep_ms(ms);
	return wake_ups() - before;
}

/* A timer that was left running would fire some 200 times. */
static void is_idle(const char *why)
{
	note("%s", why);
	settle();
	control("clear");
	EXPECT(wake_ups_in(5000) < 50);
	EQUAL(counters()->pulses, 0);
	EQUAL(look()->bus.messages, 0);
}

static void run_marquee(void)
{
	set("scroll_pause_ms", "0");
	set("scroll_step_ms", "20");
	set("row0", TITLE);
	sleep_ms(100);
}

GUEST_TEST("rows: nothing runs when nothing moves",
	   "{plain/lcd,pack_usual_400k/lcd@27}")
{
	start(node);
	set("scroll_step_ms", "20");
	set("row0", repeat("x", lcd->columns));
	is_idle("a row that just fits");

	run_marquee();
	EXPECT(wake_ups_in(2000) > 50);
	set("row0", "short");
	is_idle("the row is written again");
	glass_is("short");

	run_marquee();
	put("\f");
	is_idle("the screen is cleared");
	glass_is("");

	run_marquee();
	put("x");
	is_idle("text is written into the row");

	run_marquee();
	set("scroll_step_ms", "0");
	is_idle("the step is 0");
}
