// SPDX-License-Identifier: GPL-2.0
/*
 * What the escapes mean: mainline's commands, and a little of ANSI.
 */
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../compat.h"
#include "escape.h"
#include "screen.h"

#define MAX_NUMBER	9999
#define MAX_SECONDS	999999
#define FLASH_MS	4000

/* Returns the number at *@p, up to @limit, and moves past it; -1 if there is none. */
static int escape_number(const char **p, int limit)
{
	int n = isdigit(**p) ? 0 : -1;

	for (; isdigit(**p); ++*p)
		n = min(10 * n + **p - '0', limit);

	return n;
}

/* "x3y1;", with either part, in either order. */
static void command_position(struct textlcd_screen *s, const char *p)
{
	int x = s->cursor.x, y = -1;

	while (*p == 'x' || *p == 'y') {
		int *axis = *p++ == 'x' ? &x : &y;

		*axis = escape_number(&p, MAX_NUMBER);
		if (*axis < 0)
			return;
	}
	if (*p != ';')
		return;

	if (y < 0)
		textlcd_cursor_move_x(s, x);
	else
		textlcd_cursor_move(s, x, y);
}

/*
 * Mainline sets the panel's address after some commands. A cursor that was held
 * in the last column then shows past the edge, so do the same.
 */
static void command_readdress(struct textlcd_screen *s)
{
	if (s->overflow == TEXTLCD_CLIP && !s->rtl && s->cursor.held)
		textlcd_cursor_move_x(s, s->cursor.x);
}

/*
 * A slot, hex digits and ";". Rows that are left out stay as they are, and what
 * follows the last row is ignored.
 */
static void command_glyph(struct textlcd_screen *s, const char *p)
{
	unsigned int count, slot = *p++ - '0';
	u8 rows[TEXTLCD_GLYPH_ROWS];
	size_t digits;

	if (slot >= s->config->glyph_slots)
		return;

	digits = strspn(p, "0123456789abcdefABCDEF");
	count = min(digits / 2, sizeof(rows));
	if ((count < sizeof(rows) && p[digits] != ';') || hex2bin(rows, p, count))
		return;

	textlcd_screen_draw_glyph(s, slot, rows, count);
	command_readdress(s);
}

/* Seconds and ";". */
static void command_timed_light(struct textlcd_screen *s, const char *p)
{
	int seconds = escape_number(&p, MAX_SECONDS);

	if (seconds < 0 || *p != ';')
		return;

	textlcd_screen_set_light(s, seconds);
	if (seconds)
		s->light_end = ktime_add_ms(ktime_get(), seconds * MSEC_PER_SEC);
}

/* The switch that a command turns on with a capital, and off with a small letter. */
static bool *command_switch(struct textlcd_screen *s, char letter)
{
	switch (toupper(letter)) {
	case 'D':
		return &s->display;
	case 'C':
		return &s->show_cursor;
	case 'B':
		return &s->blink;
	case 'F':
		return &s->tall;
	case 'N':
		return s->config->only_multiline ? NULL : &s->multiline;
	default:
		return NULL;
	}
}

void textlcd_escape_command(struct textlcd_screen *s, const char *body)
{
	bool *flag = command_switch(s, body[0]);

	/* This comes before the touch, which would change the cursor. */
	if (body[0] == 'S')
		textlcd_cursor_set_aside(s);

	textlcd_screen_touch(s);
	if (flag)
		*flag = isupper(body[0]);

	switch (body[0]) {
	case '+':
	case '-':
		/* As in mainline, a flash goes on. */
		s->backlight = body[0] == '+';
		s->light_end = TEXTLCD_NEVER;
		break;
	case '*':
		s->flash_end = ktime_add_ms(ktime_get(), FLASH_MS);
		break;
	case 't':
		command_timed_light(s, body + 1);
		break;
	case 'l':
	case 'r':
		textlcd_cursor_nudge(s, body[0] == 'r');
		break;
	case 'L':
	case 'R':
		textlcd_screen_set_shift(s, s->shift + (body[0] == 'L' ? 1 : -1));
		break;
	case 'h':
		textlcd_screen_home(s);
		textlcd_screen_set_shift(s, 0);
		break;
	case 's':
		textlcd_cursor_bring_back(s);
		break;
	case 'k':
		textlcd_cursor_erase_rest(s);
		command_readdress(s);
		break;
	case 'I':
		textlcd_screen_reset(s);
		s->show_cursor = true;
		s->blink = true;
		break;
	case 'x':
	case 'y':
		command_position(s, body);
		break;
	case 'G':
		command_glyph(s, body + 1);
		break;
	}
}

