/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_MODEL_H
#define TEXTLCD_MODEL_H

#include "controller.h"

#define TEXTLCD_RESET_PULSES	5

/**
 * struct textlcd_model - what sets one kind of controller apart
 * @maps: its display RAM on a panel of each height; NULL if there is no such panel
 * @slowest_hz: the lowest frequency of its oscillator
 * @rated_hz: the frequency for which the next three times are given
 * @exec_ns: execution time of most instructions
 * @advance_ns: extra time for data, until the address counter has moved
 * @clear_ns: execution time of Clear and Return Home
 * @power_up_ns: time from power to the first instruction
 * @reset_ns: on data lines, the wait after each pulse of @reset, up to the first
 *	zero
 * @reset: the instruction whose upper nibble, repeated, puts the interface in
 *	8-bit mode
 * @contrast: its usual contrast, or 0 if it cannot set one
 * @only_5x8: it has no 5x10 font
 * @set_up: optional; sends Function Set and the controller's own instructions,
 *	from any state, and ends in the basic table. @function is the HD44780's
 *	Function Set for @want, which is all that is sent without this call.
 */
struct textlcd_model {
	const struct textlcd_map *maps[TEXTLCD_MAX_ROWS + 1];
	u32 slowest_hz;
	u32 rated_hz;
	u32 exec_ns;
	u32 advance_ns;
	u32 clear_ns;
	u32 power_up_ns;
	u32 reset_ns[TEXTLCD_RESET_PULSES];
	u8 reset;
	u8 contrast;
	bool only_5x8;
	void (*set_up)(struct textlcd_ctl *ctl, const struct textlcd_frame *want,
		       u8 function, enum textlcd_reset reset);
};

/* model.c */
extern const struct textlcd_map textlcd_two_lines;
extern const struct textlcd_model textlcd_hd44780;
extern const struct textlcd_model textlcd_aip31068;

/* st7032.c */
extern const struct textlcd_model textlcd_st7032;
extern const struct textlcd_model textlcd_st7032_5v;

/* ws0010.c */
extern const struct textlcd_model textlcd_ws0010;

#endif
