// SPDX-License-Identifier: GPL-2.0
/*
 * From the wanted screen to a frame: characters become ROM codes, and those
 * that the ROM lacks share out the glyph slots that the user has left.
 */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "render.h"
#include "slots.h"

void textlcd_frame_init(struct textlcd_frame *frame)
{
	*frame = (struct textlcd_frame){ .brightness = U8_MAX };
	textlcd_slots_free(frame, ~0U);
}

/* The code for @token, or -ENOENT if that may depend on who gets the slots. */
static int render_plain(const struct textlcd_screen *s,
			const struct textlcd_frame *frame, u32 token)
{
	if (textlcd_in_every_rom(token) || token & TEXTLCD_BYTE)
		return token & 0xff;
	if (token >= 0x80 && (frame->capitals.scripts || frame->tall))
		return -ENOENT;

	return textlcd_rom_code(s->rom, token);
}

/* Returns the slots that are not the font's to use, a bit for each. */
static unsigned int render_cells(const struct textlcd_screen *s,
				 struct textlcd_frame *frame)
{
	unsigned int i, count = textlcd_all_cells(s->config);
	unsigned int taken = 0;
	bool plain = true;
	int code;

	for (i = 0; i < TEXTLCD_GLYPHS; i++)
		if (s->defined & BIT(i) || i >= s->config->glyph_slots)
			taken |= textlcd_slot_mask(i, frame->tall);

	for (i = 0; i < count; i++) {
		code = render_plain(s, frame, s->cells[i].token);
		if (code < 0)
			plain = false;
		else if (textlcd_is_glyph(code))
			taken |= textlcd_slot_mask(code, frame->tall);
		frame->cells[i] = code;
	}

	textlcd_slots_free(frame, taken);
	if (plain)
		return taken;

	textlcd_slots_share(s, frame, taken);
	for (i = 0; i < count; i++) {
		u32 token = s->cells[i].token;

		if (!textlcd_in_every_rom(token) && !(token & TEXTLCD_BYTE))
			frame->cells[i] = textlcd_slots_code(s, frame, &token);
	}

	return taken;
}

/*
 * A slot that no cell shows keeps its dots. So the glyphs of the screen behind
 * need not be sent again when a private screen has come and gone.
 */
static void render_glyphs(const struct textlcd_screen *s,
			  struct textlcd_frame *frame, unsigned int taken)
{
	unsigned int slot;

	for (slot = 0; slot < TEXTLCD_GLYPHS; slot++) {
		u8 *rows = &frame->glyphs[slot * TEXTLCD_GLYPH_ROWS];
		int picture = frame->pictures[slot];

		if (taken & BIT(slot))
			memcpy(rows, &s->glyphs[slot * TEXTLCD_GLYPH_ROWS],
			       TEXTLCD_GLYPH_ROWS);
		if (picture == TEXTLCD_NO_PICTURE)
			continue;

		textlcd_font_draw(picture, rows);
		if (frame->tall)
			memset(rows + TEXTLCD_GLYPH_ROWS, textlcd_font_tail(picture),
			       TEXTLCD_TALL_GLYPH_ROWS - TEXTLCD_GLYPH_ROWS);
	}
}

static void render_hide_cursor(struct textlcd_frame *frame)
{
	frame->cursor = false;
	frame->blink = false;
	frame->cursor_cell = 0;
}

/* As in mainline, the cursor stops at the last cell of its row's RAM. */
static void render_cursor(const struct textlcd_screen *s,
			  struct textlcd_frame *frame)
{
	int x, y, columns = max(s->config->row_cells, textlcd_cursor_columns(s));

	textlcd_cursor_position(s, &x, &y);
	if (y >= (int)s->config->height) {
		render_hide_cursor(frame);
		return;
	}

	frame->cursor = s->show_cursor;
	frame->blink = s->blink;
	frame->cursor_cell = textlcd_screen_index(s, min(x, columns - 1), y);
}

/*
 * A split row shows the start of each of two lines. The controller would shift
 * each half within itself, so the frame gets the row as it is after the shift.
 */
static void render_split(const struct textlcd_screen *s,
			 struct textlcd_frame *frame)
{
	unsigned int x, half = s->config->width / 2;
	unsigned int cursor = frame->cursor_cell;
	u8 line[TEXTLCD_MAX_RAM_CELLS];
	bool cursor_seen = false;

	memcpy(line, frame->cells, sizeof(line));
	memset(frame->cells, ' ', sizeof(line));

	for (x = 0; x < s->config->width; x++) {
		unsigned int from = textlcd_screen_visible(s, x, 0);
		unsigned int to = x / half * s->config->map.cells + x % half;

		frame->cells[to] = line[from];
		if (from == cursor) {
			frame->cursor_cell = to;
			cursor_seen = true;
		}
	}

	if (!cursor_seen)
		render_hide_cursor(frame);
	frame->multiline = true;
	frame->shift = 0;
}

static void render_cover_shared(struct textlcd_frame *frame)
{
	memcpy(frame->covered.pictures, frame->pictures, sizeof(frame->pictures));
	frame->covered.capitals = frame->capitals;
	frame->covered.tall = frame->tall;
}

static void render_uncover_shared(struct textlcd_frame *frame)
{
	memcpy(frame->pictures, frame->covered.pictures, sizeof(frame->pictures));
	frame->capitals = frame->covered.capitals;
	frame->tall = frame->covered.tall;
}

/**
 * textlcd_render - work out what the panel must hold to show a screen
 * @s: the screen
 * @frame: the previous result, so that characters keep their glyph slots, or
 *	fresh from textlcd_frame_init()
 */
void textlcd_render(const struct textlcd_screen *s, struct textlcd_frame *frame)
{
	unsigned int taken;

	if (s->is_private && !frame->is_private)
		render_cover_shared(frame);
	else if (!s->is_private && frame->is_private)
		render_uncover_shared(frame);
	frame->is_private = s->is_private;

	if (frame->tall != textlcd_screen_tall(s))
		textlcd_slots_free(frame, ~0U);

	frame->tall = textlcd_screen_tall(s);
	frame->multiline = s->multiline;
	frame->shift = textlcd_screen_shift(s);
	frame->backlight = textlcd_screen_lit(s);
	frame->display = s->display && (frame->backlight || !s->config->self_lit);

	taken = render_cells(s, frame);
	render_glyphs(s, frame, taken);
	render_cursor(s, frame);
	if (s->config->split)
		render_split(s, frame);
}

/**
 * textlcd_glass_read - say what the glass shows, a line for each row
 * @s: the screen
 * @frame: fresh from textlcd_render()
 * @text: gets %TEXTLCD_MAX_TEXT bytes at most: for each cell, the character
 *	whose picture it has, or the byte if it was written as a code
 *
 * Return: the length of @text.
 */
size_t textlcd_glass_read(const struct textlcd_screen *s,
			  const struct textlcd_frame *frame, u8 *text)
{
	unsigned int x, y, width = s->config->width;
	size_t len = 0;

	for (y = 0; y < s->config->height; y++) {
		for (x = 0; x < width; x++) {
			u32 token = textlcd_glass_token(s, x, y);

			if (!(token & TEXTLCD_BYTE)) {
				textlcd_slots_code(s, frame, &token);
				token = textlcd_as_seen(token);
			}
			len += textlcd_token_text(token, text + len);
		}
		text[len++] = '\n';
	}

	return len;
}
