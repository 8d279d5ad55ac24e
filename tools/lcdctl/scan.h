/* SPDX-License-Identifier: GPL-2.0 */
/* Finding what answers on an I2C bus, without a read or a byte of data. */
#ifndef LCDCTL_SCAN_H
#define LCDCTL_SCAN_H

#include <stdbool.h>

#include "products.h"

#define I2C_DEVICES	"/sys/bus/i2c/devices"
#define I2C_ADDRESSES	128
#define GROVE_ADDRESS	0x3e	/* of every module that has a light chip */
#define SERLCD_ADDRESS	0x72	/* SparkFun's, which textlcd does not drive */

/**
 * struct scan - one look at a bus
 * @bus: the bus's number
 * @fd: its node, /dev/i2c-N
 * @error: 0, or the errno after which nothing more is sent. EOPNOTSUPP means
 *	that the adapter has no empty write.
 * @own_light: a bound display on this bus has a light chip, whose address
 *	cannot be tried; the caller sets it
 */
struct scan {
	unsigned int bus;
	int fd, error;
	bool own_light;
};

bool is_board_address(unsigned int address);
bool scan_open(struct scan *s, unsigned int bus);
void scan_close(struct scan *s);
bool scan_is_taken(const struct scan *s, unsigned int address);
bool scan_answers(struct scan *s, unsigned int address);
unsigned int scan_light(struct scan *s);
bool scan_may_be(unsigned int address, unsigned int light,
		 const struct product *product);

#endif
