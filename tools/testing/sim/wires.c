// SPDX-License-Identifier: GPL-2.0
/*
 * The wires between a host and the panel, and what bad soldering does to them.
 * A short or a path to ground is on the panel's side of any break.
 */
#include "internal.h"

bool sim_set_wiring(struct sim_panel *panel, const struct sim_wiring *wiring)
{
	unsigned int shorted = wiring->shorted;
	bool several = shorted & (shorted - 1);

	if ((wiring->open | wiring->grounded) >> SIM_PINS)
		return false;
	if (shorted && (!several || (shorted & ~panel->wired)))
		return false;

	panel->config.wiring = *wiring;
	return true;
}

/* @pins, and those that a short joins to them */
unsigned int sim_joined(const struct sim_panel *panel, unsigned int pins)
{
	unsigned int shorted = panel->config.wiring.shorted;

	return pins & shorted ? pins | shorted : pins;
}

/* The panel's pins that the host's outputs reach */
unsigned int sim_reached(const struct sim_panel *panel, struct sim_lines lines)
{
	return lines.driven & panel->wired & ~panel->config.wiring.open;
}

/*
 * The levels at the panel's end, while a controller pulls the pins in @sunk low.
 * Whatever pulls a wire low wins over whatever pulls it high.
 */
unsigned int sim_panel_end(const struct sim_panel *panel,
			   struct sim_lines lines, unsigned int sunk)
{
	unsigned int reached = sim_reached(panel, lines);
	unsigned int levels = lines.levels ^ panel->inverted;
	unsigned int high = (reached & levels) | panel->floating | panel->inverted;
	unsigned int low = (reached & ~levels) | panel->config.wiring.grounded | sunk;

	return (sim_joined(panel, high) & ~sim_joined(panel, low)) ^ panel->inverted;
}

/* What the host reads while the panel's end is at @pins */
unsigned int sim_host_end(const struct sim_panel *panel, struct sim_lines lines,
			  unsigned int pins)
{
	unsigned int open = panel->config.wiring.open & panel->wired;
	unsigned int alone = (lines.driven & lines.levels) |
			     (~lines.driven & ~panel->config.pulled_down);

	return (pins & ~open) | (alone & open);
}
