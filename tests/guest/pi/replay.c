// SPDX-License-Identifier: GPL-2.0
/*
 * replay COLUMNS ROWS BACKLIGHT RS E DATA... <TRACE
 *
 * Play QEMU's trace of writes to the BCM2835's GPIO registers into a simulated
 * panel wired to those pins, and print what it shows. The trace has no time in
 * it, so every write is given plenty: this judges content and order only.
 */

#include <ctype.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "sim.h"

#define GPFSEL0		0x00
#define GPFSEL2		0x08
#define GPSET0		0x1c
#define GPCLR0		0x28
#define FSEL_OUTPUT	1

#define HEADER_PINS	28
#define STEP_NS		1000000000ULL

static struct sim_panel panel;
static unsigned int wiring[HEADER_PINS];	/* to a pin of the panel */
static unsigned int outputs, levels;

static void select_functions(unsigned int first, unsigned int value)
{
	for (unsigned int pin = first; pin < first + 10; pin++, value >>= 3) {
		outputs &= ~(1U << pin);
		if ((value & 7) == FSEL_OUTPUT)
			outputs |= 1U << pin;
	}
}

static void write_register(unsigned int offset, unsigned int value)
{
	if (offset <= GPFSEL2)
		select_functions((offset - GPFSEL0) / 4 * 10, value);
	else if (offset == GPSET0)
		levels |= value;
	else if (offset == GPCLR0)
		levels &= ~value;
}

static unsigned int panel_pins(unsigned int gpios)
{
	unsigned int pins = 0;

	for (int pin = 0; pin < HEADER_PINS; pin++)
		if (gpios & 1U << pin)
			pins |= wiring[pin];
	return pins;
}

static void play(FILE *trace)
{
	unsigned int address, value;
	unsigned long long now = 0;
	char line[256];

	while (fgets(line, sizeof(line), trace)) {
		const char *fields = strstr(line, " addr ");

		if (!fields || !strstr(line, "'bcm2835_gpio'") ||
		    sscanf(fields, " addr %x value %x", &address, &value) != 2)
			continue;
		write_register(address & 0xfff, value);
		now += STEP_NS;
		sim_release(&panel, now, panel_pins(~outputs));
		sim_drive(&panel, now, panel_pins(outputs), panel_pins(levels));
	}
}

static void wire(const char *gpio, unsigned int pin)
{
	unsigned int number = atoi(gpio);

	if (number >= HEADER_PINS)
		errx(2, "the header has no GPIO%s", gpio);
	wiring[number] = pin;
}

static void print(void)
{
	struct sim_glass glass;

	sim_glass(&panel, &glass);
	for (int y = 0; y < glass.rows; y++) {
		putchar('|');
		for (int x = 0; x < glass.columns; x++) {
			int code = glass.cell[y * glass.columns + x].code;

			printf(isprint(code) ? "%c" : "<%02x>", code);
		}
		puts("|");
	}
	printf("backlight %s\n", glass.backlight ? "high" : "low");
	for (int i = 0; i < SIM_BREACH_KINDS; i++)
		if (panel.stats.breaches[i])
			printf("breach: %s\n", sim_breach_name(i));
}

int main(int argc, char **argv)
{
	int data_lines = argc - 6;
	struct sim_config config = { .eight_bit = data_lines == 8 };

	if (data_lines != 4 && data_lines != 8)
		errx(2, "usage: replay COLUMNS ROWS BACKLIGHT RS E DATA...");
	config.columns = atoi(argv[1]);
	config.rows = atoi(argv[2]);
	if (!sim_init(&panel, &config, 0))
		errx(2, "no panel is %sx%s", argv[1], argv[2]);

	wire(argv[3], SIM_BACKLIGHT);
	wire(argv[4], SIM_RS);
	wire(argv[5], SIM_E);
	for (int i = 0; i < data_lines; i++)
		wire(argv[6 + i], 1 << (8 - data_lines + i));

	play(stdin);
	print();
	return 0;
}
