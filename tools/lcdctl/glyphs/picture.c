// SPDX-License-Identifier: GPL-2.0
/* Glyphs that are drawn as pictures, with a line for each row. */
#include <stdio.h>
#include <wchar.h>

#include "finds.h"

#define MAX_WIDTH	(2 * GLYPH_COLUMNS)	/* with each dot doubled */

/* A ring, o or 0, is on in a picture that has only paper besides, and else off. */
enum shade { PAPER, RING, INK, SHADES, NO_DOT = SHADES };

/* A line of @count characters. @shades has the first MAX_WIDTH of them. */
struct row {
	enum shade shades[MAX_WIDTH];
	unsigned int count;
	bool all_dots;
};

static enum shade shade_of(uint32_t ch)
{
	static const wchar_t *const signs[SHADES] = {
		[PAPER] = L" ._-·░□", [RING] = L"0oO○", [INK] = L"#Xx*@1█▓■●",
	};
	enum shade shade = PAPER;

	while (shade < SHADES && !wcschr(signs[shade], ch))
		shade++;

	return shade;
}

/* Without the blanks at its end, and the characters of @leading at its start. */
static struct span trim(struct span text, const char *leading)
{
	while (text.len && is_one_of(*text.start, leading))
		text = (struct span){ text.start + 1, text.len - 1 };
	while (text.len && is_one_of(text.start[text.len - 1], BLANKS))
		text.len--;

	return text;
}

/* With @framed, a space is a dot that is off. Otherwise it is skipped. */
static struct row read_dots(struct span span, bool framed)
{
	const char *p = span.start, *end = p + span.len;
	struct row row = { .all_dots = true };
	uint32_t ch;

	while (p < end) {
		p += utf8_get(p, end - p, &ch) ?: 1;
		if (!framed && (ch == ' ' || ch == '\t'))
			continue;
		if (row.count < MAX_WIDTH)
			row.shades[row.count] = shade_of(ch);
		row.all_dots &= shade_of(ch) != NO_DOT;
		row.count++;
	}

	if (row.count != MAX_WIDTH || (!framed && memchr(span.start, ' ', span.len)))
		return row;
	for (unsigned int x = 0; x < MAX_WIDTH; x += 2)
		if (row.shades[x] != row.shades[x + 1])
			return row;

	row.count = GLYPH_COLUMNS;
	for (unsigned int x = 0; x < GLYPH_COLUMNS; x++)
		row.shades[x] = row.shades[2 * x];

	return row;
}

static bool is_whole(const struct row *row)
{
	return row->all_dots && row->count == GLYPH_COLUMNS;
}

/* A bit for each dot that has @shade. */
static unsigned int dots_of(const struct row *row, enum shade shade)
{
	unsigned int dots = 0;

	for (unsigned int x = 0; x < GLYPH_COLUMNS && x < row->count; x++)
		dots = dots << 1 | (row->shades[x] == shade);

	return dots;
}

/* The dots of a string such as " X X " or "01010", less its quotes, or -1. */
int picture_row(struct span span)
{
	struct row row = read_dots(span, true);
	size_t zeros = 0;

	/* Among ones, 0 is off. One row alone cannot tell what other rings mean. */
	for (size_t i = 0; i < span.len; i++)
		zeros += is_one_of(span.start[i], "01");
	if (!is_whole(&row) || (dots_of(&row, RING) && zeros != span.len))
		return -1;

	return dots_of(&row, INK);
}

/* ".#.#.", "| # # |", or ".#.#. = 0x0a" if the number agrees. */
static struct row read_row(struct span line)
{
	const char *end = line.start + line.len;
	const char *gap = memrchr(line.start, ' ', line.len);
	struct row row, before;
	int number, base;

	if (line.len > 2 && *line.start == '|' && end[-1] == '|')
		return read_dots((struct span){ line.start + 1, line.len - 2 }, true);

	row = read_dots(line, false);
	if (is_whole(&row) || !gap)
		return row;

	line = trim((struct span){ line.start, gap - line.start }, BLANKS);
	line.len -= line.len && line.start[line.len - 1] == '=';
	before = read_dots(line, false);
	number = number_row((struct span){ gap + 1, end - gap - 1 }, &base);

	return is_whole(&before) && (int)dots_of(&before, INK) == number ? before : row;
}

static struct span line_at(const char *p)
{
	return trim((struct span){ p, strchrnul(p, '\n') - p }, BLANKS);
}

static const char *next_line(const char *p)
{
	p = strchrnul(p, '\n');
	return p + !!*p;
}

/* "# A heart" or "### A heart", but not "# - - - #" or "### o#". */
static bool is_title(struct span line, const struct row *row)
{
	size_t hashes = strspn(line.start, "#");
	const char *rest = line.start + hashes;

	if (!hashes || *rest != ' ' || is_one_of(rest[1], "#." SPACES))
		return false;
	if (hashes > 1)
		return row->count > GLYPH_COLUMNS + 1;

	return !is_whole(row) || line.len < strlen("# - - - #");
}

enum kind { GAP, ROW, WORDS };

/* A row with a typo is still a row, or it would be dropped unnoticed. */
static enum kind kind_of(const char *p)
{
	struct span line = line_at(p);
	struct row row = read_row(line);
	unsigned int dots = 0, letters = 0;

	if (!line.len || is_title(line, &row))
		return GAP;

	for (unsigned int x = 0; x < GLYPH_COLUMNS && x < row.count; x++)
		dots += row.shades[x] != NO_DOT;
	for (size_t i = 0; i < line.len; i++)
		letters += !!isalpha((uint8_t)line.start[i]);

