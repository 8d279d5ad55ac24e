// SPDX-License-Identifier: GPL-2.0
/* Open, shorted and grounded wires on GPIO lines. backpack.c has a PCF8574's. */
#include "host.h"

#define READABLE(...)	CONFIG(8, 2, .has_rw = true, __VA_ARGS__)

static void start_with(const struct sim_config *config,
		       const struct sim_wiring *wiring)
{
	start(config);
	drive(SIM_RS | SIM_RW, 0);
	now += MS;
	assert_true(sim_rewire(&panel, now, wiring));
	now += MS;
}

TEST(an_open_data_line_is_high_at_both_ends)
{
	for (unsigned int pin = 0x01; pin & SIM_DATA; pin <<= 1) {
		start_with(READABLE(.eight_bit = true), WIRING(.open = pin));
		put(0x00);
		assert_int_equal(cell(0, 0)->code, pin);
		assert_int_equal(status(), 0x01 | pin);
	}
}

TEST(a_host_may_pull_an_open_line_down)
{
	start_with(READABLE(.pulled_down = SIM_DATA), WIRING(.open = 0x10));
	put(0x42);
	assert_int_equal(cell(0, 0)->code, 0x53);
	assert_int_equal(status(), 0x00);
	assert_true(sim_rewire(&panel, now, WIRING()));
	assert_int_equal(status(), 0x01);
}

TEST(with_rs_open_every_byte_is_data)
{
	start_with(READABLE(), WIRING(.open = SIM_RS));
	command('a');
	put('b');
	assert_row(0, "ab      ");
}

TEST(with_rw_open_every_write_is_a_read)
{
	start_with(READABLE(), WIRING(.open = SIM_RW));
	put('a');
	assert_row(0, "        ");
	assert_int_equal(panel.stats.reads, 1);
	assert_breaches("contention 2");
}

TEST(with_e_open_nothing_passes_either_way)
{
	start_with(READABLE(), WIRING(.open = SIM_E));
	put('a');
	assert_int_equal(status(), 0xff);
	assert_int_equal(panel.stats.pulses, 0);
}

TEST(of_two_shorted_data_lines_the_low_one_wins)
{
	start(READABLE(.eight_bit = true));
	put(0x41);
	assert_true(sim_rewire(&panel, now, WIRING(.shorted = 0x03)));
	print("BC");
	assert_row(0, "A@C     ");
	command(0x80);
	assert_int_equal(get(), 0x40);
}

TEST(any_two_wires_can_be_shorted)
{
	const unsigned int all = SIM_D4_D7 | SIM_RS | SIM_RW | SIM_E | SIM_BACKLIGHT;

	for (unsigned int a = 1; a < all; a <<= 1) {
		for (unsigned int b = 1; b < a; b <<= 1) {
			if ((a | b) & ~all)
				continue;

			power_up(READABLE(.wiring.shorted = a | b));
			sim_power(&panel, now, false);
			drive(all, all & ~a);
			assert_int_equal(sim_sample(&panel, now, all), all & ~a & ~b);
			drive(all, a | b);
			assert_int_equal(sim_sample(&panel, now, all), a | b);
			sim_release(&panel, now, b);
			assert_int_equal(sim_sample(&panel, now, all), a | b);
		}
	}
}

TEST(a_grounded_line_is_low_both_ways)
{
	start_with(READABLE(), WIRING(.grounded = 0x10));
	put(0x53);
	assert_row(0, "B       ");
	assert_int_equal(status(), 0x00);
}

TEST(impossible_wiring_is_refused)
{
	assert_false(sim_init(&panel, READABLE(.wiring.shorted = SIM_E), 0));
	start_with(READABLE(), WIRING(.open = SIM_RS));
	assert_false(sim_rewire(&panel, now, WIRING(.shorted = SIM_E | SIM_E2)));
	assert_false(sim_rewire(&panel, now, WIRING(.open = 1 << SIM_PINS)));
	assert_int_equal(panel.config.wiring.open, SIM_RS);
}
