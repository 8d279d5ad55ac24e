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

/* createChar, custom_char and lcdCharDef, but not CharLCD or write_char. */
bool is_glyph_call(struct span name)
{
	return mentions(name, "glyph cgram") ||
	       (mentions(name, "char symbol icon sprite bitmap") &&
		mentions(name, "creat custom def new load set add make build store"));
}

/* ledPins and PINS_DATA, but not spinner or penguin. */
bool is_named_for_pins(struct span name)
{
	for (size_t i = 0; i + strlen("pin") <= name.len; i++)
		if (!strncasecmp(name.start + i, "pin", strlen("pin")) &&
		    (!i || !isalpha((uint8_t)name.start[i - 1]) ||
		     starts_with(name.start + i, "Pin")))
			return true;

	return mentions(name, "pins gpio");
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
	struct span before = { name.start, 0 };

	while (before.start > text && before.len < MAX_CALL &&
	       !is_one_of(before.start[-1], ";\n"))
		before = (struct span){ before.start - 1, before.len + 1 };

	if (is_in_glyph_call(text, name.start) ||
	    (follows_slot(before, *end) && !is_named_for_pins(name)))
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
