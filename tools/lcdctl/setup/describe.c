// SPDX-License-Identifier: GPL-2.0
/* A panel as the parameters of an overlay, or as a name for new_device. */
#include <string.h>

#include "setup.h"

/* An adapter on USB has no node for an overlay to add to, even on a Pi. */
bool takes_overlay(const struct panel *panel)
{
	if (!is_pi())
		return false;
	if (panel->gpio)
		return is_node(chip_device(panel->chip), "gpio");

	return file_exists(bus_device(panel->bus), "of_node");
}

static void add_pins(const struct panel *panel, struct overlay *overlay)
{
	for (enum pin pin = 0; pin < PINS; pin++)
		if (panel->pins[pin] != NO_PIN)
			overlay_add(overlay, "%s=%u", pin_parameters[pin], panel->pins[pin]);
}

/* An earlier line's i2c0 also switches on the bus's multiplexer, as no path does. */
static void add_bus(const struct panel *panel, struct overlay *overlay)
{
	const char *earlier = overlay_bus(&panel->earlier);
	struct buffer path;

	if (is_node(bus_device(panel->bus), HEADER_BUS))
		return;

	if (is_bus_parameter(earlier))
		overlay_add(overlay, "%s", earlier);
	else if (node_path(bus_device(panel->bus), &path))
		overlay_add(overlay, "i2c-path=%s", path.bytes);
}

static void add_board(const struct panel *panel, struct overlay *overlay)
{
	const struct product *product = panel->product;

	if (product->parameter)
		overlay_add(overlay, "%s", product->parameter);
	if (!product->parameter || panel->address != product->address)
		overlay_add(overlay, "addr=0x%02x", panel->address);
	add_bus(panel, overlay);
	if (panel->layout && panel->layout->parameter)
		overlay_add(overlay, "%s", panel->layout->parameter);
	if (panel->supply_5v)
		overlay_add(overlay, "supply_5v");
}

static void add_polarity(const struct panel *panel, struct overlay *overlay)
{
	bool usual = panel->layout && panel->layout->active_low;

	if (panel->active_low == usual)
		return;

	if (panel->layout == pcf8574_layouts)
		overlay_add(overlay, "lcm1602");
	else
		overlay_add(overlay, "backlight_active_low%s", usual ? "=0" : "");
}

void describe_overlay(const struct panel *panel, struct overlay *overlay)
{
	const struct product *usual = panel->gpio ? products : panel->product;

	overlay->count = 0;
	strcpy(overlay->name, panel->gpio ? GPIO_OVERLAY : I2C_OVERLAY);
	if (panel->gpio)
		add_pins(panel, overlay);
	else
		add_board(panel, overlay);
	add_polarity(panel, overlay);

	if (usual->any_size || panel->columns != usual->columns || panel->rows != usual->rows) {
		overlay_add(overlay, "display_width=%u", panel->columns);
		overlay_add(overlay, "display_height=%u", panel->rows);
	}
	if (panel->split)
		overlay_add(overlay, "split_row");
	if (strcmp(panel->rom, usual->rom))
		overlay_add(overlay, "rom=%s", panel->rom);

	overlay_inherit(overlay, &panel->earlier);
}

/* Returns NULL if no name stands for the panel. That of a 16x1 has a split row. */
const char *device_name(const struct panel *panel)
{
	if (panel->gpio || panel->active_low ||
	    (panel->layout && panel->layout != pcf8574_layouts) ||
	    overlay_switch(&panel->earlier, "oled", false))
		return NULL;
	if (panel->split != (panel->columns == 16 && panel->rows == 1))
		return NULL;

	return product_device_name(panel->product, panel->columns, panel->rows);
}
