// SPDX-License-Identifier: GPL-2.0
/* Shows the simulated glass, in a guest. PANEL_ROM names its character ROM. */
#include <err.h>
#include <stdlib.h>

#include "panel.h"

int main(int argc, char **argv)
{
	const char *view = argc == 2 || argc == 3 ? argv[1] : "";
	const char *panel = argc == 3 ? argv[2] : "panel";
	struct sim_glass glass;

	if (!rom_choose(getenv("PANEL_ROM") ?: "a00"))
		errx(2, "PANEL_ROM names no ROM");

	read_glass(panel, &glass);
	if (!strcmp(view, "text"))
		print_text(&glass);
	else if (!strcmp(view, "cells"))
		print_cells(&glass);
	else if (!strcmp(view, "svg"))
		print_svg(&glass);
	else if (!strcmp(view, "live"))
		show_live(panel);
	else
		errx(2, "usage: panel text|cells|svg|live [NODE]");

	return fflush(stdout) || ferror(stdout);
}
