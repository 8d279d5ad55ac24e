// SPDX-License-Identifier: GPL-2.0
/* From pulses on E to bytes: the nibble phase and the busy times. */
#include "internal.h"

#define BUSY_FLAG		0x80

static const uint32_t start_up_ns[SIM_START_WAITS] = {
	4100000, 100000, 100000
};

/* Counts the breach if a transfer at @now comes too soon. */
static bool too_soon(struct sim_panel *panel, const struct sim_controller *ctl,
		     uint64_t now)
{
	if (now >= ctl->ready_at)
		return false;

	if (now < ctl->busy_until)
		panel->stats.breaches[ctl->busy_breach]++;
	else
		panel->stats.breaches[SIM_BREACH_COUNTER]++;
	return true;
}

static void keep_busy(struct sim_controller *ctl, uint64_t now, uint32_t ns,
		      enum sim_breach breach)
{
	ctl->busy_until = now + ns;
	ctl->ready_at = ctl->busy_until;
	ctl->busy_breach = breach;
	ctl->old_address = ctl->address;
}

static void work_for(const struct sim_panel *panel, struct sim_controller *ctl,
		     uint64_t now, uint32_t ns)
{
	const struct sim_model *model = sim_model(&panel->config);

	if (model->time)
		ns = model->time(panel, ctl, ns);
	keep_busy(ctl, now, ns, SIM_BREACH_BUSY);
}

static void begin_ram_access(const struct sim_panel *panel,
			     struct sim_controller *ctl, uint64_t now)
{
	work_for(panel, ctl, now, panel->data_ns);
	ctl->ready_at += panel->counter_ns;
}

static uint32_t execution_ns(const struct sim_panel *panel, uint8_t code)
{
	const struct sim_model *model = sim_model(&panel->config);
	uint32_t least = panel->config.clear_ns;

	if (code < 0x01 || code > 0x03)
		return panel->short_ns;
	if (code == 0x01 && model->clear_ns)
		return model->clear_ns;
	return panel->long_ns > least ? panel->long_ns : least;
}

static void begin_instruction(struct sim_panel *panel,
			      struct sim_controller *ctl, uint64_t now,
			      uint8_t code)
{
	const struct sim_model *model = sim_model(&panel->config);

	if (model->is_usual && !model->is_usual(panel, ctl, code)) {
		work_for(panel, ctl, now, panel->short_ns);
		return;
	}

	if (code == 0x01)
		panel->stats.clears++;
	if ((code & 0xfc) == 0x08)
		panel->stats.display_offs++;

	if (ctl->start_waits < SIM_START_WAITS && (code & 0xf0) == 0x30) {
		keep_busy(ctl, now, start_up_ns[ctl->start_waits++],
			  SIM_BREACH_START_UP);
	} else {
		ctl->start_waits = SIM_START_WAITS;
		work_for(panel, ctl, now, execution_ns(panel, code));
	}
}

static void write_byte(struct sim_panel *panel, struct sim_controller *ctl,
		       uint64_t now, bool rs, uint8_t byte)
{
	const struct sim_model *model = sim_model(&panel->config);

	if (model->check)
		model->check(panel, ctl, now, rs, byte);
	if (rs)
		begin_ram_access(panel, ctl, now);
	else
		begin_instruction(panel, ctl, now, byte);

	sim_execute(panel, ctl, now, rs, byte);
	panel->stats.bytes++;
	if (panel->on_byte)
		panel->on_byte(panel, rs, byte);
}

static void transfer(struct sim_panel *panel, struct sim_controller *ctl,
		     uint64_t now, unsigned int pins)
{
	if (!(pins & SIM_RW)) {
		write_byte(panel, ctl, now, pins & SIM_RS, pins & SIM_DATA);
		return;
	}

	panel->stats.reads++;
	if (pins & SIM_RS) {
		begin_ram_access(panel, ctl, now);
		sim_finish_read(panel, ctl, now);
	}
}

/* The busy flag may be read at any time once the start-up is over. */
static bool lost(struct sim_panel *panel, const struct sim_controller *ctl,
		 uint64_t now, unsigned int pins)
{
	bool started = ctl->busy_breach == SIM_BREACH_BUSY;

	if (started && (pins & (SIM_RS | SIM_RW)) == SIM_RW)
		return false;
	if (!too_soon(panel, ctl, now))
		return false;
	return !started || !sim_model(&panel->config)->takes_early_bytes;
}

/*
 * Every pulse moves the nibble phase on, even one that is lost. The first
 * nibble's RS holds for the byte, and half a read with half a write is nothing.
 */
void sim_pulse(struct sim_panel *panel, struct sim_controller *ctl,
	       uint64_t now, unsigned int pins)
{
	const struct sim_model *model = sim_model(&panel->config);

	if (model->resyncs && model->resyncs(panel, ctl, now, pins))
		return;

	if (!ctl->four_bit) {
		if (!lost(panel, ctl, now, pins))
			transfer(panel, ctl, now, pins);
	} else if (!ctl->mid_byte) {
		ctl->mid_byte = true;
		ctl->first_pins = pins & ~SIM_D0_D3;
		ctl->first_lost = lost(panel, ctl, now, pins);
	} else {
		ctl->mid_byte = false;
		if (!ctl->first_lost && !((pins ^ ctl->first_pins) & SIM_RW))
			transfer(panel, ctl, now,
				 ctl->first_pins | (pins & SIM_D4_D7) >> 4);
	}
}

static uint8_t status(const struct sim_panel *panel,
		      const struct sim_controller *ctl, uint64_t now)
{
	bool busy = now < ctl->busy_until || panel->config.stuck_busy;

	return (busy ? BUSY_FLAG : 0) |
	       (now < ctl->ready_at ? ctl->old_address : ctl->address);
}

/* What the controller puts on D0-D7 while it is being read. */
uint8_t sim_output(const struct sim_panel *panel,
		   const struct sim_controller *ctl, uint64_t now)
{
	uint8_t byte = panel->pins & SIM_RS ? ctl->data_register :
					      status(panel, ctl, now);

	if (!ctl->four_bit)
		return byte;
	return (ctl->mid_byte ? byte << 4 : byte) | SIM_D0_D3;
}
