/* SPDX-License-Identifier: GPL-2.0 */
/* What only a US2066 has. An SSD1311 takes the same commands. */
#ifndef SIM_OLED_H
#define SIM_OLED_H

#ifdef __KERNEL__
#include <linux/types.h>
#else
#include <stdbool.h>
#include <stdint.h>
#endif

/* The modules, which differ in their glass and in how they start */
enum sim_product {
	SIM_NEWHAVEN_CW,
	SIM_NEWHAVEN_AW,	/* and MW */
	SIM_WIDEHK,
	SIM_SUNLIKE,
	SIM_PRODUCTS
};

/* No sheet says what a command does to a 71 or 72 that waits for its data. */
enum sim_pair_reading {
	SIM_PAIR_CANCELLED,	/* it runs, and the wait is over */
	SIM_PAIR_COMPLETED,	/* it is taken for the data */
	SIM_PAIR_WAITING,	/* it runs, and the wait goes on */
	SIM_PAIR_READINGS
};

/* The bits that choose a table of commands */
enum {
	SIM_IS = 1,
	SIM_RE = 2,
	SIM_SD = 4,
};

/**
 * struct sim_oled - the settings; two can be compared with memcmp()
 * @brightness: the byte after 81
 * @clock: after D5
 * @phases: after D9
 * @columns: after DA, the wiring of the columns
 * @row_level: after DB
 * @spare_pin: after DC
 * @fade: after 23
 * @regulator: after 71
 * @rom: after 72, which also sets how many glyphs there are
 * @directions: the last of the commands 04-07 with RE set
 * @font: likewise of 08-0F: six dots, an inverting cursor, and NW
 * @heights: likewise of 10-1F with IS clear: double height, and shift or scroll
 * @shift_rows: likewise of 10-1F with IS set, while @heights says shift
 * @scroll_rows: the same, while it says scroll
 * @scroll: likewise of 80-FF
 * @glyph_blink: function set BE
 * @reverse: function set REV
 */
struct sim_oled {
	uint8_t brightness;
	uint8_t clock;
	uint8_t phases;
	uint8_t columns;
	uint8_t row_level;
	uint8_t spare_pin;
	uint8_t fade;
	uint8_t regulator;
	uint8_t rom;
	uint8_t directions;
	uint8_t font;
	uint8_t heights;
	uint8_t shift_rows;
	uint8_t scroll_rows;
	uint8_t scroll;
	bool glyph_blink;
	bool reverse;
};

#endif
