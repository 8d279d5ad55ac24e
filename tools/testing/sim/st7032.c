// SPDX-License-Identifier: GPL-2.0
/* Where an ST7032 differs: Function Set, and the table that sets its supply. */
#include "internal.h"

#define SUPPLY_WAIT_NS	200000000
#define USUAL_FREQUENCY	4

/* The frame rate, and so the clock, for each value of F2-F0, at 3 V and 5 V */
static const uint16_t frame_hz[2][8] = {
	{ 122, 131, 144, 161, 183, 221, 274, 347 },
	{ 120, 133, 149, 167, 192, 227, 277, 347 },
};

void sim_st7032_reset(const struct sim_panel *panel, struct sim_controller *ctl)
{
	ctl->supply.frequency = USUAL_FREQUENCY;
	ctl->supply.ratio = 2;
	ctl->contrast = 0x20;
	ctl->supply_off = true;
}

uint32_t sim_st7032_time(const struct sim_panel *panel,
			 const struct sim_controller *ctl, uint32_t ns)
{
	const uint16_t *hz = frame_hz[panel->config.supply_5v];

	return sim_div((uint64_t)ns * hz[USUAL_FREQUENCY],
		       hz[ctl->supply.frequency]);
}

void sim_st7032_check(struct sim_panel *panel, const struct sim_controller *ctl,
		      uint64_t now, bool rs, uint8_t byte)
{
	if (rs)
		return;

	/* Double height with two lines, or the maker's test bit */
	sim_breach_if(panel, SIM_BREACH_FORBIDDEN,
		      (byte & 0xec) == 0x2c || (byte & 0xe2) == 0x22);
	sim_breach_if(panel, SIM_BREACH_OVERVOLTAGE,
		      panel->config.supply_5v && ctl->second_table &&
		      (byte & 0xf4) == 0x54);
	sim_breach_if(panel, SIM_BREACH_SUPPLY_WAIT,
		      (byte & 0xfc) == 0x0c && !ctl->display &&
		      now < ctl->supply_up_at);
}

static bool second_table(struct sim_controller *ctl, uint8_t code)
{
	struct sim_supply *supply = &ctl->supply;

	switch (code >> 4) {
	case 1:
		supply->quarter_bias = code & 0x08;
		supply->frequency = code & 0x07;
		return true;
	case 4:
		ctl->in_icons = true;
		return true;
	case 5:
		supply->icons = code & 0x08;
		supply->booster = code & 0x04;
		ctl->contrast = (code & 0x03) << 4 | (ctl->contrast & 0x0f);
		return true;
	case 6:
		supply->follower = code & 0x08;
		supply->ratio = code & 0x07;
		return true;
	case 7:
		ctl->contrast = (ctl->contrast & 0x30) | (code & 0x0f);
		return true;
	default:
		return false;
	}
}

bool sim_st7032_execute(struct sim_panel *panel, struct sim_controller *ctl,
			uint64_t now, bool rs, uint8_t byte)
{
	const struct sim_supply *supply = &ctl->supply;
	struct sim_supply before = *supply;
	uint8_t contrast = ctl->contrast;

	if (rs)
		return false;

	if (sim_is_function_set(byte)) {
		ctl->two_lines = byte & 0x08;
		ctl->double_height = byte & 0x04;
		ctl->second_table = byte & 0x01;
		return true;
	}
	if (!ctl->second_table || !second_table(ctl, byte))
		return false;

	if (memcmp(supply, &before, sizeof(before)))
		panel->stats.supply_changes++;
	if (ctl->contrast != contrast)
		panel->stats.contrast_changes++;
	if (supply->follower && !before.follower)
		ctl->supply_up_at = now + SUPPLY_WAIT_NS;
	ctl->supply_off = !supply->follower ||
			   !(supply->booster || panel->config.supply_5v);
	return true;
}
