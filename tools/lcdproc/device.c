// SPDX-License-Identifier: GPL-2.0
/* A display's node and attributes. An error here must never make LCDd exit. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "device.h"
#include "lcdd.h"

#define LED		"device/leds/*::backlight/"
#define MAX_CONTRAST	100

/* @path becomes the attribute of @node that matches @pattern, or empty. */
static const char *find_attribute(dev_t node, const char *pattern, char *path)
{
	glob_t found = { };

	snprintf(path, PATH_MAX, "/sys/dev/char/%u:%u/%s", major(node),
		 minor(node), pattern);
	if (glob(path, 0, NULL, &found))
		*path = '\0';
	else
		snprintf(path, PATH_MAX, "%s", found.gl_pathv[0]);
	globfree(&found);

	return path;
}

/* Returns -1 if there is no such file. */
static int read_number(const char *path)
{
	FILE *file = fopen(path, "re");
	int n;

	if (!file)
		return -1;
	if (fscanf(file, "%d", &n) != 1)
		n = -1;
	fclose(file);

	return n;
}

/* A level with only two values is a switch, and is left to the escapes. */
static void level_find(struct level *level, dev_t node, const char *name,
		       int max)
{
	*level = (struct level){ .max = max, .set = -1 };
	if (max > 1)
		find_attribute(node, name, level->path);
	level->fd = open(level->path, O_WRONLY | O_CLOEXEC);
}

/* Returns -1 if the display has no such level. */
int level_get(const struct level *level)
{
	int value = read_number(level->path);

	if (value < 0)
		return -1;

	return (value * FULL_SCALE + level->max / 2) / level->max;
}

/* After a failure the next call tries again: udev may yet grant access. */
void level_set(struct level *level, int thousandths)
{
	int value = (thousandths * level->max + FULL_SCALE / 2) / FULL_SCALE;

	if (!*level->path || thousandths == level->set)
		return;

	/* 0 would switch an LED off, so the dimmest level is 1. */
	if (thousandths && !value)
		value = 1;

	if (level->fd < 0)
		level->fd = open(level->path, O_WRONLY | O_CLOEXEC);
	if (level->fd >= 0 && dprintf(level->fd, "%d\n", value) > 0)
		level->set = thousandths;
}

/*
 * Returns 0 or -errno. -ENOTTY means another kind of file, which has not been
 * opened.
 */
int device_open(struct device *d)
{
	char path[PATH_MAX];
	struct stat st;

	if (stat(d->node, &st))
		return -errno;

	d->columns = read_number(find_attribute(st.st_rdev, "columns", path));
	d->rows = read_number(find_attribute(st.st_rdev, "rows", path));
	if (!S_ISCHR(st.st_mode) || d->columns < 1 || d->rows < 1)
		return -ENOTTY;

	d->fd = open(d->node, O_WRONLY | O_CLOEXEC);
	if (d->fd < 0)
		return -errno;

	find_attribute(st.st_rdev, LED "max_brightness", path);
	level_find(&d->brightness, st.st_rdev, LED "brightness", read_number(path));
	level_find(&d->contrast, st.st_rdev, "contrast", MAX_CONTRAST);

	return 0;
}

void device_close(struct device *d)
{
	if (d->fd < 0)
		return;

	close(d->brightness.fd);
	close(d->contrast.fd);
	close(d->fd);
	d->fd = -1;
}
