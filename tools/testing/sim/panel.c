// SPDX-License-Identifier: GPL-2.0
/* The module as a whole: its description, supply and counters. */
#include "internal.h"

static const char *const breach_names[SIM_BREACH_KINDS] = {
	[SIM_BREACH_E_CYCLE]		= "e-cycle",
	[SIM_BREACH_E_HIGH]		= "e-high",
	[SIM_BREACH_ADDRESS_SETUP]	= "address-setup",
	[SIM_BREACH_ADDRESS_HOLD]	= "address-hold",
	[SIM_BREACH_DATA_SETUP]		= "data-setup",
	[SIM_BREACH_DATA_HOLD]		= "data-hold",
	[SIM_BREACH_READ_DELAY]		= "read-delay",
	[SIM_BREACH_BUSY]		= "busy",
	[SIM_BREACH_COUNTER]		= "address-counter",
	[SIM_BREACH_POWER_UP]		= "power-up",
	[SIM_BREACH_START_UP]		= "start-up",
	[SIM_BREACH_CONTENTION]		= "contention",
	[SIM_BREACH_BAD_ADDRESS]	= "bad-address",
	[SIM_BREACH_FORBIDDEN]		= "forbidden-code",
	[SIM_BREACH_I2C_READ]		= "i2c-read",
	[SIM_BREACH_OVERVOLTAGE]	= "overvoltage",
	[SIM_BREACH_SUPPLY_WAIT]	= "supply-wait",
	[SIM_BREACH_LIGHT_CHIP]		= "light-chip",
	[SIM_BREACH_ATOMIC]		= "atomic-direction",
	[SIM_BREACH_ROM_WHILE_LIT]	= "rom-while-lit",
	[SIM_BREACH_REGULATOR]		= "regulator",
	[SIM_BREACH_SPARE_PIN]		= "spare-pin",
};

const char *sim_breach_name(enum sim_breach breach)
{
	return breach_names[breach];
}

unsigned int sim_breaches(const struct sim_stats *stats)
{
	unsigned int sum = 0;

	for (int i = 0; i < SIM_BREACH_KINDS; i++)
		sum += stats->breaches[i];
	return sum;
}

void sim_clear_stats(struct sim_panel *panel)
{
	uint64_t changed_at = panel->stats.changed_at;

	panel->stats = (struct sim_stats){ .changed_at = changed_at };
}

void sim_set_oscillator(struct sim_panel *panel, uint32_t hz)
{
	const struct sim_speed *speed = sim_model(&panel->config)->speed;
	uint64_t at_hz = speed->at_khz * 1000ULL;

	if (!hz)
		hz = speed->usual_khz * 1000;
	panel->config.oscillator_hz = hz;
	panel->short_ns = sim_div(speed->short_ns * at_hz, hz);
	panel->data_ns = sim_div(speed->data_ns * at_hz, hz);
	panel->long_ns = sim_div(speed->long_ns * at_hz, hz);
	panel->counter_ns = speed->counter_halves * 500000000 / hz;
}

void sim_power(struct sim_panel *panel, uint64_t now, bool on)
{
	sim_advance(panel, now);
	sim_switch(panel, now, on);
}

static bool possible(const struct sim_config *config)
{
	const struct sim_model *model = sim_model(config);
	unsigned int line = sim_ram_cells(config) / 2;
	unsigned int columns = config->columns;

	if (!columns || columns > 2 * line || config->fold > line ||
	    columns * config->rows > SIM_MAX_CELLS)
		return false;
	if (config->rows > model->max_rows)
		return false;
	if (config->missing_slots &&
	    (!model->optional_slots || config->missing_slots > SIM_SLOTS))
		return false;
	if (config->split_row && (config->rows != 1 || columns % 2))
		return false;
	if (config->two_controllers)
		return config->rows == 4 && columns <= line && !sim_native(config);
	if (model->line_per_row)
		return config->rows && columns <= line / 2 && !config->split_row;
	if (config->rows == 3 || config->rows == 4)
		return (config->fold ? config->fold : columns) + columns <= line;
	return config->rows == 1 || (config->rows == 2 && columns <= line);
}

static bool fill_in(struct sim_config *config)
{
	const struct sim_model *model = sim_model(config);

	if (!config->fold)
		config->fold = config->columns;
	if (!config->power_up_ms)
		config->power_up_ms = model->power_up_ms;
	return !model->fill_in || model->fill_in(config);
}

static void wire(struct sim_panel *panel)
{
	const struct sim_config *config = &panel->config;

	panel->wired = SIM_D4_D7 | SIM_RS | SIM_E | SIM_BACKLIGHT;
	panel->floating = SIM_DATA | SIM_RS;
	if (config->eight_bit)
		panel->wired |= SIM_D0_D3;
	else if (config->unwired_low)
		panel->floating &= ~SIM_D0_D3;
	if (config->two_controllers)
		panel->wired |= SIM_E2;
	if (config->rgb_light)
		panel->wired |= SIM_GREEN | SIM_BLUE;
	if (config->has_rw) {
		panel->wired |= SIM_RW;
		panel->floating |= SIM_RW;
	}
	panel->floating |= config->pulled_up & panel->wired;
}

bool sim_init(struct sim_panel *panel, const struct sim_config *config,
	      uint64_t now)
{
	if (config->model >= SIM_MODELS || !possible(config))
		return false;

	memset(panel, 0, sizeof(*panel));
	panel->config = *config;
	if (!fill_in(&panel->config))
		return false;

	memset(panel->dimmer, SIM_FULL, sizeof(panel->dimmer));
	sim_set_oscillator(panel, config->oscillator_hz);
	wire(panel);
	if (!sim_set_wiring(panel, &config->wiring))
		return false;

	panel->pins = sim_panel_end(panel, panel->landed, 0);
	sim_power(panel, now, true);
	sim_clear_stats(panel);
	return true;
}
