// SPDX-License-Identifier: GPL-2.0
/* Displays with no firmware description. These tests run on a PC as well. */
#include <glob.h>

#include "harness.h"

#define ADAPTERS	"/sys/devices/platform/lcdsim-i2c/i2c-*"
#define OLED(x, y, product) "columns=" #x " rows=" #y " us2066 product=" product

static const char *adapter;
static int at;

static void plug_in(const char *properties, int address)
{
	glob_t found;

	write_file(LCDSIM_DIR "/plug",
		   format("%s oscillator-hz=%d undeclared-hz=400000 address=%d",
			  properties, strstr(properties, "rw1063") ? 380000 : 190000,
			  address));
	EQUAL(glob(ADAPTERS, 0, NULL, &found), 0);
	adapter = found.gl_pathv[0];
	at = address;
	watch("lcdsim-i2c");
	lcd->device = format("%s-%04x", strrchr(adapter, '-') + 1, address);
}

static void add_client(const char *name)
{
	write_file(format("%s/new_device", adapter), format("%s %#x", name, at));
	take();
}

static void remove_client(void)
{
	write_file(format("%s/delete_device", adapter), format("%#x", at));
}

static void is_gone(void)
{
	FAILS(write(lcd->fd, "x", 1), ENODEV);
	EXPECT(!exists("/dev/lcd"));
	EXPECT(!exists("/sys/class/leds/lcd::backlight"));
}

static void try_name(const char *name, const char *properties, int address)
{
	note("%s", name);
	plug_in(properties, address);
	add_client(name);
	is("columns", format("%d", lcd->columns));
	is("rows", format("%d", lcd->rows));
	is("charset", strstr(properties, "us2066") ? "us2066-c" : "a00");
	put("\f21°");
	shows("21\xdf");
	EXPECT(lit());
	fill(0);

	remove_client();
	is_gone();
	glass_is(pattern(0));
	no_breach();
}

GUEST_TEST("plug: new_device and delete_device, with each name", NULL)
{
	static const int sizes[][2] = {
		{ 8, 1 }, { 8, 2 }, { 16, 2 }, { 16, 4 }, { 20, 2 }, { 20, 4 },
		{ 24, 2 }, { 40, 2 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++)
		try_name(format("textlcd-%dx%d", sizes[i][0], sizes[i][1]),
			 format("columns=%d rows=%d", sizes[i][0], sizes[i][1]),
			 0x27);
	try_name("textlcd-16x1", "columns=16 rows=1 split-row", 0x3f);
	try_name("aip31068-16x2", "columns=16 rows=2 aip31068", 0x3e);
	try_name("aip31068-20x4", "columns=20 rows=4 aip31068", 0x3e);
	try_name("nhd0216aw-16x2", OLED(16, 2, "newhaven-aw"), 0x3c);
	try_name("rw1063-16x2", "columns=16 rows=2 rw1063", 0x3f);
	try_name("rw1063-20x4", "columns=20 rows=4 rw1063", 0x3c);
	try_name("sunlike-16x2", OLED(16, 2, "sunlike"), 0x3c);
	try_name("sunlike-20x2", OLED(20, 2, "sunlike"), 0x3d);
	try_name("us2066-16x2", OLED(16, 2, "newhaven-cw"), 0x3c);
	try_name("us2066-20x2", OLED(20, 2, "newhaven-cw"), 0x3c);
	try_name("us2066-20x4", OLED(20, 4, "newhaven-cw"), 0x3d);
	try_name("widehk-16x2", OLED(16, 2, "widehk"), 0x3c);
	try_name("widehk-20x4", OLED(20, 4, "widehk"), 0x3c);
}

GUEST_TEST("plug: a backpack on a USB adapter", NULL)
{
	plug_in("columns=20 rows=4 undeclared-write-len=26", 0x27);
	add_client("textlcd-20x4");
	exercise();
	write_file("/sys/class/leds/lcd::backlight/brightness", "0");
	settle();
	EXPECT(!lit());

	note("another size, on the panel as that left it");
	remove_client();
	add_client("textlcd-16x2");
	put("\fagain");
	shows("again");

	note("the adapter is pulled out");
	put("\fgone");
	write_file(LCDSIM_DIR "/plug", "\n");
	is_gone();
}
