// SPDX-License-Identifier: GPL-2.0
/* The plate's keys, as an input device. */
#include <glob.h>
#include <linux/input.h>
#include <sys/ioctl.h>

#include "harness.h"

#define PLATE		"board_plate_400k/lcd*"
#define EVENT_FILES	"device/input/input*/event*"
#define A_FEW_POLLS_MS	70

/* In the order of the SIM_KEY_ bits */
static const int codes[] = {
	KEY_SELECT, BTN_DPAD_RIGHT, BTN_DPAD_DOWN, BTN_DPAD_UP, BTN_DPAD_LEFT
};

static int keys;
static unsigned int held;

static void open_keys(void)
{
	char name[32] = "";
	glob_t found;

	EQUAL(glob(attribute(EVENT_FILES), 0, NULL, &found), 0);
	keys = must_open(format("/dev/input/%s", basename(found.gl_pathv[0])),
			 O_RDONLY | O_NONBLOCK);
	FAILS(ioctl(keys, EVIOCGNAME(sizeof(name)), name), 0);
	same_text(name, "textlcd keys", "the input device's name");
}

/* The events must be those that lead from the keys held so far to @now. */
static void reports(unsigned int now)
{
	struct input_event event;

	while (read(keys, &event, sizeof(event)) > 0) {
		size_t key = 0;

		if (event.type != EV_KEY || event.value == 2)
			continue;
		while (key < ARRAY_SIZE(codes) && codes[key] != event.code)
			key++;
		if (!((held ^ now) >> key & 1))
			fail("a stray event: key %d, value %d", event.code,
			     event.value);
		EQUAL(event.value, now >> key & 1);
		held ^= 1 << key;
	}
	EQUAL(errno, EAGAIN);
	EQUAL(held, now);
}

static void hold(unsigned int mask)
{
	note("keys %#x", mask);
	control("keys %u", mask);
	sleep_ms(A_FEW_POLLS_MS);
	reports(mask);
}

GUEST_TEST("keys: each key, and several at once",
	   "board_plate_{100k,smbus,reversed}/lcd*")
{
	start(node);
	open_keys();
	hold(0);
	for (size_t i = 0; i < ARRAY_SIZE(codes); i++)
		hold(1 << i);
	hold(SIM_KEY_UP | SIM_KEY_SELECT);
	hold(SIM_KEYS);
	hold(0);
}

GUEST_TEST("keys: other boards have none", "board_mcp_400k/lcd*")
{
	start(node);
	EXPECT(!exists(attribute("device/input")));
}

GUEST_TEST("keys: they are polled only while open", PLATE)
{
	start(node);
	control("keys %d", SIM_KEY_UP);
	EQUAL(messages_in(3000), 0);

	open_keys();
	messages_in(1000);
	WITHIN(look()->bus.reads, 30, 110);
	close(keys);
	EQUAL(messages_in(3000), 0);
}

GUEST_TEST("keys: polls and text do not disturb each other",
	   "board_plate_{100k,smbus}/lcd*")
{
	power_up(node);
	attach();
	take();
	open_keys();
	for (int i = 0; i < 6; i++) {
		put_rows(pattern(i));
		put(i % 2 ? LCD "+" : LCD "-");
		hold(i * 11 % 32);
		shows(pattern(i));
	}
	exercise();
	reports(held);
}

/* A chip that has lost its pull-ups must not seem to have all keys down. */
GUEST_TEST("keys: a power cut presses none, and the polls find it out", PLATE)
{
	start(node);
	open_keys();
	fill(0);
	control("power-cut");
	hold(0);
	glass_becomes(pattern(0), 1200);
	reports(0);
	hold(SIM_KEY_LEFT);
	hold(0);

	control("cut-in-suspend 1");
	sleep_and_wake();
	shows(pattern(0));
	hold(SIM_KEY_RIGHT);
}

GUEST_TEST("keys: nor does unplugging", PLATE)
{
	start(node);
	open_keys();
	control("power 0");
	put("back");
	FAILS(fsync(lcd->fd), EIO);
	sleep_ms(2000);
	reports(0);
	complained_once(address());

	control("power 1");
	hold(0);
	shows("back");
	hold(SIM_KEY_DOWN);
}

GUEST_TEST("keys: polls back off from a stuck bus too", PLATE)
{
	start(node);
	open_keys();
	control("stuck 10");
	sleep_ms(8000);
	control("clear");
	sleep_ms(4000);
	WITHIN(look()->bus.timeouts, 0, 2);
	complained_once(address());

	control("stuck 0");
	settle();
	hold(SIM_KEY_SELECT);
}

GUEST_TEST("keys: unbind while they are open", PLATE)
{
	struct input_event event;

	start(node);
	for (int round = 0; round < 4; round++) {
		held = 0;
		open_keys();
		hold(SIM_KEY_UP);
		sleep_ms(5 * round);
		unbind();
		FAILS(read(keys, &event, sizeof(event)), ENODEV);
		EQUAL(messages_in(500), 0);
		FAILS(close(keys), 0);
		control("keys 0");
		EQUAL(try_bind(), 0);
		take();
		settle();
	}
}
