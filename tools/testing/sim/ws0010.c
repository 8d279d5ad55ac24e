// SPDX-License-Identifier: GPL-2.0
/* Where a WS0010 differs: its supply, its font tables and its way back in step. */
#include "internal.h"

#define RESYNC_ZEROS	5
#define FONT_TABLE	0x03

/* Cursor or Display Shift with both low bits set is this instruction instead. */
#define MODE		0x13
#define MODE_BITS	0xf3
#define MODE_GRAPHICS	0x08
#define MODE_POWER	0x04

void sim_ws0010_reset(const struct sim_panel *panel, struct sim_controller *ctl)
{
	ctl->supply_off = true;
}

bool sim_ws0010_resyncs(const struct sim_panel *panel, struct sim_controller *ctl,
			uint64_t now, unsigned int pins)
{
	if (pins & panel->wired & (SIM_DATA | SIM_RS | SIM_RW))
		ctl->zeros = 0;
	else if (now >= ctl->ready_at && ctl->zeros < RESYNC_ZEROS)
		ctl->zeros++;

	if (ctl->zeros < RESYNC_ZEROS)
		return false;
	ctl->four_bit = false;
	ctl->mid_byte = false;
	return true;
}

static bool forbidden(uint8_t code)
{
	if (sim_is_function_set(code))
		return code & FONT_TABLE;
	if ((code & MODE_BITS) == MODE)
		return code != (MODE | MODE_POWER);
	return code == 0x03;
}

void sim_ws0010_check(struct sim_panel *panel, const struct sim_controller *ctl,
		      uint64_t now, bool rs, uint8_t byte)
{
	/* No driver can help what floating lines add to its first nibbles. */
	if (rs || (!ctl->four_bit && !panel->config.eight_bit))
		return;

	sim_breach_if(panel, SIM_BREACH_FORBIDDEN, forbidden(byte));
}

bool sim_ws0010_execute(struct sim_panel *panel, struct sim_controller *ctl,
			uint64_t now, bool rs, uint8_t byte)
{
	if (rs)
		return false;

	if ((byte & MODE_BITS) == MODE) {
		ctl->graphics = byte & MODE_GRAPHICS;
		ctl->supply_off = !(byte & MODE_POWER);
		return true;
	}

	/* The rest of Function Set is the HD44780's. */
	if (sim_is_function_set(byte))
		ctl->font_table = byte & FONT_TABLE;
	return false;
}
