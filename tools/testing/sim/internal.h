/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the panel's files offer each other. Each calls only those below it, and
 * those of model.h.
 */
#ifndef SIM_INTERNAL_H
#define SIM_INTERNAL_H

#include "model.h"

#define SIM_GLYPH_CODES		16
#define SIM_DOTS		0x1f
#define SIM_START_WAITS		3
#define SIM_HALF_BYTE_RS	16

static inline unsigned int sim_controllers(const struct sim_config *config)
{
	return config->two_controllers ? 2 : 1;
}

static inline bool sim_lit(const struct sim_controller *ctl)
{
	return ctl->display && !ctl->supply_off && !ctl->graphics;
}

static inline bool sim_tall(const struct sim_controller *ctl)
{
	return ctl->tall && !ctl->two_lines;
}

static inline void sim_changed(struct sim_panel *panel, uint64_t now)
{
	panel->stats.changed_at = now;
	panel->stats.changes++;
}

static inline void sim_breach_if(struct sim_panel *panel,
				 enum sim_breach breach, bool so)
{
	if (so)
		panel->stats.breaches[breach]++;
}

/* pins.c */
void sim_set_lines(struct sim_panel *panel, uint64_t now,
		   struct sim_lines lines);

/* wires.c */
bool sim_set_wiring(struct sim_panel *panel, const struct sim_wiring *wiring);
unsigned int sim_joined(const struct sim_panel *panel, unsigned int pins);
unsigned int sim_reached(const struct sim_panel *panel, struct sim_lines lines);
unsigned int sim_panel_end(const struct sim_panel *panel,
			   struct sim_lines lines, unsigned int sunk);
unsigned int sim_host_end(const struct sim_panel *panel, struct sim_lines lines,
			  unsigned int pins);

/* damage.c */
void sim_strike(struct sim_panel *panel, uint64_t now,
		const struct sim_fault *fault);
void sim_noisy_pulse(struct sim_panel *panel, struct sim_controller *ctl,
		     uint64_t now, unsigned int pins);

/* reset.c */
void sim_switch(struct sim_panel *panel, uint64_t now, bool on);
void sim_scramble_glyphs(struct sim_controller *ctl, uint32_t *seed);

/* interface.c */
void sim_pulse(struct sim_panel *panel, struct sim_controller *ctl,
	       uint64_t now, unsigned int pins);
uint8_t sim_output(const struct sim_panel *panel,
		   const struct sim_controller *ctl, uint64_t now);

/* execute.c */
void sim_execute(struct sim_panel *panel, struct sim_controller *ctl,
		 uint64_t now, bool rs, uint8_t byte);
void sim_finish_read(struct sim_panel *panel, struct sim_controller *ctl,
		     uint64_t now);

/* glass.c */
uint32_t sim_colour(const struct sim_panel *panel, unsigned int pins);
bool sim_shows_address(const struct sim_panel *panel,
		       const struct sim_controller *ctl, unsigned int address);
bool sim_shows_glyph_row(const struct sim_panel *panel,
			 const struct sim_controller *ctl, unsigned int row);

/* Counts a change of the light from @before to @after, as from sim_colour(). */
static inline void sim_light_changed(struct sim_panel *panel, uint64_t now,
				     uint32_t before, uint32_t after)
{
	if (before == after)
		return;

	if (!before)
		panel->stats.backlight_ons++;
	sim_changed(panel, now);
}

#endif
