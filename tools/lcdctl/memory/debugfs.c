// SPDX-License-Identifier: GPL-2.0
/* The driver's files that read a panel's memory back, and put it out of step. */
#include <errno.h>
#include <stdio.h>

#include "../system.h"
#include "memory.h"

/* The driver answers EAGAIN if another reader has just left the panel to repair. */
#define TRIES	5

/* Of the boards on I2C, only a PCF8574 backpack can be read. */
bool is_backpack(const struct display *d)
{
	return file_has(d->sysfs, "device/of_node/compatible", "-pcf8574") ||
	       file_has(d->sysfs, "device/modalias", "i2c:textlcd-");
}

void memory_folder(const struct display *d, struct buffer *folder)
{
	folder->len = 0;
	append(folder, DEBUGFS "/textlcd/%s", last_part(d->sysfs));
}

/*
 * The driver repairs the panel afterwards, whatever becomes of this program.
 * If reading fails, errno says why: ENOENT for a display that cannot be read.
 */
bool memory_read(const struct display *d, struct reading *r)
{
	struct buffer folder, text;
	const char *p = text.bytes;
	int used, tries = TRIES;

	memory_folder(d, &folder);
	while (!read_file(folder.bytes, "memory", &text))
		if (errno != EAGAIN || !--tries)
			return false;

	r->cells = 0;
	while (r->cells < MAX_MEMORY_CELLS &&
	       sscanf(p, "%2hhx %2hhx%n", &r->sent[r->cells], &r->read[r->cells],
		      &used) == 2) {
		r->cells++;
		p += used;
	}
	if (*p || !r->cells) {
		errno = EBADMSG;
		return false;
	}

	return true;
}

/* Give E a stray pulse, and return when the periodic repair has run. */
bool memory_slip(const struct display *d)
{
	struct buffer folder;
	int tries = TRIES;

	memory_folder(d, &folder);
	while (!write_file(folder.bytes, "raw", "slip"))
		if (errno != EAGAIN || !--tries)
			return false;

	return true;
}
