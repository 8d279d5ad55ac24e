// SPDX-License-Identifier: GPL-2.0
/* The part of the screen that a command draws in. */
#include <err.h>
#include <fcntl.h>
#include <string.h>
#include <time.h>

#include "../lib/shapes.h"
#include "field.h"

#define MIN_SECONDS	0.1

static enum align parse_align(const char *word)
{
	if (!word || !strcmp(word, "left"))
		return ALIGN_LEFT;
	if (!strcmp(word, "center") || !strcmp(word, "centre"))
		return ALIGN_CENTER;
	if (!strcmp(word, "right"))
		return ALIGN_RIGHT;

	errx(EXIT_USAGE, "--align takes left, center or right, not \"%s\"", word);
}

static unsigned int parse_hold(const char *word)
{
	double seconds;

	if (!word)
		return 0;
	if (!parse_decimal(word, &seconds) || seconds < MIN_SECONDS ||
	    seconds > MAX_SECONDS)
		errx(EXIT_USAGE, "--hold takes seconds from %g to %d, not \"%s\"",
		     MIN_SECONDS, MAX_SECONDS, word);

	return seconds * 1000 + 0.5;
}

void field_open(struct field *f, const struct request *request)
{
	f->align = parse_align(request->align);
	f->hold_ms = parse_hold(request->hold);
	display_open(&f->d, request->device, O_RDWR);
	if (f->hold_ms)
		display_unlock(&f->d);

	if (request->row)
		f->top = input_number(request->row, "row", f->d.rows - 1);
	if (request->column)
		f->left = input_number(request->column, "column", f->d.columns - 1);

	f->width = f->d.columns - f->left;
	if (request->width)
		f->width = input_range(request->width, "width", 1, f->width);
}

/* How many blanks go before something that is @cells wide. */
unsigned int field_indent(const struct field *f, unsigned int cells)
{
	if (f->align == ALIGN_LEFT || cells > f->width)
		return 0;

	return (f->width - cells) / (f->align == ALIGN_CENTER ? 2 : 1);
}

/* The text is about to be sent, and so need no longer be a string. */
static void restore_glyph_zero(struct buffer *out)
{
	size_t size = strlen(GLYPH_ZERO_TEXT);
	char *p = out->bytes;

	while ((p = strstr(p, GLYPH_ZERO_TEXT))) {
		memmove(p + 1, p + size, strlen(p + size) + 1);
		*p++ = '\0';
		out->len -= size - 1;
	}
}

/*
 * Undo the shift and write @drawing as UTF-8. The cursor and the modes stay. A
 * notice goes in front with its first drawing, so that it is never seen blank.
 */
void field_write(struct field *f, const struct buffer *drawing)
{
	struct buffer out = { };

	if (f->hold_ms && !f->in_front) {
		append(&out, "\033[LP\033[L+");
		f->in_front = true;
	}
	append(&out, "%s\033[LS\033[Lh%s\033[Ls", AS_UTF8, drawing->bytes);
	restore_glyph_zero(&out);
	display_send(&f->d, &out);
}

/* Replace the whole shared screen. The cursor stays at the end of @drawing. */
void field_write_screen(const struct field *f, const struct buffer *drawing)
{
	struct buffer out = { };

	append(&out, "%s\f%s", AS_UTF8, drawing->bytes);
	restore_glyph_zero(&out);
	display_write(&f->d, &out);
}

/* Wait until the panel shows the notice, and then for @ms. */
void field_hold(const struct field *f, unsigned int ms)
{
	struct timespec time = { .tv_sec = ms / 1000, .tv_nsec = ms % 1000 * 1000000 };

	display_sync(&f->d);
	nanosleep(&time, NULL);
}

/* Closing would end a notice too, but not wait for the panel. */
void field_close(struct field *f)
{
	struct buffer out = { };

	if (f->in_front) {
		append(&out, "\033[Lp");
		display_send(&f->d, &out);
	}
	display_close(&f->d);
}
