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

bool sim_shows_address(const struct sim_panel *panel,
		       const struct sim_controller *chip, unsigned int address)
{
	const struct sim_config *config = &panel->config;
	unsigned int cells = sim_line_cells(panel, chip);

	if (chip->two_lines && (address & SIM_SECOND_LINE)) {
		if (config->rows == 1 && !config->split_row)
			return false;
		address -= SIM_SECOND_LINE;
	}
	return sim_lit(chip) && address < cells &&
	       (address + 2 * cells - chip->shift) % cells < span(config);
}

/* An ST7032 with fewer slots shows its ROM at all the other codes, 8-15 too. */
static bool is_glyph(const struct sim_panel *panel, uint8_t code)
{
	unsigned int missing = panel->config.missing_slots;

	return code < (missing ? SIM_SLOTS - missing : SIM_GLYPH_CODES);
}

static unsigned int glyph_start(const struct sim_controller *chip, uint8_t code)
{
	return (code & (sim_tall(chip) ? 6 : 7)) * 8;
}

static unsigned int glyph_rows(const struct sim_controller *chip)
{
	return sim_tall(chip) ? SIM_GLYPH_ROWS : 8;
}

bool sim_shows_glyph_row(const struct sim_panel *panel,
			 const struct sim_controller *chip, unsigned int row)
{
	for (unsigned int i = 0; i < sizeof(chip->ddram); i++) {
		uint8_t code = chip->ddram[i];

		if (is_glyph(panel, code) &&
		    row - glyph_start(chip, code) < glyph_rows(chip) &&
		    sim_shows_address(panel, chip, i))
			return true;
	}
	return false;
}

static void draw(const struct sim_panel *panel,
		 const struct sim_controller *chip, unsigned int line,
		 unsigned int place, struct sim_cell *cell)
{
	unsigned int cells = sim_line_cells(panel, chip);
	unsigned int address, start;

	if (!sim_lit(chip) || (line && !chip->two_lines) || place >= cells) {
		cell->code = ' ';
		cell->dark = true;
		return;
	}

	address = line * SIM_SECOND_LINE + (place + chip->shift) % cells;
	cell->code = chip->ddram[address];
	cell->cursor = chip->cursor && chip->address == address;
	cell->blink = chip->blink && chip->address == address;
	cell->glyph = is_glyph(panel, cell->code);
	if (!cell->glyph)
		return;

	start = glyph_start(chip, cell->code);
	for (unsigned int row = 0; row < glyph_rows(chip); row++)
		cell->dots[row] = chip->cgram[start + row] & SIM_DOTS;
}

static void draw_at(const struct sim_panel *panel, unsigned int x,
		    unsigned int y, struct sim_cell *cell)
{
	const struct sim_config *config = &panel->config;
	const struct sim_controller *chip = panel->controller;

	if (config->split_row)
		draw(panel, chip, x / span(config), x % span(config), cell);
	else if (config->two_controllers)
		draw(panel, chip + y / 2, y % 2, x, cell);
	else
		draw(panel, chip, y % 2, y / 2 * config->fold + x, cell);
}

void sim_glass(const struct sim_panel *panel, struct sim_glass *glass)
{
	const struct sim_config *config = &panel->config;
	struct sim_cell *cell = glass->cell;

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
			draw_at(panel, x, y, cell++);
}
