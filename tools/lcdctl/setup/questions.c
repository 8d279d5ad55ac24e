// SPDX-License-Identifier: GPL-2.0
/*
 * What only a person can see, and the pattern that shows it. The default is
 * what the panel's earlier description says, or else what is usual.
 */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "setup.h"

#define CONTROLLER_CELLS	80
#define OLED_COLUMNS		20

/* Every common width ends on a number. The third of four rows goes on from the first. */
#define RULER		"...4...8..12..16..20..24..28..32..36..40"
#define LETTERS		"abcdefghijklmnopqrstuvwxyzabcdefghijklmn"

/* The first code differs in every ROM, and the second tells à from á. */
#define ROM_CODES	"\xe0 \xdf"

static const struct {
	const char *name, *shows;
} roms[] = {
	{ "a00", "α °   Japanese, as most are" },
	{ "a02", "à ß   European" },
	{ "cyrillic", "Д ·   Cyrillic" },
	{ "st7066u-0b", "β α   the ST7066U-0B's" },
	{ "st7032", "á °   the ST7032's" },
	{ "ascii", "anything else" },
};

static bool is_module(const struct panel *panel)
{
	return panel->product && panel->product->kind == PRODUCT_MODULE;
}

/* Why the board cannot have a panel of that size, or NULL */
static const char *size_fault(const struct panel *panel, unsigned int columns,
			      unsigned int rows)
{
	const struct product *product = panel->product;

	if (!panel->gpio && columns * rows > CONTROLLER_CELLS)
		return "an I2C board drives 80 cells at most";
	if (!is_module(panel))
		return NULL;
	if (!product->any_size && (columns != product->columns || rows != product->rows))
		return "this module is made in one size only";
	if (module_is_oled(product) && (rows < 2 || columns > OLED_COLUMNS))
		return "this OLED has two to four rows of up to 20 cells";

	return NULL;
}

void check_size(const struct options *options, const struct panel *panel)
{
	const char *fault = size_fault(panel, options->columns, options->rows);

	if (options->columns && fault)
		errx(EXIT_USAGE, "the size cannot be %ux%u: %s", options->columns,
		     options->rows, fault);
}

/* The earlier line's polarity holds only if it had the layout right. */
static bool usual_polarity(const struct panel *panel, const struct link *link)
{
	const struct overlay *earlier = &panel->earlier;
	const struct layout *layout = panel->layout, *described = pcf8574_layouts;

	if (!layout)
		return overlay_switch(earlier, "backlight_active_low", false);

	for (const struct layout *other = described + 1; other->name; other++)
		if (overlay_switch(earlier, other->parameter, false))
			described = other;
	if (!*earlier->name || described != layout)
		return !link->light_high;

	return overlay_switch(earlier, "backlight_active_low",
			      layout->active_low || overlay_switch(earlier, "lcm1602", false));
}

static void take_defaults(struct panel *panel)
{
	const struct product *product = panel->gpio ? products : panel->product;
	const struct overlay *earlier = &panel->earlier;
	const char *rom = overlay_value(earlier, "rom");
	unsigned int columns = overlay_number(earlier, "display_width", product->columns);
	unsigned int rows = overlay_number(earlier, "display_height", product->rows);
	char size[32];

	snprintf(size, sizeof(size), "%ux%u", columns, rows);
	if (!parse_size(size, &columns, &rows) || size_fault(panel, columns, rows)) {
		columns = product->columns;
		rows = product->rows;
	}
	panel->columns = columns;
	panel->rows = rows;

	/* A module's ROM goes with the product, which an earlier line may have had wrong. */
	if (is_module(panel) && overlay_product(earlier) != product)
		rom = NULL;
	panel->rom = rom && parse_rom(rom) ? parse_rom(rom) : product->rom;
}

static bool has_light_switch(const struct panel *panel)
{
	if (panel->gpio)
		return panel->pins[PIN_LIGHT] != NO_PIN;

	return panel->product->kind == PRODUCT_PCF8574 ||
	       panel->product->kind == PRODUCT_MCP23008;
}

