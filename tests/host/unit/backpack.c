// SPDX-License-Identifier: GPL-2.0
/* What is special to boards on I2C: messages, refusals and unplugging. */
#include "unit.h"

static bool next_backpack(unsigned int *i, struct rig_kind *kind)
{
	while (next_kind(i, kind))
		if (kind->board.bus_hz)
			return true;

	return false;
}

TEST(values_are_streamed_in_short_messages)
{
	start("backpack");
	rig.board.stats = (struct sim_bus_stats){ };
	queue_pattern(1);
	paint();

	/* Two edges for each of 164 nibbles, three changes of RS, one read */
	assert_int_equal(rig.board.stats.wire_bytes - rig.board.stats.messages,
			 2 * 164 + 3 + 1);
	assert_int_equal(rig.board.stats.messages, 13 + 1);
	assert_int_equal(rig.board.stats.longest, 26);
}

TEST(a_backlight_that_is_off_stays_off)
{
	struct rig_kind kind;

	for (unsigned int i = 0; next_backpack(&i, &kind);) {
		plug_in(&kind);
		put("\33[L-");
		sim_clear_stats(&rig.panel);

		queue_pattern(1);
		expect_right(rig_paint_and_judge(&rig, true));
		rig.board.refuse = 7;
		queue_pattern(2);
		assert_int_equal(rig_paint(&rig, false), -EIO);
		assert_int_equal(rig_paint(&rig, false), 0);
		assert_int_equal(rig.panel.stats.backlight_ons, 0);
	}
}

TEST(any_refused_value_is_reported_and_mended)
{
	struct rig_kind kind;

	for (unsigned int i = 0; next_backpack(&i, &kind);) {
		unsigned int values = kind.board.kind == SIM_BOARD_NATIVE ? 32 : 70;

		plug_in(&kind);
		paint();
		for (unsigned int value = 1; value < values; value++) {
			/* An MCP230xx first gets the register that shows a power cut. */
			rig.board.refuse = value + !!rig.plate.expander.port_register;
			queue_pattern(value);
			assert_int_equal(rig_paint(&rig, false), -EIO);

			assert_int_equal(rig_paint(&rig, false), 0);
			expect_pattern(value);
			assert_int_equal(sim_breaches(&rig.panel.stats), 0);
		}
	}
}

TEST(a_board_that_comes_back_shows_the_latest_text)
{
	struct rig_kind kind;

	for (unsigned int i = 0; next_backpack(&i, &kind);) {
		plug_in(&kind);
		put("old");
		sim_board_plug(&rig.board, machine.now, false);
		queue("\fnewer");
		assert_int_equal(rig_paint(&rig, false), -ENXIO);
		queue("\flatest");
		assert_int_equal(rig_paint(&rig, false), -ENXIO);

		sim_board_plug(&rig.board, machine.now, true);
		assert_int_equal(rig_paint(&rig, false), 0);
		expect("latest");
		assert_int_equal(sim_breaches(&rig.panel.stats), 0);
	}
}

TEST(a_board_that_was_replugged_while_idle_starts_afresh)
{
	struct rig_kind kind;

	for (unsigned int i = 0; next_backpack(&i, &kind);) {
		/* Such a controller cannot be asked, so it waits for the repair. */
		if (kind.board.kind == SIM_BOARD_NATIVE)
			continue;

		plug_in(&kind);
		put("one");
		sim_board_plug(&rig.board, machine.now, false);
		sim_board_plug(&rig.board, machine.now, true);
		queue(" two");
		assert_int_equal(rig_paint(&rig, false), 0);
		expect("one two");
		assert_int_equal(sim_breaches(&rig.panel.stats), 0);
	}
}

TEST(an_adapter_that_cannot_write_bytes_is_refused)
{
	struct i2c_adapter adapter = { .functions = I2C_FUNC_SMBUS_QUICK };
	struct i2c_client client = { .adapter = &adapter };
	struct textlcd_expander exp = { };
	struct textlcd_native native = { };

	assert_int_equal(textlcd_pcf8574_init(&exp, &client, 100000), -EOPNOTSUPP);
	adapter.functions = I2C_FUNC_SMBUS_BYTE;
	assert_int_equal(textlcd_mcp23008_init(&exp, &client, 100000), -EOPNOTSUPP);
	assert_int_equal(textlcd_native_init(&native, &client, 100000), -EOPNOTSUPP);
}
