// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: whether a bound display's board answers, and its panel too. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "../memory/memory.h"
#include "../scan.h"
#include "doctor.h"

/* An I2C device is named for its bus and address: 1-0027. */
static bool find_on_i2c(const struct display *d, unsigned int *bus,
			unsigned int *address)
{
	struct buffer device;

	link_name(d->sysfs, "device/subsystem", &device);
	if (strcmp(device.bytes, "i2c"))
		return false;

	link_name(d->sysfs, "device", &device);
	return sscanf(device.bytes, "%u-%x", bus, address) == 2;
}

/*
 * A stuck bus takes a second or more to fail, and fsync does not wait for a
 * repair. It does wait for a store, and that is queued behind the repair.
 */
static void await_transfer(const struct display *d, int fd)
{
	struct buffer on;

	display_get(d, "display", &on);
	write_file(d->sysfs, "display", on.bytes);
	fsync(fd);
}

/* The status is only as new as the last transfer, so bring one about. */
static bool is_reachable(const struct display *d)
{
	int fd = open(d->node, O_WRONLY);

	if (fd >= 0) {
		flock(fd, LOCK_EX);
		display_repair(d);
		await_transfer(d, fd);
		close(fd);
	} else if (errno == EBUSY) {
		explain("another program has %s to itself\n"
			"  Stop it, or run \"echo 0 > %s/exclusive\".\n",
			d->node, d->sysfs);
	}

	return display_is(d, "status", "ok");
}

/* A board acknowledges whatever is behind it, so ask the panel, if we can. */
static void check_memory(const struct display *d)
{
	struct reading r;

	if (!memory_read(d, &r)) {
		if (is_backpack(d))
			puts("note: its backpack answers, but would do so with the wrong layout\n"
			     "  too. \"sudo lcdctl test memory\" tests the panel behind it.");
		return;
	}
	if (!wrong_cells(&r)) {
		puts("note: its text reads back right; \"sudo lcdctl test memory\" tests more");
		return;
	}

	explain("the panel of %s does not read back what it was sent\n"
		"  \"sudo lcdctl test memory\" looks for the bad wire.%s\n"
		"  If the glass is right, R/W may just be grounded, which does no harm.\n",
		d->node, is_backpack(d) ?
		" If the layout is wrong,\n  \"sudo lcdctl setup\" finds the right one." : "");
}

static void check_board(const struct display *d, unsigned int bus,
			unsigned int address)
{
	if (!is_reachable(d)) {
		explain("the board of %s does not answer at 0x%02x on I2C bus %u\n",
			d->node, address, bus);
		advise_address(d, bus, address);
		return;
	}
	if (address == SERLCD_ADDRESS) {
		explain("%s is at an address that none of textlcd's boards has\n", d->node);
		name_serlcd();
		return;
	}

	check_memory(d);
	printf("note: textlcd has 0x%02x on I2C bus %u, so a Python script that uses the\n"
	       "  bus itself gets \"[Errno 16] Device or resource busy\". Change its import; see\n"
	       "  %s/python.rst\n", address, bus, MANUAL_DIR);
}

void check_panel(const struct display *d)
{
	unsigned int bus, address;

	if (find_on_i2c(d, &bus, &address))
		check_board(d, bus, address);
	else if (is_reachable(d))
		check_memory(d);
	else
		explain("the pins of %s cannot be reached\n"
			"  Check the chip that has them; \"dmesg | grep textlcd\" has the error.\n",
			d->node);
}
