// SPDX-License-Identifier: GPL-2.0
/* The eleven instructions, both RAMs and the nibble phase. */
#include "host.h"

#define TWO_LINES	CONFIG(8, 2, .has_rw = true)
#define ONE_LINE	CONFIG(8, 1, .has_rw = true)

TEST(power_up_leaves_eight_bits_one_line_and_no_display)
{
	power_up(CONFIG(8, 2, .eight_bit = true));
	assert_false(glass()->display);
	assert_row(0, "########");
	now = 40 * MS;
	print("ab");
	command(0x0c);
	assert_row(0, "ab      ");
	assert_row(1, "########");
}

TEST(clear_blanks_goes_home_and_counts_up)
{
	start(TWO_LINES);
	command(0xe7);
	command(0x05);
	print("ab");
	command(0x48);
	command(0x01);
	assert_int_equal(status(), 0);
	assert_int_equal(panel.stats.clears, 1);

	/* It keeps the shift-on-write bit, so the first letter moves out. */
	print("xyz");
	assert_row(0, "        ");
	command(0x02);
	assert_row(0, "xyz     ");
	command(0xe7);
	assert_int_equal(get(), ' ');
}

TEST(home_undoes_the_shift_and_keeps_the_text)
{
	for (int code = 0x02; code <= 0x03; code++) {
		start(TWO_LINES);
		print("abc");
		command(0x18);
		command(0x48);
		command(code);
		put('X');
		assert_row(0, "Xbc     ");
	}
}

TEST(entry_mode_sets_direction_and_shift)
{
	static const char *const rows[] = {
		"   ba   ", "     ba ", "    ab  ", "  ab    "
	};

	for (int mode = 0; mode < 4; mode++) {
		start(TWO_LINES);
		command(0x84);
		command(0x04 | mode);
		print("ab");
		assert_row(0, rows[mode]);
	}
}

TEST(only_a_write_of_text_shifts)
{
	start(TWO_LINES);
	print("abc");
	command(0x07);
	command(0x40);
	put(0x1f);
	command(0x80);
	get();
	assert_row(0, "abc     ");
}

TEST(display_control_has_three_switches)
{
	start(TWO_LINES);
	put('a');
	for (int bits = 0; bits < 8; bits++) {
		command(0x08 | bits);
		assert_int_equal(glass()->display, bits >= 4);
		assert_row(0, bits >= 4 ? "a       " : "########");
		assert_int_equal(cell(1, 0)->cursor, (bits & 6) == 6);
		assert_int_equal(cell(1, 0)->blink, (bits & 5) == 5);
		assert_false(cell(0, 0)->cursor || cell(1, 1)->blink);
		assert_int_equal(panel.stats.display_offs,
				 bits < 4 ? bits + 1 : 4);
	}
}

TEST(cursor_and_display_shift_are_apart)
{
	for (int ignored = 0; ignored < 4; ignored++) {
		start(TWO_LINES);
		command(0x0e);
		print("abc");
		command(0x10 | ignored);
		assert_int_equal(status(), 2);
		command(0x18 | ignored);
		assert_row(0, "bc      ");
		assert_true(cell(1, 0)->cursor);
		command(0x14 | ignored);
		assert_row(0, "bc      ");
		command(0x1c | ignored);
		assert_row(0, "abc     ");
		assert_int_equal(status(), 3);
	}
}

TEST(each_line_shifts_within_itself)
{
	start(TWO_LINES);
	command(0xa7);
	print("ab");
	command(0xe7);
	print("cd");
	command(0x1c);
	assert_row(0, "ad      ");
	assert_row(1, "cb      ");
	for (int i = 0; i < 3 * 40; i++)
		command(0x18);
	assert_row(0, "ad      ");
}

TEST(one_line_is_eighty_cells_round)
{
	start(ONE_LINE);
	command(0xcf);
	print("ab");
	command(0x1c);
	assert_row(0, "ab      ");
	for (int i = 0; i < 40; i++)
		command(0x18);
	assert_row(0, "        ");
}

TEST(function_set_changes_lines_and_keeps_the_ram)
{
	start(TWO_LINES);
	command(0xc0);
	put('a');
	command(0x20);
	assert_row(1, "########");
	command(0x2f);
	assert_row(1, "a       ");
	assert_false(glass()->tall);
	assert_int_equal(glass()->font_table, 0);
}

/* Writes, reads and cursor moves all go from @low to @high, and back. */
static void check_step(uint8_t ram, uint8_t low, uint8_t high)
{
	for (int i = 0; i < 6; i++) {
		bool up = i % 2;

		command(up ? 0x06 : 0x04);
		command(ram | (up ? low : high));
		if (i / 2 == 0)
			put('a');
		else if (i / 2 == 1)
			get();
		else
			command(up ? 0x14 : 0x10);
		assert_int_equal(status(), up ? high : low);
	}
}

TEST(the_counter_steps_over_the_gaps)
{
	start(TWO_LINES);
	check_step(0x80, 0x13, 0x14);
	check_step(0x80, 0x27, 0x40);
	check_step(0x80, 0x67, 0x00);
	check_step(0x40, 0x27, 0x28);
	check_step(0x40, 0x3f, 0x00);
	start(ONE_LINE);
	check_step(0x80, 0x27, 0x28);
	check_step(0x80, 0x3f, 0x40);
	check_step(0x80, 0x4f, 0x00);
}

