/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LIGHT_CHIP_H
#define TEXTLCD_LIGHT_CHIP_H

#include "dimmer.h"

struct i2c_client;

struct textlcd_light_setting {
	u8 reg;
	u8 value;
};

/**
 * struct textlcd_light_type - what sets one kind of light chip apart
 * @name: in the backlight-chip property
 * @address: its usual one
 * @colours: 1, or %TEXTLCD_COLOURS
 * @level: the register of each colour
 * @full: what those registers hold at full brightness
 * @switches: where a level of 0 still glows, the register that turns colours off
 * @latch: a register to be written before new levels count, or 0
 * @wake_ns: the time that it needs after @setup
 * @setup: written after power-up and at each repair, so it must cause no flicker
 * @settings: how many @setup has
 */
struct textlcd_light_type {
	const char *name;
	u8 address;
	u8 colours;
	u8 level[TEXTLCD_COLOURS];
	u8 full;
	u8 switches;
	u8 latch;
	u32 wake_ns;
	const struct textlcd_light_setting *setup;
	unsigned int settings;
};

/**
 * struct textlcd_light_chip - the chip that drives a module's backlight
 * @dimmer: what the core sees
 * @type: its kind
 * @client: its I2C device
 */
struct textlcd_light_chip {
	struct textlcd_dimmer dimmer;
	const struct textlcd_light_type *type;
	struct i2c_client *client;
};

/* Returns NULL for an unknown name. */
const struct textlcd_light_type *textlcd_light_type_find(const char *name);

void textlcd_light_chip_init(struct textlcd_light_chip *chip,
			     const struct textlcd_light_type *type,
			     struct i2c_client *client);

#endif
