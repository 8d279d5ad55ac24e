// SPDX-License-Identifier: GPL-2.0
/* What the parameters of our overlays, and of the two stock ones, mean. */
#include <err.h>
#include <fnmatch.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../products.h"
#include "overlay.h"

/* Beside the products: what setup finds out, and so always writes afresh. */
static const char *const found_out[] = {
	"addr", "backlight_active_low", "display_height", "display_width",
	"i2c-path", "lcdxio", "lcm1602", "mjkdz", "pin_bl", "pin_d[4-7]", "pin_en",
	"pin_en2", "pin_rs", "pin_rw", "reversed_plate", "rom", "split_row",
	"supply_5v", NULL,
};

static const char *const left_to_owner[] = {
	"backlight_default_off", "backlight_pwm", "clock_frequency", "contrast_pwm",
	"default_contrast", "glyph_slots", "node_name", "oled", "pin_*",
	"safe_to_read", NULL,
};

/* Each is also the label of its bus, and a parameter of the base tree. */
static const char *const buses[] = { "i2c[0-6]", "i2c_csi_dsi*", NULL };

static bool is_named(const char *parameter, const char *name)
{
	size_t len = strcspn(parameter, "=");

	return len == strlen(name) && !strncmp(parameter, name, len);
}

static bool is_among(const char *parameter, const char *const *patterns)
{
	char name[CONFIG_LINE + 1];

	snprintf(name, sizeof(name), "%.*s", (int)strcspn(parameter, "="), parameter);
	for (; *patterns; patterns++)
		if (!fnmatch(*patterns, name, 0))
			return true;

	return false;
}

static const struct product *named_product(const char *parameter)
{
	for (const struct product *p = products; p->name; p++)
		if (p->parameter && is_named(parameter, p->parameter))
			return p;

	return NULL;
}

bool is_display_parameter(const char *parameter)
{
	return is_among(parameter, found_out) || is_among(parameter, left_to_owner) ||
	       named_product(parameter);
}

bool is_bus_parameter(const char *parameter)
{
	return is_among(parameter, buses);
}

void overlay_add(struct overlay *overlay, const char *format, ...)
{
	va_list args;

	if (overlay->count == MAX_PARAMETERS)
		errx(EXIT_FAILURE, "the overlay %s has over %u parameters",
		     overlay->name, MAX_PARAMETERS);

	va_start(args, format);
	vsnprintf(overlay->parameters[overlay->count++], CONFIG_LINE + 1, format, args);
	va_end(args);
}

/* A name with no value stands for "on". */
static const char *value_of(const char *parameter)
{
	const char *sign = strchr(parameter, '=');

	return sign ? sign + 1 : "on";
}

static bool is_on(const char *value)
{
	return strcmp(value, "0") && strcmp(value, "off") && strcmp(value, "no") &&
	       strcmp(value, "n") && strcmp(value, "false");
}

/* Returns NULL if there is no such parameter. */
const char *overlay_value(const struct overlay *overlay, const char *name)
{
	for (unsigned int i = overlay->count; i--;)
		if (is_named(overlay->parameters[i], name))
			return value_of(overlay->parameters[i]);

	return NULL;
}

unsigned int overlay_number(const struct overlay *overlay, const char *name,
			    unsigned int absent)
{
	const char *value = overlay_value(overlay, name);

	return value ? strtoul(value, NULL, 0) : absent;
}

bool overlay_switch(const struct overlay *overlay, const char *name, bool absent)
{
	const char *value = overlay_value(overlay, name);

	return value ? is_on(value) : absent;
}

bool overlay_is_i2c(const struct overlay *overlay)
{
	return !strcmp(overlay->name, I2C_OVERLAY) ||
	       !strcmp(overlay->name, "hd44780-i2c-lcd");
}

bool overlay_is_gpio(const struct overlay *overlay)
{
	return !strcmp(overlay->name, GPIO_OVERLAY) ||
	       !strcmp(overlay->name, "hd44780-lcd");
}

/* Returns NULL if it names no product, and so describes a PCF8574 backpack. */
const struct product *overlay_product(const struct overlay *overlay)
{
	for (unsigned int i = overlay->count; i--;) {
		const char *parameter = overlay->parameters[i];

		if (is_named(parameter, "reversed_plate"))
			parameter = "adafruit_plate";
		if (named_product(parameter))
			return named_product(parameter);
	}

	return NULL;
}

unsigned int overlay_address(const struct overlay *overlay)
{
	const struct product *product = overlay_product(overlay);

	return overlay_number(overlay, "addr", product ? product->address : 0x27);
}

/*
 * Returns the bus's path in the device tree, or its label, which lasts until
 * the next call. The stock overlay leaves the labels to the base tree.
 */
const char *overlay_bus(const struct overlay *overlay)
{
	const char *path = overlay_value(overlay, "i2c-path");
	static char label[CONFIG_LINE + 1];

	if (path)
		return path;

	strcpy(label, "i2c_arm");
	for (unsigned int i = 0; i < overlay->count; i++) {
		const char *parameter = overlay->parameters[i];

		if (is_bus_parameter(parameter) && !strcmp(overlay->name, I2C_OVERLAY))
			snprintf(label, sizeof(label), "%.*s",
				 (int)strcspn(parameter, "="), parameter);
	}

	return label;
}

/*
 * Carry over what the owner added to an earlier line. That includes parameters
 * of the base tree, which takes those that the overlay lacks.
 */
void overlay_inherit(struct overlay *overlay, const struct overlay *earlier)
{
	bool same_product = overlay_product(overlay) == overlay_product(earlier);

	for (unsigned int i = 0; i < earlier->count; i++) {
		const char *parameter = earlier->parameters[i];

		if (is_among(parameter, found_out) || named_product(parameter) ||
		    is_bus_parameter(parameter))
			continue;
		if (is_display_parameter(parameter) && !same_product)
			continue;
		if (is_named(parameter, "safe_to_read") && !overlay_value(overlay, "pin_rw"))
			continue;
		overlay_add(overlay, "%s", parameter);
	}
}
