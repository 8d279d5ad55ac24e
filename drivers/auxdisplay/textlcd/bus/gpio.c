// SPDX-License-Identifier: GPL-2.0
/*
 * Transfers over GPIO lines.
 */
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>

#include "gpio.h"

/*
 * The worst of the modules' manuals. E is high for longer than written data
 * must be steady (195 ns) and read data takes to appear (360 ns).
 */
#define SETUP_NS	100	/* RS and R/W, before E rises */
#define E_HIGH_NS	450
#define E_CYCLE_NS	1000
#define HOLD_NS		20	/* all lines, after E falls */

/* A line that is let go follows its resistor: 40 kOhm against 50 pF. */
#define RISE_NS		2000

/* How long an expander may fail without being noticed; see lines_check(). */
#define CHECK_NS	100000000

static struct textlcd_gpio *to_gpio(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_gpio, bus);
}

/*
 * Writes to a chip behind PCIe, as on a Raspberry Pi 5, can queue up and land
 * together. A read cannot overtake them, so a delay that starts after it
 * starts after the edge. A chip that sleeps has finished when it returns.
 */
static void lines_settle(struct textlcd_gpio *gpio, struct gpio_desc *line)
{
	if (!gpio->bus.slow || !gpiod_cansleep(line))
		gpiod_get_raw_value(line);
	if (gpio->single_ended)
		textlcd_spin(RISE_NS);
}

/*
 * On older kernels, only the calls that set a direction report that an expander
 * has failed, and on a stuck bus each of the others waits for the adapter's
 * time-out. So now and then, make an output of @line again, at its @level.
 */
static int lines_check(struct textlcd_gpio *gpio, struct gpio_desc *line,
		       bool level)
{
	int ret;

	if (ktime_after(gpio->check_at, ktime_get()))
		return 0;

	ret = gpiod_direction_output(line, level);
	if (!ret)
		gpio->check_at = ktime_add_ns(ktime_get(), CHECK_NS);

	return ret;
}

/* The call for a single line is quicker, but has no result on older kernels. */
static int lines_set(struct textlcd_gpio *gpio, struct gpio_desc **lines,
		     unsigned int count, unsigned long levels)
{
	int ret;

	if (gpio->bus.slow) {
		ret = gpiod_set_array_value_cansleep(count, lines, NULL, &levels);
		if (ret)
			return ret;

		return lines_check(gpio, lines[0], levels & 1);
	}
	if (count > 1)
		return gpiod_set_array_value(count, lines, NULL, &levels);

	gpiod_set_value(lines[0], levels);
	return 0;
}

/* Set RS or R/W for the next pulse. */
static int lines_select(struct textlcd_gpio *gpio, struct gpio_desc *line,
			bool high)
{
	int ret = lines_set(gpio, &line, 1, high);

	lines_settle(gpio, line);
	textlcd_spin(SETUP_NS);
	return ret;
}

static int lines_select_register(struct textlcd_gpio *gpio, bool rs)
{
	if (rs == gpio->rs_high)
		return 0;

	gpio->rs_high = rs;
	return lines_select(gpio, gpio->rs, rs);
}

static void enable_settle(struct textlcd_gpio *gpio, unsigned long mask)
{
	unsigned int i;

	for_each_controller(i, mask)
		lines_settle(gpio, gpio->lines[gpio->data_lines + i]);
}

static int enable_set(struct textlcd_gpio *gpio, unsigned long mask, bool high)
{
	int ret = lines_set(gpio, &gpio->lines[gpio->data_lines],
			    gpio->enable_lines, high ? mask : 0);

	enable_settle(gpio, mask);
	return ret;
}

/*
 * The panel takes data when E falls, so one call can set it and raise E, unless
 * it was set @ahead.
 */
static int pulse_begin(struct textlcd_gpio *gpio, unsigned long mask, u8 data,
		       bool ahead)
{
	unsigned long levels = data | mask << gpio->data_lines;
	unsigned int first = ahead ? gpio->data_lines : 0;
	int ret;

	ret = lines_set(gpio, &gpio->lines[first],
			gpio->data_lines + gpio->enable_lines - first,
			levels >> first);
	if (ret)
		return ret;

	enable_settle(gpio, mask);
	return 0;
}

static int pulse_end(struct textlcd_gpio *gpio, unsigned long mask)
{
	textlcd_spin(E_HIGH_NS);
	return enable_set(gpio, mask, false);
}

/* On four lines: end the first pulse, and begin the second a whole cycle later. */
static int pulse_again(struct textlcd_gpio *gpio, unsigned long mask, u8 data)
{
	ktime_t second = ktime_add_ns(ktime_get(), E_CYCLE_NS);
	int ret;

	ret = pulse_end(gpio, mask);
	textlcd_spin(HOLD_NS);
	textlcd_spin_until(second);
	if (ret)
		return ret;

	return pulse_begin(gpio, mask, data, false);
}

static int pulse_read(struct textlcd_gpio *gpio, unsigned long mask)
{
	unsigned long data = 0;
	int ret, fell;

	ret = enable_set(gpio, mask, true);
	textlcd_spin(E_HIGH_NS);
	if (!ret)
		ret = gpiod_get_array_value_cansleep(gpio->data_lines,
						     gpio->lines, NULL, &data);
	fell = enable_set(gpio, mask, false);
	textlcd_spin(E_CYCLE_NS - E_HIGH_NS);

	if (ret)
		return ret;
	if (fell)
		return fell;

	return data;
}

static int pulse_read_byte(struct textlcd_gpio *gpio, unsigned long mask,
			   u32 busy_ns)
{
	int first, second;

	first = pulse_read(gpio, mask);
	textlcd_bus_busy(&gpio->bus, mask, busy_ns);
	if (first < 0 || gpio->bus.wide)
		return first;

	second = pulse_read(gpio, mask);
	if (second < 0)
		return second;

	return first << 4 | second;
}

