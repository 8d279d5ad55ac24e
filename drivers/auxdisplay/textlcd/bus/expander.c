// SPDX-License-Identifier: GPL-2.0
/*
 * Transfers through the port of an I2C expander.
 *
 * Every byte of a message becomes the port's value for nine clocks. That
 * outlasts all of the pin timings, so a transfer is just a run of values, and
 * a short wait is a value repeated.
 */
#include "expander.h"

/* A wait longer than this many values ends the message and frees the bus. */
#define MAX_WAIT_VALUES		8

static void port_queue(struct textlcd_expander *exp, u8 value)
{
	struct textlcd_link *link = &exp->link;

	if (!link->len && exp->port_register)
		link->message[link->len++] = exp->port_register;
	link->message[link->len++] = value;
	exp->port = value;
	if (link->len == link->max_len)
		textlcd_link_send(link);
}

static u8 port_with(const struct textlcd_expander *exp, u8 value,
		    unsigned int pin, bool high)
{
	return high ? value | exp->pins[pin] : value & ~exp->pins[pin];
}

static u8 port_with_nibble(const struct textlcd_expander *exp, u8 value,
			   u8 nibble)
{
	unsigned int pin;

	for (pin = TEXTLCD_PIN_D4; pin < TEXTLCD_PINS; pin++, nibble >>= 1)
		value = port_with(exp, value, pin, nibble & 1);

	return value;
}

static u8 port_with_backlight(const struct textlcd_expander *exp, u8 value,
			      bool on)
{
	return port_with(exp, value, TEXTLCD_PIN_BACKLIGHT,
			 on != exp->backlight_active_low);
}

/* Queue a value in which only @pin has changed. */
void textlcd_expander_set(struct textlcd_expander *exp, enum textlcd_pin pin,
			  bool high)
{
	port_queue(exp, port_with(exp, exp->port, pin, high));
}

/* Queue a value in which only the data lines have changed. */
void textlcd_expander_set_nibble(struct textlcd_expander *exp, u8 nibble)
{
	port_queue(exp, port_with_nibble(exp, exp->port, nibble));
}

/* The levels of the data lines in @port. */
u8 textlcd_expander_nibble_of(const struct textlcd_expander *exp, u8 port)
{
	unsigned int pin;
	u8 nibble = 0;

	for (pin = TEXTLCD_PIN_D4; pin < TEXTLCD_PINS; pin++)
		if (port & exp->pins[pin])
			nibble |= BIT(pin - TEXTLCD_PIN_D4);

	return nibble;
}

static void port_pulse(struct textlcd_expander *exp, u8 nibble)
{
	u8 value = port_with_nibble(exp, exp->port, nibble);

	port_queue(exp, value | exp->pins[TEXTLCD_PIN_E]);
	port_queue(exp, value);
}

/*
 * Make the lines low, starting from their levels in @port. E may be high, since
 * a message can break off anywhere, so it falls first, with the others steady.
 */
void textlcd_expander_rest(struct textlcd_expander *exp, u8 port, bool backlight)
{
	/* In a read the panel drives the data lines, so leave them weakly high. */
	if (port & exp->pins[TEXTLCD_PIN_RW])
		port = port_with_nibble(exp, port, 0x0f);

	port = port_with_backlight(exp, port, backlight);
	port_queue(exp, port_with(exp, port, TEXTLCD_PIN_E, false));
	port_queue(exp, port_with_backlight(exp, 0, backlight));
}

int textlcd_expander_backlight(struct textlcd_bus *bus, bool on)
{
	struct textlcd_expander *exp = to_textlcd_expander(bus);

	port_queue(exp, port_with_backlight(exp, exp->port, on));
	return exp->link.error;
}

int textlcd_expander_write(struct textlcd_bus *bus, unsigned long mask,
			   unsigned int word, u32 busy_ns)
{
	struct textlcd_expander *exp = to_textlcd_expander(bus);
	u8 rest = port_with(exp, exp->port, TEXTLCD_PIN_RS, word & TEXTLCD_RS);
	struct textlcd_link *link = &exp->link;
	u32 waited;

	/* The value that raises E is the last part of the wait. */
	textlcd_bus_wait(bus, mask);
	for (waited = link->byte_ns; waited < link->busy_ns || exp->port != rest;
	     waited += link->byte_ns)
		port_queue(exp, rest);

	port_pulse(exp, word >> 4);
	if (!(word & TEXTLCD_HALF))
		port_pulse(exp, word);

	link->busy_ns = busy_ns;
	if (busy_ns > MAX_WAIT_VALUES * link->byte_ns)
		return textlcd_link_flush(bus);

	return link->error;
}
