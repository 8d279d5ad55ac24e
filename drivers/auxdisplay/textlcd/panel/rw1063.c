// SPDX-License-Identifier: GPL-2.0
/*
 * RockWorks' RW1063 on its I2C interface. It has the HD44780's instructions, but
 * a start-up of its own.
 */
#include <linux/export.h>

#include "instructions.h"
#include "model.h"

/* After power-up, these take longer than their execution times. */
#define FIRST_MODES_NS		100000
#define FIRST_CLEAR_NS		10000000

static void rw1063_set_up(struct textlcd_ctl *ctl, const struct textlcd_frame *want,
			  u8 function, enum textlcd_reset reset)
{
	/* The data sheet demands this bit on I2C. */
	function |= FUNCTION_WIDE;

	if (reset != TEXTLCD_RESET_COLD) {
		textlcd_ctl_send(ctl, function);
		return;
	}

	textlcd_ctl_send_and_wait(ctl, function, FIRST_MODES_NS);
	textlcd_ctl_send_and_wait(ctl, INSN_DISPLAY, FIRST_MODES_NS);
	textlcd_ctl_send_and_wait(ctl, INSN_CLEAR, FIRST_CLEAR_NS);
	textlcd_ctl_forget_display(ctl);
}

const struct textlcd_model textlcd_rw1063 = {
	.maps		= { [1 ... 4] = &textlcd_two_lines },
	.slowest_hz	= 380000,
	.rated_hz	= 540000,
	.exec_ns	= 18500,
	.clear_ns	= 760000,
	.power_up_ns	= POWER_UP_NS,
	.set_up		= rw1063_set_up,
};
EXPORT_SYMBOL_GPL(textlcd_rw1063);
