// SPDX-License-Identifier: GPL-2.0
/* The US2066: each maker's values, the brightness, and its three tables. */
#include "unit.h"

#define SCENE	"\33[LG11f111f;\33[H\1"

static const struct sim_oled *const settings = &rig.panel.controller[0].oled;

static bool next_oled(unsigned int *i, struct rig_kind *kind)
{
	while (next_kind(i, kind))
		if (kind->panel.model == SIM_US2066)
			return true;

	return false;
}

/* The bytes after 81, D5, D9, DA, DB and DC, and the one that has NW */
static void expect_values(const char *name, const char *values)
{
	char got[32];

	start(name);
	sprintf(got, "%02x %02x %02x %02x %02x %02x %02x", settings->brightness,
		settings->clock, settings->phases, settings->columns,
		settings->row_level, settings->spare_pin, settings->font);
	assert_string_equal(got, values);
	assert_int_equal(settings->regulator, 0x5c);
	assert_int_equal(settings->rom, 0x08);
}

TEST(each_oled_gets_its_makers_values)
{
	expect_values("US2066", "7f 70 f1 10 40 00 09");
	expect_values("US2066 at 5 V", "7f 70 f1 10 40 00 09");
	expect_values("Newhaven AW", "7f 70 f1 00 40 00 09");
	expect_values("Wide.HK 16x2", "ff 70 78 10 30 03 08");
	expect_values("Wide.HK 20x4", "d9 70 78 10 30 03 09");
	expect_values("Sunlike", "7f 70 78 10 20 02 09");
}

static void expect_brightness(u8 level, u8 value)
{
	rig.frame.brightness = level;
	paint();
	assert_int_equal(settings->brightness, value);
	expect_right(rig_paint_and_judge(&rig, true));
	assert_int_equal(settings->brightness, value);
	expect("text");
}

TEST(an_oled_dims_from_its_makers_value_down)
{
	start("US2066");
	put("text");
	expect_brightness(128, 0x40);
	expect_brightness(1, 0x00);
	expect_brightness(255, 0x7f);

	start("Wide.HK 16x2");
	put("text");
	sim_clear_stats(&rig.panel);
	expect_brightness(1, 0x01);
	expect_brightness(255, 0xff);
	assert_int_equal(rig.panel.stats.setting_changes, 0);
	assert_int_equal(rig.panel.stats.display_offs, 0);
}

TEST(an_oled_whose_light_is_off_is_dark)
{
	start("US2066");
	put("text\33[Lt1;");
	pass_ms(1000);
	expect("");
	expect_right(rig_paint_and_judge(&rig, true));
	put("!");
	assert_false(rig.glass.backlight);
	put("\33[L+");
	expect("text!");
}

TEST(an_oled_has_no_one_line_mode_and_no_tall_font)
{
	start("US2066");
	put("a\nb\nc\nd\33[Ln\33[LF");
	expect("a|b|c|d");
}

TEST(a_shift_turns_each_of_four_lines_within_itself)
{
	start("US2066");
	put("a\nb\nc\nd\33[LL");
	assert_int_equal(rig.glass.cell[19].code, 'a');
	assert_int_equal(rig.glass.cell[59].code, 'c');
}

TEST(the_periodic_repair_changes_no_setting_of_a_healthy_oled)
{
	const struct sim_stats *stats = &rig.panel.stats;
	struct rig_kind kind;

	for (unsigned int i = 0; next_oled(&i, &kind);) {
		plug_in(&kind);
		put(SCENE "\33[LC");
		sim_clear_stats(&rig.panel);
		expect_right(rig_paint_and_judge(&rig, true));
		assert_int_equal(stats->setting_changes + stats->brightness_changes, 0);
		assert_int_equal(stats->rom_choices + stats->display_offs, 0);
	}
}

/* Returns false if there is no such table. */
static bool strand_in(const struct rig_kind *kind, u32 table, const char *scene)
{
	struct sim_fault fault = { SIM_FAULT_TABLE, table };

	plug_in(kind);
	if (!rig_inject(&rig, &fault))
		return false;

	plug_in(kind);
	describe("%s, table %#x", kind->name, table);
	queue_pattern(1);
	put(scene);

	return rig_inject(&rig, &fault);
}

