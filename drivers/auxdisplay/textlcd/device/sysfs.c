// SPDX-License-Identifier: GPL-2.0
/*
 * The attributes in /sys/class/misc/lcd/.
 */
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../text/values.h"
#include "display.h"

#define MAX_FAREWELL	1024

/**
 * struct textlcd_attr - an attribute whose callbacks run under the lock
 * @dev_attr: what sysfs sees
 * @show: returns the length of what it put in @buf
 * @store: optional; returns 0, or a negative errno having changed nothing
 * @index: which row or glyph it is, or the offset of its value in the display
 * @binary: its value is bytes, not a string, and so may contain NUL
 */
struct textlcd_attr {
	struct device_attribute dev_attr;
	int (*show)(struct textlcd_display *lcd, unsigned int index, char *buf);
	int (*store)(struct textlcd_display *lcd, unsigned int index, const char *buf,
		     size_t len);
	unsigned int index;
	bool binary;
};

static struct textlcd_display *to_textlcd(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct textlcd_display, misc);
}

static struct textlcd_attr *to_textlcd_attr(struct attribute *attr)
{
	return container_of(attr, struct textlcd_attr, dev_attr.attr);
}

static ssize_t textlcd_attr_show(struct device *dev,
				 struct device_attribute *dev_attr, char *buf)
{
	const struct textlcd_attr *attr = to_textlcd_attr(&dev_attr->attr);
	struct textlcd_display *lcd = to_textlcd(dev);
	int ret = textlcd_lock(lcd);

	if (ret)
		return ret;

	ret = attr->show(lcd, attr->index, buf);
	textlcd_unlock(lcd);

	return ret;
}

static ssize_t textlcd_attr_store(struct device *dev,
				  struct device_attribute *dev_attr,
				  const char *buf, size_t len)
{
	const struct textlcd_attr *attr = to_textlcd_attr(&dev_attr->attr);
	struct textlcd_display *lcd = to_textlcd(dev);
	int ret;

	/* A chmod can make any attribute writable. */
	if (!attr->store)
		return -EPERM;

	/* Programs in C often send a string's final NUL. Refuse any other NUL. */
	if (!attr->binary && strlen(buf) + 1 < len)
		return -EINVAL;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	ret = attr->store(lcd, attr->index, buf, len);
	if (!ret)
		textlcd_changed(lcd);
	textlcd_unlock(lcd);

	return ret ?: len;
}

static int status_show(struct textlcd_display *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%s\n",
			  lcd->state == TEXTLCD_UNREACHABLE ? "unreachable" : "ok");
}

static void *member_at(struct textlcd_display *lcd, unsigned int offset)
{
	return (char *)lcd + offset;
}

static int number_show(struct textlcd_display *lcd, unsigned int offset, char *buf)
{
	return sysfs_emit(buf, "%u\n", *(unsigned int *)member_at(lcd, offset));
}

static int switch_show(struct textlcd_display *lcd, unsigned int offset, char *buf)
{
	return sysfs_emit(buf, "%d\n", *(bool *)member_at(lcd, offset));
}

static int switch_store(struct textlcd_display *lcd, unsigned int offset,
			const char *buf, size_t len)
{
	return kstrtobool(skip_spaces(buf), member_at(lcd, offset));
}

static int backlight_show(struct textlcd_display *lcd, unsigned int index, char *buf)
{
	textlcd_light_apply_led(lcd);
	return sysfs_emit(buf, "%d\n", textlcd_screen_lit(&lcd->screen));
}

static int backlight_store(struct textlcd_display *lcd, unsigned int index,
			   const char *buf, size_t len)
{
	bool on;

	if (kstrtobool(skip_spaces(buf), &on))
		return -EINVAL;

	textlcd_light_apply_led(lcd);
	textlcd_screen_set_light(&lcd->screen, on);
	return 0;
}

static int position_show(struct textlcd_display *lcd, unsigned int index, char *buf)
{
	int x, y;

	textlcd_cursor_position(&lcd->screen, &x, &y);
	return sysfs_emit(buf, "%d %d\n", x, y);
}

