// SPDX-License-Identifier: GPL-2.0
/* The values that setup takes, as options or as answers. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "../../../drivers/auxdisplay/textlcd/charset/charset.h"
#include "setup.h"

#define DIGITS		"0123456789"
#define MAX_BUS		0xfffff

/* Without its 0x, 39 could be 0x27 or 0x39. */
bool parse_address(const char *text, unsigned int *address)
{
	if (strlen(text) != strlen("0x27") || strncasecmp(text, "0x", 2) ||
	    strspn(text + 2, DIGITS "abcdefABCDEF") != 2)
		return false;

	*address = strtoul(text, NULL, 16);
	return is_board_address(*address);
}

static const char *read_count(const char *text, unsigned int *count)
{
	size_t len;

	text += strspn(text, " ");
	len = strspn(text, DIGITS);
	*count = len > 2 ? 0 : strtoul(text, NULL, 10);

	return text + len + strspn(text + len, " ");
}

/* The sizes that one controller can have, and 40x4, which has two. */
bool parse_size(const char *text, unsigned int *columns, unsigned int *rows)
{
	static const unsigned int widest[] = { 0, 80, 40, 20, 40 };

	text = read_count(text, columns);
	if (!strncmp(text, "×", strlen("×")))
		text += strlen("×");
	else if (*text == 'x' || *text == 'X' || *text == '*')
		text++;
	else
		return false;

	text = read_count(text, rows);
	return !*text && *columns && *rows < ARRAY_SIZE(widest) && *columns <= widest[*rows];
}

/* Returns the driver's spelling of the name, or NULL. */
const char *parse_rom(const char *text)
{
	for (size_t i = 0; i < TEXTLCD_CHARSETS; i++)
		if (!strcasecmp(text, textlcd_charsets[i]))
			return textlcd_charsets[i];

	return NULL;
}

static const char *read_rom(const char *text)
{
	struct buffer names = { };

	if (parse_rom(text))
		return parse_rom(text);

	for (size_t i = 0; i < TEXTLCD_CHARSETS; i++)
		append(&names, "%s%s", i ? ", " : "", textlcd_charsets[i]);
	errx(EXIT_USAGE, "no ROM \"%s\"; give one of %s", text, names.bytes);
}

/* What names @product on the command line */
const char *product_word(const struct product *product)
{
	return product->parameter ? product->parameter : "backpack";
}

static void read_board(struct options *options, const char *word)
{
	options->gpio = !strcmp(word, "gpio");
	if (options->gpio) {
		if (options->bus != NOT_GIVEN || options->address != NOT_GIVEN)
			errx(EXIT_USAGE, "a panel on GPIO pins has no bus and no address");
		return;
	}

	for (const struct product *p = products; p->name; p++) {
		if (strcmp(word, product_word(p)))
			continue;
		options->product = p;
		if (options->address == NOT_GIVEN || product_can_be_at(p, options->address))
			return;
	}

	if (options->product)
		errx(EXIT_USAGE, "%s cannot be at 0x%02x", word, options->address);
	errx(EXIT_USAGE, "no board \"%s\"; give gpio, backpack, or a product's name in the overlay",
	     word);
}

struct options read_options(const struct request *request)
{
	struct options options = {
		.bus = NOT_GIVEN, .address = NOT_GIVEN,
		.yes = request->yes, .dry_run = request->dry_run,
	};

	if (request->device)
		errx(EXIT_USAGE, "setup takes --bus and --address, not --device");
	if (request->bus)
		options.bus = input_number(request->bus, "bus", MAX_BUS);
	if (request->address && !parse_address(request->address, &options.address))
		errx(EXIT_USAGE,
		     "the address must be 0x20 to 0x27 or 0x38 to 0x3f, with its 0x, not \"%s\"",
		     request->address);
	if (request->size && !parse_size(request->size, &options.columns, &options.rows))
		errx(EXIT_USAGE,
		     "the size must be COLUMNSxROWS, at most 80x1, 40x2, 20x3 or 40x4, not \"%s\"",
		     request->size);
	if (request->rom)
		options.rom = read_rom(request->rom);
	if (request->count)
		read_board(&options, request->words[0]);

	return options;
}
