/* SPDX-License-Identifier: GPL-2.0 */
/* An I2C bus with one board on it: a panel, its interface and its light. */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include "sim-panel.h"

#define SIM_PORT_BITS	8
#define SIM_ADDRESSES	128

/* With the usual address of each */
enum sim_board_kind {
	SIM_BOARD_PCF8574,	/* 0x27; the panel needs has_rw */
	SIM_BOARD_MCP23008,	/* 0x20 */
	SIM_BOARD_PLATE,	/* 0x20; an MCP23017, an RGB light and keys */
	SIM_BOARD_NATIVE,	/* the controller has its own interface */
	SIM_BOARD_KINDS
};

enum sim_light_kind {
	SIM_LIGHT_NONE,
	SIM_LIGHT_PCA9633,	/* 0x62 */
	SIM_LIGHT_SGM31323,	/* 0x30 */
	SIM_LIGHT_SN3193,	/* 0x6b; one colour, which shows as grey */
	SIM_LIGHT_DFROBOT_V2,	/* 0x2d */
	SIM_LIGHT_KINDS
};

/* The plate's keys, as bits of a mask */
enum {
	SIM_KEY_SELECT	= 0x01,
	SIM_KEY_RIGHT	= 0x02,
	SIM_KEY_DOWN	= 0x04,
	SIM_KEY_UP	= 0x08,
	SIM_KEY_LEFT	= 0x10,
	SIM_KEYS	= 0x1f,
};

/**
 * struct sim_board_config - a board and its bus; zero is the usual value
 * @pin_map: an expander's port bits for RS, R/W, E, light, D4, D5, D6 and D7;
 *	on the plate those of port B, where the light is the blue one
 * @bus_hz: the I2C clock; 0 means 100 kHz
 * @backlight_active_low: the light is on while its bit is low, as the plate's
 *	always is
 * @light_transistor: a PCF8574's bit for the light goes straight to the base of
 *	an NPN transistor, so it always reads low
 * @clone: the plate's backlight is white, and on while A5 is low
 * @kind: an enum sim_board_kind; a panel with its own interface implies it
 * @address: of the expander or controller
 * @light: an enum sim_light_kind, for a native board; without one, its light
 *	is always on
 * @light_address: of that chip
 * @other_address: of a further chip, which only reads back its last byte
 * @write_limit: the adapter fails longer writes, and sends none of them
 */
struct sim_board_config {
	uint32_t pin_map[SIM_PORT_BITS];
	uint32_t bus_hz;
	bool backlight_active_low;
	bool light_transistor;
	bool clone;
	uint32_t kind;
	uint32_t address;
	uint32_t light;
	uint32_t light_address;
	uint32_t other_address;
	uint32_t write_limit;
};

/**
 * struct sim_bus_stats - I2C traffic, answered or not
 * @messages: messages that reached the wires
 * @wire_bytes: bytes, the address of each message included
 * @longest: the most bytes after the address in one message to the board
 * @reads: those of @messages that were reads
 * @to_light: those that were for the light chip
 * @too_long: writes that were over the adapter's limit
 * @timeouts: tries on a stuck bus
 * @written: for each address, the bytes that were sent after it
 * @read: and those that were read from it
 */
struct sim_bus_stats {
	uint32_t messages;
	uint32_t wire_bytes;
	uint32_t longest;
	uint32_t reads;
	uint32_t to_light;
	uint32_t too_long;
	uint32_t timeouts;
	uint32_t written[SIM_ADDRESSES];
	uint32_t read[SIM_ADDRESSES];
};

/**
 * struct sim_mcp - an MCP23008 or MCP23017
 * @reg: by port, and by the register's address in an MCP23008
 * @pointer: the address pointer
 */
struct sim_mcp {
	uint8_t reg[2][11];
	uint8_t pointer;
};

/**
 * struct sim_light - a light chip
 * @reg: its registers
 * @pointer: the register byte of the last message, moved on
 * @latched: the brightness that an SN3193 has taken over
 * @microamps: the mean current that an SN3193 gives its light
 * @ready_at: when a reset or the oscillator's start is over
 */
struct sim_light {
	uint8_t reg[0x30];
	uint8_t pointer;
	uint8_t latched;
	uint32_t microamps;
	uint64_t ready_at;
};

/**
 * struct sim_board - the bus and what is on it
 * @config: as given, with the defaults filled in
 * @stats: the counters
 * @panel: what it drives
 * @plugged: see sim_board_plug()
 * @keys: set to the keys that are held down
 * @refuse: set to n to have the nth coming byte for the board, which is its
 *	expander or controller, refused
 * @light_refuse: the same, for the light chip
 * @resend_after: set to n to have the next write of over n bytes to the board
 *	cut off after n, and sent again whole, with success
 * @stuck_ms: while this is set, every message times out after so long
 * @light_missing: while this is set, the light chip ignores its address
 * @light_failing: while this is set, it refuses the first byte
 * @mcp: the expander, if it is one of those
 * @light: the light chip
 * @other_port: the last byte that the chip at the other address took
 *
 * A PCF8574's port starts high, so a read is under way. To end it without a
 * breach, lower E alone, and only then R/W, RS or a data line.
 */
struct sim_board {
	struct sim_board_config config;
	struct sim_bus_stats stats;
	struct sim_panel *panel;
	bool plugged;
	uint32_t keys;
	uint32_t refuse;
	uint32_t light_refuse;
	uint32_t resend_after;
	uint32_t stuck_ms;
	bool light_missing;
	bool light_failing;
	struct sim_mcp mcp;
	struct sim_light light;
	uint8_t other_port;
	/* private: where a native controller is in a message */
	uint8_t control;
	bool wants_control;
};

/* With the errno that an adapter gives for each */
enum sim_ack {
	SIM_ACK,
	SIM_NAK_ADDRESS,	/* ENXIO */
	SIM_NAK_DATA,		/* EREMOTEIO */
	SIM_TOO_LONG,		/* EIO */
	SIM_TIMED_OUT,		/* ETIMEDOUT */
};

/* @panel powers up again. False if no such board can exist. */
bool sim_board_init(struct sim_board *board,
		    const struct sim_board_config *config,
		    struct sim_panel *panel, uint64_t now);
/* Unplugging takes the power from every chip and the panel. */
void sim_board_plug(struct sim_board *board, uint64_t now, bool in);
/*
 * As sim_inject(). A power cut also resets an MCP expander and the light chip;
 * a PCF8574 keeps its port, which the next byte replaces anyway.
 */
bool sim_board_inject(struct sim_board *board, uint64_t now,
		      const struct sim_fault *fault);

/* Whether a plate's IOCON.BANK is set. It outlasts a reboot. */
bool sim_banked(const struct sim_board *board);

/* One message each. *@now moves on by nine clocks for every byte. */
enum sim_ack sim_i2c_write(struct sim_board *board, uint64_t *now,
			   unsigned int address, const uint8_t *bytes,
			   size_t count);
enum sim_ack sim_i2c_read(struct sim_board *board, uint64_t *now,
			  unsigned int address, uint8_t *bytes, size_t count);

#endif
