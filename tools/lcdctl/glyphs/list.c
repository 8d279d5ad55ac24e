// SPDX-License-Identifier: GPL-2.0
/* From the items of a list to rows of dots. */
#include "finds.h"

#define MAX_PIN		29	/* of a Pi, a Pico or an Uno */

/* A list's items as rows: how many are @good, those by base, and too @wide. */
struct rows {
	int dots[MAX_ITEMS];
	unsigned int count, good, binary, decimal, wide;
};

/* "{0, 1, 0, 1, 0}", or a number in brackets. */
static int bracket_row(struct span item, int *base)
{
	unsigned int count = 0;
	int dots = 0;

	item = (struct span){ item.start + 1, item.len - 2 };
	if (!memchr(item.start, ',', item.len))
		return number_row(item, base);

	for (size_t i = 0; i < item.len; i++) {
		if (is_one_of(item.start[i], "," SPACES))
			continue;
		if (!is_one_of(item.start[i], "01") || ++count > GLYPH_COLUMNS ||
		    isdigit((uint8_t)item.start[i + 1]))
			return NO_NUMBER;
		dots = dots << 1 | (item.start[i] == '1');
	}

	return count == GLYPH_COLUMNS ? dots : NO_NUMBER;
}

static int item_row(struct span item, int *base)
{
	bool in_apostrophes = *item.start == '\'';

	*base = 2;
	if (item.len > 2 && is_one_of(*item.start, "{[("))
		return bracket_row(item, base);

	if (unquote(&item)) {
		int dots = picture_row(item);

		if (dots >= 0)
			return dots;

		/* In C, '7' is not 7. */
		dots = number_row(item, base);
		return *base == 10 && in_apostrophes ? NO_NUMBER : dots;
	}

	return number_row(item, base);
}

/* The base of digits with no prefix, as in 01010 11111 or 0a 1f 11; else 0. */
static int common_base(const struct list *list, unsigned int count)
{
	bool binary = true, hex = true, letter = false;

	for (unsigned int i = 0; i < count; i++) {
		const struct span *item = &list->items[i];

		binary &= (item->len == GLYPH_COLUMNS || item->len == 8) &&
			  strspn(item->start, "01") == item->len;
		hex &= item->len == 2 && is_one_of(*item->start, "01") &&
		       isxdigit((uint8_t)item->start[1]);
		letter |= hex && isalpha((uint8_t)item->start[1]);
	}

	return binary ? 2 : hex && letter ? 16 : 0;
}

static void read_rows(const struct list *list, struct rows *rows)
{
	unsigned int count = list->count < MAX_ITEMS ? list->count : MAX_ITEMS;
	int common = common_base(list, count);

	*rows = (struct rows){ .count = count };
	for (unsigned int i = 0; i < count; i++) {
		int base = common;

		rows->dots[i] = common ? digits_row(list->items[i], common) :
					 item_row(list->items[i], &base);
		rows->wide += rows->dots[i] == TOO_WIDE;
		if (rows->dots[i] < 0)
			continue;
		rows->good++;
		rows->binary += base == 2;
		rows->decimal += base == 10;
	}
}

static bool check_item(const struct finds *finds, struct mistake *mistake,
		       struct span item, int dots)
{
	static const char *const whys[] = {
		[-NO_NUMBER] = "is not a row like .#.#., B01010, 0b01010, 0x0a or 10",
		[-NO_BASE] = "could be binary, octal or hex; put 0b or 0x before it",
		[-TOO_WIDE] = "is wider than five dots; the most is 31, 0x1f or B11111",
	};

	return dots >= 0 ||
	       mistake_at(mistake, finds->text, item.start, "\"%.*s\" %s",
			  quotable(item), item.start, whys[-dots]);
}

/* The glyph in @count items from @first on, or the first mistake there. */
static void read_glyph(const struct finds *finds, const struct list *list,
		       const struct rows *rows, unsigned int first,
		       unsigned int count, struct find *find)
{
	const char *place = list->place;

	for (unsigned int y = 0; y < count && y <= finds->max_rows; y++) {
		place = list->items[first + y].start;
		if (!check_item(finds, &find->mistake, list->items[first + y],
				rows->dots[first + y]))
			return;
		if (y < finds->max_rows)
			find->glyph.rows[y] = rows->dots[first + y];
	}

	if (list->fault)
		mistake_at(&find->mistake, finds->text, list->fault_place, "%s",
			   list->fault);
	else
		check_rows(finds, &find->mistake, place, count);
}

