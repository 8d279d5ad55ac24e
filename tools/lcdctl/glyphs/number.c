// SPDX-License-Identifier: GPL-2.0
/* A row of dots that is written as a number. */
#include <strings.h>

#include "finds.h"

static const struct notation {
	const char *prefix, *suffix;
	int base;
} notations[] = {
	{ "0x", "", 16 }, { "$", "", 16 }, { "&h", "", 16 }, { "", "h", 16 },
	{ "0b", "", 2 }, { "b", "", 2 }, { "%", "", 2 }, { "b'", "'", 2 },
	{ "", "", 10 },
};

/* Remove @prefix and @suffix, if @word has both and something between them. */
bool strip(struct span *word, const char *prefix, const char *suffix)
{
	size_t head = strlen(prefix), tail = strlen(suffix);

	if (word->len <= head + tail || strncasecmp(word->start, prefix, head) ||
	    strncasecmp(word->start + word->len - tail, suffix, tail))
		return false;

	*word = (struct span){ word->start + head, word->len - head - tail };
	return true;
}

bool unquote(struct span *word)
{
	return strip(word, "\"", "\"") || strip(word, "'", "'");
}

/* The row that @digits stand for. Underscores may separate them. */
int digits_row(struct span digits, int base)
{
	int dots = 0;

	for (size_t i = 0; i < digits.len; i++) {
		int c = tolower((uint8_t)digits.start[i]);
		int digit = isdigit(c) ? c - '0' : c - 'a' + 10;

		if (c == '_' && i)
			continue;
		if (!isxdigit(c) || digit >= base)
			return NO_NUMBER;
		if (dots <= MAX_DOTS)
			dots = dots * base + digit;
	}

	if (base == 10 && digits.len > 1 && *digits.start == '0')
		return NO_BASE;

	return dots > MAX_DOTS ? TOO_WIDE : dots;
}

/* The row that a number in any notation stands for, and the number's @base. */
int number_row(struct span word, int *base)
{
	if (!strip(&word, "", "u8"))
		strip(&word, "", "u");

	for (size_t i = 0; i < ARRAY_SIZE(notations); i++) {
		struct span digits = word;
		int dots;

		if (!strip(&digits, notations[i].prefix, notations[i].suffix))
			continue;
		*base = notations[i].base;
		dots = digits_row(digits, *base);
		if (dots != NO_NUMBER)
			return dots;
	}

	return NO_NUMBER;
}