TEST(the_periodic_repair_comes_back_from_every_table_and_half_command)
{
	struct rig_kind kind;

	for (unsigned int i = 0; next_oled(&i, &kind);) {
		unsigned int tables = 0;

		for (u32 n = 0; n < 8 * 256; n++) {
			struct sim_oled healthy;

			if (!strand_in(&kind, n / 8 << 8 | n % 8,
				       i % 4 == 1 ? SCENE : SCENE "\33[LC"))
				continue;

			healthy = *settings;
			assert_int_equal(rig_paint(&rig, true), 0);
			expect_right(rig_judge(&rig));
			assert_memory_equal(settings, &healthy, sizeof(healthy));
			tables++;
		}
		assert_int_equal(tables, 24);
	}
}

/* Outside the basic table, a stray byte reaches settings that no other can. */
TEST(an_oled_comes_back_from_each_stray_instruction_in_each_table)
{
	static const u32 tables[] = { 0, SIM_RE, SIM_RE | SIM_IS, SIM_RE | SIM_SD };

	for (unsigned int i = 0; i < 256 * ARRAY_SIZE(tables); i++) {
		struct sim_oled healthy;

		assert_true(strand_in(kind_named("US2066"), tables[i / 256], SCENE));
		describe("table %#x, instruction %#x", tables[i / 256], i % 256);
		healthy = *settings;
		rig_inject(&rig, &(struct sim_fault){ SIM_FAULT_INSTRUCTION, i % 256 });
		assert_int_equal(rig_paint(&rig, true), 0);
		expect_right(rig_judge(&rig));

		/* It has no effect while the dot scroll is 0. */
		healthy.scroll_rows = settings->scroll_rows;
		assert_memory_equal(settings, &healthy, sizeof(healthy));
	}
}

/* No sheet says what a command does to a waiting 71 or 72, so try each answer. */
TEST(a_full_repair_comes_back_from_a_command_that_waits_for_data)
{
	struct rig_kind kind = *kind_named("US2066");

	for (unsigned int i = 0; i < 2 * SIM_PAIR_READINGS; i++) {
		kind.panel.pair_reading = i / 2;
		assert_true(strand_in(&kind, (0x71 + i % 2) << 8 | SIM_RE, SCENE));
		assert_int_equal(rig_paint(&rig, true), 0);
		screen->repair_asked = true;
		sim_clear_stats(&rig.panel);
		paint();
	}
}

/* The repair's first byte may be taken for the data, so it must be a good ROM. */
TEST(the_periodic_repair_keeps_the_rom_if_a_command_completes_72)
{
	struct rig_kind kind = *kind_named("US2066");

	kind.panel.pair_reading = SIM_PAIR_COMPLETED;
	assert_true(strand_in(&kind, 0x72 << 8 | SIM_RE, SCENE "\33[LC"));
	expect_right(rig_paint_and_judge(&rig, true));
}

static unsigned int resend_message, resend_after;

static void arm_resend(struct sim_panel *panel, bool rs, u8 byte)
{
	if (rig.board.stats.messages == resend_message) {
		rig.board.resend_after = resend_after;
		panel->on_byte = NULL;
	}
}

/* The adapter cuts off a repair's message, counted from 0, and sends it again. */
static void repair_with_resend(unsigned int message, unsigned int after, bool full)
{
	resend_message = message;
	resend_after = after;
	rig.board.stats.messages = 0;
	rig.panel.on_byte = arm_resend;
	arm_resend(&rig.panel, false, 0);

	screen->repair_asked = full;
	assert_int_equal(rig_paint(&rig, !full), 0);
	rig.board.resend_after = 0;
}

