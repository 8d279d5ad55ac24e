// SPDX-License-Identifier: GPL-2.0
/*
 * The MCP23008 of a backpack, and the MCP23017 of the plate. The latter has two
 * of each register: side by side, or with IOCON.BANK set, 16 apart.
 */
#include "chips.h"

enum {
	IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO,
	OLAT, REGISTERS
};

enum { PORT_A, PORT_B };

#define IOCON_BANK	0x80
#define IOCON_SEQOP	0x20
#define BANK_B		0x10

/* On the plate's port A, above the keys */
#define CLONE_LIGHT	0x20
#define RED		0x40
#define GREEN		0x80

static bool is_plate(const struct sim_board *board)
{
	return board->config.kind == SIM_BOARD_PLATE;
}

bool sim_banked(const struct sim_board *board)
{
	return board->mcp.reg[PORT_A][IOCON] & IOCON_BANK;
}

static bool paired(const struct sim_board *board)
{
	return is_plate(board) && !sim_banked(board);
}

/* The register that the pointer is at; REGISTERS or more if there is none. */
static unsigned int locate(const struct sim_board *board, unsigned int *port)
{
	unsigned int pointer = board->mcp.pointer, reg = pointer;

	*port = PORT_A;
	if (paired(board)) {
		*port = pointer % 2;
		reg = pointer / 2;
	} else if (is_plate(board) && pointer >= BANK_B) {
		*port = PORT_B;
		reg = pointer - BANK_B;
	}
	if (reg == IOCON)
		*port = PORT_A;
	return reg;
}

static void move_pointer(struct sim_board *board)
{
	struct sim_mcp *mcp = &board->mcp;
	unsigned int last = OLAT;

	if (is_plate(board))
		last = paired(board) ? 2 * OLAT + PORT_B : BANK_B + OLAT;

	if (mcp->reg[PORT_A][IOCON] & IOCON_SEQOP)
		mcp->pointer ^= paired(board);
	else
		mcp->pointer = mcp->pointer < last ? mcp->pointer + 1 : 0;
}

static uint8_t driven_to(const uint8_t *reg, bool high)
{
	return ~reg[IODIR] & (high ? reg[OLAT] : ~reg[OLAT]);
}

/* A clone's colours go to an LED beside the panel, which is not modelled. */
static void light_plate(struct sim_board *board, uint64_t now, bool blue)
{
	uint8_t low = driven_to(board->mcp.reg[PORT_A], false);
	uint8_t white = low & CLONE_LIGHT ? SIM_FULL : 0;

	if (board->config.clone)
		sim_dim(board->panel, now, white, white, white);
	else
		sim_dim(board->panel, now, low & RED ? SIM_FULL : 0,
			low & GREEN ? SIM_FULL : 0, blue ? SIM_FULL : 0);
}

static void drive_panel(struct sim_board *board, uint64_t now)
{
	const uint8_t *reg = board->mcp.reg[is_plate(board) ? PORT_B : PORT_A];
	struct sim_lines lines;

	lines.driven = sim_port_to_pins(board, ~reg[IODIR]);
	lines.levels = sim_port_to_pins(board, reg[OLAT]) ^ sim_inverted(board);
	if (is_plate(board)) {
		light_plate(board, now, lines.driven & lines.levels & SIM_BACKLIGHT);
		lines.driven |= SIM_BACKLIGHT;
		lines.levels |= SIM_BACKLIGHT;
	}
	sim_set_lines(board->panel, now, lines);
}

static bool write_register(struct sim_board *board, uint64_t now, size_t index,
			   uint8_t byte)
{
	struct sim_mcp *mcp = &board->mcp;
	unsigned int port, reg = locate(board, &port);

	if (!index) {
		mcp->pointer = byte;
		return true;
	}

	if (reg == IOCON)
		byte &= is_plate(board) ? 0xfe : 0x3e;
	if (reg < REGISTERS && reg != INTF && reg != INTCAP)
		mcp->reg[port][reg == GPIO ? OLAT : reg] = byte;
	move_pointer(board);
	drive_panel(board, now);

	/* A key joins its pin to ground. */
	sim_breach_if(board->panel, SIM_BREACH_CONTENTION,
		      is_plate(board) &&
		      (driven_to(mcp->reg[PORT_A], true) & board->keys));
	return true;
}

/* A key's pin with no pull-up floats, which reads here as pressed. */
static uint8_t read_port(struct sim_board *board, uint64_t now,
			 unsigned int port)
{
	const uint8_t *reg = board->mcp.reg[port];
	uint8_t inputs;

	if (is_plate(board) && port == PORT_A)
		inputs = reg[GPPU] & ~board->keys;
	else
		inputs = sim_pins_to_port(board,
					  sim_sample(board->panel, now, ~0U));
	return ((inputs ^ reg[IPOL]) & reg[IODIR]) | driven_to(reg, true);
}

static uint8_t read_register(struct sim_board *board, uint64_t now)
{
	unsigned int port, reg = locate(board, &port);

	move_pointer(board);
	if (reg == GPIO)
		return read_port(board, now, port);
	return reg < REGISTERS ? board->mcp.reg[port][reg] : 0;
}

static void reset(struct sim_board *board, uint64_t now)
{
	memset(&board->mcp, 0, sizeof(board->mcp));
	board->mcp.reg[PORT_A][IODIR] = 0xff;
	board->mcp.reg[PORT_B][IODIR] = 0xff;
	drive_panel(board, now);
}

const struct sim_chip sim_mcp23008 = {
	.address = 0x20,
	.pin_map = { 1, 0, 2, 7, 3, 4, 5, 6 },
	.reset = reset,
	.write = write_register,
	.read = read_register,
};

const struct sim_chip sim_plate = {
	.address = 0x20,
	.pin_map = { 7, 6, 5, 0, 4, 3, 2, 1 },
	.reset = reset,
	.write = write_register,
	.read = read_register,
};
