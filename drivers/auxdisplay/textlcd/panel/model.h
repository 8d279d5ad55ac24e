/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_MODEL_H
#define TEXTLCD_MODEL_H

#include <linux/types.h>

#define TEXTLCD_RESET_PULSES	5

/**
 * struct textlcd_model - what sets one kind of controller apart
 * @line_cells: cells in each of its two lines of display RAM
 * @slowest_hz: the lowest frequency of its oscillator
 * @rated_hz: the frequency for which the next three times are given
 * @exec_ns: execution time of most instructions
 * @advance_ns: extra time for data, until the address counter has moved
 * @clear_ns: execution time of Clear and Return Home
 * @power_up_ns: time from power to the first instruction
 * @supply_ns: time for its supply to the glass to settle
 * @reset_ns: the wait after each pulse of @reset, up to the first zero. A
 *	controller with its own I2C interface needs no such pulses.
 * @reset: the instruction whose upper nibble, repeated, puts the interface in
 *	8-bit mode
 * @function: bits that Function Set always has
 * @text_mode: an instruction that must follow Function Set, or 0
 * @power: the instruction that sets up its supply to the glass, or 0. A model
 *	that has one also sets the contrast.
 * @follower: the instruction that goes with @power
 * @only_5x8: it has no 5x10 font
 */
struct textlcd_model {
	unsigned int line_cells;
	u32 slowest_hz;
	u32 rated_hz;
	u32 exec_ns;
	u32 advance_ns;
	u32 clear_ns;
	u32 power_up_ns;
	u32 supply_ns;
	u32 reset_ns[TEXTLCD_RESET_PULSES];
	u8 reset;
	u8 function;
	u8 text_mode;
	u8 power;
	u8 follower;
	bool only_5x8;
};

extern const struct textlcd_model textlcd_hd44780;
extern const struct textlcd_model textlcd_ws0010;
extern const struct textlcd_model textlcd_aip31068;
extern const struct textlcd_model textlcd_st7032;
extern const struct textlcd_model textlcd_st7032_5v;

#endif
