// SPDX-License-Identifier: GPL-2.0
/* What a program does with a list: small numbers need not be a glyph. */
#include <strings.h>

#include "finds.h"

/* How far before an argument its call may start. */
#define MAX_CALL	200
#define MAX_USES	100

/* Whether @span has one of the space-separated @words in it, in any case. */
bool mentions(struct span span, const char *words)
{
	for (size_t len; (len = strcspn(words, " ")); words += len + !!words[len])
		for (size_t i = 0; i + len <= span.len; i++)
			if (!strncasecmp(span.start + i, words, len))
				return true;

	return false;
}

static struct span statement_before(const char *text, const char *place)
{
	struct span before = { place, 0 };

	while (before.start > text && before.len < MAX_CALL &&
	       !is_one_of(before.start[-1], ";\n"))
		before = (struct span){ before.start - 1, before.len + 1 };

	return before;
}

/* createChar, custom_char and lcdCharDef, but not CharLCD or write_char. */
bool is_glyph_call(struct span name)
{
	return mentions(name, "glyph cgram") ||
	       (mentions(name, "char " PICTURE_WORDS) &&
		mentions(name, "creat custom def new load set add make build store"));
}

/* ledPins and PINS_DATA, but not spinner or penguin. */
bool hints_at_pins(struct span name)
{
	for (size_t i = 0; i + strlen("pin") <= name.len; i++)
		if (!strncasecmp(name.start + i, "pin", strlen("pin")) &&
		    (!i || !isalpha((uint8_t)name.start[i - 1]) ||
		     starts_with(name.start + i, "Pin")))
			return true;

	return mentions(name, "pins gpio");
}

/* Of those names, the ones with a whole word for pins: not pine or PINGUIN. */
bool is_named_for_pins(struct span name)
{
	const char *end = name.start + name.len;
	bool whole = mentions(name, "gpio");

	for (const char *p = name.start; end - p >= (int)strlen("pin"); p++) {
		const char *next = p + strlen("pin");

		if (strncasecmp(p, "pin", strlen("pin")))
			continue;
		next += next < end && is_one_of(*next, "sS");
		whole |= next == end || !isalpha((uint8_t)*next) ||
			 (islower((uint8_t)next[-1]) && isupper((uint8_t)*next));
	}

	return whole && hints_at_pins(name) && !mentions(name, "spin " PICTURE_WORDS);
}

/* Whether the text begins with @list, as when only the rows were pasted. */
bool stands_alone(const char *text, const struct list *list)
{
	return list->place <= text + strspn(text, SPACES OPENERS);
}

/* Whether the text calls or defines a function, outside the statement of @list. */
bool is_in_program(const char *text, const struct list *list)
{
	const char *start = list->name.len ? list->name.start : list->place;

	return memchr(text, '(', start - text) || strchr(list->items[0].start, '(');
}

/* The rows of a glyph are bytes. */
bool has_wide_type(const char *text, const struct list *list)
{
	struct span type;

	if (!list->name.len)
		return false;

	type = statement_before(text, list->name.start);
	return mentions(type, "short long float double int16 int32") ||
	       memmem(type.start, type.len, "int ", strlen("int "));
}

static bool is_in_glyph_call(const char *text, const char *place)
{
	int depth = 0;

	for (const char *p = place; p > text && place - p < MAX_CALL;) {
		const char *end = --p;

		if (*p == ';')
			break;
		if (*p == ')')
			depth++;
		if (*p != '(' || (depth && depth--))
			continue;

		while (end > text && end[-1] == ' ')
			end--;
		for (p = end; p > text && is_name_char(p[-1]);)
			p--;
		if (is_glyph_call((struct span){ p, end - p }))
			return true;
	}

	return false;
}

/* Whether the list follows a slot's number, as in define(1, heart). */
static bool follows_slot(struct span before, char after)
{
	while (before.len && before.start[before.len - 1] == ' ')
		before.len--;
	if (after != ')' || before.len < strlen("(1,"))
		return false;

	before.start += before.len - strlen("(1,");
	return before.start[0] == '(' && is_one_of(before.start[1], "01234567") &&
	       before.start[2] == ',';
}

/* What one statement does with the list that it calls @name. */
static enum use use_at(const char *text, struct span name)
{
	const char *end = name.start + name.len;
	struct span before = statement_before(text, name.start);

	if (is_in_glyph_call(text, name.start) ||
	    (follows_slot(before, *end) && !hints_at_pins(name)))
		return MADE_GLYPH;
	if (is_one_of(*end, ",)"))
		return mentions(before, "sizeof len( enumerate(") ? USED : PASSED_ON;

	/* In "for row in heart:", it is the next line that tells. */
	if (*end == ':') {
		before.start = end + strspn(end, ":" SPACES);
		before.len = strcspn(before.start, "\n");
	}

	return mentions(before, "lcd disp data send") && !mentions(before, "print") ?
	       PASSED_ON : USED;
}

/* Of all that the program does with @list, the use that is most like a glyph. */
enum use use_of(const char *text, const struct list *list)
{
	const char *p = text, *end = strchr(text, '\0');
	const struct span *name = &list->name;
	enum use here, use = UNUSED;
	unsigned int uses = 0;

	if (list->argument)
		return is_in_glyph_call(text, list->place + 1) ? MADE_GLYPH : USED;

	for (; name->len && uses < MAX_USES; p++) {
		p = memmem(p, end - p, name->start, name->len);
		if (!p)
			break;
		if (p == name->start || is_name_char(p[name->len]) ||
		    (p > text && is_name_char(p[-1])))
			continue;

		here = use_at(text, (struct span){ p, name->len });
		use = here > use ? here : use;
		uses++;
	}

	return use;
}
