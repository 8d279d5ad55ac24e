/* SPDX-License-Identifier: GPL-2.0 */
/* What the panel's files offer each other. Each calls only those below it. */
#ifndef SIM_INTERNAL_H
#define SIM_INTERNAL_H

#include "sim-panel.h"

#define SIM_SECOND_LINE		0x40
#define SIM_GLYPH_CODES		16
#define SIM_DOTS		0x1f
#define SIM_START_STEPS		3
#define SIM_HALF_BYTE_RS	16

static inline unsigned int sim_controllers(const struct sim_config *config)
{
	return config->two_controllers ? 2 : 1;
}

static inline bool sim_native(const struct sim_config *config)
{
	return config->aip31068 || config->st7032;
}

static inline unsigned int sim_ram_cells(const struct sim_config *config)
{
	return config->ws0010 ? 128 : 80;
}

static inline unsigned int sim_line_cells(const struct sim_panel *panel,
					  const struct sim_controller *chip)
{
	return sim_ram_cells(&panel->config) >> chip->two_lines;
}

static inline bool sim_lit(const struct sim_controller *chip)
{
	return chip->display && !chip->supply_off && !chip->graphics;
}

static inline bool sim_tall(const struct sim_controller *chip)
{
	return chip->tall && !chip->two_lines;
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

static inline bool sim_shines(const struct sim_panel *panel, unsigned int pins)
{
	return panel->powered && (pins & SIM_BACKLIGHT) &&
	       (panel->dimmer[0] || panel->dimmer[1] || panel->dimmer[2]);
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
void sim_noisy_pulse(struct sim_panel *panel, struct sim_controller *chip,
		     uint64_t now, unsigned int pins);

/* reset.c */
void sim_switch(struct sim_panel *panel, uint64_t now, bool on);
void sim_scramble_glyphs(struct sim_controller *chip, uint32_t *seed);

/* interface.c */
void sim_pulse(struct sim_panel *panel, struct sim_controller *chip,
	       uint64_t now, unsigned int pins);
uint8_t sim_output(const struct sim_panel *panel,
		   const struct sim_controller *chip, uint64_t now);

/* execute.c */
void sim_execute(struct sim_panel *panel, struct sim_controller *chip,
		 uint64_t now, bool rs, uint8_t byte);
void sim_finish_read(struct sim_panel *panel, struct sim_controller *chip,
		     uint64_t now);

/* st7032.c */
void sim_st7032_reset(struct sim_controller *chip);
void sim_st7032_check(struct sim_panel *panel,
		      const struct sim_controller *chip, uint64_t now,
		      uint8_t code);
bool sim_st7032_execute(struct sim_panel *panel, struct sim_controller *chip,
			uint64_t now, uint8_t code);
uint32_t sim_st7032_time(const struct sim_panel *panel,
			 const struct sim_controller *chip, uint32_t ns);

/* glass.c */
bool sim_shows_address(const struct sim_panel *panel,
		       const struct sim_controller *chip, unsigned int address);
bool sim_shows_glyph_row(const struct sim_panel *panel,
			 const struct sim_controller *chip, unsigned int row);

#endif
