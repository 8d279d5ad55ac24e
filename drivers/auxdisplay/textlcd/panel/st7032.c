// SPDX-License-Identifier: GPL-2.0
/*
 * Sitronix's ST7032, which makes the supply for its glass and sets the contrast.
 */
#include <linux/export.h>
#include <linux/kernel.h>

#include "instructions.h"
#include "model.h"

#define FUNCTION_EXTENDED	BIT(0)

/* In the extended table, in place of shifts and glyph addresses */
#define INSN_BIAS		0x14	/* 1/5, and the usual frame rate */
#define INSN_POWER		0x50	/* with contrast bits 5 and 4 */
#define   POWER_BOOSTER		BIT(2)
#define INSN_FOLLOWER		0x68	/* on, with the number of a ratio */
#define INSN_CONTRAST		0x70	/* with contrast bits 3 to 0 */
#define MAX_CONTRAST_BITS	0x3f

#define SUPPLY_NS		200000000	/* for the follower to settle */

/* The instructions that set up the supply, which depend on the module's own. */
struct st7032_supply {
	u8 power;
	u8 follower;
};

/* The followers' ratios, 2 and 1.25, are those that the data sheet advises. */
static const struct st7032_supply from_3v3 = {
	.power		= INSN_POWER | POWER_BOOSTER,
	.follower	= INSN_FOLLOWER | 4,
};

/* The booster would double 5 V, and the glass takes 7 V at most. */
static const struct st7032_supply from_5v = {
	.power		= INSN_POWER,
	.follower	= INSN_FOLLOWER | 1,
};

/*
 * Noise may have slowed the oscillator by a third, so waits are longer until
 * %INSN_BIAS has restored it.
 */
static void st7032_set_up(struct textlcd_ctl *ctl, const struct textlcd_frame *want,
			  u8 function, enum textlcd_reset reset)
{
	const struct st7032_supply *supply = ctl->config->model->data;
	u8 contrast = DIV_ROUND_CLOSEST(want->contrast * MAX_CONTRAST_BITS,
					TEXTLCD_MAX_CONTRAST);
	u32 slow_ns = 2 * textlcd_ctl_exec_ns(ctl);

	function |= FUNCTION_WIDE;
	textlcd_ctl_send_and_wait(ctl, function, slow_ns);
	textlcd_ctl_send_and_wait(ctl, function | FUNCTION_EXTENDED, slow_ns);
	textlcd_ctl_send_and_wait(ctl, INSN_BIAS, slow_ns);
	textlcd_ctl_send(ctl, INSN_CONTRAST | (contrast & 0x0f));
	textlcd_ctl_send(ctl, supply->power | contrast >> 4);
	if (reset == TEXTLCD_RESET_COLD)
		textlcd_ctl_send_and_wait(ctl, supply->follower, SUPPLY_NS);
	else
		textlcd_ctl_send(ctl, supply->follower);
	textlcd_ctl_send(ctl, function);
}

#define ST7032							\
	.maps		= { [1 ... 2] = &textlcd_two_lines },	\
	.slowest_hz	= 350000,				\
	.rated_hz	= 380000,				\
	.exec_ns	= 26300,				\
	.clear_ns	= 1080000,				\
	.power_up_ns	= POWER_UP_NS,				\
	.contrast	= 50,					\
	.only_5x8	= true,					\
	.set_up		= st7032_set_up

const struct textlcd_model textlcd_st7032 = {
	ST7032,
	.data		= &from_3v3,
};
EXPORT_SYMBOL_GPL(textlcd_st7032);

const struct textlcd_model textlcd_st7032_5v = {
	ST7032,
	.data		= &from_5v,
};
EXPORT_SYMBOL_GPL(textlcd_st7032_5v);
