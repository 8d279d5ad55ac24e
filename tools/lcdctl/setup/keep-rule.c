// SPDX-License-Identifier: GPL-2.0
/* Keeping a panel as the udev rule of device-tree.rst, which names it to its bus. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "setup.h"

#define RULES	"/etc/udev/rules.d/61-my-displays.rules"

/* How the rules know the bus, the address in new_device, and the device. */
struct keys {
	struct buffer bus, address, device;
};

static bool is_on_usb(unsigned int bus)
{
	char *path = realpath(bus_device(bus), NULL);
	bool usb = path && strstr(path, "/usb");

	free(path);
	return usb;
}

/* The number of a bus on USB changes, and so does a name's "bus 001 device 004". */
static void make_keys(const struct panel *panel, struct keys *keys)
{
	struct buffer name;
	char *p;

	append(&keys->address, " 0x%02x\"", panel->address);
	if (!is_on_usb(panel->bus) || !read_file(bus_device(panel->bus), "name", &name)) {
		append(&keys->bus, "KERNEL==\"i2c-%u\"", panel->bus);
		append(&keys->device, "KERNELS==\"%u-%04x\"", panel->bus, panel->address);
		return;
	}

	p = strstr(name.bytes, " bus ");
	if (p)
		strcpy(p, " *");
	while ((p = strpbrk(name.bytes, "\"[]|\\")))
		*p = '?';
	append(&keys->bus, "ATTR{name}==\"%s\"", name.bytes);
	append(&keys->device, "KERNELS==\"*-%04x\"", panel->address);
}

static bool is_earlier_rule(const char *line, const struct keys *keys)
{
	if (line[strspn(line, " \t")] == '#')
		return false;
	if (strstr(line, "ATTR{new_device}"))
		return strstr(line, keys->bus.bytes) && strstr(line, keys->address.bytes);

	return strstr(line, "ATTR{charset}") && strstr(line, keys->device.bytes);
}

/* Returns @text with @rules in place of the display's earlier ones, or at its end. */
static char *put_rules(const char *text, const char *rules, const struct keys *keys)
{
	char *edited = calloc(1, strlen(text) + 1 + strlen(rules) + 1);

	if (!edited)
		err(EXIT_FAILURE, NULL);

	while (*text) {
		char *line = edited + strlen(edited);
		size_t len = strcspn(text, "\n");

		len += text[len] == '\n';
		strncat(line, text, len);
		text += len;
		if (is_earlier_rule(line, keys)) {
			strcpy(line, rules);
			rules = "";
		}
	}

	if (*rules && *edited && edited[strlen(edited) - 1] != '\n')
		strcat(edited, "\n");
	return strcat(edited, rules);
}

void keep_rule(const struct options *options, const struct panel *panel)
{
	struct buffer rules = { };
	struct keys keys = { };
	char *text, *edited;

	make_keys(panel, &keys);
	append(&rules, "ACTION==\"add\", SUBSYSTEM==\"i2c\", %s, ATTR{new_device}=\"%s%s\n",
	       keys.bus.bytes, device_name(panel), keys.address.bytes);
	if (strcmp(panel->rom, panel->product->rom))
		append(&rules, "ACTION==\"add\", SUBSYSTEM==\"misc\", %s, ATTR{charset}=\"%s\"\n",
		       keys.device.bytes, panel->rom);

	if (panel->product->light_chip) {
		print_node(panel);
		puts("Only that node brings its light along.");
	}
	printf("\nFor udev, this describes it:\n\n%s\n", rules.bytes);

	text = load_file(RULES);
	edited = put_rules(text ? text : "", rules.bytes, &keys);
	offer_file(options, RULES, text, edited);
	free(edited);
	free(text);
}
