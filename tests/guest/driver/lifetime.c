// SPDX-License-Identifier: GPL-2.0
/* Unbinding, unloading and suspending, at bad moments. */
#include "harness.h"

#define BOTH_BUSES	"{plain/lcd,pack_usual_400k/lcd@27}"
#define EVERY_KIND	"{" BOTH_BUSES ",{grey_pwm,rgb_plate,rgb_chip_pca9633}/lcd*}"
#define TITLE		"a title that is too long for one row"

static void is_dead(int fd)
{
	char byte;

	FAILS(write(fd, "x", 1), ENODEV);
	FAILS(read(fd, &byte, 1), ENODEV);
	FAILS(fsync(fd), ENODEV);
}

/* For longer than any of the display's timers would have taken. */
static void is_left_alone(void)
{
	EXPECT(!exists("/dev/lcd"));
	EQUAL(look()->requested, 0);
	no_breach();
	control("clear");
	sleep_ms(12000);
	EQUAL(counters()->pulses, 0);
	EQUAL(counters()->changes, 0);
	EQUAL(look()->bus.messages, 0);
}

GUEST_TEST("lifetime: unbind leaves the text, and open files dead", BOTH_BUSES)
{
	int old, store;

	start(node);
	old = lcd->fd;
	store = must_open(attribute("cursor"), O_WRONLY);
	put_rows(pattern(0));
	put(LCD "x");
	unbind();
	glass_is(pattern(0));
	is_dead(old);
	FAILS(write(store, "1", 1), ENODEV);
	is_left_alone();

	EQUAL(try_bind(), 0);
	take();
	same_text(lcd->name, "lcd", "the name");
	fill(1);
	is_dead(old);
	FAILS(close(old), 0);
	fill(2);
}

GUEST_TEST("lifetime: unbind with the flash and other timers pending", EVERY_KIND)
{
	start(node);
	set("refresh_ms", "1000");
	set("row0", TITLE);
	put(LCD "-" LCD "*");
	settle();
	EXPECT(lit());

	unbind();
	EXPECT(!lit());
	is_left_alone();

	EQUAL(try_bind(), 0);
	take();
	put(LCD "t5;");
	write_file("/sys/kernel/debug/textlcd/lcd/raw", "command 0x80");
	unbind();
	EXPECT(!lit());
	is_left_alone();
}

GUEST_TEST("lifetime: unbind while unreachable", "pack_usual_400k/lcd@27")
{
	start(node);
	control("power 0");
	put("lost");
	FAILS(fsync(lcd->fd), EIO);
	complained_once("0x27");
	unbind();
	is_left_alone();
}

GUEST_TEST("lifetime: the GPIO chip or adapter goes away", EVERY_KIND)
{
	start(node);
	put_rows(pattern(0));
	remove_node(lcd->panel);
	is_dead(lcd->fd);
}

enum { WRITE, SYNC_WRITE, FSYNC, READ, STORE, SHOW, TIMERS, OPEN, CALLS };

static int files[CALLS];

static long call(int kind, int round)
{
	char text[SIM_MAX_CELLS + 8];
	int fd = files[kind];

	sprintf(text, "%d " TITLE, round);
	switch (kind) {
	case WRITE:
		return dprintf(fd, "\f" LCD "*%s", text);
	case SYNC_WRITE:
	case STORE:
		return write(fd, text, strlen(text));
	case FSYNC:
		return fsync(fd);
	case READ:
	case SHOW:
		return pread(fd, text, sizeof(text), 0);
	case TIMERS:
		return write(fd, "1", 1);
	default:
		fd = open("/dev/lcd", O_RDWR);
		if (errno == ENOENT)
			errno = ENODEV;
		return fd < 0 ? fd : close(fd);
	}
}

static int ready[2];

