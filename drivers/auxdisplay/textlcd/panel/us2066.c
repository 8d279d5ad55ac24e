// SPDX-License-Identifier: GPL-2.0
/*
 * The US2066 and the SSD1311, controllers of OLEDs that take the same commands.
 *
 * They have three tables of commands. Function Set's bit RE leads from the basic
 * table to the extended one, and a command there to the OLED table, in which each
 * setting is a pair of bytes. The regulator is left alone: its reset value suits
 * both supplies, and a wrong one switches the core off.
 */
#include <linux/export.h>
#include <linux/kernel.h>

#include "instructions.h"
#include "model.h"

#define FUNCTION_EXTENDED	BIT(1)

/* The extended table */
#define INSN_UPRIGHT		0x06	/* the directions of the scan */
#define INSN_FONT		0x08	/* five dots wide, and a plain cursor */
#define   FONT_MORE_LINES	BIT(0)	/* three or four */
#define INSN_HEIGHTS		0x1c	/* its reset value */
#define   HEIGHTS_SHIFT		BIT(0)
#define INSN_ROM		0x72	/* a byte of data follows */
#define   ROM_C			0x08	/* with eight glyphs */
#define INSN_LEAVE_OLED		0x78
#define INSN_ENTER_OLED		0x79
#define INSN_NO_SCROLL		0x80

/* The same with IS, which is bit 0 of Function Set in the basic table */
#define FUNCTION_IS		BIT(0)
#define INSN_ALL_ROWS_MOVE	0x1f

/* The OLED table */
#define OLED_FADE		0x23
#define OLED_BRIGHTNESS		0x81
#define OLED_CLOCK		0xd5
#define   USUAL_CLOCK		0x70
#define OLED_PHASES		0xd9
#define OLED_COLUMNS		0xda
#define OLED_ROW_LEVEL		0xdb
#define OLED_SPARE_PIN		0xdc

#define CONVERTER_NS		100000000	/* for its 15 V to rise */

/**
 * struct us2066_product - what the code that is published for a module sets
 * @brightness: the highest
 * @brightness_more_lines: the highest with three or four lines, or 0 if the same
 * @phases: the lengths of the phases that drive a row
 * @columns: how the columns are wired
 * @row_level: the voltage of an idle row
 * @spare_pin: the state of that pin
 * @converter: the spare pin switches on the supply of the glass
 * @keep_directions: its pins set them, and no code shows which are upright
 */
struct us2066_product {
	u8 brightness;
	u8 brightness_more_lines;
	u8 phases;
	u8 columns;
	u8 row_level;
	u8 spare_pin;
	bool converter;
	bool keep_directions;
};

static const struct textlcd_map three_lines = {
	.lines = 3, .cells = 20, .stride = 0x20
};

static const struct textlcd_map four_lines = {
	.lines = 4, .cells = 20, .stride = 0x20
};

/* Function Set for the basic table. Its bit N means an even number of lines. */
static u8 us2066_function(const struct textlcd_ctl *ctl)
{
	if (ctl->config->map.lines % 2)
		return INSN_FUNCTION;

	return INSN_FUNCTION | FUNCTION_TWO_LINES;
}

/* The value may have the code of Clear or Home, but does not take their time. */
static void us2066_pair(struct textlcd_ctl *ctl, u8 setting, u8 value)
{
	textlcd_ctl_send(ctl, setting);
	textlcd_ctl_send_and_wait(ctl, value, textlcd_ctl_exec_ns(ctl));
}

/* The current is in proportion to the value plus one. */
static void us2066_brightness(struct textlcd_ctl *ctl,
			      const struct textlcd_frame *want)
{
	const struct us2066_product *product = ctl->config->model->data;
	unsigned int highest = product->brightness;

	if (ctl->config->map.lines > 2 && product->brightness_more_lines)
		highest = product->brightness_more_lines;

	us2066_pair(ctl, OLED_BRIGHTNESS,
		    DIV_ROUND_UP(want->brightness * (highest + 1), U8_MAX) - 1);
}

