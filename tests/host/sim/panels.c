// SPDX-License-Identifier: GPL-2.0
/* The glass of each kind of module, and the controllers that differ. */
#include "host.h"

static void check_rows(const struct sim_config *config, const uint8_t *starts)
{
	start(config);
	for (int i = 0; i < 80; i++)
		put(0x80 + i / 40 * 0x40 + i % 40);
	for (unsigned int y = 0; y < config->rows; y++)
		for (unsigned int x = 0; x < config->columns; x++)
			assert_int_equal(cell(x, y)->code, 0x80 + starts[y] + x);
}

TEST(rows_start_where_the_modules_have_them)
{
	check_rows(CONFIG(20, 4), (uint8_t []){ 0x00, 0x40, 0x14, 0x54 });
	check_rows(CONFIG(16, 4), (uint8_t []){ 0x00, 0x40, 0x10, 0x50 });
	check_rows(CONFIG(16, 4, .fold = 20),
		   (uint8_t []){ 0x00, 0x40, 0x14, 0x54 });
	check_rows(CONFIG(40, 2), (uint8_t []){ 0x00, 0x40 });
	check_rows(CONFIG(16, 1), (uint8_t []){ 0x00 });
}

TEST(rows_0_and_2_of_a_20x4_shift_as_one)
{
	start(CONFIG(20, 4));
	put('a');
	command(0x94);
	put('b');
	command(0x18);
	assert_int_equal(cell(19, 0)->code, 'b');
	assert_int_equal(cell(19, 2)->code, 'a');
}

TEST(impossible_panels_are_refused)
{
	const struct sim_config *const configs[] = {
		CONFIG(0, 2), CONFIG(8, 0), CONFIG(8, 5), CONFIG(81, 1),
		CONFIG(41, 2), CONFIG(21, 4), CONFIG(16, 4, .fold = 25),
		CONFIG(16, 2, .split_row = true),
		CONFIG(15, 1, .split_row = true),
		CONFIG(40, 2, .two_controllers = true),
		CONFIG(41, 4, .two_controllers = true),
		CONFIG(65, 2, .model = SIM_WS0010),
	};

	for (size_t i = 0; i < sizeof(configs) / sizeof(*configs); i++)
		assert_false(sim_init(&panel, configs[i], 0));
	power_up(CONFIG(80, 1));
	power_up(CONFIG(16, 4, .fold = 24));
	power_up(CONFIG(64, 2, .model = SIM_WS0010));
}

TEST(a_split_row_is_two_lines)
{
	start(CONFIG(16, 1, .split_row = true));
	print("0123456789");
	command(0xc0);
	print("ab");
	assert_row(0, "01234567ab      ");
	command(0x20);
	assert_row(0, "01234567########");
}

TEST(two_line_mode_drives_forty_cells)
{
	start(CONFIG(80, 1));
	command(0x28);
	assert_false(cell(39, 0)->dark);
	assert_true(cell(40, 0)->dark);
}

TEST(the_halves_of_a_40x4_are_apart)
{
	start(CONFIG(40, 4, .two_controllers = true, .has_rw = true));
	command(0xe7);
	enable = SIM_E;
	transfer(SIM_RS, 'a');
	enable = SIM_E2;
	print("bc");
	assert_int_equal(cell(39, 1)->code, 'a');
	assert_int_equal(cell(39, 3)->code, 'b');
	assert_int_equal(cell(0, 2)->code, 'c');
	assert_int_equal(cell(0, 0)->code, ' ');
	assert_int_equal(status(), 1);

	command(0x08);
	assert_false(glass()->display || cell(0, 1)->dark);
	assert_true(cell(0, 2)->dark);
	enable = SIM_E;
	assert_int_equal(status(), 0);
}

TEST(the_5x10_font_has_four_tall_glyphs)
{
	start(CONFIG(16, 1));
	command(0x24);
	assert_true(glass()->tall);
	for (int code = 0; code < 16; code++)
		put(code);
	command(0x40);
	for (int i = 0; i < 64; i++)
		put(i / 2);

	for (int code = 0; code < 16; code++)
		for (int y = 0; y < 11; y++)
			assert_int_equal(cell(code, 0)->dots[y],
					 (code / 2 % 4 * 16 + y) / 2);
}

TEST(one_clone_does_not_step_between_lines)
{
	start(CONFIG(8, 2, .no_line_jump = true));
	command(0xa7);
	print("ab");
	assert_row(1, "        ");
	assert_breaches("bad-address 1");
}

TEST(one_clone_keeps_its_address_on_clear)
{
	start(CONFIG(8, 2, .clear_keeps_address = true));
	print("ab");
	command(0x18);
	command(0x01);
	put('c');
	assert_row(0, "  c     ");
}

TEST(a_ws0010_needs_its_supply_and_character_mode)
{
	power_up(CONFIG(8, 1, .model = SIM_WS0010, .eight_bit = true));
	now = 500 * MS;
	command(0x0c);
	put('a');
	assert_row(0, "########");
	command(0x17);
	assert_row(0, "a       ");
	command(0x1f);
	assert_row(0, "########");
	command(0x13);
	assert_row(0, "########");
	command(0x17);
	command(0x32);
	assert_int_equal(glass()->font_table, 2);
	assert_breaches("forbidden-code 3");
}

