/* SPDX-License-Identifier: GPL-2.0 */
/* Bars and large digits, as rows of shapes. Nothing here does I/O. */
#ifndef LCDCTL_SHAPES_H
#define LCDCTL_SHAPES_H

#include "text.h"

#define MAX_COLUMNS	128
#define MAX_ROWS	4

/* Up to SHAPE_FULL, a shape's number is how many columns of dots it fills. */
enum shape {
	SHAPE_BLANK,
	SHAPE_FULL = GLYPH_COLUMNS,
	SHAPE_TOP,
	SHAPE_BOTTOM,
	SHAPE_TOP_AND_BOTTOM,
	SHAPE_THICK_TOP,
	SHAPE_THICK_BOTTOM,
	SHAPE_DOT,
	SHAPE_POINT,
	SHAPES
};

struct canvas {
	unsigned int columns, rows;
	uint8_t cells[MAX_ROWS][MAX_COLUMNS];
};

struct glyph shape_glyph(enum shape shape, unsigned int rows);
bool parse_fraction(const char *text, double *fraction);
void draw_bar(struct canvas *canvas, double fraction);
int draw_big(struct canvas *canvas, const char *text);

#endif
