// SPDX-License-Identifier: GPL-2.0
/* lcdctl's command line. */
#include <ctype.h>
#include <err.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"
#include "../lib/text.h"

/* @options has the letter of each entry of options[] that the command takes. */
static const struct command {
	const char *name;
	void (*run)(const struct request *request);
	const char *options;
	unsigned int min_words, max_words;
	const char *synopsis;
	const char *summary;
} commands[] = {
	{ "setup", run_setup, "BISRYD", 0, 1,
	  " [--bus N] [--address ADDRESS] [--size COLUMNSxROWS] [--rom ROM]\n"
	  "        [--yes] [--dry-run] [BOARD]",
	  "Find a newly wired display, describe it to Linux, and bring it up." },
	{ "doctor", run_doctor, "", 0, 0, "",
	  "Say why there is no display or no text, and what to do." },
	{ "test", run_test, "", 0, 1, " [size | wires | rom | memory]",
	  "Show patterns that reveal a wrong size, swapped lines and the ROM.\n"
	  "      With memory, read the panel back, and name a wire that is bad." },
	{ "show", run_show, "", 0, 0, "",
	  "Draw the screen and its glyphs in the terminal." },
	{ "print", run_print, "rcwAWHf", 0, UINT_MAX,
	  " [-r ROW] [-c COLUMN] [-w WIDTH] [--align SIDE] [--wrap]\n"
	  "        [--hold SECONDS] [TEXT... | -f FILE]",
	  "Replace the screen, or a part of it, with TEXT, FILE or standard input.\n"
	  "      With -r, a text that is too long for its place scrolls." },
	{ "clear", run_clear, "rcwL", 0, 0,
	  " [-r ROW] [-c COLUMN] [-w WIDTH] | --all",
	  "Blank the screen, or a part of it." },
	{ "glyph", run_glyph, "fpx", 1, UINT_MAX,
	  " SLOT [-p NAME] [FILE | DOTS... | -x]",
	  "Define glyph 0-7 from a picture or a program; -x frees it." },
	{ "bar", run_bar, "rcwH", 1, 1,
	  " [-r ROW] [-c COLUMN] [-w WIDTH] [--hold SECONDS] PERCENT | DONE/TOTAL",
	  "Draw a progress bar, by default in the last row." },
	{ "big", run_big, "rcwnAH", 1, 1,
	  " [-r ROW] [-c COLUMN] [-w WIDTH] [-n 2|4] [--align SIDE]\n"
	  "        [--hold SECONDS] DIGITS",
	  "Draw large digits, and : . , + - % ° C F, on two or four rows." },
	{ "light", run_light, "T", 1, 1,
	  " [--for SECONDS] on | off | PERCENT | '#rrggbb'",
	  "Switch, dim or colour the backlight." },
	{ "contrast", run_contrast, "", 1, 1, " PERCENT",
	  "Set the contrast of an ST7032, or through a PWM. Higher is darker." },
	{ "status", run_status, "F", 0, 0, " [--follow]",
	  "Show the host name and address; --follow keeps them current." },
};

/* Those with a capital letter have only their long form, except for -V. */
static const struct {
	char letter;
	const char *name, *argument, *help;
} options[] = {
	{ 'r', "row", "ROW", "the row, or the top row, counted from 0" },
	{ 'c', "column", "COLUMN", "the first column, counted from 0" },
	{ 'w', "width", "WIDTH", "how many columns; by default up to the edge" },
	{ 'n', "height", "2|4", "how many rows; by default 4 if they fit" },
	{ 'A', "align", "SIDE", "left (the default), center or right" },
	{ 'W', "wrap", NULL, "break long lines at spaces, into the rows below" },
	{ 'H', "hold", "SECONDS", "show it for this time, and then give the screen back" },
	{ 'L', "all", NULL, "also reset the modes, and free every glyph" },
	{ 'f', "file", "FILE", "read this file, or standard input for -" },
	{ 'p', "pick", "NAME", "which of several glyphs, by name or number" },
	{ 'x', "free", NULL, "give the slot back to the driver's font" },
	{ 'T', "for", "SECONDS", "return at once, and switch off after this time" },
	{ 'F', "follow", NULL, "keep running, and wait for what comes late" },
	{ 'B', "bus", "N", "look only on /dev/i2c-N" },
	{ 'I', "address", "ADDRESS", "the board is there, such as 0x27, and may be tested" },
	{ 'S', "size", "SIZE", "columns and rows, such as 20x4" },
	{ 'R', "rom", "ROM", "the character ROM, such as a00 or a02" },
	{ 'Y', "yes", NULL, "take each default, and keep the result" },
	{ 'D', "dry-run", NULL, "test the board, but change no file and bind nothing" },
	{ 'd', "device", "DISPLAY", "a display other than /dev/lcd, such as lcd1" },
	{ 'h', "help", NULL, "print this" },
	{ 'V', "version", NULL, NULL },
	/* Scripts may use these short forms, which later options made ambiguous. */
	{ 'A', "a", "SIDE", NULL },
	{ 'A', "al", "SIDE", NULL },
	{ 'd', "d", "DISPLAY", NULL },
	{ 'F', "fo", NULL, NULL },
	{ 'r', "r", "ROW", NULL },
	{ 'r', "ro", "ROW", NULL },
	{ 'w', "w", "WIDTH", NULL },
};

