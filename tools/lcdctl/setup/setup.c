// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: from a wired panel to text. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "setup.h"

/* The board may have just been plugged in. A WS0010 takes the longest. */
#define POWER_UP_US	500000

/* From here on, bytes go to the panel: its place has been named or confirmed. */
static void examine(const struct options *options, struct panel *panel)
{
	struct link link = { };

	if (!find_earlier_line(panel))
		recall_display(panel);
	link.oled = overlay_switch(&panel->earlier, "oled", false);

	take_from_driver(options, panel);
	wait_us(POWER_UP_US);
	if (panel->gpio)
		start_pins(options, panel, &link);
	else
		start_board(options, panel, &link);

	ask_about_panel(options, panel, &link);
	if (link.send)
		controller_show(&link, GREETING_TOP, GREETING_BELOW);
	if (panel->gpio)
		gpio_stop();
	else
		close(link.fd);
}

static void keep(const struct options *options, struct panel *panel)
{
	struct buffer device;

	if (takes_overlay(panel))
		keep_line(options, panel);
	else if (!device_name(panel) ||
		 (panel_device(panel, &device) && file_exists(device.bytes, "of_node")))
		print_node(panel);
	else
		keep_rule(options, panel);
}

void run_setup(const struct request *request)
{
	struct options options = read_options(request);
	struct panel panel = { };

	/* Errors, and what other programs say, then come in their place. */
	setvbuf(stdout, NULL, _IOLBF, 0);
	if (geteuid() && !options.dry_run)
		errx(EXIT_FAILURE, "this needs root: run \"sudo lcdctl setup\"");
	if (in_container())
		errx(EXIT_FAILURE, "/sys is read-only, as in a container; run this on the host");

	find_panel(&options, &panel);
	examine(&options, &panel);
	keep(&options, &panel);

	if (options.dry_run)
		puts("This was a dry run: no file has changed, and nothing is bound.");
	else
		bring_up(&panel);
}
