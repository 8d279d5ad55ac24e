// SPDX-License-Identifier: GPL-2.0
/* lcdctl test memory: what is written to the cells of the glass. */
#include "diagnose.h"

/* No control and no blank is among these codes, or among their complements. */
#define FIRST_CODE	0x21
#define CODES		(0x100 - 2 * FIRST_CODE)

/* It has no factor in common with CODES, and changes both nibbles. */
#define STRIDE		37

/*
 * The code for @cell, of the @cells that the glass has. Every second round is the
 * complement of the one before, so each bit of a cell is tried at both levels.
 *
 * The last cell then stays as it is, and the driver skips it. Otherwise the writes
 * could go once round the RAM, and read back right without a single instruction.
 */
uint8_t pattern_code(unsigned int round, unsigned int cell, unsigned int cells)
{
	uint8_t code;

	if (cell == cells - 1 && round > 1)
		round = 1;

	code = FIRST_CODE + (round / 2 * cells + cell) * STRIDE % CODES;
	return round % 2 ? ~code : code;
}

/* Whether the driver has sent that round, in whatever order its RAM has the rows. */
bool pattern_was_sent(const struct reading *r, unsigned int round,
		      unsigned int cells)
{
	unsigned int count[0x100] = { };

	for (unsigned int i = 0; i < r->cells; i++)
		count[r->sent[i]]++;
	for (unsigned int i = 0; i < cells; i++)
		if (!count[pattern_code(round, i, cells)]--)
			return false;

	return true;
}
