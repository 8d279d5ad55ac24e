// SPDX-License-Identifier: GPL-2.0
/*
 * The diagnosis of "lcdctl test memory", on what the driver reads from a
 * simulated panel with each possible bad wire.
 */
#include <linux/kernel.h>
#include <stdio.h>

#include "memory/diagnose.h"
#include "rig.h"
#include "test.h"

#define PANEL(x, y, ...) \
	.panel = { .columns = x, .rows = y, .has_rw = true, __VA_ARGS__ }
#define BACKPACK(x, y, ...)	PANEL(x, y), .board = { .bus_hz = 100000, __VA_ARGS__ }
#define GPIO(x, y, ...)		PANEL(x, y, __VA_ARGS__), .safe_to_read = true

#define LCM1602	.backlight_active_low = true
#define MJKDZ	.pin_map = { 6, 5, 4, 7, 0, 1, 2, 3 }, .backlight_active_low = true
#define LCDXIO	.pin_map = { 4, 5, 6, 7, 0, 1, 2, 3 }, .backlight_active_low = true

static const struct rig_kind kinds[] = {
	{ "backpack", BACKPACK(16, 2) },
	{ "LCM1602", BACKPACK(20, 4, LCM1602) },
	{ "mjkdz", BACKPACK(16, 2, MJKDZ) },
	{ "LCDXIO", BACKPACK(40, 2, LCDXIO) },
	{ "backpack, 8x1", BACKPACK(8, 1) },
	{ "slow panel at 400 kHz", PANEL(16, 2, .oscillator_hz = 190000),
	  .board.bus_hz = 400000 },
	{ "OLED backpack", PANEL(16, 2, .model = SIM_WS0010), .board.bus_hz = 100000 },
	{ "four lines", GPIO(20, 4) },
	{ "four lines, pulled down", GPIO(16, 2, .pulled_down = SIM_DATA) },
	{ "four lines, split row", GPIO(16, 1, .split_row = true) },
	{ "four lines, clone", GPIO(16, 2, .no_line_jump = true, .unwired_low = true) },
	{ "eight lines", GPIO(16, 2, .eight_bit = true) },
	{ "eight lines, pulled down", GPIO(20, 4, .eight_bit = true, .pulled_down = SIM_DATA) },
	{ "eight lines, 8x1", GPIO(8, 1, .eight_bit = true) },
	{ "two controllers", GPIO(40, 4, .two_controllers = true) },
};

static struct rig rig;

/* The diagnosis has the simulator's numbers for the wires. */
static unsigned int data_wires(const struct rig_kind *kind)
{
	return kind->panel.eight_bit ? SIM_DATA : SIM_D4_D7;
}

static unsigned int all_wires(const struct rig_kind *kind)
{
	return data_wires(kind) | SIM_RS | SIM_RW | SIM_E |
	       (kind->panel.two_controllers ? SIM_E2 : 0);
}

static void show(const char *text)
{
	rig_write(&rig, 0, text, strlen(text));
	assert_int_equal(rig_paint(&rig, false), 0);
}

static void show_pattern(unsigned int round)
{
	unsigned int width = rig.config.width, height = rig.config.height;
	char text[512], *p = text;

	for (unsigned int y = 0; y < height; y++) {
		p += sprintf(p, "\033%%@\033[Lx0y%u;", y);
		for (unsigned int x = 0; x < width; x++)
			*p++ = pattern_code(round, y * width + x, width * height);
	}
	*p = '\0';
	show(text);
}

/* What the file "memory" does. */
static void read_back(struct reading *r)
{
	r->cells = textlcd_all_cells(&rig.config);
	memcpy(r->sent, rig.frame.cells, r->cells);
	assert_int_equal(textlcd_painter_read(&rig.painter, r->read), 0);
	assert_int_equal(rig_paint(&rig, false), 0);
}

static void gather(const struct rig_kind *kind, struct evidence *e)
{
	e->data_lines = data_wires(kind);
	e->backpack = kind->board.bus_hz;
	for (unsigned int round = 0; round < PATTERN_ROUNDS; round++) {
		show_pattern(round);
		read_back(&e->rounds[round]);
		assert_true(pattern_was_sent(&e->rounds[round], round,
					     kind->panel.columns * kind->panel.rows));
	}
}

