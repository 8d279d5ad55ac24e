// SPDX-License-Identifier: GPL-2.0
/*
 * Does the glass show the wanted screen? This looks at the screen and the panel
 * alone, and at nothing that lies between them. What the driver says of its
 * glass is then held to the panel too.
 */
#include <linux/kernel.h>
#include <stdio.h>

#include "rig.h"

#define ADDRESSES	128

static char verdict[80];

#define wrong(...) (snprintf(verdict, sizeof(verdict), __VA_ARGS__), verdict)

static const struct textlcd_cell *wanted_at(const struct rig *rig,
					    unsigned int x, unsigned int y)
{
	return &rig_front(rig)->cells[textlcd_screen_visible(rig_front(rig), x, y)];
}

/* One line does not reach the odd rows, nor two lines a long row's end. */
static bool should_be_dark(const struct textlcd_screen *s, unsigned int x,
			   unsigned int y)
{
	return !s->display || (s->config->self_lit && !textlcd_screen_lit(s)) ||
	       (y % 2 && !s->multiline) ||
	       x >= textlcd_screen_line(s);
}

static unsigned int slots_of(const struct rig *rig, unsigned int code)
{
	return rig->glass.tall ? 3 << (code & 6) : 1 << (code & 7);
}

/* The slots that the user has defined or refers to. */
static unsigned int users_slots(const struct rig *rig)
{
	const struct textlcd_screen *s = rig_front(rig);
	unsigned int slots = 0;

	for (unsigned int i = 0; i < TEXTLCD_GLYPHS; i++)
		if (s->defined & BIT(i))
			slots |= slots_of(rig, i);
	for (unsigned int i = 0; i < textlcd_all_cells(s->config); i++)
		if ((s->cells[i].token & ~0xf) == TEXTLCD_BYTE)
			slots |= slots_of(rig, s->cells[i].token);

	return slots;
}

/* A picture in a dark cell may hold a slot, so count on none being free. */
static bool slot_is_free(const struct rig *rig)
{
	const struct sim_glass *glass = &rig->glass;
	unsigned int slots = users_slots(rig);

	slots |= 0xff & 0xff00 >> rig->panel.config.missing_slots;
	for (int i = 0; i < glass->columns * glass->rows; i++) {
		if (glass->cell[i].dark)
			return false;
		if (glass->cell[i].glyph)
			slots |= slots_of(rig, glass->cell[i].code);
	}

	return slots != 0xff;
}

static bool shows_code(const struct rig *rig, const struct sim_cell *cell,
		       u8 code)
{
	u8 dots[SIM_GLYPH_ROWS] = { };

	if (!cell->glyph)
		return cell->code == code;

	memcpy(dots, &rig_front(rig)->glyphs[8 * (code & (rig->glass.tall ? 6 : 7))],
	       rig->glass.tall ? 11 : 8);
	return cell->code == code && !memcmp(cell->dots, dots, sizeof(dots));
}

static int picture_of(const struct rig *rig, u32 ch)
{
	return textlcd_picture(rig_front(rig)->rom, rig->glass.tall, ch);
}

static bool shows_exactly(const struct rig *rig, const struct sim_cell *cell,
			  u32 ch)
{
	int picture = picture_of(rig, ch);
	u8 dots[SIM_GLYPH_ROWS] = { };

	if (!cell->glyph || picture < 0)
		return cell->code == textlcd_rom_code(rig_front(rig)->rom, ch);

	textlcd_font_draw(picture, dots);
	if (rig->glass.tall)
		memset(dots + 8, textlcd_font_tail(picture), 3);
	return !memcmp(cell->dots, dots, sizeof(dots));
}

/* Something else will do only if @ch has no picture, or no slot for it. */
static bool shows_character(const struct rig *rig, const struct sim_cell *cell,
			    u32 ch)
{
	enum textlcd_rom rom = rig_front(rig)->rom;
	u32 like = ch;
	bool rough;

	if (shows_exactly(rig, cell, ch))
		return true;
	if (textlcd_rom_code(rom, ch) >= 0 ||
	    (picture_of(rig, ch) >= 0 && slot_is_free(rig)))
		return false;

	while ((like = textlcd_stand_in(rom, like, &rough)))
		if (shows_exactly(rig, cell, like))
			return true;

	return cell->code == textlcd_substitute(rom, ch);
}

/* When capitals are due is for the unit tests to say. */
static bool shows(const struct rig *rig, const struct sim_cell *cell, u32 token)
{
	if (token & TEXTLCD_BYTE)
		return shows_code(rig, cell, token);

	return shows_character(rig, cell, token) ||
	       shows_character(rig, cell, textlcd_capital(token, ~0U));
}

/* Take an item off *@text: a byte if @as_byte, else a character of UTF-8. */
static u32 take_item(const u8 **text, bool as_byte)
{
	u32 item = *(*text)++;
	int more = as_byte || item < 0x80 ? 0 : item < 0xe0 ? 1 : item < 0xf0 ? 2 : 3;

	if (more)
		item &= 0x3f >> more;
	while (more--)
		item = item << 6 | (*(*text)++ & 0x3f);

	return item;
}

static const char *judge_glass_text(const struct rig *rig)
{
	const struct sim_cell *cell = rig->glass.cell;
	u8 text[TEXTLCD_MAX_TEXT];
	const u8 *next = text;
	size_t len = textlcd_glass_read(rig_front(rig), &rig->frame, text);

	for (unsigned int y = 0; y < rig->glass.rows; y++) {
		for (unsigned int x = 0; x < rig->glass.columns; x++, cell++) {
			bool byte = wanted_at(rig, x, y)->token & TEXTLCD_BYTE;
			u32 item = take_item(&next, byte);

			if (!cell->dark && !(byte ? cell->code == item :
						    shows_exactly(rig, cell, item)))
				return wrong("cell %u,%u is said to show %#x",
					     x, y, item);
		}
		if (*next++ != '\n')
			return wrong("row %u of the glass text runs on", y);
	}

	return next == text + len ? NULL : "the glass text runs on";
}

