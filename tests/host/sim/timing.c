// SPDX-License-Identifier: GPL-2.0
/* Each limit is breached one nanosecond short of it, and not at it. */
#include "host.h"

#define PANEL	CONFIG(8, 2, .eight_bit = true, .has_rw = true)

static void after(uint64_t ns, unsigned int mask, unsigned int levels)
{
	now += ns;
	drive(mask, levels);
}

static void check_limit(void (*play)(uint64_t ns), uint64_t ns,
			const char *breach)
{
	start(PANEL);
	play(ns);
	assert_breaches("");
	start(PANEL);
	play(ns - 1);
	assert_breaches(breach);
}

/* Status reads are the only pulses that may come so close. */
static void e_cycle(uint64_t ns)
{
	status();
	drive(SIM_E, SIM_E);
	after(450, SIM_E, 0);
	after(ns - 450, SIM_E, SIM_E);
}

TEST(e_cycle_is_1000_ns)
{
	check_limit(e_cycle, 1000, "e-cycle 1");
}

static void e_high(uint64_t ns)
{
	drive(SIM_RS | SIM_DATA, SIM_RS | 'a');
	after(US, SIM_E, SIM_E);
	after(ns, SIM_E, 0);
	assert_row(0, "a       ");
}

TEST(e_is_high_for_450_ns)
{
	check_limit(e_high, 450, "e-high 1");
}

static unsigned int line;

static void setup(uint64_t ns)
{
	sim_release(&panel, now, SIM_DATA);
	drive(line, line);
	after(ns, SIM_E, SIM_E);
}

static void hold(uint64_t ns)
{
	drive(SIM_E, SIM_E);
	after(US, SIM_E, 0);
	after(ns, line, ~panel.pins);
}

TEST(rs_and_rw_are_set_up_for_100_ns_and_held_for_20)
{
	for (line = SIM_RS; line <= SIM_RW; line <<= 1) {
		check_limit(setup, 100, "address-setup 1");
		check_limit(hold, 20, "address-hold 1");
	}
}

static void data_setup(uint64_t ns)
{
	drive(SIM_E, SIM_E);
	after(US, line, ~panel.pins);
	after(ns, SIM_E, 0);
}

TEST(data_is_set_up_for_195_ns_and_held_for_10)
{
	for (line = 0x01; line <= 0x80; line <<= 1) {
		check_limit(data_setup, 195, "data-setup 1");
		check_limit(hold, 10, "data-hold 1");
	}
}

static void read_delay(uint64_t ns)
{
	command(0x85);
	status();
	drive(SIM_E, SIM_E);
	now += ns;
	assert_int_equal(sim_sample(&panel, now, SIM_DATA) == 5, ns >= 360);
}

TEST(read_data_is_valid_after_360_ns)
{
	check_limit(read_delay, 360, "read-delay 1");
}

TEST(rs_must_not_change_while_e_is_high)
{
	start(PANEL);
	drive(SIM_E, SIM_E);
	after(US, SIM_RS, SIM_RS);
	assert_breaches("address-hold 1");
}

TEST(edges_that_coincide_have_no_setup_or_hold)
{
	start(PANEL);
	drive(SIM_E | SIM_RS | SIM_DATA, SIM_E | SIM_RS | 'a');
	assert_breaches("address-setup 1");
	after(US, SIM_E | SIM_RS | SIM_DATA, 0);
	assert_breaches("address-hold 1 data-hold 1");
	assert_row(0, "a       ");
}

TEST(contention_is_counted_once_for_each_clash)
{
	start(PANEL);
	drive(SIM_RW, SIM_RW);
	assert_breaches("");
	after(US, SIM_E, SIM_E);
	after(US, SIM_DATA, 0x55);
	assert_breaches("contention 1");
	sim_release(&panel, now, SIM_DATA);
	assert_breaches("");
	drive(0x01, 0);
	assert_breaches("contention 1");
}

TEST(two_controllers_must_not_be_read_at_once)
{
	start(CONFIG(40, 4, .two_controllers = true, .has_rw = true,
		     .eight_bit = true));
	status();
	assert_breaches("contention 1");
}

/* Is a letter taken whose first pulse ends @ns after the last one? */
static bool taken_after(uint64_t ns)
{
	uint32_t bytes = panel.stats.bytes;

	next_pulse_falls_at(fell_at + ns);
	put('a');
	return panel.stats.bytes != bytes;
}

static void check_wait(const struct sim_config *config, unsigned int mode,
		       uint8_t byte, uint64_t ns, const char *breach)
{
	for (int early = 0; early < 2; early++) {
		start(config);
		transfer(mode, byte);
		assert_int_equal(taken_after(ns - early), !early);
		assert_breaches(early ? breach : "");
	}
}

static void check_oscillator(uint32_t hz, uint64_t usual, uint64_t slow,
			     uint64_t counter)
{
	for (int wide = 0; wide < 2; wide++) {
		const struct sim_config *config =
			CONFIG(8, 2, .oscillator_hz = hz, .has_rw = true,
			       .eight_bit = wide);
		const uint8_t codes[] = {
			0x04, 0x0c, 0x14, wide ? 0x38 : 0x28, 0x40, 0x80
		};

		for (int code = 0x01; code <= 0x03; code++)
			check_wait(config, 0, code, slow, "busy 1");
		for (size_t i = 0; i < sizeof(codes); i++)
			check_wait(config, 0, codes[i], usual, "busy 1");
		check_wait(config, SIM_RS, 'x', usual + counter,
			   "address-counter 1");
		check_wait(config, SIM_RS | SIM_RW, 0, usual + counter,
			   "address-counter 1");
	}
}

