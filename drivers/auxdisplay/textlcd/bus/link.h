/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LINK_H
#define TEXTLCD_LINK_H

#include <linux/kernel.h>

#include "bus.h"

/* Some drivers of the CH341 fail a longer write, and declare no quirk. */
#define TEXTLCD_MAX_MESSAGE	26

struct i2c_client;

/**
 * struct textlcd_link - what all panels on an I2C bus have
 * @bus: what the core sees
 * @client: the chip
 * @byte_ns: the least time that one byte takes on the I2C bus
 * @busy_ns: how long the panel is busy after the last byte in @message
 * @error: the first failure since the last reset; nothing is sent while it is set
 * @max_len: the most bytes that the adapter takes in one message
 * @len: bytes in @message
 * @message: what is yet to be sent
 */
struct textlcd_link {
	struct textlcd_bus bus;
	struct i2c_client *client;
	u32 byte_ns;
	u32 busy_ns;
	int error;
	unsigned int max_len;
	unsigned int len;
	u8 message[TEXTLCD_MAX_MESSAGE];
};

static inline struct textlcd_link *to_textlcd_link(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_link, bus);
}

int textlcd_link_init(struct textlcd_link *link, struct i2c_client *client,
		      u32 bus_hz, unsigned int shortest);
bool textlcd_link_can(const struct textlcd_link *link, u32 functions);
void textlcd_link_reset(struct textlcd_link *link);
void textlcd_link_send(struct textlcd_link *link);
int textlcd_link_flush(struct textlcd_bus *bus);

#endif
