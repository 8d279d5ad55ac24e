// SPDX-License-Identifier: GPL-2.0
/* lcdctl test */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display.h"
#include "lcdctl.h"
#include "memory/memory.h"

#define PAUSE_SECONDS	5

/* Each row names itself at both ends, and counts the columns in between. */
static char size_cell(unsigned int x, unsigned int y, unsigned int columns)
{
	if (!x)
		return 'A' + y;

	return x == columns - 1 ? 'a' + y : '0' + (x + 1) % 10;
}

/* No two data lines carry the same bits, so every swap changes a character. */
static char wires_cell(unsigned int x, unsigned int y, unsigned int columns)
{
	(void)y;
	(void)columns;
	return "ABDHP0pq"[x % 8];
}

/* The first code differs in every ROM, and the second tells à from á. */
static char rom_cell(unsigned int x, unsigned int y, unsigned int columns)
{
	static const char codes[] = "\xe0 \xdf";

	(void)columns;
	return !y && x < strlen(codes) ? codes[x] : ' ';
}

static const struct pattern {
	const char *name;
	char (*cell)(unsigned int x, unsigned int y, unsigned int columns);
	bool ascii;
	const char *advice;
} patterns[] = {
	{ "size", size_cell, true,
	  "If cells stay empty, a letter is missing or a row starts in the middle of\n"
	  "another, count the panel's cells and set display_width and display_height\n"
	  "in config.txt. If only the left half of a 16x1 has text, add split_row.\n" },
	{ "wires", wires_cell, true,
	  "Anything else means swapped, loose or shorted data lines. Instructions take\n"
	  "the same lines, so most swaps leave the panel blank or with a row of blocks.\n"
	  "Check each line against the overlay's pin_d parameters. On a backpack, try\n"
	  "the layouts lcm1602, mjkdz and lcdxio.\n" },
	{ "rom", rom_cell, false,
	  "  α °   the Japanese ROM: set rom=a00 in config.txt\n"
	  "  à ß   the European ROM: set rom=a02\n"
	  "  Д ·   the Cyrillic ROM: set rom=cyrillic\n"
	  "  β α   the ST7066U-0B's ROM: set rom=st7066u-0b\n"
	  "  á °   the ST7032's ROM: set rom=st7032\n"
	  "  else  another ROM: set rom=ascii\n"
	  "To try one at once, write its name to the display's charset attribute.\n" },
};

static void show_pattern(const struct pattern *pattern, const char *device)
{
	struct buffer out = { };
	struct display d = { };

	display_open(&d, device, O_WRONLY);
	printf("%s: the panel should show%s\n", pattern->name,
	       pattern->ascii ? "" : " one of these");

	append(&out, "%s\f\033[LD\033[L+%s", AS_CODES,
	       d.rows > 1 ? "\033[LN" : "");
	for (unsigned int y = 0; y < d.rows; y++) {
		append(&out, "\033[Lx0y%u;", y);
		for (unsigned int x = 0; x < d.columns; x++)
			append(&out, "%c", pattern->cell(x, y, d.columns));
		if (pattern->ascii)
			printf("  |%s|\n", out.bytes + out.len - d.columns);
	}
	fputs(pattern->advice, stdout);
	fflush(stdout);

	display_write(&d, &out);
	display_close(&d);
}

static void pause_for_reader(void)
{
	int c;

	if (!isatty(STDIN_FILENO)) {
		putchar('\n');
		sleep(PAUSE_SECONDS);
		return;
	}

	puts("\nPress Enter for the next pattern.");
	do
		c = getchar();
	while (c != '\n' && c != EOF);
}

void run_test(const struct request *request)
{
	bool shown = false;

	if (request->count && !strcmp(request->words[0], "memory")) {
		test_memory(request->device);
		return;
	}

	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++) {
		if (request->count && strcmp(request->words[0], patterns[i].name))
			continue;
		if (shown)
			pause_for_reader();
		show_pattern(&patterns[i], request->device);
		shown = true;
	}

	if (!shown)
		errx(EXIT_USAGE, "no pattern \"%s\"; give size, wires, rom or memory",
		     request->words[0]);
}
