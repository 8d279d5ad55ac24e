// SPDX-License-Identifier: GPL-2.0
/*
 * Transfers to a controller with an I2C interface of its own.
 *
 * A control byte gives RS for the rest of the message or, with Co set, for one
 * byte, after which comes another control byte. The controller acknowledges
 * even when it is busy, so the bytes on the wire must outlast its work. Nothing
 * is ever read: that can hang a module until its power is cut.
 */
#include "native.h"

#define CONTROL_RS	BIT(6)
#define CONTROL_CO	BIT(7)

/* Whether @count more bytes fit the message, and outlast the last one's work. */
static bool native_takes(const struct textlcd_link *link, unsigned int count)
{
	return link->len && link->len + count <= link->max_len &&
	       count * link->byte_ns >= link->busy_ns;
}

/* Make @control apply to the next byte, in this message or else in a new one. */
static void native_select(struct textlcd_native *native, u8 control)
{
	struct textlcd_link *link = &native->link;
	u8 *last = &link->message[native->control];

	if (*last == control && native_takes(link, 1))
		return;

	if (link->len == native->control + 2 && native_takes(link, 2))
		*last |= CONTROL_CO;
	else if (!textlcd_link_flush(&link->bus))
		textlcd_bus_wait(&link->bus, BIT(0));

	native->control = link->len;
	link->message[link->len++] = control;
}

static int textlcd_native_write(struct textlcd_bus *bus, unsigned long mask,
				unsigned int word, u32 busy_ns)
{
	struct textlcd_link *link = to_textlcd_link(bus);

	native_select(container_of(link, struct textlcd_native, link),
		      word & TEXTLCD_RS ? CONTROL_RS : 0);
	link->message[link->len++] = word;
	link->busy_ns = busy_ns;

	return link->error;
}

static int textlcd_native_reset(struct textlcd_bus *bus, bool backlight)
{
	struct textlcd_link *link = to_textlcd_link(bus);

	textlcd_link_reset(link);
	link->busy_ns = 0;

	return 0;
}

static const struct textlcd_bus_ops textlcd_native_ops = {
	.reset		= textlcd_native_reset,
	.write		= textlcd_native_write,
	.flush		= textlcd_link_flush,
};

int textlcd_native_init(struct textlcd_native *native, struct i2c_client *client,
			u32 bus_hz)
{
	native->link.bus.ops = &textlcd_native_ops;
	native->link.bus.whole_bytes = true;

	return textlcd_link_init(&native->link, client, bus_hz, 2);
}
