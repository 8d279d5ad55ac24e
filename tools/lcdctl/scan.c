// SPDX-License-Identifier: GPL-2.0
/*
 * Finding what answers on an I2C bus.
 *
 * The only message sent is an empty write. A read can hang a Grove module, and
 * any byte would reach the pins of a PCF8574.
 */
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "display.h"
#include "scan.h"

bool is_board_address(unsigned int address)
{
	for (const struct product *p = products; p->name; p++)
		if (product_can_be_at(p, address))
			return true;

	return false;
}

/* Returns false, and errno says why, if the bus's node cannot be opened. */
bool scan_open(struct scan *s, unsigned int bus)
{
	unsigned long functions;

	*s = (struct scan){ .bus = bus };
	s->fd = open(numbered("/dev/i2c-", bus), O_RDWR | O_CLOEXEC);
	if (s->fd < 0)
		return false;

	if (ioctl(s->fd, I2C_FUNCS, &functions) ||
	    !(functions & I2C_FUNC_SMBUS_QUICK))
		s->error = EOPNOTSUPP;

	return true;
}

void scan_close(struct scan *s)
{
	close(s->fd);
}

/* Linux has a device there, though its driver may be yet to come. */
bool scan_is_taken(const struct scan *s, unsigned int address)
{
	struct buffer path = { };

	append(&path, I2C_DEVICES "/%u-%04x", s->bus, address);
	return !access(path.bytes, F_OK);
}

/*
 * An address that is taken is not tried. I2C_SLAVE also refuses one that a
 * driver has across a multiplexer.
 */
bool scan_answers(struct scan *s, unsigned int address)
{
	struct i2c_smbus_ioctl_data empty_write = {
		.read_write = I2C_SMBUS_WRITE, .size = I2C_SMBUS_QUICK,
	};

	if (s->error || scan_is_taken(s, address) ||
	    ioctl(s->fd, I2C_SLAVE, (unsigned long)address))
		return false;
	if (!ioctl(s->fd, I2C_SMBUS, &empty_write))
		return true;

	/* Each of these is how some adapter reports a missing acknowledge. */
	if (errno != ENXIO && errno != EREMOTEIO && errno != EIO)
		s->error = errno;
	return false;
}

static bool is_own_light(const struct scan *s, unsigned int address)
{
	struct buffer dir = { }, name;

	append(&dir, I2C_DEVICES "/%u-%04x", s->bus, address);
	return s->own_light && read_file(dir.bytes, "name", &name) &&
	       !strcmp(name.bytes, "dummy");
}

/*
 * The modules at %GROVE_ADDRESS differ in the address of their light chip.
 * Returns the first of those that answers, or 0.
 */
unsigned int scan_light(struct scan *s)
{
	unsigned int tried = 0;

	for (const struct product *p = products; p->name; p++) {
		if (!p->light_address || p->light_address == tried)
			continue;

		tried = p->light_address;
		if (is_own_light(s, tried) || scan_answers(s, tried))
			return tried;
	}

	return 0;
}

/* Whether @product can be what answers at @address, given scan_light()'s @light. */
bool scan_may_be(unsigned int address, unsigned int light,
		 const struct product *product)
{
	if (product->kind == PRODUCT_MODULE && address == GROVE_ADDRESS &&
	    product->light_address != light)
		return false;

	return product_can_be_at(product, address);
}
