// SPDX-License-Identifier: GPL-2.0
/*
 * The lists in a program, and their names. The language is not known, so this
 * goes by what they share: brackets, commas, and a name before = or a colon.
 */
#include <strings.h>

#include "finds.h"

#define MAX_DEPTH	32
#define SIGNS_OF_GLYPHS	"cgram glyph custom createchar create_char 0x40 0x48 (64 [LG"

/**
 * struct level - the text as a whole, or what is between two brackets
 * @list: its items so far
 * @word: the last word that could be a name
 * @target: what the present statement assigns to
 * @callee: the function whose arguments it holds
 * @lists: how many lists it has held
 * @code: it has statements or lists in it, and so is not a list of rows
 * @after_item: a comma may come next
 */
struct level {
	struct list list;
	struct span word, target, callee;
	int lists;
	bool code, after_item;
};

/**
 * struct parser - the place in a program
 * @finds: what has been found
 * @levels: the open brackets, after the text as a whole
 * @top: the innermost of them
 * @previous: the last token
 * @bare: the text has no names and no brackets, so every word is a row
 * @in_run: numbers count as rows here, though they are outside brackets
 * @assembly: the line began with a directive such as .byte
 * @single: room for a word that may be a glyph by itself
 */
struct parser {
	struct finds *finds;
	struct level levels[MAX_DEPTH], *top;
	struct span previous;
	bool bare, in_run, assembly;
	struct list single;
};

static bool is_word(struct span word, const char *text)
{
	return word.len == strlen(text) && !strncasecmp(word.start, text, word.len);
}

static bool is_directive(struct span word)
{
	static const char *const directives[] = {
		"db", ".db", ".byte", "defb", "dt", "fcb", "retlw",
	};

	for (size_t i = 0; i < ARRAY_SIZE(directives); i++)
		if (is_word(word, directives[i]))
			return true;

	return false;
}

/* A number, even a mistyped one. */
static bool is_numeric(struct span word)
{
	int base;

	return isdigit((uint8_t)word.start[word.len > 1 && is_one_of(*word.start, "bB")]) ||
	       number_row(word, &base) >= 0;
}

/* "heart", from self.heart, *heart or a string. */
static struct span name_in(struct span word)
{
	const char *end = word.start + word.len, *p = end;

	if (unquote(&word))
		return word;

	while (p > word.start && !is_one_of(p[-1], ".>*&$@"))
		p--;

	return (struct span){ p, end - p };
}

static void start_list(struct list *list, struct span name, const char *place)
{
	list->name = name;
	list->index = -1;
	list->owner = name;
	list->owner_index = -1;
	list->place = place;
	list->count = 0;
	list->fault = NULL;
	list->argument = false;
}

static void start_level(struct level *level, struct span callee)
{
	level->callee = callee;
	level->word.len = 0;
	level->target.len = 0;
	level->lists = 0;
	level->code = false;
	level->after_item = false;
}

static void add_item(struct level *level, struct span item)
{
	if (level->list.count < MAX_ITEMS)
		level->list.items[level->list.count] = item;
	level->list.count++;
	level->after_item = true;
}

static void fault(struct list *list, const char *place, const char *why)
{
	if (list->fault)
		return;

	list->fault = why;
	list->fault_place = place;
}

/* bytearray(...) and its like only wrap a list. */
static bool is_call(const struct level *level)
{
	return level->callee.len &&
	       !mentions(level->callee, "byte array tuple list hex from");
}

/* A list without a name of its own takes that of what is around it. */
static void start_within(const struct level *outer, struct list *list,
			 const char *place)
{
	start_list(list, outer->target, place);
	if (outer->target.len) {
		list->argument = is_call(outer);
	} else if (is_call(outer)) {
		list->name = outer->callee;
		list->argument = true;

		/* In "error = createChar(0, [...])", the result is not the glyph. */
		if (!outer->list.count || !is_glyph_call(outer->callee))
			list->owner = outer->list.owner;
		list->owner_index = outer->list.owner_index;
	} else if (outer->list.place && is_one_of(*outer->list.place, OPENERS)) {
		list->name = outer->list.name;
		list->argument = outer->list.argument;
		list->owner = outer->list.owner;
		list->owner_index = outer->callee.len ? outer->list.owner_index : outer->lists;
		list->index = outer->callee.len ? outer->list.index : outer->lists;
	}
}

/* Rows outside of brackets: "heart = 0, 10, ...", YAML's or an assembler's. */
static void end_run(struct parser *p)
{
	struct list *list = &p->levels->list;

	if (list->count)
		judge_list(p->finds, list);
	start_list(list, (struct span){ }, NULL);
	p->in_run = p->bare;
}

static void take_outer_word(struct parser *p, struct span word, bool first)
{
	struct level *level = p->levels;

	if (!p->bare && (is_directive(word) || (first && is_word(word, "-")))) {
		p->assembly = is_directive(word);
		p->in_run = true;
	} else if (p->in_run && (p->bare || is_numeric(word) ||
				 (level->list.count && !first))) {
		if (!level->list.count) {
			level->list.name = level->word;
			level->list.place = word.start;
		}
		add_item(level, word);
	} else {
		end_run(p);
	}
}

static void take_word(struct parser *p, struct span word, bool first)
{
	struct level *level = p->top;

	start_within(level, &p->single, word.start);
	p->single.items[p->single.count++] = word;
	if (judge_string(p->finds, &p->single)) {
		level->code = true;
		level->lists++;
		return;
	}

	if (level == p->levels)
		take_outer_word(p, word, first);
	else
		add_item(level, word);

	if (is_word(p->previous, "#define"))
		level->target = word;
	if (!is_numeric(word) && !is_directive(word) && !is_word(word, "-") &&
	    !is_word(word, "PROGMEM"))
		level->word = name_in(word);
}