static void expect_harmless_resends(const struct rig_kind *kind, u8 level, bool full)
{
	const u32 *breaches = rig.panel.stats.breaches;

	for (unsigned int i = 0; i < 5 * TEXTLCD_MAX_MESSAGE; i++) {
		struct sim_oled healthy;

		plug_in(kind);
		rig.frame.brightness = level;
		put(SCENE "\33[LC");
		healthy = *settings;

		repair_with_resend(i % 5, i / 5, full);
		assert_int_equal(rig_paint(&rig, true), 0);
		assert_memory_equal(settings, &healthy, sizeof(healthy));
		assert_int_equal(breaches[SIM_BREACH_ROM_WHILE_LIT], 0);
		assert_int_equal(breaches[SIM_BREACH_REGULATOR], 0);
		assert_int_equal(breaches[SIM_BREACH_SPARE_PIN], 0);
	}
}

/*
 * These levels are sent as 04, 71 and 72. In the extended table, they would turn
 * the text over for good, and choose the regulator and the ROM.
 */
TEST(a_message_that_is_sent_again_never_makes_the_brightness_a_command)
{
	static const u8 levels[] = { 9, 227, 229 };
	struct rig_kind kind = *kind_named("Sunlike");

	kind.panel.supply_5v = true;
	for (unsigned int i = 0; i < 4 * ARRAY_SIZE(levels); i++) {
		kind.board.bus_hz = i % 2 ? 250000 : 100000;
		expect_harmless_resends(&kind, levels[i / 4], i & 2);
	}
}

static u64 time_of_first_stage(const char *name, u8 level)
{
	u64 began;

	start(name);
	rig.frame.brightness = level;
	pass_ms(10);
	pass_ms(10);
	began = machine.now;
	textlcd_repair_start(&rig.painter);
	assert_int_equal(rig_stage(&rig), 0);

	return machine.now - began;
}

/* A spare pin of 02 or 03, or a brightness of 01, has the code of one. */
TEST(a_setting_is_not_waited_for_as_a_clear_or_home)
{
	u64 usual = time_of_first_stage("US2066", 255);

	assert_in_range(time_of_first_stage("US2066", 3), 0, usual);
	assert_in_range(time_of_first_stage("Sunlike", 255), 0, usual);
	assert_in_range(time_of_first_stage("Wide.HK 16x2", 255), 0, usual);
}

TEST(a_full_repair_restores_the_rom_and_the_rows_that_move)
{
	static const u8 noise[] = { 0x2a, 0x1d, 0x29, 0x2a, 0x11, 0x28 };

	start("US2066");
	rig_inject(&rig, &(struct sim_fault){ SIM_FAULT_POWER_CUT });
	machine.now += 100 * MS;
	for (unsigned int i = 0; i < sizeof(noise); i++)
		rig_inject(&rig, &(struct sim_fault){ SIM_FAULT_INSTRUCTION, noise[i] });
	assert_int_equal(rig_paint(&rig, true), 0);
	assert_int_equal(rig.glass.rom, 'A');
	assert_int_equal(settings->shift_rows, 0x11);

	sim_clear_stats(&rig.panel);
	put("\33[LIa\nb\nc\nd\33[LR");
	expect(" a| b| c| d");
}

TEST(a_new_oled_is_sent_home_once_it_is_lit)
{
	plug_in(kind_named("US2066"));
	paint_and_log();
	assert_true(time_between(0x0c, 0x02) > 0);
}

TEST(an_oled_that_starts_dark_is_sent_home_when_it_is_first_lit)
{
	plug_in(kind_named("US2066"));
	put("text\33[L-");
	queue("\33[L+");
	paint_and_log();
	assert_true(time_between(0x0c, 0x02) > 0);

	put("\33[L-");
	sim_clear_stats(&rig.panel);
	put("\33[L+");
	assert_int_equal(rig.panel.stats.bytes, 1);
	expect("text");
}

TEST(a_wide_hk_is_lit_only_once_its_converter_has_started)
{
	plug_in(kind_named("Wide.HK 20x4"));
	paint_and_log();
	assert_true(time_between(0xdc, 0x0c) >= 100 * MS);
}
