// SPDX-License-Identifier: GPL-2.0
/* The PCF8574 in front of a panel. */
#include "host.h"

/* Port bits in the commonest layout */
enum { RS = 0x01, RW = 0x02, E = 0x04, LIGHT = 0x08, DATA = 0xf0 };

static uint8_t mapped(uint8_t value)
{
	uint8_t port = 0;

	for (int i = 0; i < 8; i++)
		port |= (value >> i & 1) << board.config.pin_map[i];
	return port;
}

static void set(uint8_t value)
{
	value = mapped(value);
	assert_int_equal(sim_i2c_write(&board, &now, 0x27, &value, 1), SIM_ACK);
}

static uint8_t port(void)
{
	uint8_t value;

	assert_int_equal(sim_i2c_read(&board, &now, 0x27, &value, 1), SIM_ACK);
	return value;
}

static void nibble(uint8_t value)
{
	set(value);
	set(value | E);
	set(value);
}

static void send(uint8_t mode, uint8_t byte)
{
	nibble(mode | (byte & DATA));
	nibble(mode | byte << 4);
}

static uint8_t read_nibble(uint8_t mode)
{
	uint8_t value;

	set(mode | RW | DATA);
	set(mode | RW | DATA | E);
	value = port();
	set(mode | RW | DATA);
	return value & DATA;
}

/* For the commonest layout only */
static uint8_t receive(uint8_t mode)
{
	uint8_t high = read_nibble(mode);

	return high | read_nibble(mode) >> 4;
}

static void attach(const struct sim_board_config *config)
{
	power_up(CONFIG(8, 1, .has_rw = true));
	assert_true(sim_board_init(&board, config, &panel, now));
}

static void start_board(const struct sim_board_config *config)
{
	attach(config);
	set(0xff & ~E);
	now += 40 * MS;
	nibble(0x20);
	send(0, 0x20);
	send(0, 0x0c);
}

static void check_layout(const struct sim_board_config *config)
{
	start_board(config);
	send(RS, 0x5a);
	send(RS, 0x36);
	assert_row(0, "Z6      ");
	assert_int_equal(glass()->backlight, config->backlight_active_low);
	set(LIGHT);
	assert_int_equal(glass()->backlight, !config->backlight_active_low);
	assert_int_equal(port(), mapped(LIGHT));

	/* High outputs give way to the panel, which answers with its counter. */
	nibble(RW | DATA);
	set(RW | DATA | E);
	assert_int_equal(port(), mapped(RW | 0x20 | E));
	assert_breaches("");
}

TEST(the_four_layouts_write_and_read)
{
	check_layout(BOARD());
	assert_int_equal(mapped(RS | E | 0x10), 0x15);
	check_layout(BOARD(.backlight_active_low = true));
	check_layout(BOARD({ 6, 5, 4, 7, 0, 1, 2, 3 }, .backlight_active_low = true));
	assert_int_equal(mapped(RS | E | 0x10), 0x51);
	check_layout(BOARD({ 4, 5, 6, 7, 0, 1, 2, 3 }, .backlight_active_low = true));
}

TEST(a_bad_board_is_refused)
{
	power_up(CONFIG(8, 1, .has_rw = true));
	assert_false(sim_board_init(&board, BOARD(.pin_map = { 1, 2, 3 }),
				    &panel, now));
	assert_false(sim_board_init(&board, BOARD(.pin_map = { 40 }),
				    &panel, now));
	power_up(CONFIG(8, 1));
	assert_false(sim_board_init(&board, BOARD(), &panel, now));
}

TEST(the_port_starts_high_so_e_must_fall_first)
{
	attach(BOARD());
	assert_int_equal(port() & ~DATA, RS | RW | E | LIGHT);
	set(0xff & ~E);
	set(0);
	assert_breaches("");
	attach(BOARD());
	set(E | DATA);
	set(0);
	assert_breaches("address-hold 1 data-hold 1 power-up 1");
}

