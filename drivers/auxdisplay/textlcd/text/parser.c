// SPDX-License-Identifier: GPL-2.0
/*
 * From a writer's bytes to operations on the screen.
 *
 * A write that ends in 0xdf may be a degree sign from the ROM, or half of a
 * UTF-8 character. The first must show without waiting for more, and the second
 * must come out as if it had not been split. So the parser prints such bytes as
 * a guess, and takes them back when the writer goes on.
 */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "escape.h"
#include "parser.h"

#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f

int textlcd_parser_init(struct textlcd_parser *p,
			const struct textlcd_config *config)
{
	int ret;

	memset(p, 0, sizeof(*p));
	ret = textlcd_screen_init(&p->own, config);
	if (ret)
		return ret;

	p->undo.cells = kcalloc(textlcd_all_cells(config),
				sizeof(*p->undo.cells), GFP_KERNEL);
	if (!p->undo.cells) {
		textlcd_screen_free(&p->own);
		return -ENOMEM;
	}

	return 0;
}

/* The private screen must have ended. */
void textlcd_parser_free(struct textlcd_parser *p)
{
	textlcd_screen_free(&p->own);
	kfree(p->undo.cells);
}

/* This runs for each character, and a call would add 3% to the time of a write. */
static __always_inline void parse_token(const struct textlcd_lexer *lexer,
					struct textlcd_screen *s, u32 token)
{
	textlcd_screen_end_greeting(s);

	switch (token) {
	case TEXTLCD_ESCAPE:
		textlcd_escape_plain(s, lexer->body);
		break;
	case TEXTLCD_CSI:
		textlcd_escape_csi(s, lexer->body);
		break;
	case TEXTLCD_COMMAND:
		textlcd_escape_command(s, lexer->body);
		break;
	case TEXTLCD_BYTE | '\b':
		textlcd_cursor_backspace(s);
		break;
	case TEXTLCD_BYTE | '\t':
		textlcd_cursor_print(s, ' ');
		break;
	case TEXTLCD_BYTE | '\n':
		textlcd_cursor_newline(s);
		break;
	case TEXTLCD_BYTE | '\f':
		textlcd_screen_clear(s);
		break;
	case TEXTLCD_BYTE | '\r':
		textlcd_cursor_return(s);
		break;
	case TEXTLCD_BYTE | SHIFT_OUT:
	case TEXTLCD_BYTE | SHIFT_IN:
		/* Terminals end colours with these. As ROM codes, they are glyphs. */
		if (textlcd_lex_utf8(lexer, s->utf8))
			break;
		fallthrough;
	default:
		textlcd_cursor_print(s, token);
		break;
	}
}

static size_t undo_size(const struct textlcd_screen *s)
{
	return textlcd_all_cells(s->config) * sizeof(*s->cells);
}

static void undo_save(struct textlcd_undo *undo, const struct textlcd_screen *s)
{
	unsigned int y;

	memcpy(undo->cells, s->cells, undo_size(s));
	undo->cursor = s->cursor;
	undo->shift = s->shift;
	undo->rotation = s->rotation;
	for (y = 0; y < s->config->height; y++)
		undo->running[y] = s->marquees[y].running;
}

static void undo_restore(const struct textlcd_undo *undo,
			 struct textlcd_screen *s)
{
	unsigned int y;

	memcpy(s->cells, undo->cells, undo_size(s));
	s->cursor = undo->cursor;
	textlcd_screen_set_shift(s, undo->shift);
	while (s->rotation != undo->rotation)
		textlcd_screen_rotate_marquees(s);

	/* A marquee may have moved on since the copy, so draw it where it is now. */
	for (y = 0; y < s->config->height; y++) {
		s->marquees[y].running = undo->running[y];
		textlcd_marquee_move(s, y, 0);
	}
}

/*
 * The guess was wrong, and others have written since, so it cannot be undone.
 * Put the character in its place, if that is still there.
 */
