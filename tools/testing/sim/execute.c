// SPDX-License-Identifier: GPL-2.0
/* What each instruction and data byte does to the controller. */
#include "internal.h"

static bool has_address(const struct sim_map *map, unsigned int address)
{
	return address / map->stride < map->lines &&
	       address % map->stride < map->cells;
}

static uint8_t next_address(const struct sim_panel *panel,
			    const struct sim_controller *ctl, bool up)
{
	const struct sim_map *map = sim_map(panel, ctl);
	unsigned int line = ctl->address / map->stride;
	unsigned int place = ctl->address % map->stride;
	unsigned int next = ctl->address + (up ? 1 : -1);
	unsigned int last = map->cells - 1;

	if (ctl->in_cgram)
		return next % sizeof(ctl->cgram);
	if (map->lines > 1 && panel->config.no_line_jump)
		return next % sizeof(ctl->ddram);

	if (up && place == last)
		return (line + 1) % map->lines * map->stride;
	if (!up && !place)
		return (line + map->lines - 1) % map->lines * map->stride + last;
	return next % sizeof(ctl->ddram);
}

static void shift_display(const struct sim_panel *panel,
			  struct sim_controller *ctl, bool left)
{
	unsigned int cells = sim_ram_cells(&panel->config);
	unsigned int by = left ? 1 : cells - 1;

	ctl->shift = (ctl->shift + by) % cells;
	for (int line = 0; line < SIM_MAX_LINES; line++)
		if (ctl->fixed_lines >> line & 1)
			ctl->missed_shifts[line] = (ctl->missed_shifts[line] + by) % cells;
}

static void undo_shifts(struct sim_controller *ctl)
{
	ctl->shift = 0;
	memset(ctl->missed_shifts, 0, sizeof(ctl->missed_shifts));
}

/* Only this fills the data register, so a read after a write is stale. */
static void seek(struct sim_controller *ctl, uint8_t address)
{
	ctl->address = address;
	ctl->data_register = ctl->in_cgram ? ctl->cgram[address] :
					       ctl->ddram[address];
}

static void store_code(struct sim_panel *panel, struct sim_controller *ctl,
		       uint64_t now, unsigned int address, uint8_t code)
{
	bool garbled = ctl->garbles_writes && code != ' ';

	if ((ctl->ddram[address] != code || ctl->garbled_at[address] != garbled) &&
	    sim_shows_address(panel, ctl, address))
		sim_changed(panel, now);
	ctl->ddram[address] = code;
	ctl->garbled_at[address] = garbled;
}

/*
 * The datasheet has no RAM between the two lines. A recording shows a real panel
 * put what is written from 0x28 on into its second line.
 */
static unsigned int ram_address(const struct sim_panel *panel,
				const struct sim_controller *ctl)
{
	const struct sim_map *map = sim_map(panel, ctl);

	if (map->lines == 2 && !panel->config.no_line_jump &&
	    ctl->address >= map->cells && ctl->address < map->stride)
		return ctl->address - map->cells + map->stride;
	return ctl->address;
}

static void write_data(struct sim_panel *panel, struct sim_controller *ctl,
		       uint64_t now, uint8_t byte)
{
	/* No glass here has icons. */
	if (ctl->in_icons) {
		panel->stats.breaches[SIM_BREACH_BAD_ADDRESS]++;
		return;
	}

	if (ctl->in_cgram) {
		if (((ctl->cgram[ctl->address] ^ byte) & SIM_DOTS) &&
		    sim_shows_glyph_row(panel, ctl, ctl->address))
			sim_changed(panel, now);
		ctl->cgram[ctl->address] = byte;
	} else {
		if (!has_address(sim_map(panel, ctl), ctl->address))
			panel->stats.breaches[SIM_BREACH_BAD_ADDRESS]++;
		store_code(panel, ctl, now, ram_address(panel, ctl), byte);
		if (ctl->autoshift)
			shift_display(panel, ctl, ctl->increment);
	}
	ctl->data_register = byte;
	ctl->address = next_address(panel, ctl, ctl->increment);
}

static void go_home(struct sim_controller *ctl)
{
	ctl->in_cgram = false;
	ctl->in_icons = false;
	ctl->address = 0;
	undo_shifts(ctl);
}

