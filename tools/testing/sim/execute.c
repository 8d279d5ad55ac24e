// SPDX-License-Identifier: GPL-2.0
/* What each instruction and data byte does to the controller. */
#include "internal.h"

static bool has_address(const struct sim_panel *panel,
			const struct sim_controller *chip, unsigned int address)
{
	if (chip->two_lines)
		address &= ~SIM_SECOND_LINE;
	return address < sim_line_cells(panel, chip);
}

static uint8_t next_address(const struct sim_panel *panel,
			    const struct sim_controller *chip, bool up)
{
	unsigned int last = sim_line_cells(panel, chip) - 1;
	unsigned int line = chip->two_lines ? SIM_SECOND_LINE : 0;
	unsigned int other_line = ~chip->address & line;
	unsigned int next = chip->address + (up ? 1 : -1);

	if (chip->in_cgram)
		return next % sizeof(chip->cgram);
	if ((chip->address & ~line) != (up ? last : 0) ||
	    (chip->two_lines && panel->config.no_line_step))
		return next % sizeof(chip->ddram);
	return other_line | (up ? 0 : last);
}

static void shift_display(const struct sim_panel *panel,
			  struct sim_controller *chip, bool left)
{
	unsigned int cells = sim_ram_cells(&panel->config);

	chip->shift = (chip->shift + (left ? 1 : cells - 1)) % cells;
}

/* Only this fills the data register, so a read after a write is stale. */
static void seek(struct sim_controller *chip, uint8_t address)
{
	chip->address = address;
	chip->data_register = chip->in_cgram ? chip->cgram[address] :
					       chip->ddram[address];
}

static void store_code(struct sim_panel *panel, struct sim_controller *chip,
		       uint64_t now, unsigned int address, uint8_t code)
{
	if (chip->ddram[address] != code &&
	    sim_shows_address(panel, chip, address))
		sim_changed(panel, now);
	chip->ddram[address] = code;
}

/*
 * The datasheet has no RAM between the two lines. A recording shows a real panel
 * put what is written from 0x28 on into its second line.
 */
static unsigned int ram_address(const struct sim_panel *panel,
				const struct sim_controller *chip)
{
	unsigned int cells = sim_line_cells(panel, chip);

	if (chip->two_lines && !panel->config.no_line_step &&
	    chip->address >= cells && chip->address < SIM_SECOND_LINE)
		return chip->address - cells + SIM_SECOND_LINE;
	return chip->address;
}

static void write_data(struct sim_panel *panel, struct sim_controller *chip,
		       uint64_t now, uint8_t byte)
{
	/* No glass here has icons. */
	if (chip->in_icons) {
		panel->stats.breaches[SIM_BREACH_BAD_ADDRESS]++;
		return;
	}

	if (chip->in_cgram) {
		if (((chip->cgram[chip->address] ^ byte) & SIM_DOTS) &&
		    sim_shows_glyph_row(panel, chip, chip->address))
			sim_changed(panel, now);
		chip->cgram[chip->address] = byte;
	} else {
		if (!has_address(panel, chip, chip->address))
			panel->stats.breaches[SIM_BREACH_BAD_ADDRESS]++;
		store_code(panel, chip, now, ram_address(panel, chip), byte);
		if (chip->autoshift)
			shift_display(panel, chip, chip->increment);
	}
	chip->data_register = byte;
	chip->address = next_address(panel, chip, chip->increment);
}

static void go_home(struct sim_controller *chip)
{
	chip->in_cgram = false;
	chip->in_icons = false;
	chip->address = 0;
	chip->shift = 0;
}

static void clear(struct sim_panel *panel, struct sim_controller *chip,
		  uint64_t now)
{
	for (unsigned int i = 0; i < sizeof(chip->ddram); i++)
		store_code(panel, chip, now, i, ' ');
	chip->increment = true;
	chip->shift = 0;
	if (!panel->config.clear_keeps_address)
		go_home(chip);
}

static void cursor_or_shift(const struct sim_panel *panel,
			    struct sim_controller *chip, uint8_t code)
{
	if (panel->config.ws0010 && (code & 0x03) == 0x03) {
		chip->graphics = code & 0x08;
		chip->supply_off = !(code & 0x04);
	} else if (code & 0x08) {
		shift_display(panel, chip, !(code & 0x04));
	} else {
		seek(chip, next_address(panel, chip, code & 0x04));
	}
}

static void instruction(struct sim_panel *panel, struct sim_controller *chip,
			uint64_t now, uint8_t code)
{
	if (panel->config.st7032 && sim_st7032_execute(panel, chip, now, code))
		return;

	if (code >= 0x40) {
		chip->in_icons = false;
		chip->in_cgram = code < 0x80;
		seek(chip, code - (chip->in_cgram ? 0x40 : 0x80));
	} else if (code & 0x20) {
		chip->four_bit = !(code & 0x10) && !sim_native(&panel->config);
		chip->two_lines = code & 0x08;
		chip->tall = code & 0x04;
		chip->font_table = panel->config.ws0010 ? code & 0x03 : 0;
	} else if (code & 0x10) {
		cursor_or_shift(panel, chip, code);
	} else if (code & 0x08) {
		chip->display = code & 0x04;
		chip->cursor = code & 0x02;
		chip->blink = code & 0x01;
	} else if (code & 0x04) {
		chip->increment = code & 0x02;
		chip->autoshift = code & 0x01;
	} else if (code & 0x02) {
		go_home(chip);
	} else if (code & 0x01) {
		clear(panel, chip, now);
	}
}

/* Everything but the RAMs that has a say in what the glass shows. */
static uint32_t look(const struct sim_controller *chip)
{
	uint32_t marks = chip->cursor | chip->blink << 1;
	uint32_t font = sim_tall(chip) << 4 | chip->font_table << 5 |
			chip->double_height << 7;

	if (!sim_lit(chip))
		return font;
	return 1 | marks << 1 | chip->two_lines << 3 | font | chip->shift << 8 |
	       (marks ? chip->address << 16 : 0);
}

void sim_execute(struct sim_panel *panel, struct sim_controller *chip,
		 uint64_t now, bool rs, uint8_t byte)
{
	uint32_t before = look(chip);

	if (rs)
		write_data(panel, chip, now, byte);
	else
		instruction(panel, chip, now, byte);
	if (look(chip) != before)
		sim_changed(panel, now);
}

void sim_finish_read(struct sim_panel *panel, struct sim_controller *chip,
		     uint64_t now)
{
	uint32_t before = look(chip);

	seek(chip, next_address(panel, chip, chip->increment));
	if (look(chip) != before)
		sim_changed(panel, now);
}
