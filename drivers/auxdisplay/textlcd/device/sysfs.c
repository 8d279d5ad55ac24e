// SPDX-License-Identifier: GPL-2.0
/*
 * The attributes in /sys/class/misc/lcd/ that have one value each.
 */
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../text/values.h"
#include "sysfs.h"

/**
 * struct textlcd_attr - an attribute whose callbacks run under the lock
 * @dev_attr: what sysfs sees
 * @show: returns the length of what it put in @buf
 * @store: optional; returns 0, or a negative errno having changed nothing
 */
struct textlcd_attr {
	struct device_attribute dev_attr;
	int (*show)(struct textlcd_display *lcd, char *buf);
	int (*store)(struct textlcd_display *lcd, const char *buf);
};

static ssize_t textlcd_attr_show(struct device *dev,
				 struct device_attribute *dev_attr, char *buf)
{
	struct textlcd_attr *attr = container_of(dev_attr, struct textlcd_attr, dev_attr);
	struct textlcd_display *lcd = to_textlcd(dev);
	int ret = textlcd_lock(lcd);

	if (ret)
		return ret;

	ret = attr->show(lcd, buf);
	textlcd_unlock(lcd);

	return ret;
}

static ssize_t textlcd_attr_store(struct device *dev,
				  struct device_attribute *dev_attr,
				  const char *buf, size_t len)
{
	struct textlcd_attr *attr = container_of(dev_attr, struct textlcd_attr, dev_attr);
	struct textlcd_display *lcd = to_textlcd(dev);
	int ret;

	/* A chmod can make any attribute writable. */
	if (!attr->store)
		return -EPERM;
	if (!textlcd_is_string(buf, len))
		return -EINVAL;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	ret = attr->store(lcd, skip_spaces(buf));
	return textlcd_end_store(lcd, ret, len);
}

#define LCD_ATTR_RO(_name)						\
	static struct textlcd_attr attr_##_name = {			\
		.dev_attr = __ATTR(_name, 0444, textlcd_attr_show,	\
				   textlcd_attr_store),			\
		.show = _name##_show,					\
	}

#define LCD_ATTR_RW(_name)						\
	static struct textlcd_attr attr_##_name = {			\
		.dev_attr = __ATTR(_name, 0644, textlcd_attr_show,	\
				   textlcd_attr_store),			\
		.show = _name##_show,					\
		.store = _name##_store,					\
	}

static int columns_show(struct textlcd_display *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->config.width);
}

LCD_ATTR_RO(columns);

static int rows_show(struct textlcd_display *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->config.height);
}

LCD_ATTR_RO(rows);

static int glyph_slots_show(struct textlcd_display *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->config.glyph_slots);
}

LCD_ATTR_RO(glyph_slots);

static int status_show(struct textlcd_display *lcd, char *buf)
{
	return sysfs_emit(buf, "%s\n",
			  lcd->state == TEXTLCD_UNREACHABLE ? "unreachable" : "ok");
}

LCD_ATTR_RO(status);

/* The worker's frame may lack the latest change, so render into a copy of it. */
static int glass_show(struct textlcd_display *lcd, char *buf)
{
	const struct textlcd_screen *front = textlcd_screen_in_front(&lcd->screen);
	struct textlcd_frame frame = lcd->frame;

	textlcd_render(front, &frame);
	return textlcd_glass_read(front, &frame, buf);
}

LCD_ATTR_RO(glass);

static int display_show(struct textlcd_display *lcd, char *buf)
{
	return sysfs_emit(buf, "%d\n", lcd->screen.display);
}

static int display_store(struct textlcd_display *lcd, const char *buf)
{
	return kstrtobool(buf, &lcd->screen.display);
}

LCD_ATTR_RW(display);

static int cursor_show(struct textlcd_display *lcd, char *buf)
{
	return sysfs_emit(buf, "%d\n", lcd->screen.show_cursor);
}