static void call_until_gone(int kind)
{
	long result;

	FAILS(call(kind, 0), 0);
	put_to(ready[1], "!");
	for (int round = 1; (result = call(kind, round)) >= 0; round++)
		usleep(50 * (1 + kind));
	FAILS(result, ENODEV);
}

static void open_for_calls(void)
{
	files[WRITE] = open_lcd(O_WRONLY);
	files[SYNC_WRITE] = open_lcd(O_WRONLY | O_SYNC);
	files[FSYNC] = open_lcd(O_WRONLY);
	files[READ] = open_lcd(O_RDONLY);
	files[STORE] = must_open(attribute("row1"), O_WRONLY);
	files[SHOW] = must_open(attribute("row1"), O_RDONLY);
	files[TIMERS] = must_open(attribute("scroll_step_ms"), O_WRONLY);
}

GUEST_TEST("lifetime: unbind with every call in flight", BOTH_BUSES)
{
	pid_t callers[CALLS];
	char byte;

	FAILS(pipe(ready), 0);
	start(node);
	for (int round = 0; round < 6; round++) {
		note("round %d", round);
		open_for_calls();
		for (int kind = 0; kind < CALLS; kind++)
			callers[kind] = spawn(call_until_gone, kind);
		for (int kind = 0; kind < CALLS; kind++)
			EQUAL(read(ready[0], &byte, 1), 1);

		usleep(700 * round);
		unbind();
		for (int kind = 0; kind < CALLS; kind++)
			join(callers[kind]);
		EQUAL(try_bind(), 0);
	}
	take();
	fill(0);
}

/* An OLED's start-up is half a second long. */
GUEST_TEST("lifetime: unbind during start-up", "oled_4bit/lcd")
{
	pid_t waiter;

	power_up(node);
	attach();
	take();
	put("last words");
	waiter = spawn(sync_file, lcd->fd);
	sleep_ms(100);
	unbind();
	join(waiter);
	glass_is("last words");
}

GUEST_TEST("lifetime: 200 rounds of bind and unbind", "plain/lcd")
{
	start(node);
	close(lcd->fd);
	for (int round = 0; round < 200; round++) {
		int fd = must_open("/dev/lcd", O_WRONLY);

		note("round %d", round);
		put_to(fd, format("\fround %d", round));
		if (round % 2)
			FAILS(fsync(fd), 0);
		unbind();
		glass_is(format("round %d", round));
		close(fd);
		EQUAL(try_bind(), 0);
	}
}

GUEST_TEST("lifetime: rmmod waits for the last close", EVERY_KIND)
{
	start(node);
	set("refresh_ms", "1000");
	set("scroll_step_ms", "5000");
	put("kept" LCD "*");
	set("row1", TITLE);

	EQUAL(unload_module("textlcd_i2c"), 0);
	EQUAL(unload_module("textlcd"), EWOULDBLOCK);
	close(lcd->fd);
	EQUAL(unload_module("textlcd"), 0);
	glass_is(format("kept|%.*s", lcd->columns, TITLE));
	is_left_alone();
	EXPECT(!exists("/sys/kernel/debug/textlcd"));

	EQUAL(load_module("textlcd", ""), 0);
	EQUAL(load_module("textlcd-i2c", ""), 0);
	take();
	fill(0);
}

GUEST_TEST("lifetime: suspend with the power cut",
	   "{plain,read_4bit,oled_4bit,double_4bit,pack_usual_100k}/lcd*")
{
	start(node);
	control("cut-in-suspend 1");
	put(HEART_ESCAPE "\1 before\nsleep" LCD "C" LCD "-");
	settle();
	control("clear");

	sleep_and_wake();
	glass_becomes("\1 before|sleep", 1000);
	settle();
	picture_is(0, 0, heart);
	cursor_is_at(5, 1);
	EXPECT(!lit());
	EXPECT(counters()->changes);

	put_rows(pattern(0));
	sleep_and_wake();
	shows(pattern(0));
	is("status", "ok");
}
