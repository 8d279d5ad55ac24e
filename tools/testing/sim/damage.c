// SPDX-License-Identifier: GPL-2.0
/* What noise and a bad supply do to a panel. */
#include "internal.h"

/* As an earlier owner of the bus would leave it, long after power-up. */
static void stop_mid_byte(struct sim_controller *ctl, unsigned int value)
{
	ctl->four_bit = true;
	ctl->mid_byte = true;
	ctl->first_lost = false;
	ctl->first_pins = (value << 4 & SIM_D4_D7) |
			   (value & SIM_HALF_BYTE_RS ? SIM_RS : 0);
	ctl->zeros = 0;
	ctl->start_waits = SIM_START_WAITS;
	ctl->busy_breach = SIM_BREACH_BUSY;
	ctl->busy_until = 0;
	ctl->ready_at = 0;
}

void sim_strike(struct sim_panel *panel, uint64_t now,
		const struct sim_fault *fault)
{
	struct sim_controller *ctl = &panel->controller[fault->controller];
	uint32_t value = fault->value;

	switch (fault->kind) {
	case SIM_FAULT_STRAY_PULSE:
		sim_pulse(panel, ctl, now, panel->pins);
		break;
	case SIM_FAULT_INSTRUCTION:
		sim_execute(panel, ctl, now, false, value);
		ctl->mid_byte &= ctl->four_bit;
		break;
	case SIM_FAULT_GLYPH_RAM:
		sim_scramble_glyphs(ctl, &value);
		sim_changed(panel, now);
		break;
	case SIM_FAULT_POWER_CUT:
		sim_switch(panel, now, false);
		sim_switch(panel, now, true);
		panel->was_cut = true;
		break;
	case SIM_FAULT_HALF_BYTE:
		stop_mid_byte(ctl, value);
		break;
	case SIM_FAULT_TABLE:
		sim_model(&panel->config)->enter_table(ctl, value);
		break;
	}
}

/* As sim_pulse(), unless the armed fault has waited for this one. */
void sim_noisy_pulse(struct sim_panel *panel, struct sim_controller *ctl,
		     uint64_t now, unsigned int pins)
{
	struct sim_fault *fault = &panel->armed;

	panel->stats.pulses++;
	if (!fault->pulse || ctl != &panel->controller[fault->controller] ||
	    --fault->pulse) {
		sim_pulse(panel, ctl, now, pins);
	} else if (fault->kind == SIM_FAULT_FLIPPED_BIT) {
		sim_pulse(panel, ctl, now, pins ^ (fault->value & SIM_DATA));
	} else if (fault->kind != SIM_FAULT_LOST_PULSE) {
		sim_pulse(panel, ctl, now, pins);
		sim_strike(panel, now, fault);
	}
}
