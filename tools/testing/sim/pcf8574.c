// SPDX-License-Identifier: GPL-2.0
/* A PCF8574 port expander: each byte is a value for its port. */
#include "chips.h"

static bool set_port(struct sim_board *board, uint64_t now, size_t index,
		     uint8_t port)
{
	struct sim_lines lines;

	lines.levels = sim_port_to_pins(board, port) ^ sim_inverted(board);
	/* A high output is only a weak pull-up, which the panel may overrule. */
	lines.driven = ~(lines.levels & SIM_DATA);
	sim_set_lines(board->panel, now, lines);
	return true;
}

static uint8_t get_port(struct sim_board *board, uint64_t now)
{
	unsigned int pins = sim_sample(board->panel, now, ~0U) ^
			    sim_inverted(board);

	/* A base holds the weak pull-up at 0.7 V, which reads as low. */
	if (board->config.light_transistor)
		pins &= ~SIM_BACKLIGHT;
	return sim_pins_to_port(board, pins);
}

static void reset(struct sim_board *board, uint64_t now)
{
	set_port(board, now, 0, 0xff);
}

const struct sim_chip sim_pcf8574 = {
	.address = 0x27,
	.pin_map = { 0, 1, 2, 3, 4, 5, 6, 7 },
	.reset = reset,
	.write = set_port,
	.read = get_port,
};
