// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight chips of modules whose controller is on I2C.
 *
 * No chip is ever reset, since a repair would then make the light blink. Each
 * register that matters is written instead.
 */
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "bus.h"
#include "light-chip.h"

#define SETUP(...) \
	.setup = { __VA_ARGS__ }, .settings = sizeof((u8[][2]) { __VA_ARGS__ }) / 2

static const struct textlcd_light_type light_types[] = {
	{
		.name = "pca9633", .address = 0x62,
		.colours = TEXTLCD_COLOURS, .level = { 0x04, 0x03, 0x02 },
		.full = 0xff, .wake_ns = 500000,
		/* Awake; open drain; each output follows its own level. */
		SETUP({ 0x00, 0x00 }, { 0x01, 0x00 }, { 0x08, 0xaa }),
	}, {
		.name = "sgm31323", .address = 0x30,
		.colours = TEXTLCD_COLOURS, .level = { 0x06, 0x07, 0x08 },
		.full = 0xbf, .switches = 0x04,
		/* Awake. */
		SETUP({ 0x00, 0x00 }),
	}, {
		.name = "sn3193", .address = 0x6b,
		.colours = 1, .level = { 0x04 },
		.full = 0xff, .latch = 0x07,
		/* Awake; no breathing; steady levels; 10 mA, as DFRobot sets. */
		SETUP({ 0x00, 0x20 }, { 0x01, 0x00 }, { 0x02, 0x01 },
		      { 0x03, 0x04 }),
	}, {
		.name = "waveshare-sn3193", .address = 0x6b,
		.colours = 1, .level = { 0x04 },
		.full = 200, .latch = 0x07,
		/* The same at 42 mA, with only the first output on. */
		SETUP({ 0x00, 0x20 }, { 0x01, 0x00 }, { 0x02, 0x01 },
		      { 0x03, 0x00 }, { 0x1d, 0x01 }),
	}, {
		.name = "dfrobot-rgb-v2", .address = 0x2d,
		.colours = TEXTLCD_COLOURS, .level = { 0x01, 0x02, 0x03 },
		.full = 0xff,
	},
};

const struct textlcd_light_type *textlcd_light_type_find(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(light_types); i++)
		if (!strcmp(light_types[i].name, name))
			return &light_types[i];

	return NULL;
}

/* Write the levels before waking the chip, so that it shows no stale ones. */
static int light_chip_set(struct textlcd_dimmer *dimmer, bool restore)
{
	struct textlcd_light_chip *chip =
		container_of(dimmer, struct textlcd_light_chip, dimmer);
	const struct textlcd_light_type *type = chip->type;
	struct i2c_client *client = chip->client;
	unsigned int i, level, on = 0;
	int ret = 0;

	for (i = 0; !ret && i < type->colours; i++) {
		level = DIV_ROUND_UP(dimmer->levels[i] * type->full, U8_MAX);
		on |= !!level << 2 * i;
		ret = i2c_smbus_write_byte_data(client, type->level[i], level);
	}
	if (!ret && type->switches)
		ret = i2c_smbus_write_byte_data(client, type->switches, on);
	for (i = 0; !ret && restore && i < type->settings; i++)
		ret = i2c_smbus_write_byte_data(client, type->setup[i][0],
						type->setup[i][1]);
	if (!ret && type->latch)
		ret = i2c_smbus_write_byte_data(client, type->latch, 0);
	if (!ret && restore)
		textlcd_wait_until(ktime_add_ns(ktime_get(), type->wake_ns));

	return ret;
}

void textlcd_light_chip_init(struct textlcd_light_chip *chip,
			     const struct textlcd_light_type *type,
			     struct i2c_client *client)
{
	*chip = (struct textlcd_light_chip){
		.dimmer.set = light_chip_set,
		.dimmer.name = "backlight-chip",
		.dimmer.colours = type->colours,
		.dimmer.max = U8_MAX,
		.type = type,
		.client = client,
	};
}
