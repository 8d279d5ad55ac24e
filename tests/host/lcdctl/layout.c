// SPDX-License-Identifier: GPL-2.0
/* Fitting text into rows. The guest's tests check the cells on a panel. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "layout.h"
#include "lcdctl.h"
#include "test.h"

#define ROOM(n, ...)	(&(struct layout){ "a00", n, MAX_LINE, __VA_ARGS__ })
#define WRAP(n)		ROOM(n, .wrap = true)

/* In @wanted, each row ends in |, or in > if its line was cut. */
static void rows_are(const struct layout *layout, const char *text,
		     const char *wanted)
{
	char rows[200] = "", *p = rows;
	struct line line;

	while (*text) {
		text = take_line(layout, text, &line);
		assert_in_range(line.cells, 0, layout->cells);
		assert_in_range(p - rows + strlen(line.text), 0, sizeof(rows) - 2);
		p += sprintf(p, "%s%c", line.text, line.cut ? '>' : '|');
	}
	assert_string_equal(rows, wanted);
}

TEST(lines_are_cut_between_characters)
{
	rows_are(ROOM(4, .wrap = false), "abcd  \t\nabcde\n\n a\tb", "abcd|abcd>| a b|");
	rows_are(ROOM(4, .wrap = false), "a…\nab…\nabcガ", "a…|ab>abc>");
	rows_are(ROOM(2, .wrap = false), "e\u0301e\u0301e", "e\u0301e\u0301>");
	rows_are(ROOM(4, .trim = true), "   abcd\u3000\u200b", "abcd|");
	rows_are(&(struct layout){ .charset = "a00", .cells = 9, .bytes = 5 },
		 "üüü", "üü>");
}

TEST(lines_wrap_at_spaces)
{
	rows_are(WRAP(5), "ab cd ef", "ab cd|ef|");
	rows_are(WRAP(5), "abcde      f \t\n\ng", "abcde|f||g|");
	rows_are(WRAP(5), "a bcdefghijkl m", "a|bcdef|ghijk|l m|");
	rows_are(WRAP(5), "  ab cd\n    abc", "  ab|cd|abc|");
	rows_are(WRAP(5), "a 9\u00a0km", "a|9 km|");
	rows_are(WRAP(5), "abc\u00a0def", "abc|def|");
	rows_are(WRAP(5), "ガギグ\u3000ア", "ガギ|グ ア|");
	rows_are(WRAP(2), "a…b\nc", "a|>c|");
}

static void without_spaces(char *text)
{
	for (const char *p = text; (*text = *p); p++)
		text += *p != ' ';
}

TEST(wrapping_loses_only_spaces)
{
	static const char *const parts[] = {
		" ", " ", "a", "word", "ü", "e\u0301", "…", "™", "ガ", "カ\u3099", "\1",
		"🇩🇪", "👩\u200d🚀",
	};
	unsigned int seed = 1;
	struct line line;

	for (int round = 0; round < 2000; round++) {
		unsigned int width = 4 + rand_r(&seed) % 17;
		char text[400] = "", shown[400] = "";

		for (int i = 0; i < 30; i++)
			strcat(text, parts[rand_r(&seed) % ARRAY_SIZE(parts)]);
		for (const char *p = text; *p;) {
			p = take_line(WRAP(width), p, &line);
			assert_false(line.cut);
			assert_in_range(line.cells, 1, width);
			strcat(shown, line.text);
		}
		without_spaces(text);
		without_spaces(shown);
		assert_string_equal(shown, text);
	}
}
