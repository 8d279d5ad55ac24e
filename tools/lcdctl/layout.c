// SPDX-License-Identifier: GPL-2.0
/*
 * Fitting text into rows. The driver's own code, compiled into lcdctl, says
 * where an escape or a character ends and how many cells a character takes.
 */
#include <string.h>

#include "../../drivers/auxdisplay/textlcd/text/cell.h"
#include "layout.h"
#include "../lib/text.h"

/**
 * struct character - a character with its marks
 * @next: the text after it
 * @bytes: what to send for it: a part of the text, or @spelling
 * @len: of @bytes
 * @spelling: a character for each of its cells
 * @cells: how many it takes; 0 if it is invisible
 * @blank: it shows nothing
 * @breaks: it is a blank other than a no-break space
 */
struct character {
	const char *next;
	const char *bytes;
	size_t len;
	char spelling[TEXTLCD_MAX_SPELLING * UTF8_MAX];
	unsigned int cells;
	bool blank, breaks;
};

static bool is_kept(u32 token)
{
	u8 byte = token;

	if (token & TEXTLCD_BYTE)
		return byte < GLYPH_SLOTS || byte == '\t' || byte == '\n';

	return token < 0x80 || (token >= 0xa0 && token <= 0x10ffff);
}

/* Keep only the characters, glyphs, tabs and newlines of decoded @text. */
void drop_escapes(char *text)
{
	struct textlcd_lexer lexer = { };
	u32 tokens[TEXTLCD_MAX_TOKENS];

	for (const char *p = text; *p; p++) {
		unsigned int count = textlcd_lex(&lexer, *p, true, tokens);

		/* The text stays UTF-8, even if it has ESC % @. */
		lexer.chosen = false;
		for (unsigned int i = 0; i < count; i++)
			if (is_kept(tokens[i]))
				text += textlcd_token_text(tokens[i], (u8 *)text);
	}
	*text = '\0';
}

/* Returns %TEXTLCD_CHARSET_RAW for "raw", and for a ROM that we do not know. */
static unsigned int find_rom(const char *charset)
{
	unsigned int rom = 0;

	while (rom < TEXTLCD_ROMS && strcmp(textlcd_charsets[rom], charset))
		rom++;

	return rom;
}

/* Does the driver show @ascii for @ch, on some ROM, when it has no slot for it? */
bool is_substitute(uint32_t ch, uint8_t ascii)
{
	for (unsigned int rom = 0; rom < TEXTLCD_ROMS; rom++)
		if (textlcd_substitute(rom, ch) == ascii)
			return true;

	return false;
}

/*
 * Gather the first character of *@text in @c, and move *@text to its start, past
 * any marks that have nothing to sit on. Returns the text after it.
 */
static const char *gather(struct textlcd_char *c, const char **text,
			  const char *end)
{
	const char *p = *text;

	for (size_t len; p < end; p += len) {
		u32 ch;

		len = utf8_get(p, end - p, &ch);
		if (textlcd_char_extend(c, ch))
			continue;
		if (c->cell.len)
			break;
		textlcd_char_start(c, ch == '\t' ? ' ' : ch);
		*text = p;
	}

	return p;
}

/*
 * Under "raw", no attribute says which ROM the driver uses. Only voiced kana
 * take more cells on one ROM than on another, so we send those as two characters.
 */
static void spell_for_any_rom(struct character *out, const struct textlcd_char *c)
{
	struct textlcd_cell cells[TEXTLCD_MAX_SPELLING];
	unsigned int fewest = textlcd_char_cells(c, TEXTLCD_ROM_ASCII, cells);

	out->cells = textlcd_char_cells(c, TEXTLCD_ROM_A00, cells);
	if (out->cells == fewest)
		return;

	out->bytes = out->spelling;
	out->len = 0;
	for (unsigned int i = 0; i < out->cells; i++)
		out->len += utf8_put(out->spelling + out->len, cells[i].token);
}

static void read_character(struct character *out, unsigned int rom,
			   const char *text, const char *end)
{
	struct textlcd_cell cells[TEXTLCD_MAX_SPELLING];
	struct textlcd_char c = { };
	const char *next = gather(&c, &text, end);
	u32 ch = c.cell.token;

	*out = (struct character){
		.next = next,
		.bytes = text,
		.len = next - text,
		.blank = !c.cell.len || textlcd_as_seen(ch) == ' ',
	};
	out->breaks = out->blank && ch != 0xa0 && ch != 0x2007 && ch != 0x202f;

	if (out->blank) {
		out->bytes = " ";
		out->len = !!c.cell.len;
		out->cells = out->len;
	} else if (rom == TEXTLCD_CHARSET_RAW) {
		spell_for_any_rom(out, &c);
	} else {
		out->cells = textlcd_char_cells(&c, rom, cells);
	}
}

/*
 * Fill @line from the start of @text, which drop_escapes() has cleaned. Returns
 * the text for the next row. A line is wrapped at its last space that fits, or
 * else at a no-break space, or else within the word.
 */
const char *take_line(const struct layout *layout, const char *text,
		      struct line *line)
{
	struct {
		size_t len;
		unsigned int cells;
		const char *rest;
	} all = { }, shown = { }, words = { };
	unsigned int rom = find_rom(layout->charset);
	const char *end = strchrnul(text, '\n');
	bool breaks = false;
	struct character c;

	/* @shown lacks the trailing blanks, and @words an unfinished last word. */
	for (; text < end; text = c.next) {
		read_character(&c, rom, text, end);
		if (c.blank && !all.cells && layout->trim)
			continue;
		breaks |= c.breaks;
		if (c.breaks || (c.blank && !breaks)) {
			words = shown;
			words.rest = c.next;
		}

		all.len += c.len;
		all.cells += c.cells;
		if (all.len <= layout->bytes && all.cells <= layout->cells)
			memcpy(line->text + all.len - c.len, c.bytes, c.len);
		else if (!c.blank)
			break;
		if (!c.blank)
			shown = all;
	}

	if (text < end && layout->wrap && words.rest) {
		/* Give up an indent that leaves no room for the first word. */
		if (!words.cells)
			return take_line(layout, words.rest, line);

		shown = words;
		text = words.rest;
	}
	line->text[shown.len] = '\0';
	line->cells = shown.cells;
	line->cut = text < end && !(layout->wrap && shown.cells);

	return text < end && !line->cut ? text : end + !!*end;
}