static void ask_light(struct panel *panel, struct link *link)
{
	controller_show(link, "Light?", "");
	if (ask_yes(true, "Is the backlight on?"))
		return;

	port_light(link, panel->active_low);
	if (ask_yes(true, "Is it on now?")) {
		panel->active_low = !panel->active_low;
		return;
	}

	port_light(link, !panel->active_low);
	puts("Then it has no light, or no power for it. A backpack has a jumper for that.");
}

static void ask_size(struct panel *panel, const struct link *link)
{
	char usual[32];

	controller_show(link, RULER, LETTERS);
	puts("\nThe top row now counts its cells: ...4...8..12..16\n"
	     "Its last number is the width. Count the rows too.");
	if (!link->four_lines)
		puts("If you see nothing, or only blocks, turn the contrast knob from end to end.");

	snprintf(usual, sizeof(usual), "%ux%u", panel->columns, panel->rows);
	for (;;) {
		const char *fault = "give COLUMNSxROWS, such as 16x2 or 20x4";

		if (parse_size(ask(usual, "Size?"), &panel->columns, &panel->rows))
			fault = size_fault(panel, panel->columns, panel->rows);
		if (!fault)
			return;
		printf("That cannot be: %s.\n", fault);
	}
}

/* Most 16x1 panels are an 8x2 inside, and so count only to 8. */
static void choose_split(const struct options *options, struct panel *panel,
			 const struct link *link)
{
	const struct overlay *earlier = &panel->earlier;

	if (panel->rows != 1 || panel->columns % 2 || !link->send)
		return;

	if (overlay_number(earlier, "display_height", 0) == 1)
		panel->split = overlay_switch(earlier, "split_row", false);
	else
		panel->split = panel->columns == 16;

	if (is_asking(options)) {
		controller_show(link, RULER, LETTERS);
		panel->split = ask_yes(panel->split, "Does its right half show letters?");
	}
}

static void ask_rom(struct panel *panel, const struct link *link)
{
	const char *rom;

	controller_show(link, ROM_CODES, "");
	puts("\nThe panel now shows two characters, which tell its ROM:");
	for (size_t i = 0; i < ARRAY_SIZE(roms); i++)
		printf("  %-11s %s\n", roms[i].name, roms[i].shows);

	while (!(rom = parse_rom(ask(panel->rom, "ROM?"))))
		puts("Give a name from the left of that list.");
	panel->rom = rom;
}

/* The default is the answer that can do no harm. */
static void choose_supply(const struct options *options, struct panel *panel)
{
	const struct product *earlier = overlay_product(&panel->earlier);

	panel->supply_5v = earlier != panel->product ||
			   overlay_switch(&panel->earlier, "supply_5v", false);
	if (is_asking(options)) {
		puts("At 5 V, the setting for 3.3 V can destroy this module's glass.");
		panel->supply_5v = ask_yes(panel->supply_5v, "Is it fed 5 V?");
	} else if (panel->supply_5v) {
		puts("It is taken to run at 5 V. If it has 3.3 V, it stays blank until you\n"
		     "take the setting for 5 V out, or say so here on a terminal.");
	}
}

void ask_about_panel(const struct options *options, struct panel *panel,
		     struct link *link)
{
	bool asking = is_asking(options) && link->send;

	take_defaults(panel);
	panel->active_low = usual_polarity(panel, link);
	if (has_light_switch(panel)) {
		port_light(link, !panel->active_low);
		if (asking)
			ask_light(panel, link);
	}

	if (options->columns) {
		panel->columns = options->columns;
		panel->rows = options->rows;
	} else if (asking) {
		ask_size(panel, link);
	}
	choose_split(options, panel, link);
	if (panel->columns * panel->rows > CONTROLLER_CELLS)
		ask_second_enable(options, panel);

	if (options->rom)
		panel->rom = options->rom;
	else if (asking && !is_module(panel))
		ask_rom(panel, link);

	if (is_module(panel) && !strcmp(panel->product->compatible, "sitronix,st7032"))
		choose_supply(options, panel);
}
