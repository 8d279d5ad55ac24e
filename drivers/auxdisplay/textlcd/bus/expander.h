/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_EXPANDER_H
#define TEXTLCD_EXPANDER_H

#include "link.h"

/* The order of the pin-map property. */
enum textlcd_pin {
	TEXTLCD_PIN_RS,
	TEXTLCD_PIN_RW,
	TEXTLCD_PIN_E,
	TEXTLCD_PIN_BACKLIGHT,
	TEXTLCD_PIN_D4,
	TEXTLCD_PINS = TEXTLCD_PIN_D4 + 4,
};

/**
 * struct textlcd_expander - a panel on an 8-bit port of an I2C expander
 * @link: the way to the chip
 * @pins: the port bit of each &enum textlcd_pin, as a mask
 * @backlight_active_low: the backlight is on when its pin is low
 * @port_register: starts each message of port values, unless it is 0
 * @port: the latest value, sent or not
 */
struct textlcd_expander {
	struct textlcd_link link;
	u8 pins[TEXTLCD_PINS];
	bool backlight_active_low;
	u8 port_register;
	u8 port;
};

/**
 * struct textlcd_plate - Adafruit's plate, whose second port has more to it
 * @expander: the port with the panel, and with blue as its backlight
 * @dimmer: switches the colours
 * @polls: counts the reads of the keys
 * @lit: the backlight is on
 */
struct textlcd_plate {
	struct textlcd_expander expander;
	struct textlcd_dimmer dimmer;
	unsigned int polls;
	bool lit;
};

static inline struct textlcd_expander *
to_textlcd_expander(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_expander, link.bus);
}

/*
 * Each sets up the rest, given the wiring, and returns what textlcd_link_init()
 * does. The plate's expander must be that of a &struct textlcd_plate.
 */
int textlcd_pcf8574_init(struct textlcd_expander *exp,
			 struct i2c_client *client, u32 bus_hz);
int textlcd_mcp23008_init(struct textlcd_expander *exp,
			  struct i2c_client *client, u32 bus_hz);
int textlcd_plate_init(struct textlcd_expander *exp, struct i2c_client *client,
		       u32 bus_hz);

/* expander.c: what the mask share */
void textlcd_expander_rest(struct textlcd_expander *exp, u8 port,
			   bool backlight);
int textlcd_expander_backlight(struct textlcd_bus *bus, bool on);
int textlcd_expander_write(struct textlcd_bus *bus, unsigned long mask,
			   unsigned int word, u32 busy_ns);
void textlcd_expander_set(struct textlcd_expander *exp, enum textlcd_pin pin,
			  bool high);
void textlcd_expander_set_nibble(struct textlcd_expander *exp, u8 nibble);
u8 textlcd_expander_nibble_of(const struct textlcd_expander *exp, u8 port);

#endif
