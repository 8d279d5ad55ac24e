// SPDX-License-Identifier: GPL-2.0
/* Whatever happens to the panel, one repair puts it right. */
#include "unit.h"

#define TRIALS		10000
#define MOST_STAGES	14
#define POWER_UP_NS	(500 * MS)

static unsigned int garbled_by_resends;

static void inject(enum sim_fault_kind kind, u32 value, u32 pulse)
{
	struct sim_fault fault = { kind, value, pulse };

	assert_true(rig_inject(&rig, &fault));
}

/*
 * Out of step, a panel can take the first nibble for half a write. An ST7032
 * cannot say that its supply was off, and a repair must not stop to wait for it.
 */
static unsigned int unavoidable(enum sim_breach breach,
				const struct sim_controller *before)
{
	return breach == SIM_BREACH_BAD_ADDRESS ||
	       (breach == SIM_BREACH_SUPPLY_WAIT && before->supply_off);
}

/* The repair itself must be within the rules, too. */
static void repair(void)
{
	const struct sim_stats *stats = &rig.panel.stats;
	struct sim_controller before = rig.panel.controller[0];

	sim_clear_stats(&rig.panel);
	assert_int_equal(rig_paint(&rig, true), 0);
	rig_restart_oled(&rig);
	expect_right(rig_judge(&rig));

	for (unsigned int i = 0; i < SIM_BREACH_KINDS; i++)
		if (stats->breaches[i] > unavoidable(i, &before))
			fail_msg("%s: breach: %s", context, sim_breach_name(i));
}

static void queue_random(u32 *seed)
{
	u8 bytes[120];

	rig_write(&rig, 0, bytes, random_stream(seed, bytes, sizeof(bytes)));
}

/* A writer that never pauses gets a frame in before each stage. */
static void repair_beside_a_writer(u32 *seed)
{
	unsigned int stages = 0;

	textlcd_repair_start(&rig.painter);
	while (textlcd_repairing(&rig.painter)) {
		assert_int_equal(rig_stage(&rig), 0);
		assert_in_range(++stages, 1, MOST_STAGES);
		queue_random(seed);
		assert_int_equal(rig_paint(&rig, false), 0);
	}
	rig_restart_oled(&rig);
	expect_right(rig_judge(&rig));
}

/* It strikes now, or in the middle of the next frame. */
static void strike_panel(u32 *seed)
{
	struct sim_fault fault = sim_random_fault(&rig.panel.config, seed, 40);

	assert_true(rig_inject(&rig, &fault));
	do {
		queue_random(seed);
		assert_int_equal(rig_paint(&rig, false), 0);
	} while (rig.panel.armed.pulse);

	if (fault.kind == SIM_FAULT_POWER_CUT)
		machine.now += POWER_UP_NS;
}

/* The adapter cuts a message off, sends it again, and reports success. */
static void strike_message(u32 *seed)
{
	rig.board.resend_after = 1 + sim_random(seed) % rig.board.stats.longest;
	for (unsigned int i = 0; rig.board.resend_after && i < 4; i++) {
		queue_random(seed);
		assert_int_equal(rig_paint(&rig, i % 2), 0);
	}
	garbled_by_resends += !!rig_judge(&rig);
	rig.board.resend_after = 0;
}

static void trial(const struct rig_kind *kind, u32 seed)
{
	plug_in(kind);
	snprintf(strchr(context, '\0'), 30, ", seed %u", seed);
	screen->utf8 = seed % 2;
	queue_random(&seed);
	assert_int_equal(rig_paint(&rig, false), 0);

	if (kind->board.bus_hz && sim_random(&seed) % 4 == 0)
		strike_message(&seed);
	else
		strike_panel(&seed);
	if (sim_random(&seed) % 2)
		repair();
	else
		repair_beside_a_writer(&seed);

	/* What is out of sight must be right as well. */
	queue("\33[LD");
	textlcd_screen_set_shift(screen, screen->shift + 20);
	sim_clear_stats(&rig.panel);
	rig_forget_stray_bytes(&rig);
	paint();
}

TEST(one_repair_mends_any_fault)
{
	struct rig_kind kind;
	u32 seed = 0;

	while (seed < TRIALS) {
		for (unsigned int i = 0; seed < TRIALS && next_kind(&i, &kind);) {
			kind.panel.oscillator_hz = oscillator(&kind, seed % SPEEDS);
			kind.panel.clear_ns = seed % 5 ? 0 : 3300 * US;
			trial(&kind, seed++);
		}
	}
	assert_in_range(garbled_by_resends, 50, TRIALS);
}

TEST(one_repair_mends_each_stray_instruction)
{
	static const char *const names[] = {
		"20x4", "OLED", "backpack", "AiP31068", "ST7032 at 5 V"
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(names); i++) {
		start(names[i]);
		queue_pattern(1);
		paint();
		for (unsigned int code = 1; code <= 0xff; code++) {
			describe("%s, instruction %#x", names[i], code);
			inject(SIM_FAULT_INSTRUCTION, code, 0);
			repair();
			expect_pattern(1);
		}
	}
}

