// SPDX-License-Identifier: GPL-2.0
/*
 * Rows as text: replacing a row or a span of it, running that as a marquee, and
 * reading rows back.
 */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "screen.h"

#define SPAN_ESCAPE	"\033[Lw"
#define MARQUEE_GAP	3	/* blanks before the text comes again */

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

/*
 * Put the tokens of text in @out, and return how many: @len at most. A tab is a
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
				out[count++] = ' ';
			out[count++] = token;
		}
	}

	return count;
}

/* Give @m the span that @text begins with, or else the whole row. */
static int row_span(const u8 *text, size_t len, unsigned int columns,
		    struct textlcd_marquee *m)
{
	size_t prefix = strlen(SPAN_ESCAPE);
	char args[sizeof("123,123;")] = "";
	char end;

	m->width = columns;
	if (len < prefix || memcmp(text, SPAN_ESCAPE, prefix))
		return 0;

	/* sscanf() alone would skip spaces. */
	memcpy(args, text + prefix, min(len - prefix, sizeof(args) - 1));
	if (args[strspn(args, "0123456789,")] != ';' ||
	    sscanf(args, "%u,%u%c", &m->x, &m->width, &end) != 3 || end != ';')
		return -EINVAL;

	return m->width && m->x + m->width <= columns ? 0 : -EINVAL;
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

static void marquee_measure(struct textlcd_marquee *m, enum textlcd_rom rom)
{
	struct textlcd_cell cells[TEXTLCD_MAX_SPELLING];
	unsigned int pos = 0;
	struct textlcd_char c;

	m->rom = rom;
	m->length = 0;
	while (marquee_next(m, &pos, &c))
		m->length += textlcd_char_cells(&c, rom, cells);
}

/* The text and the gap form a ring. Turn it by @steps, and draw it in row @y. */
static void marquee_draw(struct textlcd_screen *s, struct textlcd_marquee *m,
			 unsigned int y, unsigned int steps)
{
	struct textlcd_cell *span = &s->cells[textlcd_screen_index(s, m->x, y)];
	struct textlcd_cell cells[TEXTLCD_MAX_SPELLING];
	unsigned int i, x, count, ring, pos = 0;
	struct textlcd_char c;

	for (x = 0; x < m->width; x++)
		span[x] = textlcd_blank;

	if (m->rom != s->rom)
		marquee_measure(m, s->rom);
	ring = m->length + MARQUEE_GAP;
	m->offset = (m->offset + steps) % ring;
	x = ring - m->offset;
	while (x < ring + m->width && marquee_next(m, &pos, &c)) {
		count = textlcd_char_cells(&c, s->rom, cells);
		for (i = 0; i < count; i++, x++)
			if (x % ring < m->width)
				span[x % ring] = cells[i];
	}
}

static bool marquee_same(const struct textlcd_marquee *a,
			 const struct textlcd_marquee *b)
{
	return a->running && b->running && a->x == b->x && a->width == b->width &&
	       a->count == b->count &&
	       !memcmp(a->tokens, b->tokens, a->count * sizeof(*a->tokens));
}

/* Replace the span with @m. The cursor, and text beside the span, carry on. */
static void row_replace(struct textlcd_screen *s, struct textlcd_marquee *m,
			unsigned int y)
{
	int first = textlcd_screen_index(s, m->x, y);
	int *last_cell = &s->cursor.last_cell;

	textlcd_screen_end_greeting(s);
	s->edits++;
	if (*last_cell >= first && *last_cell < first + (int)m->width)
		*last_cell = TEXTLCD_NO_CELL;

	textlcd_screen_stop_marquees(s, first, m->width);
	marquee_draw(s, m, y, 0);
	if (m->running)
		swap(s->marquees[y], *m);
}

/* Replace row @y, or a span of it, with @text. On failure nothing changes. */
int textlcd_row_write(struct textlcd_screen *s, unsigned int y, const u8 *text,
		      size_t len)
{
	struct textlcd_marquee m = { .moved_at = ktime_get() };
	int ret = row_span(text, len, s->config->width, &m);

	if (ret)
		return ret;

	m.tokens = kcalloc(len, sizeof(*m.tokens), GFP_KERNEL);
	if (!m.tokens)
		return -ENOMEM;

	m.count = row_lex(text, len, s->utf8, m.tokens);
	marquee_measure(&m, s->rom);
	m.running = m.length > m.width;
	if (!marquee_same(&m, &s->marquees[y]))
		row_replace(s, &m, y);

	/* If the new text runs, these are now the tokens of the old marquee. */
	kfree(m.tokens);
	return 0;
}

void textlcd_marquee_move(struct textlcd_screen *s, unsigned int y,
			  unsigned int steps)
{
	if (s->marquees[y].running)
		marquee_draw(s, &s->marquees[y], y, steps);
}

static const struct textlcd_cell *row_cell(const struct textlcd_screen *s,
					   unsigned int x, unsigned int y,
					   bool shifted)
{
	return &s->cells[shifted ? textlcd_screen_visible(s, x, y) :
				   textlcd_screen_index(s, x, y)];
}

/* Whether a character starts at @x and has all of its cells before @end. */
static bool row_has_whole(const struct textlcd_screen *s, unsigned int x,
			  unsigned int end, unsigned int y, bool shifted)
{
	unsigned int i, span = row_cell(s, x, y, shifted)->span;

	for (i = x + 1; i < x + span; i++)
		if (i >= end || row_cell(s, i, y, shifted)->span)
			return false;

	return span;
}

/* A whole character reads as it was written, and a cut one as its cells show. */
static size_t row_text(const struct textlcd_screen *s, unsigned int x,
		       unsigned int end, unsigned int y, bool shifted, u8 *text)
{
	size_t len = 0;

	while (x < end) {
		const struct textlcd_cell *cell = row_cell(s, x, y, shifted);

		if (row_has_whole(s, x, end, y, shifted)) {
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

/* As many whole code points of the text as fit in @size bytes. */
static size_t marquee_text(const struct textlcd_marquee *m, u8 *text, size_t size)
{
	u8 bytes[TEXTLCD_CELL_TEXT];
	size_t i, count, len = 0;

	for (i = 0; i < m->count; i++, len += count) {
		count = textlcd_token_text(m->tokens[i], bytes);
		if (len + count > size)
			break;
		memcpy(text + len, bytes, count);
	}

	return len;
}

/*
 * Row @y without its trailing blanks, and a newline. A marquee's whole text takes
 * the place of its span, as far as @size allows: %TEXTLCD_MAX_TEXT at least.
 */
size_t textlcd_row_read(const struct textlcd_screen *s, unsigned int y,
			u8 *text, size_t size)
{
	const struct textlcd_marquee *m = &s->marquees[y];
	unsigned int x = 0, width = s->config->width;
	size_t len = 0, kept;

	if (m->running) {
		x = m->x + m->width;
		size -= (width - x) * TEXTLCD_CELL_TEXT + 1;
		len = row_text(s, 0, m->x, y, false, text);
		len += marquee_text(m, text + len, size - len);
	}

	kept = len;
	len += row_text(s, x, width, y, false, text + len);
	while (len > kept && text[len - 1] == ' ')
		len--;
	text[len++] = '\n';

	return len;
}

/* What is on the glass, a line for each row. */
size_t textlcd_rows_read(const struct textlcd_screen *s, u8 *text)
{
	unsigned int y;
	size_t len = 0;

	for (y = 0; y < s->config->height; y++) {
		len += row_text(s, 0, s->config->width, y, true, text + len);
		text[len++] = '\n';
	}

	return len;
}
