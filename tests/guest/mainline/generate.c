// SPDX-License-Identifier: GPL-2.0
/* Random steps from all of mainline's language, mistakes included. */
#include <stdarg.h>

#include "stream.h"

#define STEPS		100
/* Mainline gives up on an escape that is this long, ESC included. */
#define LONGEST_ESCAPE	25

unsigned int roll(uint32_t *seed, unsigned int limit)
{
	*seed = *seed * 1664525 + 1013904223;
	return (uint64_t)(*seed ^ *seed << 7) * limit >> 32;
}

static char one_of(uint32_t *seed, const char *choices)
{
	return choices[roll(seed, strlen(choices))];
}

static void __attribute__((format(printf, 2, 3)))
append(struct step *step, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	step->len += vsnprintf(step->bytes + step->len,
			       sizeof(step->bytes) - step->len, format, args);
	va_end(args);
}

static void append_some(struct step *step, uint32_t *seed, const char *choices,
			unsigned int count)
{
	while (count--)
		append(step, "%c", one_of(seed, choices));
}

static char character(uint32_t *seed)
{
	char c;

	switch (roll(seed, 6)) {
	case 0:
		return roll(seed, 8);
	case 1:
		c = roll(seed, 256);
		return c && strchr("\b\f\n\r\033", c) ? '\t' : c;
	default:
		return ' ' + roll(seed, 95);
	}
}

static void make_text(struct step *step, const struct geometry *g,
		      uint32_t *seed)
{
	step->kind = TEXT;
	step->len = 1 + roll(seed, roll(seed, 3) ? 4 : g->width + 4);
	for (size_t i = 0; i < step->len; i++)
		step->bytes[i] = character(seed);
}

static void make_newline(struct step *step, uint32_t *seed)
{
	static const char *const halves[] = {
		"\033", "\033[", "\033[2", "\033[L", "\033[Lx1", "\033[LG01f1f",
	};

	step->kind = NEWLINE;
	append(step, "%s\n",
	       roll(seed, 4) ? "" : halves[roll(seed, ARRAY_SIZE(halves))]);
}

/* What hides the screen is rarer than what shows it again. */
static void make_command(struct step *step, uint32_t *seed)
{
	step->kind = COMMAND;
	step->letter = one_of(seed, "DDDdCCCcBBb+++-*FfNNNnllllllrrrrrLLRRkkkI");
	do {
		append(step, "\033[L%c", step->letter);
	} while (strchr("LR", step->letter) && roll(seed, 4) &&
		 step->len + 4 < sizeof(step->bytes));
}

/* Mostly on the display, and often around its right edge. */
static int column(const struct geometry *g, uint32_t *seed)
{
	switch (roll(seed, 8)) {
	case 0:
		return roll(seed, 300);
	case 1:
		return g->buffer - 2 + roll(seed, 4);
	case 2:
	case 3:
		return g->width - 2 + roll(seed, 4);
	default:
		return roll(seed, g->width);
	}
}

static void make_position(struct step *step, const struct geometry *g,
			  uint32_t *seed)
{
	step->kind = POSITION;
	step->x = -1;
	step->y = -1;
	append(step, "\033[L");
	for (int parts = 1 + roll(seed, 3); parts; parts--) {
		int digits = roll(seed, 4) ? 1 : 6;

		if (roll(seed, 2)) {
			step->x = column(g, seed);
			append(step, "x%0*d", digits, step->x);
		} else {
			step->y = roll(seed, roll(seed, 8) ? g->height : 20);
			append(step, "y%0*d", digits, step->y);
		}
	}
	append(step, ";");
}

static void make_glyph(struct step *step, uint32_t *seed)
{
	step->kind = GLYPH;
	append(step, "\033[LG%u", roll(seed, 8));
	append_some(step, seed, "0123456789abcdefABCDEF",
		    roll(seed, 2) ? 16 : roll(seed, LONGEST_ESCAPE - 5));
	append(step, ";");
}

static void make_ignored(struct step *step, uint32_t *seed)
{
	static const char *const malformed[] = {
		"x;", "y;", "xy1;", "x1y;", "x1z;", "x-1;", "x 1;", "y1,1;",
		"x0x;", "G;", "G81f1f;", "Ga1f1f;", "G/1f;",
	};

	step->kind = IGNORED;
	if (roll(seed, 3)) {
		append(step, "\033[L%s",
		       malformed[roll(seed, ARRAY_SIZE(malformed))]);
		return;
	}
	append(step, "\033[L%c", one_of(seed, "xyG"));
	append_some(step, seed, "0123", LONGEST_ESCAPE - step->len);
}

static void make_fixed(struct step *step, enum step_kind kind, const char *bytes)
{
	step->kind = kind;
	append(step, "%s", bytes);
}

static void make_step(struct step *step, const struct geometry *g,
		      uint32_t *seed)
{
	unsigned int percent = roll(seed, 100);

	*step = (struct step){ };
	if (percent < 30)
		make_text(step, g, seed);
	else if (percent < 60)
		make_command(step, seed);
	else if (percent < 71)
		make_position(step, g, seed);
	else if (percent < 78)
		make_newline(step, seed);
	else if (percent < 84)
		make_fixed(step, BACKSPACE, "\b");
	else if (percent < 89)
		make_glyph(step, seed);
	else if (percent < 93)
		make_fixed(step, RETURN, "\r");
	else if (percent < 96)
		make_ignored(step, seed);
	else if (percent < 98)
		make_fixed(step, HOME, "\033[H");
	else
		make_fixed(step, CLEAR, roll(seed, 2) ? "\f" : "\033[2J");
}

/* The last step is always comparable. */
void stream_generate(struct stream *s, const struct geometry *geometry,
		     uint32_t seed)
{
	/* Panels of one size must not all get the same streams. */
	for (const char *p = geometry->panel; *p; p++)
		seed = roll(&seed, -1) + *p;

	*s = (struct stream){ .geometry = geometry };
	while (s->count < STEPS) {
		make_step(&s->steps[s->count++], geometry, &seed);
		if (!stream_vet(s))
			s->count--;
	}
	while (s->count && !s->steps[s->count - 1].comparable)
		s->count--;
}
