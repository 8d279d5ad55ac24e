// SPDX-License-Identifier: GPL-2.0
/*
 * Painting: sending what differs between the last frame and the next.
 */
#include <linux/kernel.h>
#include <linux/string.h>

#include "model.h"
#include "painter.h"

/* Repairs that may end out of step before the panel's answers are ignored. */
#define READING_TRIES	2

/* A repair's stages. Each from %STAGE_RAM on rewrites %STAGE_BYTES of the RAM. */
enum { STAGE_NONE, STAGE_MODE, STAGE_SHIFT, STAGE_RAM };

#define STAGE_BYTES	16

void textlcd_painter_init(struct textlcd_painter *p,
			  const struct textlcd_config *config,
			  struct textlcd_bus *bus)
{
	*p = (struct textlcd_painter){ .state = TEXTLCD_NEW };
	textlcd_ctl_init(&p->ctl, config, bus);
}

/* Note that the panel may no longer show the last frame. */
void textlcd_painter_forget(struct textlcd_painter *p,
			    enum textlcd_panel_state state)
{
	p->state = max(p->state, state);
	p->stage = STAGE_NONE;
}

/*
 * Find controller @nr's first cell from *@next on that differs from @cells, and send one
 * byte for it: its address if need be, or else its code. Returns false if no
 * cell differs.
 */
static bool paint_next_cell(struct textlcd_painter *p, const u8 *cells,
			    unsigned int nr, unsigned int *next)
{
	unsigned int count = textlcd_ram_cells(p->ctl.config);
	u8 *shown = &p->shown.cells[nr * count];
	const u8 *want = &cells[nr * count];
	unsigned int i = *next;

	while (i < count && shown[i] == want[i])
		i++;
	*next = i;
	if (i == count)
		return false;

	if (!textlcd_ctl_seek_cell(&p->ctl, nr, i)) {
		textlcd_ctl_write(&p->ctl, BIT(nr), want[i]);
		shown[i] = want[i];
	}

	return true;
}

/* Controllers take turns, so that one is written while the other is busy. */
static void paint_cells(struct textlcd_painter *p, const u8 *cells)
{
	unsigned int next[TEXTLCD_MAX_CONTROLLERS] = { };
	unsigned int nr;
	bool more;

	do {
		more = false;
		for (nr = 0; nr < p->ctl.config->controllers; nr++)
			more |= paint_next_cell(p, cells, nr, &next[nr]);
	} while (more);
}

static bool same_mode(const struct textlcd_frame *a,
		      const struct textlcd_frame *b)
{
	return a->multiline == b->multiline && a->tall == b->tall;
}

static bool code_in(unsigned int slots, u8 code)
{
	return textlcd_is_glyph(code) && slots & BIT(code % TEXTLCD_GLYPHS);
}

/*
 * Redrawing a slot changes every cell that shows it. No cell may show another
 * character's picture, even for a moment, so first give such cells their new
 * code, or a space if that code's slot is about to be redrawn too.
 */
static void paint_evictions(struct textlcd_painter *p,
			    const struct textlcd_frame *want)
{
	const struct textlcd_frame *shown = &p->shown;
	bool new_mode = !same_mode(shown, want);
	unsigned int i, redrawn = 0, reassigned = 0;
	u8 cells[sizeof(shown->cells)] = { };

	for (i = 0; i < TEXTLCD_GLYPHS; i++) {
		unsigned int top = i * TEXTLCD_GLYPH_ROWS;

		if (new_mode || memcmp(&shown->glyphs[top], &want->glyphs[top],
				       TEXTLCD_GLYPH_ROWS))
			redrawn |= textlcd_slot_mask(i, want->tall);
		if (new_mode || shown->pictures[i] != want->pictures[i])
			reassigned |= textlcd_slot_mask(i, want->tall);
	}
	if (!redrawn)
		return;

	for (i = 0; i < textlcd_all_cells(p->ctl.config); i++) {
		u8 from = shown->cells[i], to = want->cells[i];

		if (code_in(redrawn, from) &&
		    (to != from || code_in(reassigned, from)))
			cells[i] = code_in(redrawn, to) ? ' ' : to;
		else
			cells[i] = from;
	}
	paint_cells(p, cells);
}

static void paint_glyphs(struct textlcd_painter *p, const u8 *glyphs)
{
	unsigned int i;

	for (i = 0; i < TEXTLCD_GLYPH_RAM; i++) {
		if (p->shown.glyphs[i] == glyphs[i])
			continue;

		textlcd_ctl_seek_glyph(&p->ctl, i);
		textlcd_ctl_write(&p->ctl, p->ctl.all, glyphs[i]);
	}
}

