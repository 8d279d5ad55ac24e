/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_GPIO_H
#define TEXTLCD_GPIO_H

#include "bus.h"
#include "pacer.h"

#define TEXTLCD_MAX_DATA_LINES	8

struct gpio_desc;

/**
 * struct textlcd_gpio - a panel on GPIO lines
 * @bus: what the core sees
 * @pacer: makes the transfers, if @paced
 * @lines: the data lines, then the enable lines, so that one call sets both
 * @rs: register select
 * @rw: read or write; may be NULL
 * @backlight: may be NULL
 * @check_at: when lines that can sleep are next checked for a silent failure
 * @data_lines: 4 or 8
 * @enable_lines: one for each controller
 * @single_ended: a line other than @backlight is open drain or open source
 * @paced: no transfer can sleep
 * @rs_high: the level of @rs
 */
struct textlcd_gpio {
	struct textlcd_bus bus;
	struct textlcd_pacer pacer;
	struct gpio_desc *lines[TEXTLCD_MAX_DATA_LINES + TEXTLCD_MAX_CONTROLLERS];
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	struct gpio_desc *backlight;
	ktime_t check_at;
	unsigned int data_lines;
	unsigned int enable_lines;
	bool single_ended;
	bool paced;
	bool rs_high;
};

/* Set up @gpio->bus, given the lines as outputs that are low. */
void textlcd_gpio_init(struct textlcd_gpio *gpio, bool safe_to_read);

#endif
