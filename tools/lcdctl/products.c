// SPDX-License-Identifier: GPL-2.0
/*
 * The table of products. lcdctl reads it as it is. After a change, run
 * dts/update-products, which writes it into the overlay and the manual.
 */
#include <stdio.h>
#include <string.h>

#include "products.h"

static const char *const backpack_names[] = {
	"textlcd-8x1", "textlcd-8x2", "textlcd-16x1", "textlcd-16x2", "textlcd-16x4",
	"textlcd-20x2", "textlcd-20x4", "textlcd-24x2", "textlcd-40x2", NULL,
};

static const char *const aip31068_names[] = { "aip31068-16x2", "aip31068-20x4", NULL };
static const char *const rw1063_names[] = { "rw1063-16x2", "rw1063-20x4", NULL };
static const char *const us2066_names[] = { "us2066-16x2", "us2066-20x2", "us2066-20x4", NULL };
static const char *const nhd0216aw_names[] = { "nhd0216aw-16x2", NULL };
static const char *const widehk_names[] = { "widehk-16x2", "widehk-20x4", NULL };
static const char *const sunlike_names[] = { "sunlike-16x2", "sunlike-20x2", NULL };

#define SIZE(width, height)	.columns = (width), .rows = (height)
#define ADDRESS(usual, first, last) \
	.address = (usual), .first_address = (first), .last_address = (last)

#define PCF8574						\
	.kind = PRODUCT_PCF8574,			\
	.compatible = "hit,hd44780-pcf8574",		\
	.any_size = true,				\
	.rom = "a00",					\
	.device_names = backpack_names

#define AIP31068					\
	.kind = PRODUCT_MODULE,				\
	.compatible = "icore,aip31068",			\
	ADDRESS(0x3e, 0x3e, 0x3e),			\
	.rom = "a00",					\
	.device_names = aip31068_names

#define ST7032						\
	.warning = "at 5 V, you must add supply_5v",	\
	.kind = PRODUCT_MODULE,				\
	.compatible = "sitronix,st7032",		\
	ADDRESS(0x3e, 0x3e, 0x3e),			\
	.rom = "st7032"

#define RW1063						\
	.kind = PRODUCT_MODULE,				\
	.compatible = "rockworks,rw1063",		\
	.rom = "a00",					\
	.device_names = rw1063_names

/* Each maker starts the US2066 in its own way, and so has its own names. */
#define US2066(tree_name, names)			\
	.kind = PRODUCT_MODULE,				\
	.compatible = (tree_name),			\
	ADDRESS(0x3c, 0x3c, 0x3d),			\
	.rom = "us2066-c",				\
	.device_names = (names)

/*
 * Light chips are looked for in this order, until one answers. 0x30 is the
 * last, since a PC's memory modules take commands there.
 */
