// SPDX-License-Identifier: GPL-2.0
/*
 * The panel's character ROM. Only A00 has a drawing of its own. For the others,
 * the driver's table names each code, and A00 or the driver's font draws it.
 */
#include "charset/internal.h"
#include "panel.h"

#define CODES		256
#define FIRST_KANA	0xa1
#define LAST_KANA	0xdf
#define LAST_SYMBOL	0x27ff
#define UNKNOWN		0x25a1	/* □ */

static enum textlcd_rom rom;

bool rom_choose(const char *name)
{
	for (rom = 0; rom < TEXTLCD_ROMS; rom++)
		if (!strcmp(name, textlcd_charsets[rom]))
			return true;

	return false;
}

static bool is_as_in_a00(uint8_t code)
{
	return rom == TEXTLCD_ROM_A00 || textlcd_in_every_rom(code) ||
	       (textlcd_roms[rom].kana && code >= FIRST_KANA && code <= LAST_KANA);
}

static wchar_t search_table(uint8_t code)
{
	for (u32 ch = ' '; ch <= LAST_SYMBOL; ch++)
		if (textlcd_rom_code(rom, ch) == code && textlcd_lookalike(ch) == ch)
			return ch;

	return UNKNOWN;
}

wchar_t rom_character(uint8_t code)
{
	/* The search is too slow under emulation to repeat for each frame. */
	static wchar_t known[CODES];

	if (!known[code])
		known[code] = is_as_in_a00(code) ? a00_character(code) :
						   search_table(code);
	return known[code];
}

/* Draw @ch as the driver would beside this ROM. Fails if the font lacks it. */
bool font_draw(wchar_t ch, uint8_t dots[CELL_HEIGHT])
{
	int picture = textlcd_font_find(ch);
	int beside_rom;

	if (picture < 0)
		return false;

	beside_rom = textlcd_picture(rom, false, ch);
	textlcd_font_draw(beside_rom < 0 ? picture : beside_rom, dots);
	return true;
}

void rom_draw(uint8_t code, uint8_t dots[CELL_HEIGHT])
{
	wchar_t ch = rom_character(code);
	int in_a00 = is_as_in_a00(code) ? code : textlcd_rom_code(TEXTLCD_ROM_A00, ch);

	if (in_a00 >= 0)
		a00_draw(in_a00, dots);
	else if (!font_draw(ch, dots))
		font_draw(UNKNOWN, dots);

	/* A02's letters stand one dot lower. */
	if (textlcd_roms[rom].low && !dots[CELL_HEIGHT - 1]) {
		memmove(dots + 1, dots, CELL_HEIGHT - 1);
		dots[0] = 0;
	}
}
