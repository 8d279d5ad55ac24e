// SPDX-License-Identifier: GPL-2.0
/* The US2066, and the glass of each product. */
#include <stdlib.h>

#include "host.h"

#define OLED(x, y, ...)	CONFIG(x, y, .model = SIM_US2066, __VA_ARGS__)

static const struct sim_controller *const ctl = panel.controller;
static const struct sim_oled *const oled = &panel.controller[0].oled;

static void send_byte(bool rs, uint8_t byte)
{
	WRITE(0x3c, rs ? 0x40 : 0x00, byte);
	now += 2 * MS;
}

/* Commands in hex; a byte with "=" before it is data. */
static void send(const char *bytes)
{
	char *end;

	for (; *bytes; bytes = end + strspn(end, " ")) {
		bool rs = *bytes == '=';

		send_byte(rs, strtoul(bytes + rs, &end, 16));
		assert_int_equal(end - bytes, rs + 2);
	}
}

static void text(const char *string)
{
	while (*string)
		send_byte(true, *string++);
}

static void attach(const struct sim_config *config)
{
	plug_in(config, BOARD());
	now = 100 * MS;
}

/* For Newhaven's CW: lit, upright, in four-row mode and with ROM C */
static void start_cw(const struct sim_config *config)
{
	attach(config);
	send("2a 09 06 72 =08 28 0c");
	assert_breaches("");
	sim_clear_stats(&panel);
}

TEST(a_us2066_starts_with_the_values_of_its_sheet)
{
	static const uint8_t values[] = {
		0x7f, 0x70, 0x78, 0x10, 0x20, 0x02, 0x00, 0x5c, 0x00,
		0x07, 0x08, 0x1c, 0x1f, 0x1f, 0x80, false, false
	};

	start_cw(OLED(4, 2));
	send("2a 79 81 00 d9");
	assert_true(sim_board_inject(&board, now, FAULT(POWER_CUT)));
	assert_int_equal(sizeof(*oled), sizeof(values));
	assert_memory_equal(oled, values, sizeof(values));
	assert_false(ctl->extended || ctl->oled_table || ctl->wants_command);
	assert_int_equal(glass()->rom, 'A');
	assert_row(0, "####");
}

TEST(each_product_is_deaf_for_its_own_time)
{
	static const unsigned int ms[SIM_PRODUCTS] = { 20, 20, 100, 100 };

	for (unsigned int product = 0; product < SIM_PRODUCTS; product++) {
		attach(OLED(4, 2, .product = product));
		now = (ms[product] - 1) * MS;
		send("0c");
		assert_false(ctl->display);
		assert_breaches("power-up 1");
		send("0c");
		assert_true(ctl->display);
	}
}

TEST(a_busy_us2066_counts_a_byte_but_takes_it)
{
	start_cw(OLED(4, 2));
	WRITE(0x3c, 0x80, 0x01, 0x40, 'a');
	assert_row(0, "a   ");
	assert_breaches("busy 1");
}

TEST(other_tables_have_no_clear_or_display_off_to_count_or_wait_for)
{
	start_cw(OLED(4, 2));
	text("a");
	WRITE(0x3c, 0x00, 0x2a, 0x09, 0x79, 0x81, 0x01, 0xdc, 0x02, 0x78);
	assert_row(0, "a   ");
	assert_int_equal(panel.stats.clears + panel.stats.display_offs, 0);
	send("01");
	assert_row(0, "    ");
	assert_int_equal(panel.stats.clears, 1);
}

TEST(nw_and_n_choose_among_four_maps)
{
	static const char *const maps[][5] = {
		{ "22 08 20", "a ", "##", "##", "##" },
		{ "2a 08 28", "a ", "c ", "##", "##" },
		{ "22 09 20", "a ", "b ", "c ", "##" },
		{ "2a 09 28", "a ", "b ", "c ", "d " },
	};

	start_cw(OLED(2, 4));
	send("80 =61 a0 =62 c0 =63 e0 =64");
	for (int i = 0; i < 4; i++) {
		send(maps[i][0]);
		for (int y = 0; y < 4; y++)
			assert_row(y, maps[i][1 + y]);
	}
}

/* The sheet says so of a cursor shift, and Newhaven's demo counts on it for a write. */
TEST(the_counter_goes_on_to_the_next_of_four_rows)
{
	start_cw(OLED(20, 4));
	send("93 14 =61 80 10 =62");
	assert_int_equal(cell(0, 1)->code, 'a');
	assert_int_equal(cell(19, 3)->code, 'b');
	send("b3 =63 =64");
	assert_int_equal(cell(0, 2)->code, 'd');
	assert_breaches("");
	send("94 =65");
	assert_breaches("bad-address 1");
}

TEST(a_shift_rotates_each_enabled_row_within_20_cells)
{
	start_cw(OLED(20, 4));
	send("80 =61 a0 =62 18");
	assert_row(0, "                   a");
	assert_row(1, "                   b");
	send("2a 1d 29 2a 1e 28 1c 1c");
	assert_row(0, "                   a");
	assert_row(1, " b                  ");
	send("02");
	assert_row(0, "a                   ");
	assert_row(1, "b                   ");
}

