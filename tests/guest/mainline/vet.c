// SPDX-License-Identifier: GPL-2.0
/*
 * Where a stream would meet one of the differences in differences.c. This
 * follows the cursor only as far as it must to tell; it predicts no screen.
 */
#include "stream.h"

/**
 * struct tracker - the state that the known differences depend on
 * @x: where the next character goes
 * @y: its row
 * @held: text has filled the row, and the cursor stays on its last cell
 * @returned: carriage returns have just gone back over something
 * @lost: since ESC[LI, mainline has a position that is not its cursor's
 * @lit: the backlight is on
 * @unlit_by_init: mainline's is off, because of ESC[LI
 * @one_line: a panel with several rows is in one-line mode
 * @shifted: the display may be shifted
 * @cursor: the line shows
 * @blink: the block shows
 */
struct tracker {
	int x;
	int y;
	bool held;
	bool returned;
	bool lost;
	bool lit;
	bool unlit_by_init;
	bool one_line;
	bool shifted;
	bool cursor;
	bool blink;
};

static bool row_exists(const struct tracker *t, const struct geometry *g)
{
	return t->y < g->height && !(t->one_line && t->y % 2);
}

static bool may_write(const struct tracker *t, const struct geometry *g)
{
	return !t->lost && (row_exists(t, g) || t->x >= g->width);
}

static bool may_step(const struct tracker *t, const struct geometry *g)
{
	return !t->lost && row_exists(t, g);
}

static void move(struct tracker *t, int x, int y)
{
	t->x = x;
	t->y = y;
	t->held = false;
}

static void go_home(struct tracker *t)
{
	move(t, 0, 0);
	t->lost = false;
}

static bool follow_command(struct tracker *t, const struct geometry *g,
			   char letter)
{
	bool allowed = true;

	switch (letter) {
	case 'C':
	case 'c':
		t->cursor = letter == 'C';
		break;
	case 'B':
	case 'b':
		t->blink = letter == 'B';
		break;
	case '+':
	case '-':
		t->lit = letter == '+';
		t->unlit_by_init = false;
		break;
	case 'N':
	case 'n':
		t->one_line = letter == 'n' && g->height > 1;
		break;
	case 'L':
	case 'R':
		t->shifted = true;
		break;
	case 'l':
		allowed = may_step(t, g) && !(t->held && g->buffer > g->width);
		if (t->x > 0)
			move(t, t->x - 1, t->y);
		break;
	case 'r':
		allowed = may_step(t, g);
		if (t->x < g->width)
			move(t, t->x + 1, t->y);
		break;
	case 'k':
		allowed = may_write(t, g);
		t->held = false;
		break;
	case 'I':
		*t = (struct tracker){
			.lost = t->lost || t->x || t->y,
			.lit = t->lit, .unlit_by_init = t->lit,
			.cursor = true, .blink = true,
		};
		break;
	}
	return allowed;
}

static bool follow(struct tracker *t, const struct geometry *g,
		   const struct step *step)
{
	bool returned = t->returned, allowed = true;

	t->returned = false;
	switch (step->kind) {
	case TEXT:
		allowed = may_write(t, g);
		for (size_t i = 0; i < step->len && t->x < g->width; i++)
			t->held = ++t->x == g->width;
		break;
	case NEWLINE:
		allowed = may_write(t, g) && !returned;
		move(t, 0, (t->y + 1) % g->height);
		break;
	case RETURN:
		allowed = !t->lost;
		t->returned = returned || t->x;
		move(t, 0, t->y);
		break;
	case BACKSPACE:
		allowed = may_step(t, g) &&
			  (t->x < g->width ||
			   (t->x == g->width && g->buffer == g->width));
		move(t, t->x - !!t->x, t->y);
		break;
	case CLEAR:
		t->shifted = false;
		go_home(t);
		break;
	case HOME:
		go_home(t);
		break;
	case COMMAND:
		allowed = follow_command(t, g, step->letter);
		break;
	case POSITION:
		t->lost &= step->x < 0 || step->y < 0;
		allowed = !t->lost;
		move(t, step->x < 0 ? t->x : step->x,
		     step->y < 0 ? t->y : step->y);
		break;
	case GLYPH:
		allowed = !t->lost;
		t->held = false;
		break;
	case IGNORED:
		t->returned = returned;
		break;
	}
	return allowed;
}

static bool comparable(const struct tracker *t, const struct geometry *g)
{
	if (t->unlit_by_init || (t->one_line && t->shifted))
		return false;
	return t->y < g->height || !(t->cursor || t->blink);
}

bool stream_vet(struct stream *s)
{
	struct tracker t = { .lit = true };

	for (unsigned int i = 0; i < s->count; i++) {
		if (!follow(&t, s->geometry, &s->steps[i]))
			return false;
		s->steps[i].comparable = comparable(&t, s->geometry);
	}
	return true;
}
