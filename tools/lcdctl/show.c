// SPDX-License-Identifier: GPL-2.0
/* lcdctl show */
#include <err.h>
#include <fcntl.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

#include "display.h"
#include "lcdctl.h"

#define BRAILLE		0x2800
#define UNKNOWN		0x2592	/* ▒ */

struct view {
	struct display d;
	struct glyph glyphs[GLYPH_SLOTS];
	unsigned int listed;		/* the glyphs to draw, a bit for each */
};

static void put(uint32_t ch)
{
	char text[UTF8_MAX + 1] = "";

	utf8_put(text, ch);
	fputs(text, stdout);
}

/* The glyph shrunk to the two by four dots of a Braille pattern. */
static uint32_t thumbnail(const struct view *v, unsigned int slot)
{
	static const uint8_t left[] = { 0x01, 0x02, 0x04, 0x40 };
	static const uint8_t right[] = { 0x08, 0x10, 0x20, 0x80 };
	uint32_t ch = BRAILLE;

	for (unsigned int y = 0; y < v->d.glyph_rows; y++) {
		unsigned int band = y * ARRAY_SIZE(left) / v->d.glyph_rows;

		if (v->glyphs[slot].rows[y] & 0x1c)
			ch |= left[band];
		if (v->glyphs[slot].rows[y] & 0x03)
			ch |= right[band];
	}

	return ch;
}

/* The commonest of the ROM codes that programs write as such. */
static uint32_t rom_character(enum charset charset, uint8_t code)
{
	if (code >= ' ' && code < 0x7f)
		return code;
	if (charset == CHARSET_A02 && code > 0xa0)
		return code;
	if (charset != CHARSET_A00)
		return UNKNOWN;
	if (code > 0xa0 && code < 0xdf)
		return code - 0xa1 + L'｡';

	return code == 0xdf ? L'°' : code == 0xff ? L'█' : UNKNOWN;
}

/* Returns the length of the next character. No control gets to the terminal. */
static size_t next_character(struct view *v, const char *p, size_t len,
			     uint32_t *ch)
{
	uint8_t code = *p;

	len = utf8_get(p, len, ch);
	if (len > 1 && v->d.charset != CHARSET_RAW) {
		if (*ch < 0xa0)
			*ch = UNKNOWN;
		return len;
	}

	if (code < GLYPH_CODES) {
		v->listed |= 1 << code % GLYPH_SLOTS;
		*ch = thumbnail(v, code % GLYPH_SLOTS);
	} else {
		*ch = rom_character(v->d.charset, code);
	}

	return 1;
}

/* A character's width in the terminal need not be its width on the panel. */
static void show_row(struct view *v, const char *p, const char *end)
{
	int room = v->d.columns;

	while (end > p && end[-1] == ' ')
		end--;

	fputs("│", stdout);
	while (p < end) {
		uint32_t ch;

		p += next_character(v, p, end - p, &ch);
		room -= abs(wcwidth(ch));
		put(ch);
	}
	printf("%*s│\n", room > 0 ? room : 0, "");
}

static void show_border(const char *left, unsigned int columns,
			const char *right)
{
	fputs(left, stdout);
	while (columns--)
		fputs("─", stdout);
	puts(right);
}

/* In the form that "lcdctl glyph" reads. */
static void show_glyphs(const struct view *v)
{
	for (int y = -1; y < (int)v->d.glyph_rows; y++) {
		const char *gap = y < 0 ? "\n" : "";

		for (unsigned int slot = 0; slot < GLYPH_SLOTS; slot++) {
			if (!(v->listed & 1 << slot))
				continue;

			fputs(gap, stdout);
			gap = y < 0 ? "     " : "   ";
			if (y < 0) {
				printf("%u ", slot);
				put(thumbnail(v, slot));
				continue;
			}
			for (int x = GLYPH_COLUMNS - 1; x >= 0; x--)
				putchar(v->glyphs[slot].rows[y] >> x & 1 ? '#' : '.');
		}
		putchar('\n');
	}
}

void run_show(const struct request *request)
{
	char text[MAX_WRITE], *end;
	struct view v = { };
	ssize_t len;

	display_open(&v.d, request->device, O_RDONLY);
	len = read(v.d.fd, text, sizeof(text));
	if (len < 0)
		err(EXIT_FAILURE, "cannot read %s", v.d.node);

	for (unsigned int slot = 0; slot < GLYPH_SLOTS; slot++)
		if (display_glyph(&v.d, slot, &v.glyphs[slot]))
			v.listed |= 1 << slot;

	setlocale(LC_CTYPE, "C.UTF-8");
	show_border("┌", v.d.columns, "┐");
	for (char *p = text; (end = memchr(p, '\n', text + len - p)); p = end + 1)
		show_row(&v, p, end);
	show_border("└", v.d.columns, "┘");

	if (display_is(&v.d, "display", "0"))
		puts("The display is switched off.");
	if (!display_is(&v.d, "status", "ok"))
		puts("The panel does not answer; run \"lcdctl doctor\".");
	if (v.listed)
		show_glyphs(&v);
}