TEST(a_low_output_fights_a_read)
{
	start_board(BOARD());
	nibble(RW | 0x70);
	assert_breaches("contention 1");
}

TEST(each_byte_takes_nine_clocks)
{
	const uint8_t values[3] = { 0xff, 0xff, 0xff };

	attach(BOARD());
	sim_i2c_write(&board, &now, 0x27, values, 3);
	assert_int_equal(now, 4 * 90 * US);
	port();
	sim_i2c_write(&board, &now, 0x20, values, 3);
	assert_int_equal(now, 7 * 90 * US);
	assert_int_equal(board.stats.messages, 3);
	assert_int_equal(board.stats.wire_bytes, 7);
	assert_int_equal(board.stats.longest, 3);
}

TEST(a_fast_bus_can_outrun_the_controller)
{
	const uint8_t ab[] = { 0x61, 0x65, 0x61, 0x15, 0x11,
			       0x65, 0x61, 0x25, 0x21 };

	start_board(BOARD(.bus_hz = 400000));
	sim_i2c_write(&board, &now, 0x27, ab, sizeof(ab));
	assert_row(0, "ab      ");
	sim_set_oscillator(&panel, 190000);
	sim_i2c_write(&board, &now, 0x27, ab, sizeof(ab));
	assert_row(0, "aba     ");
	assert_breaches("busy 1");
}

TEST(a_refused_value_ends_the_message)
{
	const uint8_t values[] = { 0x10, 0x20, 0x30, 0x40 };

	start_board(BOARD());
	board.refuse = 3;
	assert_int_equal(sim_i2c_write(&board, &now, 0x27, values, 4),
			 SIM_NAK_DATA);
	assert_int_equal(port(), 0x20);
	assert_int_equal(sim_i2c_write(&board, &now, 0x27, values, 4), SIM_ACK);
}

TEST(a_message_is_cut_off_and_sent_again)
{
	start_board(BOARD());
	board.resend_after = 3;
	WRITE(0x27, 0x61, 0x61, 0x61);
	assert_int_equal(board.resend_after, 3);
	WRITE(0x27, 0x61, 0x65, 0x61, 0x15, 0x11);
	assert_row(0, "f       ");
	assert_true(panel.controller[0].mid_byte);
	assert_int_equal(board.resend_after, 0);
}

TEST(a_write_over_the_limit_sends_nothing)
{
	attach(BOARD(.write_limit = 2));
	WRITE(0x27, 0xfb, 0x01);
	assert_int_equal(TRY(0x27, 0x02, 0x02, 0x02), SIM_TOO_LONG);
	assert_int_equal(board.stats.too_long, 1);
	assert_int_equal(board.stats.messages, 1);
	assert_int_equal(port(), 0x01);
}

TEST(a_stuck_bus_times_out)
{
	uint8_t value;

	attach(BOARD());
	board.stuck_ms = 1000;
	assert_int_equal(TRY(0x27, 0), SIM_TIMED_OUT);
	assert_int_equal(sim_i2c_read(&board, &now, 0x20, &value, 1),
			 SIM_TIMED_OUT);
	assert_int_equal(now, 2000 * MS);
	assert_int_equal(board.stats.timeouts, 2);
	board.stuck_ms = 0;
	assert_true(port() & E);
}

TEST(an_unplugged_board_is_silent_and_comes_back_fresh)
{
	uint8_t value = 0;

	start_board(BOARD());
	sim_board_plug(&board, now, true);
	assert_true(glass()->display);
	sim_board_plug(&board, now, false);
	assert_false(glass()->display || glass()->backlight);
	assert_int_equal(sim_i2c_write(&board, &now, 0x27, &value, 1),
			 SIM_NAK_ADDRESS);
	assert_int_equal(sim_i2c_read(&board, &now, 0x27, &value, 1),
			 SIM_NAK_ADDRESS);
	sim_board_plug(&board, now, true);
	assert_int_equal(port() & ~DATA, RS | RW | E | LIGHT);
	assert_false(panel.controller[0].four_bit);
}