/* The data lines may be outputs only while R/W is low. */
static int lines_turn_to_read(struct textlcd_gpio *gpio)
{
	unsigned int i;
	int ret;

	for (i = 0; i < gpio->data_lines; i++) {
		ret = gpiod_direction_input(gpio->lines[i]);
		if (ret)
			return ret;
	}

	return lines_select(gpio, gpio->rw, true);
}

static int lines_turn_to_write(struct textlcd_gpio *gpio)
{
	int ret = lines_select(gpio, gpio->rw, false);
	unsigned int i;

	for (i = 0; !ret && i < gpio->data_lines; i++)
		ret = gpiod_direction_output(gpio->lines[i], 0);

	return ret;
}

static int textlcd_gpio_backlight(struct textlcd_bus *bus, bool on)
{
	struct gpio_desc **line = &to_gpio(bus)->backlight;
	unsigned long level = on;

	return *line ? gpiod_set_array_value_cansleep(1, line, NULL, &level) : 0;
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
	ret = lines_select(gpio, gpio->rs, false);
	if (ret)
		return ret;

	return textlcd_gpio_backlight(bus, backlight);
}

/* Call when the controllers are almost ready. Sleeps only if the bus is slow. */
static int textlcd_gpio_send(struct textlcd_bus *bus, unsigned long mask,
			     unsigned int word, u32 busy_ns)
{
	struct textlcd_gpio *gpio = to_gpio(bus);
	ktime_t ready = textlcd_bus_ready(bus, mask);
	u8 first = bus->wide ? word : (u8)word >> 4;
	bool ahead;
	int ret;

	ret = lines_select_register(gpio, word & TEXTLCD_RS);
	if (ret)
		return ret;

	/* With time to spare, set the data now, so that E rises sooner when due. */
	ahead = ktime_after(ready, ktime_get());
	if (ahead) {
		ret = lines_set(gpio, gpio->lines, gpio->data_lines, first);
		textlcd_spin_until(ready);
	}

	if (!ret)
		ret = pulse_begin(gpio, mask, first, ahead);
	if (!ret && !bus->wide && !(word & TEXTLCD_HALF))
		ret = pulse_again(gpio, mask, word & 0x0f);
	if (!ret)
		ret = pulse_end(gpio, mask);

	/* Even a transfer that failed may have reached the panel. */
	textlcd_bus_busy(bus, mask, busy_ns);
	textlcd_spin(HOLD_NS);

	return ret;
}

static int textlcd_gpio_write(struct textlcd_bus *bus, unsigned long mask,
			      unsigned int word, u32 busy_ns)
{
	struct textlcd_gpio *gpio = to_gpio(bus);

	if (gpio->paced)
		return textlcd_pacer_write(&gpio->pacer, mask, word, busy_ns);

	textlcd_bus_wait(bus, mask);
	return textlcd_gpio_send(bus, mask, word, busy_ns);
}

static int textlcd_gpio_flush(struct textlcd_bus *bus)
{
	struct textlcd_gpio *gpio = to_gpio(bus);

	if (gpio->paced)
		return textlcd_pacer_flush(&gpio->pacer);

	/* An expander may have failed since the last lines_check(). */
	return bus->slow ? gpiod_direction_output(gpio->lines[0], 0) : 0;
}

static int textlcd_gpio_read(struct textlcd_bus *bus, unsigned int nr,
			     bool rs, ktime_t when, u32 busy_ns)
{
	struct textlcd_gpio *gpio = to_gpio(bus);
	int ret, byte;

	ret = lines_select_register(gpio, rs);
	if (ret)
		return ret;

	ret = lines_turn_to_read(gpio);
	if (ret)
		return ret;

	textlcd_wait_until(when);
	byte = pulse_read_byte(gpio, BIT(nr), busy_ns);
	if (byte < 0)
		return byte;

	ret = lines_turn_to_write(gpio);
	if (ret)
		return ret;

	return byte;
}

static const struct textlcd_bus_ops textlcd_gpio_ops = {
	.reset		= textlcd_gpio_reset,
	.backlight	= textlcd_gpio_backlight,
	.write		= textlcd_gpio_write,
	.flush		= textlcd_gpio_flush,
	.read		= textlcd_gpio_read,
};

static bool lines_can_sleep(const struct textlcd_gpio *gpio)
{
	unsigned int i;

	for (i = 0; i < gpio->data_lines + gpio->enable_lines; i++)
		if (gpiod_cansleep(gpio->lines[i]))
			return true;

	return gpiod_cansleep(gpio->rs) || (gpio->rw && gpiod_cansleep(gpio->rw));
}

void textlcd_gpio_init(struct textlcd_gpio *gpio, bool safe_to_read)
{
	struct textlcd_bus *bus = &gpio->bus;

	bus->ops = &textlcd_gpio_ops;
	bus->advice = "check the GPIO expander and its wiring";
	bus->has_backlight = gpio->backlight;
	bus->readable = safe_to_read;
	bus->wide = gpio->data_lines == TEXTLCD_MAX_DATA_LINES;
	bus->slow = lines_can_sleep(gpio);

	/*
	 * Changing a line's direction may sleep on any chip, so the pacer's
	 * timer cannot do it. Reading changes directions, and so does gpiolib
	 * for each edge of an open-drain or open-source line.
	 */
	gpio->paced = !bus->slow && !safe_to_read && !gpio->single_ended;
	gpio->pacer.bus = bus;
	gpio->pacer.send = textlcd_gpio_send;
	textlcd_pacer_init(&gpio->pacer);
}
