/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The instruction set; private to this folder.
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
#define   FUNCTION_EXTENDED	BIT(0)	/* ST7032 only */
#define   FUNCTION_TALL		BIT(2)
#define   FUNCTION_TWO_LINES	BIT(3)
#define   FUNCTION_WIDE		BIT(4)
#define INSN_GLYPH_ADDRESS	0x40
#define INSN_CELL_ADDRESS	0x80
#define   SECOND_LINE		0x40

/* WS0010 only: characters rather than graphics, with the OLED's supply on. */
#define INSN_OLED_TEXT		0x17

/* ST7032 only, in place of shifts and glyph addresses under FUNCTION_EXTENDED */
#define INSN_BIAS		0x14	/* 1/5, and the usual frame rate */
#define INSN_POWER		0x50	/* with contrast bits 5 and 4 */
#define   POWER_BOOSTER		BIT(2)
#define INSN_FOLLOWER		0x68	/* on, with the number of a ratio */
#define INSN_CONTRAST		0x70	/* with contrast bits 3 to 0 */
#define MAX_CONTRAST_BITS	0x3f

#define STATUS_BUSY		BIT(7)

#endif