TEST(bringing_back_one_row_that_was_left_behind_is_a_change)
{
	start_cw(OLED(4, 2));
	send("=61 1c 2a 1d 29 2a 1e 28 18");
	assert_row(0, " a  ");
	sim_clear_stats(&panel);
	send("02");
	assert_row(0, "a   ");
	assert_int_equal(panel.stats.changes, 1);
}

TEST(is_takes_away_shifts_and_glyph_addresses_and_outlasts_re)
{
	start_cw(OLED(4, 2));
	send("29 18 48 =61");
	assert_row(0, "a   ");
	send("2a 13");
	assert_true(ctl->second_table);
	assert_int_equal(oled->scroll_rows, 0x13);
	assert_int_equal(oled->heights, 0x1c);
	send("28 48");
	assert_true(ctl->in_cgram);
}

TEST(each_pair_sets_its_own_setting)
{
	start_cw(OLED(4, 2));
	send("2a 79 81 78 d5 71 d9 f1 da 11 db 30 dc 01 23 05 78 71 =12");
	assert_memory_equal(oled, "\x78\x71\xf1\x11\x30\x01\x05\x12", 8);
	assert_int_equal(panel.stats.brightness_changes, 1);
	assert_int_equal(panel.stats.setting_changes, 7);
}

TEST(what_sd_does_not_define_is_a_breach_and_does_nothing)
{
	start_cw(OLED(4, 2));
	send("=61 2a 79 28 01 08 =62");
	assert_breaches("forbidden-code 4");
	assert_true(ctl->oled_table);
	send("78 02 40");
	assert_breaches("forbidden-code 2");
	send("28 =63");
	assert_row(0, "ac  ");
}

TEST(a_wrong_setting_garbles_the_text_until_it_is_undone)
{
	static const char *const wrongs[][2] = {
		{ "2a 04", "06" }, { "2a 05", "06" }, { "2a 07", "06" },
		{ "2a 0d", "09" }, { "2b", "2a" }, { "2c", "28" },
		{ "2a 81", "80" }, { "2a 81", "1d" },
	};

	for (size_t i = 0; i < sizeof(wrongs) / sizeof(*wrongs); i++) {
		start_cw(OLED(4, 2));
		text("ab");
		send(wrongs[i][0]);
		assert_row(0, "??  ");
		assert_true(cell(3, 1)->garbled);
		assert_int_equal(panel.stats.setting_changes, 1);
		send(wrongs[i][1]);
		assert_row(0, "ab  ");
	}
}

TEST(an_inverting_cursor_shows_while_the_cursor_is_off)
{
	start_cw(OLED(4, 2));
	send("2a 0b");
	assert_true(cell(0, 0)->blink);
}

TEST(the_column_wiring_affects_only_later_text)
{
	start_cw(OLED(4, 2));
	send("=61 2a 79 da 00 78 28 =62");
	assert_row(0, "a?  ");
	start_cw(OLED(4, 2, .product = SIM_NEWHAVEN_AW));
	send("=61 2a 79 da 00 78 28 =62");
	assert_row(0, "?b  ");
	send("80 =61");
	assert_row(0, "ab  ");
}

TEST(the_spare_pin_lights_a_widehk_and_is_a_breach_on_the_others)
{
	start_cw(OLED(4, 2, .product = SIM_WIDEHK));
	assert_row(0, "####");
	send("=61 2a 79 dc 03");
	assert_row(0, "a   ");
	send("dc 00");
	assert_colour(0);
	assert_breaches("");

	for (unsigned int product = 0; product < SIM_PRODUCTS; product++) {
		attach(OLED(4, 2, .product = product));
		send("2a 79 dc 00 dc 02 dc 03");
		assert_breaches(product == SIM_WIDEHK ? "" : "spare-pin 1");
	}
}

TEST(only_a_sunlike_starts_ready_for_text)
{
	attach(OLED(4, 2, .product = SIM_SUNLIKE));
	send("01 02 0c 01 =61 a0 =62");
	assert_row(0, "a   ");
	assert_row(1, "b   ");
	assert_int_equal(glass()->rom, 'C');
	send("2a 06");
	assert_row(0, "?   ");

	attach(OLED(4, 2));
	send("01 02 0c 01 =61");
	assert_row(0, "?   ");
	assert_row(1, "####");
}

TEST(the_brightness_is_the_light_and_zero_is_not_dark)
{
	start_cw(OLED(4, 2));
	assert_colour(0x7f7f7f);
	send("2a 79 81 00");
	assert_colour(0x010101);
	send("23 20");
	assert_colour(0);
	send("23 00 81 ff 78 28 08");
	assert_colour(0);
	send("0c");
	assert_colour(0xffffff);
	assert_int_equal(panel.stats.backlight_ons, 2);
}

