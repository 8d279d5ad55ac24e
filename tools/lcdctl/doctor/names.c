// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: panels that were written to their bus's new_device. */
#include <stdio.h>
#include <string.h>

#include "../products.h"
#include "doctor.h"

#define LINE_WIDTH	79

/* Whether the device's name is one of the driver's, at least up to the size. */
bool is_named_panel(const char *device)
{
	struct buffer name;

	if (!read_file(device, "name", &name))
		return false;
	if (!strncmp(name.bytes, "textlcd", strlen("textlcd")))
		return true;

	for (const struct product *p = products; p->name; p++)
		for (const char *const *known = p->device_names; known && *known; known++)
			if (!strncmp(name.bytes, *known, strcspn(*known, "-") + 1))
				return true;

	return false;
}

static void list_names(void)
{
	struct buffer listed = { };
	size_t column = LINE_WIDTH;

	for (const struct product *p = products; p->name; p++) {
		for (const char *const *name = p->device_names; name && *name; name++) {
			if (strstr(listed.bytes, *name))
				continue;

			append(&listed, "%s ", *name);
			if (column + strlen(*name) >= LINE_WIDTH)
				column = printf("\n   ");
			column += printf(" %s", *name);
		}
	}
	putchar('\n');
}

void report_named_panel(const char *device)
{
	explain("textlcd-i2c is loaded, but has not taken the panel %s\n"
		"  It knows the names below. If yours is one, see \"dmesg | grep textlcd\".",
		last_part(device));
	list_names();
}
