// SPDX-License-Identifier: GPL-2.0
/*
 * Rows as text: replacing one, running it as a marquee, and reading them back.
 */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "screen.h"

#define MAX_CHARS	256
#define MAX_TOKENS	(2 * MAX_CHARS)	/* marks included */
#define MARQUEE_GAP	3		/* blanks before the text comes again */

/* Controls and escapes are not text, but bytes 1-7 are glyphs. */
static bool row_is_text(u32 token, bool utf8)
{
	u8 byte = token;

	if (!(token & TEXTLCD_BYTE))
		return !(token & (TEXTLCD_ESCAPE | TEXTLCD_CSI | TEXTLCD_COMMAND));
	if (byte == 0x7f)
		return !utf8;

	return byte >= ' ' || (byte && byte < TEXTLCD_GLYPHS);
}

static void row_add(u32 *out, unsigned int *count, u32 token)
{
	if (out)
		out[*count] = token;
	++*count;
}

/*
 * Returns how many tokens of text there are; @out may be NULL. A tab is a
 * space, and so is a newline once more text follows it.
 */
static unsigned int row_lex(const u8 *text, size_t len, bool utf8, u32 *out)
{
	struct textlcd_lexer lexer = { };
	u32 tokens[TEXTLCD_MAX_TOKENS];
	unsigned int i, n, newlines = 0, count = 0;
	size_t pos;

	for (pos = 0; pos <= len; pos++) {
		n = pos < len ? textlcd_lex(&lexer, text[pos], utf8, tokens) :
				textlcd_lex_end(&lexer, tokens);
		for (i = 0; i < n; i++) {
			u32 token = tokens[i];

			if (token == (TEXTLCD_BYTE | '\t'))
				token = ' ';
			if (token == (TEXTLCD_BYTE | '\n'))
				newlines++;
			if (!row_is_text(token, textlcd_lex_utf8(&lexer, utf8)))
				continue;

			for (; newlines; newlines--)
				row_add(out, &count, ' ');
			row_add(out, &count, token);
		}
	}

	return count;
}

/* Gather the character at *@pos and move past it, or return false at the end. */
static bool marquee_next(const struct textlcd_marquee *m, unsigned int *pos,
			 struct textlcd_char *c)
{
	*c = (struct textlcd_char){ };

	for (; *pos < m->count; ++*pos) {
		if (textlcd_char_extend(c, m->tokens[*pos]))
			continue;
		if (c->cell.len)
			break;
		textlcd_char_start(c, m->tokens[*pos]);
	}

	return c->cell.len;
}

/* Returns how many cells the text takes, and in @chars its characters. */
static unsigned int marquee_measure(const struct textlcd_marquee *m,
				    enum textlcd_rom rom, unsigned int *chars)
{
	struct textlcd_cell cells[TEXTLCD_MAX_SPELLING];
	unsigned int pos = 0, length = 0;
	struct textlcd_char c;

	for (*chars = 0; marquee_next(m, &pos, &c); ++*chars)
		length += textlcd_char_cells(&c, rom, cells);

	return length;
}

/* The text and the gap form a ring, of which the row shows a stretch. */
static void marquee_draw(struct textlcd_screen *s, unsigned int y)
{
	struct textlcd_cell *row = &s->cells[textlcd_screen_index(s, 0, y)];
	struct textlcd_cell cells[TEXTLCD_MAX_SPELLING];
	struct textlcd_marquee *m = &s->marquees[y];
	unsigned int i, x, span, ring, chars, pos = 0;
	struct textlcd_char c;

	for (x = 0; x < s->config->width; x++)
		row[x] = textlcd_blank;

	ring = marquee_measure(m, s->rom, &chars) + MARQUEE_GAP;
	m->start += (s->steps - m->start) / ring * ring;
	x = ring - (s->steps - m->start);
	while (marquee_next(m, &pos, &c)) {
		span = textlcd_char_cells(&c, s->rom, cells);
		for (i = 0; i < span; i++, x++)
			if (x % ring < s->config->width)
				row[x % ring] = cells[i];
	}
}

