// SPDX-License-Identifier: GPL-2.0
/* The record of what the readers have found. */
#include <stdio.h>

#include "finds.h"

#define MAX_QUOTED	32

/* How much to quote in a message: whole characters, and no controls. */
int quotable(struct span span)
{
	size_t n = 0;

	while (n < span.len && (uint8_t)span.start[n] >= ' ' &&
	       (n < MAX_QUOTED || (span.start[n] & 0xc0) == 0x80))
		n++;

	return n;
}

/* Check the count of @rows. @place is the first surplus row, or else the last. */
bool check_rows(const struct finds *finds, struct mistake *mistake,
		const char *place, unsigned int rows)
{
	if (rows > finds->max_rows)
		return mistake_at(mistake, finds->text, place,
				  "more than %u rows; give one glyph at a time",
				  finds->max_rows);

	return rows >= MIN_ROWS ||
	       mistake_at(mistake, finds->text, place,
			  "only %u rows; a glyph has %u, or %u", rows,
			  finds->max_rows, MIN_ROWS);
}

/* The finds stay in the order of their lines. */
void add_find(struct finds *finds, const struct find *find, const char *place)
{
	unsigned int i, line = line_of(finds->text, place);

	if (finds->count == MAX_FINDS) {
		finds->too_many = true;
		return;
	}

	for (i = finds->count++; i && finds->list[i - 1].line > line; i--)
		finds->list[i] = finds->list[i - 1];
	finds->list[i] = *find;
	finds->list[i].line = line;
}

/* Keep @mistake, unless an earlier one came with more good @rows. */
void add_miss(struct finds *finds, const struct mistake *mistake,
	      unsigned int rows)
{
	if (rows < finds->miss_rows)
		return;

	finds->miss = *mistake;
	finds->miss_rows = rows + 1;
}

/* use_of() searches the whole text, so only so many lists may be given to it. */
bool has_time_for(struct finds *finds)
{
	finds->too_many |= ++finds->judged > 4 * MAX_FINDS;
	return !finds->too_many;
}

static void format_name(char *name, struct span stem, int index, int part)
{
	const int indices[] = { index, part };
	size_t len = quotable(stem);

	snprintf(name, NAME_SIZE, "%.*s", (int)len, len ? stem.start : "");
	for (size_t i = 0; i < ARRAY_SIZE(indices); i++) {
		len = strlen(name);
		if (len && indices[i] >= 0)
			snprintf(name + len, NAME_SIZE - len, "[%d]", indices[i]);
	}
}

/* @part is the glyph's index in a flat table of several glyphs, or -1. */
void name_find(struct find *find, const struct list *list, int part)
{
	format_name(find->name, list->name, list->index, part);
	if (!list->owner.len)
		return;

	strcpy(find->alias, find->name);
	format_name(find->name, list->owner, list->owner_index, part);
}
