// SPDX-License-Identifier: GPL-2.0
/*
 * The driver for panels on an I2C bus: behind an expander, or on their own.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "bus/expander.h"
#include "bus/light-chip.h"
#include "bus/native.h"
#include "compat.h"
#include "device/register.h"

/**
 * struct textlcd_port - a kind of expander, as a board wires it
 * @init: sets it up
 * @size: of the struct that begins with its &struct textlcd_expander
 * @pin_map: the default wiring
 */
struct textlcd_port {
	int (*init)(struct textlcd_expander *exp, struct i2c_client *client,
		    u32 bus_hz);
	size_t size;
	u32 pin_map[TEXTLCD_PINS];
};

static const struct textlcd_port pcf8574_port = {
	.init		= textlcd_pcf8574_init,
	.size		= sizeof(struct textlcd_expander),
	.pin_map	= { 0, 1, 2, 3, 4, 5, 6, 7 },
};

/* R/W is grounded, so the spare bit stands for it. */
static const struct textlcd_port mcp23008_port = {
	.init		= textlcd_mcp23008_init,
	.size		= sizeof(struct textlcd_expander),
	.pin_map	= { 1, 0, 2, 7, 3, 4, 5, 6 },
};

static const struct textlcd_port plate_port = {
	.init		= textlcd_plate_init,
	.size		= sizeof(struct textlcd_plate),
	.pin_map	= { 7, 6, 5, 0, 4, 3, 2, 1 },
};

/**
 * struct textlcd_board - a kind of board
 * @model: its controller
 * @model_5v: the same under sitronix,supply-5v, if that makes a difference
 * @port: its expander; NULL if the controller has an I2C interface of its own
 * @addresses: where such boards are, for the log
 */
struct textlcd_board {
	const struct textlcd_model *model;
	const struct textlcd_model *model_5v;
	const struct textlcd_port *port;
	const char *addresses;
};

static const struct textlcd_board pcf8574 = {
	.model		= &textlcd_hd44780,
	.port		= &pcf8574_port,
	.addresses	= "0x27 or 0x3f",
};

static const struct textlcd_board pcf8574_oled = {
	.model		= &textlcd_ws0010,
	.port		= &pcf8574_port,
	.addresses	= "0x27 or 0x3f",
};

static const struct textlcd_board mcp23008 = {
	.model		= &textlcd_hd44780,
	.port		= &mcp23008_port,
	.addresses	= "0x20",
};

static const struct textlcd_board mcp23008_oled = {
	.model		= &textlcd_ws0010,
	.port		= &mcp23008_port,
	.addresses	= "0x20",
};

static const struct textlcd_board plate = {
	.model		= &textlcd_hd44780,
	.port		= &plate_port,
	.addresses	= "0x20",
};

static const struct textlcd_board plate_oled = {
	.model		= &textlcd_ws0010,
	.port		= &plate_port,
	.addresses	= "0x20",
};

static const struct textlcd_board aip31068 = {
	.model		= &textlcd_aip31068,
	.addresses	= "0x3e",
};

static const struct textlcd_board st7032 = {
	.model		= &textlcd_st7032,
	.model_5v	= &textlcd_st7032_5v,
	.addresses	= "0x3e",
};

static const struct textlcd_board rw1063 = {
	.model		= &textlcd_rw1063,
	.addresses	= "0x3c to 0x3f",
};

static const struct textlcd_board us2066 = {
	.model		= &textlcd_us2066,
	.addresses	= "0x3c or 0x3d",
};

static const struct textlcd_board newhaven_aw = {
	.model		= &textlcd_us2066_newhaven_aw,
	.addresses	= "0x3c or 0x3d",
};

static const struct textlcd_board sunlike = {
	.model		= &textlcd_us2066_sunlike,
	.addresses	= "0x3c or 0x3d",
};

static const struct textlcd_board widehk = {
	.model		= &textlcd_us2066_widehk,
	.addresses	= "0x3c or 0x3d",
};

static const struct of_device_id textlcd_i2c_of_match[] = {
	{ .compatible = "adafruit,rgb-lcd-plate", .data = &plate },
	{ .compatible = "hit,hd44780-mcp23008", .data = &mcp23008 },
	{ .compatible = "hit,hd44780-pcf8574", .data = &pcf8574 },
	{ .compatible = "icore,aip31068", .data = &aip31068 },
	{ .compatible = "newhaven,nhd-0216aw", .data = &newhaven_aw },
	{ .compatible = "rockworks,rw1063", .data = &rw1063 },
	{ .compatible = "sitronix,st7032", .data = &st7032 },
	{ .compatible = "solomon,ssd1311", .data = &us2066 },
	{ .compatible = "sunlike,so1602a", .data = &sunlike },
	{ .compatible = "widehk,i2c-oled", .data = &widehk },
	{ .compatible = "winstar,ws0010-mcp23008", .data = &mcp23008_oled },
	{ .compatible = "winstar,ws0010-pcf8574", .data = &pcf8574_oled },
	{ .compatible = "winstar,ws0010-rgb-plate", .data = &plate_oled },
	{ .compatible = "wisechip,us2066", .data = &us2066 },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_i2c_of_match);

