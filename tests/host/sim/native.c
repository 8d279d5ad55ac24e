// SPDX-License-Identifier: GPL-2.0
/* The AiP31068, the ST7032 and the RW1063, on their own I2C interface. */
#include "host.h"

#define AIP(...)	CONFIG(8, 2, .model = SIM_AIP31068, __VA_ARGS__)
#define ST(...)		CONFIG(8, 2, .model = SIM_ST7032, __VA_ARGS__)
#define RW(...)		CONFIG(8, 2, .model = SIM_RW1063, __VA_ARGS__)
#define SEND(...)	WRITE(0x3e, __VA_ARGS__)
#define COMMANDS(...)	SEND(0x00, __VA_ARGS__)
#define DATA(...)	SEND(0x40, __VA_ARGS__)

static const struct sim_controller *const ctl = panel.controller;

static void start_aip(uint32_t bus_hz)
{
	plug_in(AIP(.oscillator_hz = 190000), BOARD());
	COMMANDS(0x28, 0x0c);
	board.config.bus_hz = bus_hz;
	now += MS;
}

static void start_st_without(uint32_t slots)
{
	plug_in(ST(.missing_slots = slots), BOARD());
	COMMANDS(0x39, 0x14, 0x70, 0x56, 0x6c, 0x38);
	now += 200 * MS;
	COMMANDS(0x0c);
	assert_breaches("");
	sim_clear_stats(&panel);
}

static void start_st(void)
{
	start_st_without(0);
}

/* A byte takes 2 ns on this bus. */
static void arrives_at(uint64_t when, uint8_t control, uint8_t byte)
{
	board.config.bus_hz = UINT32_MAX;
	now = when - 3 * 2;
	SEND(control, byte);
	assert_int_equal(now, when);
}

static void takes(uint8_t control, uint8_t byte, uint64_t ns)
{
	for (int early = 0; early < 2; early++) {
		arrives_at(now + 10 * MS, control, byte);
		arrives_at(now + ns - early, 0, 0x06);
		assert_breaches(early ? "busy 1" : "");
	}
}

TEST(control_bytes_say_what_follows)
{
	start_aip(100000);
	SEND(0x80, 0xc1, 0xc0, 'a', 0x80, 0x82, 0x40, 'b', 0x80, 'c');
	assert_row(0, "  b\200c   ");
	assert_row(1, " a      ");
	SEND(0xc0);
	DATA('d');
	assert_row(0, "  b\200cd  ");
	SEND(0x0c);
	assert_breaches("forbidden-code 1");
	assert_int_equal(TRY(0x3f, 0x40, 'e'), SIM_NAK_ADDRESS);
}

TEST(native_execution_times_are_exact)
{
	plug_in(AIP(), BOARD());
	takes(0, 0x0c, 39 * US);
	takes(0x40, 'a', 43 * US);
	takes(0, 0x01, 1530 * US);
	takes(0, 0x30, 39 * US);

	plug_in(ST(.oscillator_hz = 380000), BOARD());
	takes(0, 0x39, 26300);
	takes(0x40, 'a', 26300);
	takes(0, 0x02, 1080 * US);
	takes(0, 0x14, 26300);
	arrives_at(now + MS, 0, 0x10);
	takes(0, 0x0c, 39450);
}

TEST(native_power_up_times_are_exact)
{
	for (int early = 0; early < 2; early++) {
		plug_in(AIP(), BOARD());
		arrives_at(50 * MS - early, 0, 0x28);
		assert_breaches(early ? "power-up 1" : "");
		plug_in(ST(), BOARD());
		arrives_at(40 * MS - early, 0, 0x38);
		assert_breaches(early ? "power-up 1" : "");
	}
}

TEST(a_byte_that_comes_too_soon_is_acknowledged_and_lost)
{
	start_aip(147000);
	DATA('a', 'b', 'c');
	assert_row(0, "abc     ");
	start_aip(148000);
	DATA('a', 'b', 'c');
	assert_row(0, "ac      ");
	assert_breaches("busy 1");
}

TEST(a_read_of_a_native_controller_is_a_breach)
{
	uint8_t byte;

	start_aip(100000);
	assert_int_equal(sim_i2c_read(&board, &now, 0x3e, &byte, 1),
			 SIM_NAK_ADDRESS);
	assert_breaches("i2c-read 1");
}

TEST(faults_on_a_native_controller_count_bytes)
{
	uint32_t seed = 0, kinds = 0, lines = 0;

	start_aip(100000);
	assert_true(sim_board_inject(&board, now, FAULT(LOST_PULSE, .pulse = 2)));
	DATA('a', 'b', 'c');
	assert_true(sim_board_inject(&board, now, FAULT(FLIPPED_BIT, .value = 1)));
	DATA('d');
	assert_row(0, "ace     ");

	sim_board_inject(&board, now, FAULT(POWER_CUT, .pulse = 1));
	assert_int_equal(TRY(0x3e, 0x40, 'f', 'g'), SIM_NAK_DATA);
	assert_row(0, "########");

	assert_false(sim_board_inject(&board, now, FAULT(HALF_BYTE)));
	for (int i = 0; i < 500; i++) {
		struct sim_fault fault = sim_random_fault(&panel.config, &seed, 5);

		kinds |= 1 << fault.kind;
		if (fault.kind == SIM_FAULT_FLIPPED_BIT)
			lines |= fault.value;
	}
	assert_int_equal(kinds, 0x3e);
	assert_int_equal(lines, 0xff);
}

