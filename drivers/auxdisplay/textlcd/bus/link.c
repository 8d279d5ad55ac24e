// SPDX-License-Identifier: GPL-2.0
/*
 * Messages to a chip on an I2C bus, by whatever means its adapter has.
 */
#include <linux/errno.h>
#include <linux/i2c.h>

#include "link.h"

#define CLOCKS_PER_BYTE	9

bool textlcd_link_can(const struct textlcd_link *link, u32 functions)
{
	return i2c_check_functionality(link->client->adapter, functions);
}

/* To the chip, the command of an SMBus write is just the first byte. */
static int link_transfer(struct textlcd_link *link)
{
	u8 *bytes = link->message;
	int ret;

	if (textlcd_link_can(link, I2C_FUNC_I2C)) {
		ret = i2c_master_send(link->client, bytes, link->len);
		if (ret < 0)
			return ret;

		return ret == (int)link->len ? 0 : -EIO;
	}

	if (link->len == 1)
		return i2c_smbus_write_byte(link->client, bytes[0]);
	if (!textlcd_link_can(link, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return i2c_smbus_write_byte_data(link->client, bytes[0], bytes[1]);

	return i2c_smbus_write_i2c_block_data(link->client, bytes[0],
					      link->len - 1, bytes + 1);
}

void textlcd_link_send(struct textlcd_link *link)
{
	if (link->len && !link->error)
		link->error = link_transfer(link);
	link->len = 0;
}

/* The flush of &struct textlcd_bus_ops. The last byte's wait starts from now. */
int textlcd_link_flush(struct textlcd_bus *bus)
{
	struct textlcd_link *link = to_textlcd_link(bus);

	textlcd_link_send(link);
	if (link->busy_ns)
		textlcd_bus_busy(bus, BIT(0), link->busy_ns);
	link->busy_ns = 0;

	return link->error;
}

/* Forget the last failure, and drop the bytes that were not sent. */
void textlcd_link_reset(struct textlcd_link *link)
{
	link->error = 0;
	link->len = 0;
}

static unsigned int link_longest(const struct textlcd_link *link,
				 unsigned int shortest)
{
	if (textlcd_link_can(link, I2C_FUNC_I2C))
		return TEXTLCD_MAX_MESSAGE;
	if (shortest == 1 && !textlcd_link_can(link, I2C_FUNC_SMBUS_WRITE_BYTE))
		return 0;
	if (textlcd_link_can(link, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return TEXTLCD_MAX_MESSAGE;

	return textlcd_link_can(link, I2C_FUNC_SMBUS_WRITE_BYTE_DATA) ? 2 : 1;
}

/**
 * textlcd_link_init - set up all of a link but its bus's operations
 * @link: the link, which makes no transfer before its first reset
 * @client: the chip
 * @bus_hz: the fastest that the I2C bus may run
 * @shortest: the length of the chip's shortest message, 1 or 2
 *
 * Return: 0, or -EOPNOTSUPP if the adapter is unfit.
 */
int textlcd_link_init(struct textlcd_link *link, struct i2c_client *client,
		      u32 bus_hz, unsigned int shortest)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;

	link->bus.slow = true;
	link->client = client;
	link->byte_ns = CLOCKS_PER_BYTE * (NSEC_PER_SEC / bus_hz);
	link->error = -EAGAIN;
	link->max_len = link_longest(link, shortest);
	if (quirks && quirks->max_write_len &&
	    quirks->max_write_len < link->max_len)
		link->max_len = quirks->max_write_len;

	return link->max_len < shortest ? -EOPNOTSUPP : 0;
}