static int cursor_store(struct textlcd_display *lcd, const char *buf)
{
	return kstrtobool(buf, &lcd->screen.show_cursor);
}

LCD_ATTR_RW(cursor);

static int blink_show(struct textlcd_display *lcd, char *buf)
{
	return sysfs_emit(buf, "%d\n", lcd->screen.blink);
}

static int blink_store(struct textlcd_display *lcd, const char *buf)
{
	return kstrtobool(buf, &lcd->screen.blink);
}

LCD_ATTR_RW(blink);

static int exclusive_show(struct textlcd_display *lcd, char *buf)
{
	return sysfs_emit(buf, "%d\n", lcd->exclusive);
}

static int exclusive_store(struct textlcd_display *lcd, const char *buf)
{
	return kstrtobool(buf, &lcd->exclusive);
}

LCD_ATTR_RW(exclusive);

static int backlight_show(struct textlcd_display *lcd, char *buf)
{
	textlcd_apply_led(lcd);
	return sysfs_emit(buf, "%d\n", textlcd_screen_lit(&lcd->screen));
}

static int backlight_store(struct textlcd_display *lcd, const char *buf)
{
	bool on;

	if (kstrtobool(buf, &on))
		return -EINVAL;

	textlcd_apply_led(lcd);
	textlcd_screen_set_light(&lcd->screen, on);
	return 0;
}

LCD_ATTR_RW(backlight);

static int contrast_show(struct textlcd_display *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->contrast);
}

static int contrast_store(struct textlcd_display *lcd, const char *buf)
{
	int contrast = textlcd_scan_decimal(buf, TEXTLCD_MAX_CONTRAST);

	if (contrast < 0)
		return contrast;

	lcd->contrast = contrast;
	return 0;
}

LCD_ATTR_RW(contrast);

static int position_show(struct textlcd_display *lcd, char *buf)
{
	int x, y;

	textlcd_cursor_position(&lcd->screen, &x, &y);
	return sysfs_emit(buf, "%d %d\n", x, y);
}

static int position_store(struct textlcd_display *lcd, const char *buf)
{
	unsigned int x, y;

	if (textlcd_scan_position(buf, &x, &y) ||
	    x >= textlcd_cursor_columns(&lcd->screen) || y >= lcd->config.height)
		return -EINVAL;

	textlcd_cursor_move(&lcd->screen, x, y);
	return 0;
}

LCD_ATTR_RW(position);

static const char *const directions[] = { "ltr", "rtl" };

static int direction_show(struct textlcd_display *lcd, char *buf)
{
	return sysfs_emit(buf, "%s\n", directions[lcd->screen.rtl]);
}

static int direction_store(struct textlcd_display *lcd, const char *buf)
{
	int rtl = textlcd_scan_word(buf, directions, ARRAY_SIZE(directions));

	if (rtl < 0)
		return rtl;

	textlcd_cursor_set_entry(&lcd->screen, rtl, lcd->screen.autoshift);
	return 0;
}

LCD_ATTR_RW(direction);

static int autoshift_show(struct textlcd_display *lcd, char *buf)
{
	return sysfs_emit(buf, "%d\n", lcd->screen.autoshift);
}

static int autoshift_store(struct textlcd_display *lcd, const char *buf)
{
	bool on;

	if (kstrtobool(buf, &on))
		return -EINVAL;

	textlcd_cursor_set_entry(&lcd->screen, lcd->screen.rtl, on);
	return 0;
}

LCD_ATTR_RW(autoshift);

static int shift_show(struct textlcd_display *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", textlcd_screen_shift(&lcd->screen));
}

static int shift_store(struct textlcd_display *lcd, const char *buf)
{
	int shift = textlcd_scan_decimal(buf, textlcd_screen_line(&lcd->screen) - 1);

	if (shift < 0)
		return shift;

	textlcd_screen_set_shift(&lcd->screen, shift);
	return 0;
}

LCD_ATTR_RW(shift);

static const char *const fonts[] = { "5x8", "5x10" };

