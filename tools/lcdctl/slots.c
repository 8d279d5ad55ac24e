// SPDX-License-Identifier: GPL-2.0
/*
 * Putting shapes on the screen with as few glyph slots as will do.
 *
 * The driver does not record who defined a slot, and a user's glyph may look
 * like one of the shapes. But people count their slots from 0, so lcdctl keeps
 * its own as a stack that grows down from 7: a slot is ours if it holds a shape
 * and there is no gap above it.
 */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"
#include "lcdctl.h"

#define A00_BLOCK	0xff
#define NO_CODE		(-1)

/* Sets of slots, with a bit for each, and what each slot holds. */
struct slots {
	unsigned int free, ours, shown;
	enum shape holds[GLYPH_SLOTS];
};

/* A tall glyph takes an even slot and the next. */
static unsigned int slot_of(const struct display *d, unsigned int code)
{
	return code & (GLYPH_SLOTS - (d->glyph_rows > GLYPH_ROWS ? 2 : 1));
}

static unsigned int row_slots(const struct display *d, const struct buffer *row)
{
	unsigned int shown = 0;

	for (size_t i = 0; i < row->len; i++)
		if ((uint8_t)row->bytes[i] < GLYPH_CODES)
			shown |= 1 << slot_of(d, row->bytes[i]);

	return shown;
}

/* The slots that rows @from to @to - 1 show. */
static unsigned int slots_shown(const struct display *d, unsigned int from,
				unsigned int to)
{
	unsigned int shown = 0;
	struct buffer row;

	for (unsigned int y = from; y < to; y++) {
		display_get(d, numbered("row", y), &row);
		shown |= row_slots(d, &row);
	}

	return shown;
}

static enum shape find_shape(const struct glyph *glyph, unsigned int rows)
{
	for (enum shape shape = 0; shape < SHAPES; shape++) {
		struct glyph ours = shape_glyph(shape, rows);

		if (!memcmp(glyph, &ours, sizeof(ours)))
			return shape;
	}

	return SHAPE_BLANK;
}

static struct slots slots_read(const struct display *d)
{
	struct slots slots = { .shown = slots_shown(d, 0, d->rows) };
	struct glyph glyph;

	for (unsigned int slot = GLYPH_SLOTS; slot--;) {
		if (slot != slot_of(d, slot))
			continue;
		if (!display_glyph(d, slot, &glyph))
			slots.free |= 1 << slot;

		slots.holds[slot] = find_shape(&glyph, d->glyph_rows);
		if (slots.holds[slot] && !(slots.free & ~slots.shown))
			slots.ours |= 1 << slot;
	}

	return slots;
}

static bool is_drawing(const struct slots *slots, const struct buffer *row)
{
	for (size_t i = 0; i < row->len; i++) {
		uint8_t code = row->bytes[i];

		if (code != ' ' && code != A00_BLOCK &&
		    (code >= GLYPH_SLOTS || !slots->holds[code]))
			return false;
	}

	return true;
}

static bool drawn_in(const struct display *d, const struct slots *slots,
		     unsigned int from, unsigned int to)
{
	struct buffer row;

	for (unsigned int y = from; y < to; y++) {
		display_get(d, numbered("row", y), &row);
		if (is_drawing(slots, &row) && slots->ours & row_slots(d, &row))
			return true;
	}

	return false;
}

/* Whether a bar or digits in rows @from to @to - 1 have slots of ours. */
bool slots_drawn(const struct display *d, unsigned int from, unsigned int to)
{
	struct slots slots = slots_read(d);

	return drawn_in(d, &slots, from, to);
}

/* After a drawing has gone: free our slots, up to the first that still shows. */
void slots_release(const struct display *d)
{
	struct slots slots = slots_read(d);

	for (unsigned int slot = 0; slot < GLYPH_SLOTS; slot++) {
		if (slots.ours & slots.shown & 1 << slot)
			break;
		if (slots.ours & 1 << slot)
			display_set(d, numbered("glyph", slot), "");
	}
}

static void append_glyph(struct buffer *out, const struct display *d,
			 unsigned int slot, enum shape shape)
{
	struct glyph glyph = shape_glyph(shape, d->glyph_rows);

	for (unsigned int y = 0; y < d->glyph_rows; y++) {
		if (y % GLYPH_ROWS == 0)
			append(out, "%s\033[LG%u", y ? ";" : "", slot++);
		append(out, "%02x", glyph.rows[y]);
	}
	append(out, ";");
}

static bool canvas_has(const struct canvas *canvas, enum shape shape)
{
	return memchr(canvas->cells, shape, sizeof(canvas->cells));
}

/* The code that shows @shape already, in the ROM or in a slot. */
static int find_code(const struct display *d, const struct slots *slots,
		     enum shape shape)
{
	if (shape == SHAPE_BLANK)
		return ' ';
	if (shape == SHAPE_FULL && d->charset == CHARSET_A00 &&
	    d->glyph_rows == GLYPH_ROWS)
		return A00_BLOCK;

	for (unsigned int slot = 0; slot < GLYPH_SLOTS; slot++)
		if (slots->holds[slot] == shape)
			return slot;

	return NO_CODE;
}

/* With no drawing to replace, it is less sure that our slots are ours. */
static int pick_slot(const struct slots *slots, bool drawn, unsigned int taken)
{
	unsigned int choices[] = {
		drawn ? slots->ours : 0, slots->free, slots->ours
	};

	for (size_t i = 0; i < ARRAY_SIZE(choices); i++)
		for (int slot = GLYPH_SLOTS - 1; slot >= 0; slot--)
			if (choices[i] & ~taken & 1 << slot)
				return slot;

	errx(EXIT_FAILURE,
	     "too few glyph slots are free; free one with \"lcdctl glyph -x SLOT\"");
}

/* Replace the rows from @top on with @canvas, and put the cursor back. */
void slots_draw(const struct display *d, unsigned int top,
		const struct canvas *canvas)
{
	unsigned int end = top + canvas->rows;
	struct slots slots = slots_read(d);
	bool drawn = drawn_in(d, &slots, top, end);
	unsigned int taken = slots_shown(d, 0, top) |
			     slots_shown(d, end, d->rows);
	struct buffer out = { }, position;
	int codes[SHAPES];

	for (enum shape shape = 0; shape < SHAPES; shape++) {
		codes[shape] = find_code(d, &slots, shape);
		if (codes[shape] != NO_CODE && codes[shape] < GLYPH_SLOTS &&
		    canvas_has(canvas, shape))
			taken |= 1 << codes[shape];
	}

	for (enum shape shape = 0; shape < SHAPES; shape++) {
		if (codes[shape] != NO_CODE || !canvas_has(canvas, shape))
			continue;
		codes[shape] = pick_slot(&slots, drawn, taken);
		taken |= 1 << codes[shape];
		append_glyph(&out, d, codes[shape], shape);
	}

	append(&out, "\033[Lh");
	for (unsigned int y = 0; y < canvas->rows; y++) {
		append(&out, "\033[Lx0y%u;", top + y);
		for (unsigned int x = 0; x < canvas->columns; x++)
			append(&out, "%c", codes[canvas->cells[y][x]]);
	}

	display_get(d, "position", &position);
	*strchrnul(position.bytes, ' ') = 'y';
	append(&out, "\033[Lx%.*s;", (int)position.len, position.bytes);

	display_write(d, &out);
	if (drawn)
		slots_release(d);
}
