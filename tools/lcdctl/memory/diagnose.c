// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl test memory: from what was read to what may be wrong.
 *
 * Instructions take the same wires as data. So with one bad wire the controller
 * may be in any mode and at any address, and it tells little to compare a cell
 * with what was sent to it. But an open line still never changes, and two lines
 * that touch are always equal.
 *
 * That is not yet proof: a panel that takes no writes returns its old text, in
 * which a line may never change either. A line is blamed only if a piece of the
 * pattern has come back on the others, from wherever in the RAM it has landed.
 */
#include <stddef.h>

#include "diagnose.h"

/* So many bits of the pattern in a row do not come back by chance. */
#define PROOF_BITS	24

/* A bad wire spoils half of the pattern, or more. */
#define FEW_IS_ONE_IN	8

/**
 * struct lines - how the data lines behaved in all that was read
 * @high: those that never read low
 * @low: those that never read high
 * @joined: those that changed, but only together with another
 * @good: those that changed on their own
 * @narrow: D0 to D3 are wired but rest, as they do when some other fault has put
 *	the controller in 4-bit mode. They are then left out of @high and @low.
 */
struct lines {
	unsigned int high, low, joined, good;
	bool narrow;
};

/* Bytes as they cross the wires, in one or two pulses of E for each. */
struct stream {
	const uint8_t *bytes;
	unsigned int cells, per_cell;
};

static unsigned int wrong_between(const struct reading *r, unsigned int first,
				  unsigned int end)
{
	unsigned int wrong = 0;

	for (unsigned int i = first; i < end; i++)
		wrong += r->sent[i] != r->read[i];

	return wrong;
}

unsigned int wrong_cells(const struct reading *r)
{
	return wrong_between(r, 0, r->cells);
}

static unsigned int pulses_per_cell(const struct evidence *e)
{
	return e->data_lines == WIRES_D4_D7 ? 2 : 1;
}

static unsigned int pulses(const struct stream *s)
{
	return s->cells * s->per_cell;
}

/* What is on the data lines at one pulse. */
static unsigned int levels(const struct stream *s, unsigned int pulse)
{
	return s->bytes[pulse / s->per_cell] << 4 * (pulse % s->per_cell) & WIRES_D0_D7;
}

/* Whether any pulse has read the lines in @mask at just these @wanted levels. */
static bool was_read(const struct evidence *e, unsigned int mask,
		     unsigned int wanted)
{
	for (const struct reading *r = e->rounds; r < e->rounds + PATTERN_ROUNDS; r++) {
		struct stream read = { r->read, r->cells, pulses_per_cell(e) };

		for (unsigned int i = 0; i < pulses(&read); i++)
			if ((levels(&read, i) & mask) == wanted)
				return true;
	}

	return false;
}

static bool has_twin(const struct evidence *e, unsigned int line)
{
	for (unsigned int other = 1; other <= WIRES_D0_D7; other <<= 1)
		if (other & e->data_lines && other != line &&
		    !was_read(e, line | other, line) && !was_read(e, line | other, other))
			return true;

	return false;
}

static struct lines watch_lines(const struct evidence *e)
{
	struct lines lines = { };

	for (unsigned int line = 1; line <= WIRES_D0_D7; line <<= 1) {
		if (!(line & e->data_lines))
			continue;

		if (!was_read(e, line, 0))
			lines.high |= line;
		else if (!was_read(e, line, line))
			lines.low |= line;
		else if (has_twin(e, line))
			lines.joined |= line;
		else
			lines.good |= line;
	}

	/* One of the four may move with a line that it touches. */
	lines.narrow = __builtin_popcount((lines.high | lines.low) & WIRES_D0_D3) >= 3;
	if (lines.narrow) {
		lines.high &= WIRES_D4_D7;
		lines.low &= WIRES_D4_D7;
	}

	return lines;
}

/* How many pulses from @from and @to on are the same on the @good lines. */
static unsigned int same_pulses(const struct stream *sent, unsigned int from,
				const struct stream *read, unsigned int to,
				unsigned int good)
{
	unsigned int count = 0;

	/* Cells that are not on the glass hold blanks, and the pattern has none. */
	for (; from < pulses(sent) && to < pulses(read); from++, to++, count++)
		if (sent->bytes[from / sent->per_cell] == ' ' ||
		    (levels(sent, from) ^ levels(read, to)) & good)
			break;

	return count;
}

static bool piece_came_back(const struct stream *sent, const struct stream *read,
			    unsigned int good)
{
	unsigned int lines = __builtin_popcount(good);

	for (unsigned int from = 0; from < pulses(sent); from++)
		for (unsigned int to = 0; to < pulses(read); to++)
			if (same_pulses(sent, from, read, to, good) * lines >= PROOF_BITS)
				return true;

	return false;
}

/*
 * Pulses are compared, not bytes, since a controller that is out of step or in
 * the wrong mode still gives them back in order. One that has stayed in 8-bit
 * mode may be busy at each second pulse: when it is written, read, or both.
 */
static bool round_came_back(const struct reading *r, unsigned int per_cell,
			    unsigned int good)
{
	struct stream sent = { .bytes = r->sent, .cells = r->cells };
	struct stream read = { .bytes = r->read, .cells = r->cells };

	for (sent.per_cell = 1; sent.per_cell <= per_cell; sent.per_cell++)
		for (read.per_cell = 1; read.per_cell <= per_cell; read.per_cell++)
			if (piece_came_back(&sent, &read, good))
				return true;

	return false;
}

