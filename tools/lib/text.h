/* SPDX-License-Identifier: GPL-2.0 */
/* Decoding text that people have typed or saved. Nothing here does I/O. */
#ifndef TOOLS_TEXT_H
#define TOOLS_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Argument @n is a format, and the values follow it. */
#define PRINTF(n)		__attribute__((format(printf, n, (n) + 1)))

#define UTF8_MAX		4
#define DECODED_SIZE(len)	(3 * (len) + 1)

#define GLYPH_SLOTS		8
#define GLYPH_CODES		16	/* 8 to 15 show the slots again */
#define GLYPH_COLUMNS		5
#define GLYPH_ROWS		8
#define TALL_GLYPH_ROWS		11

/* A string cannot hold NUL, so a noncharacter of Unicode stands for glyph 0. */
#define GLYPH_ZERO		0xfdd0
#define GLYPH_ZERO_TEXT		"\ufdd0"

/* What is wrong with a text, and on which line, counted from 1. */
struct mistake {
	unsigned int line;
	char why[200];
};

/* Rows from the top, with bit 4 on the left. */
struct glyph {
	uint8_t rows[TALL_GLYPH_ROWS];
};

/* decode.c */
size_t utf8_get(const char *text, size_t len, uint32_t *ch);
size_t utf8_put(char *text, uint32_t ch);
bool decode(const char *bytes, size_t len, char *text, struct mistake *mistake);
bool decode_ascii(const char *bytes, size_t len, char *text);
bool decode_glyph_zero(const char *bytes, size_t len, char *text);
unsigned int line_of(const char *text, const char *place);
PRINTF(4) bool mistake_at(struct mistake *mistake, const char *text,
			  const char *place, const char *format, ...);

#endif
