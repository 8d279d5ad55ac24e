// SPDX-License-Identifier: GPL-2.0
/* Putting a question to the person at the terminal. */
#include <ctype.h>
#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "setup.h"

bool at_terminal(void)
{
	return isatty(STDIN_FILENO);
}

/* Otherwise a question that has a default takes it. */
bool is_asking(const struct options *options)
{
	return at_terminal() && !options->yes;
}

/* Returns the answer without blanks around it. It lasts until the next call. */
static const char *read_answer(void)
{
	static char *line;
	static size_t size;
	ssize_t len;

	fflush(stdout);
	len = getline(&line, &size, stdin);
	if (len < 0) {
		putchar('\n');
		errx(EXIT_FAILURE, "stopped; no file has changed");
	}

	while (len && isspace((unsigned char)line[len - 1]))
		line[--len] = '\0';
	return line + strspn(line, " \t");
}

/* An empty answer gives @usual, which is "" if there is no default. */
const char *ask(const char *usual, const char *format, ...)
{
	const char *answer;
	va_list args;

	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	if (*usual)
		printf(" [%s]", usual);
	putchar(' ');

	answer = read_answer();
	return *answer ? answer : usual;
}

bool ask_yes(bool usual, const char *format, ...)
{
	char question[256];
	va_list args;

	va_start(args, format);
	vsnprintf(question, sizeof(question), format, args);
	va_end(args);

	for (;;) {
		const char *answer = ask("", "%s [%s]", question, usual ? "Y/n" : "y/N");

		if (!*answer)
			return usual;
		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return true;
		if (!strcasecmp(answer, "n") || !strcasecmp(answer, "no"))
			return false;
		puts("Answer y or n.");
	}
}

/* @usual is NOT_GIVEN if there is no default. */
unsigned int ask_number(const char *question, unsigned int usual, unsigned int first,
			unsigned int last)
{
	char shown[16] = "";

	if (usual != NOT_GIVEN)
		snprintf(shown, sizeof(shown), "%u", usual);

	for (;;) {
		const char *answer = ask(shown, "%s", question);
		char *end;
		unsigned long number = strtoul(answer, &end, 10);

		if (isdigit((unsigned char)*answer) && !*end && number >= first && number <= last)
			return number;
		printf("Give a number from %u to %u.\n", first, last);
	}
}
