// SPDX-License-Identifier: GPL-2.0
/*
 * The firmware's description of a panel, whatever bus it is on.
 */
#include <linux/device.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../charset/glyph.h"
#include "../text/values.h"
#include "register.h"

#define MIN_CLOCK_HZ		100000
#define MAX_CLOCK_HZ		1000000
#define DEFAULT_BUFFER_WIDTH	40
#define MAX_BUFFER_WIDTH	64
#define DEFAULT_PWM_CONTRAST	80	/* V0 is usually close to ground */

/*
 * *@value comes with the default, which may be from the device's name and so is
 * checked too. If it is out of range, the property is required.
 */
static int read_range(struct device *dev, const char *name, u32 low, u32 high,
		      const char *why, u32 *value)
{
	bool malformed = false;

	if (device_property_present(dev, name))
		malformed = device_property_count_u32(dev, name) != 1 ||
			    device_property_read_u32(dev, name, value);

	if (malformed || *value < low || *value > high)
		return dev_err_probe(dev, -EINVAL, "%s must be %u to %u%s\n",
				     name, low, high, why);

	return 0;
}

/* A model has maps for a range of heights. */
static int read_height(struct device *dev, struct textlcd_config *c)
{
	const struct textlcd_map *const *maps = c->model->maps;
	u32 low = 1, high = TEXTLCD_MAX_ROWS;
	int ret;

	while (!maps[low])
		low++;
	while (!maps[high])
		high--;

	ret = read_range(dev, "display-height-chars", low, high, "", &c->height);
	if (ret)
		return ret;

	c->map = *maps[c->height];
	return 0;
}

static int read_size(struct device *dev, struct textlcd_config *c)
{
	unsigned int line;
	bool shared;
	int ret;

	ret = read_height(dev, c);
	if (ret)
		return ret;

	if (c->controllers > 1 && c->height != TEXTLCD_MAX_ROWS)
		return dev_err_probe(dev, -EINVAL,
				     "two enable-gpios need display-height-chars of 4\n");

	/* With too few lines, rows 2 and 3 go on in the lines of rows 0 and 1. */
	shared = c->height > c->controllers * c->map.lines;
	line = c->map.cells;
	ret = read_range(dev, "display-width-chars", 1,
			 shared ? line / 2 : textlcd_layout_line(c),
			 shared ? " for so many rows on one enable line" : "",
			 &c->width);
	if (ret)
		return ret;

	c->row_cells = shared ? c->width : DEFAULT_BUFFER_WIDTH;
	ret = read_range(dev, "internal-buffer-width", shared ? c->width : 1,
			 shared ? line - c->width : MAX_BUFFER_WIDTH, "",
			 &c->row_cells);
	if (ret)
		return ret;

	c->row_cells = clamp(c->row_cells, c->width, textlcd_layout_line(c));

	c->split |= device_property_read_bool(dev, "split-row");
	if (c->split && (c->height != 1 || c->width % 2))
		return dev_err_probe(dev, -EINVAL,
				     "split-row needs one row of an even width\n");

	return 0;
}

static int refuse_rom(struct device *dev)
{
	char names[80];
	unsigned int i;
	int len = 0;

	for (i = 0; i < TEXTLCD_ROMS; i++)
		len += scnprintf(names + len, sizeof(names) - len, "%s%s",
				 i ? ", " : "", textlcd_charsets[i]);

	return dev_err_probe(dev, -EINVAL, "character-rom must be %s or raw\n",
			     names);
}

static int read_rom(struct device *dev, struct textlcd_config *c)
{
	const char *name = c->model->rom;
	int index;

	if (device_property_present(dev, "character-rom") &&
	    device_property_read_string(dev, "character-rom", &name))
		return refuse_rom(dev);

	if (name) {
		index = textlcd_scan_word(name, textlcd_charsets, TEXTLCD_CHARSETS);
		if (index < 0)
			return refuse_rom(dev);

		c->utf8 = index != TEXTLCD_CHARSET_RAW;
		c->rom = index;
	}
	if (!c->utf8)
		c->rom = TEXTLCD_ROM_ASCII;

	return 0;
}

static int read_pwm_names(struct device *dev)
{
	int known = textlcd_has_pwm(dev, "backlight") +
		    textlcd_has_pwm(dev, "contrast");

	if (!device_property_present(dev, "pwms") &&
	    !device_property_present(dev, "pwm-names"))
		return 0;

	if (!known || known != device_property_string_array_count(dev, "pwm-names"))
		return dev_err_probe(dev, -EINVAL,
				     "pwm-names must be backlight, contrast or both\n");

	return 0;
}

static int refuse_backlight(struct device *dev, const struct textlcd_config *c)
{
	if (c->self_lit && (textlcd_has_pwm(dev, "backlight") ||
			    device_property_present(dev, "backlight-chip")))
		return dev_err_probe(dev, -EINVAL,
				     "this OLED has no backlight for pwm-names or backlight-chip\n");

	return 0;
}

static int read_contrast(struct device *dev, struct textlcd_config *c)
{
	bool pwm = textlcd_has_pwm(dev, "contrast");

	if (!pwm && !c->model->contrast &&
	    device_property_present(dev, "default-contrast"))
		return dev_err_probe(dev, -EINVAL,
				     "default-contrast needs a contrast PWM with this controller\n");

	c->has_contrast = c->model->contrast || (pwm && IS_ENABLED(CONFIG_PWM));
	c->contrast = c->model->contrast ?: DEFAULT_PWM_CONTRAST;

	return read_range(dev, "default-contrast", 0, TEXTLCD_MAX_CONTRAST, "",
			  &c->contrast);
}

/**
 * textlcd_read_config - read and check the properties that all buses share
 * @dev: the device
 * @config: comes with its model and number of controllers, and may have a
 *	default size and ROM. The caller sets @safe_to_read if its bus can read.
 *
 * Return: 0, or -EINVAL after a log line that names the wrong property.
 */
int textlcd_read_config(struct device *dev, struct textlcd_config *config)
{
	int ret;

	config->only_5x8 = config->model->only_5x8;
	config->only_multiline = config->model->only_multiline;
	config->self_lit = config->model->set_brightness;
	config->clock_hz = config->model->slowest_hz;
	config->glyph_slots = TEXTLCD_GLYPHS;
	config->start_dark = device_property_read_bool(dev, "backlight-default-off");

	ret = read_size(dev, config);
	if (ret)
		return ret;

	ret = read_rom(dev, config);
	if (ret)
		return ret;

	ret = read_pwm_names(dev);
	if (ret)
		return ret;

	ret = refuse_backlight(dev, config);
	if (ret)
		return ret;

	ret = read_contrast(dev, config);
	if (ret)
		return ret;

	ret = read_range(dev, "glyph-slots", 0, TEXTLCD_GLYPHS, "",
			 &config->glyph_slots);
	if (ret)
		return ret;

	return read_range(dev, "clock-frequency", MIN_CLOCK_HZ, MAX_CLOCK_HZ,
			  " Hz", &config->clock_hz);
}
EXPORT_SYMBOL_GPL(textlcd_read_config);
