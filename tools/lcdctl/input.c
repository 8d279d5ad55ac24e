// SPDX-License-Identifier: GPL-2.0
/* What the user gives a command: numbers, words and files. */
#include <err.h>
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcdctl.h"
#include "../lib/text.h"

#define MAX_INPUT	(1024 * 1024)
#define PATIENCE_S	2

unsigned int input_range(const char *word, const char *what, unsigned int first,
			 unsigned int last)
{
	unsigned long n = strtoul(word, NULL, 10);

	if (!*word || word[strspn(word, "0123456789")] || n < first || n > last)
		errx(EXIT_USAGE, "the %s must be from %u to %u, not \"%s\"", what,
		     first, last, word);

	return n;
}

unsigned int input_number(const char *word, const char *what, unsigned int last)
{
	return input_range(word, what, 0, last);
}

static char *allocate(size_t size)
{
	char *memory = malloc(size);

	if (!memory)
		err(EXIT_FAILURE, NULL);

	return memory;
}

static char *decode_and_free(char *bytes, size_t len, const char *name,
			     bool program)
{
	char *text = allocate(DECODED_SIZE(len));
	struct mistake mistake;
	bool decoded;

	decoded = decode(bytes, len, text, &mistake);
	if (!decoded && program)
		decoded = decode_ascii(bytes, len, text);
	else if (!decoded)
		decoded = decode_glyph_zero(bytes, len, text);
	if (!decoded)
		errx(EXIT_FAILURE, "%s, line %u: %s", name, mistake.line,
		     mistake.why);
	free(bytes);

	return text;
}

/* Returns one or more words as decoded text, which the caller frees. */
char *input_words(char **words, unsigned int count, char separator)
{
	size_t size = 0;
	char *bytes, *p;

	for (unsigned int i = 0; i < count; i++)
		size += strlen(words[i]) + 1;

	bytes = allocate(size);
	p = bytes;
	for (unsigned int i = 0; i < count; i++) {
		p = stpcpy(p, words[i]);
		*p++ = separator;
	}

	return decode_and_free(bytes, size - 1, "arguments", false);
}

static bool is_stdin(const char *path)
{
	return !path || !strcmp(path, "-");
}

const char *input_name(const char *path)
{
	return is_stdin(path) ? "standard input" : path;
}

static void say_still_open(int number)
{
	static const char hint[] =
		"lcdctl: the input has not ended, and nothing is shown until it does. To follow a stream, print each line:\n"
		"  ... | while read -r line; do lcdctl print --hold 2 -- \"$line\"; done\n";
	int error = errno;

	/* There is nowhere to report a failure. */
	if (write(STDERR_FILENO, hint, sizeof(hint) - 1) < 0)
		errno = error;
	(void)number;
}

/*
 * A stream such as that of "tail -f" never ends. The time counts from the first
 * byte, so that a program which is only slow to answer gets no warning.
 */
static void watch_for_stream(FILE *file)
{
	ungetc(getc(file), file);
	signal(SIGALRM, say_still_open);
	alarm(PATIENCE_S);
}

/*
 * Returns a file, or standard input, as decoded text that the caller frees. If it
 * is a @program in an unknown encoding, only its ASCII is decoded.
 */
char *input_file(const char *path, bool program)
{
	FILE *file = is_stdin(path) ? stdin : fopen(path, "r");
	char *bytes = allocate(MAX_INPUT + 1);
	const char *name = input_name(path);
	size_t len;

	if (!file)
		err(EXIT_FAILURE, "cannot open %s", name);
	if (isatty(fileno(file)))
		warnx("reading what you type; end it with Ctrl-D");
	else if (!program)
		watch_for_stream(file);

	len = fread(bytes, 1, MAX_INPUT + 1, file);
	alarm(0);
	if (ferror(file))
		err(EXIT_FAILURE, "cannot read %s", name);
	if (len > MAX_INPUT)
		errx(EXIT_FAILURE,
		     "%s is over 1 MiB; pick some lines with head or tail", name);
	if (file != stdin)
		fclose(file);

	return decode_and_free(bytes, len, name, program);
}