static int position_store(struct textlcd_display *lcd, unsigned int index,
			  const char *buf, size_t len)
{
	unsigned int x, y;

	if (textlcd_scan_position(buf, &x, &y) ||
	    x >= textlcd_cursor_columns(&lcd->screen) || y >= lcd->config.height)
		return -EINVAL;

	textlcd_cursor_move(&lcd->screen, x, y);
	return 0;
}

static int glyph_show(struct textlcd_display *lcd, unsigned int index, char *buf)
{
	unsigned int i, count;
	const u8 *rows;
	int len = 0;

	count = textlcd_screen_get_glyph(&lcd->screen, index, &rows);
	for (i = 0; i < count; i++)
		len += sysfs_emit_at(buf, len, "%s0x%02x", i ? " " : "", rows[i]);

	return len + sysfs_emit_at(buf, len, "\n");
}

static int glyph_store(struct textlcd_display *lcd, unsigned int index, const char *buf,
		       size_t len)
{
	u8 rows[TEXTLCD_TALL_GLYPH_ROWS];
	int count = textlcd_scan_glyph(buf, rows);

	if (count < 0)
		return count;

	return textlcd_screen_set_glyph(&lcd->screen, index, rows, count);
}

static const char *const directions[] = { "ltr", "rtl" };

static int direction_show(struct textlcd_display *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%s\n", directions[lcd->screen.rtl]);
}

static int direction_store(struct textlcd_display *lcd, unsigned int index,
			   const char *buf, size_t len)
{
	int rtl = textlcd_scan_word(buf, directions, ARRAY_SIZE(directions));

	if (rtl < 0)
		return rtl;

	textlcd_cursor_set_entry(&lcd->screen, rtl, lcd->screen.autoshift);
	return 0;
}

static int autoshift_show(struct textlcd_display *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%d\n", lcd->screen.autoshift);
}

static int autoshift_store(struct textlcd_display *lcd, unsigned int index,
			   const char *buf, size_t len)
{
	bool on;

	if (kstrtobool(skip_spaces(buf), &on))
		return -EINVAL;

	textlcd_cursor_set_entry(&lcd->screen, lcd->screen.rtl, on);
	return 0;
}

static int shift_show(struct textlcd_display *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", textlcd_screen_shift(&lcd->screen));
}

static int shift_store(struct textlcd_display *lcd, unsigned int index, const char *buf,
		       size_t len)
{
	int shift = textlcd_scan_decimal(buf, textlcd_screen_line(&lcd->screen) - 1);

	if (shift < 0)
		return shift;

	textlcd_screen_set_shift(&lcd->screen, shift);
	return 0;
}

static int contrast_store(struct textlcd_display *lcd, unsigned int index,
			  const char *buf, size_t len)
{
	int contrast = textlcd_scan_decimal(buf, TEXTLCD_MAX_CONTRAST);

	if (contrast < 0)
		return contrast;

	lcd->contrast = contrast;
	return 0;
}

static const char *const fonts[] = { "5x8", "5x10" };

static int font_show(struct textlcd_display *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%s\n", fonts[textlcd_screen_tall(&lcd->screen)]);
}

static int font_store(struct textlcd_display *lcd, unsigned int index, const char *buf,
		      size_t len)
{
	int tall = textlcd_scan_word(buf, fonts, ARRAY_SIZE(fonts));

	if (tall < 0 || (tall && !textlcd_screen_can_be_tall(&lcd->screen)))
		return -EINVAL;

	lcd->screen.tall = tall;
	return 0;
}

static int charset_show(struct textlcd_display *lcd, unsigned int index, char *buf)
{
	const struct textlcd_screen *s = &lcd->screen;

	return sysfs_emit(buf, "%s\n",
			  textlcd_charsets[s->utf8 ? s->rom : TEXTLCD_CHARSET_RAW]);
}

static int charset_store(struct textlcd_display *lcd, unsigned int index,
			 const char *buf, size_t len)
{
	int charset = textlcd_scan_word(buf, textlcd_charsets, ARRAY_SIZE(textlcd_charsets));

	if (charset < 0)
		return charset;

	lcd->screen.utf8 = charset != TEXTLCD_CHARSET_RAW;
	if (lcd->screen.utf8)
		lcd->screen.rom = charset;

	return 0;
}