static int font_show(struct textlcd_display *lcd, char *buf)
{
	return sysfs_emit(buf, "%s\n", fonts[textlcd_screen_tall(&lcd->screen)]);
}

static int font_store(struct textlcd_display *lcd, const char *buf)
{
	int tall = textlcd_scan_word(buf, fonts, ARRAY_SIZE(fonts));

	if (tall < 0 || (tall && !textlcd_screen_can_be_tall(&lcd->screen)))
		return -EINVAL;

	lcd->screen.tall = tall;
	return 0;
}

LCD_ATTR_RW(font);

static int charset_show(struct textlcd_display *lcd, char *buf)
{
	const struct textlcd_screen *s = &lcd->screen;

	return sysfs_emit(buf, "%s\n",
			  textlcd_charsets[s->utf8 ? s->rom : TEXTLCD_CHARSET_RAW]);
}

static int charset_store(struct textlcd_display *lcd, const char *buf)
{
	int charset = textlcd_scan_word(buf, textlcd_charsets, ARRAY_SIZE(textlcd_charsets));

	if (charset < 0)
		return charset;

	lcd->screen.utf8 = charset != TEXTLCD_CHARSET_RAW;
	if (lcd->screen.utf8)
		lcd->screen.rom = charset;

	return 0;
}

LCD_ATTR_RW(charset);

static const char *const overflows[] = {
	[TEXTLCD_CLIP] = "clip",
	[TEXTLCD_WRAP] = "wrap",
	[TEXTLCD_SCROLL] = "scroll",
};

static int overflow_show(struct textlcd_display *lcd, char *buf)
{
	return sysfs_emit(buf, "%s\n", overflows[lcd->screen.overflow]);
}

static int overflow_store(struct textlcd_display *lcd, const char *buf)
{
	int overflow = textlcd_scan_word(buf, overflows, ARRAY_SIZE(overflows));

	if (overflow < 0)
		return overflow;

	textlcd_cursor_set_overflow(&lcd->screen, overflow);
	return 0;
}

LCD_ATTR_RW(overflow);

static int scroll_step_ms_show(struct textlcd_display *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->screen.step_ms);
}

static int scroll_step_ms_store(struct textlcd_display *lcd, const char *buf)
{
	int ms = textlcd_scan_decimal(buf, INT_MAX);

	if (ms < 0)
		return ms;

	lcd->screen.step_ms = ms;
	return 0;
}

LCD_ATTR_RW(scroll_step_ms);

static int scroll_pause_ms_show(struct textlcd_display *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->screen.pause_ms);
}

static int scroll_pause_ms_store(struct textlcd_display *lcd, const char *buf)
{
	int ms = textlcd_scan_decimal(buf, INT_MAX);

	if (ms < 0)
		return ms;

	lcd->screen.pause_ms = ms;
	return 0;
}

LCD_ATTR_RW(scroll_pause_ms);

static int refresh_ms_show(struct textlcd_display *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->refresh_ms);
}

static int refresh_ms_store(struct textlcd_display *lcd, const char *buf)
{
	int ms = textlcd_scan_decimal(buf, INT_MAX);

	if (ms < 0)
		return ms;

	textlcd_set_refresh(lcd, ms);
	return 0;
}

LCD_ATTR_RW(refresh_ms);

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
	NULL
};

static umode_t textlcd_attr_mode(struct kobject *kobj, struct attribute *attr,
				 int n)
{
	const struct textlcd_display *lcd = to_textlcd(kobj_to_dev(kobj));

	if (attr == &attr_contrast.dev_attr.attr && !lcd->config.has_contrast)
		return 0;

	return attr->mode;
}

static const struct attribute_group textlcd_group = {
	.attrs		= textlcd_attrs,
	.is_visible	= textlcd_attr_mode,
};

const struct attribute_group *textlcd_groups[] = {
	&textlcd_group,
	&textlcd_row_group,
	&textlcd_glyph_group,
	&textlcd_farewell_group,
	NULL
};
