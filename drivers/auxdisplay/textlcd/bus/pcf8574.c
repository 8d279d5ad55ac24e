// SPDX-License-Identifier: GPL-2.0
/*
 * The PCF8574: a port with no registers, whose pins start high.
 */
#include <linux/i2c.h>

#include "expander.h"

/* Returns the levels of the pins; 0 if the adapter cannot tell. */
static int pcf8574_read(struct textlcd_link *link)
{
	if (!textlcd_link_can(link, I2C_FUNC_SMBUS_READ_BYTE))
		return 0;

	return i2c_smbus_read_byte(link->client);
}

/* The expander shares the panel's supply. */
static bool textlcd_pcf8574_intact(struct textlcd_bus *bus)
{
	struct textlcd_expander *exp = to_textlcd_expander(bus);
	u8 left_low = exp->pins[TEXTLCD_PIN_E] | exp->pins[TEXTLCD_PIN_RW];
	int port = pcf8574_read(&exp->link);

	return port >= 0 && !(port & left_low);
}

static int textlcd_pcf8574_reset(struct textlcd_bus *bus, bool backlight)
{
	struct textlcd_expander *exp = to_textlcd_expander(bus);
	int port = pcf8574_read(&exp->link);

	if (port < 0)
		return port;

	textlcd_link_reset(&exp->link);
	textlcd_expander_rest(exp, port, backlight);

	return textlcd_link_flush(bus);
}

/* The panel drives the data lines for as long as E is high. */
static int pcf8574_read_nibble(struct textlcd_expander *exp)
{
	int port;

	textlcd_expander_set(exp, TEXTLCD_PIN_E, true);
	textlcd_link_send(&exp->link);
	if (exp->link.error)
		return exp->link.error;

	port = pcf8574_read(&exp->link);
	if (port < 0)
		return port;

	textlcd_expander_set(exp, TEXTLCD_PIN_E, false);
	return textlcd_expander_nibble_of(exp, port);
}

/*
 * A high pin is only a weak pull-up, which the panel can safely pull low, and its
 * 5 V go no further than the expander. If R/W is grounded, this writes 0xff.
 */
static int textlcd_pcf8574_read(struct textlcd_bus *bus, unsigned int nr,
				bool rs, ktime_t when, u32 busy_ns)
{
	struct textlcd_expander *exp = to_textlcd_expander(bus);
	int high, low, ret;

	ret = textlcd_link_flush(bus);
	if (ret)
		return ret;

	textlcd_wait_until(max(when, bus->ready[nr]));
	textlcd_expander_set_nibble(exp, 0x0f);
	textlcd_expander_set(exp, TEXTLCD_PIN_RS, rs);
	textlcd_expander_set(exp, TEXTLCD_PIN_RW, true);

	high = pcf8574_read_nibble(exp);
	if (high < 0)
		return high;

	low = pcf8574_read_nibble(exp);
	if (low < 0)
		return low;

	textlcd_expander_set(exp, TEXTLCD_PIN_RW, false);
	exp->link.busy_ns = busy_ns;
	ret = textlcd_link_flush(bus);
	if (ret)
		return ret;

	return high << 4 | low;
}

static const struct textlcd_bus_ops textlcd_pcf8574_ops = {
	.reset		= textlcd_pcf8574_reset,
	.intact		= textlcd_pcf8574_intact,
	.backlight	= textlcd_expander_backlight,
	.write		= textlcd_expander_write,
	.flush		= textlcd_link_flush,
	.read		= textlcd_pcf8574_read,
};

int textlcd_pcf8574_init(struct textlcd_expander *exp,
			 struct i2c_client *client, u32 bus_hz)
{
	exp->link.bus.ops = &textlcd_pcf8574_ops;
	exp->link.bus.has_backlight = true;
	exp->link.bus.readable = i2c_check_functionality(client->adapter,
							 I2C_FUNC_SMBUS_READ_BYTE);

	return textlcd_link_init(&exp->link, client, bus_hz, 1);
}