static const char *const overflows[] = {
	[TEXTLCD_CLIP] = "clip",
	[TEXTLCD_WRAP] = "wrap",
	[TEXTLCD_SCROLL] = "scroll",
};

static int overflow_show(struct textlcd_display *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%s\n", overflows[lcd->screen.overflow]);
}

static int overflow_store(struct textlcd_display *lcd, unsigned int index,
			  const char *buf, size_t len)
{
	int overflow = textlcd_scan_word(buf, overflows, ARRAY_SIZE(overflows));

	if (overflow < 0)
		return overflow;

	textlcd_cursor_set_overflow(&lcd->screen, overflow);
	return 0;
}

static int row_show(struct textlcd_display *lcd, unsigned int index, char *buf)
{
	return textlcd_row_read(&lcd->screen, index, buf, PAGE_SIZE - 1);
}

static int row_store(struct textlcd_display *lcd, unsigned int index, const char *buf,
		     size_t len)
{
	return textlcd_row_write(&lcd->screen, index, buf, len);
}

/* The worker's frame may lack the latest change, so render into a copy of it. */
static int glass_show(struct textlcd_display *lcd, unsigned int index, char *buf)
{
	struct textlcd_frame frame = lcd->frame;

	textlcd_render(&lcd->screen, &frame);
	return textlcd_glass_read(&lcd->screen, &frame, buf);
}

static int ms_store(struct textlcd_display *lcd, unsigned int offset,
		    const char *buf, size_t len)
{
	int ms = textlcd_scan_decimal(buf, INT_MAX);

	if (ms < 0)
		return ms;

	*(unsigned int *)member_at(lcd, offset) = ms;
	return 0;
}

static int refresh_ms_store(struct textlcd_display *lcd, unsigned int index,
			    const char *buf, size_t len)
{
	int ms = textlcd_scan_decimal(buf, INT_MAX);

	if (ms < 0)
		return ms;

	textlcd_set_refresh(lcd, ms);
	return 0;
}

static int farewell_show(struct textlcd_display *lcd, unsigned int index, char *buf)
{
	if (lcd->farewell)
		memcpy(buf, lcd->farewell, lcd->farewell_len);
	buf[lcd->farewell_len] = '\n';

	return lcd->farewell_len + 1;
}

static int farewell_store(struct textlcd_display *lcd, unsigned int index,
			  const char *buf, size_t len)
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

#define LCD_ATTR(_name, _mode, ...)					\
	static struct textlcd_attr attr_##_name = {			\
		.dev_attr = __ATTR(_name, _mode, textlcd_attr_show,	\
				   textlcd_attr_store),			\
		__VA_ARGS__						\
	}
