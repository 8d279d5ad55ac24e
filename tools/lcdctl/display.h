/* SPDX-License-Identifier: GPL-2.0 */
/* A display's node and attributes. Functions that return nothing exit on failure. */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include <limits.h>

#include "../lib/text.h"

/* The driver applies a write of this size at once. No attribute is longer. */
#define MAX_WRITE	4096

/* What follows is UTF-8, or ROM codes, whatever the charset is. */
#define AS_UTF8		"\033%G"
#define AS_CODES	"\033%@"

struct display {
	char node[PATH_MAX];
	char sysfs[64];
	int fd;
	unsigned int columns, rows;
	unsigned int glyph_rows, glyph_slots;
};

/* Bytes that are read or written at once, with a NUL after them. */
struct buffer {
	size_t len;
	char bytes[MAX_WRITE + 1];
};

/* A cell of the glass. If @byte is set, @ch is ASCII, a glyph or a ROM code. */
struct cell {
	uint32_t ch;
	bool byte;
};

/* display.c */
const char *numbered(const char *stem, unsigned int index);
PRINTF(2) void append(struct buffer *buffer, const char *format, ...);
void append_glyph(struct buffer *buffer, unsigned int slot, const uint8_t *rows);
bool read_file(const char *dir, const char *name, struct buffer *value);
bool write_file(const char *dir, const char *name, const char *value);
bool display_find(struct display *d, const char *name);
void display_open(struct display *d, const char *name, int mode);
void display_get(const struct display *d, const char *name,
		 struct buffer *value);
bool display_is(const struct display *d, const char *name, const char *word);
bool display_glyph(const struct display *d, unsigned int slot,
		   struct glyph *glyph);
bool display_has_marquee(const struct display *d, unsigned int y);
unsigned int glass_row(const struct display *d, const struct buffer *glass,
		       unsigned int y, struct cell *cells);
bool display_try(const struct display *d, const char *name, const char *value);
void display_set(const struct display *d, const char *name, const char *value);
void display_set_glyph(const struct display *d, unsigned int slot,
		       const struct glyph *glyph);
void display_repair(const struct display *d);
void display_send(const struct display *d, const struct buffer *buffer);
void display_write(const struct display *d, const struct buffer *buffer);
void display_unlock(const struct display *d);
void display_sync(const struct display *d);
void display_close(struct display *d);

#endif
