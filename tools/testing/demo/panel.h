/* SPDX-License-Identifier: GPL-2.0 */
/* Ways to show a person the simulated glass. */
#ifndef PANEL_H
#define PANEL_H

#include <stdio.h>
#include <wchar.h>

#include "lcdsim.h"

#define GLYPHS		8
#define CELL_WIDTH	5
#define CELL_HEIGHT	8
#define LEFT_DOT	(1 << (CELL_WIDTH - 1))

static inline const struct sim_cell *cell_at(const struct sim_glass *glass,
					     int x, int y)
{
	return &glass->cell[y * glass->columns + x];
}

/* glass.c */
void read_glass(const char *panel, struct sim_glass *glass);

/* a00.c */
wchar_t a00_character(uint8_t code);
void a00_draw(uint8_t code, uint8_t dots[CELL_HEIGHT]);

/* rom.c */
bool rom_choose(const char *name);
wchar_t rom_character(uint8_t code);
void rom_draw(uint8_t code, uint8_t dots[CELL_HEIGHT]);
bool font_draw(wchar_t ch, uint8_t dots[CELL_HEIGHT]);

/* cell.c */
wchar_t cell_character(const struct sim_cell *cell);
bool cell_is_nameless(const struct sim_cell *cell);
void cell_draw(const struct sim_cell *cell, bool blink_on,
	       uint8_t dots[CELL_HEIGHT]);

/* text.c */
void print_character(wchar_t ch);
void print_rule(const char *left, int length, const char *right);
void print_text(const struct sim_glass *glass);
void print_cells(const struct sim_glass *glass);

/* live.c */
void show_live(const char *panel);

/* svg.c */
void print_svg(const struct sim_glass *glass);

#endif