/* Replace row @y with @text. On failure nothing changes. */
int textlcd_row_write(struct textlcd_screen *s, unsigned int y, const u8 *text,
		      size_t len)
{
	struct textlcd_marquee m = { .start = s->steps };
	unsigned int chars;

	m.count = row_lex(text, len, s->utf8, NULL);
	if (m.count > MAX_TOKENS)
		return -E2BIG;

	m.tokens = kcalloc(m.count, sizeof(*m.tokens), GFP_KERNEL);
	if (!m.tokens)
		return -ENOMEM;

	row_lex(text, len, s->utf8, m.tokens);
	m.running = marquee_measure(&m, s->rom, &chars) > s->config->width;
	if (chars > MAX_CHARS) {
		kfree(m.tokens);
		return -E2BIG;
	}

	/* A line that is being written on another row carries on unharmed. */
	textlcd_screen_end_greeting(s);
	s->edits++;
	if (s->cursor.y == (int)y || s->cursor.last_span > 1)
		s->cursor.last_cell = TEXTLCD_NO_CELL;

	kfree(s->marquees[y].tokens);
	s->marquees[y] = m;
	marquee_draw(s, y);

	return 0;
}

bool textlcd_marquees_running(const struct textlcd_screen *s)
{
	unsigned int y;

	for (y = 0; y < s->config->height; y++)
		if (s->marquees[y].running)
			return true;

	return false;
}

void textlcd_marquees_move(struct textlcd_screen *s, unsigned int steps)
{
	unsigned int y;

	s->steps += steps;
	for (y = 0; y < s->config->height; y++)
		if (s->marquees[y].running)
			marquee_draw(s, y);
}

static const struct textlcd_cell *row_cell(const struct textlcd_screen *s,
					   unsigned int x, unsigned int y,
					   bool shifted)
{
	return &s->cells[shifted ? textlcd_screen_visible(s, x, y) :
				   textlcd_screen_index(s, x, y)];
}

/* Whether a character starts at @x and has all of its cells in the row. */
static bool row_has_whole(const struct textlcd_screen *s, unsigned int x,
			  unsigned int y, bool shifted)
{
	unsigned int i, span = row_cell(s, x, y, shifted)->span;

	for (i = x + 1; i < x + span; i++)
		if (i >= s->config->width || row_cell(s, i, y, shifted)->span)
			return false;

	return span;
}

/* A whole character reads as it was written, and a cut one as its cells show. */
static size_t row_text(const struct textlcd_screen *s, unsigned int y,
		       bool shifted, u8 *text)
{
	unsigned int x = 0;
	size_t len = 0;

	while (x < s->config->width) {
		const struct textlcd_cell *cell = row_cell(s, x, y, shifted);

		if (row_has_whole(s, x, y, shifted)) {
			memcpy(text + len, cell->text, cell->len);
			len += cell->len;
			x += cell->span;
		} else {
			len += textlcd_token_text(cell->token, text + len);
			x++;
		}
	}

	return len;
}

/* Row @y without its trailing blanks, or all of its marquee, and a newline. */
size_t textlcd_row_read(const struct textlcd_screen *s, unsigned int y,
			u8 *text)
{
	const struct textlcd_marquee *m = &s->marquees[y];
	unsigned int i;
	size_t len = 0;

	if (m->running) {
		for (i = 0; i < m->count; i++)
			len += textlcd_token_text(m->tokens[i], text + len);
	} else {
		len = row_text(s, y, false, text);
		while (len && text[len - 1] == ' ')
			len--;
	}
	text[len++] = '\n';

	return len;
}

/* What is on the glass, a line for each row. */
size_t textlcd_rows_read(const struct textlcd_screen *s, u8 *text)
{
	unsigned int y;
	size_t len = 0;

	for (y = 0; y < s->config->height; y++) {
		len += row_text(s, y, true, text + len);
		text[len++] = '\n';
	}

	return len;
}
