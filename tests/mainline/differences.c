// SPDX-License-Identifier: GPL-2.0
/* Each known difference, with what either driver shows. See picture.c. */
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <stdio.h>
#include <unistd.h>

#include "compare.h"

#define L	"\033[L"
#define LIT	L "+"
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
	{ "an unknown escape is skipped whole", "p8x2", LIT "a\033[1mb" L "?c",
	  { "abc||", "a||" } },
	{ "ANSI sequences work", "p8x2", LIT "a\033[2;3Hb",
	  { "a|  b|", "a||" } },
	{ "ESC[Lh is Return Home", "p8x2", LIT "abc" L "L" L "hd",
	  { "dbc||", "bc||" } },
	{ "a control byte ends an escape", "p8x2", LIT "ab" L "x1\rc",
	  { "cb||", "ab||" } },
	{ "so does a byte above 0x7e", "p8x2", LIT "a" L "x1\337;b",
	  { "a\\xdf;b||", "ab||" } },
	{ "half an escape ends with its file", "p8x2", LIT "a" L REOPEN "Cb",
	  { "aCb||", "ab _||" } },
	{ "ESC[LI leaves the backlight alone", "p8x2", LIT L "I",
	  { " _#||", " _#|| unlit" } },
	{ "ESC[LI goes home", "p8x2", "\nab" L "I" LIT "c\rd",
	  { "d _#||", "c|d _#|" } },
	{ "left from a full row is its last cell", "p8x2",
	  LIT "abcdefgh" L "lX", { "abcdefgX||", "abcdefXh||" } },
	{ "backspace on a full row erases its last cell", "p8x2",
	  LIT "abcdefgh\b", { "abcdefg||", "abcdef h||" } },
	{ "backspace beyond the edge moves one cell", "p16x4",
	  LIT L "x17;\bX", { "||||", "               X||||" } },
	{ "a row off the display drops text", "p8x2", LIT L "y5;a",
	  { "||", "|a|" } },
	{ "a row off the display hides the cursor", "p8x2", LIT L "C" L "y5;",
	  { "||", "| _|" } },
	{ "a position stops at 9999", "p8x2", LIT L "y10000;\na",
	  { "a||", "|a|" } },
	{ "a glyph with a digit that is not hex is ignored", "p8x2",
	  LIT L "G10000000000000000;" L "G11f1fzz;\1",
	  { "{1:}||", "{1:1f1f}||" } },
	{ "in one-line mode the second row follows at 40", "p40x2",
	  LIT L "n" "\na" L "L", { " *a|~*~|", "|~*~|" } },
	{ "a row may be wider than 40", "p80x1", LIT TEN TEN TEN TEN "a",
	  { TEN TEN TEN TEN "a|", TEN TEN TEN TEN "|" } },
	{ "a narrow internal-buffer-width clips nothing", "p8x2_buffer4",
	  LIT "abcdef", { "abcdef||", "abcd||" } },
};

static void play(const struct difference *test, enum driver driver,
		 char *picture)
{
	size_t len = strcspn(test->stream, REOPEN);
	const char *rest = test->stream + len;
	struct lcdsim_state state;
	struct display d;

	contender_add(&d, driver, test->panel);
	display_write(&d, test->stream, len);
	if (*rest++) {
		close(d.fd);
		d.fd = open("/dev/lcd", O_WRONLY);
		display_write(&d, rest, strlen(rest));
	}
	display_look(&d, &state);
	picture_draw(&state.glass, picture);
	display_remove(&d);
}

static bool test_difference(const struct difference *test)
{
	char picture[DRIVERS][MAX_PICTURE];
	bool ok = true;

	for (enum driver i = 0; i < DRIVERS; i++) {
		play(test, i, picture[i]);
		ok &= !fnmatch(test->picture[i], picture[i], FNM_NOESCAPE);
	}

	printf("%s - unlike mainline, %s\n", ok ? "ok" : "not ok", test->name);
	for (enum driver i = 0; !ok && i < DRIVERS; i++)
		printf("# %s shows '%s', wanted '%s'\n",
		       i == OURS ? "ours" : "mainline", picture[i],
		       test->picture[i]);
	return ok;
}

/* The errno of opening the display, or 0. */
static int try_open(enum driver driver, int flags, bool second)
{
	struct display d;
	int fd, error;

	contender_add(&d, driver, "p8x2");
	if (!second) {
		close(d.fd);
		d.fd = -1;
	}
	fd = open("/dev/lcd", flags);
	error = fd < 0 ? errno : close(fd);
	display_remove(&d);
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
