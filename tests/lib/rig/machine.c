// SPDX-License-Identifier: GPL-2.0
/* The functions that the stand-ins for the kernel's headers declare. */
#include <ctype.h>
#include <linux/delay.h>
#include <linux/errno.h>
#include <linux/gpio/consumer.h>
#include <linux/hex.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/kernel.h>

#include "machine.h"

/* The most that a Raspberry Pi 3's ndelay() returns early. */
#define TWO_TICKS_NS	104

/* From letting go of a line until the panel may count on its level. */
#define PULL_UP_NS	2100

/* A timer that is due again any sooner keeps a slow CPU in its interrupt. */
#define LEAVE_INTERRUPT_NS	5000

struct machine machine;
static bool in_timer;

ktime_t ktime_get(void)
{
	return machine.now;
}

void ndelay(unsigned long ns)
{
	machine.longest_spin = max(machine.longest_spin, ns);
	machine.now += ns - min(ns, TWO_TICKS_NS) + machine.overrun;
}

int schedule_hrtimeout(const ktime_t *expires, enum hrtimer_mode mode)
{
	assert(!in_timer);
	machine.now = max(ktime_get(), *expires);
	return 0;
}

/* The timer runs to its end at once, as its starter only waits for that. */
void hrtimer_start(struct hrtimer *timer, ktime_t when, enum hrtimer_mode mode)
{
	in_timer = true;
	machine.now = max(ktime_get(), when);
	while (timer->function(timer) == HRTIMER_RESTART) {
		assert(timer->expires >= ktime_get() + LEAVE_INTERRUPT_NS);
		machine.now = timer->expires;
	}
	in_timer = false;
}

static bool gpio_fails(void)
{
	if (machine.gpio_sticks && machine.gpio_failure == 1) {
		machine.now += NSEC_PER_SEC;
		return true;
	}

	return machine.gpio_failure && !--machine.gpio_failure;
}

int gpiod_cansleep(const struct gpio_desc *line)
{
	return line->can_sleep;
}

int gpiod_get_raw_value(const struct gpio_desc *line)
{
	assert(!line->can_sleep);
	return !!sim_sample(line->panel, machine.now, line->pin);
}

int gpiod_direction_input(struct gpio_desc *line)
{
	assert(!in_timer);
	if (gpio_fails())
		return -EIO;

	sim_release(line->panel, machine.now, line->pin);
	return 0;
}

int gpiod_direction_output(struct gpio_desc *line, int value)
{
	assert(!in_timer);
	if (gpio_fails())
		return -EIO;

	sim_drive(line->panel, machine.now, line->pin, value ? line->pin : 0);
	return 0;
}

int gpiod_get_array_value_cansleep(unsigned int count, struct gpio_desc **lines,
				   void *info, unsigned long *values)
{
	if (gpio_fails())
		return -EIO;

	*values = 0;
	for (unsigned int i = 0; i < count; i++)
		if (sim_sample(lines[i]->panel, machine.now, lines[i]->pin))
			*values |= BIT(i);

	return 0;
}

static void gpio_set_open_drain(struct gpio_desc *line, bool high)
{
	struct sim_panel *panel = line->panel;

	if (!high) {
		gpiod_direction_output(line, 0);
	} else if (panel->host.driven & line->pin) {
		gpiod_direction_input(line);
		*(line->pin & SIM_DATA ? &panel->data_steady_at :
					 &panel->address_steady_at) =
			machine.now + PULL_UP_NS;
	}
}

/* Setting a line that is an input does not make it an output. */
static int gpio_set(unsigned int count, struct gpio_desc **lines,
		    unsigned long values)
{
	struct sim_panel *panel = lines[0]->panel;
	unsigned int pins = 0, levels = 0;

	if (gpio_fails())
		return machine.gpio_sticks ? 0 : -EIO;

	for (unsigned int i = 0; i < count; i++) {
		if (lines[i]->open_drain)
			gpio_set_open_drain(lines[i], values & BIT(i));
		else
			pins |= lines[i]->pin;
		if (values & BIT(i))
			levels |= lines[i]->pin;
	}
	sim_drive(panel, machine.now, pins & panel->host.driven, levels);

	return 0;
}

int gpiod_set_array_value_cansleep(unsigned int count, struct gpio_desc **lines,
				   void *info, const unsigned long *values)
{
	assert(!in_timer);
	return gpio_set(count, lines, *values);
}

int gpiod_set_array_value(unsigned int count, struct gpio_desc **lines,
			  void *info, const unsigned long *values)
{
	assert(!lines[0]->can_sleep);
	return gpio_set(count, lines, *values);
}

void gpiod_set_value(struct gpio_desc *line, int value)
{
	gpiod_set_array_value(1, &line, NULL, (unsigned long []){ !!value });
}

static const int ack_errors[] = {
	[SIM_NAK_ADDRESS] = -ENXIO,
	[SIM_NAK_DATA] = -EIO,
	[SIM_TOO_LONG] = -EIO,
	[SIM_TIMED_OUT] = -ETIMEDOUT,
};

static int i2c_send(const struct i2c_client *client, u32 function,
		    const u8 *bytes, int len)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;

	if (!i2c_check_functionality(client->adapter, function) ||
	    (quirks && len > quirks->max_write_len))
		return -EOPNOTSUPP;

	return ack_errors[sim_i2c_write(client->board, &machine.now, client->addr,
					bytes, len)];
}

static int i2c_receive(const struct i2c_client *client)
{
	u8 byte = 0;

	return ack_errors[sim_i2c_read(client->board, &machine.now, client->addr,
				       &byte, 1)] ?: byte;
}

int i2c_master_send(const struct i2c_client *client, const u8 *bytes, int len)
{
	return i2c_send(client, I2C_FUNC_I2C, bytes, len) ?: len;
}

int i2c_smbus_write_byte(const struct i2c_client *client, u8 byte)
{
	return i2c_send(client, I2C_FUNC_SMBUS_WRITE_BYTE, &byte, 1);
}

int i2c_smbus_write_i2c_block_data(const struct i2c_client *client, u8 command,
				   u8 len, const u8 *bytes)
{
	u8 message[1 + I2C_SMBUS_BLOCK_MAX] = { command };

	assert(len <= I2C_SMBUS_BLOCK_MAX);
	memcpy(message + 1, bytes, len);

	return i2c_send(client, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK, message, 1 + len);
}

int i2c_smbus_write_byte_data(const struct i2c_client *client, u8 command,
			      u8 byte)
{
	return i2c_send(client, I2C_FUNC_SMBUS_WRITE_BYTE_DATA,
			(u8 []){ command, byte }, 2);
}

int i2c_smbus_read_byte(const struct i2c_client *client)
{
	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_BYTE))
		return -EOPNOTSUPP;

	return i2c_receive(client);
}

int i2c_smbus_read_byte_data(const struct i2c_client *client, u8 command)
{
	return i2c_send(client, I2C_FUNC_SMBUS_READ_BYTE_DATA, &command, 1) ?:
	       i2c_receive(client);
}

int hex_to_bin(unsigned char ch)
{
	if (!isxdigit(ch))
		return -1;

	return isdigit(ch) ? ch - '0' : tolower(ch) - 'a' + 10;
}

int hex2bin(u8 *to, const char *digits, size_t count)
{
	for (; count--; digits += 2) {
		if (hex_to_bin(digits[0]) < 0 || hex_to_bin(digits[1]) < 0)
			return -EINVAL;
		*to++ = hex_to_bin(digits[0]) * 16 + hex_to_bin(digits[1]);
	}

	return 0;
}
