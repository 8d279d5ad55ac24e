// SPDX-License-Identifier: GPL-2.0
/* The debugfs files through which a test looks at a panel. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/slab.h>

#include "device.h"

static ssize_t history_read(struct file *file, char __user *buf, size_t count,
			    loff_t *pos)
{
	struct lcdsim *sim = file->private_data;
	u32 n_frames;

	lcdsim_enter(sim);
	n_frames = sim->n_frames;
	lcdsim_leave(sim);
	if (n_frames > LCDSIM_FRAMES)
		return -EOVERFLOW;
	return simple_read_from_buffer(buf, count, pos, sim->frames,
				       n_frames * sizeof(*sim->frames));
}

static const struct file_operations history_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.read = history_read,
	.llseek = default_llseek,
};

static int show(struct seq_file *seq,
		void (*print)(struct seq_file *, const struct lcdsim_state *))
{
	struct lcdsim *sim = seq->private;
	struct lcdsim_state *state;

	state = kzalloc(sizeof(*state), GFP_KERNEL);
	if (!state)
		return -ENOMEM;

	state->now = lcdsim_enter(sim);
	sim_advance(&sim->panel, state->now);
	state->panel = sim->panel;
	state->bus = sim->board.stats;
	state->light_microamps = sim->board.light.microamps;
	state->resend_after = sim->board.resend_after;
	memcpy(state->pwm, sim->pwm, sizeof(state->pwm));
	state->requested = sim->requested;
	lcdsim_leave(sim);

	sim_glass(&state->panel, &state->glass);
	print(seq, state);
	kfree(state);
	return 0;
}

static void print_state(struct seq_file *seq, const struct lcdsim_state *state)
{
	seq_write(seq, state, sizeof(*state));
}

static void print_text(struct seq_file *seq, const struct lcdsim_state *state)
{
	const struct sim_cell *cell = state->glass.cell;

	for (int y = 0; y < state->glass.rows; y++) {
		for (int x = 0; x < state->glass.columns; x++)
			seq_putc(seq, cell++->code);
		seq_putc(seq, '\n');
	}
}

static void print_breaches(struct seq_file *seq,
			   const struct lcdsim_state *state)
{
	const u32 *breaches = state->panel.stats.breaches;

	for (int i = 0; i < SIM_BREACH_KINDS; i++)
		if (breaches[i])
			seq_printf(seq, "%s %u\n", sim_breach_name(i),
				   breaches[i]);
}

static void print_counters(struct seq_file *seq,
			   const struct lcdsim_state *state)
{
	const struct sim_stats *stats = &state->panel.stats;

	seq_printf(seq, "changed-at %llu\nchanges %u\n", stats->changed_at,
		   stats->changes);
	seq_printf(seq, "pulses %u\nbytes %u\nreads %u\n", stats->pulses,
		   stats->bytes, stats->reads);
	seq_printf(seq, "clears %u\ndisplay-offs %u\n", stats->clears,
		   stats->display_offs);
	seq_printf(seq, "rw-rises %u\nbacklight-ons %u\nbacklight %d\n",
		   stats->rw_rises, stats->backlight_ons,
		   state->glass.backlight);
	seq_printf(seq, "messages %u\nwire-bytes %u\nlongest %u\n",
		   state->bus.messages, state->bus.wire_bytes,
		   state->bus.longest);
	seq_printf(seq, "i2c-reads %u\nto-light %u\ntoo-long %u\ntimeouts %u\n",
		   state->bus.reads, state->bus.to_light, state->bus.too_long,
		   state->bus.timeouts);
	seq_printf(seq, "colour %*phN\ncontrast %u\n", SIM_COLOURS,
		   state->glass.colour, state->panel.controller[0].contrast);
	seq_printf(seq, "light-microamps %u\n", state->light_microamps);
	seq_printf(seq, "supply-changes %u\ncontrast-changes %u\n",
		   stats->supply_changes, stats->contrast_changes);
	seq_printf(seq, "brightness-changes %u\nsetting-changes %u\nrom-choices %u\n",
		   stats->brightness_changes, stats->setting_changes,
		   stats->rom_choices);
	for (int i = 0; i < LCDSIM_PWMS; i++)
		seq_printf(seq, "pwm%d %u/%u\n", i, state->pwm[i].high_ns,
			   state->pwm[i].period_ns);
}

static void print_settings(struct seq_file *seq,
			   const struct lcdsim_state *state)
{
	const struct sim_controller *ctl = state->panel.controller;
	const struct sim_oled *oled = &ctl->oled;

	seq_printf(seq, "brightness %02x\nclock %02x\nphases %02x\ncolumns %02x\n",
		   oled->brightness, oled->clock, oled->phases, oled->columns);
	seq_printf(seq, "row-level %02x\nspare-pin %02x\nfade %02x\n",
		   oled->row_level, oled->spare_pin, oled->fade);
	seq_printf(seq, "regulator %02x\nrom %02x\ndirections %02x\nfont %02x\n",
		   oled->regulator, oled->rom, oled->directions, oled->font);
	seq_printf(seq, "heights %02x\nshift-rows %02x\nscroll-rows %02x\nscroll %02x\n",
		   oled->heights, oled->shift_rows, oled->scroll_rows, oled->scroll);
	seq_printf(seq, "glyph-blink %d\nreverse %d\ntwo-lines %d\ndouble-height %d\n",
		   oled->glyph_blink, oled->reverse, ctl->two_lines,
		   ctl->double_height);
	seq_printf(seq, "is %d\nre %d\nsd %d\nwants-command %02x\nwants-data %02x\n",
		   ctl->second_table, ctl->extended, ctl->oled_table,
		   ctl->wants_command, ctl->wants_data);
}

static void print_traffic(struct seq_file *seq,
			  const struct lcdsim_state *state)
{
	const struct sim_bus_stats *bus = &state->bus;

	for (int i = 0; i < SIM_ADDRESSES; i++)
		if (bus->written[i] || bus->read[i])
			seq_printf(seq, "0x%02x written %u read %u\n", i,
				   bus->written[i], bus->read[i]);
}

static int state_show(struct seq_file *seq, void *unused)
{
	return show(seq, print_state);
}
DEFINE_SHOW_ATTRIBUTE(state);

static int text_show(struct seq_file *seq, void *unused)
{
	return show(seq, print_text);
}
DEFINE_SHOW_ATTRIBUTE(text);

static int breaches_show(struct seq_file *seq, void *unused)
{
	return show(seq, print_breaches);
}
DEFINE_SHOW_ATTRIBUTE(breaches);

static int counters_show(struct seq_file *seq, void *unused)
{
	return show(seq, print_counters);
}
DEFINE_SHOW_ATTRIBUTE(counters);

static int settings_show(struct seq_file *seq, void *unused)
{
	return show(seq, print_settings);
}
DEFINE_SHOW_ATTRIBUTE(settings);

static int traffic_show(struct seq_file *seq, void *unused)
{
	return show(seq, print_traffic);
}
DEFINE_SHOW_ATTRIBUTE(traffic);

void lcdsim_add_reports(struct lcdsim *sim, struct dentry *dir)
{
	debugfs_create_file("state", 0444, dir, sim, &state_fops);
	debugfs_create_file("text", 0444, dir, sim, &text_fops);
	debugfs_create_file("breaches", 0444, dir, sim, &breaches_fops);
	debugfs_create_file("counters", 0444, dir, sim, &counters_fops);
	debugfs_create_file("traffic", 0444, dir, sim, &traffic_fops);
	debugfs_create_file("history", 0444, dir, sim, &history_fops);
	if (sim->panel.config.model == SIM_US2066)
		debugfs_create_file("settings", 0444, dir, sim, &settings_fops);
}
