// SPDX-License-Identifier: GPL-2.0
/* Processes that compete for one display. */
#include "harness.h"

#define WRITERS		8
#define WRITES		6
#define CELLS		32
#define NOTHING		ESC "m"

/* Nearly 4096 bytes, so that there is time to be preempted in it. */
static void write_letter(int number)
{
	char *row = repeat(format("%c%s", 'A' + number, repeat(NOTHING, 42)), 16);
	char *screen = format("\f%s\n%s", row, row);
	int fd = open_lcd(O_WRONLY);

	for (int i = 0; i < WRITES; i++) {
		char *seen;

		put_to(fd, screen);
		seen = read_file("/dev/lcd");
		same_text(seen, repeat(format("%s\n", repeat(format("%c", *seen),
							     16)), 2),
			  "what is read");
		if (i % 3 == 2)
			FAILS(fsync(fd), 0);
	}
}

/* Each round ends its screen in another way. */
static void come_and_go(int number)
{
	char *row = repeat(format("%c", 'A' + number), 16);

	for (int i = 0; i < WRITES; i++) {
		int fd = open_lcd(O_RDWR);
		char seen[CELLS + 3] = "";

		put_to(fd, format(LCD "P%s\n%s", row, row));
		sync_file(fd);
		EQUAL(read(fd, seen, CELLS + 2), CELLS + 2);
		same_text(seen, format("%s\n%s\n", row, row), "what is read");
		if (i % 2)
			put_to(fd, LCD "p");
		close(fd);
	}
}

static int count_letters(const struct sim_glass *glass)
{
	unsigned int letters = 0;

	for (int i = 0; i < CELLS; i++) {
		WITHIN(glass->cell[i].code, 'A', 'A' + WRITERS - 1);
		letters |= 1 << (glass->cell[i].code - 'A');
	}
	return __builtin_popcount(letters);
}

/* On its way from one whole write to another, the glass has two letters. */
GUEST_TEST("writers: eight never tear each other's writes", "plain/lcd")
{
	const struct lcdsim_frame *frames;
	pid_t writers[WRITERS];
	int count;

	start(node);
	write_letter(0);
	control("record 1");
	for (int i = 0; i < WRITERS; i++)
		writers[i] = spawn(write_letter, i);
	for (int i = 0; i < WRITERS; i++)
		join(writers[i]);

	frames = history(&count);
	EXPECT(count > CELLS);
	for (int i = 0; i < count; i++)
		WITHIN(count_letters(&frames[i].glass), 1, 2);
	EQUAL(count_letters(&look()->glass), 1);
}

GUEST_TEST("writers: private screens come and go beside them", "plain/lcd")
{
	pid_t writers[WRITERS];

	start(node);
	write_letter(0);
	for (int i = 0; i < WRITERS; i++)
		writers[i] = spawn(i % 4 ? come_and_go : write_letter, i % 4 ? i : 0);
	for (int i = 0; i < WRITERS; i++)
		join(writers[i]);
	shows("AAAAAAAAAAAAAAAA|AAAAAAAAAAAAAAAA");
}

/* All but the last row, with other text each time. */
static void write_forever(int rows)
{
	char text[SIM_MAX_CELLS] = ESC "H", *cells = text + strlen(text);
	int line = lcd->columns + 1;

	for (uint32_t random = 1; ; ) {
		for (int i = 0; i < rows * line; i++) {
			random = random * 1103515245 + 12345;
			cells[i] = (i + 1) % line ? 'A' + (random >> 16) % 26 : '\n';
		}
		put(text);
	}
}

GUEST_TEST("writers: one that never pauses starves no cell", "big/lcd")
{
	bool changed[SIM_MAX_CELLS] = { };
	struct sim_glass before;
	int last;
	pid_t writer;

	start(node);
	last = lcd->rows - 1;
	writer = spawn(write_forever, last);
	while (cell_at(0, 0)->code == ' ')
		sleep_ms(1);
	settle();
	before = look()->glass;

	for (int round = 0; round < 8; round++) {
		const char *text = format("round %d", round);
		const struct sim_glass *glass;

		set(format("row%d", last), text);
		settle();
		glass = &look()->glass;
		same_text(strrchr(text_of(glass), '|') + 1, text, "the last row");
		for (int i = 0; i < SIM_MAX_CELLS; i++)
			changed[i] |= glass->cell[i].code != before.cell[i].code;
	}
	stop(writer);

	for (int i = 0; i < last * lcd->columns; i++)
		EXPECT(changed[i]);
}
