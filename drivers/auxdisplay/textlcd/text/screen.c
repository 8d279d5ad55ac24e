// SPDX-License-Identifier: GPL-2.0
/*
 * The wanted screen: its cells, modes and glyphs.
 */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "screen.h"

#define DEFAULT_STEP_MS		500
#define DEFAULT_PAUSE_MS	1500

int textlcd_screen_init(struct textlcd_screen *s,
			const struct textlcd_config *config)
{
	*s = (struct textlcd_screen){
		.config = config,
		.rom = config->rom,
		.utf8 = config->utf8,
		.step_ms = DEFAULT_STEP_MS,
		.pause_ms = DEFAULT_PAUSE_MS,
	};
	INIT_LIST_HEAD(&s->stack);
	textlcd_screen_set_light(s, !config->start_dark);

	s->cells = kcalloc(textlcd_all_cells(config), sizeof(*s->cells),
			   GFP_KERNEL);
	if (!s->cells)
		return -ENOMEM;

	textlcd_screen_reset(s);
	return 0;
}

void textlcd_screen_free(struct textlcd_screen *s)
{
	unsigned int y;

	for (y = 0; y < TEXTLCD_MAX_ROWS; y++)
		kfree(s->marquees[y].tokens);
	kfree(s->cells);
}

/* An empty screen, and the controller's modes as they are at first. */
void textlcd_screen_reset(struct textlcd_screen *s)
{
	s->multiline = s->config->height > 1;
	s->tall = false;
	s->rtl = false;
	s->autoshift = false;
	s->display = true;
	s->show_cursor = false;
	s->blink = false;
	s->cursor.saved = (struct textlcd_place){ };
	s->aside.kept = false;
	textlcd_screen_clear(s);
}

/*
 * Start an edit. After it, a mark no longer joins the last character, and a
 * newline no longer pairs with a carriage return.
 */
void textlcd_screen_touch(struct textlcd_screen *s)
{
	s->edits++;
	s->cursor.returned = false;
	s->cursor.last = (struct textlcd_char){ };
}

void textlcd_screen_blank(struct textlcd_screen *s)
{
	unsigned int i, count = textlcd_all_cells(s->config);

	textlcd_screen_touch(s);
	for (i = 0; i < count; i++)
		s->cells[i] = textlcd_blank;
	for (i = 0; i < TEXTLCD_MAX_ROWS; i++)
		s->marquees[i].running = false;
	s->greeting = false;
}

/* With autoshift the cursor stands still, and rtl text flows away to its right. */
void textlcd_screen_home(struct textlcd_screen *s)
{
	s->edits++;
	s->cursor = (struct textlcd_cursor){
		.x = s->rtl && !s->autoshift ? s->config->width - 1 : 0,
		.home = true,
		.saved = s->cursor.saved,
	};
}

void textlcd_screen_clear(struct textlcd_screen *s)
{
	textlcd_screen_blank(s);
	textlcd_screen_home(s);
	s->shift = 0;
}

/*
 * The index of the cell @x places after the start of row @y, where a line has
 * @line cells and wraps round. If there are more rows than lines, rows 2 and 3
 * go on in the lines of rows 0 and 1.
 */
static unsigned int screen_locate(const struct textlcd_config *c,
				  unsigned int x, unsigned int y,
				  unsigned int line)
{
	unsigned int lines = c->controllers * c->map.lines;
	unsigned int start, offset;

	if (y < lines)
		start = y * c->map.cells;
	else
		start = (y - lines) * c->map.cells + c->row_cells;

	offset = start % line;
	return start - offset + (offset + x) % line;
}

/* The index of the cell at a position. A row's visible cells are consecutive. */
unsigned int textlcd_screen_index(const struct textlcd_screen *s,
				  unsigned int x, unsigned int y)
{
	const struct textlcd_config *c = s->config;

	return screen_locate(c, x, y, textlcd_layout_line(c));
}

/* The cell that is seen at a place on the glass. */
unsigned int textlcd_screen_visible(const struct textlcd_screen *s,
				    unsigned int x, unsigned int y)
{
	return screen_locate(s->config, x + s->shift, y, textlcd_screen_line(s));
}

