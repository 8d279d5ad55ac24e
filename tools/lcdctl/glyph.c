// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display.h"
#include "glyphs/finds.h"
#include "lcdctl.h"

static bool is_pasted(const char *word)
{
	bool rows = !word[strspn(word, "0123456789abcdefABCDEFxX \t{}[]()")] &&
		    strlen(word) >= 2 * MIN_ROWS - 1;

	return (rows || !*word || strpbrk(word, ",;\\\n")) && access(word, F_OK);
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
	return input_file(path, true);
}

static _Noreturn void offer(const struct finds *finds, const char *source,
			    const char *pick)
{
	if (pick)
		warnx("\"%s\" does not name one glyph of %s; give -p a number or a name:",
		      pick, source);
	else if (finds->count > 1)
		warnx("%s may have several glyphs; pick one with -p and its number or name:",
		      source);
	else
		warnx("%s has a list that seems to be no glyph; if it is one, add -p 1:",
		      source);

	for (unsigned int i = 0; i < finds->count; i++) {
		const struct find *find = &finds->list[i];

		fprintf(stderr, "%4u  %s%sline %u%s\n", i + 1, find->name,
			*find->name ? ", " : "", find->line,
			find->mistake.line ? " (has a mistake)" :
			find->pins ? " (looks like pins)" : "");
	}
	if (finds->too_many)
		fputs("      and more, which were not read\n", stderr);

	exit(EXIT_FAILURE);
}

/* Say so if the glyph that was not picked may be the wrong one. */
static void warn_of_guess(const struct finds *finds, const char *source,
			  const struct find *find)
{
	if (find == &finds->plain && finds->count > 1)
		warnx("%s may have several glyphs; loaded that of line %u, and -p picks another",
		      source, find->line);
	else if (find->unsure)
		warnx("%s, line %u: this may not be a glyph, but it was loaded as one",
		      source, find->line);

	for (unsigned int i = 0; !find->pins && i < finds->count; i++) {
		const struct find *other = &finds->list[i];

		if (other->pins && !other->unlikely && find != &finds->plain)
			warnx("%s, line %u: took this for pins, and line %u for the glyph",
			      source, other->line, find->line);
	}
}

static struct glyph choose(const struct finds *finds, const char *source,
			   const char *pick)
{
	const struct find *find = pick ? picked_glyph(finds, pick) :
					 only_glyph(finds);
	const struct mistake *mistake = find ? &find->mistake : &finds->miss;

	/* A mistake in a list of another purpose would only mislead. */
	if (find ? !pick && find->unsure && mistake->line : finds->count)
		offer(finds, source, pick);
	if (!find && finds->too_many)
		errx(EXIT_FAILURE, "%s has too many lists; cut the glyph out of it",
		     source);
	if (!find && !mistake->line)
		errx(EXIT_FAILURE,
		     "found no glyph in %s; a glyph is 8 rows like .#.#., B01010, 0x0a or 10",
		     source);
	if (mistake->line)
		errx(EXIT_FAILURE, "%s%s, line %u: %s", find ? "" : "found no glyph in ",
		     source, mistake->line, mistake->why);
	if (!pick)
		warn_of_guess(finds, source, find);

	return find->glyph;
}

void run_glyph(const struct request *request)
{
	unsigned int slot = input_number(request->words[0], "slot",
					 GLYPH_SLOTS - 1);
	bool has_words = request->count > 1;
	static struct finds finds;
	const char *name = NULL;
	struct display d = { };
	struct glyph glyph;
	char *text;

	if (has_words + !!request->file + request->free > 1 ||
	    (request->free && request->pick))
		errx(EXIT_USAGE, "give only one of a file, rows of dots and -x");

	text = request->free ? NULL : read_source(request, &name);
	display_open(&d, request->device, O_WRONLY);
	if (text) {
		find_glyphs(&finds, text, d.glyph_rows);
		glyph = choose(&finds, name, request->pick);
	}
	display_set_glyph(&d, slot, text ? &glyph : NULL);
	display_close(&d);
	free(text);
}
