// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: panels in the device tree, and why Linux may have none. */
#include <endian.h>
#include <fcntl.h>
#include <ftw.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../lcdctl.h"
#include "../products.h"
#include "doctor.h"

#define WALK_FILES	16

/* Whether a node's compatible, or a device's uevent, names a panel. */
bool names_panel(const char *dir, const char *file)
{
	static const char *const controllers[] = {
		"hit,hd44780", "sunplus,splc780", "winstar,ws0010",
		"solomon,ssd1311",
	};

	for (size_t i = 0; i < ARRAY_SIZE(controllers); i++)
		if (file_has(dir, file, controllers[i]))
			return true;
	for (const struct product *p = products; p->name; p++)
		if (file_has(dir, file, p->compatible))
			return true;

	return false;
}

/* Cell @index of a property, or 0 if there is no such cell. */
static uint32_t read_cell(const char *device, const char *property, size_t index)
{
	struct buffer path = { };
	uint32_t cell;
	ssize_t len;
	int fd;

	append(&path, "%s/of_node/%s", device, property);
	fd = open(path.bytes, O_RDONLY);
	if (fd < 0)
		return 0;

	len = pread(fd, &cell, sizeof(cell), index * sizeof(cell));
	close(fd);

	return len == sizeof(cell) ? be32toh(cell) : 0;
}

static bool find_device(uint32_t phandle, struct buffer *device)
{
	glob_t all = { };

	device->len = 0;
	glob("/sys/bus/platform/devices/*", 0, NULL, &all);
	for (size_t i = 0; i < all.gl_pathc && !device->len; i++)
		if (read_cell(all.gl_pathv[i], "phandle", 0) == phandle)
			append(device, "%s", all.gl_pathv[i]);
	globfree(&all);

	return device->len;
}

/* Whether @panel waits for a pwm-gpio device with no driver, and for which. */
bool waits_for_pwm_gpio(const char *panel, struct buffer *pwm)
{
	size_t index = 0;
	uint32_t phandle;

	while ((phandle = read_cell(panel, "pwms", index)) && find_device(phandle, pwm)) {
		if (file_has(pwm->bytes, "of_node/compatible", "pwm-gpio") &&
		    !file_exists(pwm->bytes, "driver"))
			return true;
		index += 1 + read_cell(pwm->bytes, "#pwm-cells", 0);
	}

	return false;
}

/* The module for a Raspberry Pi's I2C bus, or NULL if @node is on no such. */
static const char *bus_module(const char *node)
{
	if (file_has(node, "../compatible", "snps,designware-i2c"))
		return "i2c_designware_platform";
	if (file_has(node, "../compatible", "brcm,bcm2835-i2c") ||
	    file_has(node, "../compatible", "brcm,bcm2711-i2c"))
		return "i2c_bcm2835";

	return NULL;
}

static int check_node(const char *path, const struct stat *st, int type)
{
	const char *module;

	(void)st;
	if (type != FTW_D || !names_panel(path, "compatible"))
		return 0;

	explain("the device tree has the panel %s, but Linux has no such device\n"
		"  The node is disabled, or its bus is off or has no driver.\n",
		path + strlen(DEVICE_TREE));
	module = bus_module(path);
	if (module)
		printf("  Check the overlay's i2c-path, and that %s is not blacklisted.\n",
		       module);
	return 1;
}

static void report_no_overlay(const char *config)
{
	explain("no overlay is loaded: the device tree has no panel\n");
	if (file_mentions(config, "dtoverlay=textlcd"))
		printf("  %s asks for one. Reboot, if you have not since.\n"
		       "  Otherwise check that overlays/ beside it has textlcd.dtbo, and that the\n"
		       "  line is under [all]. \"sudo vclog -m\" has the firmware's complaints.\n",
		       config);
	else
		printf("  Run \"sudo lcdctl setup\", which finds the panel and writes its line.\n"
		       "  Or add one of these lines to %s, with your\n"
		       "  panel's size, and reboot.\n"
		       "    dtoverlay=textlcd,display_width=16,display_height=2\n"
		       "    dtoverlay=textlcd-i2c,addr=0x27,display_width=16,display_height=2\n"
		       "  For other products, see %s/products.rst\n",
		       config, MANUAL_DIR);
}

static void offer_new_device(void)
{
	explain("no panel has been named, and this machine %s\n"
		"  Run \"sudo lcdctl setup\", which finds the panel and names it. Or do that\n"
		"  yourself, as root, with your size, address and bus:\n"
		"    echo textlcd-16x2 0x27 > /sys/bus/i2c/devices/i2c-1/new_device\n"
		"  To keep that over a reboot, or to describe another board or a panel on GPIO\n"
		"  lines, see %s/device-tree.rst\n",
		access(DEVICE_TREE, F_OK) ? "has no device tree" : "is no Raspberry Pi",
		MANUAL_DIR);
}

void report_no_panel(void)
{
	const char *config = pi_config();

	if (ftw(DEVICE_TREE, check_node, WALK_FILES) > 0)
		return;

	if (in_container())
		explain("Linux has no panel, and /sys is read-only here, as in a container\n"
			ASK_HOST);
	else if (config && !access(DEVICE_TREE, F_OK))
		report_no_overlay(config);
	else
		offer_new_device();
}