TEST(a_ws0010_has_forbidden_codes)
{
	for (int code = 0; code < 256; code++) {
		bool forbidden = code == 0x03 || code == 0x13 || code == 0x1b ||
				 code == 0x1f || (code >> 5 == 1 && code % 4);

		start(CONFIG(8, 2, .model = SIM_WS0010));
		command(code);
		assert_breaches(forbidden ? "forbidden-code 1" : "");
		start(CONFIG(8, 2));
		command(code);
		assert_breaches("");
	}
}

TEST(a_ws0010_has_64_cells_in_a_line)
{
	start(CONFIG(8, 2, .model = SIM_WS0010));
	command(0xbf);
	print("ab");
	command(0x1c);
	assert_row(0, "a       ");
	assert_row(1, " b      ");
}

static bool in_step_after_zeros(bool mid_byte, int zeros)
{
	start(CONFIG(8, 2, .model = SIM_WS0010));
	nibbles = false;
	if (mid_byte)
		command(0x80);
	while (zeros--)
		command(0x00);
	command(0x20);
	return panel.controller[0].four_bit && !panel.controller[0].mid_byte;
}

TEST(five_zeros_and_a_two_bring_a_ws0010_in_step)
{
	assert_true(in_step_after_zeros(true, 5));
	assert_true(in_step_after_zeros(false, 5));
	assert_false(in_step_after_zeros(false, 4));
}

TEST(a_busy_ws0010_counts_no_zeros)
{
	start(CONFIG(8, 2, .model = SIM_WS0010));
	transfer(0, 0x01);
	for (int i = 0; i < 6; i++)
		pulse(0);
	assert_true(panel.controller[0].four_bit);
	assert_breaches("busy 3");
}

TEST(power_takes_the_text_and_the_backlight)
{
	start(CONFIG(8, 2));
	put('a');
	assert_false(glass()->backlight);
	drive(SIM_BACKLIGHT, SIM_BACKLIGHT);
	sim_power(&panel, now, true);
	assert_true(glass()->backlight);
	assert_row(0, "a       ");

	sim_power(&panel, now, false);
	command(0x0c);
	assert_false(glass()->backlight || glass()->display);
	sim_power(&panel, now, true);
	assert_true(glass()->backlight);
	assert_int_equal(panel.stats.backlight_ons, 2);
	assert_int_equal(panel.controller[0].ddram[0], ' ');
}

TEST(what_cannot_be_seen_is_no_change)
{
	start(CONFIG(8, 2));
	put('a');
	assert_int_equal(panel.stats.changed_at, fell_at);
	sim_clear_stats(&panel);
	assert_int_equal(panel.stats.changed_at, fell_at);

	command(0x80);
	print("a       hidden");
	command(0x40);
	print("unused glyph");
	command(0x0c);
	assert_int_equal(panel.stats.changes, 0);
}

/* The history and the benchmark look at the glass only when told to. */
static void check_changes(const struct sim_config *config, uint32_t seed)
{
	start(config);
	for (int i = 0; i < 5000; i++) {
		uint32_t changes = panel.stats.changes;
		struct sim_glass before = *glass();
		uint8_t byte = sim_random(&seed);
		unsigned int kind = sim_random(&seed) % 16;

		if (config->two_controllers)
			enable = sim_random(&seed) % 2 ? SIM_E : SIM_E2;
		if (kind < 7)
			command(byte >> kind);
		else if (kind < 15)
			put(byte >> kind % 8);
		else
			get();
		if (memcmp(&before, glass(), sizeof(before)))
			assert_int_not_equal(panel.stats.changes, changes);
	}
	sim_clear_stats(&panel);
}

TEST(no_change_of_the_glass_goes_uncounted)
{
#define WIDE	.eight_bit = true, .has_rw = true
	check_changes(CONFIG(20, 4, WIDE), 1);
	check_changes(CONFIG(16, 4, WIDE, .fold = 20), 2);
	check_changes(CONFIG(8, 1, WIDE), 3);
	check_changes(CONFIG(80, 1, WIDE), 4);
	check_changes(CONFIG(16, 1, WIDE, .split_row = true), 5);
	check_changes(CONFIG(40, 4, WIDE, .two_controllers = true), 6);
	check_changes(CONFIG(16, 2, WIDE, .model = SIM_WS0010), 7);
}

TEST(a_light_of_three_colours_has_a_pin_for_each)
{
	start(CONFIG(8, 2));
	drive(SIM_GREEN | SIM_BLUE, SIM_GREEN | SIM_BLUE);
	assert_colour(0);

	start(CONFIG(8, 2, .rgb_light = true));
	drive(SIM_GREEN, SIM_GREEN);
	assert_colour(0x00ff00);
	drive(SIM_RED, SIM_RED);
	assert_colour(0xffff00);
	drive(SIM_RED | SIM_GREEN | SIM_BLUE, SIM_BLUE);
	assert_colour(0x0000ff);
	assert_int_equal(panel.stats.changes, 3);
	assert_int_equal(panel.stats.backlight_ons, 1);
}
