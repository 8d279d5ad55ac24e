// SPDX-License-Identifier: GPL-2.0
/* Searching a text for glyphs, and choosing the one that is meant. */
#include <err.h>
#include <stdlib.h>

#include "finds.h"

/* @text is from decode(), and is overwritten. */
void find_glyphs(struct finds *finds, char *text, unsigned int max_rows)
{
	struct mistake mistake;
	char *copy;

	finds->text = text;
	finds->max_rows = max_rows;
	finds->count = 0;
	finds->judged = 0;
	finds->too_many = false;
	finds->miss_rows = 0;
	finds->miss.line = 0;
	finds->plain.line = 0;
	if (!text[strspn(text, SPACES)])
		check_rows(finds, &finds->miss, text, 0);
	blank_decoration(text);

	/* In a picture # is a dot, and in a program it starts a comment. */
	copy = strdup(text);
	if (!copy)
		err(EXIT_FAILURE, NULL);
	finds->text = copy;
	if (blank_comments(copy, false, &mistake)) {
		find_pictures(finds);
		read_plain_picture(finds);
	}
	free(copy);

	finds->text = text;
	if (blank_comments(text, true, &mistake)) {
		find_lists(finds);
		read_plain_list(finds);
	} else {
		add_miss(finds, &mistake, MAX_ITEMS);
	}
}

static bool are_alike(const struct find *a, const struct find *b)
{
	return !a->mistake.line && !b->mistake.line &&
	       !memcmp(&a->glyph, &b->glyph, sizeof(a->glyph));
}

/* The one find that the text can mean, or NULL. */
static const struct find *only_find(const struct finds *finds)
{
	const struct find *only = NULL;
	bool all_pins = true;

	for (unsigned int i = 0; i < finds->count; i++)
		all_pins &= finds->list[i].pins;

	for (unsigned int i = 0; i < finds->count; i++) {
		const struct find *find = &finds->list[i];

		if (find->pins && !all_pins)
			continue;
		if (only && !are_alike(only, find))
			return NULL;
		if (!only || (only->unlikely && !find->named_pins))
			only = find;
	}

	return only && !only->named_pins && !finds->too_many ? only : NULL;
}

/* What to load, or whose mistake to report; NULL if the user must pick. */
const struct find *only_glyph(const struct finds *finds)
{
	const struct find *only = only_find(finds);

	if (only && !only->mistake.line &&
	    (!only->unlikely || are_alike(only, &finds->plain)))
		return only;

	for (unsigned int i = 0; i < finds->count; i++)
		if (finds->list[i].named_pins && are_alike(&finds->list[i], &finds->plain))
			return only;

	return finds->plain.line ? &finds->plain : only;
}

static const struct find *named_glyph(const struct finds *finds, const char *name,
				      bool by_call)
{
	const struct find *named = NULL;

	for (unsigned int i = 0; i < finds->count; i++) {
		const struct find *find = &finds->list[i];

		if (strcmp(by_call && *find->alias ? find->alias : find->name, name))
			continue;
		if (named && !are_alike(named, find))
			return NULL;
		named = find;
	}

	return named;
}

/* The find with that number, from 1, or name; NULL if there are none or several. */
const struct find *picked_glyph(const struct finds *finds, const char *pick)
{
	unsigned long n;
	char *end;

	n = strtoul(pick, &end, 10);
	if (!*end)
		return n && n <= finds->count ? &finds->list[n - 1] : NULL;

	return named_glyph(finds, pick, true) ?: named_glyph(finds, pick, false);
}
