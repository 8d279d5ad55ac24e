// SPDX-License-Identifier: GPL-2.0
/*
 * The attributes that hold what is shown: the rows, the glyphs and the farewell.
 */
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../text/values.h"
#include "sysfs.h"

#define MAX_FAREWELL	1024

/**
 * struct textlcd_numbered_attr - one of several rows or glyphs
 * @dev_attr: what sysfs sees
 * @number: which one it is
 */
struct textlcd_numbered_attr {
	struct device_attribute dev_attr;
	unsigned int number;
};

#define NUMBERED_ATTR(_kind, _number)					\
	static struct textlcd_numbered_attr attr_##_kind##_number = {	\
		.dev_attr = __ATTR(_kind##_number, 0644, _kind##_show,	\
				   _kind##_store),			\
		.number = _number,					\
	}

static unsigned int number_of(struct device_attribute *attr)
{
	return container_of(attr, struct textlcd_numbered_attr, dev_attr)->number;
}

static ssize_t row_show(struct device *dev, struct device_attribute *attr,
			char *buf)
{
	struct textlcd_display *lcd = to_textlcd(dev);
	int ret = textlcd_lock(lcd);
	size_t len;

	if (ret)
		return ret;

	len = textlcd_row_read(&lcd->screen, number_of(attr), buf, PAGE_SIZE - 1);
	textlcd_unlock(lcd);

	return len;
}

static ssize_t row_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t len)
{
	struct textlcd_display *lcd = to_textlcd(dev);
	int ret = textlcd_lock(lcd);

	if (ret)
		return ret;

	ret = textlcd_row_write(&lcd->screen, number_of(attr), buf, len);
	return textlcd_end_store(lcd, ret, len);
}

NUMBERED_ATTR(row, 0);
NUMBERED_ATTR(row, 1);
NUMBERED_ATTR(row, 2);
NUMBERED_ATTR(row, 3);

static struct attribute *row_attrs[] = {
	&attr_row0.dev_attr.attr,
	&attr_row1.dev_attr.attr,
	&attr_row2.dev_attr.attr,
	&attr_row3.dev_attr.attr,
	NULL
};

static umode_t row_mode(struct kobject *kobj, struct attribute *attr, int row)
{
	const struct textlcd_display *lcd = to_textlcd(kobj_to_dev(kobj));

	return row < (int)lcd->config.height ? attr->mode : 0;
}

const struct attribute_group textlcd_row_group = {
	.attrs		= row_attrs,
	.is_visible	= row_mode,
};

static ssize_t glyph_show(struct device *dev, struct device_attribute *attr,
			  char *buf)
{
	struct textlcd_display *lcd = to_textlcd(dev);
	unsigned int i, count;
	int ret, len = 0;
	const u8 *rows;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	count = textlcd_screen_get_glyph(&lcd->screen, number_of(attr), &rows);
	for (i = 0; i < count; i++)
		len += sysfs_emit_at(buf, len, "%s0x%02x", i ? " " : "", rows[i]);
	textlcd_unlock(lcd);

	return len + sysfs_emit_at(buf, len, "\n");
}

static ssize_t glyph_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t len)
{
	struct textlcd_display *lcd = to_textlcd(dev);
	u8 rows[TEXTLCD_TALL_GLYPH_ROWS];
	int count, ret;

	if (!textlcd_is_string(buf, len))
		return -EINVAL;

	count = textlcd_scan_glyph(buf, rows);
	if (count < 0)
		return count;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	ret = textlcd_screen_set_glyph(&lcd->screen, number_of(attr), rows, count);
	return textlcd_end_store(lcd, ret, len);
}

NUMBERED_ATTR(glyph, 0);
NUMBERED_ATTR(glyph, 1);
NUMBERED_ATTR(glyph, 2);
NUMBERED_ATTR(glyph, 3);
NUMBERED_ATTR(glyph, 4);
NUMBERED_ATTR(glyph, 5);
NUMBERED_ATTR(glyph, 6);
NUMBERED_ATTR(glyph, 7);

static struct attribute *glyph_attrs[] = {
	&attr_glyph0.dev_attr.attr,
	&attr_glyph1.dev_attr.attr,
	&attr_glyph2.dev_attr.attr,
	&attr_glyph3.dev_attr.attr,
	&attr_glyph4.dev_attr.attr,
	&attr_glyph5.dev_attr.attr,
	&attr_glyph6.dev_attr.attr,
	&attr_glyph7.dev_attr.attr,
	NULL
};

const struct attribute_group textlcd_glyph_group = {
	.attrs = glyph_attrs,
};

static ssize_t farewell_show(struct device *dev, struct device_attribute *attr,
			     char *buf)
{
	struct textlcd_display *lcd = to_textlcd(dev);
	int ret = textlcd_lock(lcd);
	size_t len;

	if (ret)
		return ret;

	len = lcd->farewell_len;
	if (lcd->farewell)
		memcpy(buf, lcd->farewell, len);
	textlcd_unlock(lcd);

	buf[len] = '\n';
	return len + 1;
}

static int farewell_replace(struct textlcd_display *lcd, const char *buf,
			    size_t len)
{
	u8 *text = NULL;

	if (len >= 2 && !memcmp(buf + len - 2, "\r\n", 2))
		len -= 2;
	else if (len && buf[len - 1] == '\n')
		len--;
	if (len > MAX_FAREWELL)
		return -E2BIG;

	if (len) {
		text = kmemdup(buf, len, GFP_KERNEL);
		if (!text)
			return -ENOMEM;
	}

	kfree(lcd->farewell);
	lcd->farewell = text;
	lcd->farewell_len = len;

	return 0;
}

static ssize_t farewell_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t len)
{
	struct textlcd_display *lcd = to_textlcd(dev);
	int ret = textlcd_lock(lcd);

	if (ret)
		return ret;

	ret = farewell_replace(lcd, buf, len);
	return textlcd_end_store(lcd, ret, len);
}
static DEVICE_ATTR_RW(farewell);

static struct attribute *farewell_attrs[] = {
	&dev_attr_farewell.attr,
	NULL
};

const struct attribute_group textlcd_farewell_group = {
	.attrs = farewell_attrs,
};
