// SPDX-License-Identifier: GPL-2.0
/*
 * The kinds of controller.
 */
#include <linux/export.h>

#include "instructions.h"
#include "model.h"

/* Execution times, at the rated oscillator frequency. */
#define EXEC_NS			38000
#define ADVANCE_NS		5600
#define CLEAR_NS		1520000
#define OLED_CLEAR_NS		6200000
#define AIP_EXEC_NS		39000
#define AIP_ADVANCE_NS		4000
#define AIP_CLEAR_NS		1530000
#define ST_EXEC_NS		26300
#define ST_CLEAR_NS		1080000

/* Times that do not depend on the oscillator. */
#define POWER_UP_NS		40000000
#define OLED_POWER_UP_NS	500000000
#define AIP_POWER_UP_NS		50000000
#define ST_SUPPLY_NS		200000000
#define FIRST_RESET_NS		4200000	/* "over 4.1 ms"; outlasts Return Home */
#define NEXT_RESET_NS		110000	/* "over 100 us" */

const struct textlcd_model textlcd_hd44780 = {
	.line_cells	= 40,
	.slowest_hz	= 190000,
	.rated_hz	= 270000,
	.exec_ns	= EXEC_NS,
	.advance_ns	= ADVANCE_NS,
	.clear_ns	= CLEAR_NS,
	.power_up_ns	= POWER_UP_NS,
	.reset		= INSN_FUNCTION | FUNCTION_WIDE,
	.reset_ns	= { FIRST_RESET_NS, NEXT_RESET_NS, NEXT_RESET_NS },
};
EXPORT_SYMBOL_GPL(textlcd_hd44780);

/* A nibble of 3 could complete 0x13, which switches the OLED's supply off. */
const struct textlcd_model textlcd_ws0010 = {
	.line_cells	= 64,
	.slowest_hz	= 190000,
	.rated_hz	= 270000,
	.exec_ns	= EXEC_NS,
	.advance_ns	= ADVANCE_NS,
	.clear_ns	= OLED_CLEAR_NS,
	.power_up_ns	= OLED_POWER_UP_NS,
	.reset		= 0x00,
	.reset_ns	= { EXEC_NS, EXEC_NS, EXEC_NS, EXEC_NS, EXEC_NS },
	.text_mode	= INSN_OLED_TEXT,
};
EXPORT_SYMBOL_GPL(textlcd_ws0010);

const struct textlcd_model textlcd_aip31068 = {
	.line_cells	= 40,
	.slowest_hz	= 190000,
	.rated_hz	= 270000,
	.exec_ns	= AIP_EXEC_NS,
	.advance_ns	= AIP_ADVANCE_NS,
	.clear_ns	= AIP_CLEAR_NS,
	.power_up_ns	= AIP_POWER_UP_NS,
};
EXPORT_SYMBOL_GPL(textlcd_aip31068);

#define ST7032					\
	.line_cells	= 40,			\
	.slowest_hz	= 350000,		\
	.rated_hz	= 380000,		\
	.exec_ns	= ST_EXEC_NS,		\
	.clear_ns	= ST_CLEAR_NS,		\
	.power_up_ns	= POWER_UP_NS,		\
	.supply_ns	= ST_SUPPLY_NS,		\
	.function	= FUNCTION_WIDE,	\
	.only_5x8	= true

/* The followers' ratios, 2 and 1.25, are those that the data sheet advises. */
const struct textlcd_model textlcd_st7032 = {
	ST7032,
	.power		= INSN_POWER | POWER_BOOSTER,
	.follower	= INSN_FOLLOWER | 4,
};
EXPORT_SYMBOL_GPL(textlcd_st7032);

/* The booster would double 5 V, and the glass takes 7 V at most. */
const struct textlcd_model textlcd_st7032_5v = {
	ST7032,
	.power		= INSN_POWER,
	.follower	= INSN_FOLLOWER | 1,
};
EXPORT_SYMBOL_GPL(textlcd_st7032_5v);
