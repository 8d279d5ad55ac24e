// SPDX-License-Identifier: GPL-2.0
/*
 * The text of a Raspberry Pi's config.txt.
 *
 * A line counts only if the filters above it hold, back to the last [all].
 * A dtparam line belongs to the last dtoverlay line above it; a parameter that
 * this overlay lacks goes to the base tree. So taking a dtoverlay line out
 * hands the dtparam lines below it to another overlay.
 */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lcdctl.h"
#include "overlay.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define BLANKS		" \t"

enum line_kind { LINE_OTHER, LINE_OVERLAY, LINE_PARAMETERS, LINE_INCLUDE };

/* On which boots a line counts */
enum reach { ALWAYS, SOMETIMES, NEVER };

/**
 * struct line - a line, and what is known after it
 * @start: its first byte
 * @value: what follows its keyword
 * @value_end: where that ends, before any blanks and comment
 * @end: its CR or LF, or the end of the text
 * @next: the next line's first byte
 * @kind: what its keyword is
 * @reach: what the filters so far allow
 */
struct line {
	const char *start, *value, *value_end, *end, *next;
	enum line_kind kind;
	enum reach reach;
};

/**
 * struct entry - a display's overlay, as a dtoverlay line and those below give it
 * @overlay: all its parameters
 * @shares_scope: those dtparam lines have parameters for the base tree too
 * @switches_bus: one of which would choose the bus of our I2C overlay
 */
struct entry {
	struct overlay overlay;
	bool shares_scope, switches_bus;
};

static const struct {
	const char *word;
	enum line_kind kind;
} keywords[] = {
	{ "dtoverlay", LINE_OVERLAY }, { "device_tree_overlay", LINE_OVERLAY },
	{ "dtparam", LINE_PARAMETERS }, { "device_tree_param", LINE_PARAMETERS },
	{ "include", LINE_INCLUDE },
};

static bool begins(const char *text, const char *word)
{
	return !strncmp(text, word, strlen(word));
}

static void read_value(struct line *line, const char *p)
{
	line->value = p + strspn(p, BLANKS "=");
	line->value_end = line->value + strcspn(line->value, "#\r\n");
	while (line->value_end > line->value && strchr(BLANKS, line->value_end[-1]))
		line->value_end--;
}

static void read_keyword(struct line *line, const char *p)
{
	size_t len = strcspn(p, BLANKS "=\r\n");

	line->kind = LINE_OTHER;
	for (size_t i = 0; i < ARRAY_SIZE(keywords); i++) {
		if (len == strlen(keywords[i].word) && begins(p, keywords[i].word)) {
			line->kind = keywords[i].kind;
			read_value(line, p + len);
		}
	}
}

/*
 * Move on from @line, which at first has only @next. In doubt a line counts
 * SOMETIMES: an included file may end under a filter, and the firmware may not
 * know an [all] that is indented.
 */
static bool next_line(struct line *line)
{
	const char *p = line->next;

	if (!*p)
		return false;

	line->start = p;
	line->end = p + strcspn(p, "\r\n");
	line->next = line->end + (*line->end == '\r');
	line->next += *line->next == '\n';

	if (begins(p, BYTE_ORDER_MARK))
		p += strlen(BYTE_ORDER_MARK);
	p += strspn(p, BLANKS);
	read_keyword(line, p);

	if (begins(line->start, "[all]"))
		line->reach = ALWAYS;
	else if (begins(line->start, "[none]"))
		line->reach = NEVER;
	else if (*p == '[' || (line->kind == LINE_INCLUDE && line->reach == ALWAYS))
		line->reach = SOMETIMES;

	return true;
}

static bool is(const struct line *line, enum line_kind kind)
{
	return line->kind == kind && line->reach != NEVER;
}

