// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: where a silent I2C board really is. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "../lcdctl.h"
#include "../scan.h"
#include "doctor.h"

#define MODULE_ADDRESS	0x3e
#define AT_5V		" (at 5 V, you must add supply_5v)"

/* Boards with an expander. The overlay's default needs no parameter. */
static const struct expander {
	unsigned int first, last;
	const char *parameter, *name;
} expanders[] = {
	{ 0x20, 0x27, NULL, "a PCF8574 backpack" },
	{ 0x38, 0x3f, NULL, "a PCF8574A backpack" },
	{ 0x20, 0x27, "adafruit_backpack", "Adafruit's backpack" },
	{ 0x20, 0x20, "adafruit_plate", "Adafruit's plate with keys, or a clone" },
};

/* Boards at MODULE_ADDRESS, by the address of their light. */
static const struct module {
	unsigned int light;
	const char *parameter, *name;
} modules[] = {
	{ 0x62, "grove_rgb_v4", "Grove LCD RGB Backlight, up to V4" },
	{ 0x60, "waveshare_rgb", "Waveshare LCD1602 RGB Module" },
	{ 0x60, "dfrobot_rgb_v1", "DFRobot LCD1602 RGB V1.0" },
	{ 0x60, "dfrobot_v1_0", "DFRobot LCD1602 V1.0" },
	{ 0x6b, "waveshare_i2c",
	  "Waveshare LCD1602 I2C Module (this overdrives DFRobot's light)" },
	{ 0x6b, "dfrobot_v1_1", "DFRobot LCD1602 V1.1" },
	{ 0x2d, "dfrobot_rgb_v2", "DFRobot LCD1602 RGB V2.0" },
	{ 0x30, "grove_rgb_v5", "Grove LCD RGB Backlight V5" },
	{ 0, "grove_lcd", "Grove 16x2 LCD" },
	{ 0, "aqm0802", "AQM0802" AT_5V },
	{ 0, "aqm1602", "AQM1602" AT_5V },
	{ 0, "wo1602i", "Winstar WO1602I" AT_5V },
};

/**
 * struct search - the search for a board
 * @display: the display that is silent
 * @silent: the address that the display was given
 * @scan: its bus
 */
struct search {
	const struct display *display;
	unsigned int silent;
	struct scan scan;
};

static bool is_board_address(unsigned int address)
{
	for (size_t i = 0; i < ARRAY_SIZE(expanders); i++)
		if (address >= expanders[i].first && address <= expanders[i].last)
			return true;

	return false;
}

static bool is_in_tree(const struct search *s)
{
	return file_exists(s->display->sysfs, "device/of_node");
}

/* The driver reads from a backpack, and a Grove module must never be read. */
static const char *read_warning(unsigned int address)
{
	return address == MODULE_ADDRESS ? " (this can hang a Grove module)" : "";
}

static void print_overlay(const struct search *s, const struct expander *e,
			  unsigned int address)
{
	printf("    dtoverlay=textlcd-i2c,%s%saddr=0x%02x,display_width=%u,display_height=%u\n",
	       e->parameter ?: "", e->parameter ? "," : "", address,
	       s->display->columns, s->display->rows);
}

static void offer_overlays(struct search *s, unsigned int address)
{
	const struct expander *e;

	if (address == MODULE_ADDRESS) {
		unsigned int light = scan_light(&s->scan);

		for (size_t i = 0; i < ARRAY_SIZE(modules); i++)
			if (modules[i].light == light)
				printf("  For %s:\n    dtoverlay=textlcd-i2c,%s\n",
				       modules[i].name, modules[i].parameter);
	}

	for (e = expanders; e < expanders + ARRAY_SIZE(expanders); e++) {
		if (address < e->first || address > e->last)
			continue;
		printf("  For %s%s:\n", e->name, read_warning(address));
		print_overlay(s, e, address);
	}
}

static void offer_names(const struct search *s, unsigned int address)
{
	printf("  For a PCF8574 backpack%s:\n"
	       "    echo textlcd-%ux%u 0x%02x > " I2C_DEVICES "/i2c-%u/new_device\n",
	       read_warning(address), s->display->columns, s->display->rows,
	       address, s->scan.bus);
	if (address == MODULE_ADDRESS)
		printf("  For a Grove, Waveshare or DFRobot module:\n"
		       "    echo aip31068-16x2 0x%02x > " I2C_DEVICES "/i2c-%u/new_device\n",
		       address, s->scan.bus);
}