TEST(the_byte_after_72_chooses_the_rom_and_the_glyphs)
{
	static const uint8_t codes[] = { 0, 5, 6, 7, 8, 15 };
	static const unsigned int glyphs[] = { 6, 4, 2, 0 };

	for (unsigned int choice = 0; choice < 16; choice++) {
		start_cw(OLED(8, 2));
		send("08 2a 72");
		send_byte(true, choice);
		send("28 0c");
		assert_int_equal(glass()->rom, "ABC?"[choice / 4]);
		assert_int_equal(panel.stats.rom_choices, 1);
		assert_breaches(choice < 12 ? "" : "forbidden-code 1");
		for (unsigned int x = 0; x < sizeof(codes); x++) {
			send_byte(true, codes[x]);
			assert_int_equal(cell(x, 0)->glyph, x < glyphs[choice % 4]);
		}
	}
}

TEST(choosing_a_rom_on_a_lit_display_is_a_breach)
{
	start_cw(OLED(4, 2));
	send("2a 72 =08");
	assert_breaches("rom-while-lit 1");
}

TEST(touching_the_regulator_is_a_breach_at_5_v)
{
	start_cw(OLED(4, 2, .supply_5v = true));
	send("2a 71 =5c");
	assert_breaches("regulator 1");
}

TEST(a_command_after_71_has_three_readings)
{
	start_cw(OLED(4, 2, .pair_reading = SIM_PAIR_CANCELLED));
	send("2a 71 28 =61 =62");
	assert_row(0, "ab  ");
	assert_true(oled->regulator == 0x5c && !ctl->extended);

	start_cw(OLED(4, 2, .pair_reading = SIM_PAIR_COMPLETED));
	send("2a 71 28 =61 =62");
	assert_row(0, "ab  ");
	assert_true(oled->regulator == 0x28 && ctl->extended);

	start_cw(OLED(4, 2, .pair_reading = SIM_PAIR_WAITING));
	send("2a 71 28 =61 =62");
	assert_row(0, "b   ");
	assert_true(oled->regulator == 0x61 && !ctl->extended);
}

/* The commands that lead to where SIM_FAULT_TABLE puts the controller */
static void walk_to(uint32_t value)
{
	send(value & SIM_IS ? "29" : "28");
	if (value & SIM_RE)
		send("2a");
	if (value & SIM_SD)
		send("79");
	if (value >> 8)
		send_byte(false, value >> 8);
	sim_clear_stats(&panel);
}

static void assert_same_table(const struct sim_controller *other)
{
	assert_int_equal(ctl->second_table, other->second_table);
	assert_int_equal(ctl->extended, other->extended);
	assert_int_equal(ctl->oled_table, other->oled_table);
	assert_int_equal(ctl->wants_command, other->wants_command);
	assert_int_equal(ctl->wants_data, other->wants_data);
}

TEST(a_fault_reaches_every_table_and_every_half_pair)
{
	unsigned int found = 0;

	start_cw(OLED(4, 2));
	for (uint32_t value = 0; value < 0x20000; value++) {
		const struct sim_fault *fault = FAULT(TABLE, .value = value);
		struct sim_controller struck;

		if (!sim_board_inject(&board, now, fault))
			continue;

		found++;
		struck = *ctl;
		start_cw(OLED(4, 2));
		walk_to(value);
		assert_same_table(&struck);
	}
	assert_int_equal(found, 24);

	plug_in(CONFIG(8, 2, .model = SIM_ST7032), BOARD());
	assert_false(sim_board_inject(&board, now, FAULT(TABLE)));
}

TEST(random_faults_on_a_us2066_include_the_tables)
{
	uint32_t seed = 0, kinds = 0;

	start_cw(OLED(4, 2));
	for (int i = 0; i < 200; i++) {
		struct sim_fault fault = sim_random_fault(&panel.config, &seed, 5);

		assert_true(sim_board_inject(&board, now, &fault));
		kinds |= 1 << fault.kind;
	}
	assert_int_equal(kinds, 0xbe);
}

TEST(no_change_of_an_oled_goes_uncounted)
{
	static const uint8_t leads[] = {
		0x28, 0x29, 0x2a, 0x0c, 0x06, 0x09, 0x72, 0x78, 0x78, 0x79, 0x81, 0xda
	};
	uint32_t seed = 1;

	start_cw(OLED(16, 4));
	for (int i = 0; i < 30000; i++) {
		uint32_t changes = panel.stats.changes;
		struct sim_glass before = *glass();
		uint8_t byte = sim_random(&seed);
		unsigned int kind = sim_random(&seed) % 16;

		if (kind < 5)
			send_byte(false, byte >> kind);
		else if (kind < 12)
			send_byte(false, leads[byte % sizeof(leads)]);
		else
			send_byte(true, byte >> kind % 8);
		if (memcmp(&before, glass(), sizeof(before)))
			assert_int_not_equal(panel.stats.changes, changes);
	}
	sim_clear_stats(&panel);
}

TEST(an_impossible_oled_is_refused)
{
	assert_false(sim_init(&panel, OLED(21, 2), 0));
	assert_false(sim_init(&panel, OLED(20, 5), 0));
	assert_false(sim_init(&panel, OLED(20, 4, .two_controllers = true), 0));
	assert_false(sim_init(&panel, OLED(20, 4, .product = SIM_PRODUCTS), 0));
	assert_false(sim_init(&panel, OLED(20, 4, .pair_reading = 3), 0));
}
