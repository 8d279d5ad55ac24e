// SPDX-License-Identifier: GPL-2.0
/* Where a US2066 differs: its three tables of commands, and each product's glass. */
#include "internal.h"

#define CLEAR		0x01

/* With RE set; the first two take a data byte */
#define REGULATOR	0x71
#define ROM		0x72
#define LEAVE_SD	0x78
#define ENTER_SD	0x79

/* With SD set; each takes a second command byte */
#define FADE		0x23
#define BRIGHTNESS	0x81
#define CLOCK		0xd5
#define PHASES		0xd9
#define COLUMNS		0xda
#define ROW_LEVEL	0xdb
#define SPARE_PIN	0xdc

/* Bits of the settings */
#define FADE_ON		0x20
#define COLUMN_WIRING	0x30
#define PIN_HIGH	0x03
#define ROM_INVALID	0x0c
#define ROM_GLYPHS	0x03
#define FONT_SIX_DOTS	0x04
#define FONT_INVERTING	0x02
#define FONT_NW		0x01
#define HEIGHTS_SHIFT	0x01
#define ALL_ROWS	0x0f
#define SCROLL_DOTS	0x3f

/**
 * struct product - a module
 * @power_up_ms: what its makers' code waits
 * @upright: the directions in which its text can be read
 * @columns: how its columns are wired
 * @converter: the spare pin switches on the supply of the glass
 * @ready: it starts upright, in four-row mode and with ROM C
 */
struct product {
	uint32_t power_up_ms;
	uint8_t upright;
	uint8_t columns;
	bool converter;
	bool ready;
};

/* No code sets Sunlike's directions, so a driver must not count on 06. */
static const struct product products[SIM_PRODUCTS] = {
	[SIM_NEWHAVEN_CW] = { .power_up_ms = 20, .upright = 0x06, .columns = 0x10 },
	[SIM_NEWHAVEN_AW] = { .power_up_ms = 20, .upright = 0x06, .columns = 0x00 },
	[SIM_WIDEHK] = {
		.power_up_ms = 100, .upright = 0x06, .columns = 0x10, .converter = true,
	},
	[SIM_SUNLIKE] = {
		.power_up_ms = 100, .upright = 0x05, .columns = 0x10, .ready = true,
	},
};

/* Pins decide the directions and the ROM; these are the least helpful. */
static const struct sim_oled reset_values = {
	.brightness = 0x7f,
	.clock = 0x70,
	.phases = 0x78,
	.columns = 0x10,
	.row_level = 0x20,
	.spare_pin = 0x02,
	.regulator = 0x5c,
	.rom = 0x00,
	.directions = 0x07,
	.font = 0x08,
	.heights = 0x1c,
	.shift_rows = 0x1f,
	.scroll_rows = 0x1f,
	.scroll = 0x80,
};

bool sim_us2066_fill_in(struct sim_config *config)
{
	if (config->product >= SIM_PRODUCTS ||
	    config->pair_reading >= SIM_PAIR_READINGS)
		return false;

	if (!config->power_up_ms)
		config->power_up_ms = products[config->product].power_up_ms;
	return true;
}

static bool scrolled(const struct sim_oled *oled)
{
	return !(oled->heights & HEIGHTS_SHIFT) &&
	       (oled->scroll_rows & ALL_ROWS) && (oled->scroll & SCROLL_DOTS);
}

/* Works out what the settings do to this product's glass. */
static void apply(const struct sim_panel *panel, struct sim_controller *ctl)
{
	static const uint8_t glyph_codes[] = { 16, 8, 6, 0 };
	const struct product *product = &products[panel->config.product];
	const struct sim_oled *oled = &ctl->oled;
	bool pin_high = (oled->spare_pin & PIN_HIGH) == PIN_HIGH;

	ctl->supply_off = (product->converter && !pin_high) || (oled->fade & FADE_ON);
	ctl->garbled = oled->directions != product->upright || oled->reverse ||
		       (oled->font & FONT_SIX_DOTS) || ctl->double_height ||
		       scrolled(oled);
	ctl->garbles_writes = (oled->columns & COLUMN_WIRING) != product->columns;
	ctl->more_lines = oled->font & FONT_NW;
	ctl->inverting_cursor = oled->font & FONT_INVERTING;
	ctl->fixed_lines = ~oled->shift_rows & ALL_ROWS;
	ctl->glyph_codes = glyph_codes[oled->rom & ROM_GLYPHS];
	ctl->rom = "ABC?"[oled->rom >> 2 & 3];
	/* The current goes with the value plus one, so 0 is not dark. */
	ctl->glow = oled->brightness ? oled->brightness : 1;
}

