// SPDX-License-Identifier: GPL-2.0
/*
 * The MCP23008 of Adafruit's backpack, and the MCP23017 of its plate.
 *
 * Their outputs are strong. Other boards wire them otherwise, and Adafruit's
 * layout could there raise R/W and E, and fight the panel. So no pin goes high
 * before the wiring has been checked.
 */
#include "link.h"

/* An MCP23008's registers. With BANK clear, an MCP23017 has each twice in a row. */
#define IODIR		0x00
#define IPOL		0x01
#define INTCON		0x04
#define IOCON		0x05
#define   IOCON_MIRROR	0x40
#define GPPU		0x06
#define GPIO		0x09
#define OLAT		0x0a
#define PORT_A(reg)	(2 * (reg))
#define PORT_B(reg)	(2 * (reg) + 1)

#define ANY_VALUE	0x5a
#define ALL_INPUTS	0xff
#define PLATE_KEYS	0x1f

static const struct layout backpack = { .bits = { 1, 0, 2, 7, 3, 4, 5, 6 } };
static const struct layout plate = {
	.bits = { 7, 6, 5, 0, 4, 3, 2, 1 }, .active_low = true,
};

static bool keeps(int fd, uint8_t reg, uint8_t value)
{
	uint8_t before = i2c_read_register(fd, reg);
	bool kept;

	i2c_write_register(fd, reg, value);
	kept = i2c_read_register(fd, reg) == value;
	i2c_write_register(fd, reg, before);

	return kept;
}

/*
 * On both chips, and with BANK set or clear, the registers at these two numbers
 * drive no pin. Zero at IOCON's number clears BANK, after which an MCP23017 has
 * GPINTENB there. An MCP23008's IOCON lacks MIRROR.
 */
bool mcp_detect(int fd, enum product_kind *kind)
{
	if (!keeps(fd, INTCON, ANY_VALUE))
		return false;

	i2c_write_register(fd, IOCON, 0);
	*kind = keeps(fd, IOCON, IOCON_MIRROR) ? PRODUCT_MCP23017 : PRODUCT_MCP23008;
	return true;
}

static uint8_t panel_register(const struct link *link, uint8_t reg)
{
	return link->layout == &plate ? PORT_B(reg) : reg;
}

static void set(const struct link *link, uint8_t reg, uint8_t value)
{
	i2c_write_register(link->fd, panel_register(link, reg), value);
}

static void put(const struct link *link, uint8_t value)
{
	set(link, OLAT, value);
}

/* All pins low is safe in any layout. Let go, only those with a pull-up rise. */
static uint8_t pulled_up(const struct link *link)
{
	set(link, GPPU, 0);
	set(link, IPOL, 0);
	set(link, OLAT, 0);
	set(link, IODIR, 0);
	set(link, IODIR, ALL_INPUTS);
	wait_us(BYTE_US);

	return i2c_read_register(link->fd, panel_register(link, GPIO));
}

/*
 * A panel pulls up RS, R/W and the data lines, but not E. Adafruit's backpack
 * grounds R/W, so it has five such pins, and one that can be read has six.
 */
static bool is_adafruit(const struct link *link)
{
	uint8_t low = port_bit(link, PIN_E);

	if (link->layout == &backpack)
		low |= port_bit(link, PIN_RW) | port_bit(link, PIN_LIGHT);

	return !(pulled_up(link) & low);
}

/* Returns false, and leaves the pins as inputs, if the board is another maker's. */
bool mcp_start(struct link *link, enum product_kind kind)
{
	link->put = put;
	link->layout = kind == PRODUCT_MCP23017 ? &plate : &backpack;
	link->light_high = !link->layout->active_low;
	if (!is_adafruit(link))
		return false;

	/* The other pins of port A light the plate when they are low. */
	if (link->layout == &plate) {
		i2c_write_register(link->fd, PORT_A(OLAT), 0);
		i2c_write_register(link->fd, PORT_A(IODIR), PLATE_KEYS);
	}
	set(link, IODIR, 0);
	port_start(link);

	return true;
}
