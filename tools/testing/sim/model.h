/* SPDX-License-Identifier: GPL-2.0 */
/* The kinds of controller: a row of models.c each, and at most one file. */
#ifndef SIM_MODEL_H
#define SIM_MODEL_H

#include "sim-panel.h"

/**
 * struct sim_speed - a controller's times
 * @usual_khz: its typical oscillator
 * @at_khz: the oscillator that the next three are given for
 * @short_ns: most instructions
 * @data_ns: a data byte
 * @long_ns: Clear and Return Home
 * @counter_halves: half clocks from a data byte's end until the counter moves
 */
struct sim_speed {
	uint32_t usual_khz;
	uint32_t at_khz;
	uint32_t short_ns;
	uint32_t data_ns;
	uint32_t long_ns;
	uint32_t counter_halves;
};

/**
 * struct sim_map - the addresses of display RAM
 * @lines: how many lines there are
 * @cells: in each
 * @stride: from the start of one line to that of the next
 */
struct sim_map {
	uint8_t lines;
	uint8_t cells;
	uint8_t stride;
};

/**
 * struct sim_model - a kind of controller
 * @name: the property that chooses it
 * @speed: its times
 * @clear_ns: if set, Clear takes this long at any oscillator frequency
 * @power_up_ms: from power until it listens
 * @start_up_waits: the first three 8-bit Function Sets need longer waits
 * @takes_early_bytes: its times are a guess, so an early byte is only counted
 * @maps: for each value of Function Set's N, and then the same with more lines
 * @line_per_row: each row of the glass is a line, and no line is folded
 * @max_rows: of its glass
 * @i2c_address: the usual one, if it has an I2C interface of its own
 * @optional_slots: it is also made with fewer glyph slots
 * @fill_in: adds its own defaults; false if no such panel can exist
 * @reset: sets what power leaves otherwise than on an HD44780
 * @resyncs: sees each pulse first; true if it has used it up
 * @is_usual: false if an instruction that looks like Clear, say, is none just now
 * @check: counts what is wrong with a byte that the host has sent
 * @execute: takes a byte; false if that means what it does on an HD44780
 * @time: how long something of @ns takes with the present settings
 * @has_table: whether SIM_FAULT_TABLE can have this value
 * @enter_table: what that fault does
 *
 * Each function may be absent.
 */
struct sim_model {
	const char *name;
	const struct sim_speed *speed;
	uint32_t clear_ns;
	uint32_t power_up_ms;
	bool start_up_waits;
	bool takes_early_bytes;
	const struct sim_map *maps;
	bool line_per_row;
	uint8_t max_rows;
	uint8_t i2c_address;
	bool optional_slots;
	bool (*fill_in)(struct sim_config *config);
	void (*reset)(const struct sim_panel *panel, struct sim_controller *ctl);
	bool (*resyncs)(const struct sim_panel *panel, struct sim_controller *ctl,
			uint64_t now, unsigned int pins);
	bool (*is_usual)(const struct sim_panel *panel,
			 const struct sim_controller *ctl, uint8_t code);
	void (*check)(struct sim_panel *panel, const struct sim_controller *ctl,
		      uint64_t now, bool rs, uint8_t byte);
	bool (*execute)(struct sim_panel *panel, struct sim_controller *ctl,
			uint64_t now, bool rs, uint8_t byte);
	uint32_t (*time)(const struct sim_panel *panel,
			 const struct sim_controller *ctl, uint32_t ns);
	bool (*has_table)(uint32_t value);
	void (*enter_table)(struct sim_controller *ctl, uint32_t value);
};

/* models.c */
const struct sim_model *sim_model(const struct sim_config *config);
const struct sim_map *sim_map(const struct sim_panel *panel,
			      const struct sim_controller *ctl);
unsigned int sim_ram_cells(const struct sim_config *config);

/* ws0010.c */
void sim_ws0010_reset(const struct sim_panel *panel, struct sim_controller *ctl);
bool sim_ws0010_resyncs(const struct sim_panel *panel, struct sim_controller *ctl,
			uint64_t now, unsigned int pins);
void sim_ws0010_check(struct sim_panel *panel, const struct sim_controller *ctl,
		      uint64_t now, bool rs, uint8_t byte);
bool sim_ws0010_execute(struct sim_panel *panel, struct sim_controller *ctl,
			uint64_t now, bool rs, uint8_t byte);

/* st7032.c */
void sim_st7032_reset(const struct sim_panel *panel, struct sim_controller *ctl);
void sim_st7032_check(struct sim_panel *panel, const struct sim_controller *ctl,
		      uint64_t now, bool rs, uint8_t byte);
bool sim_st7032_execute(struct sim_panel *panel, struct sim_controller *ctl,
			uint64_t now, bool rs, uint8_t byte);
uint32_t sim_st7032_time(const struct sim_panel *panel,
			 const struct sim_controller *ctl, uint32_t ns);

/* rw1063.c */
void sim_rw1063_check(struct sim_panel *panel, const struct sim_controller *ctl,
		      uint64_t now, bool rs, uint8_t byte);
bool sim_rw1063_execute(struct sim_panel *panel, struct sim_controller *ctl,
			uint64_t now, bool rs, uint8_t byte);

/* us2066.c */
bool sim_us2066_fill_in(struct sim_config *config);
void sim_us2066_reset(const struct sim_panel *panel, struct sim_controller *ctl);
bool sim_us2066_is_usual(const struct sim_panel *panel,
			 const struct sim_controller *ctl, uint8_t code);
void sim_us2066_check(struct sim_panel *panel, const struct sim_controller *ctl,
		      uint64_t now, bool rs, uint8_t byte);
bool sim_us2066_execute(struct sim_panel *panel, struct sim_controller *ctl,
			uint64_t now, bool rs, uint8_t byte);
bool sim_us2066_has_table(uint32_t value);
void sim_us2066_enter_table(struct sim_controller *ctl, uint32_t value);

static inline bool sim_is_function_set(uint8_t code)
{
	return (code & 0xe0) == 0x20;
}

#endif
