// SPDX-License-Identifier: GPL-2.0
/* The part of the screen that a command draws in. */
#include <err.h>
#include <fcntl.h>
#include <string.h>

#include "field.h"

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

void field_open(struct field *f, const struct request *request)
{
	f->align = parse_align(request->align);
	display_open(&f->d, request->device, O_RDWR);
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

/* Undo the shift and write @drawing as UTF-8. The cursor and the modes stay. */
void field_write(const struct field *f, const struct buffer *drawing)
{
	struct buffer out = { };

	append(&out, "%s\033[LS\033[Lh%s\033[Ls", AS_UTF8, drawing->bytes);
	display_send(&f->d, &out);
}
