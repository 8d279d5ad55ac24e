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
 * @only_multiline: it is never put in one-line mode
 * @home_when_lit: after power-up it may be shifted once the display is on
 * @rom: the name of the ROM that @set_up chooses, or NULL
 * @data: for @set_up and @set_brightness
 * @set_up: optional; sends Function Set and the controller's own instructions,
 *	from any state, and ends in the basic table. @function is the HD44780's
 *	Function Set for @want, which is all that is sent without this call.
 * @set_brightness: only for a display whose dots are its light; sends that of
 *	@want, and ends in the basic table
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
	bool only_multiline;
	bool home_when_lit;
	const char *rom;
	const void *data;
	void (*set_up)(struct textlcd_ctl *ctl, const struct textlcd_frame *want,
		       u8 function, enum textlcd_reset reset);
	void (*set_brightness)(struct textlcd_ctl *ctl,
			       const struct textlcd_frame *want);
};

/* model.c */
extern const struct textlcd_map textlcd_two_lines;
extern const struct textlcd_model textlcd_hd44780;
extern const struct textlcd_model textlcd_aip31068;

/* rw1063.c */
extern const struct textlcd_model textlcd_rw1063;

/* st7032.c */
extern const struct textlcd_model textlcd_st7032;
extern const struct textlcd_model textlcd_st7032_5v;

/* us2066.c */
extern const struct textlcd_model textlcd_us2066;
extern const struct textlcd_model textlcd_us2066_newhaven_aw;
extern const struct textlcd_model textlcd_us2066_sunlike;
extern const struct textlcd_model textlcd_us2066_widehk;

/* ws0010.c */
extern const struct textlcd_model textlcd_ws0010;

#endif
