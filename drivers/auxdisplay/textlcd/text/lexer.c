// SPDX-License-Identifier: GPL-2.0
/*
 * Where characters and escapes begin and end. What they mean is the parser's
 * business, except for the two escapes that say how characters are encoded.
 *
 * Escapes have the shapes of ECMA-48, so that unknown ones can be skipped
 * whole, except that ESC [ L goes on with a command of mainline's charlcd.
 */
#include <linux/kernel.h>
#include <linux/string.h>

#include "lexer.h"

#define BEL	0x07
#define CAN	0x18
#define SUB	0x1a
#define ESC	0x1b
#define DEL	0x7f

/* An escape that is still open after this many bytes is dropped. */
#define MAX_ESCAPE	256
#define MAX_COMMAND	(3 + TEXTLCD_MAX_BODY)

enum {
	IN_TEXT,
	IN_ESCAPE,		/* ESC */
	IN_INTERMEDIATE,	/* ESC ( */
	IN_STRING,		/* ESC ] */
	IN_CSI,			/* ESC [ */
	IN_COMMAND,		/* ESC [ L */
	IN_ARGUMENTS,		/* ESC [ L x */
};

static bool lex_is_printable(u8 byte)
{
	return byte >= ' ' && byte < DEL;
}

static void lex_keep(struct textlcd_lexer *lexer, u8 byte)
{
	if (lexer->body_len < TEXTLCD_MAX_BODY) {
		lexer->body[lexer->body_len] = byte;
		lexer->body[lexer->body_len + 1] = '\0';
	}
	lexer->body_len++;
}

/* An escape that did not fit in the body is none that we know, so drop it. */
static u32 lex_close(struct textlcd_lexer *lexer, u32 token)
{
	lexer->state = IN_TEXT;
	return lexer->body_len <= TEXTLCD_MAX_BODY ? token : 0;
}

static u32 lex_close_plain(struct textlcd_lexer *lexer)
{
	if (strcmp(lexer->body, "%G") && strcmp(lexer->body, "%@"))
		return lex_close(lexer, TEXTLCD_ESCAPE);

	lexer->chosen = true;
	lexer->utf8 = lexer->body[1] == 'G';
	return lex_close(lexer, 0);
}

/* Returns the token that @byte completes, or 0. */
static u32 lex_escape(struct textlcd_lexer *lexer, u8 byte)
{
	switch (lexer->state) {
	case IN_ESCAPE:
		if (byte == '[') {
			lexer->state = IN_CSI;
			break;
		}
		/* ESC k is the window title of screen and tmux. */
		if (strchr("]PX^_k", byte)) {
			lexer->state = IN_STRING;
			break;
		}
		fallthrough;
	case IN_INTERMEDIATE:
		lex_keep(lexer, byte);
		if (byte >= '0')
			return lex_close_plain(lexer);
		lexer->state = IN_INTERMEDIATE;
		break;
	case IN_STRING:
		if (byte == BEL)
			lexer->state = IN_TEXT;
		break;
	case IN_CSI:
		if (byte == 'L' && !lexer->body_len) {
			lexer->state = IN_COMMAND;
			break;
		}
		lex_keep(lexer, byte);
		if (byte >= '@')
			return lex_close(lexer, TEXTLCD_CSI);
		break;
	case IN_COMMAND:
		lex_keep(lexer, byte);
		if (!strchr("xyGtw", byte))
			return lex_close(lexer, TEXTLCD_COMMAND);
		lexer->state = IN_ARGUMENTS;
		break;
	case IN_ARGUMENTS:
		lex_keep(lexer, byte);
		if (byte == ';')
			return lex_close(lexer, TEXTLCD_COMMAND);
		break;
	}

	if (++lexer->length >= (lexer->state == IN_ARGUMENTS ? MAX_COMMAND :
							       MAX_ESCAPE))
		lexer->state = IN_TEXT;

	return 0;
}

/* Whether an escape is open that has begun its arguments, or its string. */
bool textlcd_lex_in_arguments(const struct textlcd_lexer *lexer)
{
	return lexer->state == IN_ARGUMENTS || lexer->state == IN_STRING ||
	       (lexer->state == IN_CSI && lexer->body_len);
}

/* A byte that cannot be part of the open escape ends it, and is read afresh. */
static bool lex_fits_escape(const struct textlcd_lexer *lexer, u8 byte)
{
	if (lexer->state == IN_STRING)
		return byte >= ' ' || byte == BEL;

	return lex_is_printable(byte);
}

/* How many bytes a character has that starts with @lead; 0 if none does. */
static unsigned int utf8_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 0;

	return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/* Second bytes rule out overlong forms, surrogates and all past U+10FFFF. */
static bool utf8_continues(const struct textlcd_lexer *lexer, u8 byte)
{
	u8 lead = lexer->partial_len == 1 ? lexer->partial[0] : 0;
	u8 low = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
	u8 high = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;

	return byte >= low && byte <= high;
}

static unsigned int utf8_continue(struct textlcd_lexer *lexer, u8 byte,
				  u32 *token)
{
	unsigned int i, length = utf8_length(lexer->partial[0]);
	u32 ch = lexer->partial[0] & (0x7f >> length);

	if (lexer->partial_len + 1 < length) {
		lexer->partial[lexer->partial_len++] = byte;
		return 0;
	}

	for (i = 1; i < lexer->partial_len; i++)
		ch = ch << 6 | (lexer->partial[i] & 0x3f);
	*token = ch << 6 | (byte & 0x3f);
	lexer->partial_len = 0;

	return 1;
}

/* Give up on a half-written character. Returns how many tokens that leaves. */
unsigned int textlcd_lex_end(struct textlcd_lexer *lexer,
			     u32 tokens[TEXTLCD_MAX_TOKENS])
{
	unsigned int i, count = lexer->partial_len;

	for (i = 0; i < count; i++)
		tokens[i] = TEXTLCD_BYTE | lexer->partial[i];
	lexer->partial_len = 0;

	return count;
}

/*
 * Take the next byte. @utf8 is the encoding of a stream that has not named its
 * own. Returns how many tokens the byte completes.
 */
unsigned int textlcd_lex(struct textlcd_lexer *lexer, u8 byte, bool utf8,
			 u32 tokens[TEXTLCD_MAX_TOKENS])
{
	unsigned int count;

	if (lexer->state != IN_TEXT) {
		if (lex_fits_escape(lexer, byte)) {
			tokens[0] = lex_escape(lexer, byte);
			return !!tokens[0];
		}

		lexer->state = IN_TEXT;
		if (byte == CAN || byte == SUB)
			return 0;
	}

	utf8 = textlcd_lex_utf8(lexer, utf8);
	if (lexer->partial_len && utf8 && utf8_continues(lexer, byte))
		return utf8_continue(lexer, byte, tokens);

	count = textlcd_lex_end(lexer, tokens);
	if (byte == ESC) {
		lexer->state = IN_ESCAPE;
		lexer->length = 1;
		lexer->body_len = 0;
	} else if (utf8 && lex_is_printable(byte)) {
		tokens[count++] = byte;
	} else if (utf8 && utf8_length(byte)) {
		lexer->partial[lexer->partial_len++] = byte;
	} else {
		tokens[count++] = TEXTLCD_BYTE | byte;
	}

	return count;
}
