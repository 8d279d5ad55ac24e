// SPDX-License-Identifier: GPL-2.0
/* The I2C interface that some controllers have of their own. */
#include "chips.h"

#define CONTROL_CO	0x80
#define CONTROL_RS	0x40

static bool take(struct sim_board *board, uint64_t now, size_t index,
		 uint8_t byte)
{
	struct sim_panel *panel = board->panel;

	if (!index || board->wants_control) {
		sim_breach_if(panel, SIM_BREACH_FORBIDDEN,
			      byte & ~(CONTROL_CO | CONTROL_RS));
		board->control = byte;
		board->wants_control = false;
		return true;
	}

	/* It acknowledges a byte even when it is too busy to take it. */
	board->wants_control = board->control & CONTROL_CO;
	sim_noisy_pulse(panel, panel->controller, now,
			(board->control & CONTROL_RS ? SIM_RS : 0) | byte);
	return true;
}

static void reset(struct sim_board *board, uint64_t now)
{
	sim_drive(board->panel, now, SIM_BACKLIGHT, SIM_BACKLIGHT);
}

const struct sim_chip sim_native_i2c = {
	.reset = reset,
	.write = take,
};
