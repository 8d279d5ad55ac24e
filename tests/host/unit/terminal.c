// SPDX-License-Identifier: GPL-2.0
/*
 * The ANSI sequences against libvterm, with overflow at "scroll". It gets the
 * same bytes, except where the manual says that a display is no terminal.
 */
#include <vterm.h>

#include "unit.h"

#define STREAMS		300
#define STEPS		60

static VTerm *terminal;
static bool cursor_visible;

static int note_property(VTermProp property, VTermValue *value, void *user)
{
	if (property == VTERM_PROP_CURSORVISIBLE)
		cursor_visible = value->boolean;

	return 1;
}

static const VTermScreenCallbacks callbacks = { .settermprop = note_property };

static VTermPos terminal_cursor(void)
{
	VTermPos pos;

	vterm_state_get_cursorpos(vterm_obtain_state(terminal), &pos);
	return pos;
}

static void terminal_write(const char *text)
{
	vterm_input_write(terminal, text, strlen(text));
}

static void write_both(const char *text)
{
	terminal_write(text);
	put(text);
}

static void compare(void)
{
	const struct sim_cell *ours = rig.glass.cell;
	VTermPos pos, cursor = terminal_cursor();
	VTermScreenCell cell;

	for (pos.row = 0; pos.row < rig.glass.rows; pos.row++) {
		for (pos.col = 0; pos.col < rig.glass.columns; pos.col++, ours++) {
			vterm_screen_get_cell(vterm_obtain_screen(terminal), pos,
					      &cell);
			if (ours->code != (cell.chars[0] ?: ' ') ||
			    ours->cursor != (cursor_visible &&
					     !vterm_pos_cmp(pos, cursor)))
				fail_msg("%s: they differ at %d,%d", context,
					 pos.col, pos.row);
		}
	}
}

/* A number that is often missing, and sometimes too large. */
static const char *number(u32 *seed, char text[4])
{
	unsigned int kind = sim_random(seed) % 4;

	snprintf(text, 4, "%u", sim_random(seed) % (kind == 1 ? 50 : 5));
	return kind ? text : "";
}

static void write_move(u32 *seed)
{
	char final = "HfABCDGd"[sim_random(seed) % 8];
	char text[16], n[4], m[4];

	if (strchr("Hf", final) && sim_random(seed) % 4)
		sprintf(text, "\33[%s;%s%c", number(seed, n), number(seed, m), final);
	else
		sprintf(text, "\33[%s%c", number(seed, n), final);
	write_both(text);
}

static void write_text(u32 *seed)
{
	char text[32] = "";

	for (int i = sim_random(seed) % 30; i >= 0; i--)
		text[i] = '!' + sim_random(seed) % ('\\' - '!');
	write_both(text);
}

/* libvterm ends a repeat at the end of the row, where xterm and we go on. */
static void write_repeat(u32 *seed)
{
	int room;
	char text[16];

	write_both("\r");
	sprintf(text, "\33[%uC%c", sim_random(seed) % 5, 'a' + sim_random(seed) % 26);
	write_both(text);

	room = rig.glass.columns - 1 - terminal_cursor().col;
	sprintf(text, "\33[%ub", sim_random(seed) % room);
	write_both(text);
}

static void write_erase(u32 *seed)
{
	static const char *const erases[] = {
		"\33[K", "\33[0K", "\33[1K", "\33[2K", "\33[J", "\33[0J", "\33[1J",
		"\33[2J", "\33[X", "\33[0X", "\33[3X", "\33[50X",
	};
	const char *erase = erases[sim_random(seed) % ARRAY_SIZE(erases)];

	write_both(erase);
	/* As in mainline, this one also goes home. */
	if (!strcmp(erase, "\33[2J"))
		terminal_write("\33[H");
}

static void run_stream(u32 seed)
{
	static const char *const neutral[] = {
		"\33[?25h", "\33[?25l", "\33[?12l\33[?25h", "\33[1;31;44m",
		"\33[38;5;208m", "\33]0;title\7", "\33]2;title\33\\", "\33(B",
		"\33[?2004h", "\33[2 q", "\33[m",
	};
	bool full = false;

	for (unsigned int i = 0; i < STEPS; i++) {
		unsigned int kind = sim_random(&seed) % 11;

		if (kind == 0) {
			write_both(neutral[sim_random(&seed) % ARRAY_SIZE(neutral)]);
		} else if (kind < 4) {
			write_text(&seed);
			full = terminal_cursor().col == rig.glass.columns - 1;
		} else if (kind == 4 && !full) {
			/* A terminal would erase a full row's last character. */
			write_erase(&seed);
		} else if (kind == 5) {
			write_repeat(&seed);
			full = false;
		} else if (kind == 6 && !full) {
			/* libvterm would not save that the row is full. */
			write_both("\0337");
		} else if (kind == 7 && !full) {
			/* It also brings back whether the cursor showed. */
			write_both("\0338\33[?25h");
		} else if (kind == 8 && sim_random(&seed) % 4 == 0) {
			/* A terminal starts with the cursor on. */
			write_both("\33c\33[?25l\0337");
			full = false;
		} else {
			write_move(&seed);
			full = false;
		}
		compare();
	}
}

TEST(random_streams_give_what_libvterm_gives)
{
	static const char *const names[] = { "20x4", "16x2", "8x2", "40x4" };

	for (u32 seed = 0; seed < STREAMS; seed++) {
		start_utf8(names[seed % ARRAY_SIZE(names)]);
		describe("seed %u", seed);
		textlcd_cursor_set_overflow(screen, TEXTLCD_SCROLL);

		terminal = vterm_new(rig.glass.rows, rig.glass.columns);
		vterm_set_utf8(terminal, true);
		vterm_screen_set_callbacks(vterm_obtain_screen(terminal),
					   &callbacks, NULL);
		vterm_screen_reset(vterm_obtain_screen(terminal), true);
		write_both("\33[?25h");
		run_stream(seed);
		vterm_free(terminal);
	}
}
