/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel's size and kind, which every part of the driver needs.
 */
#ifndef TEXTLCD_H
#define TEXTLCD_H

#include <linux/types.h>

#include "charset/charset.h"

#define TEXTLCD_MAX_ROWS	4
#define TEXTLCD_MAX_CONTROLLERS	2
#define TEXTLCD_MAX_RAM_CELLS	128
#define TEXTLCD_MAX_CONTRAST	100

struct textlcd_model;

/**
 * struct textlcd_map - where a controller keeps the cells of its display RAM
 * @lines: how many lines there are. A shift rotates each within itself.
 * @cells: cells in each line
 * @stride: the distance between the addresses at which two lines start
 */
struct textlcd_map {
	u8 lines;
	u8 cells;
	u8 stride;
};

/**
 * struct textlcd_config - a panel as the firmware describes it; never changes
 * @model: its kind of controller
 * @map: the one that @model has for this @height
 * @controllers: how many controllers; if there are two, each has two rows
 * @width: visible columns
 * @height: visible rows
 * @row_cells: cells of a line that belong to one row, at least @width
 * @glyph_slots: how many glyphs the controller holds, from slot 0 on
 * @clock_hz: the slowest that the controller's oscillator may run
 * @contrast: the initial contrast, if @has_contrast
 * @rom: its character ROM; %TEXTLCD_ROM_ASCII unless @utf8
 * @utf8: the ROM is known, so that text can start out as UTF-8
 * @split: the right half of the only row is the controller's second line
 * @only_5x8: there is no 5x10 font, as in @model
 * @only_multiline: there is no one-line mode, as in @model
 * @self_lit: the dots are the light, as in @model
 * @safe_to_read: the panel may drive the data lines
 * @start_dark: the backlight is off at first
 * @has_contrast: the controller or a PWM sets the contrast
 */
struct textlcd_config {
	const struct textlcd_model *model;
	struct textlcd_map map;
	u32 controllers;
	u32 width;
	u32 height;
	u32 row_cells;
	u32 glyph_slots;
	u32 clock_hz;
	u32 contrast;
	enum textlcd_rom rom;
	bool utf8;
	bool split;
	bool only_5x8;
	bool only_multiline;
	bool self_lit;
	bool safe_to_read;
	bool start_dark;
	bool has_contrast;
};

static inline unsigned int textlcd_ram_cells(const struct textlcd_config *c)
{
	return c->map.lines * c->map.cells;
}

static inline unsigned int textlcd_all_cells(const struct textlcd_config *c)
{
	return c->controllers * textlcd_ram_cells(c);
}

/* In one-line mode, all of a controller's RAM is that line. */
static inline unsigned int textlcd_line_cells(const struct textlcd_config *c,
					      bool multiline)
{
	return multiline ? c->map.cells : textlcd_ram_cells(c);
}

/* The length of a line in the initial mode, which fixes where the rows are. */
static inline unsigned int textlcd_layout_line(const struct textlcd_config *c)
{
	return textlcd_line_cells(c, c->height > 1);
}

#endif
