/* SPDX-License-Identifier: GPL-2.0 */
/* The frame that LCDd is drawing. Nothing here does I/O. */
#ifndef LCDPROC_FRAME_H
#define LCDPROC_FRAME_H

#include "../lib/shapes.h"

/* At worst, each cell has an escape of eight bytes before its character. */
#define FRAME_BYTES	((8 + UTF8_MAX) * MAX_ROWS * MAX_COLUMNS + 128)

void frame_resize(unsigned int columns, unsigned int rows);
char *frame_encode(char *out);

#endif
