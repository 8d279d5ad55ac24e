// SPDX-License-Identifier: GPL-2.0
/*
 * usage: play COLUMNS ROWS <VCD    a panel on four data lines
 *        play mcp23017 <VCD        an expander, with some of its pins
 *
 * Play a logic analyser's recording into the simulated hardware. For a panel,
 * print each glass that stays long enough to be seen, and at the end the bytes
 * that were lost or went nowhere. For an expander, compare its answers and its
 * pins with the real chip's, and print how many of each agreed.
 */
#include <ctype.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

#include "sim.h"

#define SEEN_NS		20000000
#define POWERED_NS	1000000000	/* before the recording begins */
#define MAX_PROBES	16
#define IODIR		0
#define OLAT		10

static struct {
	char name[16];
	char id;
	bool level;
} probes[MAX_PROBES];

static struct sim_panel panel;
static struct sim_board board;

/* Its level, or -1 if the recording has no such probe. */
static int probe(const char *name)
{
	for (int i = 0; i < MAX_PROBES; i++)
		if (!strcasecmp(probes[i].name, name))
			return probes[i].level;

	return -1;
}

static void print_cell(const struct sim_cell *cell)
{
	if (cell->glyph) {
		putchar('{');
		for (int y = 0; y < 8; y++)
			printf("%02x", cell->dots[y]);
		putchar('}');
	} else {
		printf(isprint(cell->code) ? "%c" : "<%02x>", cell->code);
	}
	printf("%s%s", cell->cursor ? "_" : "", cell->blink ? "*" : "");
}

static void print_if_new(void)
{
	static struct sim_glass last;
	struct sim_glass glass;

	sim_glass(&panel, &glass);
	if (!memcmp(&glass, &last, sizeof(glass)))
		return;

	last = glass;
	for (int i = 0; i < glass.columns * glass.rows; i++) {
		if (i % glass.columns == 0)
			putchar('|');
		print_cell(&glass.cell[i]);
	}
	puts(glass.display ? "|" : "| off");
}

static void drive_panel(uint64_t now)
{
	unsigned int pins = probe("rs") * SIM_RS | probe("e") * SIM_E;

	for (char name[] = "d4"; name[1] <= '7'; name[1]++)
		pins |= probe(name) << (name[1] - '0');

	if (now - panel.stats.changed_at >= SEEN_NS)
		print_if_new();
	sim_drive(&panel, now, SIM_RS | SIM_E | SIM_D4_D7, pins);
}

/* Most recordings are too coarse to judge the edges of a pulse by. */
static void report_panel(void)
{
	print_if_new();
	for (int i = SIM_BREACH_BUSY; i < SIM_BREACH_KINDS; i++)
		if (panel.stats.breaches[i])
			printf("breach: %s\n", sim_breach_name(i));
}

static unsigned int writes, reads, outputs;

/* The real chip was not reset, so a latch counts once it has left zero. */
static void compare_pins(uint64_t now)
{
	static bool written[2];

	for (int pin = 0; pin < 2 * SIM_PORT_BITS; pin++) {
		int port = pin / SIM_PORT_BITS, bit = pin % SIM_PORT_BITS;
		const char name[] = { 'a' + port, '0' + bit, 0 };
		const uint8_t *reg = board.mcp.reg[port];

		written[port] |= reg[OLAT];
		if (!written[port] || probe(name) < 0 || reg[IODIR] >> bit & 1)
			continue;
		if (probe(name) != (reg[OLAT] >> bit & 1))
			errx(1, "at %llu ns, pin %s differs", now + 0ULL, name);
		outputs++;
	}
}

/* @bytes begins with the address. The real chip acknowledged every one. */
static void play_message(uint64_t now, const uint8_t *bytes, size_t count)
{
	uint8_t answer[UINT8_MAX];

	if (bytes[0] & 1) {
		if (sim_i2c_read(&board, &now, bytes[0] >> 1, answer, count - 1) ||
		    memcmp(answer, bytes + 1, count - 1))
			errx(1, "at %llu ns, an answer differs", now + 0ULL);
		reads++;
	} else {
		if (sim_i2c_write(&board, &now, bytes[0] >> 1, bytes + 1, count - 1))
			errx(1, "at %llu ns, a write is refused", now + 0ULL);
		writes++;
	}
	compare_pins(now);
}

/* A start or stop ends a message. Each byte has nine clocks. */
static void drive_bus(uint64_t now)
{
	static uint8_t bytes[UINT8_MAX];
	static unsigned int clocks;
	static bool scl, sda, started;

	if (scl && probe("scl") && sda != probe("sda")) {
		if (started && clocks >= 9)
			play_message(now, bytes, clocks / 9);
		started = sda;
		clocks = 0;
	} else if (!scl && probe("scl") && clocks < 9 * sizeof(bytes)) {
		if (clocks % 9 < 8)
			bytes[clocks / 9] = bytes[clocks / 9] << 1 | probe("sda");
		clocks++;
	}
	scl = probe("scl");
	sda = probe("sda");
}

/* Returns the nanoseconds in a unit of the recording's time. */
static uint64_t read_header(void)
{
	unsigned long long scale = 0;
	char line[256], unit;
	int count = 0;

	while (fgets(line, sizeof(line), stdin) && !strstr(line, "$enddefinitions")) {
		if (sscanf(line, "$timescale %llu %c", &scale, &unit) == 2)
			scale *= unit == 'm' ? 1000000 : unit == 'u' ? 1000 : unit == 'n';
		if (count < MAX_PROBES)
			count += sscanf(line, "$var wire 1 %c %15s", &probes[count].id,
					probes[count].name) == 2;
	}
	if (!scale || !count)
		errx(1, "that is no VCD file with a unit of 1 ns or more");

	return scale;
}

/* "#TIME" is followed by a level and an id for each probe that changes then. */
static void play(void (*drive)(uint64_t now))
{
	uint64_t scale = read_header(), now = 0;
	char word[32];

	while (scanf("%31s", word) == 1) {
		if (word[0] == '#') {
			if (now)
				drive(now);
			now = POWERED_NS + strtoull(word + 1, NULL, 10) * scale;
			continue;
		}
		for (int i = 0; i < MAX_PROBES; i++)
			if (probes[i].id == word[1])
				probes[i].level = word[0] == '1';
	}
	drive(now);
}

int main(int argc, char **argv)
{
	struct sim_config config = { .columns = 16, .rows = 2 };

	if (argc == 3) {
		config.columns = atoi(argv[1]);
		config.rows = atoi(argv[2]);
	}
	if (argc < 2 || argc > 3 || !sim_init(&panel, &config, 0))
		errx(2, "usage: play COLUMNS ROWS | mcp23017");

	if (argc == 3) {
		play(drive_panel);
		report_panel();
	} else {
		sim_board_init(&board, &(struct sim_board_config){ .kind = SIM_BOARD_PLATE },
			       &panel, 0);
		play(drive_bus);
		printf("%u writes, %u reads, %u levels\n", writes, reads, outputs);
	}

	return 0;
}