TEST(start_up_works_from_each_half_byte)
{
	struct rig_kind kind;

	for (unsigned int i = 0; next_kind(&i, &kind);) {
		if (kind.board.kind == SIM_BOARD_NATIVE)
			continue;

		kind.panel.oscillator_hz = 190000;
		for (unsigned int half = 0; half < 32; half++) {
			plug_in(&kind);
			inject(SIM_FAULT_HALF_BYTE, half, 0);
			queue_pattern(half);
			assert_int_equal(rig_paint(&rig, false), 0);
			expect_pattern(half);
			assert_int_equal(rig.panel.stats.breaches[SIM_BREACH_BUSY], 0);
		}
	}
}

TEST(a_healthy_panel_is_neither_cleared_nor_switched_off)
{
	struct rig_kind kind;

	for (unsigned int i = 0; next_kind(&i, &kind);) {
		plug_in(&kind);
		queue_pattern(1);
		paint();
		repair();

		assert_int_equal(rig.panel.stats.clears, 0);
		assert_int_equal(rig.panel.stats.display_offs, 0);
		assert_int_equal(sim_breaches(&rig.panel.stats), 0);
		assert_int_equal(rig.panel.stats.changes, 0);
	}
}

TEST(each_stage_leaves_a_healthy_panel_right)
{
	struct rig_kind kind;

	for (unsigned int i = 0; next_kind(&i, &kind);) {
		plug_in(&kind);
		put("\33[LG11f111f;\33[LC\33[LL");
		textlcd_repair_start(&rig.painter);
		for (unsigned int stage = 1; textlcd_repairing(&rig.painter); stage++) {
			assert_int_equal(rig_stage(&rig), 0);
			expect_right(rig_judge(&rig));
			queue_pattern(stage);
			paint();
		}
		assert_int_equal(rig.painter.repairs, 1);
	}
}

TEST(a_panel_that_is_read_is_mended_within_50_ms)
{
	for (unsigned int kind = 0; kind <= SIM_FAULT_LOST_PULSE; kind++) {
		for (unsigned int pulse = 1; pulse <= 400; pulse++) {
			u64 began;

			start("reading");
			describe("%s %u", sim_fault_name(kind), pulse);
			began = machine.now;
			inject(kind, 0, pulse);
			queue_pattern(pulse);
			assert_int_equal(rig_paint(&rig, false), 0);

			expect_pattern(pulse);
			assert_in_range(machine.now - began, 0, 50 * MS);
		}
	}
}

/* Until it has moved, the counter looks the same whether or not the byte came. */
TEST(a_panel_that_is_read_tells_of_a_lost_last_byte)
{
	struct rig_kind kind = *kind_named("reading");

	kind.panel.eight_bit = true;
	for (unsigned int pulse = 1; pulse <= 12; pulse++) {
		plug_in(&kind);
		put("a");
		inject(SIM_FAULT_LOST_PULSE, 0, pulse);
		queue("b");
		assert_int_equal(rig_paint(&rig, false), 0);
		expect("ab");
	}
}

TEST(a_stuck_busy_flag_leads_to_timed_waits)
{
	start("reading");
	rig.panel.config.stuck_busy = true;
	put("stuck");
	expect("stuck");

	sim_clear_stats(&rig.panel);
	put(" fast");
	assert_int_equal(rig.panel.stats.reads, 0);

	rig.panel.config.stuck_busy = false;
	repair();
	sim_clear_stats(&rig.panel);
	put(" again");
	expect("stuck fast again");
	assert_int_not_equal(rig.panel.stats.reads, 0);
}

TEST(a_power_cut_does_not_end_the_reading)
{
	start("reading");
	inject(SIM_FAULT_POWER_CUT, 0, 0);
	queue("back");
	assert_int_equal(rig_paint(&rig, false), 0);
	expect("back");

	sim_clear_stats(&rig.panel);
	put(" again");
	assert_int_not_equal(rig.panel.stats.reads, 0);
}

TEST(any_failed_gpio_access_is_reported_and_mended)
{
	for (unsigned int access = 1; ; access++) {
		int ret;

		start("reading an expander");
		describe("access %u", access);
		machine.gpio_failure = access;
		queue_pattern(access);
		ret = rig_paint(&rig, true);
		if (machine.gpio_failure)
			break;

		assert_int_equal(ret, -EIO);
		assert_int_equal(rig_paint(&rig, false), 0);
		expect_pattern(access);
		assert_int_equal(rig.panel.stats.breaches[SIM_BREACH_CONTENTION], 0);
	}
}

/* Each access takes a second, and those that only set lines report nothing. */
TEST(a_stuck_expander_is_reported_after_a_few_time_outs)
{
	static const char *const names[] = { "expander", "reading an expander" };

	for (unsigned int i = 0; i < 2 * 100; i++) {
		start(names[i % 2]);
		machine.gpio_failure = 1 + i / 2;
		machine.gpio_sticks = true;
		queue_pattern(i);
		for (unsigned int try = 0; try < 2; try++) {
			u64 began = machine.now;

			assert_int_equal(rig_paint(&rig, false), -EIO);
			assert_in_range(machine.now - began, 1000 * MS, 4100 * MS);
		}

		machine.gpio_failure = 0;
		assert_int_equal(rig_paint(&rig, false), 0);
		expect_pattern(i);
	}
}
