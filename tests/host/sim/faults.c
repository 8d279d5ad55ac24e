// SPDX-License-Identifier: GPL-2.0
/* Each fault does the damage that it is named for. */
#include "host.h"

static void inject(const struct sim_fault *fault)
{
	assert_true(sim_inject(&panel, now, fault));
}

/* Out of step, a byte ends in the middle of the host's. */
static void print_slowly(const char *text)
{
	nibbles = false;
	for (; *text; text++) {
		put(*text);
		put(*text << 4);
	}
	nibbles = true;
}

TEST(a_stray_pulse_puts_the_bus_out_of_step)
{
	start(CONFIG(8, 2));
	put(0x45);
	inject(FAULT(STRAY_PULSE));
	print_slowly("\x46\x37");
	assert_row(0, "\x45\x54\x63     ");
}

TEST(a_stray_pulse_can_wait_for_a_real_one)
{
	start(CONFIG(8, 2, .eight_bit = true));
	inject(FAULT(STRAY_PULSE, .pulse = 2));
	put('a');
	assert_breaches("");
	put('b');
	assert_breaches("busy 1");
	put('c');
	assert_row(0, "abc     ");
}

TEST(a_lost_pulse_is_the_nth)
{
	static const char *const rows[] = {
		"bcd     ", "bcd     ", "acd     ", "abd     "
	};

	for (int n = 0; n < 4; n++) {
		start(CONFIG(8, 2, .eight_bit = true));
		inject(FAULT(LOST_PULSE, .pulse = n));
		print("abcd");
		assert_row(0, rows[n]);
	}
}

TEST(a_flipped_bit_spoils_one_write_or_read)
{
	start(CONFIG(8, 2, .has_rw = true));
	inject(FAULT(FLIPPED_BIT, .value = 0x20, .pulse = 3));
	print("aaa");
	assert_row(0, "aAa     ");
	inject(FAULT(FLIPPED_BIT, .value = 0x10, .pulse = 2));
	assert_int_equal(status(), 3 ^ 1);
	assert_int_equal(status(), 3);
}

TEST(a_stray_instruction_takes_no_time)
{
	start(CONFIG(8, 2));
	put('a');
	inject(FAULT(INSTRUCTION, .value = 0x01));
	put('b');
	assert_row(0, "b       ");
	assert_int_equal(panel.stats.clears, 0);

	pulse(0x80);
	inject(FAULT(INSTRUCTION, .value = 0x38));
	assert_false(panel.controller[0].mid_byte);
}

TEST(damaged_glyph_ram_leaves_the_text)
{
	struct sim_cell before;

	start(CONFIG(8, 2));
	print("\1a");
	before = *cell(0, 0);
	inject(FAULT(GLYPH_RAM, .value = 7));
	assert_memory_not_equal(before.dots, cell(0, 0)->dots, 8);
	assert_row(0, "\1a      ");
	assert_int_equal(panel.stats.changed_at, now);
}

TEST(a_power_cut_starts_everything_again)
{
	start(CONFIG(8, 2));
	inject(FAULT(POWER_CUT));
	assert_false(glass()->display || panel.controller[0].four_bit);
	next_pulse_falls_at(now + 40 * MS - 1);
	pulse(0x30);
	assert_breaches("power-up 1");
}

TEST(a_half_byte_is_completed_by_the_next_nibble)
{
	for (int value = 0; value < 16; value++) {
		power_up(CONFIG(8, 2, .has_rw = true));
		inject(FAULT(HALF_BYTE, .value = 16 + value));
		command(0x30);
		assert_int_equal(panel.controller[0].ddram[0], value << 4 | 3);
	}
	power_up(CONFIG(8, 2));
	inject(FAULT(HALF_BYTE, .value = 0x8));
	put(0x50);
	assert_int_equal(panel.controller[0].address, 5);
}

TEST(three_threes_and_a_two_end_every_half_byte)
{
	for (int value = 0; value < 32; value++) {
		start(CONFIG(8, 2));
		inject(FAULT(HALF_BYTE, .value = value));
		nibbles = false;
		for (int i = 0; i < 4; i++)
			command(i < 3 ? 0x30 : 0x20);
		nibbles = true;
		command(0x28);
		command(0x01);
		command(0x0c);
		print("ok");
		assert_row(0, "ok      ");
	}
}

TEST(a_fault_strikes_only_its_controller)
{
	start(CONFIG(8, 4, .two_controllers = true, .eight_bit = true));
	inject(FAULT(LOST_PULSE, .pulse = 2, .controller = 1));
	print("abc");
	inject(FAULT(INSTRUCTION, .value = 0x1c, .controller = 1));
	assert_row(0, "abc     ");
	assert_row(2, " ac     ");
}

TEST(impossible_faults_are_refused)
{
	start(CONFIG(8, 2));
	assert_false(sim_inject(&panel, now, FAULT(KINDS)));
	assert_false(sim_inject(&panel, now, FAULT(GLYPH_RAM, .controller = 1)));
	sim_power(&panel, now, false);
	assert_false(sim_inject(&panel, now, FAULT(POWER_CUT)));
}

TEST(random_faults_reach_every_case)
{
	uint32_t seed = 0, kinds = 0, lines = 0, halves = 0, leads = 0;
	uint32_t pulses = 0, controllers = 0, seeds = 0;

	start(CONFIG(40, 4, .two_controllers = true));
	for (int i = 0; i < 5000; i++) {
		struct sim_fault fault = sim_random_fault(&panel.config, &seed, 5);

		assert_non_null(sim_fault_name(fault.kind));
		kinds |= 1 << fault.kind;
		controllers |= 1 << fault.controller;
		if (fault.kind == SIM_FAULT_STRAY_PULSE)
			pulses |= 1 << fault.pulse;
		else if (fault.kind == SIM_FAULT_GLYPH_RAM)
			seeds |= fault.value;
		else if (fault.kind == SIM_FAULT_FLIPPED_BIT)
			lines |= fault.value;
		else if (fault.kind == SIM_FAULT_HALF_BYTE)
			halves |= 1U << fault.value;
		else if (fault.kind == SIM_FAULT_INSTRUCTION)
			leads |= 1U << (31 - __builtin_clz(fault.value));
	}
	assert_int_equal(kinds, 0x7f);
	assert_int_equal(pulses, 0x3e);
	assert_int_equal(seeds, 0xffffffff);
	assert_int_equal(controllers, 0x03);
	assert_int_equal(lines, 0xf0);
	assert_int_equal(halves, 0xffffffff);
	assert_int_equal(leads, 0xff);
}
