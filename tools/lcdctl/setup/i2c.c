// SPDX-License-Identifier: GPL-2.0
/* Messages to one address, of the kinds that even an SMBus adapter can send. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../display.h"
#include "link.h"

/* A stock overlay's expander keeps its driver, so the caller must see to that. */
int i2c_open(unsigned int bus, unsigned int address)
{
	int fd = open(numbered("/dev/i2c-", bus), O_RDWR | O_CLOEXEC);

	if (fd < 0 || ioctl(fd, I2C_SLAVE_FORCE, (unsigned long)address))
		err(EXIT_FAILURE, "cannot use /dev/i2c-%u", bus);

	return fd;
}

/* By an empty write, which disturbs no driver. False if the adapter has none. */
bool i2c_is_silent(unsigned int bus, unsigned int address)
{
	struct i2c_smbus_ioctl_data empty_write = {
		.read_write = I2C_SMBUS_WRITE, .size = I2C_SMBUS_QUICK,
	};
	int fd = i2c_open(bus, address);
	bool silent = ioctl(fd, I2C_SMBUS, &empty_write) && errno != EOPNOTSUPP;

	close(fd);
	return silent;
}

static uint8_t transfer(int fd, uint8_t direction, uint32_t size, uint8_t first,
			uint8_t second)
{
	union i2c_smbus_data data = { .byte = second };
	struct i2c_smbus_ioctl_data message = {
		.read_write = direction, .command = first, .size = size, .data = &data,
	};

	if (ioctl(fd, I2C_SMBUS, &message))
		err(EXIT_FAILURE, "cannot talk to the board; check its power, SDA and SCL");

	return data.byte;
}

void i2c_send_byte(int fd, uint8_t byte)
{
	transfer(fd, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE, byte, 0);
}

uint8_t i2c_receive_byte(int fd)
{
	return transfer(fd, I2C_SMBUS_READ, I2C_SMBUS_BYTE, 0, 0);
}

void i2c_write_register(int fd, uint8_t reg, uint8_t value)
{
	transfer(fd, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE_DATA, reg, value);
}

uint8_t i2c_read_register(int fd, uint8_t reg)
{
	return transfer(fd, I2C_SMBUS_READ, I2C_SMBUS_BYTE_DATA, reg, 0);
}

/* It is here so that a test which replaces the bus also replaces the clock. */
void wait_us(unsigned int us)
{
	usleep(us);
}
