// SPDX-License-Identifier: GPL-2.0
/* A glyph from a picture in # and ., or from an array in a program. */
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"
#include "text.h"

#define MIN_ROWS	7
#define MAX_DOTS	0x1f
#define MAX_QUOTED	20
#define BLANKS		" \t"
#define SPACES		" \t\n"
#define OPENERS		"{[("
#define CLOSERS		"}])"
#define DIGITS		"0123456789"

struct scan {
	const char *text;
	struct mistake *mistake;
	struct glyph *glyph;
	unsigned int rows, max_rows;
	const char *last_row;
};

#define fail(s, place, ...) \
	mistake_at((s)->mistake, (s)->text, place, __VA_ARGS__)

static bool is_one_of(char c, const char *set)
{
	return c && strchr(set, c);
}

static bool starts_with(const char *p, const char *prefix)
{
	return !strncmp(p, prefix, strlen(prefix));
}

/* Undo what web pages and word processors do to text. No length changes. */
static void replace_typography(char *text)
{
	static const char *const pairs[][2] = {
		{ "\u00a0", "  " }, { "\u200b", "   " }, { "\u2026", "..." },
	};

	for (size_t i = 0; i < ARRAY_SIZE(pairs); i++)
		for (char *p = text; (p = strstr(p, pairs[i][0]));)
			p = mempcpy(p, pairs[i][1], strlen(pairs[i][1]));
}

/* Lines keep their numbers. With @hash, # starts a comment too. */
static bool blank_comments(struct scan *s, char *p, bool hash)
{
	while (*p) {
		char *end;

		if (starts_with(p, "/*")) {
			end = strstr(p + 2, "*/");
			if (!end)
				return fail(s, p, "this comment has no end");
			end += 2;
		} else if (starts_with(p, "//") || (hash && *p == '#')) {
			end = strchrnul(p, '\n');
		} else {
			p++;
			continue;
		}

		for (; p < end; p++)
			if (*p != '\n')
				*p = ' ';
	}

	return true;
}

/* How much of @p to quote in a message: whole characters, and no controls. */
static int quotable(const char *p, size_t len)
{
	size_t n = 0;

	while (n < len && (uint8_t)p[n] >= ' ' &&
	       (n < MAX_QUOTED || (p[n] & 0xc0) == 0x80))
		n++;

	return n;
}

static bool add_row(struct scan *s, const char *place, unsigned int dots)
{
	if (s->rows == s->max_rows)
		return fail(s, place,
			    "more than %u rows; give one glyph at a time",
			    s->max_rows);

	s->glyph->rows[s->rows++] = dots;
	s->last_row = place;
	return true;
}

static bool scan_picture_row(struct scan *s, const char *line, const char *end)
{
	unsigned int dots = 0, count = 0;

	for (const char *p = line; p < end; p++) {
		if (is_one_of(*p, BLANKS))
			continue;
		if (*p != '#' && *p != '.')
			return fail(s, p,
				    "\"%.*s\" is not a row of dots; use # for on and . for off",
				    quotable(line, end - line), line);
		dots = dots << 1 | (*p == '#');
		count++;
	}

	if (count != GLYPH_COLUMNS)
		return fail(s, line,
			    "%u dots in a row, not %u; use # for on and . for off",
			    count, GLYPH_COLUMNS);

	return add_row(s, line, dots);
}

/* "# A heart", but not a row with a slip in it, such as "#.o.#". */
static bool is_title(const char *line)
{
	return starts_with(line, "# ") && !is_one_of(line[2], "#." SPACES);
}

static bool scan_picture(struct scan *s)
{
	const char *p = s->text, *end;

	for (; *(p += strspn(p, SPACES)); p = end) {
		end = strchrnul(p, '\n');
		if (!is_title(p) && !scan_picture_row(s, p, end))
			return false;
	}

	return true;
}

static bool scan_number(struct scan *s, const char *word, size_t len)
{
	const char *digits = word, *allowed = DIGITS;
	int base = 10, shown = quotable(word, len);
	unsigned long dots;

	if (word[0] == '0' && is_one_of(word[1], "xX")) {
		allowed = DIGITS "abcdefABCDEF";
		digits += 2;
		base = 16;
	} else if (is_one_of(word[word[0] == '0'], "bB")) {
		allowed = "01";
		digits += 1 + (word[0] == '0');
		base = 2;
	}

	if (digits == word + len || digits + strspn(digits, allowed) != word + len)
		return fail(s, word,
			    "\"%.*s\" is not a row like .#.#., B01010, 0b01010, 0x0a or 10",
			    shown, word);
	if (base == 10 && word[0] == '0' && len > 1)
		return fail(s, word,
			    "\"%.*s\" could be binary, octal or hex; put 0b or 0x before it",
			    shown, word);

	dots = strtoul(digits, NULL, base);
	if (dots > MAX_DOTS)
		return fail(s, word,
			    "\"%.*s\" is wider than five dots; the most is 31, 0x1f or B11111",
			    shown, word);

	return add_row(s, word, dots);
}

/* The first list that is assigned: "= {", "= (" or "= bytearray([". */
static const char *find_list(const char *p)
{
	while ((p = strchr(p, '='))) {
		p += 1 + strspn(p + 1, SPACES);
		if (starts_with(p, "byte"))
			p += strspn(p, "bytesarray");
		if (is_one_of(*p, OPENERS))
			return p;
	}

	return NULL;
}

/* The rest of a sketch is ignored, but a list that stands alone is all. */
static bool scan_list(struct scan *s)
{
	const char *list = find_list(s->text), *p = list ?: s->text;
	bool after_number = false;
	unsigned int depth = 0;
	size_t len;

	for (; *p && (depth || !list || p == list); p += len) {
		len = strcspn(p, SPACES OPENERS CLOSERS ",;");
		if (len) {
			if (!scan_number(s, p, len))
				return false;
			after_number = true;
			continue;
		}

		len = 1;
		if (is_one_of(*p, OPENERS))
			depth++;
		else if (is_one_of(*p, CLOSERS) && !depth--)
			return fail(s, p, "this %c closes nothing", *p);
		else if (*p == ',' && !after_number)
			return fail(s, p, "a row is missing before this comma");

		if (!is_one_of(*p, SPACES))
			after_number = is_one_of(*p, CLOSERS);
	}

	if (depth)
		return fail(s, s->last_row, "the array has no closing bracket");

	p = find_list(p);
	return !p || fail(s, p, "a second array; give one glyph at a time");
}

/* One good line is enough, so that the others get a picture's messages. */
static bool is_picture(const char *p)
{
	if (strpbrk(p, "={"))
		return false;

	for (; *(p += strspn(p, SPACES)); p = strchrnul(p, '\n'))
		if (p + strspn(p, "#." BLANKS) == strchrnul(p, '\n'))
			return true;

	return false;
}

/* @text is from decode(), and is overwritten. */
bool parse_glyph(char *text, unsigned int max_rows, struct glyph *glyph,
		 struct mistake *mistake)
{
	struct scan s = { text, mistake, glyph, 0, max_rows, text };

	*glyph = (struct glyph){ };
	replace_typography(text);
	if (!blank_comments(&s, text, false))
		return false;

	if (is_picture(text) ? !scan_picture(&s) :
	    !blank_comments(&s, text, true) || !scan_list(&s))
		return false;

	return s.rows >= MIN_ROWS ||
	       fail(&s, s.last_row, "only %u rows; a glyph has %u, or %u",
		    s.rows, max_rows, MIN_ROWS);
}