static void guess_correct(struct textlcd_parser *p, struct textlcd_screen *s,
			  u32 token)
{
	struct textlcd_cell cells[TEXTLCD_MAX_SPELLING];
	struct textlcd_char c = { };
	unsigned int i, span = 0;
	bool placed = false;

	if (!textlcd_char_extend(&c, token)) {
		textlcd_char_start(&c, token);
		span = textlcd_char_cells(&c, s->rom, cells);
	}

	textlcd_screen_touch(s);
	for (i = 0; i < p->guessed; i++) {
		int index = p->guess_cells[i];

		if (index == TEXTLCD_NO_CELL ||
		    s->cells[index].token != p->guesses[i])
			continue;

		s->cells[index] = i < span ? cells[i] : textlcd_blank;
		placed |= !i;
	}
	if (!placed)
		textlcd_cursor_print(s, token);

	p->guessed = 0;
}

/* Three commands reach beyond the writer's screen. Returns its screen afterwards. */
static struct textlcd_screen *parse_command(struct textlcd_parser *p,
					    struct textlcd_screen *shared)
{
	switch (p->lexer.body[0]) {
	case 'P':
		textlcd_private_begin(&p->own, shared);
		break;
	case 'p':
		textlcd_private_end(&p->own);
		break;
	case 'I':
		shared->repair_asked = true;
		fallthrough;
	default:
		parse_token(&p->lexer, textlcd_parser_screen(p, shared),
			    TEXTLCD_COMMAND);
		break;
	}

	return textlcd_parser_screen(p, shared);
}

/* Parse the next bytes of a stream, which may be cut anywhere. */
void textlcd_parse(struct textlcd_parser *p, struct textlcd_screen *shared,
		   const u8 *bytes, size_t len)
{
	struct textlcd_screen *s = textlcd_parser_screen(p, shared);
	u32 tokens[TEXTLCD_MAX_TOKENS];
	unsigned int i, count;

	if (p->guessed && p->undo.edits == s->edits) {
		undo_restore(&p->undo, s);
		p->guessed = 0;
	}

	while (len--) {
		count = textlcd_lex(&p->lexer, *bytes++, s->utf8, tokens);

		/* Such an escape may never become a token, and is not ESC [ L P. */
		if (s->greeting && textlcd_lex_in_arguments(&p->lexer))
			textlcd_screen_end_greeting(s);

		for (i = 0; i < count; i++) {
			if (tokens[i] == TEXTLCD_COMMAND)
				s = parse_command(p, shared);
			else if (!p->guessed)
				parse_token(&p->lexer, s, tokens[i]);
			else if (tokens[i] & TEXTLCD_BYTE)
				p->guessed--;
			else
				guess_correct(p, s, tokens[i]);
		}
	}
}

/* The writer has no more for now: show a half-written character as a guess. */
void textlcd_parse_pause(struct textlcd_parser *p, struct textlcd_screen *shared)
{
	struct textlcd_screen *s = textlcd_parser_screen(p, shared);
	bool undoable = !p->guessed;
	unsigned int i;

	if (p->guessed == p->lexer.partial_len)
		return;

	textlcd_screen_end_greeting(s);
	if (undoable)
		undo_save(&p->undo, s);

	for (i = p->guessed; i < p->lexer.partial_len; i++) {
		p->guesses[i] = TEXTLCD_BYTE | p->lexer.partial[i];
		textlcd_cursor_print(s, p->guesses[i]);
		p->guess_cells[i] = s->cursor.last_cell;
	}
	p->guessed = i;

	if (undoable)
		p->undo.edits = s->edits;
}

/* Parse a whole stream at once, such as the greeting. It has no private screen. */
void textlcd_parse_whole(struct textlcd_screen *s, const u8 *bytes, size_t len)
{
	struct textlcd_lexer lexer = { };
	u32 tokens[TEXTLCD_MAX_TOKENS];
	unsigned int i, count;

	while (len--) {
		count = textlcd_lex(&lexer, *bytes++, s->utf8, tokens);
		for (i = 0; i < count; i++)
			parse_token(&lexer, s, tokens[i]);
	}

	count = textlcd_lex_end(&lexer, tokens);
	for (i = 0; i < count; i++)
		textlcd_cursor_print(s, tokens[i]);
}
