// SPDX-License-Identifier: GPL-2.0
/* What kind of machine this is, and a look into its files. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "system.h"

/* Docker and its like mount /sys read-only, and hide the device tree. */
bool in_container(void)
{
	struct statvfs sys;

	return !statvfs("/sys/devices", &sys) && sys.f_flag & ST_RDONLY;
}

/* The file that names a Raspberry Pi's overlays, or NULL on another machine. */
const char *pi_config(void)
{
	if (file_exists("/boot/firmware", "config.txt"))
		return "/boot/firmware/config.txt";
	if (file_exists("/boot", "config.txt"))
		return "/boot/config.txt";

	return file_has(DEVICE_TREE, "compatible", "raspberrypi,") ?
	       "the boot partition's config.txt" : NULL;
}

const char *kernel_release(void)
{
	static struct utsname system;

	uname(&system);
	return system.release;
}

/* What follows the last slash. C libraries disagree on basename(). */
const char *last_part(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

/* The last part of the path that @dir/@link leads to; empty if there is none. */
void link_name(const char *dir, const char *link, struct buffer *name)
{
	struct buffer path = { };
	char *target;

	append(&path, "%s/%s", dir, link);
	target = realpath(path.bytes, NULL);
	name->len = 0;
	append(name, "%s", target ? last_part(target) : "");
	free(target);
}

bool file_exists(const char *dir, const char *name)
{
	struct buffer path = { };

	append(&path, "%s/%s", dir, name);
	return !access(path.bytes, F_OK);
}

/* For a short file, which may be a list of strings. */
bool file_has(const char *dir, const char *name, const char *text)
{
	struct buffer value;

	return read_file(dir, name, &value) &&
	       memmem(value.bytes, value.len, text, strlen(text));
}

/* Whether a line of the file has @word, before any comment. */
bool file_mentions(const char *path, const char *word)
{
	FILE *file = fopen(path, "r");
	bool found = false;
	char *line = NULL;
	size_t size;

	if (!file)
		return false;

	while (!found && getline(&line, &size, file) > 0) {
		*strchrnul(line, '#') = '\0';
		found = strstr(line, word);
	}
	free(line);
	fclose(file);

	return found;
}
