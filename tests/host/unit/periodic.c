// SPDX-License-Identifier: GPL-2.0
/* The periodic repair mends every state, and does not show on a healthy panel. */
#include "unit.h"

/* Eight bits, four bits, or half a byte: its nibble, RS, R/W, and if it was lost */
#define PHASES		(2 + 16 * 2 * 2 * 2)
#define MODES		1024
#define VARIANTS	8

#define SCENE		"\33[LG11f111f;\33[H\1"

static void set_phase(struct sim_controller *c, unsigned int phase)
{
	unsigned int half = phase - 2;

	c->four_bit = phase;
	c->mid_byte = phase >= 2;
	c->first_pins = (half << 4 & SIM_D4_D7) | (half & 16 ? SIM_RS : 0) |
			   (half & 32 ? SIM_RW : 0);
	c->first_lost = half & 64;
}

static void set_modes(struct sim_controller *c, unsigned int modes)
{
	const struct sim_config *config = &rig.panel.config;

	c->increment = modes & 0x001;
	c->autoshift = modes & 0x002;
	c->display = modes & 0x004;
	c->cursor = modes & 0x008;
	c->blink = modes & 0x010;
	c->two_lines = modes & 0x020;
	c->in_cgram = modes & 0x040;
	if (config->model == SIM_ST7032) {
		c->double_height = modes & 0x080;
		c->second_table = modes & 0x100;
		c->in_icons = modes & 0x200;
		return;
	}

	c->tall = modes & 0x080;
	if (config->model == SIM_WS0010) {
		c->graphics = modes & 0x100;
		c->supply_off = modes & 0x200;
		c->font_table = modes % 4;
		c->zeros = modes % 5;
	}
}

static void scramble(struct sim_controller *c, u32 seed)
{
	for (unsigned int i = 0; i < sizeof(c->ddram); i++)
		c->ddram[i] = sim_random(&seed);
	for (unsigned int i = 0; i < sizeof(c->cgram); i++)
		c->cgram[i] = sim_random(&seed);
	c->address = sim_random(&seed) % 40;
	c->shift = sim_random(&seed) % 80;
}

/*
 * No mode has a say in how nibbles pair up, so the cases need not be the whole
 * product: each phase comes with each variant, and each set of modes comes once.
 * A variant is whether the driver shows a cursor, and whether the last byte was
 * taken for Clear.
 */
static void recover_from(unsigned int number)
{
	const struct sim_stats *stats = &rig.panel.stats;
	bool nibbles = !sim_native(&rig.panel.config);

	queue(number & 1 ? "\33[LC" : "\33[Lc");
	assert_int_equal(rig_paint(&rig, false), 0);
	for (unsigned int i = 0; i < rig.config.controllers; i++) {
		struct sim_controller *c = &rig.panel.controller[i];

		if (nibbles)
			set_phase(c, (number / VARIANTS + i) % PHASES);
		set_modes(c, number * 37 % MODES);
		scramble(c, number);
		if (number & 2) {
			c->busy_until += rig.panel.config.clear_ns - rig.panel.short_ns;
			c->ready_at = c->busy_until;
		}
	}

	sim_clear_stats(&rig.panel);
	textlcd_repair_start(&rig.painter);
	while (textlcd_repairing(&rig.painter))
		assert_int_equal(rig_stage(&rig), 0);
	expect_right(rig_judge(&rig));

	/* After an error, it would have been the data sheet's reset that worked. */
	if (rig.painter.errors || stats->clears)
		fail_msg("%s: an error or a Clear", context);
	for (unsigned int i = 0; i < SIM_BREACH_KINDS; i++)
		if (stats->breaches[i] && i != SIM_BREACH_BAD_ADDRESS)
			fail_msg("%s: breach: %s", context, sim_breach_name(i));
}

TEST(the_periodic_repair_recovers_from_every_state)
{
	static const char *const names[] = {
		"20x4", "clone", "40x4", "reading", "OLED", "backpack at 400 kHz",
		"OLED backpack", "AiP31068", "ST7032 at 5 V", "RW1063"
	};

	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(names); i++) {
		struct rig_kind kind = *kind_named(names[i / 2]);

		kind.panel.eight_bit = i % 2;
		if (kind.panel.eight_bit && kind.board.bus_hz)
			continue;

		kind.panel.oscillator_hz = oscillator(&kind, 0);
		kind.panel.clear_ns = 3300 * US;
		plug_in(&kind);
		queue_pattern(1);
		put(SCENE);
		for (unsigned int number = 0; number < PHASES * VARIANTS; number++) {
			describe("%s, %d lines, case %u", kind.name, i % 2 ? 8 : 4,
				 number);
			recover_from(number);
		}
	}
}

static struct sim_controller healthy;
static const char *trace;

