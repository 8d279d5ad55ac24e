// SPDX-License-Identifier: GPL-2.0
/*
 * A PCF8574 backpack, and finding its layout.
 *
 * No message here has more than one byte. An MCP230xx takes that byte for a
 * register's number, so even one that is mistaken for a PCF8574 drives no pin.
 *
 * A PCF8574's low is strong. Text sent in the wrong layout raises R/W and E
 * with data lines low, and so fights the panel. The search therefore first asks
 * which pins the panel answers on, with values that suit every layout.
 */
#include "link.h"

/* In every layout: E low and R/W high, and then a read of data */
#define ALL_IDLE	0xab
#define ALL_READ	0xff

/* The transistor of a light may hold its bit low. */
#define LIGHT_BITS	0x88
#define FIRST_BIT	0x01

/* A blank has low bits, so only a run of solid blocks outlasts these. */
#define NIBBLES_TO_HEAR	16

const struct layout pcf8574_layouts[] = {
	{ "the usual layout", NULL, { 0, 1, 2, 3, 4, 5, 6, 7 }, false },
	{ "the layout mjkdz", "mjkdz", { 6, 5, 4, 7, 0, 1, 2, 3 }, true },
	{ "the layout lcdxio", "lcdxio", { 4, 5, 6, 7, 0, 1, 2, 3 }, true },
	{ }
};

static uint8_t exchange(int fd, uint8_t value)
{
	i2c_send_byte(fd, value);
	return i2c_receive_byte(fd);
}

/* Whether the chip reads back what was last written, but for one faulty wire. */
bool pcf8574_detect(int fd)
{
	uint8_t first = exchange(fd, ALL_IDLE) & ~LIGHT_BITS;
	uint8_t second = exchange(fd, ALL_IDLE & ~FIRST_BIT) & ~LIGHT_BITS;

	return !(first & ~ALL_IDLE) && __builtin_popcount(first) >= 2 &&
	       second == (first & ~FIRST_BIT);
}

static void put(const struct link *link, uint8_t value)
{
	i2c_send_byte(link->fd, value);
}

void pcf8574_use(struct link *link, const struct layout *layout)
{
	link->put = put;
	link->layout = layout;
	link->light_high = !layout->active_low;
}

/* The bits that the panel pulls low while its memory is read */
static uint8_t hear_data_bits(int fd)
{
	uint8_t stuck = ALL_IDLE & ~exchange(fd, ALL_IDLE);
	uint8_t heard = 0;

	for (unsigned int i = 0; i < NIBBLES_TO_HEAR; i++) {
		heard |= ~exchange(fd, ALL_READ);
		i2c_send_byte(fd, ALL_IDLE);
		wait_us(BYTE_US);
	}

	return heard & ~stuck;
}

static uint8_t data_bits(const struct link *link)
{
	return port_value(link, false, 0xf) ^ port_value(link, false, 0);
}

/* Returns the nibble, in which a bit is low only if E has made it so. */
static uint8_t read_nibble(const struct link *link, bool rs)
{
	uint8_t idle = port_value(link, rs, 0xf) | port_bit(link, PIN_RW);
	uint8_t before = exchange(link->fd, idle);
	uint8_t port = exchange(link->fd, idle | port_bit(link, PIN_E)) | ~before;
	uint8_t nibble = 0;

	put(link, idle);
	for (unsigned int i = 0; i < 4; i++)
		if (port & port_bit(link, PIN_D4 + i))
			nibble |= 1 << i;

	return nibble;
}

static uint8_t read_byte(const struct link *link, bool rs)
{
	uint8_t byte = read_nibble(link, rs) << 4;

	byte |= read_nibble(link, rs);
	wait_us(BYTE_US);
	return byte;
}

/* The busy flag is low, whichever nibble has it. */
static bool answers_to_enable(const struct link *link)
{
	return read_byte(link, false) != 0xff;
}

/* Each data line is high alone and low alone in some nibble. */
static bool reads_back(struct link *link)
{
	static const char pattern[] = "\x21\x48\xed\xb7";

	port_start(link);
	controller_show(link, pattern, "");
	controller_seek(link, 0);
	for (const char *code = pattern; *code; code++)
		if (read_byte(link, true) != (uint8_t)*code)
			return false;

	return true;
}

/* The base of an NPN transistor holds the bit low. A FET or a PNP tells nothing. */
static void guess_light(struct link *link)
{
	uint8_t light = port_bit(link, PIN_LIGHT);
	bool npn = !(exchange(link->fd, light) & light);

	port_light(link, npn || !link->layout->active_low);
}

/* With READ_BACK, @link has the layout and the light's likely level, and is started. */
enum reading pcf8574_find_layout(struct link *link)
{
	uint8_t heard = hear_data_bits(link->fd);
	enum reading reading = READ_NOTHING;

	for (const struct layout *layout = pcf8574_layouts; layout->name; layout++) {
		pcf8574_use(link, layout);
		if (heard && !(heard & data_bits(link)))
			continue;
		if (!answers_to_enable(link))
			continue;
		if (reads_back(link)) {
			guess_light(link);
			return READ_BACK;
		}
		reading = READ_WRONG;
	}

	return reading;
}