/* Lines are rings, so go the shorter way round. */
static void paint_shift(struct textlcd_painter *p, unsigned int from,
			const struct textlcd_frame *want)
{
	unsigned int line = textlcd_line_cells(p->ctl.config, want->multiline);
	unsigned int moves = (want->shift + line - from) % line;
	bool right = moves > line / 2;

	if (right)
		moves = line - moves;
	while (moves--)
		textlcd_ctl_shift(&p->ctl, right);
}

/* Only the controller that has the cursor's cell shows a cursor. */
static void paint_control(struct textlcd_painter *p,
			  const struct textlcd_frame *want)
{
	unsigned int count = textlcd_ram_cells(p->ctl.config);
	unsigned int nr = want->cursor_cell / count;
	struct textlcd_ctl *ctl = &p->ctl;

	if (want->cursor || want->blink)
		textlcd_ctl_seek_cell(ctl, nr, want->cursor_cell % count);

	textlcd_ctl_display(ctl, ctl->all & ~BIT(nr), want->display, false, false);
	textlcd_ctl_display(ctl, BIT(nr), want->display, want->cursor,
			    want->blink);
}

/* Only Return Home brings the shift to a known place. */
static void paint_shift_afresh(struct textlcd_painter *p,
			       const struct textlcd_frame *want)
{
	textlcd_ctl_hide_cursor(&p->ctl);
	textlcd_ctl_home(&p->ctl);
	paint_shift(p, 0, want);
}

/* A display that starts dark is first lit by some later change. */
static void paint_home_once_lit(struct textlcd_painter *p,
				const struct textlcd_frame *want)
{
	if (!p->home_due || !want->display)
		return;

	paint_shift_afresh(p, want);
	paint_control(p, want);
	p->home_due = false;
}

static int paint_finish(struct textlcd_painter *p,
			const struct textlcd_frame *want)
{
	int ret = textlcd_ctl_finish(&p->ctl);

	p->shown = *want;
	if (ret) {
		p->errors++;
		textlcd_painter_forget(p, ret < 0 ? TEXTLCD_COLD :
						    TEXTLCD_UNKNOWN);
	}

	return ret;
}

static int paint_changes(struct textlcd_painter *p,
			 const struct textlcd_frame *want)
{
	const struct textlcd_frame *shown = &p->shown;

	if (shown->brightness != want->brightness)
		textlcd_ctl_brightness(&p->ctl, want);

	/* Switch the display off first, so that the new text never shows. */
	if (shown->display && !want->display)
		textlcd_ctl_display(&p->ctl, p->ctl.all, false, false, false);
	if (shown->backlight != want->backlight)
		textlcd_ctl_backlight(&p->ctl, want->backlight);

	paint_evictions(p, want);

	if (same_mode(shown, want)) {
		paint_glyphs(p, want->glyphs);
		paint_cells(p, want->cells);
		paint_shift(p, shown->shift, want);
		paint_control(p, want);
		paint_home_once_lit(p, want);
	} else {
		/* Controllers differ on what a change of mode does to RAM. */
		textlcd_painter_forget(p, TEXTLCD_UNKNOWN);
	}

	return paint_finish(p, want);
}

static void assume_all_wrong(u8 *shown, const u8 *want, size_t size)
{
	while (size--)
		shown[size] = ~want[size];
}

/*
 * A healthy panel goes on showing its text throughout, unless it is new, or its
 * model's set-up has to clear it.
 */
static int paint_everything(struct textlcd_painter *p,
			    const struct textlcd_frame *want, bool may_read)
{
	struct textlcd_frame *shown = &p->shown;
	struct textlcd_ctl *ctl = &p->ctl;
	int ret;

	p->stage = STAGE_NONE;
	textlcd_ctl_restore_mode(ctl, want, p->state >= TEXTLCD_COLD ?
				 TEXTLCD_RESET_COLD : TEXTLCD_RESET_FULL, may_read);

	if (p->state == TEXTLCD_NEW) {
		textlcd_ctl_clear(ctl);
		memset(shown->cells, ' ', sizeof(shown->cells));
	} else {
		textlcd_ctl_hide_cursor(ctl);
		textlcd_ctl_home(ctl);
		assume_all_wrong(shown->cells, want->cells, sizeof(want->cells));
		p->repairs++;
	}
	assume_all_wrong(shown->glyphs, want->glyphs, sizeof(want->glyphs));

	paint_shift(p, 0, want);
	textlcd_ctl_entry_mode(ctl);
	paint_glyphs(p, want->glyphs);
	paint_cells(p, want->cells);
	textlcd_ctl_forget_display(ctl);
	paint_control(p, want);

	if (p->state >= TEXTLCD_COLD)
		p->home_due = ctl->config->model->home_when_lit;
	paint_home_once_lit(p, want);

	ret = paint_finish(p, want);
	if (!ret)
		p->state = TEXTLCD_KNOWN;

	return ret;
}