/* Without a device tree, the name of the device gives its kind and size. */
static const struct i2c_device_id textlcd_i2c_ids[] = {
	{ .name = "aip31068-16x2", .driver_data = (kernel_ulong_t)&aip31068 },
	{ .name = "aip31068-20x4", .driver_data = (kernel_ulong_t)&aip31068 },
	{ .name = "nhd0216aw-16x2", .driver_data = (kernel_ulong_t)&newhaven_aw },
	{ .name = "rw1063-16x2", .driver_data = (kernel_ulong_t)&rw1063 },
	{ .name = "rw1063-20x4", .driver_data = (kernel_ulong_t)&rw1063 },
	{ .name = "sunlike-16x2", .driver_data = (kernel_ulong_t)&sunlike },
	{ .name = "sunlike-20x2", .driver_data = (kernel_ulong_t)&sunlike },
	{ .name = "textlcd-8x1", .driver_data = (kernel_ulong_t)&pcf8574 },
	{ .name = "textlcd-8x2", .driver_data = (kernel_ulong_t)&pcf8574 },
	{ .name = "textlcd-16x1", .driver_data = (kernel_ulong_t)&pcf8574 },
	{ .name = "textlcd-16x2", .driver_data = (kernel_ulong_t)&pcf8574 },
	{ .name = "textlcd-16x4", .driver_data = (kernel_ulong_t)&pcf8574 },
	{ .name = "textlcd-20x2", .driver_data = (kernel_ulong_t)&pcf8574 },
	{ .name = "textlcd-20x4", .driver_data = (kernel_ulong_t)&pcf8574 },
	{ .name = "textlcd-24x2", .driver_data = (kernel_ulong_t)&pcf8574 },
	{ .name = "textlcd-40x2", .driver_data = (kernel_ulong_t)&pcf8574 },
	{ .name = "us2066-16x2", .driver_data = (kernel_ulong_t)&us2066 },
	{ .name = "us2066-20x2", .driver_data = (kernel_ulong_t)&us2066 },
	{ .name = "us2066-20x4", .driver_data = (kernel_ulong_t)&us2066 },
	{ .name = "widehk-16x2", .driver_data = (kernel_ulong_t)&widehk },
	{ .name = "widehk-20x4", .driver_data = (kernel_ulong_t)&widehk },
	{ }
};
MODULE_DEVICE_TABLE(i2c, textlcd_i2c_ids);

static const struct textlcd_board *read_name(struct i2c_client *client,
					     struct textlcd_config *config)
{
	const struct i2c_device_id *id = i2c_match_id(textlcd_i2c_ids, client);

	if (!id || sscanf(strchr(id->name, '-'), "-%ux%u", &config->width,
			  &config->height) != 2)
		return NULL;

	/* Nearly every 16x1 is two lines of eight, and nearly every ROM is A00. */
	config->split = config->width == 16 && config->height == 1;
	config->rom = TEXTLCD_ROM_A00;
	config->utf8 = true;

	return (const struct textlcd_board *)id->driver_data;
}

/*
 * Waits are counted in I2C clocks, so guessing too slow a bus would lose bytes.
 * Adapters differ in their defaults; none of these chips is run above fast mode.
 */
static u32 read_bus_hz(struct i2c_client *client)
{
	struct i2c_adapter *root = client->adapter;
	u32 hz;

	while (i2c_parent_is_i2c_adapter(root))
		root = i2c_parent_is_i2c_adapter(root);

	if (device_property_read_u32(&root->dev, "clock-frequency", &hz))
		return I2C_MAX_FAST_MODE_FREQ;

	return clamp_val(hz, I2C_MAX_STANDARD_MODE_FREQ,
			 I2C_MAX_ULTRA_FAST_MODE_FREQ);
}

static int refuse_pin_map(struct device *dev)
{
	return dev_err_probe(dev, -EINVAL, "pin-map must list each of 0 to 7 once\n");
}

static int read_pin_map(struct device *dev, const struct textlcd_port *port,
			u8 pins[TEXTLCD_PINS])
{
	unsigned int i, used = 0;
	u32 map[TEXTLCD_PINS];

	if (!device_property_present(dev, "pin-map"))
		memcpy(map, port->pin_map, sizeof(map));
	else if (device_property_count_u32(dev, "pin-map") != TEXTLCD_PINS ||
		 device_property_read_u32_array(dev, "pin-map", map, TEXTLCD_PINS))
		return refuse_pin_map(dev);

	for (i = 0; i < TEXTLCD_PINS; i++) {
		if (map[i] >= TEXTLCD_PINS || used & BIT(map[i]))
			return refuse_pin_map(dev);

		pins[i] = BIT(map[i]);
		used |= pins[i];
	}

	return 0;
}

