// SPDX-License-Identifier: GPL-2.0
/* Panels on I2C boards, and behind the kernel's GPIO driver for a PCF8574. */
#include "harness.h"

#define USUAL		"pack_usual_*/lcd@27"
#define BOARDS		"board_{aip,st,mcp,plate}_400k/lcd*"
#define LAST_RETRY_MS	2000

/* At the slowest oscillator, which is where a fast bus would overtake it. */
GUEST_TEST("backpack: text on each layout and adapter",
	   "{pack_*,adapter_*,unrated,oled_pack}/lcd*")
{
	take_with(node, "oscillator 190000");
	exercise();
	is("status", "ok");
	EXPECT(lit());
	EQUAL(counters()->rw_rises, 0);
}

/* These have their slowest oscillator from the tree. */
GUEST_TEST("board: text at the slowest oscillator",
	   "board_*_{[0-9]*,unrated,smbus,short,rewired,reversed}/lcd*")
{
	power_up(node);
	attach();
	take();
	shows(lcd->rows > 1 ? "textlcd|ready" : "textlcd");
	exercise();
	is("status", "ok");
	EXPECT(lit());
}

/* 32 values are 3 ms at 100 kHz, which others on the bus can wait for. */
static void streaming(const char *node)
{
	start(node);
	control("clear");
	fill(0);
	WITHIN(look()->bus.longest, 16, 64);
	EXPECT(look()->bus.messages < 80 / 2);
}

GUEST_TEST("backpack: many values in a message, but not too many",
	   "{" USUAL ",adapter_smbus/lcd@27}")
{
	streaming(node);
}

GUEST_TEST("board: many values in a message, but not too many", "board_mcp_100k/lcd*")
{
	streaming(node);
}

GUEST_TEST("board: a row in one message", "board_{aip,st}_100k/lcd*")
{
	start(node);
	fill(0);
	control("clear");
	fill(1);
	WITHIN(look()->bus.messages, 1, 2);
}

static void stays_dark(void)
{
	put(LCD "-");
	settle();
	EXPECT(!lit());
	no_breach();
	control("clear");

	exercise();
	put(LCD "I");
	settle();
	EQUAL(counters()->backlight_ons, 0);
	put(LCD "+");
	settle();
	EXPECT(lit());
}

static void backlight(const char *node)
{
	start(node);
	stays_dark();
}

GUEST_TEST("backpack: a backlight that is off never blinks", "pack_*_400k/lcd@27")
{
	backlight(node);
}

GUEST_TEST("board: a backlight that is off never blinks",
	   "board_{mcp_rewired,plate_reversed}/lcd*")
{
	backlight(node);
}

static void is_unreachable(void)
{
	FAILS(fsync(lcd->fd), EIO);
	is("status", "unreachable");
}

/* Unlike fsync, this does not make the driver try again. */
static void await_status(const char *status)
{
	const char *file = attribute("status"), *line = format("%s\n", status);

	for (int i = 0; i < 100 && strcmp(read_file(file), line); i++)
		sleep_ms(10);
	is("status", status);
}

/* The timer may be an eighth late, and the panel must start up. */
static void comes_back(const char *rows)
{
	glass_becomes(rows, LAST_RETRY_MS + 600);
	await_status("ok");
	shows(rows);
}

GUEST_TEST("backpack: a wrong address gets one log line", "misplaced/lcd@20")
{
	const char *line;

	power_up(node);
	attach();
	take();
	is_unreachable();
	sleep_ms(60000);

	line = next_complaint() ?: "";
	EXPECT(strstr(line, "0x20") && strstr(line, "0x27") &&
	       strstr(line, "0x3f"));
	EXPECT(!next_complaint());
}

static void unplugged(const char *node)
{
	start(node);
	put(HEART_ESCAPE LCD "C");
	settle();
	control("power 0");
	put("first");
	is_unreachable();

	/* The pause doubles from 0.1 s, up to two seconds. */
	WITHIN(messages_in(1000), 2, 3);
	sleep_ms(3000);
	WITHIN(messages_in(20000), 8, 10);

	control("clear");
	for (int i = 0; i < 100; i++)
		put(format("\f%d", i));
	WITHIN(look()->bus.messages, 0, 1);
	FAILS(write(open_lcd(O_WRONLY | O_SYNC), " \1", 2), EIO);
	complained_once(address());

	control("power 1");
	comes_back("99 \1");
	picture_is(3, 0, heart);
	cursor_is_at(4, 0);
	EQUAL(messages_in(5000), 0);
}

GUEST_TEST("backpack: unplugged: EIO, fewer tries, then the latest text",
	   "{" USUAL ",adapter_smbus/lcd@27}")
{
	unplugged(node);
}

GUEST_TEST("board: unplugged: EIO, fewer tries, then the latest text", BOARDS)
{
	unplugged(node);
}

static void plugged_in_late(const char *node)
{
	take_with(node, "power 0");
	is_unreachable();
	complained_once(address());

	sleep_ms(5000);
	control("power 1");
	comes_back("textlcd|ready");
}

GUEST_TEST("backpack: plugged in after the probe", "pack_mjkdz_100k/lcd@27")
{
	plugged_in_late(node);
}