/* No pin is listed twice, while nearly every glyph repeats a row. */
static bool could_be_pins(const struct rows *rows, int highest)
{
	uint32_t seen = 0;

	for (unsigned int i = 0; i < rows->count; i++) {
		if (rows->dots[i] < 0)
			continue;
		if (rows->dots[i] > highest || seen & 1U << rows->dots[i])
			return false;
		seen |= 1U << rows->dots[i];
	}

	return !rows->binary;
}

static bool has_other_purpose(const struct finds *finds, const struct list *list,
			      const struct rows *rows, enum use use)
{
	if (stands_alone(finds->text, list) || mentions(list->name, PICTURE_WORDS))
		return false;
	if (could_be_pins(rows, MAX_PIN) || (use == USED && !finds->sends && !rows->binary))
		return true;
	if (finds->for_lcd || (use == UNUSED && rows->binary))
		return false;

	return use != UNUSED || is_in_program(finds->text, list) ||
	       has_wide_type(finds->text, list);
}

/* Mark a list that may be no glyph, since no call makes one of it. */
static void suspect(const struct finds *finds, const struct list *list,
		    const struct rows *rows, enum use use, struct find *find)
{
	bool hinted = hints_at_pins(list->name) && could_be_pins(rows, MAX_DOTS);
	bool decimal = rows->decimal == rows->good;

	find->pins = hinted || (decimal && could_be_pins(rows, MAX_PIN));
	find->named_pins = hinted && is_named_for_pins(list->name);
	find->unlikely = hinted || (find->pins ? use != UNUSED :
				    decimal && use == USED && !finds->sends);
	find->unsure = hinted || has_other_purpose(finds, list, rows, use) ||
		       (find->mistake.line && !rows->binary && is_in_program(finds->text, list));
}

/* Several glyphs in one flat list. Decimals among hex are pasted line numbers. */
static bool is_table(const struct rows *rows, bool given)
{
	return rows->count > TALL_GLYPH_ROWS && rows->count < MAX_ITEMS &&
	       rows->count % GLYPH_ROWS == 0 && rows->good + 1 >= rows->count &&
	       (!rows->decimal || (given && rows->decimal == rows->good));
}

/* A glyph with a typo counts too, or another would be loaded in its place. */
static bool is_attempt(const struct rows *rows, bool given)
{
	return given || (rows->binary >= MIN_ROWS - 1 && rows->count <= TALL_GLYPH_ROWS) ||
	       (rows->count >= MIN_ROWS && rows->count <= TALL_GLYPH_ROWS &&
		rows->good + 1 >= rows->count);
}

/* Whether a list that is no attempt is near enough for its mistake to matter. */
static bool is_near(const struct finds *finds, const struct list *list,
		    const struct rows *rows)
{
	if (stands_alone(finds->text, list))
		return 2 * rows->good >= rows->count || rows->dots[0] != NO_NUMBER ||
		       isdigit((uint8_t)*list->items[0].start);
	if (rows->binary >= FEW_ROWS)
		return true;
	if (rows->wide && rows->good < FEW_ROWS)
		return false;

	return rows->count > 1 && 2 * rows->good >= rows->count && !list->argument &&
	       !hints_at_pins(list->name) && !is_in_program(finds->text, list);
}

void judge_list(struct finds *finds, const struct list *list)
{
	struct find find = { };
	enum use use = UNUSED;
	struct rows rows;

	read_rows(list, &rows);
	if (rows.good >= FEW_ROWS && has_time_for(finds))
		use = use_of(finds->text, list);
	if (finds->too_many)
		return;

	if (is_table(&rows, use == MADE_GLYPH)) {
		for (unsigned int i = 0; i < rows.count; i += GLYPH_ROWS) {
			find = (struct find){ };
			read_glyph(finds, list, &rows, i, GLYPH_ROWS, &find);
			name_find(&find, list, i / GLYPH_ROWS);
			add_find(finds, &find, list->items[i].start);
		}
	} else if (is_attempt(&rows, use == MADE_GLYPH)) {
		read_glyph(finds, list, &rows, 0, rows.count, &find);
		name_find(&find, list, -1);
		if (use != MADE_GLYPH)
			suspect(finds, list, &rows, use, &find);
		add_find(finds, &find, list->place);
	} else if (rows.count && rows.good >= finds->miss_rows && is_near(finds, list, &rows)) {
		read_glyph(finds, list, &rows, 0, rows.count, &find);
		add_miss(finds, &find.mistake, rows.good);
	}
}