void sim_us2066_reset(const struct sim_panel *panel, struct sim_controller *ctl)
{
	const struct product *product = &products[panel->config.product];

	ctl->oled = reset_values;
	if (product->ready) {
		ctl->oled.directions = product->upright;
		ctl->oled.font |= FONT_NW;
		ctl->oled.rom = 0x08;
		ctl->two_lines = true;
	}
	apply(panel, ctl);
}

/* Where the byte after @code goes; NULL if @code starts no pair with SD set. */
static uint8_t *pair_setting(struct sim_oled *oled, uint8_t code)
{
	switch (code) {
	case FADE:
		return &oled->fade;
	case BRIGHTNESS:
		return &oled->brightness;
	case CLOCK:
		return &oled->clock;
	case PHASES:
		return &oled->phases;
	case COLUMNS:
		return &oled->columns;
	case ROW_LEVEL:
		return &oled->row_level;
	case SPARE_PIN:
		return &oled->spare_pin;
	default:
		return NULL;
	}
}

static bool starts_pair(uint8_t code)
{
	struct sim_oled any;

	return pair_setting(&any, code);
}

static bool takes_data(uint8_t code)
{
	return code == REGULATOR || code == ROM;
}

static bool sets_sd(uint8_t code)
{
	return code == LEAVE_SD || code == ENTER_SD;
}

/* Whether the next byte is the one that a 71 or 72 waits for */
static bool is_awaited_data(const struct sim_panel *panel,
			    const struct sim_controller *ctl, bool rs)
{
	return ctl->wants_data &&
	       (rs || panel->config.pair_reading == SIM_PAIR_COMPLETED);
}

bool sim_us2066_is_usual(const struct sim_panel *panel,
			 const struct sim_controller *ctl, uint8_t code)
{
	if (is_awaited_data(panel, ctl, false) || ctl->oled_table ||
	    sim_is_function_set(code))
		return false;
	if (ctl->extended)
		return code == CLEAR;
	/* IS takes away shifts and glyph addresses. */
	return !ctl->second_table || code < 0x10 || code >= 0x80;
}

/* For the table that RE alone chooses */
static bool is_undefined(uint8_t code)
{
	if (code >= 0x40 && code < 0x80)
		return !takes_data(code) && !sets_sd(code);
	return code < 0x04 && code != CLEAR;
}

void sim_us2066_check(struct sim_panel *panel, const struct sim_controller *ctl,
		      uint64_t now, bool rs, uint8_t byte)
{
	const struct sim_config *config = &panel->config;

	if (is_awaited_data(panel, ctl, rs)) {
		sim_breach_if(panel, SIM_BREACH_FORBIDDEN,
			      ctl->wants_data == ROM &&
			      (byte & ROM_INVALID) == ROM_INVALID);
	} else if (rs) {
		sim_breach_if(panel, SIM_BREACH_FORBIDDEN, ctl->oled_table);
	} else if (ctl->wants_command) {
		sim_breach_if(panel, SIM_BREACH_SPARE_PIN,
			      ctl->wants_command == SPARE_PIN &&
			      (byte & PIN_HIGH) == PIN_HIGH &&
			      !products[config->product].converter);
	} else if (ctl->oled_table) {
		sim_breach_if(panel, SIM_BREACH_FORBIDDEN,
			      !starts_pair(byte) && !sets_sd(byte));
	} else if (ctl->extended) {
		sim_breach_if(panel, SIM_BREACH_FORBIDDEN, is_undefined(byte));
		sim_breach_if(panel, SIM_BREACH_ROM_WHILE_LIT,
			      byte == ROM && ctl->display);
		sim_breach_if(panel, SIM_BREACH_REGULATOR,
			      byte == REGULATOR && config->supply_5v);
	}
}

