// SPDX-License-Identifier: GPL-2.0
/* Every panel shows its text without a breach. tests/host/mutation relies on these. */
#include "unit.h"

/* Sleeping for less than this would take longer than spinning. */
#define LONGEST_SPIN_NS	5200

/* From power-up through every instruction that the driver uses. */
static void exercise(const struct rig_kind *kind)
{
	plug_in(kind);
	queue_pattern(1);
	paint();
	expect_pattern(1);

	put("\33[LG3010204081f110e00;\33[LC\33[LB\33[LL\33[H a\3");
	assert_int_equal(rig.glass.cell[0].code, 'a');
	assert_memory_equal(rig.glass.cell[1].dots, "\1\2\4\10\37\21\16", 8);
	assert_true(rig.glass.cell[2].cursor && rig.glass.cell[2].blink);
	put("\33[L-");
	assert_false(rig.glass.backlight);

	expect_right(rig_paint_and_judge(&rig, true));
	queue("\33[LR\33[L+");
	queue_pattern(2);
	paint();
	expect_pattern(2);

	screen->repair_asked = true;
	paint();

	assert_int_equal(rig.painter.errors, 0);
	assert_in_range(machine.longest_spin, 0, LONGEST_SPIN_NS);
	assert_int_equal(rig.panel.stats.reads != 0, kind->safe_to_read);
	assert_int_equal(rig.panel.stats.rw_rises != 0, kind->safe_to_read);
}

static void at_each_oscillator(bool told)
{
	struct rig_kind kind;

	for (unsigned int i = 0; next_kind(&i, &kind);) {
		for (unsigned int j = 0; j < SPEEDS; j++) {
			kind.panel.oscillator_hz = oscillator(&kind, j);
			kind.clock_hz = told ? oscillator(&kind, j) : 0;
			exercise(&kind);
		}
	}
}

TEST(default_timing_suits_every_panel)
{
	at_each_oscillator(false);
}

TEST(clock_frequency_suits_a_panel_that_has_it)
{
	at_each_oscillator(true);
}

TEST(clock_frequency_works_at_its_limits)
{
	struct rig_kind kind;

	for (unsigned int i = 0; next_kind(&i, &kind);) {
		for (u32 hz = 100000; hz <= 1000000; hz *= 10) {
			kind.panel.oscillator_hz = hz;
			kind.clock_hz = hz;
			exercise(&kind);
		}
	}
}

TEST(default_timing_allows_for_a_slow_clear)
{
	struct rig_kind kind;

	for (unsigned int i = 0; next_kind(&i, &kind);) {
		for (u32 us = 2300; us <= 3300; us += 1000) {
			kind.panel.clear_ns = us * US;
			exercise(&kind);
		}
	}
}

TEST(writes_that_land_late_breach_nothing)
{
	struct rig_kind kind;

	for (unsigned int i = 0; next_kind(&i, &kind);) {
		if (kind.can_sleep || kind.board.bus_hz)
			continue;

		for (u32 ns = 300; ns < 100000; ns *= 4) {
			kind.panel.posted_ns = ns;
			exercise(&kind);
		}
	}
}

/* After an interrupt with E high, the rest of the cycle hides no missing delay. */
TEST(delays_that_overrun_breach_nothing)
{
	start("20x4");
	machine.overrun = 2000;
	queue_pattern(1);
	paint();
	expect_pattern(1);
}

/* At some frequencies, the counter advances in the middle of a status read. */
TEST(reading_raises_no_false_alarm)
{
	struct rig_kind kind = *kind_named("reading");

	for (u32 hz = 190000; hz <= 350000; hz += 1000) {
		kind.panel.oscillator_hz = hz;
		exercise(&kind);
	}
}

/* The busy flag, not the clock, must be what paces a panel that is read. */
TEST(the_busy_flag_covers_a_wrong_clock_frequency)
{
	struct rig_kind kind = *kind_named("reading");

	kind.panel.oscillator_hz = 250000;
	kind.clock_hz = 250000;
	plug_in(&kind);
	paint();

	sim_set_oscillator(&rig.panel, 235000);
	queue_pattern(1);
	paint();
	expect_pattern(1);
}

/* The busy flag may stay up for twice as long as a timed wait would last. */
TEST(the_busy_flag_covers_a_very_slow_clear)
{
	struct rig_kind kind = *kind_named("reading");

	kind.panel.clear_ns = 6500 * US;
	exercise(&kind);
}

TEST(raw_transfers_wait_for_the_controller)
{
	struct textlcd_ctl *ctl = &rig.painter.ctl;

	start("reading");
	put("raw");
	sim_set_oscillator(&rig.panel, 190000);
	assert_int_equal(textlcd_ctl_raw_write(ctl, false, 0x80), 0);
	assert_int_equal(textlcd_ctl_raw_read(ctl, 0, true), 'r');
	assert_int_equal(textlcd_ctl_raw_read(ctl, 0, true), 'a');
	assert_int_equal(textlcd_ctl_raw_write(ctl, true, 'y'), 0);
	rig_look(&rig);
	expect("ray");
	assert_int_equal(sim_breaches(&rig.panel.stats), 0);
}

TEST(a_light_chip_is_given_time_to_wake_up)
{
	struct textlcd_dimmer *dimmer = &rig.light.dimmer;

	plug_in(kind_named("AiP31068 at 400 kHz"));
	textlcd_dimmer_set(dimmer, (u8 []){ 1, 2, 3 });
	textlcd_dimmer_set(dimmer, (u8 []){ 4, 5, 6 });
	rig_look(&rig);
	assert_memory_equal(rig.glass.colour, "\4\5\6", 3);
	assert_int_equal(sim_breaches(&rig.panel.stats), 0);
}