/* The two addresses of graphic OLEDs, and of several relatives of the HD44780. */
static bool is_foreign_address(unsigned int address)
{
	return address == 0x3c || address == 0x3d;
}

static void offer(struct search *s, unsigned int address)
{
	unsigned int kinds = address == MODULE_ADDRESS || is_foreign_address(address);

	for (size_t i = 0; i < ARRAY_SIZE(expanders); i++)
		kinds += address >= expanders[i].first &&
			 address <= expanders[i].last;

	printf("  Something answers at 0x%02x%s.\n", address,
	       kinds > 1 ? ", an address that several kinds of board share" : "");
	if (is_foreign_address(address))
		puts("  It may well be an SSD1306 or SH1106 graphic OLED, or a US2066, SSD1311 or\n"
		     "  SSD1803A. textlcd drives none of those.");

	if (!is_in_tree(s))
		offer_names(s, address);
	else if (pi_config())
		offer_overlays(s, address);
}

static void conclude(const struct search *s, unsigned int found)
{
	if (s->scan.error == EOPNOTSUPP)
		puts("  This adapter cannot look for it without reading, which can hang a board.\n"
		     "  Try 0x27 or 0x3f for a backpack, 0x20 for Adafruit's, 0x3e for the others.");
	else if (s->scan.error)
		printf("  The bus itself fails: %s.\n"
		       "  Check SDA, SCL and their pull-ups.\n",
		       strerror(s->scan.error));
	else if (!found)
		puts("  Nothing answers at any free address that these boards use.\n"
		     "  Check its power, SDA and SCL, and that it is on this bus.");
	else if (is_in_tree(s) && !pi_config())
		puts("  Put your board's address in the reg of the panel's node, and reboot. The\n"
		     "  manual's device-tree.rst has the compatible for each kind of board.");
	else if (is_in_tree(s))
		puts("  Put your board's line in config.txt in place of the old one, keep\n"
		     "  any other parameters that still apply, and reboot.");
	else
		printf("  Run your board's line as root, after\n"
		       "    echo 0x%02x > " I2C_DEVICES "/i2c-%u/delete_device\n",
		       s->silent, s->scan.bus);
}

static void search_bus(struct search *s)
{
	unsigned int found = 0;

	for (unsigned int address = 0; address < I2C_ADDRESSES; address++) {
		if (!is_board_address(address) || !scan_answers(&s->scan, address))
			continue;
		offer(s, address);
		found++;
	}
	conclude(s, found);
}

/* "27" without its 0x is 0x1b, where no board is. */
static void notice_decimal(const struct search *s)
{
	unsigned int meant = s->silent / 10 * 16 + s->silent % 10;

	if (!is_board_address(s->silent) && is_board_address(meant))
		printf("  That is %u in decimal. If you meant 0x%02x, write the 0x: %s0x%02x\n",
		       s->silent, meant, is_in_tree(s) && pi_config() ? "addr=" : "",
		       meant);
}

void advise_address(const struct display *d, unsigned int bus,
		    unsigned int address)
{
	struct search s = { .display = d, .silent = address };

	notice_decimal(&s);

	if (!scan_open(&s.scan, bus)) {
		printf("  Check its power, SDA and SCL. To look for it at other addresses, run\n"
		       "  %s\"sudo lcdctl doctor\".\n",
		       errno == ENOENT ? "\"sudo modprobe i2c-dev\" and " : "");
	} else {
		s.scan.own_light = file_exists(d->sysfs, "device/of_node/backlight-chip");
		search_bus(&s);
		scan_close(&s.scan);
	}

	if (address == MODULE_ADDRESS && file_has(d->sysfs, "device/uevent", "sitronix,st7032"))
		puts("  Some AQM0802s are too weak to acknowledge against strong pull-ups,\n"
		     "  such as a Pi's 1.8 kOhm. A PCA9515 repeater in between cures that.");
}
