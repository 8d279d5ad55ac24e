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

static const struct textlcd_light_setting pca9633_setup[] = {
	{ 0x00, 0x00 },		/* awake */
	{ 0x01, 0x00 },		/* open drain */
	{ 0x08, 0xaa },		/* each output follows its own level */
};

static const struct textlcd_light_setting sgm31323_setup[] = {
	{ 0x00, 0x00 },		/* awake */
};

static const struct textlcd_light_setting sn3193_setup[] = {
	{ 0x00, 0x20 },		/* awake */
	{ 0x01, 0x00 },		/* no breathing */
	{ 0x02, 0x01 },		/* steady levels */
	{ 0x03, 0x04 },		/* 10 mA, as DFRobot sets */
};

static const struct textlcd_light_setting waveshare_sn3193_setup[] = {
	{ 0x00, 0x20 },
	{ 0x01, 0x00 },
	{ 0x02, 0x01 },
	{ 0x03, 0x00 },		/* 42 mA */
	{ 0x1d, 0x01 },		/* only the first output */
};

static const struct textlcd_light_type light_types[] = {
	{
		.name		= "pca9633",
		.address	= 0x62,
		.colours	= TEXTLCD_COLOURS,
		.level		= { 0x04, 0x03, 0x02 },
		.full		= 0xff,
		.wake_ns	= 500000,
		.setup		= pca9633_setup,
		.settings	= ARRAY_SIZE(pca9633_setup),
	}, {
		.name		= "sgm31323",
		.address	= 0x30,
		.colours	= TEXTLCD_COLOURS,
		.level		= { 0x06, 0x07, 0x08 },
		.full		= 0xbf,
		.switches	= 0x04,
		.setup		= sgm31323_setup,
		.settings	= ARRAY_SIZE(sgm31323_setup),
	}, {
		.name		= "sn3193",
		.address	= 0x6b,
		.colours	= 1,
		.level		= { 0x04 },
		.full		= 0xff,
		.latch		= 0x07,
		.setup		= sn3193_setup,
		.settings	= ARRAY_SIZE(sn3193_setup),
	}, {
		.name		= "waveshare-sn3193",
		.address	= 0x6b,
		.colours	= 1,
		.level		= { 0x04 },
		.full		= 200,
		.latch		= 0x07,
		.setup		= waveshare_sn3193_setup,
		.settings	= ARRAY_SIZE(waveshare_sn3193_setup),
	}, {
		.name		= "dfrobot-rgb-v2",
		.address	= 0x2d,
		.colours	= TEXTLCD_COLOURS,
		.level		= { 0x01, 0x02, 0x03 },
		.full		= 0xff,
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

static int light_chip_write_levels(struct textlcd_light_chip *chip)
{
	const struct textlcd_light_type *type = chip->type;
	unsigned int i, level, on = 0;
	int ret;

	for (i = 0; i < type->colours; i++) {
		level = DIV_ROUND_UP(chip->dimmer.levels[i] * type->full, U8_MAX);
		ret = i2c_smbus_write_byte_data(chip->client, type->level[i], level);
		if (ret)
			return ret;

		/* Each colour has two bits, of which the lower means "on". */
		if (level)
			on |= BIT(2 * i);
	}
	if (!type->switches)
		return 0;

	return i2c_smbus_write_byte_data(chip->client, type->switches, on);
}

static int light_chip_write_setup(struct textlcd_light_chip *chip)
{
	const struct textlcd_light_type *type = chip->type;
	unsigned int i;
	int ret;

	for (i = 0; i < type->settings; i++) {
		ret = i2c_smbus_write_byte_data(chip->client, type->setup[i].reg,
						type->setup[i].value);
		if (ret)
			return ret;
	}

	return 0;
}

/* Write the levels before waking the chip, so that it shows no stale ones. */
static int light_chip_set(struct textlcd_dimmer *dimmer, bool restore)
{
	struct textlcd_light_chip *chip =
		container_of(dimmer, struct textlcd_light_chip, dimmer);
	const struct textlcd_light_type *type = chip->type;
	int ret;

	ret = light_chip_write_levels(chip);
	if (!ret && restore)
		ret = light_chip_write_setup(chip);
	if (!ret && type->latch)
		ret = i2c_smbus_write_byte_data(chip->client, type->latch, 0);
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
