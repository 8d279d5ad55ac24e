/* SPDX-License-Identifier: GPL-2.0 */
/* Random streams in mainline's language that avoid the known differences. */
#ifndef STREAM_H
#define STREAM_H

#include "duel.h"

#define MAX_STEP_BYTES	48
#define MAX_STEPS	128

/* @buffer is mainline's internal-buffer-width. */
struct geometry {
	const char *panel;
	int width;
	int height;
	int buffer;
};

enum step_kind {
	TEXT,		/* @len characters or tabs */
	NEWLINE,	/* perhaps after half an escape */
	RETURN,
	BACKSPACE,
	CLEAR,
	HOME,
	COMMAND,	/* ESC[L and @letter; L and R may be repeated */
	POSITION,	/* @x and @y, or -1 for one that is left out */
	GLYPH,
	IGNORED,	/* an escape that is malformed, or too long */
};

/* Both drivers must show the same after a step that is @comparable. */
struct step {
	enum step_kind kind;
	char letter;
	int x;
	int y;
	bool comparable;
	size_t len;
	char bytes[MAX_STEP_BYTES];
};

struct stream {
	const struct geometry *geometry;
	unsigned int count;
	struct step steps[MAX_STEPS];
};

void stream_generate(struct stream *s, const struct geometry *geometry,
		     uint32_t seed);
/* Sets each @comparable. False if the stream runs into a known difference. */
bool stream_vet(struct stream *s);

/* Below @limit. */
unsigned int roll(uint32_t *seed, unsigned int limit);

#endif