/* Writes a zero, which has every data line low, and turns to read it. */
static void start_reading(const struct sim_wiring *wiring)
{
	start_board(BOARD());
	send(RS, 0x00);
	send(0, 0x80);
	set(RW | DATA);
	now += MS;
	assert_true(sim_rewire(&panel, now, wiring));
}

TEST(an_open_data_wire_never_reads_low)
{
	start_reading(WIRING());
	assert_int_equal(receive(RS), 0x00);
	for (unsigned int pin = 0x10; pin & DATA; pin <<= 1) {
		start_reading(WIRING(.open = pin));
		assert_int_equal(receive(RS), pin | pin >> 4);
		set(0);
		assert_int_equal(port(), 0);
	}
}

TEST(no_line_reads_low_without_e_or_power)
{
	start_reading(WIRING(.open = SIM_E));
	assert_int_equal(receive(RS), 0xff);
	start_reading(WIRING());
	sim_power(&panel, now, false);
	assert_int_equal(receive(RS), 0xff);
}

TEST(with_rw_grounded_a_read_writes_0xff)
{
	start_reading(WIRING(.grounded = SIM_RW));
	assert_int_equal(receive(RS), 0xff);
	assert_int_equal(cell(0, 0)->code, 0xff);
	assert_int_equal(port(), RS | DATA);

	start_reading(WIRING(.grounded = SIM_RW, .open = SIM_RW));
	assert_int_equal(receive(0), 0xff);
	assert_int_equal(panel.controller[0].address, 0x7f);
	assert_int_equal(port(), RW | DATA);
}

TEST(an_answer_pulls_down_a_wire_that_is_shorted_to_it)
{
	start_reading(WIRING(.shorted = SIM_RS | 0x80));
	set(RS | RW | DATA);
	set(RS | RW | DATA | E);
	assert_int_equal(port(), RW | E);
}

TEST(a_short_joins_the_port_bit_of_an_active_low_light)
{
	start_board(BOARD(.backlight_active_low = true));
	sim_rewire(&panel, now, WIRING(.shorted = SIM_BACKLIGHT | 0x10));
	set(LIGHT);
	assert_int_equal(port(), 0);
	assert_true(glass()->backlight);
	set(LIGHT | 0x10);
	assert_int_equal(port(), LIGHT | 0x10);
	assert_false(glass()->backlight);
}

TEST(a_transistor_makes_the_bit_of_the_light_read_low)
{
	start_board(BOARD(.light_transistor = true));
	set(LIGHT | RS);
	assert_true(glass()->backlight);
	assert_int_equal(port(), RS);
	assert_false(sim_board_init(&board, BOARD(.light_transistor = true,
						  .backlight_active_low = true),
				    &panel, now));
}

TEST(data_bytes_are_counted_for_each_address)
{
	uint8_t value;

	attach(BOARD(.other_address = 0x20));
	assert_int_equal(sim_i2c_write(&board, &now, 0x27, NULL, 0), SIM_ACK);
	assert_int_equal(TRY(0x21, 1), SIM_NAK_ADDRESS);
	port();
	assert_int_equal(sim_i2c_read(&board, &now, 0x20, &value, 1), SIM_ACK);
	assert_int_equal(value, 0xff);
	WRITE(0x20, 1, 2, 3);
	assert_int_equal(sim_i2c_read(&board, &now, 0x20, &value, 1), SIM_ACK);
	assert_int_equal(value, 3);

	assert_int_equal(board.stats.written[0x27], 0);
	assert_int_equal(board.stats.written[0x21], 0);
	assert_int_equal(board.stats.written[0x20], 3);
	assert_int_equal(board.stats.read[0x27], 1);
	assert_int_equal(board.stats.read[0x20], 2);
}