	return row.all_dots || dots > 2 || (row.count == GLYPH_COLUMNS && !letters) ?
	       ROW : WORDS;
}

/* The first row from @p on, or @end. */
static const char *next_row(const char *p, const char *end)
{
	while (p < end && kind_of(p) != ROW)
		p = next_line(p);

	return p;
}

static bool check_row(const struct finds *finds, struct mistake *mistake,
		      const char *p, const bool seen[SHADES])
{
	struct span line = line_at(p);
	struct row row = read_row(line);

	if (!row.all_dots || (dots_of(&row, RING) && seen[PAPER] && seen[INK]))
		return mistake_at(mistake, finds->text, p,
				  "\"%.*s\" is not a row of dots; use # for on and . for off",
				  quotable(line), line.start);

	return is_whole(&row) ||
	       mistake_at(mistake, finds->text, p,
			  "%u dots in a row, not %u; use # for on and . for off",
			  row.count, GLYPH_COLUMNS);
}

static void name_after(struct find *find, struct span title)
{
	title = trim(title, "#" BLANKS);
	title.len -= title.len && title.start[title.len - 1] == ':';

	snprintf(find->name, sizeof(find->name), "%.*s", quotable(title),
		 title.start);
}

/* The rows from @start to @end are one picture. */
static void judge_picture(struct finds *finds, struct span title,
			  const char *start, const char *end)
{
	unsigned int rows = 0, lines = 0, whole = 0, drawn = 0;
	const char *p, *last = start;
	bool seen[SHADES] = { };
	struct find find = { };

	for (p = next_row(start, end); p < end; p = next_row(next_line(p), end)) {
		struct row row = read_row(line_at(p));

		lines++;
		whole += is_whole(&row);
		drawn += row.all_dots && !isdigit((uint8_t)*line_at(p).start);
		for (enum shade shade = PAPER; shade < SHADES; shade++)
			seen[shade] |= dots_of(&row, shade);
	}

	/* A program has lines of # or - too, in its comments. */
	if (whole < FEW_ROWS &&
	    ((!whole && !drawn) || lines < 2 || strpbrk(finds->text, "={(")))
		return;
	if (whole < MIN_ROWS - 1 && whole < finds->miss_rows)
		return;

	for (p = next_row(start, end); p < end; p = next_row(next_line(p), end)) {
		struct row row = read_row(line_at(p));

		last = p;
		if (!check_row(finds, &find.mistake, p, seen) ||
		    ++rows > finds->max_rows)
			break;
		find.glyph.rows[rows - 1] =
			dots_of(&row, seen[PAPER] && !seen[INK] ? RING : INK);
	}

	/* Rings alone could be all on or all off, unless they are zeros. */
	if (!find.mistake.line && check_rows(finds, &find.mistake, last, rows) &&
	    !seen[PAPER] && !seen[INK] && *line_at(last).start != '0')
		check_row(finds, &find.mistake, last, (bool[]){ true, true, true });

	name_after(&find, title);
	if (whole < MIN_ROWS - 1)
		add_miss(finds, &find.mistake, whole);
	else
		add_find(finds, &find, next_row(start, end));
}

/*
 * A block has only rows and gaps. The gaps separate its pictures, unless that
 * would leave one too short: then the whole block is one picture.
 */
static void judge_block(struct finds *finds, struct span title,
			const char *start, const char *end)
{
	unsigned int rows = 0;
	bool parted = true;
	const char *p;

	for (p = next_row(start, end); p < end; p = next_row(next_line(p), end)) {
		rows++;
		if (next_line(p) == end || kind_of(next_line(p)) == GAP) {
			parted &= rows >= MIN_ROWS - 1;
			rows = 0;
		}
	}

	while (start < end && !finds->too_many) {
		const char *stop = start;

		if (kind_of(start) == GAP) {
			if (line_at(start).len)
				title = line_at(start);
			start = next_line(start);
			continue;
		}

		while (stop < end && (!parted || kind_of(stop) == ROW))
			stop = next_line(stop);
		judge_picture(finds, title, start, stop);
		title.len = 0;
		start = stop;
	}
}

/*
 * A picture whose off dots are spaces has no visible edges. So it must be the
 * whole text, with a line for every row.
 */
static bool find_bare_picture(struct finds *finds)
{
	unsigned int rows = 0, full = 0;
	struct find find = { };
	bool inked = false;

	for (const char *p = finds->text; *p; p = next_line(p)) {
		struct span line = line_at(p);
		struct row row;

		line = (struct span){ p, line.len ? line.start + line.len - p : 0 };
		row = read_dots(line, true);
		if (rows == finds->max_rows || row.count > GLYPH_COLUMNS ||
		    (line.len && isdigit((uint8_t)line.start[line.len - 1])))
			return false;

		if (!row.all_dots || dots_of(&row, RING) || mentions(line, ". _ -"))
			return false;

		inked |= line.len > 1 && memchr(p, ' ', line.len);
		full += dots_of(&row, INK) == MAX_DOTS;
		find.glyph.rows[rows++] = dots_of(&row, INK) <<
					  (GLYPH_COLUMNS - row.count);
	}

	if (!inked || rows < GLYPH_ROWS || full >= MIN_ROWS)
		return false;

	add_find(finds, &find, finds->text);
	return true;
}

void find_pictures(struct finds *finds)
{
	const char *p, *start = finds->text;
	struct span title = { start, 0 };

	if (find_bare_picture(finds))
		return;

	for (p = start; *p; p = next_line(p)) {
		if (kind_of(p) != WORDS)
			continue;
		judge_block(finds, title, start, p);
		title = line_at(p);
		start = next_line(p);
	}
	judge_block(finds, title, start, p);
}