static void look_for_a_cursor(struct sim_panel *panel, bool rs, u8 byte)
{
	struct sim_glass now;

	sim_glass(panel, &now);
	for (int i = 0; i < now.columns * now.rows; i++)
		if (now.cell[i].cursor > rig.glass.cell[i].cursor ||
		    now.cell[i].blink > rig.glass.cell[i].blink)
			trace = "the cursor showed at another cell";
}

static void look_for_a_trace(struct sim_panel *panel, bool rs, u8 byte)
{
	struct sim_glass now;

	look_for_a_cursor(panel, rs, byte);
	sim_glass(panel, &now);
	for (int i = 0; i < now.columns * now.rows; i++) {
		now.cell[i].cursor = rig.glass.cell[i].cursor;
		now.cell[i].blink = rig.glass.cell[i].blink;
	}
	if (memcmp(&now, &rig.glass, sizeof(now)) ||
	    panel->controller->four_bit != healthy.four_bit ||
	    panel->controller->two_lines != healthy.two_lines)
		trace = "the glass or a mode changed";
}

/* rig.glass stays as it was before the repair, for @check to compare with. */
static void watch_a_repair(const char *scene, bool periodic,
			   typeof(look_for_a_trace) *check)
{
	struct rig_kind kind;

	for (unsigned int i = 0; next_kind(&i, &kind);) {
		plug_in(&kind);
		queue_pattern(1);
		put(scene);
		healthy = rig.panel.controller[0];
		sim_clear_stats(&rig.panel);

		trace = NULL;
		rig.panel.on_byte = check;
		screen->repair_asked = !periodic;
		assert_int_equal(rig_paint(&rig, periodic), 0);
		rig.panel.on_byte = NULL;

		assert_int_equal(rig.painter.repairs, 1);
		expect_right(trace);
		expect_right(rig_judge(&rig));
		if (!screen->show_cursor && !screen->blink)
			assert_int_equal(rig.panel.stats.changes, 0);
	}
}

TEST(the_periodic_repair_changes_neither_the_glass_nor_a_mode)
{
	watch_a_repair(SCENE, true, look_for_a_trace);
	watch_a_repair(SCENE "\33[Ln\33[LF", true, look_for_a_trace);
	watch_a_repair(SCENE "\33[LC\33[LB", true, look_for_a_trace);
}

/* A panel that is read takes a detour to check the address of the first cell. */
TEST(no_repair_shows_the_cursor_at_another_cell)
{
	static const char *const scenes[] = {
		"\33[H\33[LC", "\33[Ly3x5;\33[LB", "\33[Ly0x5;\33[LC\33[LL"
	};

	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(scenes); i++)
		watch_a_repair(scenes[i / 2], i % 2, look_for_a_cursor);
}

/*
 * A change may come just as a stage begins. The worker paints it after that stage,
 * whether or not it had one to paint before. The clock here counts waits alone.
 */
static u64 longest_wait_for_a_cell(const char *name, const char *scene)
{
	u64 longest = 0;

	start(name);
	put(scene);
	for (unsigned int every = 1; every <= 3; every++) {
		textlcd_repair_start(&rig.painter);
		for (unsigned int i = 1; textlcd_repairing(&rig.painter); i++) {
			u64 began = machine.now;

			assert_int_equal(rig_stage(&rig), 0);
			if (i % every)
				continue;

			put(rig.glass.cell[0].code == 'a' ? "\33[Hb" : "\33[Ha");
			longest = max(longest, rig.panel.stats.changed_at - began);
		}
	}

	return longest;
}

/* The manual gives these times. A shift of half a line is the furthest from home. */
static u64 time_out_of_place(const char *name)
{
	u64 began;

	start(name);
	queue_pattern(1);
	textlcd_screen_set_shift(screen, 20);
	paint();
	textlcd_repair_start(&rig.painter);
	assert_int_equal(rig_stage(&rig), 0);

	began = machine.now;
	assert_int_equal(rig_stage(&rig), 0);
	return rig.panel.stats.changed_at - began;
}

TEST(a_repair_puts_a_shifted_display_out_of_place_for_a_moment)
{
	assert_in_range(time_out_of_place("20x4"), 4 * MS, 5 * MS);
	assert_in_range(time_out_of_place("backpack"), 10 * MS, 12 * MS);
}

TEST(no_stage_holds_a_cell_up_for_long)
{
	assert_in_range(longest_wait_for_a_cell("20x4", ""), 1, 5 * MS);
	assert_in_range(longest_wait_for_a_cell("20x4", "\33[LC"), 1, 5 * MS);
	assert_in_range(longest_wait_for_a_cell("backpack", ""), 1, 10 * MS);
	assert_in_range(longest_wait_for_a_cell("backpack", "\33[LC"), 1, 10 * MS);
}
