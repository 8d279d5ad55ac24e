// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl doctor: where a silent I2C board really is.
 *
 * The only message sent is an empty write. A read can hang a Grove module, and
 * any byte would reach the pins of a PCF8574.
 */
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "doctor.h"
#include "../lcdctl.h"

#define DEVICES		"/sys/bus/i2c/devices"
#define ADDRESSES	128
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

/*
 * Boards at MODULE_ADDRESS, by the address of their light. The search ends at
 * the first light that answers. 0x30 is the last, since a PC's memory modules
 * take commands there.
 */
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
 * struct search - one look at a bus
 * @display: the display that is silent
 * @bus: the bus's number
 * @silent: the address that the display was given
 * @fd: the bus's node
 * @error: why the search has ended early, or 0
 */
struct search {
	const struct display *display;
	unsigned int bus, silent;
	int fd, error;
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

/* Linux has a device there, though its driver may be yet to come. */
static bool is_taken(const struct search *s, unsigned int address)
{
	struct buffer path = { };

	append(&path, DEVICES "/%u-%04x", s->bus, address);
	return !access(path.bytes, F_OK);
}

/* I2C_SLAVE also refuses an address that a driver has across a multiplexer. */
static bool answers(struct search *s, unsigned int address)
{
	struct i2c_smbus_ioctl_data empty_write = {
		.read_write = I2C_SMBUS_WRITE, .size = I2C_SMBUS_QUICK,
	};

	if (s->error || is_taken(s, address) ||
	    ioctl(s->fd, I2C_SLAVE, (unsigned long)address))
		return false;
	if (!ioctl(s->fd, I2C_SMBUS, &empty_write))
		return true;

	/* Each of these is how some adapter reports a missing acknowledge. */
	if (errno != ENXIO && errno != EREMOTEIO && errno != EIO)
		s->error = errno;
	return false;
}

/* The display's own driver may hold the light's address. Then it cannot be tried. */
static bool holds_light(const struct search *s, unsigned int address)
{
	struct buffer dir = { }, name;

	append(&dir, DEVICES "/%u-%04x", s->bus, address);
	return file_exists(s->display->sysfs, "device/of_node/backlight-chip") &&
	       read_file(dir.bytes, "name", &name) && !strcmp(name.bytes, "dummy");
}

static unsigned int find_light(struct search *s)
{
	for (const struct module *m = modules; m->light; m++) {
		if (m > modules && m->light == m[-1].light)
			continue;
		if (holds_light(s, m->light) || answers(s, m->light))
			return m->light;
	}

	return 0;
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
		unsigned int light = find_light(s);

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
	       "    echo textlcd-%ux%u 0x%02x > " DEVICES "/i2c-%u/new_device\n",
	       read_warning(address), s->display->columns, s->display->rows,
	       address, s->bus);
	if (address == MODULE_ADDRESS)
		printf("  For a Grove, Waveshare or DFRobot module:\n"
		       "    echo aip31068-16x2 0x%02x > " DEVICES "/i2c-%u/new_device\n",
		       address, s->bus);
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
	if (s->error == EOPNOTSUPP)
		puts("  This adapter cannot look for it without reading, which can hang a board.\n"
		     "  Try 0x27 or 0x3f for a backpack, 0x20 for Adafruit's, 0x3e for the others.");
	else if (s->error)
		printf("  The bus itself fails: %s.\n"
		       "  Check SDA, SCL and their pull-ups.\n",
		       strerror(s->error));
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
		       "    echo 0x%02x > " DEVICES "/i2c-%u/delete_device\n",
		       s->silent, s->bus);
}

static void search_bus(struct search *s)
{
	unsigned long functions;
	unsigned int found = 0;

	if (ioctl(s->fd, I2C_FUNCS, &functions) ||
	    !(functions & I2C_FUNC_SMBUS_QUICK))
		s->error = EOPNOTSUPP;

	for (unsigned int address = 0; address < ADDRESSES; address++) {
		if (!is_board_address(address) || !answers(s, address))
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
	struct search s = { .display = d, .bus = bus, .silent = address };

	notice_decimal(&s);

	s.fd = open(numbered("/dev/i2c-", bus), O_RDWR);
	if (s.fd < 0) {
		printf("  Check its power, SDA and SCL. To look for it at other addresses, run\n"
		       "  %s\"sudo lcdctl doctor\".\n",
		       errno == ENOENT ? "\"sudo modprobe i2c-dev\" and " : "");
	} else {
		search_bus(&s);
		close(s.fd);
	}

	if (address == MODULE_ADDRESS && file_has(d->sysfs, "device/uevent", "sitronix,st7032"))
		puts("  Some AQM0802s are too weak to acknowledge against strong pull-ups,\n"
		     "  such as a Pi's 1.8 kOhm. A PCA9515 repeater in between cures that.");
}
