/* SPDX-License-Identifier: GPL-2.0 */
/* A module with its controllers, glass and light, seen from its pins. */
#ifndef SIM_PANEL_H
#define SIM_PANEL_H

#ifdef __KERNEL__
#include <linux/math64.h>
#include <linux/string.h>
#include <linux/types.h>
#else
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>
#endif

#include "sim-oled.h"

/* A 32-bit kernel cannot divide 64 bits with the operator. */
static inline uint64_t sim_div(uint64_t dividend, uint32_t divisor)
{
#ifdef __KERNEL__
	return div_u64(dividend, divisor);
#else
	return dividend / divisor;
#endif
}

/*
 * Pins, as bits of a mask. A 4-bit bus is D4-D7. Left alone, the data lines,
 * RS and R/W float high and the others low.
 */
enum {
	SIM_D0_D3	= 0x000f,
	SIM_D4_D7	= 0x00f0,
	SIM_DATA	= 0x00ff,
	SIM_RS		= 0x0100,
	SIM_RW		= 0x0200,
	SIM_E		= 0x0400,
	SIM_E2		= 0x0800,
	SIM_BACKLIGHT	= 0x1000,
	/* A light of three colours has these instead. */
	SIM_RED		= SIM_BACKLIGHT,
	SIM_GREEN	= 0x2000,
	SIM_BLUE	= 0x4000,
};

#define SIM_PINS	15
#define SIM_MAX_LINES	4
#define SIM_MAX_CELLS	160
#define SIM_SLOTS	8
#define SIM_GLYPH_ROWS	11
#define SIM_MAX_POSTED	32
#define SIM_COLOURS	3
#define SIM_FULL	255
#define SIM_GARBLED	'?'

enum sim_model_kind {
	SIM_HD44780,
	SIM_WS0010,
	/* The rest have I2C of their own, and are reached through a sim_board. */
	SIM_AIP31068,
	SIM_ST7032,
	SIM_RW1063,
	SIM_US2066,
	SIM_MODELS
};

/**
 * struct sim_wiring - bad wires, each as a mask of pins
 * @open: these do not reach the panel
 * @shorted: these, none or at least two, are joined to each other
 * @grounded: these are tied to ground
 */
struct sim_wiring {
	uint32_t open;
	uint32_t shorted;
	uint32_t grounded;
};

/**
 * struct sim_config - what kind of panel this is; zero is the usual value
 * @model: an enum sim_model_kind
 * @product: for a US2066, an enum sim_product
 * @pair_reading: for a US2066, an enum sim_pair_reading
 * @columns: visible cells in a row
 * @rows: visible rows, 1 to 4
 * @fold: where in a line rows 2 and 3 start; 0 means @columns
 * @oscillator_hz: 0 means the model's own; change it with sim_set_oscillator()
 * @power_up_ms: 0 means the model's own
 * @clear_ns: Clear and Return Home take at least this long, as on some real
 *	panels, whatever the oscillator
 * @posted_ns: as on a Raspberry Pi 5, hold pin writes back until the next
 *	sim_sample(), or until the oldest has waited this long
 * @seed: decides what the glyph RAM holds after power-up
 * @pulled_up: further pins that float high
 * @pulled_down: open wires that float low at the host's end, not high
 * @wiring: what is wrong with the wires; change it with sim_rewire()
 * @missing_slots: an ST7032 may lack the last 2 of its glyph slots, or all 8
 * @eight_bit: D0-D3 are wired
 * @unwired_low: unwired D0-D3 read low, not high
 * @has_rw: R/W is wired, not tied to ground
 * @two_controllers: rows 2 and 3 belong to a second controller, on SIM_E2
 * @split_row: one row whose right half is the second line
 * @rgb_light: the light is on SIM_RED, SIM_GREEN and SIM_BLUE
 * @supply_5v: an ST7032 or a US2066 runs on 5 V, not 3.3 V
 * @no_line_jump: a clone whose counter runs from 0x27 to 0x28
 * @clear_keeps_address: a clone whose Clear leaves the counter alone
 * @stuck_busy: the busy flag always reads high
 */
struct sim_config {
	uint32_t model;
	uint32_t product;
	uint32_t pair_reading;
	uint32_t columns;
	uint32_t rows;
	uint32_t fold;
	uint32_t oscillator_hz;
	uint32_t power_up_ms;
	uint32_t clear_ns;
	uint32_t posted_ns;
	uint32_t seed;
	uint32_t pulled_up;
	uint32_t pulled_down;
	struct sim_wiring wiring;
	uint32_t missing_slots;
	bool eight_bit;
	bool unwired_low;
	bool has_rw;
	bool two_controllers;
	bool split_row;
	bool rgb_light;
	bool supply_5v;
	bool no_line_jump;
	bool clear_keeps_address;
	bool stuck_busy;
};

