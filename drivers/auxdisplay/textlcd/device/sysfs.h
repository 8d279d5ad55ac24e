/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the two files of attributes share.
 */
#ifndef TEXTLCD_SYSFS_H
#define TEXTLCD_SYSFS_H

#include <linux/device.h>
#include <linux/string.h>

#include "display.h"

static inline struct textlcd_display *to_textlcd(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct textlcd_display, misc);
}

/* Programs in C often send a string's final NUL. Any other NUL is a mistake. */
static inline bool textlcd_is_string(const char *buf, size_t len)
{
	return strlen(buf) + 1 >= len;
}

/* Unlock after a store of @len bytes whose result was @err, and return its count. */
static inline ssize_t textlcd_end_store(struct textlcd_display *lcd, int err,
					size_t len)
{
	if (!err)
		textlcd_changed(lcd);
	textlcd_unlock(lcd);
	if (err)
		return err;

	return len;
}

/* sysfs-text.c */
extern const struct attribute_group textlcd_row_group;
extern const struct attribute_group textlcd_glyph_group;
extern const struct attribute_group textlcd_farewell_group;

#endif
