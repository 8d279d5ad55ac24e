// SPDX-License-Identifier: GPL-2.0
/*
 * A display's memory, which lasts until the last file is closed.
 */
#include <linux/slab.h>

#include "display.h"

static void textlcd_release(struct kref *ref)
{
	struct textlcd_display *lcd = container_of(ref, struct textlcd_display, ref);

	textlcd_screen_free(&lcd->screen);
	kfree(lcd->farewell);
	mutex_destroy(&lcd->lock);
	mutex_destroy(&lcd->bus_lock);
	kfree(lcd);
}

void textlcd_put(struct textlcd_display *lcd)
{
	kref_put(&lcd->ref, textlcd_release);
}

/* Returns NULL if there is no memory. The caller has the only reference. */
struct textlcd_display *
textlcd_create(struct device *dev, const struct textlcd_config *config,
	       struct textlcd_bus *bus, struct textlcd_dimmer *light,
	       struct textlcd_dimmer *contrast)
{
	struct textlcd_display *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	lcd->config = *config;
	if (textlcd_screen_init(&lcd->screen, &lcd->config)) {
		kfree(lcd);
		return NULL;
	}

	kref_init(&lcd->ref);
	mutex_init(&lcd->bus_lock);
	mutex_init(&lcd->lock);
	lcd->dev = dev;
	lcd->bus = bus;
	lcd->contrast = config->contrast;
	lcd->contrast_pwm = contrast;
	textlcd_light_init(&lcd->light, light, config);
	textlcd_painter_init(&lcd->painter, &lcd->config, bus);
	textlcd_frame_init(&lcd->frame);
	textlcd_worker_init(lcd);

	return lcd;
}
