// SPDX-License-Identifier: GPL-2.0
/*
 * A controller with an I2C interface of its own, started just far enough to
 * show its size. Nothing is read: that can hang a module until its power is cut.
 */
#include <string.h>

#include "link.h"

#define CONTROL_RS	0x40

/* Eight bits and two lines */
static const char lcd_start[] = "\x38";

/* From any table: display off, and Newhaven's columns, four rows and directions */
static const char oled_start[] = "\x78\x78\x28\x08\x2a\x79\xda\x10\x78\x09\x06\x28";

static void send_byte(const struct link *link, bool rs, uint8_t byte)
{
	i2c_write_register(link->fd, rs ? CONTROL_RS : 0, byte);
	wait_us(BYTE_US);
}

bool module_is_oled(const struct product *product)
{
	return !strncmp(product->rom, "us2066", strlen("us2066"));
}

/* Only for a product that is sold in several sizes. No ST7032 is among those. */
void module_start(struct link *link, const struct product *product)
{
	link->send = send_byte;
	link->four_lines = module_is_oled(product);

	for (const char *code = link->four_lines ? oled_start : lcd_start; *code; code++)
		send_byte(link, false, *code);
	controller_start(link);
}
