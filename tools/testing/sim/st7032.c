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

void sim_st7032_reset(struct sim_controller *chip)
{
	chip->supply.frequency = USUAL_FREQUENCY;
	chip->supply.ratio = 2;
	chip->contrast = 0x20;
	chip->supply_off = true;
}

uint32_t sim_st7032_time(const struct sim_panel *panel,
			 const struct sim_controller *chip, uint32_t ns)
{
	const uint16_t *hz = frame_hz[panel->config.supply_5v];

	return sim_div((uint64_t)ns * hz[USUAL_FREQUENCY],
		       hz[chip->supply.frequency]);
}

/* Counts what is wrong with an instruction that the host has sent. */
void sim_st7032_check(struct sim_panel *panel,
		      const struct sim_controller *chip, uint64_t now,
		      uint8_t code)
{
	/* Double height with two lines, or the maker's test bit */
	sim_breach_if(panel, SIM_BREACH_FORBIDDEN,
		      (code & 0xec) == 0x2c || (code & 0xe2) == 0x22);
	sim_breach_if(panel, SIM_BREACH_OVERVOLTAGE,
		      panel->config.supply_5v && chip->second_table &&
		      (code & 0xf4) == 0x54);
	sim_breach_if(panel, SIM_BREACH_SUPPLY_WAIT,
		      (code & 0xfc) == 0x0c && !chip->display &&
		      now < chip->supply_up_at);
}

static bool second_table(struct sim_controller *chip, uint8_t code)
{
	struct sim_supply *supply = &chip->supply;

	switch (code >> 4) {
	case 1:
		supply->quarter_bias = code & 0x08;
		supply->frequency = code & 0x07;
		return true;
	case 4:
		chip->in_icons = true;
		return true;
	case 5:
		supply->icons = code & 0x08;
		supply->booster = code & 0x04;
		chip->contrast = (code & 0x03) << 4 | (chip->contrast & 0x0f);
		return true;
	case 6:
		supply->follower = code & 0x08;
		supply->ratio = code & 0x07;
		return true;
	case 7:
		chip->contrast = (chip->contrast & 0x30) | (code & 0x0f);
		return true;
	default:
		return false;
	}
}

/* False if @code means what it does on an HD44780. */
bool sim_st7032_execute(struct sim_panel *panel, struct sim_controller *chip,
			uint64_t now, uint8_t code)
{
	const struct sim_supply *supply = &chip->supply;
	struct sim_supply before = *supply;
	uint8_t contrast = chip->contrast;

	if ((code & 0xe0) == 0x20) {
		chip->two_lines = code & 0x08;
		chip->double_height = code & 0x04;
		chip->second_table = code & 0x01;
		return true;
	}
	if (!chip->second_table || !second_table(chip, code))
		return false;

	if (memcmp(supply, &before, sizeof(before)))
		panel->stats.supply_changes++;
	if (chip->contrast != contrast)
		panel->stats.contrast_changes++;
	if (supply->follower && !before.follower)
		chip->supply_up_at = now + SUPPLY_WAIT_NS;
	chip->supply_off = !supply->follower ||
			   !(supply->booster || panel->config.supply_5v);
	return true;
}
