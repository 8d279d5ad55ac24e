/* SPDX-License-Identifier: GPL-2.0 */
/* The chips that can be on a board, as the bus sees them. */
#ifndef SIM_CHIPS_H
#define SIM_CHIPS_H

#include "internal.h"
#include "sim-board.h"

/**
 * struct sim_chip - a kind of chip
 * @address: its usual one, unless that is up to the controller's model
 * @pin_map: an expander's usual wiring
 * @reset: the power has come
 * @write: takes the byte at @index in a message; false refuses it
 * @read: gives the next byte; absent if the chip must not be read
 * @stop: if present, a write has ended
 */
struct sim_chip {
	uint8_t address;
	uint8_t pin_map[SIM_PORT_BITS];
	void (*reset)(struct sim_board *board, uint64_t now);
	bool (*write)(struct sim_board *board, uint64_t now, size_t index,
		      uint8_t byte);
	uint8_t (*read)(struct sim_board *board, uint64_t now);
	void (*stop)(struct sim_board *board, uint64_t now);
};

extern const struct sim_chip sim_pcf8574, sim_mcp23008, sim_plate;
extern const struct sim_chip sim_native_i2c, sim_bystander;
extern const struct sim_chip sim_pca9633, sim_sgm31323, sim_sn3193;
extern const struct sim_chip sim_dfrobot_v2;

/* port.c: between an expander's port and the panel's pins */
unsigned int sim_port_to_pins(const struct sim_board *board, uint8_t port);
uint8_t sim_pins_to_port(const struct sim_board *board, unsigned int pins);

/* The pins that are high while their port bits are low */
static inline unsigned int sim_inverted(const struct sim_board *board)
{
	return board->config.backlight_active_low ? SIM_BACKLIGHT : 0;
}

#endif