TEST(execution_times_at_190_khz)
{
	check_oscillator(190000, 54000, 2160000, 7894);
}

TEST(execution_times_at_270_khz_the_default)
{
	check_oscillator(270000, 38000, 1520000, 5555);
	check_oscillator(0, 38000, 1520000, 5555);
}

TEST(execution_times_at_350_khz)
{
	check_oscillator(350000, 29314, 1172571, 4285);
}

TEST(a_ws0010_clears_in_6200_us)
{
	check_wait(CONFIG(8, 2, .model = SIM_WS0010), 0, 0x01, 6200 * US, "busy 1");
}

TEST(a_lost_byte_leaves_the_nibbles_in_step)
{
	start(CONFIG(8, 2));
	transfer(SIM_RS, 'a');
	print("bc");
	assert_row(0, "ac      ");
	assert_breaches("busy 1");
}

static uint8_t status_after_write(uint64_t ns)
{
	start(PANEL);
	command(0x85);
	transfer(SIM_RS, 'a');
	next_pulse_falls_at(fell_at + ns);
	return status();
}

TEST(the_flag_drops_before_the_counter_moves)
{
	assert_int_equal(status_after_write(37999), 0x85);
	assert_breaches("");
	assert_int_equal(status_after_write(38000), 0x05);
	assert_int_equal(status_after_write(43554), 0x05);
	assert_breaches("");
	assert_int_equal(status_after_write(43555), 0x06);
}

TEST(a_write_as_the_flag_drops_is_lost)
{
	for (int early = 0; early < 2; early++) {
		start(PANEL);
		transfer(SIM_RS, 'x');
		assert_false(taken_after(38 * US - early));
		assert_breaches(early ? "busy 1" : "address-counter 1");
	}
}

TEST(a_stuck_flag_loses_nothing)
{
	start(CONFIG(8, 2, .has_rw = true, .stuck_busy = true));
	print("ab");
	assert_int_equal(status(), 0x82);
}

static void check_power_up(const struct sim_config *config, uint64_t ns)
{
	for (int early = 0; early < 2; early++) {
		power_up(config);
		fell_at = 0;
		assert_int_equal(taken_after(ns - early), !early);
		assert_breaches(early ? "power-up 1" : "");
	}
}

TEST(power_up_takes_its_time)
{
	check_power_up(CONFIG(8, 2), 40 * MS);
	check_power_up(CONFIG(8, 2, .power_up_ms = 15), 15 * MS);
	check_power_up(CONFIG(8, 2, .model = SIM_WS0010), 500 * MS);
}

static void send_threes(int count)
{
	power_up(PANEL);
	now = 40 * MS;
	while (--count)
		command(0x30);
	pulse(0x30);
}

TEST(the_first_three_function_sets_are_slow)
{
	static const uint64_t waits[] = { 4100 * US, 100 * US, 100 * US };

	for (int i = 0; i < 3; i++) {
		send_threes(i + 1);
		assert_true(taken_after(waits[i]));
		assert_breaches("");
		send_threes(i + 1);
		assert_false(taken_after(waits[i] - 1));
		assert_breaches("start-up 1");
	}
	send_threes(4);
	assert_true(taken_after(38 * US));
}

TEST(the_flag_is_no_use_during_start_up)
{
	power_up(PANEL);
	status();
	assert_breaches("power-up 1");
	send_threes(3);
	status();
	assert_breaches("start-up 1");
}

static void post_pulse(bool read_back)
{
	start(PANEL);
	drive(SIM_RS | SIM_DATA, SIM_RS | 'a');
	panel.config.posted_ns = 5 * US;
	after(US, SIM_E, SIM_E);
	if (read_back)
		assert_int_equal(sim_sample(&panel, now, SIM_E), SIM_E);
	after(US, SIM_E, 0);
}

TEST(posted_writes_land_together_when_the_oldest_is_due)
{
	post_pulse(false);
	sim_advance(&panel, now + 4 * US - 1);
	assert_row(0, "        ");
	sim_advance(&panel, now + 4 * US);
	assert_row(0, "a       ");
	assert_breaches("e-high 1");
}

TEST(a_read_back_keeps_a_posted_pulse_wide)
{
	post_pulse(true);
	sim_advance(&panel, now + MS);
	assert_row(0, "a       ");
	assert_int_equal(panel.stats.changed_at, now + 5 * US);
}

TEST(a_later_write_does_not_join_those_that_are_due)
{
	start(PANEL);
	panel.config.posted_ns = 5 * US;
	drive(SIM_E, SIM_E);
	after(5 * US, SIM_E, 0);
	assert_true(panel.pins & SIM_E);
	sim_advance(&panel, now + 5 * US);
	assert_int_equal(panel.stats.pulses, 1);
}

TEST(a_full_queue_loses_no_write)
{
	start(PANEL);
	panel.config.posted_ns = MS;
	for (int i = 0; i < 200; i++)
		after(1, SIM_BACKLIGHT, i % 2 ? SIM_BACKLIGHT : 0);
	sim_sample(&panel, now, SIM_E);
	assert_int_equal(panel.stats.backlight_ons, 100);
}
