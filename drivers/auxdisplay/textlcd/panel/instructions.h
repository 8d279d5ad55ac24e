/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The HD44780's instructions and times, which its relatives share unless their
 * own files say otherwise. Private to this folder.
 */
#ifndef TEXTLCD_INSTRUCTIONS_H
#define TEXTLCD_INSTRUCTIONS_H

#include <linux/bits.h>

#define INSN_CLEAR		0x01
#define INSN_HOME		0x02
#define INSN_ENTRY		0x04
#define   ENTRY_INCREMENT	BIT(1)
#define INSN_DISPLAY		0x08
#define   DISPLAY_BLINK		BIT(0)
#define   DISPLAY_CURSOR	BIT(1)
#define   DISPLAY_MARKS		(DISPLAY_CURSOR | DISPLAY_BLINK)
#define   DISPLAY_ON		BIT(2)
#define INSN_SHIFT		0x10
#define   SHIFT_RIGHT		BIT(2)
#define   SHIFT_DISPLAY		BIT(3)
#define INSN_FUNCTION		0x20
#define   FUNCTION_TALL		BIT(2)
#define   FUNCTION_TWO_LINES	BIT(3)
#define   FUNCTION_WIDE		BIT(4)
#define INSN_GLYPH_ADDRESS	0x40
#define INSN_CELL_ADDRESS	0x80

#define STATUS_BUSY		BIT(7)

/* The oscillator, and execution times at its rated frequency */
#define SLOWEST_HZ		190000
#define RATED_HZ		270000
#define EXEC_NS			38000
#define ADVANCE_NS		5600
#define CLEAR_NS		1520000

#define POWER_UP_NS		40000000

#endif
