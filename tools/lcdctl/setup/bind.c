// SPDX-License-Identifier: GPL-2.0
/* Bringing the display up without a reboot, where the system allows. */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "setup.h"

#define WAIT_US		50000
#define WAITS		100

/* "dtoverlay -l" has lines such as "0:  textlcd-i2c  addr=0x27 mjkdz". */
static bool read_loaded(char *line, struct overlay *overlay)
{
	const char *word;

	*overlay = (struct overlay){ };
	strtok(line, ":");
	word = strtok(NULL, "\n ");
	if (!word)
		return false;

	snprintf(overlay->name, sizeof(overlay->name), "%s", word);
	while ((word = strtok(NULL, "\n ")))
		overlay_add(overlay, "%s", word);

	return true;
}

/* An overlay that was loaded since the boot can be removed, unlike the firmware's. */
static bool remove_overlay(const struct panel *panel)
{
	FILE *list = popen("dtoverlay -l 2>/dev/null", "r");
	char line[MAX_WRITE], index[16] = "";
	struct overlay loaded;

	if (!list)
		return false;

	while (fgets(line, sizeof(line), list))
		if (read_loaded(line, &loaded) && is_for_panel(&loaded, panel))
			snprintf(index, sizeof(index), "%d", atoi(line));
	pclose(list);

	return *index && run_program((const char *[]){ "dtoverlay", "-r", index, NULL });
}

static bool load_overlay(const struct panel *panel)
{
	const char *words[MAX_PARAMETERS + 3] = { "dtoverlay" };
	struct overlay overlay;
	size_t count = 1;

	/* Only the firmware hands other parameters on to the base tree. */
	describe_overlay(panel, &overlay);
	words[count++] = overlay.name;
	for (unsigned int i = 0; i < overlay.count; i++)
		if (is_display_parameter(overlay.parameters[i]) ||
		    is_bus_parameter(overlay.parameters[i]))
			words[count++] = overlay.parameters[i];

	return run_program(words);
}

static void tell_bus(const struct panel *panel, const char *file, const char *name)
{
	struct buffer line = { };

	append(&line, "%s%s0x%02x", name, *name ? " " : "", panel->address);
	if (!write_file(bus_device(panel->bus), file, line.bytes))
		err(EXIT_FAILURE, "cannot write to %s/%s", bus_device(panel->bus), file);
}

/* Returns false if only a reboot can make Linux forget the earlier description. */
static bool remove_device(const struct panel *panel, const char *device)
{
	if (file_exists(device, "of_node"))
		return takes_overlay(panel) && remove_overlay(panel);

	tell_bus(panel, "delete_device", "");
	return true;
}

static bool add_device(const struct panel *panel)
{
	if (takes_overlay(panel) && load_overlay(panel))
		return true;
	if (!device_name(panel))
		return false;

	tell_bus(panel, "new_device", device_name(panel));
	return true;
}

static void await_display(const struct panel *panel, struct buffer *device,
			  struct display *d)
{
	if (panel->gpio)
		load_module("textlcd", "/sys/bus/platform/drivers/textlcd");
	else
		load_module("textlcd-i2c", "/sys/bus/i2c/drivers/textlcd-i2c");

	for (unsigned int i = 0; i < WAITS; i++) {
		if (panel_device(panel, device) && device_display(device->bytes, d))
			return;
		usleep(WAIT_US);
	}

	errx(EXIT_FAILURE, "the driver has not taken the display; \"lcdctl doctor\" says why");
}

static void greet(const struct panel *panel)
{
	struct buffer device, text = { }, node = { };
	struct display d = { };

	await_display(panel, &device, &d);
	if (!file_exists(device.bytes, "of_node"))
		display_set(&d, "charset", panel->rom);

	append(&node, "%s", d.node);
	append(&text, "\f%s", GREETING_TOP);
	if (d.rows > 1)
		append(&text, "\n%s", GREETING_BELOW);

	/* The first echo then replaces the top row. */
	append(&text, "\033[H");
	display_open(&d, node.bytes, O_WRONLY);
	display_write(&d, &text);
	display_close(&d);

	printf("%s is ready, and shows \"%s\". Try: echo Hello > %s\n", node.bytes,
	       GREETING_TOP, node.bytes);
}

static void leave_to_reboot(const struct panel *panel)
{
	if (takes_overlay(panel))
		puts("Linux can take that description only at boot. With the line in config.txt,\n"
		     "reboot, and then try: echo Hello > /dev/lcd");
	else
		puts("Only a device tree can describe this display. Add the node, and reboot.");
}

void bring_up(const struct panel *panel)
{
	struct buffer device;
	bool known = panel_device(panel, &device);

	unbind_abandoned(panel);
	if (known && node_describes(device.bytes, panel)) {
		give_back();
		greet(panel);
	} else if (known && !remove_device(panel, device.bytes)) {
		give_back();
		leave_to_reboot(panel);
	} else if (add_device(panel)) {
		greet(panel);
	} else {
		leave_to_reboot(panel);
	}
}