static void us2066_set_brightness(struct textlcd_ctl *ctl,
				  const struct textlcd_frame *want)
{
	textlcd_ctl_send(ctl, us2066_function(ctl) | FUNCTION_EXTENDED);
	textlcd_ctl_send(ctl, INSN_ENTER_OLED);
	us2066_brightness(ctl, want);
	textlcd_ctl_send(ctl, INSN_LEAVE_OLED);
	textlcd_ctl_send(ctl, us2066_function(ctl));
}

/*
 * Function Set alone will not do, since the OLED table lacks it. The first byte
 * here completes any pair that waits, which us2066_settings() then undoes, and
 * the second leaves the OLED table. In the basic table both are a glyph address,
 * which is that of no cell, so a cursor does not move into sight.
 *
 * Nothing may come first: a waiting INSN_ROM may take a command for its data,
 * and this one then means ROM_C.
 */
static void us2066_find_basic_table(struct textlcd_ctl *ctl)
{
	textlcd_ctl_send(ctl, INSN_LEAVE_OLED);
	textlcd_ctl_send(ctl, INSN_LEAVE_OLED);
	textlcd_ctl_send(ctl, us2066_function(ctl));
}

/*
 * All that can be sent again to a healthy controller without changing it.
 *
 * The brightness can have the code of any command, so it comes first, in the I2C
 * message that enters the OLED table. If an adapter sends a later message again,
 * its bytes may land in the extended table.
 */
static void us2066_settings(struct textlcd_ctl *ctl, const struct textlcd_frame *want)
{
	const struct us2066_product *product = ctl->config->model->data;
	bool more_lines = ctl->config->map.lines > 2;

	textlcd_ctl_send(ctl, us2066_function(ctl) | FUNCTION_EXTENDED);
	textlcd_ctl_send(ctl, INSN_ENTER_OLED);
	us2066_brightness(ctl, want);
	us2066_pair(ctl, OLED_CLOCK, USUAL_CLOCK);
	us2066_pair(ctl, OLED_ROW_LEVEL, product->row_level);
	us2066_pair(ctl, OLED_PHASES, product->phases);
	us2066_pair(ctl, OLED_COLUMNS, product->columns);
	us2066_pair(ctl, OLED_SPARE_PIN, product->spare_pin);
	us2066_pair(ctl, OLED_FADE, 0);
	textlcd_ctl_send(ctl, INSN_LEAVE_OLED);

	textlcd_ctl_send(ctl, INSN_FONT | (more_lines ? FONT_MORE_LINES : 0));
	if (!product->keep_directions)
		textlcd_ctl_send(ctl, INSN_UPRIGHT);
	textlcd_ctl_send(ctl, INSN_HEIGHTS);
	textlcd_ctl_send(ctl, INSN_NO_SCROLL);
	textlcd_ctl_send(ctl, us2066_function(ctl));
}

/*
 * Two settings are for a dark display only. Solomon wants Display Off before the
 * ROM is chosen, and Clear after. The rows that a shift moves can be set only
 * while another setting is changed, which us2066_settings() puts back.
 */
static void us2066_dark_settings(struct textlcd_ctl *ctl)
{
	u8 basic = us2066_function(ctl), extended = basic | FUNCTION_EXTENDED;

	textlcd_ctl_forget_display(ctl);
	textlcd_ctl_display(ctl, ctl->all, false, false, false);

	textlcd_ctl_send(ctl, extended);
	textlcd_ctl_send(ctl, INSN_ROM);
	textlcd_ctl_send(ctl, ROM_C | TEXTLCD_RS);

	textlcd_ctl_send(ctl, INSN_HEIGHTS | HEIGHTS_SHIFT);
	textlcd_ctl_send(ctl, basic | FUNCTION_IS);
	textlcd_ctl_send(ctl, extended);
	textlcd_ctl_send(ctl, INSN_ALL_ROWS_MOVE);
	textlcd_ctl_send(ctl, basic);

	textlcd_ctl_send(ctl, INSN_CLEAR);
}

