// SPDX-License-Identifier: GPL-2.0
/*
 * The controllers that need no more than the HD44780's instructions. Each of the
 * others has a file of its own.
 */
#include <linux/export.h>

#include "instructions.h"
#include "model.h"

#define FIRST_RESET_NS		4200000	/* "over 4.1 ms"; outlasts Return Home */
#define NEXT_RESET_NS		110000	/* "over 100 us" */

const struct textlcd_map textlcd_two_lines = {
	.lines = 2, .cells = 40, .stride = 0x40
};

const struct textlcd_model textlcd_hd44780 = {
	.maps		= { [1 ... 4] = &textlcd_two_lines },
	.slowest_hz	= SLOWEST_HZ,
	.rated_hz	= RATED_HZ,
	.exec_ns	= EXEC_NS,
	.advance_ns	= ADVANCE_NS,
	.clear_ns	= CLEAR_NS,
	.power_up_ns	= POWER_UP_NS,
	.reset		= INSN_FUNCTION | FUNCTION_WIDE,
	.reset_ns	= { FIRST_RESET_NS, NEXT_RESET_NS, NEXT_RESET_NS },
};
EXPORT_SYMBOL_GPL(textlcd_hd44780);

const struct textlcd_model textlcd_aip31068 = {
	.maps		= { [1 ... 4] = &textlcd_two_lines },
	.slowest_hz	= SLOWEST_HZ,
	.rated_hz	= RATED_HZ,
	.exec_ns	= 39000,
	.advance_ns	= 4000,
	.clear_ns	= 1530000,
	.power_up_ns	= 50000000,
};
EXPORT_SYMBOL_GPL(textlcd_aip31068);
