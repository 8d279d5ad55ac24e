/* SPDX-License-Identifier: GPL-2.0 */
/* The pattern of "lcdctl test memory", and what its return means. No I/O. */
#ifndef LCDCTL_DIAGNOSE_H
#define LCDCTL_DIAGNOSE_H

#include <stdbool.h>
#include <stdint.h>

#define PATTERN_ROUNDS		4
#define MAX_CONTROLLER_CELLS	128
#define MAX_MEMORY_CELLS	(2 * MAX_CONTROLLER_CELLS)
#define MAX_CAUSES		8

/* Wires, as bits of a mask. Bit n is the data line Dn. */
enum {
	WIRES_D0_D3	= 0x00f,
	WIRES_D4_D7	= 0x0f0,
	WIRES_D0_D7	= 0x0ff,
	WIRE_RS		= 0x100,
	WIRE_RW		= 0x200,
	WIRE_E		= 0x400,
	WIRE_E2		= 0x800,
};

/* All of display RAM, a controller after the other. */
struct reading {
	unsigned int cells;
	uint8_t sent[MAX_MEMORY_CELLS];
	uint8_t read[MAX_MEMORY_CELLS];
};

/**
 * struct evidence - all that a diagnosis is made from
 * @data_lines: %WIRES_D4_D7 or %WIRES_D0_D7
 * @backpack: a line reads high unless something pulls it low. On a GPIO pin, an
 *	open line may have either level, and a short may end either way.
 * @rounds: a reading after each round of the pattern
 */
struct evidence {
	unsigned int data_lines;
	bool backpack;
	struct reading rounds[PATTERN_ROUNDS];
};

enum symptom {
	SYMPTOM_NONE,
	SYMPTOM_SILENT,		/* every cell reads the same */
	SYMPTOM_HALF_SILENT,	/* so with one controller; the other is right */
	SYMPTOM_DATA_LINES,	/* the pattern came back, but not on all lines */
	SYMPTOM_FEW_CELLS,
	SYMPTOM_GARBLED,
};

enum cause_kind {
	CAUSE_OPEN,		/* the wires are open */
	CAUSE_JOINED,		/* the wires touch each other */
	CAUSE_HELD,		/* the wires touch some other, or a supply */
	CAUSE_ANY_OPEN,		/* some data line is open */
	CAUSE_ANY_SHORT,	/* some wire touches another, or a supply */
	CAUSE_RW_GROUNDED,
	CAUSE_NO_POWER,
	CAUSE_WRONG_PINS,
	CAUSE_NOISE,
	CAUSE_SLOW,
	CAUSE_BAD_RAM,
};

struct cause {
	enum cause_kind kind;
	unsigned int wires;
};

/* @causes has everything that could give the readings. */
struct diagnosis {
	enum symptom symptom;
	unsigned int wrong_cells;
	unsigned int count;
	struct cause causes[MAX_CAUSES];
};

/* pattern.c */
uint8_t pattern_code(unsigned int round, unsigned int cell, unsigned int cells);
bool pattern_was_sent(const struct reading *r, unsigned int round,
		      unsigned int cells);

/* diagnose.c */
unsigned int wrong_cells(const struct reading *r);
struct diagnosis diagnose(const struct evidence *e);

#endif
