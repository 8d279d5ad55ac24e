// SPDX-License-Identifier: GPL-2.0
/*
 * The MCP23008, and the MCP23017 of Adafruit's plate.
 *
 * With SEQOP set, the register pointer stays put, so that one message carries
 * many values. An MCP23017 needs BANK as well, or the pointer would alternate
 * between the ports. Each port then has an MCP23008's registers.
 */
#include <linux/errno.h>
#include <linux/i2c.h>

#include "expander.h"

#define IODIR		0x00
#define IPOL		0x01
#define IOCON		0x05
#define   IOCON_SEQOP	BIT(5)
#define   IOCON_BANK	BIT(7)
#define GPPU		0x06
#define GPIO		0x09
#define OLAT		0x0a
#define PORT_B		0x10
#define UNBANKED_IPOL	0x02
#define UNBANKED_IOCON	0x0a

/*
 * The plate's port A, whose lights are on when low. On most clones the colours
 * are a separate LED, and the backlight is on a pin that Adafruit leaves open.
 */
#define PLATE_KEYS	GENMASK(TEXTLCD_KEYS - 1, 0)
#define PLATE_BACKLIGHT	BIT(5)
#define PLATE_RED	BIT(6)
#define PLATE_GREEN	BIT(7)
#define PLATE_IOCON	(IOCON_BANK | IOCON_SEQOP)

#define POLLS_PER_CHECK	32

static void mcp_write(struct textlcd_link *link, u8 reg, u8 value)
{
	textlcd_link_send(link);
	link->message[link->len++] = reg;
	link->message[link->len++] = value;
	textlcd_link_send(link);
}

/* On failure, this returns 0 and leaves the error in the link. */
static u8 mcp_read(struct textlcd_link *link, u8 reg)
{
	int value;

	if (link->error)
		return 0;

	value = i2c_smbus_read_byte_data(link->client, reg);
	if (value < 0) {
		link->error = value;
		return 0;
	}

	return value;
}

/* After power-up all pins are inputs. Drive E low before any of the others. */
static int mcp_take_port(struct textlcd_expander *exp, u8 port, bool backlight)
{
	struct textlcd_link *link = &exp->link;
	u8 inputs = mcp_read(link, port + IODIR);

	textlcd_expander_rest(exp, mcp_read(link, port + OLAT), backlight);
	if (inputs) {
		mcp_write(link, port + IODIR, inputs & ~exp->pins[TEXTLCD_PIN_E]);
		mcp_write(link, port + IODIR, 0);
	}

	return textlcd_link_flush(&link->bus);
}

static int mcp_init(struct textlcd_expander *exp, struct i2c_client *client,
		    u32 bus_hz, const struct textlcd_bus_ops *ops, u8 port)
{
	int ret = textlcd_link_init(&exp->link, client, bus_hz, 2);

	exp->port_register = port + OLAT;
	exp->link.bus.ops = ops;
	exp->link.bus.has_backlight = true;
	if (!textlcd_link_can(&exp->link, I2C_FUNC_SMBUS_READ_BYTE_DATA))
		return -EOPNOTSUPP;

	return ret;
}

static bool textlcd_mcp23008_intact(struct textlcd_bus *bus)
{
	return mcp_read(to_textlcd_link(bus), IOCON) == IOCON_SEQOP;
}

static int textlcd_mcp23008_reset(struct textlcd_bus *bus, bool backlight)
{
	struct textlcd_expander *exp = to_textlcd_expander(bus);

	textlcd_link_reset(&exp->link);
	mcp_write(&exp->link, IOCON, IOCON_SEQOP);

	return mcp_take_port(exp, 0, backlight);
}

static const struct textlcd_bus_ops textlcd_mcp23008_ops = {
	.reset		= textlcd_mcp23008_reset,
	.intact		= textlcd_mcp23008_intact,
	.backlight	= textlcd_expander_backlight,
	.write		= textlcd_expander_write,
	.flush		= textlcd_link_flush,
};

int textlcd_mcp23008_init(struct textlcd_expander *exp,
			  struct i2c_client *client, u32 bus_hz)
{
	return mcp_init(exp, client, bus_hz, &textlcd_mcp23008_ops, 0);
}

static struct textlcd_plate *to_plate(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_plate, expander.link.bus);
}

