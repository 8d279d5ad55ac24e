// SPDX-License-Identifier: GPL-2.0
/* A panel on four data lines, behind an expander's port or GPIO pins. */
#include "link.h"

#define OLED_ZEROS	5

#define EIGHT_BITS	0x3
#define FOUR_BITS	0x2
#define TWO_LINES	0x28
#define OLED_TEXT_MODE	0x17

uint8_t port_bit(const struct link *link, enum pin pin)
{
	return 1 << link->layout->bits[pin];
}

/* R/W and E are low in it. */
uint8_t port_value(const struct link *link, bool rs, uint8_t nibble)
{
	uint8_t value = 0;

	if (rs)
		value |= port_bit(link, PIN_RS);
	if (link->light_high)
		value |= port_bit(link, PIN_LIGHT);
	for (unsigned int i = 0; i < 4; i++)
		if (nibble >> i & 1)
			value |= port_bit(link, PIN_D4 + i);

	return value;
}

static void send_nibble(const struct link *link, bool rs, uint8_t nibble)
{
	uint8_t value = port_value(link, rs, nibble);

	link->put(link, value);
	link->put(link, value | port_bit(link, PIN_E));
	link->put(link, value);
}

static void send_byte(const struct link *link, bool rs, uint8_t byte)
{
	send_nibble(link, rs, byte >> 4);
	send_nibble(link, rs, byte);
	wait_us(BYTE_US);
}

static void send_reset(const struct link *link, uint8_t nibble, unsigned int count)
{
	while (count--) {
		send_nibble(link, false, nibble);
		wait_us(CLEAR_US);
	}
}

/* Start the panel from any state. @link comes with its @put and its layout. */
void port_start(struct link *link)
{
	link->send = send_byte;
	if (link->oled)
		send_reset(link, 0, OLED_ZEROS);
	else
		send_reset(link, EIGHT_BITS, 3);
	send_reset(link, FOUR_BITS, 1);

	send_byte(link, false, TWO_LINES);
	if (link->oled)
		send_byte(link, false, OLED_TEXT_MODE);
	controller_start(link);
}

void port_light(struct link *link, bool high)
{
	link->light_high = high;
	link->put(link, port_value(link, false, 0));
}