static void us2066_set_up(struct textlcd_ctl *ctl, const struct textlcd_frame *want,
			  u8 function, enum textlcd_reset reset)
{
	const struct us2066_product *product = ctl->config->model->data;

	us2066_find_basic_table(ctl);
	textlcd_ctl_hide_cursor(ctl);
	if (reset != TEXTLCD_RESET_GENTLE)
		us2066_dark_settings(ctl);
	us2066_settings(ctl, want);

	if (reset == TEXTLCD_RESET_COLD && product->converter)
		textlcd_ctl_send_and_wait(ctl, us2066_function(ctl), CONVERTER_NS);
}

/* The data sheets give no execution times, so these are the HD44780's. */
#define US2066						\
	.slowest_hz	= SLOWEST_HZ,			\
	.rated_hz	= RATED_HZ,			\
	.exec_ns	= EXEC_NS,			\
	.advance_ns	= ADVANCE_NS,			\
	.clear_ns	= CLEAR_NS,			\
	.power_up_ns	= 100000000,			\
	.only_5x8	= true,				\
	.only_multiline	= true,				\
	.home_when_lit	= true,				\
	.rom		= "us2066-c",			\
	.set_up		= us2066_set_up,		\
	.set_brightness	= us2066_set_brightness

static const struct us2066_product newhaven_cw = {
	.brightness	= 0x7f,
	.phases		= 0xf1,
	.columns	= 0x10,
	.row_level	= 0x40,
	.spare_pin	= 0x00,
};

const struct textlcd_model textlcd_us2066 = {
	US2066,
	.maps		= { [2] = &four_lines, [3] = &three_lines, [4] = &four_lines },
	.data		= &newhaven_cw,
};
EXPORT_SYMBOL_GPL(textlcd_us2066);

static const struct us2066_product newhaven_aw = {
	.brightness	= 0x7f,
	.phases		= 0xf1,
	.columns	= 0x00,
	.row_level	= 0x40,
	.spare_pin	= 0x00,
};

const struct textlcd_model textlcd_us2066_newhaven_aw = {
	US2066,
	.maps		= { [2] = &four_lines, [3] = &three_lines, [4] = &four_lines },
	.data		= &newhaven_aw,
};
EXPORT_SYMBOL_GPL(textlcd_us2066_newhaven_aw);

/* These modules need no set-up, so all values are those of a reset. */
static const struct us2066_product sunlike = {
	.brightness	= 0x7f,
	.phases		= 0x78,
	.columns	= 0x10,
	.row_level	= 0x20,
	.spare_pin	= 0x02,
	.keep_directions = true,
};

const struct textlcd_model textlcd_us2066_sunlike = {
	US2066,
	.maps		= { [2] = &four_lines, [3] = &three_lines, [4] = &four_lines },
	.data		= &sunlike,
};
EXPORT_SYMBOL_GPL(textlcd_us2066_sunlike);

/*
 * The library for the 20x4 sends 81 d9 8f f1, which looks like a slip for 81 8f
 * d9 f1. These are the values that it leaves, and so the ones that have been used.
 */
static const struct us2066_product widehk = {
	.brightness	= 0xff,
	.brightness_more_lines = 0xd9,
	.phases		= 0x78,
	.columns	= 0x10,
	.row_level	= 0x30,
	.spare_pin	= 0x03,
	.converter	= true,
};

const struct textlcd_model textlcd_us2066_widehk = {
	US2066,
	.maps		= { [2] = &textlcd_two_lines, [3] = &three_lines,
			    [4] = &four_lines },
	.data		= &widehk,
};
EXPORT_SYMBOL_GPL(textlcd_us2066_widehk);