/* Copy the value's word at *@p into @word, and move past its separator. */
static bool next_word(const struct line *line, const char **p,
		      const char *separators, char word[CONFIG_LINE + 1])
{
	const char *start = *p + strspn(*p, BLANKS);
	const char *end = start + strcspn(start, separators);

	if (start >= line->value_end)
		return false;
	if (end > line->value_end)
		end = line->value_end;

	*p = end + (end < line->value_end);
	while (end > start && strchr(BLANKS, end[-1]))
		end--;
	snprintf(word, CONFIG_LINE + 1, "%.*s", (int)(end - start), start);
	return true;
}

static void read_parameters(const struct line *line, struct entry *entry)
{
	char word[CONFIG_LINE + 1];

	for (const char *p = line->value; next_word(line, &p, ",", word);) {
		if (is_display_parameter(word) || is_bus_parameter(word))
			overlay_add(&entry->overlay, "%s", word);
		entry->shares_scope |= !is_display_parameter(word);
		entry->switches_bus |= is_bus_parameter(word);
	}
}

/* Whether @line loads a display's overlay, and one that is @wanted. */
static bool read_entry(struct line line, overlay_test *wanted, const void *data,
		       struct entry *entry)
{
	struct overlay *overlay = &entry->overlay;
	char word[CONFIG_LINE + 1];
	const char *p = line.value;

	*entry = (struct entry){ };
	if (!is(&line, LINE_OVERLAY) || !next_word(&line, &p, ",:", overlay->name))
		return false;
	if (!overlay_is_i2c(overlay) && !overlay_is_gpio(overlay))
		return false;

	while (next_word(&line, &p, ",", word))
		if (*word)
			overlay_add(overlay, "%s", word);
	while (next_line(&line) && !is(&line, LINE_OVERLAY))
		if (is(&line, LINE_PARAMETERS))
			read_parameters(&line, entry);

	return wanted(overlay, data);
}

/* Find the display's overlay that has @index among those that are @wanted. */
bool config_find(const char *text, overlay_test *wanted, const void *data,
		 unsigned int index, struct overlay *found)
{
	struct line line = { .next = text };
	struct entry entry;

	while (next_line(&line)) {
		if (read_entry(line, wanted, data, &entry) && !index--) {
			*found = entry.overlay;
			return true;
		}
	}

	return false;
}

/* Returns the name of the included file that has @index, or NULL. */
char *config_include(const char *text, unsigned int index)
{
	struct line line = { .next = text };

	while (next_line(&line))
		if (is(&line, LINE_INCLUDE) && !index--)
			return strndup(line.value, line.value_end - line.value);

	return NULL;
}

/**
 * struct output - a text that is being written
 * @file: takes it
 * @text: has it, after a flush
 * @len: its length, likewise
 * @newline: what ends a new line
 */
struct output {
	FILE *file;
	char *text;
	size_t len;
	const char *newline;
};

/* New lines end as the last complete line of @text does. */
static void open_output(struct output *out, const char *text)
{
	const char *last = strrchr(text, '\n');

	out->newline = last && last > text && last[-1] == '\r' ? "\r\n" : "\n";
	out->file = open_memstream(&out->text, &out->len);
	if (!out->file)
		err(EXIT_FAILURE, NULL);
}

static char *close_output(struct output *out)
{
	if (ferror(out->file) || fclose(out->file))
		err(EXIT_FAILURE, NULL);

	return out->text;
}

static void put_span(struct output *out, const char *start, const char *end)
{
	fwrite(start, 1, end - start, out->file);
}

static void put_overlay(struct output *out, const struct overlay *overlay,
			const char *newline)
{
	size_t column = fprintf(out->file, "dtoverlay=%s", overlay->name);

	for (unsigned int i = 0; i < overlay->count; i++) {
		const char *parameter = overlay->parameters[i];

		if (column + 1 + strlen(parameter) <= CONFIG_LINE) {
			column += fprintf(out->file, ",%s", parameter);
			continue;
		}

		fputs(newline, out->file);
		column = fprintf(out->file, "dtparam=%s", parameter);
		if (column > CONFIG_LINE)
			errx(EXIT_FAILURE, "%s is too long for a line of config.txt",
			     parameter);
	}
	fputs(newline, out->file);
}

