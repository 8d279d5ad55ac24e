// SPDX-License-Identifier: GPL-2.0
/* Blanking what came along with a pasted glyph. Everything else keeps its place. */
#include "finds.h"

static char *blank(char *p, const char *end)
{
	for (; p < end; p++)
		if (*p != '\n')
			*p = ' ';

	return p;
}

/* Undo what web pages and word processors do to text. */
static void replace_typography(char *text)
{
	static const char *const pairs[][2] = {
		{ "\u00a0", "  " }, { "\u200b", "   " }, { "\u202f", "   " },
		{ "\u3000", "   " }, { "…", "..." }, { "0×", " 0x" },
		{ "“", "  \"" }, { "”", "\"  " },
	};

	for (size_t i = 0; i < ARRAY_SIZE(pairs); i++)
		for (char *p = text; (p = strstr(p, pairs[i][0]));)
			p = mempcpy(p, pairs[i][1], strlen(pairs[i][1]));
}

/* The length of the Python prompt at @p, or 0. "..." is one only in a @transcript. */
static size_t prompt_length(const char *p, bool transcript)
{
	size_t len = 0;

	if (starts_with(p, "In ["))
		len = strspn(p, "In [0123456789]");
	else if (starts_with(p, ">>>") || (transcript && starts_with(p, "...")))
		len = strlen(">>>");

	len += len && p[len] == ':';
	return !p[len] || is_one_of(p[len], SPACES) ? len : 0;
}

/* Blank Python's prompts and Markdown's fences, and undo typography. */
void blank_decoration(char *text)
{
	bool transcript = false;

	replace_typography(text);
	for (char *p = text; *(p += strspn(p, SPACES)); p = strchrnul(p, '\n')) {
		size_t len = prompt_length(p, transcript);

		transcript |= len;
		if (starts_with(p, "```"))
			len = strspn(p, "`+abcdefghijklmnopqrstuvwxyz");
		blank(p, p + len);
	}
}

/* The length of the string that starts at @p and ends on its line, or 0. */
size_t string_length(const char *text, const char *p)
{
	size_t len = 1;

	if (!is_one_of(*p, "\"'") || (p > text && p[-1] == '\\'))
		return 0;

	/* An apostrophe, unless it is b'...'. */
	if (*p == '\'' && p > text && isalnum((uint8_t)p[-1]) &&
	    (!is_one_of(p[-1], "bB") || (p - 1 > text && isalnum((uint8_t)p[-2]))))
		return 0;

	for (; p[len] && p[len] != '\n'; len++) {
		if (p[len] == *p)
			return len + 1;
		len += p[len] == '\\' && is_one_of(p[len + 1], "\\\"'");
	}

	return 0;
}

/* As in Python, the shell and Lua. */
static bool is_script_comment(const char *text, const char *p)
{
	return (*p == '#' && !starts_with(p, "#define ")) ||
	       (starts_with(p, "-- ") && (p == text || is_one_of(p[-1], SPACES)));
}

/* Blank the comments of C and, in a @program, those of scripts as well. */
bool blank_comments(char *text, bool program, struct mistake *mistake)
{
	for (char *end, *p = text; *p;) {
		if (starts_with(p, "/*")) {
			end = strstr(p + 2, "*/");
			if (!end)
				return mistake_at(mistake, text, p,
						  "this comment has no end");
			p = blank(p, end + 2);
		} else if (starts_with(p, "//") ||
			   (program && is_script_comment(text, p))) {
			p = blank(p, strchrnul(p, '\n'));
		} else {
			p += string_length(text, p) ?: 1;
		}
	}

	return true;
}