/* Whether the controller has an I2C interface of its own */
static inline bool sim_native(const struct sim_config *config)
{
	return config->model >= SIM_AIP31068;
}

/*
 * A nibble or byte counts as sent when E falls, or at its I2C acknowledge. The
 * four breaches from SIM_BREACH_BUSY on lose the byte, except that a busy US2066
 * takes it; the others are only counted.
 */
enum sim_breach {
	SIM_BREACH_E_CYCLE,
	SIM_BREACH_E_HIGH,
	SIM_BREACH_ADDRESS_SETUP,
	SIM_BREACH_ADDRESS_HOLD,	/* also a change while E is high */
	SIM_BREACH_DATA_SETUP,
	SIM_BREACH_DATA_HOLD,
	SIM_BREACH_READ_DELAY,		/* the sample is wrong, too */
	SIM_BREACH_BUSY,
	SIM_BREACH_COUNTER,		/* flag low, address not yet moved */
	SIM_BREACH_POWER_UP,
	SIM_BREACH_START_UP,		/* the waits after the first three 3s */
	SIM_BREACH_CONTENTION,
	SIM_BREACH_BAD_ADDRESS,		/* data written where no RAM is */
	SIM_BREACH_FORBIDDEN,		/* a code that this model must not get */
	SIM_BREACH_I2C_READ,		/* of what is write-only */
	SIM_BREACH_OVERVOLTAGE,		/* an ST7032's booster, at 5 V */
	SIM_BREACH_SUPPLY_WAIT,		/* display on before the supply is up */
	SIM_BREACH_LIGHT_CHIP,		/* too soon, or no such register */
	SIM_BREACH_ATOMIC,		/* a direction set in atomic context */
	SIM_BREACH_ROM_WHILE_LIT,	/* a US2066's 72, with the display on */
	SIM_BREACH_REGULATOR,		/* its 71, at 5 V */
	SIM_BREACH_SPARE_PIN,		/* set high, but not on Wide.HK's */
	SIM_BREACH_KINDS
};

/**
 * struct sim_stats - what has happened since sim_clear_stats()
 * @changed_at: when the glass last changed; never cleared
 * @changes: changes of the glass, the backlight included
 * @pulses: pulses on E, or bytes that came to a controller over its own I2C
 * @bytes: instructions and data bytes executed
 * @reads: whole bytes read, status or data
 * @clears: Clear instructions
 * @display_offs: Display Control instructions with the display off
 * @rw_rises: times that R/W went high
 * @backlight_ons: times that the backlight came on
 * @supply_changes: of an ST7032's bias, clock, booster, follower or icons
 * @contrast_changes: of its contrast; each half counts
 * @brightness_changes: of a US2066's brightness
 * @setting_changes: of the rest of its struct sim_oled, of N and of double height
 * @rom_choices: times that its ROM was chosen, be it the same one
 * @breaches: a count for each enum sim_breach
 */
struct sim_stats {
	uint64_t changed_at;
	uint32_t changes;
	uint32_t pulses;
	uint32_t bytes;
	uint32_t reads;
	uint32_t clears;
	uint32_t display_offs;
	uint32_t rw_rises;
	uint32_t backlight_ons;
	uint32_t supply_changes;
	uint32_t contrast_changes;
	uint32_t brightness_changes;
	uint32_t setting_changes;
	uint32_t rom_choices;
	uint32_t breaches[SIM_BREACH_KINDS];
};

/**
 * struct sim_supply - the settings in an ST7032's second instruction table
 * @quarter_bias: BS
 * @frequency: F2-F0
 * @icons: Ion
 * @booster: Bon
 * @follower: Fon
 * @ratio: Rab2-Rab0
 */
struct sim_supply {
	bool quarter_bias;
	uint8_t frequency;
	bool icons;
	bool booster;
	bool follower;
	uint8_t ratio;
};

