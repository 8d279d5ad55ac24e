/* SPDX-License-Identifier: GPL-2.0 */
/* Fitting text into rows. Nothing here does I/O. */
#ifndef LCDCTL_LAYOUT_H
#define LCDCTL_LAYOUT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define MAX_LINE	4000

/**
 * struct layout - the room in a row
 * @charset: the display's attribute of that name
 * @cells: how many cells a row has
 * @bytes: how many bytes its text may have, up to %MAX_LINE
 * @trim: blanks at the start of a line are left out
 * @wrap: what does not fit goes on in the next row, and is not cut off
 */
struct layout {
	const char *charset;
	unsigned int cells;
	size_t bytes;
	bool trim, wrap;
};

/**
 * struct line - the text of one row
 * @text: without trailing blanks, which must not start a marquee
 * @cells: how many cells it takes
 * @cut: the rest of the line was left out
 */
struct line {
	char text[MAX_LINE + 1];
	unsigned int cells;
	bool cut;
};

void drop_escapes(char *text);
bool is_substitute(uint32_t ch, uint8_t ascii);
const char *take_line(const struct layout *layout, const char *text,
		      struct line *line);

#endif
