// SPDX-License-Identifier: GPL-2.0
/* A GPIO chip whose line n is wired to the panel's pin 1 << n. */
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "compat.h"
#include "device.h"

/**
 * struct lcdsim_gpio - the chip
 * @chip: as gpiolib sees it
 * @sim: the panel
 * @inverted: lines that reach their pins through an inverter
 * @sleep_us: how long a chip that sleeps takes over each access
 * @outputs: lines that are outputs, under the panel's lock
 */
struct lcdsim_gpio {
	struct gpio_chip chip;
	struct lcdsim *sim;
	u32 inverted;
	u32 sleep_us;
	u32 outputs;
};

static struct lcdsim_gpio *to_gpio(struct gpio_chip *chip)
{
	return container_of(chip, struct lcdsim_gpio, chip);
}

/*
 * After "stuck", a chip that sleeps behaves as gpio-pcf857x does on a stuck bus
 * in older kernels: each write times out, and set() does not report it.
 */
static bool times_out(struct lcdsim_gpio *gpio)
{
	u32 ms = READ_ONCE(gpio->sim->board.stuck_ms);

	if (!gpio->chip.can_sleep || !ms)
		return false;

	msleep(ms);
	return true;
}

static u64 begin_access(struct lcdsim_gpio *gpio)
{
	if (gpio->chip.can_sleep) {
		might_sleep();
		if (gpio->sleep_us)
			usleep_range(gpio->sleep_us, gpio->sleep_us);
	}
	return lcdsim_enter(gpio->sim);
}

static void drive(struct lcdsim_gpio *gpio, u32 new_outputs, u32 mask, u32 bits)
{
	u64 now = begin_access(gpio);

	gpio->outputs |= new_outputs;
	sim_drive(&gpio->sim->panel, now, mask & gpio->outputs,
		  bits ^ gpio->inverted);
	lcdsim_leave(gpio->sim);
}

static u32 sample(struct lcdsim_gpio *gpio, u32 mask)
{
	u32 pins = sim_sample(&gpio->sim->panel, begin_access(gpio), mask);

	lcdsim_leave(gpio->sim);
	return (pins ^ gpio->inverted) & mask;
}

static GPIO_SET_RESULT set(struct gpio_chip *chip, unsigned int line, int value)
{
	if (!times_out(to_gpio(chip)))
		drive(to_gpio(chip), 0, BIT(line), value ? BIT(line) : 0);
	return GPIO_SET_DONE;
}

static GPIO_SET_RESULT set_multiple(struct gpio_chip *chip, unsigned long *mask,
				    unsigned long *bits)
{
	if (!times_out(to_gpio(chip)))
		drive(to_gpio(chip), 0, *mask, *bits);
	return GPIO_SET_DONE;
}

static int get(struct gpio_chip *chip, unsigned int line)
{
	return !!sample(to_gpio(chip), BIT(line));
}

static int get_multiple(struct gpio_chip *chip, unsigned long *mask,
			unsigned long *bits)
{
	*bits = (*bits & ~*mask) | sample(to_gpio(chip), *mask);
	return 0;
}

/* Some chips take a mutex to change a direction, though they do not sleep. */
static void need_process_context(struct lcdsim *sim)
{
	if (in_task() && !irqs_disabled()) {
		might_sleep();
		return;
	}

	lcdsim_enter(sim);
	sim->panel.stats.breaches[SIM_BREACH_ATOMIC]++;
	lcdsim_leave(sim);
}

static int direction_output(struct gpio_chip *chip, unsigned int line,
			    int value)
{
	need_process_context(to_gpio(chip)->sim);
	if (times_out(to_gpio(chip)))
		return -ETIMEDOUT;

	drive(to_gpio(chip), BIT(line), BIT(line), value ? BIT(line) : 0);
	return 0;
}

static int direction_input(struct gpio_chip *chip, unsigned int line)
{
	struct lcdsim_gpio *gpio = to_gpio(chip);
	u64 now;

	need_process_context(gpio->sim);
	now = begin_access(gpio);
	gpio->outputs &= ~BIT(line);
	sim_release(&gpio->sim->panel, now, BIT(line));
	lcdsim_leave(gpio->sim);
	return 0;
}

static int get_direction(struct gpio_chip *chip, unsigned int line)
{
	return READ_ONCE(to_gpio(chip)->outputs) & BIT(line) ?
	       GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int request_line(struct gpio_chip *chip, unsigned int line)
{
	struct lcdsim *sim = to_gpio(chip)->sim;
	int ret = 0;

	lcdsim_enter(sim);
	if (sim->failing_request && !--sim->failing_request)
		ret = -sim->request_errno;
	else
		sim->requested |= BIT(line);
	lcdsim_leave(sim);
	return ret;
}

static void free_line(struct gpio_chip *chip, unsigned int line)
{
	struct lcdsim *sim = to_gpio(chip)->sim;

	lcdsim_enter(sim);
	sim->requested &= ~BIT(line);
	lcdsim_leave(sim);
}

static const struct gpio_chip chip_template = {
	.owner = THIS_MODULE,
	.base = -1,
	.ngpio = SIM_PINS,
	.request = request_line,
	.free = free_line,
	.get_direction = get_direction,
	.direction_input = direction_input,
	.direction_output = direction_output,
	.get = get,
	.get_multiple = get_multiple,
	.set = set,
	.set_multiple = set_multiple,
};

static int lcdsim_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdsim_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->sim = lcdsim_create(dev, device_property_present(dev, "has-rw"));
	if (IS_ERR(gpio->sim))
		return PTR_ERR(gpio->sim);

	device_property_read_u32(dev, "inverted-lines", &gpio->inverted);
	device_property_read_u32(dev, "sleep-us", &gpio->sleep_us);
	gpio->chip = chip_template;
	gpio->chip.label = dev_name(dev);
	gpio->chip.parent = dev;
	gpio->chip.can_sleep = device_property_present(dev, "can-sleep");

	ret = devm_gpiochip_add_data(dev, &gpio->chip, NULL);
	if (ret)
		return ret;

	ret = lcdsim_add_pwm(gpio->sim);
	if (ret)
		return ret;

	return lcdsim_add_children(dev);
}

static DEFINE_SIMPLE_DEV_PM_OPS(lcdsim_gpio_pm, lcdsim_suspend, lcdsim_resume);

static const struct of_device_id lcdsim_gpio_ids[] = {
	{ .compatible = "lcdsim-gpio" },
	{ }
};

struct platform_driver lcdsim_gpio_driver = {
	.probe = lcdsim_gpio_probe,
	.shutdown = lcdsim_shutdown,
	.driver = {
		.name = "lcdsim-gpio",
		.of_match_table = lcdsim_gpio_ids,
		.pm = pm_sleep_ptr(&lcdsim_gpio_pm),
	},
};
