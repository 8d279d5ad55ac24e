// SPDX-License-Identifier: GPL-2.0
/*
 * usage: glass dots|a00|frames PANEL
 *
 * dots: a simulated panel, dot for dot. The simulator has no ROM, so a
 *	character from it is question marks.
 * a00: the same, for the ROM in which 0xff is a solid block.
 * frames: how often the glass has changed since "record 1".
 */
#include <err.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "lcdsim.h"

static FILE *open_file(const char *name)
{
	FILE *file = fopen(name, "r");

	if (!file)
		err(1, "%s", name);

	return file;
}

static char dot(const struct sim_cell *cell, int x, int y, bool a00)
{
	if (cell->glyph)
		return cell->dots[y] & 0x10 >> x ? '#' : '.';
	if (cell->code == 0xff && a00)
		return '#';

	return cell->code == ' ' ? '.' : '?';
}

static void print_dots(bool a00)
{
	static struct lcdsim_state state;
	const struct sim_glass *glass = &state.glass;
	FILE *file = open_file("state");
	int height;

	if (fread(&state, sizeof(state), 1, file) != 1)
		err(1, "state");
	fclose(file);

	height = glass->tall ? SIM_GLYPH_ROWS : 8;
	for (int y = 0; y < glass->rows * height; y++) {
		const struct sim_cell *row = &glass->cell[y / height * glass->columns];

		for (int x = 0; x < glass->columns * 5; x++)
			putchar(dot(&row[x / 5], x % 5, y % height, a00));
		putchar('\n');
	}
}

/* The history starts with the glass as it was. */
static void print_changes(void)
{
	FILE *file = open_file("history");
	struct lcdsim_frame frame;
	int changes = -1;

	while (fread(&frame, sizeof(frame), 1, file) == 1)
		changes++;
	if (ferror(file))
		err(1, "history");
	fclose(file);

	printf("%d\n", changes);
}

int main(int argc, char **argv)
{
	if (argc != 3 || chdir(LCDSIM_DIR) || chdir(argv[2]))
		errx(1, "usage: glass dots|a00|frames PANEL");

	if (!strcmp(argv[1], "frames"))
		print_changes();
	else
		print_dots(!strcmp(argv[1], "a00"));

	return 0;
}