static void take_assignment(struct parser *p)
{
	struct level *level = p->top;

	if (level == p->levels) {
		end_run(p);
		p->in_run = true;
	}
	if (!level->target.len)
		level->target = level->word;
	level->code = true;
}

static void take_separator(struct parser *p, const char *place)
{
	struct level *level = p->top;

	if (*place == ',' && !level->after_item &&
	    (level != p->levels || level->list.count || p->bare))
		fault(&level->list, place, "a row is missing before this comma");
	level->after_item = false;
	level->target.len = 0;
}

static void open_level(struct parser *p, const char *place)
{
	struct span before = p->previous;
	bool named = before.len && is_name_char(before.start[before.len - 1]);
	struct level *outer, *level;

	if (p->top == p->levels)
		end_run(p);

	/* A bracket that is never closed must not hide the rest of the text. */
	if (p->top == &p->levels[MAX_DEPTH - 1]) {
		p->levels->target = p->top->target;
		p->top = p->levels;
	}

	outer = p->top++;
	level = p->top;
	start_within(outer, &level->list, place);
	if (*place == '{' && !level->list.name.len &&
	    (named || is_word(before, "]")))
		level->list.name = outer->word;

	if (*place != '(' || !named || is_word(before, "return"))
		before.len = 0;
	start_level(level, name_in(before));
}

/* A call's own arguments are rows only in createChar(slot, eight rows). */
static void judge_level(struct parser *p, struct level *level)
{
	struct list *list = &level->list;

	if (level->code)
		return;

	if (is_call(level)) {
		if (!is_glyph_call(level->callee) || list->count != 1 + GLYPH_ROWS)
			return;
		memmove(list->items, list->items + 1,
			--list->count * sizeof(*list->items));
		list->name = level->callee;
		list->argument = true;
	}

	judge_list(p->finds, list);
}

static void close_level(struct parser *p, const char *place)
{
	struct level *level = p->top;
	struct list *list = &level->list;
	const char *next = place + 1 + strspn(place + 1, BLANKS);

	if (starts_with(next, "\\\n"))
		next += 1 + strspn(next + 1, SPACES);

	if (level == p->levels) {
		if (list->count)
			fault(list, place, "this bracket closes nothing");
		end_run(p);
		return;
	}

	if (is_one_of(*next, "+*["))
		fault(list, place, "what follows the list changes it; give the rows alone");
	judge_level(p, level);

	if (--p->top == p->levels)
		return;

	/* It was a list, a cast such as (byte), or else a row in brackets. */
	if (level->lists || list->count > GLYPH_COLUMNS) {
		p->top->code = true;
		p->top->lists++;
	} else if (*place != ')' || list->count != 1 ||
		   is_numeric(list->items[0])) {
		add_item(p->top, (struct span){ list->place, place + 1 - list->place });
	}
}

static size_t token_length(const char *text, const char *p)
{
	size_t prefix = is_one_of(*p, "bB") && string_length(text, p + 1);

	if (string_length(text, p + prefix))
		return prefix + string_length(text, p + prefix);
	if (starts_with(p, "::"))
		return strlen("::");

	return strcspn(p, SPACES OPENERS CLOSERS ",;=:\"") ?: 1;
}

static void take_token(struct parser *p, struct span token, bool first)
{
	char c = *token.start;

	if (first) {
		p->assembly = false;
		if (!is_one_of(c, OPENERS "=") && !is_word(p->previous, "="))
			p->top->target.len = 0;
	}

	if (is_one_of(c, OPENERS))
		open_level(p, token.start);
	else if (is_one_of(c, CLOSERS))
		close_level(p, token.start);
	else if (is_one_of(c, ",;"))
		take_separator(p, token.start);
	else if (is_one_of(c, "=:") && token.len == 1)
		take_assignment(p);
	else
		take_word(p, token, first);

	p->previous = token;
}

static bool is_bare(const char *text)
{
	if (strpbrk(text, OPENERS "=:>"))
		return false;

	for (size_t len; *(text += strspn(text, SPACES)); text += len) {
		len = strcspn(text, SPACES);
		if (is_directive((struct span){ text, len }) || starts_with(text, "- "))
			return false;
	}

	return true;
}

void find_lists(struct finds *finds)
{
	static struct parser parser;
	struct parser *p = &parser;
	const char *at = finds->text;
	bool first = true;

	finds->sends = mentions((struct span){ at, strlen(at) }, SIGNS_OF_GLYPHS);
	finds->for_lcd = finds->sends || strcasestr(at, "lcd");
	p->finds = finds;
	p->top = p->levels;
	p->previous = (struct span){ at, 0 };
	p->bare = is_bare(at);
	p->in_run = true;
	start_list(&p->top->list, p->previous, NULL);
	start_level(p->top, p->previous);

	while (*at && !finds->too_many) {
		struct span token = { at, 1 };

		if (*at == '\n') {
			first = true;
		} else if (*at == ';' && p->assembly) {
			token.len = strcspn(at, "\n");
		} else if (!is_one_of(*at, BLANKS) && !starts_with(at, "\\\n")) {
			token.len = token_length(finds->text, at);
			take_token(p, token, first);
			first = false;
		}
		at += token.len;
	}

	if (p->top != p->levels && p->top->list.count) {
		struct list *list = &p->top->list;

		fault(list, p->previous.start, "the array has no closing bracket");
		judge_level(p, p->top);
	}
	end_run(p);
}
