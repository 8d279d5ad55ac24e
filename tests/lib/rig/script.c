// SPDX-License-Identifier: GPL-2.0
/*
 * A script's first byte picks the panel. Then comes text for /dev/lcd, in which
 * MARK, a verb and an operand stand for all else that can happen to a display.
 * UTF-8 has no use for MARK, so that any text is a good script.
 */
#include <linux/kernel.h>
#include <linux/slab.h>

#include "rig.h"
#include "text/values.h"

#define MARK		0xfe
#define OUTAGE_NS	600000000
#define STEP_NS		500000000

enum verb {
	PAINT, REPAIR, FAULT, WRITER, MARK_ITSELF, CHARSET, OVERFLOW, ENTRY, SHIFT,
	STEP, ROW, GLYPH, POSITION, FAREWELL, REOPEN, BRIGHTNESS, VERBS
};

/* The panel must be right after one repair, once the fault has run its course. */
static const char *play_fault(struct rig *rig, u32 seed)
{
	struct sim_fault fault = sim_random_fault(&rig->panel.config, &seed, 8);

	rig_inject(rig, &fault);
	rig_paint(rig, false);
	rig->panel.armed.pulse = 0;
	machine.now += OUTAGE_NS;
	rig_paint(rig, true);
	rig_restart_oled(rig);
	sim_clear_stats(&rig->panel);
	rig_forget_stray_bytes(rig);

	return rig_judge(rig);
}

/* The text is a string of its own, so that reading past its end is caught. */
static void play_value(struct rig *rig, enum verb verb, u8 operand,
		       const u8 *bytes, size_t len)
{
	char *text = strndup((const char *)bytes, len);
	struct textlcd_screen *s = &rig->screen;
	u8 rows[TEXTLCD_TALL_GLYPH_ROWS];
	unsigned int x, y;

	if (verb == GLYPH) {
		int count = textlcd_scan_glyph(text, rows);

		if (count >= 0)
			textlcd_screen_set_glyph(s, operand % TEXTLCD_GLYPHS,
						 rows, count);
	} else if (!textlcd_scan_position(text, &x, &y) &&
		   x < textlcd_cursor_columns(s) && y < s->config->height) {
		textlcd_cursor_move(s, x, y);
	}
	free(text);
}

static void play_setting(struct textlcd_screen *s, enum verb verb, u8 operand)
{
	switch (verb) {
	case CHARSET:
		s->utf8 = operand % 4;
		s->rom = operand / 4 % TEXTLCD_ROMS;
		break;
	case OVERFLOW:
		textlcd_cursor_set_overflow(s, operand % 3);
		break;
	case ENTRY:
		textlcd_cursor_set_entry(s, operand % 4 == 1, operand % 3 == 1);
		break;
	case SHIFT:
		textlcd_screen_set_shift(s, operand % textlcd_screen_line(s));
		break;
	case STEP:
		for (unsigned int i = 0; i < operand % 32; i++) {
			machine.now += STEP_NS;
			textlcd_timers_run(s);
		}
		break;
	default:
		break;
	}
}

/* @text follows the verb. Those that do not take it leave it to /dev/lcd. */
static const char *play_verb(struct rig *rig, enum verb verb, u8 operand,
			     const u8 *text, size_t len)
{
	struct textlcd_screen *s = &rig->screen;
	const char *verdict = NULL;

	switch (verb) {
	case ROW:
		textlcd_row_write(s, operand % s->config->height, text, len);
		return NULL;
	case GLYPH:
	case POSITION:
		play_value(rig, verb, operand, text, len);
		return NULL;
	case FAREWELL:
		textlcd_parse_whole(s, text, len);
		return NULL;
	case PAINT:
	case REPAIR:
		verdict = rig_paint_and_judge(rig, verb == REPAIR);
		break;
	case FAULT:
		verdict = play_fault(rig, operand);
		break;
	case REOPEN:
		rig_reopen(rig, operand % RIG_WRITERS);
		break;
	case BRIGHTNESS:
		rig->frame.brightness = operand ? operand : U8_MAX;
		break;
	case MARK_ITSELF:
		rig_write(rig, 0, (u8 []){ MARK }, 1);
		break;
	default:
		play_setting(s, verb, operand);
		break;
	}

	rig_write(rig, verb == WRITER ? operand % RIG_WRITERS : 0, text, len);
	return verdict;
}

/* The buffer is no larger than the driver's callers are promised to need. */
static const char *play_reads(const struct textlcd_screen *s)
{
	u8 text[TEXTLCD_MAX_TEXT];
	size_t len = textlcd_rows_read(s, text);
	unsigned int lines = 0;

	while (len--)
		lines += text[len] == '\n';
	for (unsigned int y = 0; y < s->config->height; y++)
		textlcd_row_read(s, y, text, sizeof(text));

	return lines == s->config->height ? NULL : "read has not a line a row";
}

/* Returns what went wrong, or NULL. */
const char *rig_play(const u8 *script, size_t len)
{
	const u8 *end = script + len;
	enum verb verb = CHARSET;
	const char *verdict;
	struct rig_kind kind;
	struct rig rig;
	u8 operand = 1;

	if (!len)
		return NULL;

	kind = rig_kinds[*script % rig_kind_count];
	kind.panel.eight_bit = *script++ & 0x80 && !kind.board.bus_hz;
	rig_open(&rig, &kind);
	verdict = rig_paint_and_judge(&rig, false);

	while (!verdict) {
		const u8 *mark = memchr(script, MARK, end - script) ?: end;

		verdict = play_verb(&rig, verb, operand, script, mark - script) ?:
			  play_reads(&rig.screen) ?: play_reads(rig_front(&rig));
		if (end - mark < 3)
			break;

		verb = mark[1] % VERBS;
		operand = mark[2];
		script = mark + 3;
	}

	verdict = verdict ?: rig_paint_and_judge(&rig, false);
	rig_close(&rig);

	return verdict;
}