/**
 * struct sim_controller - one controller
 * @ddram: display RAM, by address
 * @cgram: glyph RAM
 * @address: the address counter
 * @in_cgram: the counter points into @cgram
 * @shift: cells shifted left, modulo the length of the one-line mode's line
 * @increment: entry mode I/D
 * @autoshift: entry mode S
 * @display: display control D
 * @cursor: display control C
 * @blink: display control B
 * @four_bit: function set DL is 0
 * @two_lines: function set N
 * @tall: function set F
 * @font_table: a WS0010's two low bits of function set
 * @graphics: a WS0010 is in graphics mode
 * @supply_off: the glass has no voltage, or has faded out
 * @second_table: function set IS, of an ST7032 or a US2066
 * @double_height: their function set DH
 * @in_icons: an ST7032's counter points into the icon RAM
 * @contrast: its contrast, 0 to 63
 * @supply: its other settings
 * @extended: a US2066's function set RE
 * @oled_table: its SD
 * @wants_command: the first byte of a pair that waits for a command, or 0
 * @wants_data: likewise, of one that waits for data
 * @oled: its settings
 * @mid_byte: one nibble of two has passed
 */
struct sim_controller {
	uint8_t ddram[128];
	uint8_t cgram[64];
	uint8_t address;
	bool in_cgram;
	uint8_t shift;
	bool increment;
	bool autoshift;
	bool display;
	bool cursor;
	bool blink;
	bool four_bit;
	bool two_lines;
	bool tall;
	uint8_t font_table;
	bool graphics;
	bool supply_off;
	bool second_table;
	bool double_height;
	bool in_icons;
	uint8_t contrast;
	struct sim_supply supply;
	bool extended;
	bool oled_table;
	uint8_t wants_command;
	uint8_t wants_data;
	struct sim_oled oled;
	bool mid_byte;
	/* private: what a model's own settings come to; zero is the usual value */
	bool more_lines;		/* three or four, not one or two */
	bool inverting_cursor;		/* it shows even while it is off */
	bool garbled;			/* no cell can be read */
	bool garbles_writes;		/* nor one that is written now */
	uint8_t fixed_lines;		/* a mask of those that do not shift */
	uint8_t glow;			/* how brightly the dots themselves shine */
	char rom;
	/* private: what the glass needs beside the RAMs */
	uint8_t glyph_codes;		/* the codes below this are glyphs */
	uint8_t missed_shifts[SIM_MAX_LINES];
	bool garbled_at[128];
	/* private: the interface's own state */
	bool first_lost;
	bool high_at_power_up;
	uint8_t data_register;
	uint8_t old_address;
	uint8_t start_waits;
	uint8_t zeros;
	uint8_t busy_breach;
	uint16_t first_pins;
	uint64_t busy_until;
	uint64_t ready_at;
	uint64_t supply_up_at;
	uint64_t rose_at;
	uint64_t next_rise;
};

/*
 * On a controller's own I2C interface, each instruction or data byte counts as
 * a pulse. There is no stray pulse or half byte there. SIM_FAULT_TABLE puts a
 * US2066 in a table, or half-way through a pair. Its value is any of SIM_IS,
 * SIM_RE and SIM_SD, plus 256 times the pair's first byte.
 */
enum sim_fault_kind {
	SIM_FAULT_STRAY_PULSE,
	SIM_FAULT_LOST_PULSE,
	SIM_FAULT_FLIPPED_BIT,	/* value: the data lines that flip */
	SIM_FAULT_INSTRUCTION,	/* value: its code; it takes no time */
	SIM_FAULT_GLYPH_RAM,	/* value: a seed for the new contents */
	SIM_FAULT_POWER_CUT,	/* the power-up delay starts again */
	SIM_FAULT_HALF_BYTE,	/* value: the nibble, plus 16 if RS was high */
	SIM_FAULT_TABLE,
	SIM_FAULT_KINDS
};

/**
 * struct sim_fault - one thing that goes wrong
 * @kind: an enum sim_fault_kind
 * @value: see there
 * @pulse: 0 for now, or n to strike at the controller's nth coming pulse; a
 *	lost pulse or a flipped bit takes 0 as 1
 * @controller: 0, or 1 for the lower half of a 40x4
 */
struct sim_fault {
	uint32_t kind;
	uint32_t value;
	uint32_t pulse;
	uint32_t controller;
};

struct sim_lines {
	uint16_t driven;
	uint16_t levels;
};

/**
 * struct sim_panel - a module: controllers, glass and backlight
 * @config: as given, with the defaults filled in
 * @stats: the counters
 * @controller: one, or two on a 40x4
 * @armed: the fault that waits for a pulse, unless its pulse is 0
 * @powered: see sim_power()
 * @pins: the level of each pin, leaving aside what a controller drives
 * @dimmer: see sim_dim()
 * @on_byte: if set, called after each executed instruction or data byte; it
 *	may call sim_glass()
 * @context: for @on_byte
 */
