// SPDX-License-Identifier: GPL-2.0
/* Which part of the RAMs each cell of the glass shows. */
#include "internal.h"

/* The cells of a line, from its start, that the glass has room for. */
static unsigned int span(const struct sim_config *config)
{
	if (config->split_row)
		return config->columns / 2;
	if (config->rows > 2 && !config->two_controllers &&
	    !sim_model(config)->line_per_row)
		return config->fold + config->columns;
	return config->columns;
}

/* The lines that the glass has room for */
static unsigned int depth(const struct sim_config *config)
{
	if (sim_model(config)->line_per_row)
		return config->rows;
	return config->rows > 1 || config->split_row ? 2 : 1;
}

/* How many cells to the left @line has moved */
static unsigned int shift_of(const struct sim_panel *panel,
			     const struct sim_controller *ctl, unsigned int line)
{
	unsigned int shift = ctl->shift + sim_ram_cells(&panel->config) -
			     ctl->missed_shifts[line];

	return shift % sim_map(panel, ctl)->cells;
}

bool sim_shows_address(const struct sim_panel *panel,
		       const struct sim_controller *ctl, unsigned int address)
{
	const struct sim_config *config = &panel->config;
	const struct sim_map *map = sim_map(panel, ctl);
	unsigned int line = address / map->stride;
	unsigned int place = address % map->stride;

	if (!sim_lit(ctl) || line >= depth(config) || line >= map->lines ||
	    place >= map->cells)
		return false;
	return (place + map->cells - shift_of(panel, ctl, line)) % map->cells <
	       span(config);
}

static unsigned int glyph_start(const struct sim_controller *ctl, uint8_t code)
{
	return (code & (sim_tall(ctl) ? 6 : 7)) * 8;
}

static unsigned int glyph_rows(const struct sim_controller *ctl)
{
	return sim_tall(ctl) ? SIM_GLYPH_ROWS : 8;
}

bool sim_shows_glyph_row(const struct sim_panel *panel,
			 const struct sim_controller *ctl, unsigned int row)
{
	for (unsigned int i = 0; i < sizeof(ctl->ddram); i++) {
		uint8_t code = ctl->ddram[i];

		if (code < ctl->glyph_codes &&
		    row - glyph_start(ctl, code) < glyph_rows(ctl) &&
		    sim_shows_address(panel, ctl, i))
			return true;
	}
	return false;
}

static void draw(const struct sim_panel *panel,
		 const struct sim_controller *ctl, unsigned int line,
		 unsigned int place, struct sim_cell *cell)
{
	const struct sim_map *map = sim_map(panel, ctl);
	unsigned int address, start;

	if (!sim_lit(ctl) || line >= map->lines || place >= map->cells) {
		cell->code = ' ';
		cell->dark = true;
		return;
	}

	address = line * map->stride + (place + shift_of(panel, ctl, line)) % map->cells;
	cell->code = ctl->ddram[address];
	cell->cursor = ctl->cursor && ctl->address == address;
	cell->blink = (ctl->blink || ctl->inverting_cursor) &&
		      ctl->address == address;
	cell->garbled = ctl->garbled || ctl->garbled_at[address];
	if (cell->garbled && cell->code != ' ')
		cell->code = SIM_GARBLED;
	cell->glyph = cell->code < ctl->glyph_codes;
	if (!cell->glyph)
		return;

	start = glyph_start(ctl, cell->code);
	for (unsigned int row = 0; row < glyph_rows(ctl); row++)
		cell->dots[row] = ctl->cgram[start + row] & SIM_DOTS;
}

static void draw_at(const struct sim_panel *panel, unsigned int x,
		    unsigned int y, struct sim_cell *cell)
{
	const struct sim_config *config = &panel->config;
	const struct sim_controller *ctl = panel->controller;

	if (config->split_row)
		draw(panel, ctl, x / span(config), x % span(config), cell);
	else if (sim_model(config)->line_per_row)
		draw(panel, ctl, y, x, cell);
	else if (config->two_controllers)
		draw(panel, ctl + y / 2, y % 2, x, cell);
	else
		draw(panel, ctl, y % 2, y / 2 * config->fold + x, cell);
}

/* The light as 0xrrggbb, with the panel's pins at @pins */
uint32_t sim_colour(const struct sim_panel *panel, unsigned int pins)
{
	const struct sim_controller *ctl = panel->controller;
	uint32_t colour = 0;

	if (!panel->powered)
		return 0;
	if (ctl->glow)
		return sim_lit(ctl) ? ctl->glow * 0x010101 : 0;

	for (int i = 0; i < SIM_COLOURS; i++) {
		unsigned int pin = panel->config.rgb_light ? SIM_RED << i : SIM_BACKLIGHT;

		colour = colour << 8 | (pins & pin ? panel->dimmer[i] : 0);
	}
	return colour;
}

void sim_glass(const struct sim_panel *panel, struct sim_glass *glass)
{
	const struct sim_config *config = &panel->config;
	uint32_t colour = sim_colour(panel, panel->pins);

	memset(glass, 0, sizeof(*glass));
	glass->columns = config->columns;
	glass->rows = config->rows;
	glass->backlight = colour;
	glass->colour[0] = colour >> 16;
	glass->colour[1] = colour >> 8;
	glass->colour[2] = colour;
	glass->rom = panel->controller[0].rom;
	glass->double_height = panel->controller[0].double_height;
	glass->display = true;
	for (unsigned int i = 0; i < sim_controllers(config); i++) {
		glass->display &= sim_lit(&panel->controller[i]);
		glass->tall |= sim_tall(&panel->controller[i]);
		glass->font_table |= panel->controller[i].font_table;
	}

	for (unsigned int y = 0; y < config->rows; y++)
		for (unsigned int x = 0; x < config->columns; x++)
			draw_at(panel, x, y, &glass->cell[y * config->columns + x]);
}
