// SPDX-License-Identifier: GPL-2.0
/* Which bit of an expander's port goes to which pin of the panel. */
#include "chips.h"

static const uint16_t mapped_pins[SIM_PORT_BITS] = {
	SIM_RS, SIM_RW, SIM_E, SIM_BACKLIGHT, 0x10, 0x20, 0x40, 0x80
};

unsigned int sim_port_to_pins(const struct sim_board *board, uint8_t port)
{
	unsigned int pins = 0;

	for (int i = 0; i < SIM_PORT_BITS; i++)
		if (port >> board->config.pin_map[i] & 1)
			pins |= mapped_pins[i];
	return pins;
}

uint8_t sim_pins_to_port(const struct sim_board *board, unsigned int pins)
{
	uint8_t port = 0;

	for (int i = 0; i < SIM_PORT_BITS; i++)
		if (pins & mapped_pins[i])
			port |= 1 << board->config.pin_map[i];
	return port;
}