static _Noreturn void exit_with_help(FILE *out, int status)
{
	fputs("usage: lcdctl [-d DISPLAY] COMMAND [ARGUMENT]...\n"
	      "       lcdctl [COMMAND] --help\n"
	      "       lcdctl --version\n\n", out);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(out, "  %s%s\n      %s\n", commands[i].name,
			commands[i].synopsis, commands[i].summary);
	fputs("\nDISPLAY is /dev/lcd unless -d names another, such as lcd1.\n"
	      "Rows and columns count from 0. \"man lcdctl\" has more.\n", out);
	exit(status);
}

static bool takes(const struct command *command, char letter)
{
	return strchr("dh", letter) || strchr(command->options, letter);
}

static void print_command_help(const struct command *command)
{
	printf("usage: lcdctl %s%s\n\n      %s\n\n", command->name,
	       command->synopsis, command->summary);
	for (size_t i = 0; i < ARRAY_SIZE(options); i++) {
		char letter = options[i].letter;

		if (!options[i].help || !takes(command, letter))
			continue;

		printf(islower(letter) ? "  -%c," : "     ", letter);
		printf(" --%s %-*s %s\n", options[i].name,
		       14 - (int)strlen(options[i].name),
		       options[i].argument ?: "", options[i].help);
	}
}

/* Negative numbers, arrows and rows of dots are words, not options. */
static bool is_option(const char *arg)
{
	return arg[0] == '-' && arg[1] && !strchr("0123456789.,> ", arg[1]) &&
	       (strlen(arg) < GLYPH_COLUMNS || arg[strspn(arg, "-#Xx*\n")]);
}

static int next_option(int argc, char **argv)
{
	struct option long_options[ARRAY_SIZE(options) + 1] = { };
	int letter;

	for (size_t i = 0; i < ARRAY_SIZE(options); i++)
		long_options[i] = (struct option){
			.name = options[i].name,
			.has_arg = options[i].argument ? required_argument : no_argument,
			.val = options[i].letter,
		};

	letter = getopt_long(argc, argv, "+c:d:f:hn:p:r:Vw:x", long_options, NULL);
	if (letter == 'V') {
		puts("lcdctl " VERSION);
		exit(EXIT_SUCCESS);
	}
	if (!isalpha(letter))
		errx(EXIT_USAGE,
		     "see \"lcdctl --help\"; put -- before text that starts with -");

	return letter;
}

/*
 * @given gets the argument of each option, or "", under the option's letter. The
 * other words are moved to the part of @argv that has been read.
 */
static struct request parse(int argc, char **argv, const char **given)
{
	bool only_words = false;
	unsigned int count = 0;

	while (optind < argc) {
		if (!only_words && !strcmp(argv[optind], "--")) {
			only_words = true;
			optind++;
		} else if (!only_words && is_option(argv[optind])) {
			int letter = next_option(argc, argv);

			given[letter] = optarg ?: "";
		} else {
			argv[1 + count++] = argv[optind++];
		}
	}

	return (struct request){
		.device = given['d'],
		.file = given['f'],
		.row = given['r'],
		.column = given['c'],
		.width = given['w'],
		.height = given['n'],
		.pick = given['p'],
		.align = given['A'],
		.seconds = given['T'],
		.hold = given['H'],
		.all = given['L'],
		.free = given['x'],
		.follow = given['F'],
		.wrap = given['W'],
		.bus = given['B'],
		.address = given['I'],
		.size = given['S'],
		.rom = given['R'],
		.yes = given['Y'],
		.dry_run = given['D'],
		.words = argv + 1,
		.count = count,
	};
}

/* Take the command's name off the words. "help print" means "print --help". */
static const struct command *take_command(struct request *request,
					  const char **given)
{
	const char *name;

	if (request->count && !strcmp(*request->words, "help")) {
		given['h'] = *request->words++;
		request->count--;
	}

	name = request->count ? *request->words++ : "";
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		if (!strcmp(commands[i].name, name)) {
			request->count--;
			return &commands[i];
		}
	}

	if (given['h'])
		exit_with_help(stdout, EXIT_SUCCESS);
	if (!request->count)
		exit_with_help(stderr, EXIT_USAGE);
	errx(EXIT_USAGE, "no command \"%s\"; \"lcdctl --help\" lists them", name);
}

static bool suits(const struct command *command, unsigned int words,
		  const char **given)
{
	for (int letter = 'A'; letter <= 'z'; letter++)
		if (given[letter] && !takes(command, letter))
			return false;

	return words >= command->min_words && words <= command->max_words;
}

int main(int argc, char **argv)
{
	const char *given['z' + 1] = { };
	struct request request = parse(argc, argv, given);
	const struct command *command = take_command(&request, given);

	if (given['h'])
		print_command_help(command);
	else if (suits(command, request.count, given))
		command->run(&request);
	else
		errx(EXIT_USAGE, "usage: lcdctl %s%s", command->name,
		     command->synopsis);

	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");

	return EXIT_SUCCESS;
}
