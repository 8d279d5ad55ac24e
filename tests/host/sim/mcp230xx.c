// SPDX-License-Identifier: GPL-2.0
/* The MCP23008 backpack and the MCP23017 plate. */
#include "host.h"

#define SET(...)	WRITE(0x20, __VA_ARGS__)

static void plug_in_backpack(void)
{
	plug_in(CONFIG(8, 1), BOARD(.kind = SIM_BOARD_MCP23008));
}

static void plug_in_plate(void)
{
	plug_in(CONFIG(8, 1, .has_rw = true), BOARD(.kind = SIM_BOARD_PLATE));
}

static uint8_t read_at(uint8_t reg)
{
	uint8_t value;

	SET(reg);
	assert_int_equal(sim_i2c_read(&board, &now, 0x20, &value, 1), SIM_ACK);
	return value;
}

/* Four bits, display on and an "a", in byte mode. @bit is RS, E, D4 to D7. */
static void write_a(uint8_t reg, const int bit[6])
{
	static const uint8_t nibbles[] = { 0x02, 0x00, 0x0c, 0x16, 0x11 };

	for (size_t i = 0; i < sizeof(nibbles); i++) {
		uint8_t port = (nibbles[i] >> 4) << bit[0];

		for (int d = 0; d < 4; d++)
			port |= (nibbles[i] >> d & 1) << bit[2 + d];
		SET(reg, port, port | 1 << bit[1], port);
	}
}

TEST(an_mcp23008_drives_nothing_until_told)
{
	static const int adafruit[] = { 1, 2, 3, 4, 5, 6 };

	plug_in_backpack();
	SET(0x05, 0x20);
	write_a(0x09, adafruit);
	assert_int_equal(panel.stats.pulses, 0);

	SET(0x00, 0x00);
	write_a(0x09, adafruit);
	assert_row(0, "a       ");
	assert_colour(0);
	SET(0x0a, 0x80);
	assert_colour(0xffffff);

	sim_board_inject(&board, now, FAULT(POWER_CUT));
	assert_colour(0);
	assert_int_equal(read_at(0x00), 0xff);
	assert_int_equal(read_at(0x05), 0);
}

TEST(in_sequential_mode_the_pointer_goes_round)
{
	plug_in_backpack();
	SET(0x09, 0x01, 0x02, 0xf0, 0x04);
	assert_int_equal(read_at(0x0a), 0x02);
	assert_int_equal(read_at(0x00), 0xf0);
	assert_int_equal(read_at(0x01), 0x04);

	plug_in_plate();
	SET(0x14, 0x01, 0x02, 0x7f);
	assert_int_equal(read_at(0x15), 0x02);
	assert_int_equal(read_at(0x00), 0x7f);
}

TEST(in_byte_mode_an_mcp23017_toggles_unless_banked)
{
	plug_in_plate();
	SET(0x0b, 0x20);
	SET(0x13, 1, 2, 3);
	assert_int_equal(read_at(0x14), 2);
	assert_int_equal(read_at(0x15), 3);

	SET(0x0a, 0xa0);
	SET(0x19, 4, 5, 6);
	assert_int_equal(read_at(0x0a), 2);
	assert_int_equal(read_at(0x1a), 6);
	assert_int_equal(read_at(0x15), 0xa0);
}

TEST(the_plate_and_its_clone_show_text)
{
	plug_in_plate();
	SET(0x0a, 0xa0);
	SET(0x10, 0x00);
	write_a(0x19, (int []){ 7, 5, 4, 3, 2, 1 });
	assert_row(0, "a       ");

	plug_in(CONFIG(8, 1, .has_rw = true),
		BOARD({ 7, 6, 5, 0, 1, 2, 3, 4 }, .kind = SIM_BOARD_PLATE));
	SET(0x0a, 0xa0);
	SET(0x10, 0x00);
	write_a(0x19, (int []){ 7, 5, 1, 2, 3, 4 });
	assert_row(0, "a       ");
}

TEST(the_plates_light_is_on_while_low)
{
	plug_in_plate();
	assert_colour(0);
	SET(0x00, 0x3f, 0x00);
	assert_colour(0xffffff);
	SET(0x12, 0x80, 0x01);
	assert_colour(0xff0000);
	SET(0x12, 0x40);
	assert_colour(0x00ff00);
	SET(0x12, 0xc0);
	assert_colour(0);
	SET(0x13, 0x00);
	assert_colour(0x0000ff);
	assert_int_equal(panel.stats.backlight_ons, 2);
}

TEST(a_clones_backlight_is_on_while_a5_is_low)
{
	plug_in(CONFIG(8, 1, .has_rw = true),
		BOARD(.kind = SIM_BOARD_PLATE, .clone = true));
	SET(0x00, 0x3f, 0x00);
	assert_colour(0);
	SET(0x00, 0x1f);
	assert_colour(0xffffff);
	SET(0x12, 0x20);
	assert_colour(0);
}

TEST(the_keys_need_pull_ups)
{
	plug_in_plate();
	assert_int_equal(read_at(0x12), 0);
	SET(0x0c, 0x1f);
	assert_int_equal(read_at(0x12), 0x1f);
	board.keys = SIM_KEY_SELECT | SIM_KEY_UP;
	assert_int_equal(read_at(0x12), 0x16);
	SET(0x02, 0x1f);
	assert_int_equal(read_at(0x12), 0x09);

	SET(0x14, 0x01);
	assert_breaches("");
	SET(0x00, 0xfe);
	assert_breaches("contention 1");
}
