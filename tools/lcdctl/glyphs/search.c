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
	check_rows(finds, &finds->miss, text, 0);
	blank_decoration(text);

	/* In a picture # is a dot, and in a program it starts a comment. */
	copy = strdup(text);
	if (!copy)
		err(EXIT_FAILURE, NULL);
	finds->text = copy;
	if (blank_comments(copy, false, &mistake))
		find_pictures(finds);
	free(copy);

	finds->text = text;
	if (blank_comments(text, true, &mistake))
		find_lists(finds);
	else
		add_miss(finds, &mistake, MAX_ITEMS);
}

static bool are_alike(const struct find *a, const struct find *b)
{
	return !a->mistake.line && !b->mistake.line &&
	       !memcmp(&a->glyph, &b->glyph, sizeof(a->glyph));
}

/* The one find that the text can mean, or NULL if the user must pick. */
const struct find *only_glyph(const struct finds *finds)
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
		if (!only || only->unsure)
			only = find;
	}

	return only && !only->unsure && !finds->too_many ? only : NULL;
}

/* The find with that number, from 1, or name; NULL if there are none or several. */
const struct find *picked_glyph(const struct finds *finds, const char *pick)
{
	const struct find *picked = NULL;
	unsigned long n;
	char *end;

	n = strtoul(pick, &end, 10);
	if (!*end)
		return n && n <= finds->count ? &finds->list[n - 1] : NULL;

	for (unsigned int i = 0; i < finds->count; i++) {
		if (strcmp(finds->list[i].name, pick))
			continue;
		if (picked && !are_alike(picked, &finds->list[i]))
			return NULL;
		picked = &finds->list[i];
	}

	return picked;
}
