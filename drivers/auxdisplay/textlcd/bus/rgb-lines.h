/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_RGB_LINES_H
#define TEXTLCD_RGB_LINES_H

#include "dimmer.h"

struct gpio_desc;

/**
 * struct textlcd_rgb_lines - a backlight with a GPIO line for each colour
 * @dimmer: what the core sees
 * @lines: red, green and blue
 */
struct textlcd_rgb_lines {
	struct textlcd_dimmer dimmer;
	struct gpio_desc *lines[TEXTLCD_COLOURS];
};

/* Set up @rgb->dimmer, given the lines as outputs. */
void textlcd_rgb_lines_init(struct textlcd_rgb_lines *rgb);

#endif