/* The fault is there from the start, or comes @late, when the panel has text. */
static struct diagnosis examine(const struct rig_kind *kind,
				const struct sim_wiring *fault, bool late)
{
	struct rig_kind faulty = *kind;
	struct evidence e;

	if (!late)
		faulty.panel.wiring = *fault;
	rig_open(&rig, &faulty);
	show("\fHello, world\n192.168.1.20");
	if (late)
		assert_true(sim_rewire(&rig.panel, machine.now, fault));
	gather(kind, &e);
	rig_close(&rig);

	return diagnose(&e);
}

static bool describes(const struct cause *cause, const struct sim_wiring *fault)
{
	switch (cause->kind) {
	case CAUSE_OPEN:
		return cause->wires == fault->open;
	case CAUSE_JOINED:
		return cause->wires == fault->shorted;
	case CAUSE_HELD:
		return !(cause->wires & ~(fault->shorted | fault->grounded));
	case CAUSE_ANY_OPEN:
		return fault->open & SIM_DATA;
	case CAUSE_ANY_SHORT:
		return fault->shorted || fault->grounded;
	case CAUSE_RW_GROUNDED:
		return fault->grounded == SIM_RW;
	default:
		return false;
	}
}

static bool lists(const struct diagnosis *d, enum cause_kind kind)
{
	for (unsigned int i = 0; i < d->count; i++)
		if (d->causes[i].kind == kind)
			return true;

	return false;
}

static unsigned int named_wires(const struct diagnosis *d)
{
	unsigned int wires = 0;

	for (unsigned int i = 0; i < d->count; i++)
		wires |= d->causes[i].wires;

	return wires;
}

/* Returns what is wrong with @d, or NULL. */
static const char *judge(const struct diagnosis *d, const struct sim_wiring *fault)
{
	unsigned int bad = fault->open | fault->shorted | fault->grounded;
	bool listed = false;

	for (unsigned int i = 0; i < d->count; i++)
		listed |= describes(&d->causes[i], fault);

	if (!listed)
		return "the cause is not listed";
	if (named_wires(d) & SIM_DATA & ~bad)
		return "a good data line is named";

	/* Of eight lines, an open D5 sets 4-bit mode, and too little may come back. */
	if (fault->open & SIM_DATA && named_wires(d) != bad &&
	    !(rig.panel.config.eight_bit && fault->open == BIT(5)))
		return "the open data line is not named alone";

	return NULL;
}

static void check(const struct rig_kind *kind, struct sim_wiring fault)
{
	for (int late = 0; late < 2; late++) {
		struct diagnosis d = examine(kind, &fault, late);
		const char *wrong = judge(&d, &fault);

		if (wrong)
			fail_msg("%s: open %x, shorted %x, grounded %x, %s: %s (symptom %d, %x)",
				 kind->name, fault.open, fault.shorted, fault.grounded,
				 late ? "late" : "from the start", wrong, d.symptom,
				 named_wires(&d));
	}
}

#define for_each_kind(kind) \
	for (const struct rig_kind *(kind) = kinds; (kind) < kinds + ARRAY_SIZE(kinds); (kind)++)

/* The lowest of @wires that is above @wire, or 0. */
static unsigned int next_wire(unsigned int wires, unsigned int wire)
{
	for (unsigned int next = 1; next <= wires; next <<= 1)
		if (next > wire && next & wires)
			return next;

	return 0;
}

#define for_each_wire(wire, wires) \
	for (unsigned int (wire) = next_wire(wires, 0); (wire); (wire) = next_wire(wires, wire))

TEST(good_wires_read_back_right)
{
	for_each_kind(kind) {
		struct diagnosis d = examine(kind, &(struct sim_wiring){ }, false);

		assert_int_equal(d.symptom, SYMPTOM_NONE);
		assert_int_equal(d.count, 0);
		assert_int_equal(sim_breaches(&rig.panel.stats), 0);
	}
}

TEST(each_open_wire)
{
	for_each_kind(kind)
		for_each_wire(wire, all_wires(kind))
			check(kind, (struct sim_wiring){ .open = wire });
}

