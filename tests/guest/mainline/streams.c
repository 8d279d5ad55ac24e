// SPDX-License-Identifier: GPL-2.0
/*
 * Mainline gets a stream step by step, and its panel is noted after each. Ours
 * gets it in one write, in random chunks and byte by byte, on a new panel each
 * time, and must match wherever a write ends with a comparable step.
 */
#include "compare.h"

#define GLYPH_DOTS	0x1f
#define AFTER_FLASH_MS	5000

enum cutting { WHOLE, CHUNKS, BYTES, CUTTINGS };

static const char *const cutting_names[CUTTINGS] = {
	"in one write", "in chunks", "byte by byte"
};

/* Glyphs count even while no cell shows them. */
struct view {
	struct sim_glass glass;
	uint8_t glyphs[64];
};

/**
 * struct trial - one stream on both drivers
 * @wanted: mainline's panel after each step, and then once a flash is over
 * @got: ours, where it last was looked at
 * @step: the index into @wanted for @got
 * @cutting: how ours was written to
 * @compared: looks so far
 */
struct trial {
	struct view wanted[MAX_STEPS + 1];
	struct view got;
	unsigned int step;
	enum cutting cutting;
	unsigned int compared;
};

static void take_view(struct view *view)
{
	const struct lcdsim_state *state = display_look();

	view->glass = state->glass;
	for (size_t i = 0; i < sizeof(view->glyphs); i++)
		view->glyphs[i] = state->panel.controller[0].cgram[i] & GLYPH_DOTS;
}

static void play_mainline(const struct stream *s, struct trial *t)
{
	char blank[] = LCD "G00000000000000000;";

	/* Bring it to where ours starts. */
	contender_add(MAINLINE, s->geometry->panel);
	put(LCD "+");
	for (; blank[4] < '8'; blank[4]++)
		put(blank);

	for (unsigned int i = 0; i < s->count; i++) {
		display_write(s->steps[i].bytes, s->steps[i].len);
		take_view(&t->wanted[i]);
	}
	sleep_ms(AFTER_FLASH_MS);
	take_view(&t->wanted[s->count]);
	display_remove();
}

static bool matches(struct trial *t, unsigned int step)
{
	take_view(&t->got);
	t->step = step;
	t->compared++;
	return !memcmp(&t->got, &t->wanted[step], sizeof(t->got));
}

static bool feed_ours(const struct stream *s,
		      struct trial *t, uint32_t seed)
{
	char pending[MAX_STEPS * MAX_STEP_BYTES];
	size_t len = 0;

	for (unsigned int i = 0; i < s->count; i++) {
		const struct step *step = &s->steps[i];

		for (size_t j = 0; j < step->len; j++) {
			bool last = i + 1 == s->count && j + 1 == step->len;

			pending[len++] = step->bytes[j];
			if (last || t->cutting == BYTES ||
			    (t->cutting == CHUNKS && !roll(&seed, 12))) {
				display_write(pending, len);
				len = 0;
			}
		}
		if (!len && step->comparable && !matches(t, i))
			return false;
	}
	sleep_ms(AFTER_FLASH_MS);
	return matches(t, s->count);
}

static bool agree(const struct stream *s, struct trial *t, uint32_t seed)
{
	play_mainline(s, t);
	for (t->cutting = 0; t->cutting < CUTTINGS; t->cutting++) {
		bool same;

		contender_add(OURS, s->geometry->panel);
		same = feed_ours(s, t, seed);
		display_remove();
		if (!same)
			return false;
	}
	return true;
}

/* Take out runs of steps, long ones first, while the drivers still disagree. */
static void shrink(struct stream *s, struct trial *t, uint32_t seed)
{
	static struct stream less;

	for (unsigned int run = s->count / 2; run;) {
		unsigned int before = s->count;

		for (int at = s->count - run; at >= 0 && run < s->count; at -= run) {
			less = *s;
			less.count -= run;
			memmove(&less.steps[at], &less.steps[at + run],
				(less.count - at) * sizeof(less.steps[0]));
			if (stream_vet(&less) &&
			    less.steps[less.count - 1].comparable &&
			    !agree(&less, t, seed))
				*s = less;
		}
		if (run > 1 || s->count == before)
			run /= 2;
	}
	agree(s, t, seed);
}

static void print_view(const char *who, const struct view *view)
{
	char picture[MAX_PICTURE];

	picture_draw(&view->glass, picture);
	printf("# %-8s %s\n#  glyphs ", who, picture);
	for (size_t i = 0; i < sizeof(view->glyphs); i++)
		printf(i % 8 ? "%02x" : " %02x", view->glyphs[i]);
	putchar('\n');
}

static void report(const struct stream *s, const struct trial *t, uint32_t seed)
{
	printf("# seed %u (tests/guest/mainline/run %u 1), %s%s, shrunk to\n# '", seed,
	       seed, cutting_names[t->cutting],
	       t->step == s->count ? ", after a pause" : "");
	for (unsigned int i = 0; i < s->count && i <= t->step; i++)
		print_escaped(s->steps[i].bytes, s->steps[i].len);
	puts("'");
	print_view("mainline", &t->wanted[t->step]);
	print_view("ours", &t->got);
}

bool test_streams(const struct geometry *geometry, uint32_t first_seed,
		  unsigned int seeds)
{
	static struct stream s;
	static struct trial t;

	t.compared = 0;
	for (uint32_t seed = first_seed; seed - first_seed < seeds; seed++) {
		stream_generate(&s, geometry, seed);
		if (!s.count || agree(&s, &t, seed))
			continue;

		printf("not ok - %s: random streams\n", geometry->panel);
		shrink(&s, &t, seed);
		report(&s, &t, seed);
		return false;
	}

	printf("%s - %s: random streams match mainline at %u points\n",
	       t.compared ? "ok" : "not ok", geometry->panel, t.compared);
	return t.compared;
}