const struct product products[] = {
	{
		.name = "PCF8574 backpack",
		PCF8574, SIZE(16, 2), ADDRESS(0x27, 0x20, 0x27),
	}, {
		.name = "PCF8574A backpack",
		PCF8574, SIZE(16, 2), ADDRESS(0x3f, 0x38, 0x3f),
	}, {
		.name = "Adafruit I2C/SPI character LCD backpack",
		.parameter = "adafruit_backpack",
		.kind = PRODUCT_MCP23008,
		.compatible = "hit,hd44780-mcp23008",
		SIZE(16, 2), ADDRESS(0x20, 0x20, 0x27),
		.any_size = true,
		.rom = "a00",
	}, {
		.name = "Adafruit LCD+Keypad plate, or a clone",
		.parameter = "adafruit_plate",
		.kind = PRODUCT_MCP23017,
		.compatible = "adafruit,rgb-lcd-plate",
		SIZE(16, 2), ADDRESS(0x20, 0x20, 0x20),
		.rom = "a00",
	}, {
		.name = "Grove LCD RGB Backlight, up to V4",
		.parameter = "grove_rgb_v4",
		AIP31068, SIZE(16, 2),
		.light_chip = "pca9633", .light_address = 0x62,
	}, {
		.name = "Waveshare LCD1602 RGB Module",
		.parameter = "waveshare_rgb",
		AIP31068, SIZE(16, 2),
		.light_chip = "pca9633", .light_address = 0x60, .light_moved = true,
	}, {
		.name = "DFRobot LCD1602 RGB V1.0",
		.parameter = "dfrobot_rgb_v1",
		AIP31068, SIZE(16, 2),
		.light_chip = "pca9633", .light_address = 0x60, .light_moved = true,
	}, {
		.name = "DFRobot LCD1602 V1.0",
		.parameter = "dfrobot_v1_0",
		AIP31068, SIZE(16, 2),
		.light_chip = "pca9633", .light_address = 0x60, .light_moved = true,
	}, {
		.name = "Waveshare LCD1602 I2C Module",
		.parameter = "waveshare_i2c",
		.warning = "this overdrives DFRobot's light",
		AIP31068, SIZE(16, 2),
		.light_chip = "waveshare-sn3193", .light_address = 0x6b,
	}, {
		.name = "DFRobot LCD1602 V1.1",
		.parameter = "dfrobot_v1_1",
		AIP31068, SIZE(16, 2),
		.light_chip = "sn3193", .light_address = 0x6b,
	}, {
		.name = "DFRobot LCD1602 RGB V2.0",
		.parameter = "dfrobot_rgb_v2",
		AIP31068, SIZE(16, 2),
		.light_chip = "dfrobot-rgb-v2", .light_address = 0x2d,
	}, {
		.name = "Grove LCD RGB Backlight V5",
		.parameter = "grove_rgb_v5",
		AIP31068, SIZE(16, 2),
		.light_chip = "sgm31323", .light_address = 0x30,
	}, {
		.name = "Grove 16x2 LCD",
		.parameter = "grove_lcd",
		AIP31068, SIZE(16, 2),
	}, {
		.name = "AiP31068 module with four rows",
		.parameter = "aip31068_2004",
		AIP31068, SIZE(20, 4),
	}, {
		.name = "AQM0802",
		.parameter = "aqm0802",
		ST7032, SIZE(8, 2),
		.glyph_slots = 6,
	}, {
		.name = "AQM1602",
		.parameter = "aqm1602",
		ST7032, SIZE(16, 2),
	}, {
		.name = "Winstar WO1602I",
		.parameter = "wo1602i",
		ST7032, SIZE(16, 2),
	}, {
		.name = "Newhaven NHD-0216CW OLED",
		.parameter = "nhd_0216cw",
		US2066("wisechip,us2066", us2066_names), SIZE(16, 2),
	}, {
		.name = "Newhaven NHD-0220CW OLED",
		.parameter = "nhd_0220cw",
		US2066("wisechip,us2066", us2066_names), SIZE(20, 2),
	}, {
		.name = "Newhaven NHD-0420CW OLED",
		.parameter = "nhd_0420cw",
		US2066("wisechip,us2066", us2066_names), SIZE(20, 4),
	}, {
		.name = "Newhaven NHD-0216AW OLED",
		.parameter = "nhd_0216aw",
		US2066("newhaven,nhd-0216aw", nhd0216aw_names), SIZE(16, 2),
	}, {
		.name = "Newhaven NHD-0216MW OLED",
		.parameter = "nhd_0216mw",
		US2066("newhaven,nhd-0216aw", nhd0216aw_names), SIZE(16, 2),
	}, {
		.name = "Wide.HK 1602 I2C OLED",
		.parameter = "widehk_1602",
		.warning = "this drives a pin that only Wide.HK's are known to want",
		US2066("widehk,i2c-oled", widehk_names), SIZE(16, 2),
	}, {
		.name = "Wide.HK 2004 I2C OLED",
		.parameter = "widehk_2004",
		.warning = "this drives a pin that only Wide.HK's are known to want",
		US2066("widehk,i2c-oled", widehk_names), SIZE(20, 4),
	}, {
		.name = "Sunlike SO1602A OLED",
		.parameter = "so1602a",
		US2066("sunlike,so1602a", sunlike_names), SIZE(16, 2),
	}, {
		.name = "Sunlike SO2002A OLED",
		.parameter = "so2002a",
		US2066("sunlike,so1602a", sunlike_names), SIZE(20, 2),
	}, {
		.name = "Other US2066 or SSD1311 OLED",
		.parameter = "us2066",
		US2066("wisechip,us2066", us2066_names), SIZE(16, 2),
		.any_size = true,
	}, {
		.name = "Midas MC42005A6W, or other RW1063",
		.parameter = "rw1063",
		RW1063, SIZE(20, 4), ADDRESS(0x3c, 0x3c, 0x3f),
		.any_size = true,
	}, {
		.name = "Akizuki ACM2004D-FLW-FBW-IIC",
		.parameter = "acm2004d",
		RW1063, SIZE(20, 4), ADDRESS(0x3f, 0x3f, 0x3f),
	},
	{ }
};

bool product_can_be_at(const struct product *product, unsigned int address)
{
	return address >= product->first_address && address <= product->last_address;
}

/* Returns the name for new_device of @product in that size, or NULL. */
const char *product_device_name(const struct product *product,
				unsigned int columns, unsigned int rows)
{
	char size[32];

	if (!product->device_names)
		return NULL;

	snprintf(size, sizeof(size), "-%ux%u", columns, rows);
	for (const char *const *name = product->device_names; *name; name++)
		if (!strcmp(strrchr(*name, '-'), size))
			return *name;

	return NULL;
}