static int refuse_adapter(struct device *dev)
{
	return dev_err_probe(dev, -EOPNOTSUPP,
			     "the adapter cannot transfer plain bytes\n");
}

static int add_expander(struct i2c_client *client, const struct textlcd_port *port,
			struct textlcd_bus **bus)
{
	struct device *dev = &client->dev;
	struct textlcd_expander *exp;
	int ret;

	exp = devm_kzalloc(dev, port->size, GFP_KERNEL);
	if (!exp)
		return -ENOMEM;

	ret = read_pin_map(dev, port, exp->pins);
	if (ret)
		return ret;

	exp->backlight_active_low =
		device_property_read_bool(dev, "backlight-active-low");
	if (port->init(exp, client, read_bus_hz(client)))
		return refuse_adapter(dev);

	*bus = &exp->link.bus;
	return 0;
}

static void remove_light_client(void *client)
{
	i2c_unregister_device(client);
}

static int add_light_chip(struct i2c_client *client, struct textlcd_bus *bus)
{
	const struct textlcd_light_type *type;
	struct device *dev = &client->dev;
	struct textlcd_light_chip *chip;
	struct i2c_client *light;
	const char *name = "";
	u32 reg[2];

	if (!device_property_present(dev, "backlight-chip"))
		return 0;

	device_property_read_string(dev, "backlight-chip", &name);
	type = textlcd_light_type_find(name);
	if (!type)
		return dev_err_probe(dev, -EINVAL,
				     "backlight-chip must be pca9633, sgm31323, sn3193, waveshare-sn3193 or dfrobot-rgb-v2\n");
	if (textlcd_has_pwm(dev, "backlight"))
		return dev_err_probe(dev, -EINVAL,
				     "backlight-chip cannot go with a backlight in pwm-names\n");
	if (!device_property_read_u32_array(dev, "reg", reg, 2) && reg[0] == reg[1])
		return dev_err_probe(dev, -EINVAL,
				     "reg must give the backlight an address of its own\n");

	chip = devm_kmalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	/* If another driver has the light, leave it; the I2C core logs that. */
	light = i2c_new_ancillary_device(client, "backlight", type->address);
	if (PTR_ERR(light) == -EBUSY)
		return 0;
	if (IS_ERR(light))
		return dev_err_probe(dev, PTR_ERR(light),
				     "cannot use the backlight's address in reg\n");

	textlcd_light_chip_init(chip, type, light);
	bus->dimmer = &chip->dimmer;

	return devm_add_action_or_reset(dev, remove_light_client, light);
}

static int add_native(struct i2c_client *client, struct textlcd_bus **bus)
{
	struct device *dev = &client->dev;
	struct textlcd_native *native;

	native = devm_kzalloc(dev, sizeof(*native), GFP_KERNEL);
	if (!native)
		return -ENOMEM;

	if (textlcd_native_init(native, client, read_bus_hz(client)))
		return refuse_adapter(dev);

	*bus = &native->link.bus;
	return add_light_chip(client, *bus);
}

/* A board that does not answer is no error: it may be plugged in later. */
static int textlcd_i2c_probe(struct i2c_client *client)
{
	struct textlcd_config config = { .controllers = 1 };
	const struct textlcd_board *board;
	struct device *dev = &client->dev;
	struct textlcd_bus *bus = NULL;
	int ret;

	board = device_get_match_data(dev);
	if (!board)
		board = read_name(client, &config);
	if (!board)
		return dev_err_probe(dev, -EINVAL,
				     "the name must give the size, as textlcd-20x4 does\n");

	config.model = board->model;
	if (board->model_5v && device_property_read_bool(dev, "sitronix,supply-5v"))
		config.model = board->model_5v;
	ret = textlcd_read_config(dev, &config);
	if (ret)
		return ret;

	if (board->port)
		ret = add_expander(client, board->port, &bus);
	else
		ret = add_native(client, &bus);
	if (ret)
		return ret;

	bus->advice = devm_kasprintf(dev, GFP_KERNEL,
				     "is the board at 0x%02x? Most are at %s",
				     client->addr, board->addresses);
	if (!bus->advice)
		return -ENOMEM;

	return devm_textlcd_register(dev, &config, bus);
}

static struct i2c_driver textlcd_i2c_driver = {
	.driver = {
		.name = "textlcd-i2c",
		.of_match_table = textlcd_i2c_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.id_table = textlcd_i2c_ids,
	.TEXTLCD_I2C_PROBE = textlcd_i2c_probe,
};
module_i2c_driver(textlcd_i2c_driver);

MODULE_DESCRIPTION("HD44780 character LCDs and their relatives on an I2C bus");
MODULE_LICENSE("GPL");
