// SPDX-License-Identifier: GPL-2.0
/* Which part of the RAMs each cell of the glass shows. */
#include "internal.h"

/* The cells of a line, from its start, that the glass has room for. */
static unsigned int span(const struct sim_config *config)
{
	if (config->split_row)
		return config->columns / 2;
	if (config->rows > 2 && !config->two_controllers)
		return config->fold + config->columns;
	return config->columns;
}

/* The lines that the glass has room for */
static unsigned int depth(const struct sim_config *config)
{
	return config->rows > 1 || config->split_row ? 2 : 1;
}

bool sim_shows_address(const struct sim_panel *panel,
		       const struct sim_controller *ctl, unsigned int address)
{
	const struct sim_config *config = &panel->config;
	const struct sim_map *map = sim_map(panel, ctl);
	unsigned int line = address / map->stride;
	unsigned int place = address % map->stride;

	if (!sim_lit(ctl) || line >= depth(config) || place >= map->cells)
		return false;
	return (place + map->cells - ctl->shift % map->cells) % map->cells <
	       span(config);
}

/* An ST7032 with fewer slots shows its ROM at all the other codes, 8-15 too. */
static bool is_glyph(const struct sim_panel *panel, uint8_t code)
{
	unsigned int missing = panel->config.missing_slots;

	return code < (missing ? SIM_SLOTS - missing : SIM_GLYPH_CODES);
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

		if (is_glyph(panel, code) &&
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

	address = line * map->stride + (place + ctl->shift) % map->cells;
	cell->code = ctl->ddram[address];
	cell->cursor = ctl->cursor && ctl->address == address;
	cell->blink = ctl->blink && ctl->address == address;
	cell->glyph = is_glyph(panel, cell->code);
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
	else if (config->two_controllers)
		draw(panel, ctl + y / 2, y % 2, x, cell);
	else
		draw(panel, ctl, y % 2, y / 2 * config->fold + x, cell);
}

void sim_glass(const struct sim_panel *panel, struct sim_glass *glass)
{
	const struct sim_config *config = &panel->config;

	memset(glass, 0, sizeof(*glass));
	glass->columns = config->columns;
	glass->rows = config->rows;
	glass->backlight = sim_shines(panel, panel->pins);
	if (glass->backlight)
		memcpy(glass->colour, panel->dimmer, sizeof(glass->colour));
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
