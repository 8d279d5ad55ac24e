// SPDX-License-Identifier: GPL-2.0
/* lcdctl light and contrast */
#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "display.h"
#include "lcdctl.h"
#include "system.h"
#include "../lib/shapes.h"

#define COLOURS		3
#define FULL		0xff

/* The display's LED. A kernel without the LED class leaves @path empty. */
struct light {
	struct display d;
	struct buffer path;
	unsigned int max;
	bool coloured;
};

/* An OLED's backpack has a bit for a light, and so an LED, but nothing on it. */
static bool is_oled(const struct display *d)
{
	struct buffer alias;

	return read_file(d->sysfs, "device/modalias", &alias) &&
	       strstr(alias.bytes, "ws0010");
}

static void open_light(struct light *light, const char *device)
{
	struct buffer pattern = { }, value;
	struct display *d = &light->d;
	glob_t found;

	display_open(d, device, O_WRONLY);
	if (is_oled(d))
		errx(EXIT_FAILURE,
		     "%s is an OLED, which has no light; to switch it off and on, write 0 and 1 to %s/display",
		     d->node, d->sysfs);

	append(&pattern, "%s/device/leds/*::backlight", d->sysfs);
	if (glob(pattern.bytes, 0, NULL, &found)) {
		if (!access("/sys/class/leds", F_OK))
			errx(EXIT_FAILURE,
			     "%s has no light that the driver controls; name its GPIO pin with the overlay's backlight_pwm, or with pin_bl if the panel is on GPIO pins too; for an OLED, write 0 or 1 to %s/display",
			     d->node, d->sysfs);
		return;
	}

	append(&light->path, "/sys/class/leds/%s", last_part(found.gl_pathv[0]));
	globfree(&found);
	if (!read_file(light->path.bytes, "max_brightness", &value))
		err(EXIT_FAILURE, "cannot read %s", light->path.bytes);

	light->max = atoi(value.bytes);
	light->coloured = read_file(light->path.bytes, "multi_index", &value);
}

static void set_led(const struct light *light, const char *name, const char *value)
{
	if (!write_file(light->path.bytes, name, value))
		err(EXIT_FAILURE, "cannot set %s/%s", light->path.bytes, name);
}

/* A brightness of 0 ends a trigger, and the light remembers the one before. */
static void stop_trigger(const struct light *light)
{
	struct buffer trigger;

	if (light->path.len && read_file(light->path.bytes, "trigger", &trigger) &&
	    !strstr(trigger.bytes, "[none]"))
		set_led(light, "brightness", "0");
}

/* The driver times the light, if @seconds is not 0. */
static void switch_light(const struct light *light, bool on, unsigned int seconds)
{
	struct buffer escape = { };

	if (!seconds && display_try(&light->d, "backlight", on ? "1" : "0"))
		return;

	if (seconds)
		append(&escape, "\033[Lt%u;", seconds);
	else
		append(&escape, "\033[L%c", on ? '+' : '-');
	display_send(&light->d, &escape);
}

static _Noreturn void lacks(const struct light *light, const char *what)
{
	if (!light->path.len)
		errx(EXIT_FAILURE,
		     "this kernel has no LED support, so the light only goes on and off");

	errx(EXIT_FAILURE, "the light of %s %s; give on%s", light->d.node, what,
	     light->coloured ? ", off or a colour" :
	     light->max > 1 ? ", off or a percentage" : " or off");
}

/* A @fraction above 0 never rounds down to dark. */
static void dim(const struct light *light, double fraction)
{
	unsigned int level = fraction * light->max + 0.5;

	set_led(light, "brightness", numbered("", level ?: 1));
}

/*
 * Where each colour is only on or off, the hue counts and not the brightness:
 * a colour is on if it has at least half of the strongest.
 */
static void tint(const struct light *light, const uint8_t rgb[COLOURS])
{
	struct buffer value = { };
	unsigned int most = 0;

	for (int i = 0; i < COLOURS; i++)
		most = rgb[i] > most ? rgb[i] : most;

	for (int i = 0; i < COLOURS; i++)
		append(&value, "%s%u", i ? " " : "", light->max > 1 ?
		       rgb[i] * light->max / FULL : 2U * rgb[i] >= most);
	set_led(light, "multi_intensity", value.bytes);
}

/* "#ff8000" or "#f80". The long form may lack the #, which a shell drops. */
static bool parse_colour(const char *word, uint8_t rgb[COLOURS])
{
	const char *digits = word + (*word == '#');
	size_t len = strspn(digits, "0123456789abcdefABCDEF");
	unsigned long n = strtoul(digits, NULL, 16);
	bool brief = len == COLOURS && digits != word;

	if (digits[len] || (len != 2 * COLOURS && !brief))
		return false;

	for (int i = COLOURS; i--; n >>= brief ? 4 : 8)
		rgb[i] = brief ? (n & 0xf) * 0x11 : n & FULL;

	return true;
}

void run_light(const struct request *request)
{
	const char *word = request->words[0];
	bool on = !strcasecmp(word, "on"), off = !strcasecmp(word, "off");
	struct light light = { };
	unsigned int seconds = 0;
	uint8_t rgb[COLOURS];
	bool is_colour = parse_colour(word, rgb);
	double fraction = 0;

	if (!on && !off && !is_colour && !parse_fraction(word, &fraction))
		errx(EXIT_USAGE,
		     "\"%s\" is not on, off, a percentage from 0 to 100, or a colour such as '#ff8000'",
		     word);

	on |= is_colour ? rgb[0] || rgb[1] || rgb[2] : fraction > 0;
	if (request->seconds && !on)
		errx(EXIT_USAGE, "--for keeps the light on for a time; \"%s\" is dark",
		     word);
	if (request->seconds)
		seconds = input_range(request->seconds, "seconds", 1, MAX_SECONDS);

	open_light(&light, request->device);
	if (is_colour && !light.coloured)
		lacks(&light, "has only one colour");
	if (fraction > 0 && fraction < 1 && light.max <= 1)
		lacks(&light, "cannot be dimmed");

	/* A trigger would switch the light on again, or end the time early. */
	if (!on || seconds)
		stop_trigger(&light);

	/* Black is not stored, or a later "on" would leave the light dark. */
	if (is_colour && on)
		tint(&light, rgb);
	if (fraction > 0 && light.max > 1)
		dim(&light, fraction);
	switch_light(&light, on, seconds);
	display_close(&light.d);
}

void run_contrast(const struct request *request)
{
	struct display d = { };
	struct buffer value;
	double fraction;

	if (!parse_fraction(request->words[0], &fraction))
		errx(EXIT_USAGE, "\"%s\" is not a percentage from 0 to 100",
		     request->words[0]);

	display_open(&d, request->device, O_WRONLY);
	if (!read_file(d.sysfs, "contrast", &value))
		errx(EXIT_FAILURE, "%s has no contrast that the driver controls%s",
		     d.node, is_oled(&d) ? "" : "; turn the potentiometer on its board");

	display_set(&d, "contrast", numbered("", 100 * fraction + 0.5));
	display_close(&d);
}
