// SPDX-License-Identifier: GPL-2.0
/* Panels on GPIO lines: every size, bus width, oscillator and way of wiring. */
#include "harness.h"

static const int oscillators[] = { 190000, 270000, 350000 };

/* From power-up, with @setting given to the panel before the driver binds. */
static void run_with(const char *node, const char *setting)
{
	note("%s", setting);
	take_with(node, setting);
	exercise();
	no_breach();
	remove_node(lcd->panel);
}

static void every_oscillator(const char *node)
{
	for (size_t i = 0; i < ARRAY_SIZE(oscillators); i++)
		run_with(node, format("oscillator %d", oscillators[i]));
}

/* A pull-up holds E high until the driver comes, whose first edge is a pulse. */
static void open_drain_enable(const char *node)
{
	start(node);
	forgive_one(SIM_BREACH_POWER_UP);
	exercise();
}

static void posted_writes(const char *node)
{
	run_with(node, "posted 2000");
	run_with(node, "posted 10000");
}

static void without_reading(const char *node)
{
	start(node);
	is("columns", format("%d", lcd->columns));
	is("rows", format("%d", lcd->rows));
	exercise();

	EXPECT(lit());
	put(LCD "-");
	settle();
	EXPECT(!lit());
	put(LCD "+");
	settle();
	EXPECT(lit());

	unbind();
	EQUAL(counters()->rw_rises, 0);
	EQUAL(counters()->reads, 0);
	EQUAL(look()->panel.pins & (SIM_RW | SIM_E), 0);
}

static void without_backlight(const char *node)
{
	start(node);
	put(LCD "-a" LCD "+b" LCD "*c");
	shows("abc");
	exercise();
	EQUAL(counters()->backlight_ons, 0);
}

static void reading(const char *node)
{
	start(node);
	control("clear");
	fill(0);
	EXPECT(counters()->reads);
	EQUAL(look()->panel.pins & (SIM_RW | SIM_E), 0);
}

/* The busy flag is what makes this work: timed waits would be too short. */
static void slower_than_allowed(const char *node)
{
	start(node);
	control("oscillator 120000");
	fill(0);
	fill(1);
}

static const struct test wiring_tests[] = {
	{ "text at 190, 270 and 350 kHz", every_oscillator,
	  "{size_*,read_*,drain_read}/lcd" },
	{ "an open-drain E", open_drain_enable, "drain_enable/lcd" },
	{ "text and backlight, and R/W never rises", without_reading,
	  "{wire,clock}_*/lcd" },
	{ "no backlight line", without_backlight, "unlit/lcd" },
	{ "safe-to-read reads, and leaves R/W low", reading, "read_*/lcd" },
	{ "the busy flag paces a slow controller", slower_than_allowed,
	  "read_?bit/lcd" },
	{ "pin writes that land together, as on a Pi 5", posted_writes,
	  "{size_20x4_*,read_?bit,wire_rw,double_*,oled_4bit}/lcd" },
	{ }
};

TOPIC("wiring", wiring_tests);
