// SPDX-License-Identifier: GPL-2.0
/*
 * Winstar's WS0010, the controller of its OLEDs with an HD44780's pins.
 */
#include <linux/export.h>

#include "instructions.h"
#include "model.h"

/* Characters rather than graphics, with the OLED's supply on. */
#define INSN_TEXT_MODE		0x17

static const struct textlcd_map long_lines = {
	.lines = 2, .cells = 64, .stride = 0x40
};

static void ws0010_set_up(struct textlcd_ctl *ctl, const struct textlcd_frame *want,
			  u8 function, enum textlcd_reset reset)
{
	textlcd_ctl_send(ctl, function);
	textlcd_ctl_send(ctl, INSN_TEXT_MODE);
}

/* A nibble of 3 could complete 0x13, which switches the OLED's supply off. */
const struct textlcd_model textlcd_ws0010 = {
	.maps		= { [1 ... 4] = &long_lines },
	.slowest_hz	= SLOWEST_HZ,
	.rated_hz	= RATED_HZ,
	.exec_ns	= EXEC_NS,
	.advance_ns	= ADVANCE_NS,
	.clear_ns	= 6200000,
	.power_up_ns	= 500000000,
	.reset		= 0x00,
	.reset_ns	= { EXEC_NS, EXEC_NS, EXEC_NS, EXEC_NS, EXEC_NS },
	.set_up		= ws0010_set_up,
};
EXPORT_SYMBOL_GPL(textlcd_ws0010);
