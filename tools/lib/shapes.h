/* SPDX-License-Identifier: GPL-2.0 */
/* Bars and large digits, as rows of characters. Nothing here does I/O. */
#ifndef TOOLS_SHAPES_H
#define TOOLS_SHAPES_H

#include "text.h"

#define MAX_COLUMNS	128
#define MAX_ROWS	4

/* The segments that the driver's font has and Unicode has not. */
#define SEGMENT_TOP	0xe000
#define SEGMENT_BOTH	0xe001
#define SEGMENT_DOT	0xe002
#define SEGMENT_POINT	0xe003

/* A cell is a code point, or 0 for a blank. */
struct canvas {
	unsigned int columns, rows;
	uint16_t cells[MAX_ROWS][MAX_COLUMNS];
};

bool parse_decimal(const char *text, double *n);
bool parse_fraction(const char *text, double *fraction);
void draw_bar(struct canvas *canvas, double fraction);
int draw_big(struct canvas *canvas, const char *text);

#endif
