// SPDX-License-Identifier: GPL-2.0
/* Keeping a panel's line in a Raspberry Pi's config.txt. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "setup.h"

/* Raspberry Pi OS has a note in /boot that only points to the real file. */
#define SIGNPOST	"has moved to /boot/firmware"

/* Returns NULL if the boot partition is not to be found. */
static char *load_config(void)
{
	char *text = *pi_config() == '/' ? load_file(pi_config()) : NULL;

	if (text && strcmp(pi_config(), "/boot/firmware/config.txt") && strstr(text, SIGNPOST)) {
		free(text);
		return NULL;
	}

	return text;
}

static char *need_config(void)
{
	char *text = load_config();

	if (!text)
		errx(EXIT_FAILURE,
		     "cannot find config.txt; mount the boot partition, and run this again");

	return text;
}

static bool is_on_bus(const struct overlay *overlay, const void *data)
{
	const struct panel *panel = data;
	const char *bus = overlay_bus(overlay);

	return !panel->gpio && overlay_is_i2c(overlay) && is_node(bus_device(panel->bus), bus);
}

/* A second panel on GPIO pins has a node_name, and is its owner's business. */
bool is_for_panel(const struct overlay *overlay, const void *data)
{
	const struct panel *panel = data;

	if (panel->gpio)
		return overlay_is_gpio(overlay) && !overlay_value(overlay, "node_name");

	return is_on_bus(overlay, panel) && overlay_address(overlay) == panel->address;
}

static bool is_replaced(const struct overlay *overlay, const void *data)
{
	const struct panel *panel = data;
	unsigned int address = overlay_address(overlay);

	return is_for_panel(overlay, panel) ||
	       (is_on_bus(overlay, panel) && address < I2C_ADDRESSES && panel->abandoned[address]);
}

bool find_earlier_line(struct panel *panel)
{
	char *text = is_pi() ? load_config() : NULL;
	unsigned int count = 0;

	while (text && config_find(text, is_for_panel, panel, count, &panel->earlier))
		count++;
	free(text);

	return count;
}

static void print_overlay(const struct overlay *overlay)
{
	char *lines = config_lines(overlay);

	printf("\n%s\n", lines);
	free(lines);
}

/* A line for an address where nothing answers is a wrong guess, or a display unplugged. */
static void find_abandoned(const struct options *options, struct panel *panel,
			   const char *text)
{
	struct overlay other;

	for (unsigned int i = 0; config_find(text, is_on_bus, panel, i, &other); i++) {
		unsigned int address = overlay_address(&other);

		if (address >= I2C_ADDRESSES || is_replaced(&other, panel) ||
		    !i2c_is_silent(panel->bus, address))
			continue;

		printf("config.txt also has a display at 0x%02x, where nothing answers.\n",
		       address);
		if (is_asking(options) && !options->dry_run)
			panel->abandoned[address] = ask_yes(true, "Was it meant for this one?");
		else
			puts("If that line was meant for this one, take it out.");
	}
}

/* Returns true if an included file has @overlay already. It is never edited. */
static bool is_included(const struct panel *panel, const char *text,
			const struct overlay *overlay)
{
	const char *config = pi_config();
	bool included = false;
	struct overlay found;
	char *name;

	for (unsigned int i = 0; (name = config_include(text, i)); i++) {
		struct buffer path = { };
		char *part, *edited;

		append(&path, "%.*s%s", (int)(last_part(config) - config), config, name);
		free(name);
		part = load_file(path.bytes);
		if (part && config_find(part, is_replaced, panel, 0, &found)) {
			edited = config_put(part, overlay, is_replaced, panel);
			if (strcmp(edited, part))
				errx(EXIT_FAILURE,
				     "%s, which config.txt includes, has a line for this display.\n"
				     "Take it out, and run this again",
				     path.bytes);
			printf("%s has that already.\n", path.bytes);
			included = true;
			free(edited);
		}
		free(part);
	}

	return included;
}

void keep_line(const struct options *options, struct panel *panel)
{
	struct overlay overlay, earlier;
	char *text, *edited;

	describe_overlay(panel, &overlay);
	puts("\nIn config.txt, this describes it:");
	print_overlay(&overlay);

	text = need_config();
	find_abandoned(options, panel, text);
	if (is_included(panel, text, &overlay)) {
		free(text);
		return;
	}

	edited = config_put(text, &overlay, is_replaced, panel);
	for (unsigned int i = 0; strcmp(edited, text) &&
	     config_find(text, is_replaced, panel, i, &earlier); i++) {
		puts("It takes the place of:");
		print_overlay(&earlier);
	}

	if (!offer_file(options, pi_config(), text, edited))
		memset(panel->abandoned, 0, sizeof(panel->abandoned));
	free(edited);
	free(text);
}

void keep_bus_on(const struct options *options)
{
	static const char setting[] = "dtparam=" HEADER_BUS "=on";
	char *text = need_config();
	char *edited = config_add(text, setting);

	printf("In config.txt, this does it:\n\n%s\n\n", setting);
	offer_file(options, pi_config(), text, edited);
	puts("With that line in place, reboot, and run this again.");
	free(edited);
	free(text);
}
