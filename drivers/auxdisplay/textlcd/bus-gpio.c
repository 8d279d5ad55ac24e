// SPDX-License-Identifier: GPL-2.0
/*
 * Transfers over GPIO lines.
 */
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>

#include "bus-gpio.h"

/*
 * The worst of the modules' manuals. E is high for longer than written data
 * must be steady (195 ns) and read data takes to appear (360 ns), and high and
 * low together make the E cycle.
 */
#define SETUP_NS	100	/* RS and R/W, before E rises */
#define E_HIGH_NS	450
#define E_LOW_NS	550
#define HOLD_NS		20	/* all lines, after E falls */

static struct textlcd_gpio *to_gpio(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_gpio, bus);
}

/*
 * Writes to a chip behind PCIe, as on a Raspberry Pi 5, can queue up and land
 * together. A read cannot overtake them, so a delay that starts after it
 * starts after the edge. A chip that sleeps has finished when it returns.
 */
static void lines_settle(struct gpio_desc *line)
{
	if (!gpiod_cansleep(line))
		gpiod_get_raw_value(line);
}

/* Only the array call reports errors on every kernel. */
static int lines_set(struct gpio_desc **lines, unsigned int count,
		     unsigned long levels)
{
	return gpiod_set_array_value_cansleep(count, lines, NULL, &levels);
}

static int lines_set_optional(struct gpio_desc *line, bool high)
{
	return line ? lines_set(&line, 1, high) : 0;
}

/* Set RS or R/W for the next pulse. */
static int lines_select(struct gpio_desc *line, bool high)
{
	int ret = lines_set(&line, 1, high);

	lines_settle(line);
	textlcd_spin(SETUP_NS);
	return ret;
}

static int lines_select_register(struct textlcd_gpio *gpio, bool rs)
{
	if (rs == gpio->rs_high)
		return 0;

	gpio->rs_high = rs;
	return lines_select(gpio->rs, rs);
}

static void enable_settle(struct textlcd_gpio *gpio, unsigned long chips)
{
	unsigned int i;

	for_each_chip(i, chips)
		lines_settle(gpio->lines[gpio->data_lines + i]);
}

static int enable_set(struct textlcd_gpio *gpio, unsigned long chips, bool high)
{
	int ret = lines_set(&gpio->lines[gpio->data_lines], gpio->enable_lines,
			    high ? chips : 0);

	enable_settle(gpio, chips);
	return ret;
}

/* The panel takes data when E falls, so the data can change as E rises. */
static int pulse_write(struct textlcd_gpio *gpio, unsigned long chips, u8 data)
{
	int ret;

	ret = lines_set(gpio->lines, gpio->data_lines + gpio->enable_lines,
			data | chips << gpio->data_lines);
	if (ret)
		return ret;

	enable_settle(gpio, chips);
	textlcd_spin(E_HIGH_NS);
	return enable_set(gpio, chips, false);
}

static int pulse_read(struct textlcd_gpio *gpio, unsigned long chips)
{
	unsigned long data = 0;
	int ret, fell;

	ret = enable_set(gpio, chips, true);
	textlcd_spin(E_HIGH_NS);
	if (!ret)
		ret = gpiod_get_array_value_cansleep(gpio->data_lines,
						     gpio->lines, NULL, &data);
	fell = enable_set(gpio, chips, false);
	textlcd_spin(E_LOW_NS);

	return ret ?: fell ?: data;
}

/* The data lines are ours only while R/W is low. */
static int lines_turn_to_read(struct textlcd_gpio *gpio)
{
	unsigned int i;
	int ret;

	for (i = 0; i < gpio->data_lines; i++) {
		ret = gpiod_direction_input(gpio->lines[i]);
		if (ret)
			return ret;
	}

	return lines_select(gpio->rw, true);
}

static int lines_turn_to_write(struct textlcd_gpio *gpio)
{
	int ret = lines_select(gpio->rw, false);
	unsigned int i;

	for (i = 0; !ret && i < gpio->data_lines; i++)
		ret = gpiod_direction_output(gpio->lines[i], 0);

	return ret;
}

static int textlcd_gpio_backlight(struct textlcd_bus *bus, bool on)
{
	return lines_set_optional(to_gpio(bus)->backlight, on);
}

static int textlcd_gpio_reset(struct textlcd_bus *bus, bool backlight)
{
	struct textlcd_gpio *gpio = to_gpio(bus);
	int ret;

	ret = enable_set(gpio, GENMASK(gpio->enable_lines - 1, 0), false);
	if (ret)
		return ret;

	if (gpio->rw) {
		ret = lines_turn_to_write(gpio);
		if (ret)
			return ret;
	}

	gpio->rs_high = false;
	ret = lines_select(gpio->rs, false);
	if (ret)
		return ret;

	return textlcd_gpio_backlight(bus, backlight);
}

static int textlcd_gpio_write(struct textlcd_bus *bus, unsigned long chips,
			      unsigned int word, u32 busy_ns)
{
	struct textlcd_gpio *gpio = to_gpio(bus);
	u8 byte = word;
	int ret;

	ret = lines_select_register(gpio, word & TEXTLCD_RS);
	if (ret)
		return ret;

	textlcd_bus_wait(bus, chips);
	ret = pulse_write(gpio, chips, bus->wide ? byte : byte >> 4);
	if (!ret && !bus->wide && !(word & TEXTLCD_HALF)) {
		textlcd_spin(E_LOW_NS);
		ret = pulse_write(gpio, chips, byte & 0x0f);
	}
	textlcd_bus_busy(bus, chips, busy_ns);
	textlcd_spin(HOLD_NS);

	return ret;
}

static int byte_read(struct textlcd_gpio *gpio, unsigned long chips)
{
	int high, low;

	high = pulse_read(gpio, chips);
	if (high < 0 || gpio->bus.wide)
		return high;

	low = pulse_read(gpio, chips);
	return low < 0 ? low : high << 4 | low;
}

static int textlcd_gpio_read(struct textlcd_bus *bus, unsigned int chip,
			     bool rs, u32 busy_ns)
{
	struct textlcd_gpio *gpio = to_gpio(bus);
	int ret, byte;

	ret = lines_select_register(gpio, rs) ?: lines_turn_to_read(gpio);
	if (ret)
		return ret;

	byte = byte_read(gpio, BIT(chip));
	if (byte < 0)
		return byte;

	textlcd_bus_busy(bus, BIT(chip), busy_ns);
	return lines_turn_to_write(gpio) ?: byte;
}

static const struct textlcd_bus_ops textlcd_gpio_ops = {
	.reset		= textlcd_gpio_reset,
	.backlight	= textlcd_gpio_backlight,
	.write		= textlcd_gpio_write,
	.read		= textlcd_gpio_read,
};

void textlcd_gpio_init(struct textlcd_gpio *gpio)
{
	unsigned int i;

	gpio->bus.ops = &textlcd_gpio_ops;
	gpio->bus.advice = "check the GPIO expander and its wiring";
	gpio->bus.wide = gpio->data_lines == TEXTLCD_MAX_DATA_LINES;
	for (i = 0; i < gpio->data_lines + gpio->enable_lines; i++)
		if (gpiod_cansleep(gpio->lines[i]))
			gpio->bus.slow = true;
}
