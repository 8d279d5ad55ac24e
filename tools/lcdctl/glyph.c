// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph */
#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display.h"
#include "lcdctl.h"

static bool is_pasted(const char *word)
{
	return strpbrk(word, ",\n") && access(word, F_OK);
}

/* One word is a file, unless it is a whole array or picture. */
static char *read_source(const struct request *request, const char **name)
{
	const char *path = request->file;

	if (request->count == 2 && !is_pasted(request->words[1])) {
		path = request->words[1];
	} else if (request->count > 1) {
		*name = "arguments";
		return input_words(request->words + 1, request->count - 1, '\n');
	}

	*name = input_name(path);
	return input_file(path);
}

static void append_rows(struct buffer *value, char *text, const char *name,
			unsigned int rows)
{
	struct mistake mistake = { };
	struct glyph glyph = { };

	if (!parse_glyph(text, rows, &glyph, &mistake))
		errx(EXIT_FAILURE, "%s, line %u: %s", name, mistake.line,
		     mistake.why);

	for (unsigned int y = 0; y < rows; y++)
		append(value, "%u ", glyph.rows[y]);
}

void run_glyph(const struct request *request)
{
	unsigned int slot = input_number(request->words[0], "slot",
					 GLYPH_SLOTS - 1);
	bool has_words = request->count > 1;
	struct buffer value = { };
	const char *name = NULL;
	struct display d = { };
	char *text;

	if (has_words + !!request->file + request->free > 1)
		errx(EXIT_USAGE, "give only one of a file, rows of dots and -x");

	text = request->free ? NULL : read_source(request, &name);
	display_open(&d, request->device, O_WRONLY);
	if (text)
		append_rows(&value, text, name, d.glyph_rows);
	display_set(&d, numbered("glyph", slot), value.bytes);
	display_close(&d);
	free(text);
}
