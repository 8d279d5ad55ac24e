// SPDX-License-Identifier: GPL-2.0
/*
 * LCDproc's driver for textlcd: its settings, and sending each frame. The
 * kernel finds what has changed, and shares out the glyph slots.
 */
#include <errno.h>
#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "device.h"
#include "encoding.h"
#include "frame.h"
#include "lcdd.h"

#define SECTION		"textlcd"
#define UNSET		(-1)

EXPORT const char *api_version = "0.5";
EXPORT const char *symbol_prefix = "textlcd_";
EXPORT int stay_in_foreground;
EXPORT int supports_multiple;

static struct device device = { .fd = -1 };

/* What LCDd wants. The brightness is that for the light off, and for it on. */
static int brightness[2];
static int contrast;
static bool light_on;

/* The brightness that the open file was last given; UNSET before any frame. */
static int light_sent;

/* The last error from the display, so that each is logged only once. */
static int last_error;

static void complain(int error)
{
	if (error && error != last_error)
		report(LOG_ERROR, SECTION ": %s: %s", device.node,
		       error == -ENOTTY ? "Not a textlcd display" : strerror(-error));
	last_error = error;
}

static bool connect_device(void)
{
	light_sent = UNSET;
	complain(device_open(&device));

	return device.fd >= 0;
}

/* An absent @key leaves @value alone. */
static bool read_level(const char *key, int *value)
{
	const char *text = config_get_string(SECTION, key, 0, NULL);
	char *end;
	long n;

	if (!text)
		return true;

	n = strtol(text, &end, 10);
	if (end == text || *end || n < 0 || n > FULL_SCALE) {
		report(LOG_ERROR, SECTION ": %s must be from 0 to %d, not \"%s\"",
		       key, FULL_SCALE, text);
		return false;
	}

	*value = n;
	return true;
}

static bool read_charset(void)
{
	const char *name = config_get_string(SECTION, "Charset", 0, NULL);

	if (config_get_string(SECTION, "CharMap", 0, NULL))
		report(LOG_WARNING,
		       SECTION ": CharMap is ignored: set Charset to what the clients send");
	if (encoding_open(name))
		return true;

	report(LOG_ERROR,
	       SECTION ": Charset must be raw or an ASCII-based name from \"iconv -l\", not \"%s\"",
	       name);
	return false;
}

/*
 * LCDd is about to give up root, but keeps its groups. Join the display's group,
 * so that the display can be opened again after an unbind and a new bind.
 */
static void join_group(const char *name)
{
	const struct group *group = getgrnam(name);
	int count = getgroups(0, NULL);
	gid_t groups[count + 1];

	if (group && getgroups(count, groups) == count) {
		groups[count] = group->gr_gid;
		if (!setgroups(count + 1, groups))
			return;
	}

	report(LOG_WARNING,
	       SECTION ": cannot join the group %s, so a new bind may need a restart",
	       name);
}

EXPORT int textlcd_init(struct driver *driver)
{
	snprintf(device.node, sizeof(device.node), "%s",
		 config_get_string(SECTION, "Device", 0, "/dev/lcd"));

	brightness[false] = 0;
	brightness[true] = UNSET;
	contrast = UNSET;
	if (!read_level("OffBrightness", &brightness[false]) ||
	    !read_level("Brightness", &brightness[true]) ||
	    !read_level("Contrast", &contrast) || !read_charset())
		return -1;

	/* At boot, LCDd may be a little ahead of the display. */
	for (int i = 0; i < 50 && access(device.node, F_OK); i++)
		usleep(100000);
	if (!connect_device())
		return -1;

	if (brightness[true] == UNSET) {
		int now = level_get(&device.brightness);

		brightness[true] = now > 0 ? now : FULL_SCALE;
	}
	if (contrast == UNSET)
		contrast = level_get(&device.contrast);

	if (!geteuid())
		join_group(config_get_string(SECTION, "Group", 0, "gpio"));
	frame_resize(device.columns, device.rows);

	return 0;
}

EXPORT void textlcd_close(struct driver *driver)
{
	device_close(&device);
	encoding_close();
}

/* A light that cannot be dimmed just follows LCDd's switch. */
static int wanted_light(void)
{
	return *device.brightness.path ? brightness[light_on] : light_on;
}

/* The light is sent only when it changes, which leaves its triggers alone. */
static int send_frame(void)
{
	int light = wanted_light();
	char bytes[FRAME_BYTES + 16];
	char *end = bytes;

	if (light_sent == UNSET)
		end = stpcpy(end, "\033c");
	if (light != light_sent)
		end = stpcpy(end, light ? "\033[L+" : "\033[L-");
	end = frame_encode(end);

	if (light)
		level_set(&device.brightness, light);
	if (contrast != UNSET)
		level_set(&device.contrast, contrast);
	if (write(device.fd, bytes, end - bytes) < 0)
		return -errno;

	light_sent = light;
	return 0;
}

EXPORT void textlcd_flush(struct driver *driver)
{
	int error;

	if (device.fd < 0 && !connect_device())
		return;

	error = send_frame();
	if (error)
		device_close(&device);
	complain(error);
}

EXPORT void textlcd_backlight(struct driver *driver, int on)
{
	light_on = on;
}

EXPORT int textlcd_get_brightness(struct driver *driver, int on)
{
	return brightness[!!on];
}

EXPORT void textlcd_set_brightness(struct driver *driver, int on, int level)
{
	brightness[!!on] = level;
}

EXPORT int textlcd_get_contrast(struct driver *driver)
{
	return contrast == UNSET ? 0 : contrast;
}

EXPORT void textlcd_set_contrast(struct driver *driver, int level)
{
	contrast = level;
}

EXPORT const char *textlcd_get_info(struct driver *driver)
{
	return "textlcd character display";
}
