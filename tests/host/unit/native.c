// SPDX-License-Identifier: GPL-2.0
/* Controllers with an I2C interface of their own, and the ST7032's supply. */
#include "unit.h"

static unsigned int messages_for_a_frame(const char *name)
{
	start(name);
	rig.board.stats = (struct sim_bus_stats){ };
	queue_pattern(1);
	paint();
	expect_pattern(1);
	assert_int_equal(rig.board.stats.reads, 0);

	return rig.board.stats.messages;
}

TEST(a_row_is_one_message_where_the_bus_is_slow_enough)
{
	assert_int_equal(messages_for_a_frame("AiP31068"), 2);
	assert_int_equal(messages_for_a_frame("ST7032 at 300 kHz"), 2);
}

/* 34 bytes: with a control byte for each, 13 fit a message. */
TEST(a_fast_bus_gets_control_bytes_or_messages_in_between)
{
	assert_int_equal(messages_for_a_frame("ST7032 at 5 V"), 3);
	assert_int_equal(messages_for_a_frame("AiP31068 at 400 kHz"), 34);
}

TEST(only_the_contrast_setting_touches_the_supply)
{
	u32 seed = 1;
	u8 bytes[200];

	start_utf8("ST7032");
	assert_int_equal(rig.panel.controller[0].contrast, 32);
	sim_clear_stats(&rig.panel);
	for (unsigned int i = 0; i < 200; i++) {
		rig_write(&rig, 0, bytes, random_stream(&seed, bytes, sizeof(bytes)));
		expect_right(rig_paint_and_judge(&rig, i % 8 == 0));
	}
	assert_int_equal(rig.panel.stats.contrast_changes, 0);

	rig.frame.contrast = 100;
	paint();
	assert_int_equal(rig.panel.controller[0].contrast, 63);
	assert_int_equal(rig.panel.stats.supply_changes, 0);
}

TEST(a_repair_does_not_wait_for_the_supply)
{
	u64 began;

	start("ST7032");
	put("steady");
	sim_clear_stats(&rig.panel);
	began = machine.now;
	expect_right(rig_paint_and_judge(&rig, true));
	assert_in_range(machine.now - began, 0, 30 * MS);
	assert_int_equal(rig.panel.stats.changes, 0);
}

/* Left in the extended table, it takes a shift for the slowest oscillator. */
TEST(a_repair_reaches_a_controller_that_was_slowed_down)
{
	struct rig_kind kind = *kind_named("ST7032 at 300 kHz");

	kind.panel.oscillator_hz = oscillator(&kind, 0);
	plug_in(&kind);
	put("text");
	rig_inject(&rig, &(struct sim_fault){ SIM_FAULT_INSTRUCTION, 0x39 });
	rig_inject(&rig, &(struct sim_fault){ SIM_FAULT_INSTRUCTION, 0x18 });
	expect_right(rig_paint_and_judge(&rig, true));
}

/* Sent twice, no part of a message may land in the wrong table. */
TEST(a_message_that_is_sent_again_never_starts_the_booster)
{
	for (unsigned int after = 1; after < TEXTLCD_MAX_MESSAGE; after++) {
		start("ST7032 at 5 V");
		rig.board.resend_after = after;
		queue("\33[LG21f1f1f1f1f1f1f1f;\33[LI");
		assert_int_equal(rig_paint(&rig, true), 0);
		assert_int_equal(rig.panel.stats.breaches[SIM_BREACH_OVERVOLTAGE], 0);
		expect_right(rig_judge(&rig));
	}
}

TEST(an_st7032_has_no_tall_font)
{
	start("ST7032");
	put("\33[Ln\33[LFshort");
	assert_false(rig.panel.controller[0].double_height);
	expect("short");
}

/* At 1 MHz the bytes between two instructions take too little time to hide a wait. */
TEST(an_rw1063_starts_as_its_data_sheet_says)
{
	struct rig_kind kind = *kind_named("RW1063");

	kind.board.bus_hz = 1000000;
	plug_in(&kind);
	paint_and_log();
	assert_true(time_between(0x38, 0x08) >= 100 * US);
	assert_true(time_between(0x08, 0x01) >= 100 * US);
	assert_true(time_between(0x01, 0x06) >= 10 * MS);
}
