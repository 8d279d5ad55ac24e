// SPDX-License-Identifier: GPL-2.0
/*
 * LCDd's scrollers and titles cut text by bytes, so a string may start with the
 * end of a UTF-8 character (its head) or stop at the start of one (its tail).
 * Those bytes could be Latin-1 as well, as in "°C" or "café", and LCDd does not
 * say which widget a string is from. So we watch each place on the screen:
 *
 * - While a string moves, it is in a scroller. It loses its cut ends if it has
 *   shown any UTF-8, or if they are rare in Latin-1.
 * - A new string may be about to move, and is treated the same.
 * - Once it has stood still for %PATIENCE frames, it loses only those ends that
 *   its own bytes prove to be cut.
 */
#include <string.h>
#include <sys/param.h>

#include "../lib/shapes.h"
#include "cuts.h"

/* Two seconds, at LCDd's usual rate */
#define PATIENCE	16

/* ÂÃÄÅÈÎÏÐÑâãð: these start Latin, Greek, Cyrillic, symbols, kana and emoji. */
#define USUAL_TAILS	"\xc2\xc3\xc4\xc5\xc8\xce\xcf\xd0\xd1\xe2\xe3\xf0"

/* ¡£«°µ¿ and the no-break space: Latin-1 text often starts with these. */
#define LATIN1_HEADS	"\xa1\xa3\xab\xb0\xb5\xbf\xa0"

/**
 * struct place - what we know of the string that starts in one cell
 * @text: the string, or its start
 * @tail: its cut tail, if any
 * @drawn: the number of the last frame that had it
 * @since: the frame since which its ends have been the same
 * @moved: it has scrolled
 * @utf8: it had a whole UTF-8 character, now or before it scrolled
 */
struct place {
	char text[MAX_COLUMNS + 1];
	char tail[UTF8_MAX];
	unsigned int drawn, since;
	bool moved, utf8;
};

static struct place places[MAX_ROWS][MAX_COLUMNS];
static unsigned int frame_number;

void cuts_next_frame(void)
{
	frame_number++;
}

static size_t head_length(const char *text)
{
	size_t n = 0;

	while ((text[n] & 0xc0) == 0x80)
		n++;

	return n < UTF8_MAX ? n : 0;
}

/* Returns the end of @text if it has no cut tail. */
static char *find_tail(char *text)
{
	size_t len = strlen(text);

	for (size_t n = 1; n <= len && n < UTF8_MAX; n++) {
		uint8_t lead = text[len - n];
		size_t whole = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;

		if (lead >= 0xc2 && lead <= 0xf4 && n < whole)
			return text + len - n;
		if ((lead & 0xc0) != 0x80)
			break;
	}

	return text + len;
}

/* Has @text a whole character of several bytes, which starts with @lead or any? */
static bool has_utf8(const char *text, char lead)
{
	uint32_t ch;

	for (; *text; text++)
		if ((!lead || *text == lead) &&
		    utf8_get(text, strnlen(text, UTF8_MAX), &ch) > 1)
			return true;

	return false;
}

/* Latin-1 has no characters from 0x80 to 0x9f. */
static bool cannot_be_latin1(const char *bytes, size_t len)
{
	while (len--)
		if ((*bytes++ & 0xe0) == 0x80)
			return true;

	return false;
}

/* Is @later the same as @earlier, moved left by less than half its length? */
static bool follows(const char *earlier, const char *later)
{
	size_t len = strnlen(earlier, MAX_COLUMNS);

	for (size_t step = 1; 2 * step < len; step++)
		if (!strncmp(earlier + step, later, len - step))
			return true;

	return false;
}

static void watch(struct place *place, const char *text, const char *tail)
{
	if (frame_number - place->drawn > 1)
		*place = (struct place){ .since = frame_number };

	if (strncmp(place->text, text, MAX_COLUMNS)) {
		place->moved = follows(place->text, text) ||
			       follows(text, place->text);
		place->utf8 = (place->moved && place->utf8) || has_utf8(text, 0);
		if (strncmp(place->text, text, head_length(text)) ||
		    strcmp(place->tail, tail))
			place->since = frame_number;
	}

	*stpncpy(place->text, text, MAX_COLUMNS) = '\0';
	strcpy(place->tail, tail);
	place->drawn = frame_number;
}

/*
 * A vertical scroller cuts a character between two rows. If the tail of @above
 * and the head of @text make one, move it whole to @text.
 */
static void join(struct place *above, char *text)
{
	size_t first = strlen(above->tail), second = head_length(text);
	char whole[2 * UTF8_MAX];
	uint32_t ch;

	if (above->drawn != frame_number || !first || !second ||
	    strlen(above->text) < strlen(text))
		return;

	memcpy(stpcpy(whole, above->tail), text, second);
	if (utf8_get(whole, first + second, &ch) != first + second ||
	    !(above->utf8 || strchr(USUAL_TAILS, *whole)))
		return;

	memmove(text + first, text, strlen(text) + 1);
	memcpy(text, whole, first);
	above->moved = true;
	above->utf8 = true;
}

/*
 * Take the cut ends off @text, which starts in column @x of row @y, counted from
 * 0. It needs room for %UTF8_MAX more bytes.
 */
void cuts_mend(char *text, unsigned int x, unsigned int y)
{
	struct place *place = &places[y][x];
	char *tail = find_tail(text);
	bool scrolls;
	size_t head;

	watch(place, text, tail);
	scrolls = place->moved || frame_number - place->since < PATIENCE;

	if (cannot_be_latin1(tail, strlen(tail)) || has_utf8(text, *tail) ||
	    (scrolls && (place->utf8 || strchr(USUAL_TAILS, *tail))))
		*tail = '\0';

	if (y)
		join(&places[y - 1][x], text);

	head = head_length(text);
	if (cannot_be_latin1(text, head) ||
	    (scrolls && (place->utf8 || !strchr(LATIN1_HEADS, *text))))
		memmove(text, text + head, strlen(text + head) + 1);
}
