// SPDX-License-Identifier: GPL-2.0
/* What each kind of controller is like, as data. */
#include "model.h"

static const struct sim_speed hd44780_speed = {
	.usual_khz = 270, .at_khz = 270,
	.short_ns = 38000, .data_ns = 38000, .long_ns = 1520000,
	.counter_halves = 3,
};

static const struct sim_speed aip31068_speed = {
	.usual_khz = 270, .at_khz = 270,
	.short_ns = 39000, .data_ns = 43000, .long_ns = 1530000,
};

static const struct sim_speed st7032_speed = {
	.usual_khz = 540, .at_khz = 380,
	.short_ns = 26300, .data_ns = 26300, .long_ns = 1080000,
};

static const struct sim_speed rw1063_speed = {
	.usual_khz = 540, .at_khz = 540,
	.short_ns = 18500, .data_ns = 18500, .long_ns = 760000,
};

/* Neither sheet gives any times, so these are the HD44780's. */
static const struct sim_speed us2066_speed = {
	.usual_khz = 270, .at_khz = 270,
	.short_ns = 38000, .data_ns = 38000, .long_ns = 1520000,
};

static const struct sim_map hd44780_maps[] = {
	{ .lines = 1, .cells = 80, .stride = 0x80 },
	{ .lines = 2, .cells = 40, .stride = 0x40 },
};

static const struct sim_map ws0010_maps[] = {
	{ .lines = 1, .cells = 128, .stride = 0x80 },
	{ .lines = 2, .cells = 64, .stride = 0x40 },
};

static const struct sim_map us2066_maps[] = {
	{ .lines = 1, .cells = 80, .stride = 0x80 },
	{ .lines = 2, .cells = 40, .stride = 0x40 },
	{ .lines = 3, .cells = 20, .stride = 0x20 },
	{ .lines = 4, .cells = 20, .stride = 0x20 },
};

static const struct sim_model models[SIM_MODELS] = {
	[SIM_HD44780] = {
		.name = "hd44780",
		.speed = &hd44780_speed,
		.power_up_ms = 40,
		.start_up_waits = true,
		.maps = hd44780_maps,
		.max_rows = 4,
	},
	[SIM_WS0010] = {
		.name = "ws0010",
		.speed = &hd44780_speed,
		.clear_ns = 6200000,
		.power_up_ms = 500,
		.maps = ws0010_maps,
		.max_rows = 4,
		.reset = sim_ws0010_reset,
		.resyncs = sim_ws0010_resyncs,
		.check = sim_ws0010_check,
		.execute = sim_ws0010_execute,
	},
	[SIM_AIP31068] = {
		.name = "aip31068",
		.speed = &aip31068_speed,
		.power_up_ms = 50,
		.maps = hd44780_maps,
		.max_rows = 4,
		.i2c_address = 0x3e,
	},
	[SIM_ST7032] = {
		.name = "st7032",
		.speed = &st7032_speed,
		.power_up_ms = 40,
		.maps = hd44780_maps,
		.max_rows = 2,
		.i2c_address = 0x3e,
		.optional_slots = true,
		.reset = sim_st7032_reset,
		.check = sim_st7032_check,
		.execute = sim_st7032_execute,
		.time = sim_st7032_time,
	},
	[SIM_RW1063] = {
		.name = "rw1063",
		.speed = &rw1063_speed,
		.power_up_ms = 40,
		.maps = hd44780_maps,
		.max_rows = 4,
		.i2c_address = 0x3c,
		.check = sim_rw1063_check,
		.execute = sim_rw1063_execute,
	},
	[SIM_US2066] = {
		.name = "us2066",
		.speed = &us2066_speed,
		.takes_early_bytes = true,
		.maps = us2066_maps,
		.line_per_row = true,
		.max_rows = 4,
		.i2c_address = 0x3c,
		.fill_in = sim_us2066_fill_in,
		.reset = sim_us2066_reset,
		.is_usual = sim_us2066_is_usual,
		.check = sim_us2066_check,
		.execute = sim_us2066_execute,
		.has_table = sim_us2066_has_table,
		.enter_table = sim_us2066_enter_table,
	},
};

const char *sim_model_name(enum sim_model_kind kind)
{
	return models[kind].name;
}

const struct sim_model *sim_model(const struct sim_config *config)
{
	return &models[config->model];
}

/* The map that is in force */
const struct sim_map *sim_map(const struct sim_panel *panel,
			      const struct sim_controller *ctl)
{
	return &sim_model(&panel->config)->maps[2 * ctl->more_lines + ctl->two_lines];
}

unsigned int sim_ram_cells(const struct sim_config *config)
{
	return sim_model(config)->maps[0].cells;
}
