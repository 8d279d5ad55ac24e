// SPDX-License-Identifier: GPL-2.0
/*
 * A panel that Linux knows already. Its driver would talk in between, so it is
 * unbound meanwhile, and gets the panel back however setup ends.
 */
#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "setup.h"

/* The driver's bind file, and what to write to it; empty if nothing is owed. */
static struct buffer owed_to, owed;

/* A stock overlay's panel is a device of its own, on the expander's lines. */
static bool find_panel_behind(const char *expander, struct buffer *device)
{
	uint32_t phandle, chip;
	glob_t all = { };

	device->len = 0;
	if (!node_cell(expander, "phandle", 0, &phandle))
		return false;

	glob(PLATFORM_DEVICES "/*", 0, NULL, &all);
	for (size_t i = 0; i < all.gl_pathc && !device->len; i++)
		if (node_cell(all.gl_pathv[i], "data-gpios", 0, &chip) && chip == phandle &&
		    file_exists(all.gl_pathv[i], "of_node/display-width-chars"))
			append(device, "%s", all.gl_pathv[i]);
	globfree(&all);

	return device->len;
}

/* The product that @device was named as, through new_device, or NULL */
static const struct product *named_as(const char *device)
{
	struct buffer name;

	if (!read_file(device, "name", &name))
		return NULL;

	for (const struct product *p = products; p->name; p++)
		for (const char *const *n = p->device_names; n && *n; n++)
			if (!strcmp(name.bytes, *n))
				return p;

	return NULL;
}

/* Whether the device that Linux has at the address is no display, and what it is */
bool is_foreign(unsigned int bus, unsigned int address, struct buffer *driver)
{
	const char *device = board_device(bus, address);

	if (named_as(device) || file_exists(device, "of_node/display-width-chars") ||
	    find_panel_behind(device, driver))
		return false;

	return read_file(device, "name", driver);
}

/* Returns false if Linux has no device for the panel. */
bool panel_device(const struct panel *panel, struct buffer *device)
{
	const char *board = board_device(panel->bus, panel->address);

	device->len = 0;
	if (panel->gpio) {
		append(device, PLATFORM_DEVICES "/auxdisplay");
		return file_exists(device->bytes, "of_node/display-width-chars");
	}
	if (find_panel_behind(board, device))
		return true;

	append(device, "%s", board);
	return !access(board, F_OK);
}

bool device_display(const char *device, struct display *d)
{
	struct buffer pattern = { };
	glob_t nodes = { };
	bool found;

	append(&pattern, "%s/misc/*", device);
	found = !glob(pattern.bytes, 0, NULL, &nodes) &&
		display_find(d, last_part(nodes.gl_pathv[0]));
	globfree(&nodes);

	return found;
}

static const struct product *described_as(const char *device)
{
	for (const struct product *p = products; p->name; p++)
		if (file_has(device, "of_node/compatible", p->compatible))
			return p;

	return named_as(device);
}

/* With no line in config.txt, the display itself is the earlier description. */
void recall_display(struct panel *panel)
{
	struct overlay *earlier = &panel->earlier;
	const struct product *product;
	struct buffer device, charset;
	struct display d = { };

	if (!panel_device(panel, &device))
		return;

	/* Products with an ST7032 differ in what no default may guess: their supply. */
	product = described_as(device.bytes);
	if (product && product->parameter && product->device_names)
		overlay_add(earlier, "%s", product->parameter);
	if (file_has(device.bytes, "of_node/compatible", "ws0010"))
		overlay_add(earlier, "oled");
	if (file_exists(device.bytes, "of_node/split-row") ||
	    file_has(device.bytes, "name", "-16x1"))
		overlay_add(earlier, "split_row");
	if (!device_display(device.bytes, &d))
		return;

	overlay_add(earlier, "display_width=%u", d.columns);
	overlay_add(earlier, "display_height=%u", d.rows);
	if (read_file(d.sysfs, "charset", &charset) && strcmp(charset.bytes, "raw"))
		overlay_add(earlier, "rom=%s", charset.bytes);
}

/* A signal handler calls this too. */
void give_back(void)
{
	int fd = owed.len ? open(owed_to.bytes, O_WRONLY) : -1;

	if (fd < 0)
		return;

	gpio_stop();
	if (write(fd, owed.bytes, owed.len) >= 0)
		owed.len = 0;
	close(fd);
}

static void give_back_and_die(int number)
{
	give_back();
	signal(number, SIG_DFL);
	raise(number);
}

void take_from_driver(const struct options *options, const struct panel *panel)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM };
	struct buffer device, driver, bus;

	if (!panel->gpio && is_foreign(panel->bus, panel->address, &driver))
		errx(EXIT_FAILURE, "0x%02x belongs to %s", panel->address, driver.bytes);
	if (!panel_device(panel, &device) || !file_exists(device.bytes, "driver"))
		return;

	link_name(device.bytes, "driver", &driver);
	link_name(device.bytes, "subsystem", &bus);
	if (options->dry_run)
		errx(EXIT_FAILURE, "the driver %s has this display, and a dry run leaves it there",
		     driver.bytes);

	append(&owed_to, "/sys/bus/%s/drivers/%s/bind", bus.bytes, driver.bytes);
	append(&owed, "%s", last_part(device.bytes));
	atexit(give_back);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		signal(signals[i], give_back_and_die);

	printf("The driver %s has this display, and lets go of it meanwhile.\n", driver.bytes);
	if (!write_file(device.bytes, "driver/unbind", owed.bytes))
		err(EXIT_FAILURE, "cannot unbind %s", owed.bytes);
}

/* A display that is not there would keep the name /dev/lcd until the next boot. */
void unbind_abandoned(const struct panel *panel)
{
	struct panel other = { .bus = panel->bus };
	struct buffer device;

	for (other.address = 0; other.address < I2C_ADDRESSES; other.address++)
		if (panel->abandoned[other.address] && panel_device(&other, &device))
			write_file(device.bytes, "driver/unbind", last_part(device.bytes));
}
