// SPDX-License-Identifier: GPL-2.0
/*
 * Where an RW1063 differs: on I2C, Function Set must ask for eight data lines.
 * The sheet does not say what happens otherwise, so here it garbles the glass.
 */
#include "internal.h"

#define EIGHT_LINES	0x10

void sim_rw1063_check(struct sim_panel *panel, const struct sim_controller *ctl,
		      uint64_t now, bool rs, uint8_t byte)
{
	sim_breach_if(panel, SIM_BREACH_FORBIDDEN,
		      !rs && sim_is_function_set(byte) && !(byte & EIGHT_LINES));
}

bool sim_rw1063_execute(struct sim_panel *panel, struct sim_controller *ctl,
			uint64_t now, bool rs, uint8_t byte)
{
	if (!rs && sim_is_function_set(byte))
		ctl->garbled = !(byte & EIGHT_LINES);
	return false;
}
