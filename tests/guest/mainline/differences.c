// SPDX-License-Identifier: GPL-2.0
/* Each known difference, with what either driver shows. See picture.c. */
#include <fnmatch.h>

#include "compare.h"

#define LIT	LCD "+"
#define REOPEN	"\v"	/* not sent: the file is closed and opened here */
#define TEN	"0123456789"

/* Pictures may have wildcards. */
static const struct difference {
	const char *name;
	const char *panel;
	const char *stream;
	const char *picture[DRIVERS];
} differences[] = {
	{ "the backlight starts on", "p8x2", "a",
	  { "a||", "a|| unlit" } },
	{ "glyphs start blank", "p8x2", LIT "\1",
	  { "{1:}||", "{1:??*}||" } },
	{ "CR LF keeps the row", "p8x2", LIT "one\r\ntwo",
	  { "one|two|", "|two|" } },
	{ "an unknown escape is skipped whole", "p8x2", LIT "a\033[1mb" LCD "?c",
	  { "abc||", "a||" } },
	{ "ANSI sequences work", "p8x2", LIT "a\033[2;3Hb",
	  { "a|  b|", "a||" } },
	{ "so do those that curses needs", "p8x2",
	  LIT "ab\0337\033[2dc\033[2b\r\033[3X\0338d", { "abd|   cc|", "ab||" } },
	{ "ESCc resets", "p8x2", LIT "a\033cb", { "b||", "a||" } },
	{ "ESC%G makes a file UTF-8", "p8x2", LIT "a\033%G“\033%@\337",
	  { "a\"\\xdf||", "a||" } },
	{ "ESC[Lh is Return Home", "p8x2", LIT "abc" LCD "L" LCD "hd",
	  { "dbc||", "bc||" } },
	{ "a control byte ends an escape", "p8x2", LIT "ab" LCD "x1\rc",
	  { "cb||", "ab||" } },
	{ "so does a byte above 0x7e", "p8x2", LIT "a" LCD "x1\337;b",
	  { "a\\xdf;b||", "ab||" } },
	{ "half an escape ends with its file", "p8x2", LIT "a" LCD REOPEN "Cb",
	  { "aCb||", "ab _||" } },
	{ "ESC[LI leaves the backlight alone", "p8x2", LIT LCD "I",
	  { " _#||", " _#|| unlit" } },
	{ "ESC[LI goes home", "p8x2", "\nab" LCD "I" LIT "c\rd",
	  { "d _#||", "c|d _#|" } },
	{ "left from a full row is its last cell", "p8x2",
	  LIT "abcdefgh" LCD "lX", { "abcdefgX||", "abcdefXh||" } },
	{ "backspace on a full row erases its last cell", "p8x2",
	  LIT "abcdefgh\b", { "abcdefg||", "abcdef h||" } },
	{ "backspace beyond the edge moves one cell", "p16x4",
	  LIT LCD "x17;\bX", { "||||", "               X||||" } },
	{ "a row off the display drops text", "p8x2", LIT LCD "y5;a",
	  { "||", "|a|" } },
	{ "a row off the display hides the cursor", "p8x2", LIT LCD "C" LCD "y5;",
	  { "||", "| _|" } },
	{ "a position stops at 9999", "p8x2", LIT LCD "y10000;\na",
	  { "a||", "|a|" } },
	{ "a glyph with a digit that is not hex is ignored", "p8x2",
	  LIT LCD "G10000000000000000;" LCD "G11f1fzz;\1",
	  { "{1:}||", "{1:1f1f}||" } },
	{ "in one-line mode the second row follows at 40", "p40x2",
	  LIT LCD "n\na" LCD "L", { " *a|~*~|", "|~*~|" } },
	{ "a row may be wider than 40", "p80x1", LIT TEN TEN TEN TEN "a",
	  { TEN TEN TEN TEN "a|", TEN TEN TEN TEN "|" } },
	{ "a narrow internal-buffer-width clips nothing", "p8x2_buffer4",
	  LIT "abcdef", { "abcdef||", "abcd||" } },
};

static void play(const struct difference *test, enum contender driver,
		 char *picture)
{
	size_t len = strcspn(test->stream, REOPEN);
	const char *rest = test->stream + len;

	contender_add(driver, test->panel);
	display_write(test->stream, len);
	if (*rest++) {
		close(lcd->fd);
		lcd->fd = open_lcd(O_WRONLY);
		put(rest);
	}
	picture_draw(&display_look()->glass, picture);
	display_remove();
}

static bool test_difference(const struct difference *test)
{
	char picture[DRIVERS][MAX_PICTURE];
	bool ok = true;

	for (enum contender i = 0; i < DRIVERS; i++) {
		play(test, i, picture[i]);
		ok &= !fnmatch(test->picture[i], picture[i], FNM_NOESCAPE);
	}

	printf("%s - unlike mainline, %s\n", ok ? "ok" : "not ok", test->name);
	for (enum contender i = 0; !ok && i < DRIVERS; i++)
		printf("# %s shows '%s', wanted '%s'\n",
		       i == OURS ? "ours" : "mainline", picture[i],
		       test->picture[i]);
	return ok;
}

/* The errno of opening the display, or 0. */
static int try_open(enum contender driver, int flags, bool second)
{
	int fd, error;

	contender_add(driver, "p8x2");
	if (!second) {
		close(lcd->fd);
		lcd->fd = -1;
	}
	fd = open("/dev/lcd", flags);
	error = fd < 0 ? errno : close(fd);
	display_remove();
	return error;
}

static bool test_open(const char *name, int flags, bool second, int error)
{
	bool ok = !try_open(OURS, flags, second) &&
		  try_open(MAINLINE, flags, second) == error;

	printf("%s - unlike mainline, %s\n", ok ? "ok" : "not ok", name);
	return ok;
}

bool test_differences(void)
{
	bool passed = true;

	for (size_t i = 0; i < ARRAY_SIZE(differences); i++)
		passed &= test_difference(&differences[i]);
	passed &= test_open("a second writer is let in", O_WRONLY, true, EBUSY);
	passed &= test_open("a reader is let in", O_RDONLY, false, EPERM);
	return passed;
}

/* The table, and the two ways to open. */
size_t count_differences(void)
{
	return ARRAY_SIZE(differences) + 2;
}
