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

GUEST_TEST("wiring: text at 190, 270 and 350 kHz", "{size_*,read_*,drain_read}/lcd")
{
	for (size_t i = 0; i < ARRAY_SIZE(oscillators); i++)
		run_with(node, format("oscillator %d", oscillators[i]));
}

/* A pull-up holds E high until the driver comes, whose first edge is a pulse. */
GUEST_TEST("wiring: an open-drain E", "drain_enable/lcd")
{
	start(node);
	forgive_one(SIM_BREACH_POWER_UP);
	exercise();
}

GUEST_TEST("wiring: pin writes that land together, as on a Pi 5",
	   "{size_20x4_*,read_?bit,wire_rw,double_*,oled_4bit}/lcd")
{
	run_with(node, "posted 2000");
	run_with(node, "posted 10000");
}

GUEST_TEST("wiring: text and backlight, and R/W never rises", "{wire,clock}_*/lcd")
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

GUEST_TEST("wiring: no backlight line", "unlit/lcd")
{
	start(node);
	put(LCD "-a" LCD "+b" LCD "*c");
	shows("abc");
	exercise();
	EQUAL(counters()->backlight_ons, 0);
}

GUEST_TEST("wiring: safe-to-read reads, and leaves R/W low", "read_*/lcd")
{
	start(node);
	control("clear");
	fill(0);
	EXPECT(counters()->reads);
	EQUAL(look()->panel.pins & (SIM_RW | SIM_E), 0);
}

/* The busy flag is what makes this work: timed waits would be too short. */
GUEST_TEST("wiring: the busy flag paces a slow controller", "read_?bit/lcd")
{
	start(node);
	control("oscillator 120000");
	fill(0);
	fill(1);
}
