/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PRODUCTS_H
#define LCDCTL_PRODUCTS_H

#include <stdbool.h>
#include <stddef.h>

/* What answers at a product's address. A module must never be read. */
enum product_kind {
	PRODUCT_PCF8574,
	PRODUCT_MCP23008,
	PRODUCT_MCP23017,
	PRODUCT_MODULE,		/* the controller itself */
};

/**
 * struct product - a display for the I2C bus, as shops sell it
 * @name: what its maker calls it
 * @parameter: its name in the overlay textlcd-i2c; NULL for a PCF8574 backpack,
 *	which is that overlay's default
 * @warning: what to know before choosing it, or NULL
 * @kind: what answers at its address
 * @compatible: its name in a device tree
 * @address: where it usually is, which is what @parameter sets
 * @first_address: the lowest that its pads or pins can choose
 * @last_address: the highest
 * @light_chip: its backlight-chip in a device tree, or NULL
 * @light_address: where that chip is, or 0
 * @light_moved: that is not the chip's usual address, so reg must give it
 * @columns: its usual width, which is what @parameter sets
 * @rows: its usual height, likewise
 * @any_size: panels of other sizes are sold under this name too
 * @rom: its usual character-rom, likewise
 * @glyph_slots: how many glyphs it holds, or 0 for the usual eight
 * @device_names: what new_device takes for it, each ending in a size, up to a
 *	NULL; or NULL. Such a name leaves the light chip out.
 */
struct product {
	const char *name;
	const char *parameter;
	const char *warning;
	enum product_kind kind;
	const char *compatible;
	unsigned int address, first_address, last_address;
	const char *light_chip;
	unsigned int light_address;
	bool light_moved;
	unsigned int columns, rows;
	bool any_size;
	const char *rom;
	unsigned int glyph_slots;
	const char *const *device_names;
};

/* It ends with a product that has no name. */
extern const struct product products[];

bool product_can_be_at(const struct product *product, unsigned int address);
const char *product_device_name(const struct product *product,
				unsigned int columns, unsigned int rows);

#endif
