// SPDX-License-Identifier: GPL-2.0
/*
 * Putting shapes on the screen with as few glyph slots as will do.
 *
 * The driver does not record who defined a slot. One counts as lcdctl's while
 * it holds one of the shapes.
 */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"

#define A00_BLOCK	0xff
#define GLYPH_CODES	16
#define NO_CODE		(-1)

/* Sets of slots, with a bit for each, and what each slot holds. */
struct slots {
	unsigned int free, ours;
	enum shape holds[GLYPH_SLOTS];
};

/* A tall glyph takes an even slot and the next. */
static unsigned int slot_step(const struct display *d)
{
	return d->glyph_rows > GLYPH_ROWS ? 2 : 1;
}

static struct slots slots_read(const struct display *d)
{
	struct slots slots = { };

	for (unsigned int slot = 0; slot < GLYPH_SLOTS; slot += slot_step(d)) {
		struct glyph glyph;

		if (!display_glyph(d, slot, &glyph))
			slots.free |= 1 << slot;

		for (enum shape shape = 1; shape < SHAPES; shape++) {
			struct glyph ours = shape_glyph(shape, d->glyph_rows);

			if (!memcmp(&glyph, &ours, sizeof(glyph))) {
				slots.holds[slot] = shape;
				slots.ours |= 1 << slot;
			}
		}
	}

	return slots;
}

/* The slots that rows @from to @to - 1 show. */
static unsigned int slots_shown(const struct display *d, unsigned int from,
				unsigned int to)
{
	unsigned int shown = 0;

	for (unsigned int y = from; y < to; y++) {
		struct buffer name = { }, row;

		append(&name, "row%u", y);
		display_get(d, name.bytes, &row);
		for (size_t i = 0; i < row.len; i++)
			if ((uint8_t)row.bytes[i] < GLYPH_CODES)
				shown |= 1 << (row.bytes[i] &
					       (GLYPH_SLOTS - slot_step(d)));
	}

	return shown;
}

/* The slots that bars and digits on the screen take. */
unsigned int slots_of_shapes(const struct display *d)
{
	return slots_read(d).ours & slots_shown(d, 0, d->rows);
}

/* Free those of @slots that have left the screen. */
void slots_release(const struct display *d, unsigned int slots)
{
	slots &= ~slots_shown(d, 0, d->rows);
	for (unsigned int slot = 0; slot < GLYPH_SLOTS; slot++)
		if (slots & 1 << slot)
			display_set(d, "glyph", slot, "");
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

/*
 * Best is the slot of a shape that is being replaced. A shape that is not on
 * the screen comes last: it may be a user's glyph that only looks like ours.
 * People count their slots from 0, so these are taken from 7 down.
 */
static int pick_slot(const struct slots *slots, unsigned int replaced,
		     unsigned int taken)
{
	unsigned int choices[] = { replaced, slots->free, slots->ours };

	for (size_t i = 0; i < sizeof(choices) / sizeof(*choices); i++)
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
	unsigned int replaced = slots.ours & slots_shown(d, top, end);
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
		codes[shape] = pick_slot(&slots, replaced, taken);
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
	slots_release(d, replaced);
}
