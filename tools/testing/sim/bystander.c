// SPDX-License-Identifier: GPL-2.0
/* A chip on the same bus that has no panel, such as a relay board's expander. */
#include "chips.h"

static bool latch(struct sim_board *board, uint64_t now, size_t index,
		  uint8_t byte)
{
	board->other_port = byte;
	return true;
}

static uint8_t read_back(struct sim_board *board, uint64_t now)
{
	return board->other_port;
}

static void reset(struct sim_board *board, uint64_t now)
{
	board->other_port = 0xff;
}

const struct sim_chip sim_bystander = {
	.reset = reset,
	.write = latch,
	.read = read_back,
};