TEST(an_st7032_is_blank_without_its_supply)
{
	start_st();
	DATA('a');
	assert_row(0, "a       ");
	COMMANDS(0x39, 0x52);
	assert_row(0, "########");
	COMMANDS(0x56);
	assert_row(0, "a       ");
	COMMANDS(0x64);
	assert_row(0, "########");
	assert_int_equal(panel.stats.supply_changes, 3);
	assert_int_equal(panel.stats.contrast_changes, 0);

	sim_board_inject(&board, now, FAULT(POWER_CUT));
	assert_false(ctl->supply.booster || ctl->second_table);
	assert_int_equal(ctl->contrast, 0x20);
}

TEST(at_5_v_the_booster_must_stay_off)
{
	plug_in(ST(.supply_5v = true), BOARD());
	COMMANDS(0x38, 0x54, 0x0c, 0x39, 0x53, 0x69);
	assert_true(glass()->display);
	assert_breaches("");
	COMMANDS(0x57);
	assert_breaches("overvoltage 1");
}

TEST(the_display_waits_200_ms_for_the_follower)
{
	for (int early = 0; early < 2; early++) {
		plug_in(ST(), BOARD());
		COMMANDS(0x39, 0x56, 0x6c);
		arrives_at(now + 200 * MS - early, 0, 0x0c);
		assert_breaches(early ? "supply-wait 1" : "");
		assert_true(glass()->display);
	}
	start_st();
	COMMANDS(0x39, 0x6c, 0x08, 0x0c);
}

TEST(the_second_table_takes_over_glyph_addresses_and_shifts)
{
	start_st();
	COMMANDS(0x78, 0x18);
	assert_true(ctl->in_cgram && ctl->shift == 1);
	assert_int_equal(panel.stats.contrast_changes, 0);

	COMMANDS(0x80, 0x39, 0x78, 0x55, 0x1c);
	assert_true(!ctl->in_cgram && ctl->shift == 1);
	assert_int_equal(ctl->contrast, 0x18);
	assert_int_equal(panel.stats.contrast_changes, 2);
	assert_int_equal(panel.stats.supply_changes, 1);

	COMMANDS(0x40);
	DATA('a');
	assert_breaches("bad-address 1");
	COMMANDS(0x82);
	DATA('b');
	assert_row(0, " b      ");
}

TEST(double_height_is_for_one_line)
{
	start_st();
	COMMANDS(0x34);
	assert_true(glass()->double_height && !glass()->tall);
	assert_breaches("");
	COMMANDS(0x3c, 0x3a);
	assert_breaches("forbidden-code 2");
}

TEST(a_native_board_needs_its_controller)
{
	assert_false(sim_init(&panel, CONFIG(20, 4, .model = SIM_ST7032), 0));
	assert_false(sim_init(&panel, CONFIG(8, 2, .model = SIM_MODELS), 0));
	power_up(AIP());
	assert_false(sim_board_init(&board, BOARD(.kind = SIM_BOARD_PLATE),
				    &panel, 0));
	power_up(CONFIG(8, 2, .has_rw = true));
	assert_false(sim_board_init(&board, BOARD(.kind = SIM_BOARD_NATIVE),
				    &panel, 0));
	assert_false(sim_board_init(&board, BOARD(.light = SIM_LIGHT_SN3193),
				    &panel, 0));
}

/* The sheet's table A2: the ROM has all the codes that the glyphs do not. */
TEST(an_st7032_may_have_six_slots_or_none)
{
	static const uint8_t codes[] = { 0, 5, 6, 7, 8, 15 };
	static const unsigned int missing[] = { 0, 2, 8 }, glyphs[] = { 6, 2, 0 };

	for (int kind = 0; kind < 3; kind++) {
		start_st_without(missing[kind]);
		for (unsigned int x = 0; x < sizeof(codes); x++) {
			DATA(codes[x]);
			assert_int_equal(glass()->cell[x].code, codes[x]);
			assert_int_equal(glass()->cell[x].glyph, x < glyphs[kind]);
		}
	}
	assert_false(sim_init(&panel, AIP(.missing_slots = 2), 0));
	assert_false(sim_init(&panel, ST(.missing_slots = 9), 0));
}

TEST(an_aip31068_and_an_rw1063_fold_two_lines_into_four_rows)
{
	static const unsigned int models[] = { SIM_AIP31068, SIM_RW1063 };
	static const uint8_t addresses[] = { 0x3e, 0x3c };
	static const uint8_t starts[] = { 0x80, 0xc0, 0x94, 0xd4 };

	for (int i = 0; i < 2; i++) {
		plug_in(CONFIG(20, 4, .model = models[i]), BOARD());
		WRITE(addresses[i], 0x00, 0x38, 0x0c);
		for (int y = 0; y < 4; y++) {
			WRITE(addresses[i], 0x80, starts[y], 0x40, 'a' + y);
			assert_int_equal(cell(0, y)->code, 'a' + y);
		}
	}
}

TEST(an_rw1063_has_its_own_times)
{
	for (int early = 0; early < 2; early++) {
		plug_in(RW(), BOARD(.address = 0x3e));
		arrives_at(40 * MS - early, 0, 0x38);
		assert_breaches(early ? "power-up 1" : "");
	}
	takes(0, 0x0c, 18500);
	takes(0x40, 'a', 18500);
	takes(0, 0x01, 760 * US);
}

TEST(an_rw1063_needs_bit_4_of_function_set)
{
	plug_in(RW(), BOARD(.address = 0x3e));
	COMMANDS(0x28, 0x0c);
	DATA('a', 0x28);
	assert_row(0, "??      ");
	assert_breaches("forbidden-code 1");
	COMMANDS(0x38);
	assert_row(0, "a(      ");
}