TEST(data_where_no_ram_is_is_a_breach)
{
	for (int a = 0; a < 0x80; a++) {
		bool in_two = a <= 0x27 || (a >= 0x40 && a <= 0x67);

		start(TWO_LINES);
		command(0x80 | a);
		assert_breaches("");
		put('a');
		assert_breaches(in_two ? "" : "bad-address 1");
		command(0x20);
		command(0x80 | a);
		put('a');
		assert_breaches(a <= 0x4f ? "" : "bad-address 1");
	}
}

TEST(data_between_the_lines_shows_in_the_second)
{
	start(TWO_LINES);
	command(0x80 | 0x28);
	print("ab");
	assert_int_equal(cell(0, 1)->code, 'a');
	assert_int_equal(cell(1, 1)->code, 'b');
	assert_breaches("bad-address 2");
}

TEST(both_rams_read_back_on_both_buses)
{
	for (int wide = 0; wide < 2; wide++) {
		start(CONFIG(8, 2, .has_rw = true, .eight_bit = wide));
		for (int i = 0; i < 80; i++)
			put(3 * i);
		command(0x40);
		for (int i = 0; i < 64; i++)
			put(255 - i);

		command(0x80);
		for (int i = 0; i < 80; i++)
			assert_int_equal(get(), 3 * i);
		command(0x40);
		for (int i = 0; i < 64; i++)
			assert_int_equal(get(), 255 - i);
		assert_int_equal(panel.stats.bytes, 80 + 64 + 3);
		assert_int_equal(panel.stats.reads, 80 + 64);
		assert_int_equal(panel.stats.pulses, wide ? 291 : 582);
		assert_int_equal(panel.stats.rw_rises, 2);
	}
}

TEST(a_read_after_a_write_is_stale)
{
	start(TWO_LINES);
	print("abcd");
	command(0x80);
	put('X');
	assert_int_not_equal(get(), 'b');
	put('Y');
	command(0x10);
	command(0x10);
	assert_int_equal(get(), 'b');
}

TEST(sixteen_codes_show_eight_glyphs)
{
	start(CONFIG(20, 2));
	for (int code = 0; code <= 16; code++)
		put(code);
	command(0x40);
	for (int i = 0; i < 64; i++)
		put(0xe0 | i / 2);

	for (int code = 0; code < 16; code++) {
		assert_true(cell(code, 0)->glyph);
		for (int y = 0; y < SIM_GLYPH_ROWS; y++)
			assert_int_equal(cell(code, 0)->dots[y],
					 y < 8 ? (code % 8 * 8 + y) / 2 : 0);
	}
	assert_false(cell(16, 0)->glyph);
}

TEST(glyph_ram_starts_as_seeded_noise)
{
	struct sim_controller first;

	power_up(CONFIG(8, 2, .seed = 1));
	first = panel.controller[0];
	power_up(CONFIG(8, 2, .seed = 1));
	assert_memory_equal(first.cgram, panel.controller[0].cgram, 64);
	power_up(CONFIG(8, 2, .seed = 2));
	assert_memory_not_equal(first.cgram, panel.controller[0].cgram, 64);
}

TEST(the_datasheets_walk_through)
{
	static const struct {
		uint8_t code;
		const char *text, *row;
		int cursor;
	} script[] = {
		{ 0x0e, "",	   "        ", 0 },
		{ 0x06, "WELCOME", "WELCOME ", 7 },
		{ 0x07, " ",	   "ELCOME  ", 7 },
		{ 0x07, "COMPAMY", "COMPAMY ", 7 },
		{ 0x10, "",	   "COMPAMY ", 6 },
		{ 0x10, "N",	   "OMPANY  ", 5 },
		{ 0x1c, "",	   "COMPANY ", 6 },
		{ 0x14, " ",	   "OMPANY  ", 7 },
		{ 0x02, "",	   "WELCOME ", 0 },
	};

	start(ONE_LINE);
	for (size_t i = 0; i < sizeof(script) / sizeof(*script); i++) {
		command(script[i].code);
		print(script[i].text);
		assert_row(0, script[i].row);
		assert_true(cell(script[i].cursor, 0)->cursor);
	}
}

TEST(a_byte_takes_two_nibbles_and_the_first_ones_rs)
{
	start(TWO_LINES);
	pulse(SIM_RS | 0x40);
	assert_row(0, "        ");
	pulse(0x10);
	assert_row(0, "A       ");
}

TEST(half_a_read_and_half_a_write_do_nothing)
{
	start(TWO_LINES);
	pulse(SIM_RS | 0x40);
	pulse(SIM_RS | SIM_RW);
	pulse(SIM_RS | SIM_RW);
	pulse(SIM_RS | 0x10);
	put('b');
	assert_row(0, "b       ");
}

TEST(unwired_lines_have_their_own_level)
{
	for (int low = 0; low < 2; low++) {
		power_up(CONFIG(8, 2, .unwired_low = low));
		now = 40 * MS;
		put(0x45);
		assert_int_equal(panel.controller[0].ddram[0], low ? '@' : 'O');
	}

	/* R/W is tied to ground, so this is a write. */
	start(CONFIG(8, 2));
	get();
	assert_row(0, "\xff       ");
}

static void note_byte(struct sim_panel *p, bool rs, uint8_t byte)
{
	*(unsigned int *)p->context = rs << 8 | byte;
}

TEST(each_byte_is_reported)
{
	unsigned int last = 0;

	start(TWO_LINES);
	panel.on_byte = note_byte;
	panel.context = &last;
	put('A');
	assert_int_equal(last, 0x141);
	command(0xc3);
	status();
	assert_int_equal(last, 0x0c3);
}
