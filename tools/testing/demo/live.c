// SPDX-License-Identifier: GPL-2.0
/*
 * The glass at the top of the terminal, while a shell has the rest. A scrolling
 * region in origin mode keeps the shell's output, even "clear", off the panel.
 */
#include <err.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "panel.h"

#define TICK_US		50000
#define BLINK_TICKS	8
#define LEAST_SHELL	6

#define CSI		"\033["
#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"
#define LIT		CSI "38;5;16;48;5;149m"
#define UNLIT		CSI "38;5;16;48;5;65m"
#define PLAIN		CSI "m"
#define END_LINE	CSI "K\r\n"

/* A Braille pattern is 2x4 dots, so a cell and its gap take 3x2 of them. */
#define BRAILLE		0x2800
#define PATTERNS_WIDE	3
#define PATTERNS_HIGH	2

/**
 * struct view - one way to fill the top of the terminal
 * @wide: columns for each cell
 * @high: lines for each row
 * @print_cell: prints one of a cell's lines
 */
struct view {
	int wide;
	int high;
	void (*print_cell)(const struct sim_cell *cell, int line, bool blink_on);
};

static void print_dots(const struct sim_cell *cell, int line, bool blink_on)
{
	static const uint8_t bits[4][2] = {
		{ 0x01, 0x08 }, { 0x02, 0x10 }, { 0x04, 0x20 }, { 0x40, 0x80 }
	};
	uint8_t dots[CELL_HEIGHT], patterns[PATTERNS_WIDE] = { };

	cell_draw(cell, blink_on, dots);
	for (int y = 0; y < 4; y++)
		for (int x = 0; x < CELL_WIDTH; x++)
			if (dots[4 * line + y] & (LEFT_DOT >> x))
				patterns[x / 2] |= bits[y][x % 2];

	for (int i = 0; i < PATTERNS_WIDE; i++)
		print_character(patterns[i] ? BRAILLE + patterns[i] : ' ');
}

static void print_letter(const struct sim_cell *cell, int line, bool blink_on)
{
	if (cell->cursor)
		fputs(CSI "4m", stdout);
	print_character(cell->blink && blink_on ? L'█' : cell_character(cell));
	if (cell->cursor)
		fputs(CSI "24m", stdout);
}

static const struct view dotted = { PATTERNS_WIDE, PATTERNS_HIGH, print_dots };
static const struct view small = { 1, 1, print_letter };

/* The lines that the panel takes, with its border and its caption. */
static int height(const struct view *view, const struct sim_glass *glass)
{
	return glass->rows * view->high + 3;
}

static bool fits(const struct view *view, const struct sim_glass *glass,
		 const struct winsize *size)
{
	return size->ws_col > glass->columns * view->wide + 2 &&
	       size->ws_row >= height(view, glass) + LEAST_SHELL;
}

/* The panel's text in letters, in case the terminal's Braille is hard to read. */
static void print_caption(const struct sim_glass *glass)
{
	for (int y = 0; y < glass->rows; y++) {
		int end = glass->columns;

		while (end && cell_at(glass, end - 1, y)->code == ' ')
			end--;
		if (end)
			fputs(y ? " │ " : " ", stdout);
		for (int x = 0; x < end; x++)
			print_character(cell_character(cell_at(glass, x, y)));
	}
}

static void print_panel(const struct view *view, const struct sim_glass *glass,
			bool blink_on)
{
	print_rule("┌", glass->columns * view->wide, "┐" END_LINE);
	for (int y = 0; y < glass->rows * view->high; y++) {
		printf("│%s", glass->backlight ? LIT : UNLIT);
		for (int x = 0; x < glass->columns; x++)
			view->print_cell(cell_at(glass, x, y / view->high),
					 y % view->high, blink_on);
		fputs(PLAIN "│" END_LINE, stdout);
	}
	print_rule("└", glass->columns * view->wide, "┘" END_LINE CSI "K");
	if (view == &dotted)
		print_caption(glass);
}

/* One write, which the tty does not mix with those of the shell. */
static void draw(const struct view *view, const struct sim_glass *glass,
		 bool blink_on)
{
	fputs(SAVE_CURSOR CSI "?6l" CSI "?7l" CSI "r" PLAIN, stdout);
	print_panel(view, glass, blink_on);
	printf(CSI "?7h" CSI "%dr" RESTORE_CURSOR, height(view, glass) + 1);
	fflush(stdout);
}

/* Scrolls the terminal's contents away, and leaves the lower part to others. */
static const struct view *split_terminal(const struct sim_glass *glass)
{
	const struct view *view;
	struct winsize size;

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size))
		err(1, "standard output");
	view = fits(&dotted, glass, &size) ? &dotted : &small;
	if (!fits(view, glass, &size))
		errx(1, "the terminal is too small to keep the panel in view");

	for (int i = 0; i < size.ws_row; i++)
		putchar('\n');
	printf(CSI "%dr" CSI "?6h", height(view, glass) + 1);
	size.ws_row -= height(view, glass);
	if (ioctl(STDOUT_FILENO, TIOCSWINSZ, &size))
		err(1, "standard output");
	return view;
}

void show_live(const char *panel)
{
	static char buffer[1 << 14];
	struct sim_glass shown, glass;
	const struct view *view;

	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	read_glass(panel, &shown);
	view = split_terminal(&shown);
	draw(view, &shown, false);
	if (daemon(0, 1))
		err(1, "daemon");

	/* Redrawing at every blink also restores a resized or reset terminal. */
	for (unsigned int tick = 1; ; tick++) {
		usleep(TICK_US);
		read_glass(panel, &glass);
		if (tick % BLINK_TICKS && !memcmp(&glass, &shown, sizeof(glass)))
			continue;
		shown = glass;
		draw(view, &shown, tick / BLINK_TICKS % 2);
	}
}
