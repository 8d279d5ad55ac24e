// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: where a silent I2C board really is. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "../memory/memory.h"
#include "../scan.h"
#include "doctor.h"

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

static bool is_in_tree(const struct search *s)
{
	return file_exists(s->display->sysfs, "device/of_node");
}

static void introduce(const struct product *p, unsigned int address)
{
	printf("  %s", p->name);
	if (p->warning)
		printf(" (%s)", p->warning);

	/* The driver reads from a backpack, and a Grove module must never be read. */
	if (p->kind != PRODUCT_MODULE && address == GROVE_ADDRESS)
		printf(" (this can hang a Grove module)");
	puts(":");
}

static void offer_overlay(const struct search *s, const struct product *p,
			  unsigned int address)
{
	introduce(p, address);
	printf("    dtoverlay=textlcd-i2c");
	if (p->parameter)
		printf(",%s", p->parameter);
	if (p->kind != PRODUCT_MODULE || address != p->address)
		printf(",addr=0x%02x", address);
	if (p->any_size)
		printf(",display_width=%u,display_height=%u",
		       s->display->columns, s->display->rows);
	putchar('\n');
}

static void offer_name(const struct search *s, const struct product *p,
		       unsigned int address)
{
	const char *name = NULL;

	if (p->any_size)
		name = product_device_name(p, s->display->columns, s->display->rows);
	if (!name)
		name = product_device_name(p, p->columns, p->rows);
	if (!name)
		return;

	introduce(p, address);
	printf("    echo %s 0x%02x > " I2C_DEVICES "/i2c-%u/new_device\n", name,
	       address, s->scan.bus);
}

/* The two addresses of graphic OLEDs, and of several relatives of the HD44780. */
static bool is_foreign_address(unsigned int address)
{
	return address == 0x3c || address == 0x3d;
}

static bool is_shared_address(unsigned int address)
{
	unsigned int kinds = is_foreign_address(address);

	for (const struct product *p = products; p->name; p++)
		kinds += product_can_be_at(p, address);

	return kinds > 1;
}

/* Offer those products whose usual address this is, or else the others. */
static void offer_products(const struct search *s, unsigned int address,
			   unsigned int light, bool usual)
{
	for (const struct product *p = products; p->name; p++) {
		bool is_usual = p->address == address;

		if (is_usual != usual || !scan_may_be(address, light, p))
			continue;
		if (!is_in_tree(s))
			offer_name(s, p, address);
		else if (pi_config())
			offer_overlay(s, p, address);
	}
}

static void offer(struct search *s, unsigned int address)
{
	unsigned int light = address == GROVE_ADDRESS ? scan_light(&s->scan) : 0;

	printf("  Something answers at 0x%02x%s.\n", address,
	       is_shared_address(address) ?
	       ", an address that several kinds of board share" : "");
	if (is_foreign_address(address))
		puts("  It may well be an SSD1306 or SH1106 graphic OLED, or an SSD1803A. textlcd\n"
		     "  drives none of those.");

	offer_products(s, address, light, true);
	offer_products(s, address, light, false);
}

void name_serlcd(void)
{
	printf("  What answers at 0x%02x is probably SparkFun's SerLCD. That has a language of\n"
	       "  its own, and textlcd does not drive it. If it is your display, use\n"
	       "  SparkFun's library, and take out textlcd's line or node.\n", SERLCD_ADDRESS);
}

static void say_how_to_move(const struct search *s)
{
	if (!is_in_tree(s))
		printf("  Run your board's line as root, after\n"
		       "    echo 0x%02x > " I2C_DEVICES "/i2c-%u/delete_device\n",
		       s->silent, s->scan.bus);
	else if (pi_config())
		puts("  Put your board's line in config.txt in place of the old one, keep\n"
		     "  any other parameters that still apply, and reboot.");
	else
		printf("  Put your board's address in the reg of the panel's node, and reboot.\n"
		       "  For the compatible of each kind of board, see\n"
		       "  %s/device-tree.rst\n", MANUAL_DIR);
	puts("  Or run \"sudo lcdctl setup\", which also finds a backpack's layout.");
}

static void search_bus(struct search *s)
{
	bool found = false, serlcd;

	for (unsigned int address = 0; address < I2C_ADDRESSES; address++) {
		if (!is_board_address(address) || !scan_answers(&s->scan, address))
			continue;
		offer(s, address);
		found = true;
	}
	serlcd = scan_answers(&s->scan, SERLCD_ADDRESS);

	if (s->scan.error == EOPNOTSUPP)
		puts("  This adapter cannot look for it without reading, which can hang a board.\n"
		     "  Try 0x27 or 0x3f for a backpack, 0x20 for Adafruit's, 0x3c for an OLED,\n"
		     "  and 0x3e for the others.");
	else if (s->scan.error)
		printf("  The bus itself fails: %s.\n"
		       "  Check SDA, SCL and their pull-ups.\n",
		       strerror(s->scan.error));
	else if (found)
		say_how_to_move(s);
	else if (!serlcd)
		puts("  Nothing answers at any free address that these boards use.\n"
		     "  Check its power, SDA and SCL, and that it is on this bus.");
	if (serlcd)
		name_serlcd();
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

/* A module may refuse the reads that a backpack gets, and so seem to be absent. */
static void notice_module(const struct search *s)
{
	if (!is_backpack(s->display))
		return;

	for (const struct product *p = products; p->name; p++) {
		if (p->kind == PRODUCT_MODULE && product_can_be_at(p, s->silent)) {
			puts("  It is described as a backpack. If it is a module without one,\n"
			     "  such as an OLED, \"sudo lcdctl setup\" finds its right description.");
			return;
		}
	}
}

void advise_address(const struct display *d, unsigned int bus,
		    unsigned int address)
{
	struct search s = { .display = d, .silent = address };

	notice_decimal(&s);
	notice_module(&s);

	if (!scan_open(&s.scan, bus)) {
		printf("  It may have another address, or no power. To look for it, run\n"
		       "  %s\"sudo lcdctl doctor\".\n",
		       errno == ENOENT ? "\"sudo modprobe i2c-dev\" and " : "");
	} else {
		s.scan.own_light = file_exists(d->sysfs, "device/of_node/backlight-chip");
		search_bus(&s);
		scan_close(&s.scan);
	}

	if (address == GROVE_ADDRESS && file_has(d->sysfs, "device/uevent", "sitronix,st7032"))
		puts("  Some AQM0802s are too weak to acknowledge against strong pull-ups,\n"
		     "  such as a Pi's 1.8 kOhm. A PCA9515 repeater in between cures that.");
}