/* The firmware may take a comment after the parameters for a part of the last. */
static void put_in_place(struct output *out, const struct overlay *overlay,
			 const struct line *line)
{
	const char *comment = line->value_end + strspn(line->value_end, BLANKS);
	const char *newline = out->newline;

	if (*line->end)
		newline = *line->end == '\r' ? "\r\n" : "\n";
	if (comment < line->end) {
		put_span(out, comment, line->end);
		fputs(newline, out->file);
	}
	put_overlay(out, overlay, newline);
}

/* Copy a dtparam line without the display's parameters; drop it if it has no others. */
static void put_others(struct output *out, const struct line *line)
{
	const char *p = line->value, *start = p;
	char word[CONFIG_LINE + 1];
	unsigned int kept = 0;

	for (; next_word(line, &p, ",", word); start = p) {
		if (is_display_parameter(word))
			continue;
		if (kept++)
			fputc(',', out->file);
		else
			put_span(out, line->start, line->value);
		put_span(out, start, p - (p[-1] == ','));
	}

	if (kept)
		put_span(out, line->value_end, line->next);
}

/* Get ready for a line at the end that counts on every boot. */
static void begin_addition(struct output *out, enum reach reach)
{
	if (fflush(out->file))
		err(EXIT_FAILURE, NULL);
	if (out->len && out->text[out->len - 1] != '\n')
		fputs(out->newline, out->file);
	if (reach != ALWAYS)
		fprintf(out->file, "[all]%s", out->newline);
}

/* The start of the last replaced line whose place the new one can take, or NULL. */
static const char *find_place(const char *text, overlay_test *replaced,
			      const void *data)
{
	struct line line = { .next = text };
	const char *place = NULL;
	struct entry entry;

	while (next_line(&line))
		if (read_entry(line, replaced, data, &entry) && !entry.switches_bus &&
		    line.reach == ALWAYS)
			place = line.start;

	return place;
}

/*
 * Returns @text with @overlay in it, and without the overlays that are
 * @replaced. An empty dtoverlay line ends the scope of the overlay above it. If
 * there is none, that line would keep a HAT's overlay from loading.
 */
char *config_put(const char *text, const struct overlay *overlay,
		 overlay_test *replaced, const void *data)
{
	const char *place = find_place(text, replaced, data);
	bool overlay_above = false, replacing = false;
	struct line line = { .next = text };
	struct entry entry = { };
	struct output out;

	open_output(&out, text);
	while (next_line(&line)) {
		bool loads = is(&line, LINE_OVERLAY);

		if (loads)
			replacing = read_entry(line, replaced, data, &entry);

		if (line.start == place) {
			put_in_place(&out, overlay, &line);
		} else if (replacing && loads) {
			if (entry.shares_scope && overlay_above)
				fprintf(out.file, "dtoverlay=%s", out.newline);
			continue;
		} else if (replacing && is(&line, LINE_PARAMETERS)) {
			put_others(&out, &line);
		} else {
			put_span(&out, line.start, line.next);
		}
		overlay_above |= loads && line.reach == ALWAYS;
	}

	if (!place) {
		begin_addition(&out, line.reach);
		put_overlay(&out, overlay, out.newline);
	}

	return close_output(&out);
}

char *config_lines(const struct overlay *overlay)
{
	return config_put("", overlay, NULL, NULL);
}

/* Returns @text with the line @setting at its end, unless it ends so already. */
char *config_add(const char *text, const char *setting)
{
	struct line line = { .next = text };
	bool present = false;
	struct output out;

	open_output(&out, text);
	fputs(text, out.file);
	while (next_line(&line))
		present = line.reach == ALWAYS && begins(line.start, setting);

	if (!present) {
		begin_addition(&out, line.reach);
		fprintf(out.file, "%s%s", setting, out.newline);
	}

	return close_output(&out);
}