TEST(each_short_of_two_wires)
{
	for_each_kind(kind)
		for_each_wire(one, all_wires(kind))
			for_each_wire(other, all_wires(kind) & (one - 1))
				check(kind, (struct sim_wiring){ .shorted = one | other });
}

TEST(each_wire_grounded)
{
	for_each_kind(kind)
		for_each_wire(wire, all_wires(kind))
			check(kind, (struct sim_wiring){ .grounded = wire });
}

TEST(grounded_rw_is_named_and_the_screen_comes_back)
{
	for_each_kind(kind) {
		for (unsigned int open = 0; open <= SIM_RW; open += SIM_RW) {
			struct rig_kind grounded = *kind;
			struct diagnosis d;
			struct evidence e;

			grounded.panel.wiring = (struct sim_wiring){
				.open = open, .grounded = SIM_RW,
			};
			rig_open(&rig, &grounded);
			gather(kind, &e);
			d = diagnose(&e);
			assert_true(lists(&d, CAUSE_RW_GROUNDED));

			show("\fback");
			sim_clear_stats(&rig.panel);
			rig_forget_stray_bytes(&rig);
			assert_null(rig_judge(&rig));
			rig_close(&rig);
		}
	}
}

TEST(no_power_blames_no_data_line)
{
	for_each_kind(kind) {
		struct diagnosis d;
		struct evidence e;

		rig_open(&rig, kind);
		sim_power(&rig.panel, machine.now, false);
		gather(kind, &e);
		rig_close(&rig);

		d = diagnose(&e);
		assert_true(lists(&d, CAUSE_NO_POWER));
		assert_false(named_wires(&d) & SIM_DATA);
	}
}

TEST(a_wrong_layout_blames_no_data_line)
{
	for_each_kind(board) {
		for_each_kind(told) {
			struct diagnosis d;
			struct evidence e;

			if (!board->board.bus_hz || !told->board.bus_hz ||
			    board->board.pin_map[0] == told->board.pin_map[0])
				continue;

			rig_open(&rig, told);
			assert_true(sim_board_init(&rig.board, &board->board, &rig.panel,
						   machine.now));
			gather(told, &e);
			rig_close(&rig);

			d = diagnose(&e);
			assert_true(lists(&d, CAUSE_WRONG_PINS));
			assert_false(named_wires(&d) & SIM_DATA);
		}
	}
}

/* Writing and reading undo each other, unless an instruction goes wrong. */
TEST(swapped_data_lines_can_read_right_and_are_never_called_open)
{
	unsigned int unnoticed = 0;

	for_each_kind(kind) {
		for_each_wire(one, kind->safe_to_read ? data_wires(kind) : 0) {
			for_each_wire(other, data_wires(kind) & (one - 1)) {
				struct diagnosis d;
				struct evidence e;

				rig_open(&rig, kind);
				rig.lines[__builtin_ctz(one)].pin = other;
				rig.lines[__builtin_ctz(other)].pin = one;
				gather(kind, &e);
				rig_close(&rig);

				d = diagnose(&e);
				unnoticed += d.symptom == SYMPTOM_NONE;
				assert_true(!d.count || lists(&d, CAUSE_WRONG_PINS));
			}
		}
	}
	assert_int_not_equal(unnoticed, 0);
}

TEST(one_bad_bit_blames_no_wire)
{
	for_each_kind(kind) {
		struct diagnosis d;
		struct evidence e;

		rig_open(&rig, kind);
		gather(kind, &e);
		rig_close(&rig);
		e.rounds[2].read[3] ^= 0x20;

		d = diagnose(&e);
		assert_int_equal(d.wrong_cells, 1);
		assert_true(lists(&d, CAUSE_BAD_RAM) && lists(&d, CAUSE_NOISE));
		assert_int_equal(named_wires(&d), 0);
	}
}

TEST(another_screen_is_not_taken_for_the_pattern)
{
	struct reading r;

	rig_open(&rig, kinds);
	show_pattern(0);
	show("\033[Lx15y1; ");
	read_back(&r);
	assert_false(pattern_was_sent(&r, 0, 16 * 2));
	rig_close(&rig);
}
