// SPDX-License-Identifier: GPL-2.0
/* Reading display RAM back, and the stray pulse that tests the repair. */
#include "unit.h"

static bool next_readable(unsigned int *i, struct rig_kind *kind)
{
	while (next_kind(i, kind)) {
		kind->panel.oscillator_hz = oscillator(kind, 0);
		plug_in(kind);
		if (rig.painter.ctl.bus->readable)
			return true;
	}

	return false;
}

/* The last cell is changed behind the driver's back, so it must come from there. */
TEST(each_readable_panel_gives_its_ram)
{
	unsigned int panels = 0;
	struct rig_kind kind;

	for (unsigned int i = 0; next_readable(&i, &kind); panels++) {
		unsigned int last = textlcd_all_cells(&rig.config) - 1;
		u8 cells[sizeof(rig.frame.cells)];
		u8 *ram = rig.panel.controller[kind.panel.two_controllers].ddram;

		queue_pattern(1);
		put("\33[LL");
		ram[kind.panel.rows == 1 ? 79 : rig.config.map.cells + 0x3f] = 0x5a;

		assert_int_equal(textlcd_painter_read(&rig.painter, cells), 0);
		assert_memory_equal(cells, rig.frame.cells, last);
		assert_int_equal(cells[last], 0x5a);
		paint();
	}
	assert_in_range(panels, 20, 100);
}

/* A run of reads may not outpace the controller, however fast the bus is. */
TEST(a_slow_controller_on_a_fast_backpack_is_read_in_time)
{
	struct rig_kind kind = *kind_named("backpack at 400 kHz");
	u8 cells[sizeof(rig.frame.cells)];

	kind.board.bus_hz = 3400000;
	kind.panel.oscillator_hz = 100000;
	kind.clock_hz = 100000;
	plug_in(&kind);
	queue_pattern(1);
	paint();
	assert_int_equal(textlcd_painter_read(&rig.painter, cells), 0);
	assert_memory_equal(cells, rig.frame.cells, 80);
	paint();
}

TEST(a_grounded_rw_costs_the_screen_nothing)
{
	u8 cells[sizeof(rig.frame.cells)];

	start("backpack");
	sim_rewire(&rig.panel, machine.now, &(struct sim_wiring){ .grounded = SIM_RW });
	put("text");
	assert_int_equal(textlcd_painter_read(&rig.painter, cells), 0);
	rig_look(&rig);
	assert_int_equal(cells[0], 0xff);
	assert_int_equal(rig.glass.cell[0].code, 0xff);

	assert_int_equal(rig_paint(&rig, false), 0);
	expect("text");
}

TEST(the_stages_alone_undo_a_slip)
{
	struct rig_kind kind;

	for (unsigned int i = 0; next_readable(&i, &kind);) {
		if (kind.panel.eight_bit)
			continue;

		queue_pattern(1);
		paint();
		assert_int_equal(textlcd_painter_slip(&rig.painter), 0);
		rig_look(&rig);
		assert_true(rig.panel.controller[0].mid_byte);
		while (textlcd_repairing(&rig.painter))
			assert_int_equal(rig_stage(&rig), 0);

		assert_false(rig.panel.controller[0].mid_byte);
		assert_int_equal(rig.painter.errors, 0);
		expect_right(rig_judge(&rig));
	}
}