/**
 * textlcd_paint - make the panel show a frame; sleeps until it is sent
 * @p: the painter
 * @want: the frame
 * @repair: restore the whole state, even if there is no sign of a fault
 *
 * Return: 0, or the bus's errno. After an error, the next call starts the panel
 * up again.
 */
int textlcd_paint(struct textlcd_painter *p, const struct textlcd_frame *want,
		  bool repair)
{
	unsigned int tries;
	int ret;

	if (p->state < TEXTLCD_COLD && !textlcd_ctl_intact(&p->ctl))
		textlcd_painter_forget(p, TEXTLCD_COLD);

	/* A controller gets its contrast with the rest of its set-up. */
	if (p->shown.contrast != want->contrast)
		repair = true;

	if (p->state == TEXTLCD_KNOWN) {
		ret = paint_changes(p, want);
		if (ret < 0 || (p->state == TEXTLCD_KNOWN && !repair))
			return ret;
	}

	/* A panel that answers wrongly even after a repair may be powering up. */
	for (tries = 0; tries < READING_TRIES; tries++) {
		ret = paint_everything(p, want, true);
		if (ret != TEXTLCD_OUT_OF_STEP)
			return ret;
		textlcd_painter_forget(p, TEXTLCD_COLD);
	}

	/* Reading does not work, so use timed waits. */
	return paint_everything(p, want, false);
}

void textlcd_repair_start(struct textlcd_painter *p)
{
	p->stage = STAGE_MODE;
}

/*
 * Rewrite one stage's bytes. @from counts through glyph RAM and then display
 * RAM. Returns whether they were the last.
 */
static bool repair_ram(struct textlcd_painter *p,
		       const struct textlcd_frame *want, unsigned int from)
{
	unsigned int i, count = textlcd_ram_cells(p->ctl.config);

	if (from < TEXTLCD_GLYPH_RAM) {
		assume_all_wrong(&p->shown.glyphs[from], &want->glyphs[from],
				 STAGE_BYTES);
		paint_glyphs(p, want->glyphs);
		return false;
	}

	from -= TEXTLCD_GLYPH_RAM;
	for (i = from; i < textlcd_all_cells(p->ctl.config); i += count)
		assume_all_wrong(&p->shown.cells[i], &want->cells[i],
				 min_t(size_t, STAGE_BYTES, count - from));
	paint_cells(p, want->cells);

	return from + STAGE_BYTES >= count;
}

/**
 * textlcd_repair_stage - go on with a repair for a few milliseconds
 * @p: the painter, which must be textlcd_repairing()
 * @want: the frame that was painted last
 *
 * Each stage leaves a healthy panel showing the frame. A garbled panel takes
 * changes correctly after the first stage, and is all right after the last.
 *
 * Return: 0, or the bus's errno, which ends the repair.
 */
int textlcd_repair_stage(struct textlcd_painter *p,
			 const struct textlcd_frame *want)
{
	struct textlcd_ctl *ctl = &p->ctl;
	unsigned int stage = p->stage++;
	bool last = false;
	int ret;

	if (stage == STAGE_MODE) {
		textlcd_ctl_restore_mode(ctl, want, TEXTLCD_RESET_GENTLE, true);
		textlcd_ctl_entry_mode(ctl);
	} else if (stage == STAGE_SHIFT) {
		paint_shift_afresh(p, want);
	} else {
		textlcd_ctl_hide_cursor(ctl);
		last = repair_ram(p, want, (stage - STAGE_RAM) * STAGE_BYTES);
	}
	if (last)
		textlcd_ctl_forget_display(ctl);
	paint_control(p, want);

	ret = paint_finish(p, want);
	if (ret == TEXTLCD_OUT_OF_STEP)
		return textlcd_paint(p, want, false);

	/*
	 * Let Home finish now, so that a change that comes meanwhile goes before
	 * the next stage.
	 */
	if (stage == STAGE_SHIFT)
		textlcd_bus_wait(ctl->bus, ctl->all);

	if (!ret && last) {
		p->stage = STAGE_NONE;
		p->repairs++;
	}

	return ret;
}

/*
 * Read display RAM back, in the layout of a frame's cells. With a bad wire that
 * may write to the panel instead, so the next paint is a whole repair.
 */
int textlcd_painter_read(struct textlcd_painter *p, u8 *cells)
{
	int ret = textlcd_ctl_read_cells(&p->ctl, cells);

	textlcd_painter_forget(p, ret ? TEXTLCD_COLD : TEXTLCD_UNKNOWN);
	return ret;
}

/* Do what noise on E does, and start the periodic repair that should undo it. */
int textlcd_painter_slip(struct textlcd_painter *p)
{
	int ret = textlcd_ctl_stray_pulse(&p->ctl);

	if (ret)
		textlcd_painter_forget(p, TEXTLCD_COLD);
	else
		textlcd_repair_start(p);

	return ret;
}
