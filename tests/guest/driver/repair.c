// SPDX-License-Identifier: GPL-2.0
/* A sample of each fault on each kind of panel. The host tests try far more. */
#include "harness.h"

#define RS_HIGH		16

static const struct fault {
	const char *name;
	int value;
	int pulse;	/* of the next screen's; 0 is at once */
} faults[] = {
	{ "stray-pulse", 0, 5 },
	{ "lost-pulse", 0, 8 },
	{ "flipped-bit", 0x40, 6 },
	{ "instruction", 0x0f, 0 },	/* cursor and blink on */
	{ "instruction", 0x08, 0 },	/* display off */
	{ "instruction", 0x18, 0 },	/* a shift */
	{ "instruction", 0x34, 0 },	/* eight bits, one line, 5x10 */
	{ "instruction", 0x05, 0 },	/* right to left, with a shift */
	{ "instruction", 0x39, 0 },	/* an ST7032's second table */
	{ "glyph-ram", 1, 0 },
	{ "power-cut", 0, 0 },
	{ "half-byte", 0, 0 },
	{ "half-byte", RS_HIGH | 4, 0 },
};

/* With all that a repair must restore: a glyph, a shift and a cursor. */
static void put_scene(void)
{
	put_rows(pattern(0));
	put(HEART_ESCAPE LCD "x2y0;\1" LCD "C" LCD "L");
	settle();
}

static struct sim_glass healthy_scene(void)
{
	put_scene();
	picture_is(1, 0, heart);
	cursor_is_at(2, 0);
	return look()->glass;
}

static void glass_equals(const struct sim_glass *wanted)
{
	glass_is(text_of(wanted));
	EXPECT(!memcmp(&look()->glass, wanted, sizeof(*wanted)));
}

static void strike(const struct fault *fault, int controller)
{
	const char *command = format("%s %d %d %d", fault->name, fault->value,
				     fault->pulse, controller);

	note("%s", command);
	fill(1);
	schedule_repair();
	if (!fault->pulse)
		put_scene();
	control("%s", command);
	if (fault->pulse)
		put_scene();
	EQUAL(look()->panel.armed.pulse, 0);

	/* What the driver sent to a garbled panel was bound to be misread. */
	control("clear");
}

/* A controller's own I2C interface has no nibbles. */
static bool applies(const struct fault *fault)
{
	const struct sim_config *config = &look()->panel.config;

	return !sim_native(config) ||
	       (strcmp(fault->name, "stray-pulse") &&
		strcmp(fault->name, "half-byte"));
}

#define ON_LINES	"size_8x1_4bit,size_20x4_*,wire_clone,read_?bit,split,double_*"
#define ON_BACKPACKS	"pack_usual_100k,pack_mjkdz_400k"
#define ON_BOARDS	"board_{aip_100k,st_400k,mcp_400k,plate_400k,rw_100k}"

GUEST_TEST("repair: one repair undoes each fault",
	   "{" ON_LINES ",oled_*," ON_BACKPACKS "," ON_BOARDS "}/lcd*")
{
	struct sim_glass healthy;
	int damaged = 0;

	start(node);
	healthy = healthy_scene();

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		bool cut = !strcmp(faults[i].name, "power-cut");

		if (!applies(&faults[i]))
			continue;
		strike(&faults[i], look()->panel.config.two_controllers && i % 2);
		damaged += !!memcmp(&look()->glass, &healthy, sizeof(healthy));

		await_repair();
		glass_equals(&healthy);

		/* An MCP expander tells of a cut, and an ST7032 cannot. */
		if (cut && !strncmp(node, "board", 5)) {
			forgive_one(SIM_BREACH_SUPPLY_WAIT);
			continue;
		}
		EQUAL(counters()->clears, 0);
		EQUAL(counters()->display_offs, 0);

		/* Out of step, it can take the first nibble for half a write. */
		forgive_one(SIM_BREACH_BAD_ADDRESS);
	}
	fill(1);
	EXPECT(damaged >= 5);
}

GUEST_TEST("repair: a start in each half-byte state",
	   "{plain,wire_low_nibble,oled_4bit,oled_pack,board_mcp_400k}/lcd*")
{
	for (int nibble = 0; nibble < 16; nibble++) {
		note("nibble %d", nibble);
		take_with(node, format("half-byte %d", nibble));
		fill(nibble);
		no_breach();
		remove_node(lcd->panel);
	}
}

GUEST_TEST("repair: a healthy panel keeps its text",
	   "{size_20x4_*,oled_4bit,pack_usual_100k}/lcd*")
{
	start(node);
	fill(0);
	control("clear");
	repair();
	EXPECT(counters()->bytes >= 80 + 64);
	EQUAL(counters()->changes, 0);
	glass_is(pattern(0));
}

GUEST_TEST("repair: every 10 s at first, and never at 0", "plain/lcd")
{
	power_up(node);
	attach();
	put_to(open_lcd(O_WRONLY | O_SYNC), "text");

	for (int i = 0; i < 3; i++) {
		control("instruction 0x01");
		sleep_ms(9000);
		glass_is("");
		glass_becomes("text", 2500);
	}

	set("refresh_ms", "0");
	sleep_ms(100);
	control("instruction 0x01");
	sleep_ms(30000);
	glass_is("");
}

GUEST_TEST("repair: writes do not put it off", "plain/lcd")
{
	start(node);
	put("\ndamaged");
	set("refresh_ms", "500");
	settle();
	control("instruction 0x01");
	for (int i = 0; i < 10; i++) {
		put(format(ESC "H%d", i));
		sleep_ms(100);
	}
	shows("9|damaged");
}

GUEST_TEST("repair: a lost nibble is made good within 50 ms", "read_4bit/lcd")
{
	start(node);
	for (int pulse = 1; pulse <= 24; pulse++) {
		uint64_t written;

		note("pulse %d", pulse);
		control("lost-pulse 0 %d", pulse);
		written = now_ns();
		put_rows(pattern(pulse));
		shows(pattern(pulse));
		EQUAL(look()->panel.armed.pulse, 0);
		WITHIN(counters()->changed_at - written, 0, 50 * NS_PER_MS);
		control("clear");
	}
}

/* The driver cannot know that the panel is not ready, until it has tried. */
GUEST_TEST("repair: reading finds a power cut, at the next write",
	   "{read_4bit,oled_read}/lcd")
{
	start(node);
	control("power-cut");
	fill(0);
	control("clear");
	exercise();
}

GUEST_TEST("repair: a stuck busy flag gives way to timed waits", "read_?bit/lcd")
{
	start(node);
	control("oscillator 190000");
	control("stuck-busy 1");
	fill(0);
	complained_once("timed waits");

	control("clear");
	fill(1);
	EQUAL(counters()->reads, 0);
	exercise();

	control("stuck-busy 0");
	repair();
	control("clear");
	fill(0);
	EXPECT(counters()->reads);
}

GUEST_TEST("repair: a busy flag that never worked", "read_4bit/lcd")
{
	take_with(node, "stuck-busy 1");
	fill(0);
	complained_once("timed waits");
}
