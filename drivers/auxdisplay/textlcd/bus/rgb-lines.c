// SPDX-License-Identifier: GPL-2.0
/*
 * Three GPIO lines as a dimmer, with each colour on or off.
 */
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>

#include "rgb-lines.h"

static int textlcd_rgb_lines_set(struct textlcd_dimmer *dimmer, bool restore)
{
	struct textlcd_rgb_lines *rgb =
		container_of(dimmer, struct textlcd_rgb_lines, dimmer);
	unsigned long levels = 0;
	unsigned int i;

	for (i = 0; i < TEXTLCD_COLOURS; i++)
		if (dimmer->levels[i])
			levels |= BIT(i);

	return gpiod_set_array_value_cansleep(TEXTLCD_COLOURS, rgb->lines, NULL,
					      &levels);
}

void textlcd_rgb_lines_init(struct textlcd_rgb_lines *rgb)
{
	rgb->dimmer = (struct textlcd_dimmer){
		.set = textlcd_rgb_lines_set,
		.name = "backlight-gpios",
		.colours = TEXTLCD_COLOURS,
		.max = 1,
	};
}