static const struct textlcd_cell *cursor_cell(const struct textlcd_screen *s)
{
	int x, y, end = max(s->config->row_cells, textlcd_cursor_columns(s)) - 1;

	textlcd_cursor_position(s, &x, &y);
	if (y >= (int)s->config->height)
		return NULL;

	return &s->cells[textlcd_screen_index(s, min(x, end), y)];
}

static const char *judge_cell(const struct rig *rig, unsigned int x,
			      unsigned int y)
{
	const struct sim_cell *cell = &rig->glass.cell[y * rig->glass.columns + x];
	const struct textlcd_cell *want = wanted_at(rig, x, y);
	const struct textlcd_screen *s = rig_front(rig);
	bool here = want == cursor_cell(s);

	if (cell->dark != should_be_dark(s, x, y))
		return wrong("cell %u,%u is %s", x, y, cell->dark ? "dark" : "lit");
	if (cell->dark)
		return NULL;

	if (!shows(rig, cell, want->token))
		return wrong("cell %u,%u has code %#x for token %#x", x, y,
			     cell->code, want->token);
	if (cell->cursor != (here && s->show_cursor) ||
	    cell->blink != (here && s->blink))
		return wrong("the cursor is wrong at %u,%u", x, y);

	return NULL;
}

const char *rig_judge(struct rig *rig)
{
	const struct textlcd_screen *s = rig_front(rig);
	const struct sim_glass *glass = &rig->glass;
	bool oled = rig->panel.config.model == SIM_US2066;

	rig_look(rig);
	if (glass->backlight != (textlcd_screen_lit(s) && (s->display || !oled)))
		return "the backlight is wrong";
	if (oled && glass->rom != 'C')
		return "the ROM is wrong";
	if (glass->tall != textlcd_screen_tall(s) || glass->font_table)
		return "the font is wrong";

	for (unsigned int y = 0; y < glass->rows; y++)
		for (unsigned int x = 0; x < glass->columns; x++)
			if (judge_cell(rig, x, y))
				return verdict;

	return judge_glass_text(rig);
}

#define NO_PICTURE	(~0ULL)
#define MAX_MOMENTS	1024

/**
 * struct watch - the pictures in display RAM, byte by byte
 * @redrawn: slots that are the user's before and after, and may change in place
 * @count: entries in @seen
 * @seen: each picture that came to be at an address
 * @latest: for each address of each controller, the dots a glyph gives it now
 */
struct watch {
	unsigned int redrawn;
	unsigned int count;
	struct {
		unsigned int nr, address;
		u64 dots;
	} seen[MAX_MOMENTS];
	u64 latest[2][ADDRESSES];
};

static void watch_byte(struct sim_panel *panel, bool rs, u8 byte)
{
	struct watch *watch = panel->context;

	for (unsigned int i = 0; rs && i < ARRAY_SIZE(panel->controller); i++) {
		const struct sim_controller *c = &panel->controller[i];
		unsigned int mask = c->tall && !c->two_lines ? 6 : 7;

		for (unsigned int at = 0; at < ADDRESSES; at++) {
			unsigned int slot = c->ddram[at] & mask;
			u64 dots = NO_PICTURE;

			if (c->ddram[at] < 16 && !(watch->redrawn & BIT(slot)))
				memcpy(&dots, &c->cgram[8 * slot], 8);
			if (dots == watch->latest[i][at])
				continue;

			assert(watch->count < MAX_MOMENTS);
			watch->latest[i][at] = dots;
			watch->seen[watch->count].nr = i;
			watch->seen[watch->count].address = at;
			watch->seen[watch->count++].dots = dots;
		}
	}
}

static unsigned int slots_without_font(const struct textlcd_frame *frame)
{
	unsigned int slots = 0;

	for (unsigned int i = 0; i < TEXTLCD_GLYPHS; i++)
		if (frame->pictures[i] == TEXTLCD_NO_PICTURE)
			slots |= BIT(i);

	return slots;
}

/*
 * Paint a healthy panel. Beyond the end result, there must be no breach, and no
 * cell may pass through a picture that is neither its old nor its new one.
 */
const char *rig_paint_and_judge(struct rig *rig, bool repair)
{
	static struct watch watch;
	int ret;

	watch.redrawn = slots_without_font(&rig->frame);
	textlcd_render(rig_front(rig), &rig->frame);
	watch.redrawn &= slots_without_font(&rig->frame);

	rig->panel.context = &watch;
	watch.count = 0;
	watch_byte(&rig->panel, true, 0);
	watch.count = 0;
	rig->panel.on_byte = watch_byte;
	ret = rig_paint(rig, repair);
	rig->panel.on_byte = NULL;
	if (ret)
		return wrong("painting failed with %d", ret);

	for (unsigned int i = 0; i < SIM_BREACH_KINDS; i++)
		if (rig->panel.stats.breaches[i])
			return wrong("breach: %s", sim_breach_name(i));

	for (unsigned int i = 0; i < watch.count; i++) {
		unsigned int at = watch.seen[i].address;

		if (watch.seen[i].dots != NO_PICTURE &&
		    watch.seen[i].dots != watch.latest[watch.seen[i].nr][at])
			return wrong("address %#x showed a stray picture", at);
	}

	return rig_judge(rig);
}