/* The byte's own RE says what its other bits mean. */
static void function_set(struct sim_controller *ctl, uint8_t code)
{
	ctl->two_lines = code & 0x08;
	ctl->extended = code & 0x02;
	if (ctl->extended) {
		ctl->oled.glyph_blink = code & 0x04;
		ctl->oled.reverse = code & 0x01;
	} else {
		ctl->double_height = code & 0x04;
		ctl->second_table = code & 0x01;
	}
}

static void rows_or_heights(struct sim_controller *ctl, uint8_t code)
{
	if (!ctl->second_table)
		ctl->oled.heights = code;
	else if (ctl->oled.heights & HEIGHTS_SHIFT)
		ctl->oled.shift_rows = code;
	else
		ctl->oled.scroll_rows = code;
}

static void extended_command(struct sim_controller *ctl, uint8_t code)
{
	if (is_undefined(code))
		return;

	if (code >= 0x80)
		ctl->oled.scroll = code;
	else if (takes_data(code))
		ctl->wants_data = code;
	else if (sets_sd(code))
		ctl->oled_table = code == ENTER_SD;
	else if (code >= 0x10)
		rows_or_heights(ctl, code);
	else if (code >= 0x08)
		ctl->oled.font = code;
	else
		ctl->oled.directions = code;
}

static void oled_command(struct sim_controller *ctl, uint8_t code)
{
	if (ctl->wants_command) {
		*pair_setting(&ctl->oled, ctl->wants_command) = code;
		ctl->wants_command = 0;
	} else if (starts_pair(code)) {
		ctl->wants_command = code;
	} else if (code == LEAVE_SD) {
		ctl->oled_table = false;
	}
}

static void awaited_data(struct sim_panel *panel, struct sim_controller *ctl,
			 uint8_t byte)
{
	if (ctl->wants_data == ROM) {
		ctl->oled.rom = byte & 0x0f;
		panel->stats.rom_choices++;
	} else {
		ctl->oled.regulator = byte;
	}
	ctl->wants_data = 0;
}

/* False if @byte means what it does on an HD44780. */
static bool take(struct sim_panel *panel, struct sim_controller *ctl, bool rs,
		 uint8_t byte)
{
	if (is_awaited_data(panel, ctl, rs)) {
		awaited_data(panel, ctl, byte);
		return true;
	}
	if (rs)
		return ctl->oled_table;

	if (panel->config.pair_reading == SIM_PAIR_CANCELLED)
		ctl->wants_data = 0;
	if (sim_us2066_is_usual(panel, ctl, byte))
		return false;

	if (ctl->oled_table)
		oled_command(ctl, byte);
	else if (sim_is_function_set(byte))
		function_set(ctl, byte);
	else if (ctl->extended)
		extended_command(ctl, byte);
	return true;
}

bool sim_us2066_execute(struct sim_panel *panel, struct sim_controller *ctl,
			uint64_t now, bool rs, uint8_t byte)
{
	bool two_lines = ctl->two_lines, double_height = ctl->double_height;
	struct sim_oled before = ctl->oled;
	bool changed;

	if (!take(panel, ctl, rs, byte))
		return false;

	changed = memcmp(&before, &ctl->oled, sizeof(before)) ||
		  two_lines != ctl->two_lines || double_height != ctl->double_height;
	if (before.brightness != ctl->oled.brightness)
		panel->stats.brightness_changes++;
	else if (changed)
		panel->stats.setting_changes++;
	apply(panel, ctl);
	return true;
}

bool sim_us2066_has_table(uint32_t value)
{
	uint32_t tables = value & 0xff & ~SIM_IS;
	uint32_t first = value >> 8;

	if (first > 0xff)
		return false;
	if (tables == (SIM_RE | SIM_SD))
		return !first || starts_pair(first);
	if (tables == SIM_RE)
		return !first || takes_data(first);
	return !tables && !first;
}

void sim_us2066_enter_table(struct sim_controller *ctl, uint32_t value)
{
	uint8_t first = value >> 8;

	ctl->second_table = value & SIM_IS;
	ctl->extended = value & SIM_RE;
	ctl->oled_table = value & SIM_SD;
	ctl->wants_command = ctl->oled_table ? first : 0;
	ctl->wants_data = ctl->oled_table ? 0 : first;
}
