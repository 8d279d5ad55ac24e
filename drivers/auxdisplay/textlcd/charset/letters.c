// SPDX-License-Identifier: GPL-2.0
/*
 * Ways to show Greek and Cyrillic with too few glyph slots: capitals, which
 * need fewer pictures, and stand-ins of a similar shape, such as 3 for З.
 * internal.h has the tables' format.
 */
#include <linux/kernel.h>

#include "charset.h"
#include "internal.h"

#define STAND_IN_WIDTH	4

/* The Greek letters whose plain capital is not 0x20 before them. */
static const textlcd_wchar greek_capitals[] =
	L"ΆΑ ΈΕ ΉΗ ΊΙ ΌΟ ΎΥ ΏΩ ΐΙ ΪΙ ΫΥ\n"
	L"άΑ έΕ ήΗ ίΙ ΰΥ ςΣ ϊΙ ϋΥ όΟ ύΥ ώΩ\n";

/*
 * A letter, its stand-in, and a second choice for ROMs that lack the first
 * (_ if there is none). For a letter in neither table, its capital is a rough
 * stand-in.
 */
static const textlcd_wchar close_stand_ins[] =
	/* Greek */
	L"ΐϊι άα_ έε_ ήη_ ίι_ ΰϋυ ηn_ ιi_ υu_ χx_ ωw_ ϊι_ ϋυ_ όο_ ύυ_ ώω_\n"
	/* Cyrillic capitals */
	L"ЀЕ_ ЁЕ_ ЃГ_ ЇІ_ ЌК_ ЍИ_ ЎУ_ Б6_ З3_ ЙИ_ УY_ Ч4_ ЩШ_ ЪЬ_ Ьb_\n"
	/* Small letters, and those of the languages that the font lacks */
	L"б6_ йи_ кk_ щш_ ъь_ ьb_ ѐе_ ёе_ ѓг_ єεе їі_ ќк_ ѝи_ ўу_ ҐГ_ ґг_\n"
	L"ҒГ_ ғг_ ҖЖ_ җж_ ҘЗ_ ҙз_ ҚК_ қк_ ҢН_ ңн_ ҪС_ ҫс_ үy_ ҰY_ ұy_ ҲХ_\n"
	L"ҳх_ ҶЧ_ ҷч_ ҺH_ ӢИ_ ӣи_ ӨΘО өθо ӮУ_ ӯу_\n"
	/* Segments: with these, six slots are enough for any bars or digits */
	L"▁__ ▃▂_ ▅▄_ ▇▆_ \xe003._\n";

static const textlcd_wchar rough_stand_ins[] =
	/* Greek */
	L"Γ「r ΘθΟ Λハ_ Ξミ= Ππn Φ¢_ αa_ γy_ εe_ θO_ μu_ πn_ ρp_ σo_ τt_\n"
	/* Cyrillic */
	L"ЄεЕ Ћh_ Г「r Ж*_ Лハ_ Пπn Ф¢_ ШW_ Эヨ3 гr_ ж*_ пπn шw_ ђh_\n";

static u32 greek_capital(u32 ch)
{
	u32 regular = ch >= 0x3b1 && ch <= 0x3c9 ? ch - 0x20 : ch;

	return textlcd_map(greek_capitals, sizeof(greek_capitals), ch, regular);
}

static u32 cyrillic_capital(u32 ch)
{
	switch (ch) {
	case 0x430 ... 0x44f:
		return ch - 0x20;
	case 0x450 ... 0x45f:
		return ch - 0x50;
	case 0x460 ... 0x481:		/* pairs that start at an even code */
	case 0x48a ... 0x4bf:
	case 0x4d0 ... 0x52f:
		return ch & ~1;
	case 0x4c1 ... 0x4ce:		/* and at an odd one */
		return (ch - 1) | 1;
	case 0x4cf:
		return 0x4c0;
	default:
		return ch;
	}
}

u32 textlcd_capital(u32 ch, unsigned int scripts)
{
	switch (textlcd_script(ch) & scripts) {
	case TEXTLCD_GREEK:
		return greek_capital(ch);
	case TEXTLCD_CYRILLIC:
		return cyrillic_capital(ch);
	default:
		return ch;
	}
}

u32 textlcd_stand_in(enum textlcd_rom rom, u32 ch, bool *rough)
{
	const textlcd_wchar *entry;
	u32 capital;

	entry = textlcd_search(close_stand_ins, sizeof(close_stand_ins),
			       STAND_IN_WIDTH, ch);
	if (!entry) {
		*rough = true;
		entry = textlcd_search(rough_stand_ins, sizeof(rough_stand_ins),
				       STAND_IN_WIDTH, ch);
	}
	if (entry && entry[2] != '_' && textlcd_rom_code(rom, entry[1]) < 0)
		return entry[2];
	if (entry)
		return entry[1];

	capital = textlcd_capital(ch, TEXTLCD_GREEK | TEXTLCD_CYRILLIC);
	return capital == ch ? 0 : capital;
}