enum { ERASE_AFTER, ERASE_BEFORE, ERASE_ALL };

/* A row that is full has nothing after the cursor, unlike a terminal's. */
static void csi_erase_row(struct textlcd_screen *s, int mode)
{
	int last = s->config->width - 1;

	if (mode <= ERASE_ALL)
		textlcd_screen_erase(s, s->cursor.y,
				     mode == ERASE_AFTER ? s->cursor.x : 0,
				     mode == ERASE_BEFORE ? s->cursor.x : last);
}

static void csi_erase_cells(struct textlcd_screen *s, int count)
{
	int x, y;

	textlcd_cursor_position(s, &x, &y);
	textlcd_screen_erase(s, s->cursor.y, x, x + count - 1);
}

/* Most terminals' "clear" is to go home and erase what comes after. */
static void csi_erase_screen(struct textlcd_screen *s, int mode)
{
	bool at_start = s->cursor.home || (!s->cursor.x && !s->cursor.y);
	int y;

	if (mode == ERASE_ALL || (mode == ERASE_AFTER && at_start)) {
		textlcd_screen_clear(s);
		return;
	}

	csi_erase_row(s, mode);
	for (y = 0; y < (int)s->config->height; y++)
		if ((mode == ERASE_AFTER && y > s->cursor.y) ||
		    (mode == ERASE_BEFORE && y < s->cursor.y))
			textlcd_screen_erase(s, y, 0, s->config->width - 1);
}

/* Unlike mainline's positions, these count from 1 and stop at the edges. */
static void csi_move(struct textlcd_screen *s, char final, int n, int m)
{
	int right = s->config->width - 1, bottom = s->config->height - 1;
	int x = clamp(s->cursor.x, 0, right), y = s->cursor.y;

	switch (final) {
	case 'H':
	case 'f':
		textlcd_cursor_move(s, min(m - 1, right), min(n - 1, bottom));
		break;
	case 'A':
		textlcd_cursor_move(s, x, clamp(y - n, 0, bottom));
		break;
	case 'B':
		if (!s->cursor.feed)
			textlcd_cursor_move(s, x, min(y + n, bottom));
		break;
	case 'C':
		textlcd_cursor_move_x(s, min(x + n, right));
		break;
	case 'D':
		textlcd_cursor_move_x(s, max(x - n, 0));
		break;
	case 'G':
		textlcd_cursor_move_x(s, min(n - 1, right));
		break;
	case 'd':
		textlcd_cursor_move(s, x, min(n - 1, bottom));
		break;
	}
}

/* "?12;25h": of the private modes, only the cursor's means anything here. */
static void csi_private(struct textlcd_screen *s, const char *p)
{
	bool cursor = false;

	do {
		p++;
		cursor |= escape_number(&p, MAX_NUMBER) == 25;
	} while (*p == ';');

	if (cursor && (*p == 'h' || *p == 'l'))
		s->show_cursor = *p == 'h';
	if (cursor && *p == 'l')
		s->blink = false;
}

void textlcd_escape_csi(struct textlcd_screen *s, const char *body)
{
	const char *p = body;
	int n, m = -1;

	if (*p == '?') {
		csi_private(s, p);
		return;
	}
	if (*p == 'H') {
		textlcd_screen_home(s);
		return;
	}

	n = escape_number(&p, MAX_NUMBER);
	if (*p == ';') {
		p++;
		m = escape_number(&p, MAX_NUMBER);
	}

	/* With more parameters, *p is not the final byte, and no case matches. */
	switch (*p) {
	case 'J':
		csi_erase_screen(s, max(n, 0));
		break;
	case 'K':
		csi_erase_row(s, max(n, 0));
		break;
	case 'X':
		csi_erase_cells(s, max(n, 1));
		break;
	case 'b':
		textlcd_cursor_repeat(s, max(n, 1));
		break;
	default:
		csi_move(s, *p, max(n, 1), max(m, 1));
		break;
	}
}

void textlcd_escape_plain(struct textlcd_screen *s, const char *body)
{
	switch (body[0]) {
	case '7':
		textlcd_cursor_save(s);
		break;
	case '8':
		textlcd_cursor_restore(s);
		break;
	case 'c':
		textlcd_screen_reset(s);
		break;
	}
}
