// SPDX-License-Identifier: GPL-2.0
/*
 * The driver for panels on GPIO lines, and the module that carries the core.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include <dt-bindings/gpio/gpio.h>

#include "bus/gpio.h"
#include "bus/rgb-lines.h"
#include "device/display.h"
#include "device/register.h"

#define MAX_PROPERTY	sizeof("backlight-gpios")

/* Returns the property that has the lines of @name, in either spelling. */
static const char *find_property(struct device *dev, const char *name,
				 char property[MAX_PROPERTY])
{
	snprintf(property, MAX_PROPERTY, "%s-gpios", name);
	if (!device_property_present(dev, property))
		snprintf(property, MAX_PROPERTY, "%s-gpio", name);

	return property;
}

static bool has_line(struct device *dev, const char *name)
{
	char property[MAX_PROPERTY];

	return device_property_present(dev, find_property(dev, name, property));
}

/* gpiolib has no call for this, so read the flags in each specifier's last cell. */
static bool has_single_ended(struct device *dev, const char *name)
{
	struct fwnode_reference_args line;
	char property[MAX_PROPERTY];
	unsigned int i = 0;

	find_property(dev, name, property);
	while (!fwnode_property_get_reference_args(dev_fwnode(dev), property,
						   "#gpio-cells", 0, i++, &line)) {
		fwnode_handle_put(line.fwnode);
		if (line.nargs > 1 &&
		    line.args[line.nargs - 1] & GPIO_SINGLE_ENDED)
			return true;
	}

	return false;
}

/* Returns how many lines @name has, which must be @either or @other. */
static int count_lines(struct device *dev, const char *name, int either,
		       int other)
{
	int count = gpiod_count(dev, name);

	if (count != either && count != other)
		return dev_err_probe(dev, -EINVAL,
				     "%s-gpios must have %d or %d lines\n", name,
				     either, other);

	return count;
}

static int get_lines(struct device *dev, const char *name, unsigned int count,
		     enum gpiod_flags flags, struct gpio_desc **lines)
{
	const char *hint = device_property_present(dev, "pwms") ?
			   ", not the line of a PWM in pwms" : "";
	unsigned int i;

	for (i = 0; i < count; i++) {
		lines[i] = devm_gpiod_get_index(dev, name, i, flags);
		if (IS_ERR(lines[i]))
			return dev_err_probe(dev, PTR_ERR(lines[i]),
					     "%s-gpios must name a free line%s\n",
					     name, hint);
	}

	return 0;
}

static int get_rgb_lines(struct device *dev, struct textlcd_bus *bus,
			 enum gpiod_flags flags)
{
	struct textlcd_rgb_lines *rgb = devm_kzalloc(dev, sizeof(*rgb), GFP_KERNEL);

	if (!rgb)
		return -ENOMEM;

	textlcd_rgb_lines_init(rgb);
	bus->dimmer = &rgb->dimmer;

	return get_lines(dev, "backlight", TEXTLCD_COLOURS, flags, rgb->lines);
}

/* A tree with lines to spare must still bind, so that is only a warning. */
static int get_backlight(struct device *dev, struct textlcd_gpio *gpio, bool dark)
{
	enum gpiod_flags flags = dark ? GPIOD_OUT_LOW : GPIOD_OUT_HIGH;
	int count;

	if (!has_line(dev, "backlight"))
		return 0;

	count = gpiod_count(dev, "backlight");
	if (count == TEXTLCD_COLOURS && !textlcd_has_pwm(dev, "backlight"))
		return get_rgb_lines(dev, &gpio->bus, flags);
	if (count > 1)
		dev_warn(dev,
			 "using only the first of backlight-gpios: colour needs three lines, and no PWM\n");

	return get_lines(dev, "backlight", 1, flags, &gpio->backlight);
}

/*
 * The order matters. If R/W and E are high, the panel drives the data lines.
 * Lowering E ends that, and lowering R/W keeps it from happening again.
 */
static int get_all_lines(struct device *dev, struct textlcd_gpio *gpio, bool dark)
{
	int ret;

	ret = get_lines(dev, "enable", gpio->enable_lines, GPIOD_OUT_LOW,
			&gpio->lines[gpio->data_lines]);
	if (ret)
		return ret;

	if (has_line(dev, "rw")) {
		ret = get_lines(dev, "rw", 1, GPIOD_OUT_LOW, &gpio->rw);
		if (ret)
			return ret;
	}

	ret = get_lines(dev, "rs", 1, GPIOD_OUT_LOW, &gpio->rs);
	if (ret)
		return ret;

	ret = get_lines(dev, "data", gpio->data_lines, GPIOD_OUT_LOW, gpio->lines);
	if (ret)
		return ret;

	return get_backlight(dev, gpio, dark);
}

static int textlcd_platform_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct textlcd_config config = { };
	struct textlcd_gpio *gpio;
	int data, enables, ret;

	data = count_lines(dev, "data", 4, TEXTLCD_MAX_DATA_LINES);
	if (data < 0)
		return data;

	enables = count_lines(dev, "enable", 1, TEXTLCD_MAX_CONTROLLERS);
	if (enables < 0)
		return enables;

	config.model = device_get_match_data(dev) ?: &textlcd_hd44780;
	config.controllers = enables;
	ret = textlcd_read_config(dev, &config);
	if (ret)
		return ret;

	config.safe_to_read = device_property_read_bool(dev, "safe-to-read");
	if (config.safe_to_read && !has_line(dev, "rw"))
		return dev_err_probe(dev, -EINVAL,
				     "safe-to-read needs rw-gpios\n");

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->data_lines = data;
	gpio->enable_lines = enables;
	gpio->single_ended = has_single_ended(dev, "data") ||
			     has_single_ended(dev, "enable") ||
			     has_single_ended(dev, "rs") ||
			     has_single_ended(dev, "rw");
	ret = get_all_lines(dev, gpio, config.start_dark);
	if (ret)
		return ret;

	textlcd_gpio_init(gpio, config.safe_to_read);
	return devm_textlcd_register(dev, &config, &gpio->bus);
}

static const struct of_device_id textlcd_of_match[] = {
	{ .compatible = "hit,hd44780", .data = &textlcd_hd44780 },
	{ .compatible = "sunplus,splc780", .data = &textlcd_hd44780 },
	{ .compatible = "winstar,ws0010", .data = &textlcd_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_of_match);

static struct platform_driver textlcd_platform_driver = {
	.driver = {
		.name = "textlcd",
		.of_match_table = textlcd_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.probe = textlcd_platform_probe,
};

static int __init textlcd_init(void)
{
	int ret = textlcd_core_init();

	if (ret)
		return ret;

	ret = platform_driver_register(&textlcd_platform_driver);
	if (ret)
		textlcd_core_exit();

	return ret;
}
module_init(textlcd_init);

static void __exit textlcd_exit(void)
{
	platform_driver_unregister(&textlcd_platform_driver);
	textlcd_core_exit();
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("HD44780 and SPLC780 character LCDs");
MODULE_LICENSE("GPL");
