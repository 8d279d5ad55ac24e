// SPDX-License-Identifier: GPL-2.0
/* What the unit tests share. */
#include "unit.h"

struct rig rig;
struct textlcd_screen *const screen = &rig.screen;
char context[160];

bool next_kind(unsigned int *i, struct rig_kind *kind)
{
	do {
		if (*i == 2 * rig_kind_count)
			return false;

		*kind = rig_kinds[*i / 2];
		kind->panel.eight_bit = (*i)++ % 2;
	} while (kind->panel.eight_bit && kind->board.bus_hz);

	return true;
}

const struct rig_kind *kind_named(const char *name)
{
	unsigned int i = 0;

	while (strcmp(rig_kinds[i].name, name))
		assert_true(++i < rig_kind_count);

	return &rig_kinds[i];
}

u32 oscillator(const struct rig_kind *kind, unsigned int speed)
{
	static const u32 usual[SPEEDS] = { 190000, 270000, 350000 };
	static const u32 st7032[SPEEDS] = { 350000, 540000, 1000000 };
	static const u32 rw1063[SPEEDS] = { 380000, 540000, 700000 };

	if (kind->panel.model == SIM_ST7032)
		return st7032[speed];
	if (kind->panel.model == SIM_RW1063)
		return rw1063[speed];

	return usual[speed];
}

void plug_in(const struct rig_kind *kind)
{
	rig_close(&rig);
	memset(&machine, 0, sizeof(machine));
	rig_open(&rig, kind);
	describe("%s, %d-bit, %u Hz", kind->name, kind->panel.eight_bit ? 8 : 4,
		 rig.panel.config.oscillator_hz);
}

void start(const char *name)
{
	plug_in(kind_named(name));
	paint();
}

void start_utf8(const char *name)
{
	start(name);
	screen->utf8 = true;
}

void queue(const char *text)
{
	rig_write(&rig, 0, text, strlen(text));
}

void expect_right(const char *verdict)
{
	if (verdict)
		fail_msg("%s: %s", context, verdict);
}

void paint(void)
{
	expect_right(rig_paint_and_judge(&rig, false));
}

void pass_ms(unsigned int ms)
{
	machine.now += ms * MS;
	textlcd_timers_run(screen);
	paint();
}

void put(const char *text)
{
	queue(text);
	paint();
}

static u8 pattern(unsigned int cell, unsigned int salt)
{
	return ' ' + (cell + salt) % 223;
}

void queue_pattern(unsigned int salt)
{
	queue("\33[H");
	for (unsigned int i = 0; i < rig.config.width * rig.config.height; i++) {
		queue((char []){ pattern(i, salt), '\0' });
		if ((i + 1) % rig.config.width == 0)
			queue("\n");
	}
}

void expect_pattern(unsigned int salt)
{
	for (unsigned int i = 0; i < rig.config.width * rig.config.height; i++)
		if (rig.glass.cell[i].code != pattern(i, salt))
			fail_msg("%s: cell %u has %#x, not %#x", context, i,
				 rig.glass.cell[i].code, pattern(i, salt));
}

void expect(const char *rows)
{
	const struct sim_cell *cell = rig.glass.cell;
	char text[SIM_MAX_CELLS + TEXTLCD_MAX_ROWS + 1];
	size_t len = 0;

	for (unsigned int y = 0; y < rig.glass.rows; y++) {
		for (unsigned int x = 0; x < rig.glass.columns; x++)
			text[len++] = cell++->code ?: '@';
		while (len && text[len - 1] == ' ')
			len--;
		text[len++] = '|';
	}
	while (len && text[len - 1] == '|')
		len--;
	text[len] = '\0';

	if (strcmp(text, rows))
		fail_msg("%s: shows \"%s\", not \"%s\"", context, text, rows);
}

/* This switches the cursor on, to see it. -1 is for none on the glass. */
void expect_cursor(int x, int y)
{
	int columns = rig.glass.columns, at = -1;

	screen->show_cursor = true;
	paint();
	for (int i = 0; i < columns * rig.glass.rows; i++)
		if (rig.glass.cell[i].cursor)
			at = i;

	if (at != (x < 0 ? -1 : y * columns + x))
		fail_msg("%s: the cursor is at %d,%d, not %d,%d", context,
			 at % columns, at / columns, x, y);
}

void expect_picture(unsigned int x, unsigned int y, u32 ch)
{
	const struct sim_cell *cell = &rig.glass.cell[y * rig.glass.columns + x];
	u8 dots[SIM_GLYPH_ROWS] = { };

	assert_true(textlcd_font_find(ch) >= 0);
	textlcd_font_draw(textlcd_font_find(ch), dots);
	if (!cell->glyph || memcmp(cell->dots, dots, sizeof(dots)))
		fail_msg("%s: cell %u,%u is not U+%04X", context, x, y, ch);
}

void expect_read(const char *text)
{
	char got[TEXTLCD_MAX_TEXT + 1];

	got[textlcd_rows_read(screen, got)] = '\0';
	assert_string_equal(got, text);
}

static u64 first_seen[256];

static void log_instruction(struct sim_panel *panel, bool rs, u8 byte)
{
	if (!rs && !first_seen[byte])
		first_seen[byte] = machine.now;
}

void paint_and_log(void)
{
	memset(first_seen, 0, sizeof(first_seen));
	rig.panel.on_byte = log_instruction;
	assert_int_equal(rig_paint(&rig, false), 0);
}

u64 time_between(u8 first, u8 second)
{
	assert_in_range(first_seen[first], 1, first_seen[second]);

	return first_seen[second] - first_seen[first];
}
