/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LEXER_H
#define TEXTLCD_LEXER_H

#include <linux/bits.h>
#include <linux/types.h>

/* A token is a Unicode code point, or one of these. */
#define TEXTLCD_BYTE	BIT(24)	/* with a byte: a control, or else a ROM code */
#define TEXTLCD_CSI	BIT(25)	/* ESC [ and the lexer's @body */
#define TEXTLCD_COMMAND	BIT(26)	/* ESC [ L and the lexer's @body */
#define TEXTLCD_ESCAPE	BIT(27)	/* ESC and the lexer's @body */

#define TEXTLCD_MAX_PARTIAL	3
#define TEXTLCD_MAX_TOKENS	(TEXTLCD_MAX_PARTIAL + 1)
#define TEXTLCD_MAX_BODY	22

/**
 * struct textlcd_lexer - cuts a stream of bytes into tokens; starts all zero
 * @state: which kind of escape is open, if any
 * @length: bytes of the open escape so far
 * @body_len: bytes of it that belong in @body, which may be more than fit
 * @body: the escape after its introducer, as a string
 * @partial_len: bytes in @partial
 * @partial: the valid start of a UTF-8 character
 * @chosen: the stream has named its encoding, with ESC % G or ESC % @
 * @utf8: what it named
 */
struct textlcd_lexer {
	unsigned int state;
	unsigned int length;
	unsigned int body_len;
	char body[TEXTLCD_MAX_BODY + 1];
	unsigned int partial_len;
	u8 partial[TEXTLCD_MAX_PARTIAL];
	bool chosen;
	bool utf8;
};

/* Whether the stream is UTF-8 here, if the display's default is @utf8. */
static inline bool textlcd_lex_utf8(const struct textlcd_lexer *lexer, bool utf8)
{
	return lexer->chosen ? lexer->utf8 : utf8;
}

unsigned int textlcd_lex(struct textlcd_lexer *lexer, u8 byte, bool utf8,
			 u32 tokens[TEXTLCD_MAX_TOKENS]);
unsigned int textlcd_lex_end(struct textlcd_lexer *lexer,
			     u32 tokens[TEXTLCD_MAX_TOKENS]);
bool textlcd_lex_in_arguments(const struct textlcd_lexer *lexer);

#endif