static bool plate_shows(const struct textlcd_plate *plate, unsigned int colour)
{
	return plate->lit && plate->dimmer.levels[colour];
}

static void plate_write_port_a(struct textlcd_plate *plate)
{
	mcp_write(&plate->expander.link, OLAT,
		  (plate->lit ? 0 : PLATE_BACKLIGHT) |
		  (plate_shows(plate, TEXTLCD_RED) ? 0 : PLATE_RED) |
		  (plate_shows(plate, TEXTLCD_GREEN) ? 0 : PLATE_GREEN));
}

static int textlcd_plate_backlight(struct textlcd_bus *bus, bool on)
{
	struct textlcd_plate *plate = to_plate(bus);

	plate->lit = on;
	plate_write_port_a(plate);

	return textlcd_expander_backlight(bus, plate_shows(plate, TEXTLCD_BLUE));
}

/* The bus reports a failure at its next flush, and its reset restores the light. */
static int textlcd_plate_dim(struct textlcd_dimmer *dimmer, bool restore)
{
	struct textlcd_plate *plate = container_of(dimmer, struct textlcd_plate,
						   dimmer);
	struct textlcd_bus *bus = &plate->expander.link.bus;

	if (!restore) {
		textlcd_plate_backlight(bus, plate->lit);
		textlcd_link_flush(bus);
	}

	return 0;
}

static bool textlcd_plate_intact(struct textlcd_bus *bus)
{
	return mcp_read(to_textlcd_link(bus), IOCON) == PLATE_IOCON;
}

static int textlcd_plate_reset(struct textlcd_bus *bus, bool backlight)
{
	struct textlcd_plate *plate = to_plate(bus);
	struct textlcd_link *link = &plate->expander.link;

	/* BANK may be set or not. If not, this IOCON is a harmless GPINTENB. */
	textlcd_link_reset(link);
	mcp_write(link, IOCON, 0);
	mcp_write(link, UNBANKED_IOCON, PLATE_IOCON);

	plate->lit = backlight;
	plate_write_port_a(plate);
	mcp_write(link, GPPU, PLATE_KEYS);
	mcp_write(link, IPOL, PLATE_KEYS);
	mcp_write(link, IODIR, PLATE_KEYS);

	return mcp_take_port(&plate->expander, PORT_B,
			     plate_shows(plate, TEXTLCD_BLUE));
}

/*
 * The chip is not reset by a reboot, and Adafruit's libraries take it for
 * granted that BANK is clear and that no input is inverted.
 */
static void textlcd_plate_release(struct textlcd_bus *bus)
{
	struct textlcd_link *link = to_textlcd_link(bus);

	textlcd_link_reset(link);
	mcp_write(link, IOCON, 0);
	mcp_write(link, UNBANKED_IPOL, 0);
}

/* After a power cut the keys just read as up, so check for one now and then. */
static int textlcd_plate_keys(struct textlcd_bus *bus)
{
	struct textlcd_link *link = to_textlcd_link(bus);
	u8 port;

	if (++to_plate(bus)->polls % POLLS_PER_CHECK == 0 &&
	    !textlcd_plate_intact(bus))
		return -EIO;

	port = mcp_read(link, GPIO);
	if (link->error)
		return link->error;

	return port & PLATE_KEYS;
}

static const struct textlcd_bus_ops textlcd_plate_ops = {
	.reset		= textlcd_plate_reset,
	.intact		= textlcd_plate_intact,
	.backlight	= textlcd_plate_backlight,
	.write		= textlcd_expander_write,
	.flush		= textlcd_link_flush,
	.keys		= textlcd_plate_keys,
	.release	= textlcd_plate_release,
};

int textlcd_plate_init(struct textlcd_expander *exp, struct i2c_client *client,
		       u32 bus_hz)
{
	struct textlcd_plate *plate = to_plate(&exp->link.bus);

	plate->dimmer = (struct textlcd_dimmer){
		.set = textlcd_plate_dim,
		.levels = { 1, 1, 1 },
		.colours = TEXTLCD_COLOURS,
		.max = 1,
	};
	exp->link.bus.dimmer = &plate->dimmer;
	exp->backlight_active_low = true;

	return mcp_init(exp, client, bus_hz, &textlcd_plate_ops, PORT_B);
}
