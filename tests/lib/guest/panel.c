// SPDX-License-Identifier: GPL-2.0
/* The simulated panel: its controls, and what it shows. */
#include <stdarg.h>

#include "harness.h"

struct display *lcd;

/* Turn to a panel that has just been added. */
void watch(const char *panel)
{
	lcd = calloc(1, sizeof(*lcd));
	EXPECT(lcd);
	lcd->panel = panel;
	lcd->columns = look()->glass.columns;
	lcd->rows = look()->glass.rows;
}

/* The panel of @node is its parent. The driver is not bound yet. */
struct display *power_up(const char *node)
{
	const char *panel = format("%.*s", (int)strcspn(node, "/"), node);

	add_node(panel);
	watch(panel);
	lcd->node = node;
	return lcd;
}

static const char *panel_file(const char *name)
{
	return format(LCDSIM_DIR "/%s/%s", lcd->panel, name);
}

void control(const char *format, ...)
{
	char command[64];
	va_list args;

	va_start(args, format);
	vsnprintf(command, sizeof(command), format, args);
	va_end(args);
	write_file(panel_file("control"), command);
}

/* The next call overwrites it. */
struct lcdsim_state *look(void)
{
	int fd = must_open(panel_file("state"), O_RDONLY);
	static struct lcdsim_state state;

	EQUAL(read(fd, &state, sizeof(state)), sizeof(state));
	close(fd);
	return &state;
}

struct sim_stats *counters(void)
{
	return &look()->panel.stats;
}

struct sim_cell *cell_at(int x, int y)
{
	return &look()->glass.cell[y * lcd->columns + x];
}

bool lit(void)
{
	return look()->glass.backlight;
}

void no_breach(void)
{
	same_text(read_file(panel_file("breaches")), "", "the list of breaches");
}

/* Clears the counters, waits, and returns the I2C messages of that time. */
int messages_in(int ms)
{
	no_breach();
	control("clear");
	sleep_ms(ms);
	return look()->bus.messages;
}

/* Clears the counters, if they hold no breach but one of @kind. */
void forgive_one(enum sim_breach kind)
{
	const struct sim_stats *stats = counters();

	for (enum sim_breach i = 0; i < SIM_BREACH_KINDS; i++)
		if (stats->breaches[i] > (i == kind ? 1U : 0U))
			no_breach();
	control("clear");
}

/* Every look of the glass since control("record 1"), which this ends. */
const struct lcdsim_frame *history(int *count)
{
	static struct lcdsim_frame frames[LCDSIM_FRAMES];
	int fd = must_open(panel_file("history"), O_RDONLY);
	ssize_t size;

	control("record 0");
	size = read(fd, frames, sizeof(frames));
	FAILS(size, 0);
	close(fd);
	*count = size / sizeof(*frames);
	return frames;
}

static char *trimmed(const char *rows)
{
	char *text = format("%s", rows), *end = text;

	for (; *rows; rows++) {
		while (*rows == '|' && end > text && end[-1] == ' ')
			end--;
		*end++ = *rows;
	}
	while (end > text && strchr(" |", end[-1]))
		end--;
	*end = '\0';
	return text;
}

/* Code 0 would end the string, so it comes as 8, which shows the same glyph. */
char *text_of(const struct sim_glass *glass)
{
	char text[2 * SIM_MAX_CELLS + 1], *end = text;

	for (int i = 0; i < glass->columns * glass->rows; i++) {
		*end++ = glass->cell[i].code ?: 8;
		if ((i + 1) % glass->columns == 0)
			*end++ = '|';
	}
	*end = '\0';
	return trimmed(text);
}

bool glass_has(const char *rows)
{
	return !strcmp(text_of(&look()->glass), trimmed(rows));
}

void glass_is(const char *rows)
{
	const struct sim_glass *glass = &look()->glass;

	same_text(text_of(glass), trimmed(rows), "the glass");
	EQUAL(glass->font_table, 0);
	EXPECT(!glass->double_height);
}

/* Without any help: the driver is not called. */
void glass_becomes(const char *rows, unsigned int within_ms)
{
	uint64_t end = now_ns() + within_ms * NS_PER_MS;

	while (!glass_has(rows) && now_ns() < end)
		sleep_ms(1 + within_ms / 10);
	glass_is(rows);
}

static int cursor_cell(void)
{
	const struct sim_glass *glass = &look()->glass;
	int found = -1;

	for (int i = 0; i < SIM_MAX_CELLS; i++) {
		if (!glass->cell[i].cursor && !glass->cell[i].blink)
			continue;
		if (found >= 0)
			fail("there are cursors in cells %d and %d", found, i);
		found = i;
	}
	return found;
}

void cursor_is_at(int x, int y)
{
	EQUAL(cursor_cell(), y * lcd->columns + x);
}

void cursor_is_hidden(void)
{
	EQUAL(cursor_cell(), -1);
}

void picture_is(int x, int y, const uint8_t dots[SIM_GLYPH_ROWS])
{
	const struct sim_cell *cell = cell_at(x, y);

	if (!cell->glyph)
		fail("cell %d,%d has code %#x, not a glyph", x, y, cell->code);
	for (int i = 0; i < SIM_GLYPH_ROWS; i++)
		if (cell->dots[i] != dots[i])
			fail("row %d of cell %d,%d is %#x, not %#x", i, x, y,
			     cell->dots[i], dots[i]);
}