GUEST_TEST("board: plugged in after the probe", BOARDS)
{
	plugged_in_late(node);
}

static void unplugged_while_idle(const char *node)
{
	start(node);
	fill(0);
	schedule_repair();
	settle();
	control("power 0");
	await_repair();
	is("status", "unreachable");
	complained_once(address());
	control("power 1");
	comes_back(pattern(0));
}

GUEST_TEST("backpack: a repair finds it unplugged", "pack_usual_400k/lcd@27")
{
	unplugged_while_idle(node);
}

GUEST_TEST("board: a repair finds it unplugged", BOARDS)
{
	unplugged_while_idle(node);
}

GUEST_TEST("backpack: fsync does not wait for the next try", "pack_usual_400k/lcd@27")
{
	start(node);
	control("power 0");
	put("back");
	is_unreachable();
	complained_once(address());
	sleep_ms(10000);

	control("power 1");
	shows("back");
	is("status", "ok");
}

/* No transfer fails, so only the state of the port gives it away. */
static void replugged_while_idle(const char *node)
{
	start(node);
	put(HEART_ESCAPE "\1 one\n");
	settle();
	control("power 0");
	control("power 1");
	put("two");
	shows("\1 one|two");
	picture_is(0, 0, heart);
}

GUEST_TEST("backpack: replugged between two writes",
	   "{pack_*_100k,adapter_smbus_bytes}/lcd@27")
{
	replugged_while_idle(node);
}

GUEST_TEST("board: replugged between two writes", "board_{mcp,plate}_400k/lcd*")
{
	replugged_while_idle(node);
}

static void recovers_from_refusal(const char *rows)
{
	comes_back(rows);
	complained_once(address());
	/* Stay within the log's rate limit. */
	sleep_ms(1000);
}

/* The first seven values break off each part of a byte. */
static void refused_byte(const char *node)
{
	/* An MCP expander is first asked for a register, with one byte. */
	int asking = strstr(node, "@20") ? 1 : 0;

	start(node);
	control("refuse %d", asking);
	fill(0);
	put(LCD "-");
	settle();
	control("clear");
	for (int value = 1; value <= 7; value++) {
		note("value %d", value);
		control("refuse %d", asking + value);
		put_rows(pattern(value));
		await_status("unreachable");
		recovers_from_refusal(pattern(value));
	}

	/* So late in a frame, the writer is sure to be waiting already. */
	if (lcd->rows == 4) {
		note("under O_SYNC");
		control("refuse 250");
		FAILS(write(open_lcd(O_WRONLY | O_SYNC), "\f", 1), EIO);
		recovers_from_refusal("");
	}
	EQUAL(counters()->backlight_ons, 0);
}

GUEST_TEST("backpack: a byte is refused in mid-message",
	   "{pack_usual_100k,pack_mjkdz_400k}/lcd@27")
{
	refused_byte(node);
}

GUEST_TEST("board: a byte is refused in mid-message", BOARDS)
{
	refused_byte(node);
}

GUEST_TEST("backpack: a loose contact does not flood the log",
	   "pack_usual_400k/lcd@27")
{
	int lines = 0;

	/* The kernel allows ten lines in 5 s, so begin with a new period. */
	start(node);
	sleep_ms(6000);
	for (int i = 0; i < 30; i++) {
		control("refuse 1");
		put(format("\r%d", i));
		comes_back(format("%d", i));
	}
	while (next_complaint())
		lines++;
	WITHIN(lines, 1, 20);

	/* Let the kernel's rate limit run out, for the next test's sake. */
	sleep_ms(6000);
}

/* The display's node is not the panel's child, which is the expander. */
static void start_stock(const char *node)
{
	power_up("stock");
	control("oscillator 190000");
	lcd->node = node;
	attach();
	take();
}

GUEST_TEST("expander: the stock overlay's tree works unchanged", "auxdisplay")
{
	start_stock(node);
	shows("textlcd|ready");
	exercise();
	stays_dark();
	EQUAL(counters()->rw_rises, 0);
}

GUEST_TEST("expander: unplugged and back", "auxdisplay")
{
	start_stock(node);
	fill(0);
	control("power 0");
	put_rows(pattern(1));
	is_unreachable();
	sleep_ms(10000);
	complained_once("expander");

	control("power 1");
	comes_back(pattern(1));

	/* The expander's driver restores all pins at once, E and R/W included. */
	forgive_one(SIM_BREACH_ADDRESS_HOLD);
}

/* A Pi's adapter gives up after a second. Linux 6.1's set() does not say so. */
GUEST_TEST("expander: a stuck bus is reported, and let go, within 15 s",
	   "{auxdisplay,{wire,read}_sleepy/lcd}")
{
	uint64_t began;

	if (strchr(node, '/'))
		start(node);
	else
		start_stock(node);
	fill(0);
	control("stuck 1000");
	put_rows(pattern(1));
	sleep_ms(15000);
	is("status", "unreachable");
	complained_once("expander");

	control("stuck 0");
	shows(pattern(1));
	is("status", "ok");

	control("stuck 1000");
	put_rows(pattern(2));
	sleep_ms(10);
	began = now_ns();
	unbind();
	WITHIN((now_ns() - began) / NS_PER_MS, 1000, 15000);
	complained_once("expander");
}