struct sim_panel {
	struct sim_config config;
	struct sim_stats stats;
	struct sim_controller controller[2];
	struct sim_fault armed;
	bool powered;
	uint16_t pins;
	uint8_t dimmer[SIM_COLOURS];
	void (*on_byte)(struct sim_panel *panel, bool rs, uint8_t byte);
	void *context;
	/* private: wiring, times and the writes that are held back */
	bool contending;
	bool was_cut;
	uint16_t wired;
	uint16_t floating;
	uint16_t inverted;
	uint32_t short_ns;
	uint32_t data_ns;
	uint32_t long_ns;
	uint32_t counter_ns;
	uint64_t address_steady_at;
	uint64_t address_free_at;
	uint64_t data_steady_at;
	uint64_t data_free_at;
	struct sim_lines host;
	struct sim_lines landed;
	struct sim_lines posted[SIM_MAX_POSTED];
	uint32_t n_posted;
	uint64_t lands_at;
};

/**
 * struct sim_cell - what one cell shows
 * @code: the character code; a space if the cell is dark
 * @dark: not driven: the display is off, or its line is in one-line mode
 * @garbled: a wrong setting spoils its dots; @code is then SIM_GARBLED or a space
 * @glyph: @code stands for a glyph, and @dots is its picture
 * @cursor: the cursor is here
 * @blink: the blinking block is here
 * @dots: rows from the top, bit 4 on the left; zero unless @glyph
 */
struct sim_cell {
	uint8_t code;
	bool dark;
	bool garbled;
	bool glyph;
	bool cursor;
	bool blink;
	uint8_t dots[SIM_GLYPH_ROWS];
};

/**
 * struct sim_glass - what a person sees; two can be compared with memcmp()
 * @columns: cells in a row
 * @rows: rows
 * @display: every controller has its display on
 * @backlight: it is lit; on a US2066, the dots are
 * @colour: how brightly, in red, green and blue, up to SIM_FULL; a US2066 shows
 *	its brightness as a grey
 * @tall: the 5x10 font is in force
 * @double_height: that font is in force; an ST7032's @cell ignores it
 * @font_table: not 0 if a WS0010 shows the wrong ROM
 * @rom: a US2066's ROM: 'A', 'B', 'C', or '?' for the invalid one; else 0
 * @cell: indexed by row * @columns + column
 */
struct sim_glass {
	uint8_t columns;
	uint8_t rows;
	bool display;
	bool backlight;
	uint8_t colour[SIM_COLOURS];
	bool tall;
	bool double_height;
	uint8_t font_table;
	char rom;
	struct sim_cell cell[SIM_MAX_CELLS];
};

/* Powers the panel up at @now. False if no such panel can exist. */
bool sim_init(struct sim_panel *panel, const struct sim_config *config,
	      uint64_t now);
void sim_set_oscillator(struct sim_panel *panel, uint32_t hz);
void sim_power(struct sim_panel *panel, uint64_t now, bool on);
/* Breaks or mends wires. False if the panel cannot have that short. */
bool sim_rewire(struct sim_panel *panel, uint64_t now,
		const struct sim_wiring *wiring);

/* The host's side of the pins. All pins of one call change at once. */
void sim_drive(struct sim_panel *panel, uint64_t now, unsigned int mask,
	       unsigned int levels);
void sim_release(struct sim_panel *panel, uint64_t now, unsigned int mask);
unsigned int sim_sample(struct sim_panel *panel, uint64_t now,
			unsigned int mask);
/* The light's colour while SIM_BACKLIGHT is high. At first it is full white. */
void sim_dim(struct sim_panel *panel, uint64_t now, uint8_t red, uint8_t green,
	     uint8_t blue);
/* With posted_ns, call this before looking at the panel. */
void sim_advance(struct sim_panel *panel, uint64_t now);

void sim_glass(const struct sim_panel *panel, struct sim_glass *glass);
unsigned int sim_breaches(const struct sim_stats *stats);
void sim_clear_stats(struct sim_panel *panel);
const char *sim_model_name(enum sim_model_kind kind);
const char *sim_breach_name(enum sim_breach breach);

/*
 * One fault can be armed at a time. A fault may make a blameless driver breach
 * the timing, so clear the counters once it has run its course. False if the
 * panel cannot have that fault.
 */
bool sim_inject(struct sim_panel *panel, uint64_t now,
		const struct sim_fault *fault);
/* Pulse faults are armed for one of the next @pulses pulses. */
struct sim_fault sim_random_fault(const struct sim_config *config,
				  uint32_t *seed, unsigned int pulses);
const char *sim_fault_name(enum sim_fault_kind kind);
uint32_t sim_random(uint32_t *seed);

#endif
