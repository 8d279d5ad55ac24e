/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Finding the glyphs in whatever was pasted. Nothing here does I/O. The files
 * are listed at the end, and each calls only those that are listed after it.
 */
#ifndef LCDCTL_FINDS_H
#define LCDCTL_FINDS_H

#include <ctype.h>
#include <string.h>

#include "../lcdctl.h"
#include "../../lib/text.h"

#define MIN_ROWS	7
#define FEW_ROWS	4	/* fewer good rows are not meant as a glyph */
#define MAX_DOTS	0x1f
#define MAX_FINDS	1024
#define MAX_ITEMS	1024
#define NAME_SIZE	64
#define BLANKS		" \t"
#define SPACES		" \t\n"
#define OPENERS		"{[("
#define CLOSERS		"}])"
#define PICTURE_WORDS	"bitmap glyph icon sprite symbol"

/* A stretch of the text. */
struct span {
	const char *start;
	size_t len;
};

/**
 * struct find - a glyph, or what may have been meant for one
 * @name: what the text calls it, if anything
 * @alias: the call that it is written into, if that is not its @name
 * @line: where it starts
 * @glyph: its dots, unless it has a @mistake
 * @mistake: why it cannot be read; the line is 0 if it can
 * @pins: it looks like a list of pins, so any other find is preferred
 * @named_pins: its name says so too, and it loads only if it is picked
 * @unsure: it may serve another purpose, and loads with a warning
 * @unlikely: its name or its use suggests so, and the plain reading is preferred
 */
struct find {
	char name[NAME_SIZE], alias[NAME_SIZE];
	unsigned int line;
	struct glyph glyph;
	struct mistake mistake;
	bool pins, named_pins, unsure, unlikely;
};

/**
 * struct finds - all that a text holds
 * @text: the text, with its comments blanked
 * @max_rows: the most rows that a glyph may have
 * @sends: the text shows signs of defining glyphs
 * @for_lcd: it does, or it mentions an LCD
 * @list: the finds, in the order of the text
 * @count: how many there are
 * @judged: how many lists have had their use looked up
 * @too_many: the search was given up
 * @plain: what plain.c reads; the line is 0 if nothing
 * @miss: the mistake in the best candidate that was too poor for @list; the
 *	line is 0 if nothing resembles a glyph
 * @miss_rows: how many good rows that candidate had, plus one
 */
struct finds {
	const char *text;
	unsigned int max_rows;
	bool sends, for_lcd;
	struct find list[MAX_FINDS];
	unsigned int count, judged;
	bool too_many;
	struct find plain;
	struct mistake miss;
	unsigned int miss_rows;
};

/**
 * struct list - a program's list, cut into items
 * @name: what it, or the list around it, is assigned or handed to
 * @index: its place in the list around it, or -1
 * @owner: what it is assigned to, even through a call: "play = Bitmap([...])"
 * @owner_index: its place, or that call's, in @owner, or -1
 * @place: where it starts
 * @items: a word, a string with its quotes or a bracket for each row
 * @count: how many there are, which may be more than @items holds
 * @fault: what is wrong with its punctuation, or NULL
 * @fault_place: where that is
 * @argument: it is written into a call
 */
struct list {
	struct span name, owner;
	int index, owner_index;
	const char *place;
	struct span items[MAX_ITEMS];
	unsigned int count;
	const char *fault, *fault_place;
	bool argument;
};

/* What a program does with a list, from the least like a glyph to the most. */
enum use { UNUSED, USED, PASSED_ON, MADE_GLYPH };

/* Why a word is no row. A row is its dots, from 0 to MAX_DOTS. */
enum { NO_NUMBER = -1, NO_BASE = -2, TOO_WIDE = -3 };

static inline bool is_one_of(char c, const char *set)
{
	return c && strchr(set, c);
}

static inline bool is_name_char(char c)
{
	return isalnum((uint8_t)c) || c == '_';
}

static inline bool starts_with(const char *p, const char *prefix)
{
	return !strncmp(p, prefix, strlen(prefix));
}

/* search.c */
void find_glyphs(struct finds *finds, char *text, unsigned int max_rows);
const struct find *only_glyph(const struct finds *finds);
const struct find *picked_glyph(const struct finds *finds, const char *pick);

/* plain.c */
void read_plain_picture(struct finds *finds);
void read_plain_list(struct finds *finds);

/* program.c */
void find_lists(struct finds *finds);

/* list.c */
void judge_list(struct finds *finds, const struct list *list);

/* packed.c */
bool judge_string(struct finds *finds, const struct list *list);

/* picture.c */
void find_pictures(struct finds *finds);
int picture_row(struct span row);

/* purpose.c */
bool mentions(struct span span, const char *words);
bool is_glyph_call(struct span name);
bool hints_at_pins(struct span name);
bool is_named_for_pins(struct span name);
bool stands_alone(const char *text, const struct list *list);
bool is_in_program(const char *text, const struct list *list);
bool has_wide_type(const char *text, const struct list *list);
enum use use_of(const char *text, const struct list *list);

/* paste.c */
void blank_decoration(char *text);
bool blank_comments(char *text, bool program, struct mistake *mistake);
size_t string_length(const char *text, const char *p);

/* number.c */
bool strip(struct span *word, const char *prefix, const char *suffix);
bool unquote(struct span *word);
int digits_row(struct span digits, int base);
int number_row(struct span word, int *base);

/* finds.c */
int quotable(struct span span);
bool check_rows(const struct finds *finds, struct mistake *mistake,
		const char *place, unsigned int rows);
void add_find(struct finds *finds, const struct find *find, const char *place);
void add_miss(struct finds *finds, const struct mistake *mistake,
	      unsigned int rows);
bool has_time_for(struct finds *finds);
void name_find(struct find *find, const struct list *list, int part);

#endif
