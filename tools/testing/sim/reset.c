// SPDX-License-Identifier: GPL-2.0
/* The state in which power leaves a panel, part of which is chance. */
#include "internal.h"

/* A counter through a mixer, so that neighbouring seeds, and 0, are good. */
uint32_t sim_random(uint32_t *seed)
{
	uint32_t x = *seed += 0x9e3779b9;

	x = (x ^ x >> 16) * 0x85ebca6b;
	x = (x ^ x >> 13) * 0xc2b2ae35;
	return x ^ x >> 16;
}

void sim_scramble_glyphs(struct sim_controller *ctl, uint32_t *seed)
{
	for (unsigned int i = 0; i < sizeof(ctl->cgram); i++)
		ctl->cgram[i] = sim_random(seed);
}

/* An ST7032 with fewer slots shows its ROM at all the other codes, 8-15 too. */
static uint8_t glyph_codes(const struct sim_config *config)
{
	if (config->missing_slots)
		return SIM_SLOTS - config->missing_slots;
	return SIM_GLYPH_CODES;
}

static void reset(struct sim_panel *panel, unsigned int index, uint64_t now)
{
	const struct sim_model *model = sim_model(&panel->config);
	struct sim_controller *ctl = &panel->controller[index];

	memset(ctl, 0, sizeof(*ctl));
	memset(ctl->ddram, ' ', sizeof(ctl->ddram));
	sim_scramble_glyphs(ctl, &panel->config.seed);
	ctl->increment = true;
	ctl->glyph_codes = glyph_codes(&panel->config);
	if (!model->start_up_waits)
		ctl->start_waits = SIM_START_WAITS;
	if (model->reset)
		model->reset(panel, ctl);
	ctl->high_at_power_up = panel->pins & SIM_E << index;
	ctl->busy_breach = SIM_BREACH_POWER_UP;
	ctl->busy_until = now + panel->config.power_up_ms * 1000000ULL;
	ctl->ready_at = ctl->busy_until;
}

void sim_switch(struct sim_panel *panel, uint64_t now, bool on)
{
	if (on == panel->powered)
		return;

	panel->powered = on;
	panel->contending = false;
	for (unsigned int i = 0; i < sim_controllers(&panel->config); i++)
		reset(panel, i, now);
	if (sim_colour(panel, panel->pins))
		panel->stats.backlight_ons++;
	sim_changed(panel, now);
}