#define LCD_ATTR_RO(_name)						\
	LCD_ATTR(_name, 0444, .show = _name##_show)
#define LCD_ATTR_AS(_name, _kind, ...)					\
	LCD_ATTR(_name, 0644, .show = _kind##_show,			\
		 .store = _kind##_store, __VA_ARGS__)
#define LCD_ATTR_RW(_name)						\
	LCD_ATTR(_name, 0644, .show = _name##_show, .store = _name##_store)
#define LCD_ATTR_SWITCH(_name, _member)					\
	LCD_ATTR_AS(_name, switch, .index = offsetof(struct textlcd_display, _member))
#define LCD_ATTR_NUMBER(_name, _mode, _member, _store)			\
	LCD_ATTR(_name, _mode, .show = number_show, .store = _store,	\
		 .index = offsetof(struct textlcd_display, _member))

LCD_ATTR_NUMBER(columns, 0444, config.width, NULL);
LCD_ATTR_NUMBER(rows, 0444, config.height, NULL);
LCD_ATTR_NUMBER(glyph_slots, 0444, config.glyph_slots, NULL);
LCD_ATTR_NUMBER(contrast, 0644, contrast, contrast_store);
LCD_ATTR_NUMBER(scroll_step_ms, 0644, screen.step_ms, ms_store);
LCD_ATTR_NUMBER(scroll_pause_ms, 0644, screen.pause_ms, ms_store);
LCD_ATTR_NUMBER(refresh_ms, 0644, refresh_ms, refresh_ms_store);
LCD_ATTR_RO(status);
LCD_ATTR_RO(glass);
LCD_ATTR_SWITCH(display, screen.display);
LCD_ATTR_SWITCH(cursor, screen.show_cursor);
LCD_ATTR_SWITCH(blink, screen.blink);
LCD_ATTR_SWITCH(exclusive, exclusive);
LCD_ATTR_RW(backlight);
LCD_ATTR_RW(position);
LCD_ATTR_RW(direction);
LCD_ATTR_RW(autoshift);
LCD_ATTR_RW(shift);
LCD_ATTR_RW(font);
LCD_ATTR_RW(charset);
LCD_ATTR_RW(overflow);
LCD_ATTR_AS(farewell, farewell, .binary = true);
LCD_ATTR_AS(glyph0, glyph, .index = 0);
LCD_ATTR_AS(glyph1, glyph, .index = 1);
LCD_ATTR_AS(glyph2, glyph, .index = 2);
LCD_ATTR_AS(glyph3, glyph, .index = 3);
LCD_ATTR_AS(glyph4, glyph, .index = 4);
LCD_ATTR_AS(glyph5, glyph, .index = 5);
LCD_ATTR_AS(glyph6, glyph, .index = 6);
LCD_ATTR_AS(glyph7, glyph, .index = 7);
LCD_ATTR_AS(row0, row, .index = 0, .binary = true);
LCD_ATTR_AS(row1, row, .index = 1, .binary = true);
LCD_ATTR_AS(row2, row, .index = 2, .binary = true);
LCD_ATTR_AS(row3, row, .index = 3, .binary = true);

static struct attribute *textlcd_attrs[] = {
	&attr_columns.dev_attr.attr,
	&attr_rows.dev_attr.attr,
	&attr_glyph_slots.dev_attr.attr,
	&attr_status.dev_attr.attr,
	&attr_glass.dev_attr.attr,
	&attr_display.dev_attr.attr,
	&attr_cursor.dev_attr.attr,
	&attr_blink.dev_attr.attr,
	&attr_exclusive.dev_attr.attr,
	&attr_backlight.dev_attr.attr,
	&attr_contrast.dev_attr.attr,
	&attr_position.dev_attr.attr,
	&attr_direction.dev_attr.attr,
	&attr_autoshift.dev_attr.attr,
	&attr_shift.dev_attr.attr,
	&attr_font.dev_attr.attr,
	&attr_charset.dev_attr.attr,
	&attr_overflow.dev_attr.attr,
	&attr_scroll_step_ms.dev_attr.attr,
	&attr_scroll_pause_ms.dev_attr.attr,
	&attr_refresh_ms.dev_attr.attr,
	&attr_farewell.dev_attr.attr,
	&attr_glyph0.dev_attr.attr,
	&attr_glyph1.dev_attr.attr,
	&attr_glyph2.dev_attr.attr,
	&attr_glyph3.dev_attr.attr,
	&attr_glyph4.dev_attr.attr,
	&attr_glyph5.dev_attr.attr,
	&attr_glyph6.dev_attr.attr,
	&attr_glyph7.dev_attr.attr,
	&attr_row0.dev_attr.attr,
	&attr_row1.dev_attr.attr,
	&attr_row2.dev_attr.attr,
	&attr_row3.dev_attr.attr,
	NULL
};

static umode_t textlcd_attr_mode(struct kobject *kobj, struct attribute *raw,
				 int n)
{
	const struct textlcd_attr *attr = to_textlcd_attr(raw);
	const struct textlcd_display *lcd = to_textlcd(kobj_to_dev(kobj));

	if (attr->show == row_show && attr->index >= lcd->config.height)
		return 0;
	if (attr == &attr_contrast && !lcd->config.has_contrast)
		return 0;

	return raw->mode;
}

static const struct attribute_group textlcd_group = {
	.attrs		= textlcd_attrs,
	.is_visible	= textlcd_attr_mode,
};

const struct attribute_group *textlcd_groups[] = { &textlcd_group, NULL };