static bool pattern_came_back(const struct evidence *e, unsigned int good)
{
	for (size_t i = 0; i < PATTERN_ROUNDS; i++)
		if (round_came_back(&e->rounds[i], pulses_per_cell(e), good))
			return true;

	return false;
}

static bool is_silent(const struct evidence *e, unsigned int first, unsigned int end)
{
	for (const struct reading *r = e->rounds; r < e->rounds + PATTERN_ROUNDS; r++)
		for (unsigned int i = first; i < end; i++)
			if (r->read[i] != e->rounds[0].read[first])
				return false;

	return true;
}

static bool is_right(const struct evidence *e, unsigned int first, unsigned int end)
{
	for (const struct reading *r = e->rounds; r < e->rounds + PATTERN_ROUNDS; r++)
		if (wrong_between(r, first, end))
			return false;

	return true;
}

/* Of two controllers, the enable line of the only one that is silent; or 0. */
static unsigned int silent_enable(const struct evidence *e)
{
	unsigned int cells = e->rounds[0].cells, half = cells / 2;

	if (cells <= MAX_CONTROLLER_CELLS)
		return 0;
	if (is_silent(e, 0, half) && is_right(e, half, cells))
		return WIRE_E;
	if (is_right(e, 0, half) && is_silent(e, half, cells))
		return WIRE_E2;

	return 0;
}

static unsigned int pattern_cells(const struct evidence *e)
{
	unsigned int cells = 0;

	for (const struct reading *r = e->rounds; r < e->rounds + PATTERN_ROUNDS; r++)
		for (unsigned int i = 0; i < r->cells; i++)
			cells += r->sent[i] != ' ';

	return cells;
}

static void add(struct diagnosis *d, enum cause_kind kind)
{
	d->causes[d->count++] = (struct cause){ .kind = kind };
}

static void blame(struct diagnosis *d, enum cause_kind kind, unsigned int wires)
{
	if (wires)
		d->causes[d->count++] = (struct cause){ .kind = kind, .wires = wires };
}

/* The lines whose level is one that an open wire can have. */
static unsigned int may_be_open(const struct evidence *e, const struct lines *lines)
{
	return e->backpack ? lines->high : lines->high | lines->low;
}

static void blame_data_lines(struct diagnosis *d, const struct evidence *e,
			     const struct lines *lines)
{
	d->symptom = SYMPTOM_DATA_LINES;
	blame(d, CAUSE_OPEN, may_be_open(e, lines));
	blame(d, CAUSE_HELD, e->backpack ? lines->low : lines->high | lines->low);
	blame(d, CAUSE_JOINED, lines->joined);
	if (lines->narrow)
		add(d, CAUSE_WRONG_PINS);
}

static void list_for_silence(struct diagnosis *d)
{
	d->symptom = SYMPTOM_SILENT;
	add(d, CAUSE_WRONG_PINS);
	add(d, CAUSE_NO_POWER);
	blame(d, CAUSE_OPEN, WIRE_E);
	blame(d, CAUSE_OPEN, WIRE_RW);
	add(d, CAUSE_RW_GROUNDED);
	add(d, CAUSE_ANY_SHORT);
}

static void list_for_half_silence(struct diagnosis *d, unsigned int enable)
{
	d->symptom = SYMPTOM_HALF_SILENT;
	blame(d, CAUSE_OPEN, enable);
	blame(d, CAUSE_HELD, enable);
}

static void list_for_few_cells(struct diagnosis *d)
{
	d->symptom = SYMPTOM_FEW_CELLS;
	add(d, CAUSE_NOISE);
	add(d, CAUSE_SLOW);
	add(d, CAUSE_BAD_RAM);
}

/*
 * With no proof, a data line is just one suspect more. It is named only if it
 * alone is odd, and high: old text and the status have lines that stay low.
 */
static void list_for_garbage(struct diagnosis *d, const struct evidence *e,
			     const struct lines *lines)
{
	d->symptom = SYMPTOM_GARBLED;
	add(d, CAUSE_WRONG_PINS);
	blame(d, CAUSE_OPEN, WIRE_RS);
	blame(d, CAUSE_OPEN, WIRE_RW);
	if (__builtin_popcount(lines->high) == 1 && !lines->low && !lines->joined)
		blame(d, CAUSE_OPEN, lines->high);
	else if (may_be_open(e, lines))
		add(d, CAUSE_ANY_OPEN);
	add(d, CAUSE_ANY_SHORT);
	add(d, CAUSE_NOISE);
	add(d, CAUSE_SLOW);
}

struct diagnosis diagnose(const struct evidence *e)
{
	struct lines lines = watch_lines(e);
	unsigned int odd = lines.high | lines.low | lines.joined;
	unsigned int enable = silent_enable(e);
	struct diagnosis d = { .symptom = SYMPTOM_NONE };

	for (size_t i = 0; i < PATTERN_ROUNDS; i++)
		d.wrong_cells += wrong_cells(&e->rounds[i]);
	if (!d.wrong_cells)
		return d;

	if (is_silent(e, 0, e->rounds[0].cells))
		list_for_silence(&d);
	else if (enable)
		list_for_half_silence(&d, enable);
	else if (odd && pattern_came_back(e, lines.good))
		blame_data_lines(&d, e, &lines);
	else if (d.wrong_cells * FEW_IS_ONE_IN <= pattern_cells(e))
		list_for_few_cells(&d);
	else
		list_for_garbage(&d, e, &lines);

	return d;
}