static void clear(struct sim_panel *panel, struct sim_controller *ctl,
		  uint64_t now)
{
	for (unsigned int i = 0; i < sizeof(ctl->ddram); i++)
		store_code(panel, ctl, now, i, ' ');
	ctl->increment = true;
	undo_shifts(ctl);
	if (!panel->config.clear_keeps_address)
		go_home(ctl);
}

static void cursor_or_shift(const struct sim_panel *panel,
			    struct sim_controller *ctl, uint8_t code)
{
	if (code & 0x08)
		shift_display(panel, ctl, !(code & 0x04));
	else
		seek(ctl, next_address(panel, ctl, code & 0x04));
}

static void instruction(struct sim_panel *panel, struct sim_controller *ctl,
			uint64_t now, uint8_t code)
{
	if (code >= 0x40) {
		ctl->in_icons = false;
		ctl->in_cgram = code < 0x80;
		seek(ctl, code - (ctl->in_cgram ? 0x40 : 0x80));
	} else if (code & 0x20) {
		ctl->four_bit = !(code & 0x10) && !sim_native(&panel->config);
		ctl->two_lines = code & 0x08;
		ctl->tall = code & 0x04;
	} else if (code & 0x10) {
		cursor_or_shift(panel, ctl, code);
	} else if (code & 0x08) {
		ctl->display = code & 0x04;
		ctl->cursor = code & 0x02;
		ctl->blink = code & 0x01;
	} else if (code & 0x04) {
		ctl->increment = code & 0x02;
		ctl->autoshift = code & 0x01;
	} else if (code & 0x02) {
		go_home(ctl);
	} else if (code & 0x01) {
		clear(panel, ctl, now);
	}
}

/* All but the RAMs and the light that has a say in what the glass shows */
struct look {
	bool tall;
	bool double_height;
	uint8_t font_table;
	char rom;
	/* Zero while the glass is dark */
	uint8_t lines;
	uint8_t shift;
	uint8_t missed_shifts[SIM_MAX_LINES];
	uint8_t glyph_codes;
	bool garbled;
	bool cursor;
	bool blink;
	uint8_t marked_address;
};

static struct look look(const struct sim_panel *panel,
			const struct sim_controller *ctl)
{
	struct look seen = {
		.tall = sim_tall(ctl),
		.double_height = ctl->double_height,
		.font_table = ctl->font_table,
		.rom = ctl->rom,
	};

	if (!sim_lit(ctl))
		return seen;

	seen.lines = sim_map(panel, ctl)->lines;
	seen.shift = ctl->shift;
	memcpy(seen.missed_shifts, ctl->missed_shifts, sizeof(seen.missed_shifts));
	seen.glyph_codes = ctl->glyph_codes;
	seen.garbled = ctl->garbled;
	seen.cursor = ctl->cursor;
	seen.blink = ctl->blink || ctl->inverting_cursor;
	if (seen.cursor || seen.blink)
		seen.marked_address = ctl->address;
	return seen;
}

static void look_again(struct sim_panel *panel, const struct sim_controller *ctl,
		       uint64_t now, const struct look *before)
{
	struct look after = look(panel, ctl);

	if (memcmp(before, &after, sizeof(after)))
		sim_changed(panel, now);
}

static void take(struct sim_panel *panel, struct sim_controller *ctl,
		 uint64_t now, bool rs, uint8_t byte)
{
	const struct sim_model *model = sim_model(&panel->config);

	if (model->execute && model->execute(panel, ctl, now, rs, byte))
		return;

	if (rs)
		write_data(panel, ctl, now, byte);
	else
		instruction(panel, ctl, now, byte);
}

void sim_execute(struct sim_panel *panel, struct sim_controller *ctl,
		 uint64_t now, bool rs, uint8_t byte)
{
	uint32_t colour = sim_colour(panel, panel->pins);
	struct look before = look(panel, ctl);

	take(panel, ctl, now, rs, byte);
	look_again(panel, ctl, now, &before);
	sim_light_changed(panel, now, colour, sim_colour(panel, panel->pins));
}

void sim_finish_read(struct sim_panel *panel, struct sim_controller *ctl,
		     uint64_t now)
{
	struct look before = look(panel, ctl);

	seek(ctl, next_address(panel, ctl, ctl->increment));
	look_again(panel, ctl, now, &before);
}
