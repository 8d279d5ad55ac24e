// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>

#include "host.h"

#define SETUP_NS	100
#define HIGH_NS		450
#define CYCLE_NS	1000
#define AMPLE_NS	(10 * MS)

struct sim_panel panel;
struct sim_board board;
uint64_t now, fell_at;
unsigned int enable;
bool nibbles;

void drive(unsigned int mask, unsigned int levels)
{
	sim_drive(&panel, now, mask, levels);
}

uint8_t pulse(unsigned int pins)
{
	uint8_t data;

	drive(SIM_RS | SIM_RW | SIM_DATA, pins);
	if (pins & SIM_RW)
		sim_release(&panel, now, SIM_DATA);
	now += SETUP_NS;
	drive(enable, enable);
	now += HIGH_NS;
	data = sim_sample(&panel, now, SIM_DATA);
	drive(enable, 0);
	fell_at = now;
	now += CYCLE_NS - HIGH_NS - SETUP_NS;
	return data;
}

void next_pulse_falls_at(uint64_t when)
{
	assert_true(when >= now + SETUP_NS + HIGH_NS);
	now = when - SETUP_NS - HIGH_NS;
}

uint8_t transfer(unsigned int mode, uint8_t byte)
{
	uint8_t high;

	if (!nibbles)
		return pulse(mode | byte);

	high = pulse(mode | (byte & 0xf0)) & 0xf0;
	return high | pulse(mode | (byte << 4 & 0xf0)) >> 4;
}

static uint8_t transfer_and_wait(unsigned int mode, uint8_t byte)
{
	byte = transfer(mode, byte);
	now += AMPLE_NS;
	return byte;
}

void command(uint8_t code)
{
	transfer_and_wait(0, code);
}

void put(uint8_t byte)
{
	transfer_and_wait(SIM_RS, byte);
}

void print(const char *text)
{
	while (*text)
		put(*text++);
}

uint8_t get(void)
{
	return transfer_and_wait(SIM_RS | SIM_RW, 0);
}

uint8_t status(void)
{
	return transfer_and_wait(SIM_RW, 0);
}

void power_up(const struct sim_config *config)
{
	now = 0;
	enable = SIM_E | (config->two_controllers ? SIM_E2 : 0);
	nibbles = false;
	assert_true(sim_init(&panel, config, now));
}

void start(const struct sim_config *config)
{
	uint8_t lines = config->rows > 1 || config->split_row ? 0x08 : 0;

	power_up(config);
	now = 500 * MS;
	if (!config->eight_bit) {
		command(0x20);
		nibbles = true;
	}
	command((nibbles ? 0x20 : 0x30) | lines);
	if (config->model == SIM_WS0010)
		command(0x17);
	command(0x0c);
	assert_breaches("");
	sim_clear_stats(&panel);
}

void plug_in(const struct sim_config *config,
	     const struct sim_board_config *board_config)
{
	power_up(config);
	assert_true(sim_board_init(&board, board_config, &panel, now));
	now = 50 * MS;
}

const struct sim_glass *glass(void)
{
	static struct sim_glass seen;

	sim_glass(&panel, &seen);
	return &seen;
}

const struct sim_cell *cell(int x, int y)
{
	return &glass()->cell[y * panel.config.columns + x];
}

const char *row(int y)
{
	static char text[SIM_MAX_CELLS + 1];
	const struct sim_cell *cells = cell(0, y);

	memset(text, 0, sizeof(text));
	for (unsigned int x = 0; x < panel.config.columns; x++)
		text[x] = cells[x].dark ? '#' : cells[x].code;
	return text;
}

uint32_t colour(void)
{
	const uint8_t *rgb = glass()->colour;

	assert_int_equal(glass()->backlight, rgb[0] || rgb[1] || rgb[2]);
	return rgb[0] << 16 | rgb[1] << 8 | rgb[2];
}

const char *take_breaches(void)
{
	static char text[32 * SIM_BREACH_KINDS];
	uint32_t *counts = panel.stats.breaches;
	unsigned int sum = sim_breaches(&panel.stats);
	int length = 0;

	text[0] = '\0';
	for (int i = 0; i < SIM_BREACH_KINDS; i++) {
		if (counts[i])
			length += sprintf(text + length, "%s%s %u",
					  length ? " " : "", sim_breach_name(i),
					  counts[i]);
		sum -= counts[i];
		counts[i] = 0;
	}
	assert_int_equal(sum, 0);
	return text;
}

/* A breach that a test did not ask about fails it. */
int after_each_test(void **state)
{
	assert_breaches("");
	return 0;
}