/* @count cells from index @first are overwritten: stop any marquee among them. */
void textlcd_screen_stop_marquees(struct textlcd_screen *s, unsigned int first,
				  unsigned int count)
{
	unsigned int y, start;

	for (y = 0; y < s->config->height; y++) {
		struct textlcd_marquee *m = &s->marquees[y];

		if (!m->running)
			continue;

		start = textlcd_screen_index(s, m->x, y);
		if (first < start + m->width && start < first + count)
			m->running = false;
	}
}

/* Blank columns @from to @to inclusive, as far as they are on the display. */
void textlcd_screen_erase(struct textlcd_screen *s, int y, int from, int to)
{
	unsigned int index;

	textlcd_screen_touch(s);
	from = max(from, 0);
	to = min(to, (int)s->config->width - 1);
	if (y >= (int)s->config->height || from > to)
		return;

	index = textlcd_screen_index(s, from, y);
	textlcd_screen_stop_marquees(s, index, to - from + 1);
	while (from++ <= to)
		s->cells[index++] = textlcd_blank;
}

/* Give each marquee to the row above, and the first one to the last row. */
void textlcd_screen_rotate_marquees(struct textlcd_screen *s)
{
	struct textlcd_marquee top = s->marquees[0];
	unsigned int last = s->config->height - 1;

	memmove(&s->marquees[0], &s->marquees[1], last * sizeof(top));
	s->marquees[last] = top;
	s->rotation = s->rotation < last ? s->rotation + 1 : 0;
}

/* Move the rows up by one, marquees and all, and leave the last one blank. */
void textlcd_screen_scroll(struct textlcd_screen *s)
{
	unsigned int x, y, width = s->config->width;
	struct textlcd_cell *row = s->cells;

	for (y = 1; y < s->config->height; y++) {
		struct textlcd_cell *above = row;

		row = &s->cells[textlcd_screen_index(s, 0, y)];
		memcpy(above, row, width * sizeof(*row));
	}

	for (x = 0; x < width; x++)
		row[x] = textlcd_blank;
	s->marquees[0].running = false;
	textlcd_screen_rotate_marquees(s);
	s->cursor.last_cell = TEXTLCD_NO_CELL;
}

void textlcd_screen_set_shift(struct textlcd_screen *s, int shift)
{
	int ring = textlcd_ram_cells(s->config);

	s->edits++;
	s->shift = (shift + ring) % ring;
}

/* Overwrite the first @count rows of one 5x8 slot, whatever the font. */
void textlcd_screen_draw_glyph(struct textlcd_screen *s, unsigned int slot,
			       const u8 *rows, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		s->glyphs[slot * TEXTLCD_GLYPH_ROWS + i] =
			rows[i] & TEXTLCD_GLYPH_DOTS;
		s->defined |= BIT(slot);
	}
}

static unsigned int screen_glyph_rows(bool tall)
{
	return tall ? TEXTLCD_TALL_GLYPH_ROWS : TEXTLCD_GLYPH_ROWS;
}

/* Replace the glyph that @code shows, or free it if @count is 0. */
int textlcd_screen_set_glyph(struct textlcd_screen *s, unsigned int code,
			     const u8 *rows, unsigned int count)
{
	bool tall = textlcd_screen_tall(s);
	u8 *glyph = &s->glyphs[textlcd_slot(code, tall) * TEXTLCD_GLYPH_ROWS];

	if (count > screen_glyph_rows(tall))
		return -EINVAL;
	if (count && code >= s->config->glyph_slots)
		return -ENOSPC;

	memset(glyph, 0, textlcd_slot_span(tall) * TEXTLCD_GLYPH_ROWS);
	memcpy(glyph, rows, count);
	if (count)
		s->defined |= textlcd_slot_mask(code, tall);
	else
		s->defined &= ~textlcd_slot_mask(code, tall);

	return 0;
}

/* Returns how many rows the glyph that @code shows has: 0 if it is free. */
unsigned int textlcd_screen_get_glyph(const struct textlcd_screen *s,
				      unsigned int code, const u8 **rows)
{
	bool tall = textlcd_screen_tall(s);

	*rows = &s->glyphs[textlcd_slot(code, tall) * TEXTLCD_GLYPH_ROWS];
	if (!(s->defined & textlcd_slot_mask(code, tall)))
		return 0;

	return screen_glyph_rows(tall);
}
