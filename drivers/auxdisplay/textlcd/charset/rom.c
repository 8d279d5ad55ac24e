// SPDX-License-Identifier: GPL-2.0
/*
 * Where each character ROM keeps its characters, beyond the ASCII that all
 * share. A picture is listed under the character that textlcd_lookalike()
 * returns. internal.h has the tables' format; characters.rst names the sheets.
 */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "charset.h"
#include "internal.h"

/* JIS X 0201. Kana that it lacks get the code of one that sounds the same. */
static const textlcd_wchar kana[] =
	L"、\xa4 。\xa1 「\xa2 」\xa3 『\xa2 』\xa3 ゛\xde ゜\xdf\n"
	L"ァ\xa7 ア\xb1 ィ\xa8 イ\xb2 ゥ\xa9 ウ\xb3 ェ\xaa エ\xb4\n"
	L"ォ\xab オ\xb5 カ\xb6 キ\xb7 ク\xb8 ケ\xb9 コ\xba サ\xbb\n"
	L"シ\xbc ス\xbd セ\xbe ソ\xbf タ\xc0 チ\xc1 ッ\xaf ツ\xc2\n"
	L"テ\xc3 ト\xc4 ナ\xc5 ニ\xc6 ヌ\xc7 ネ\xc8 ノ\xc9 ハ\xca\n"
	L"ヒ\xcb フ\xcc ヘ\xcd ホ\xce マ\xcf ミ\xd0 ム\xd1 メ\xd2\n"
	L"モ\xd3 ャ\xac ヤ\xd4 ュ\xad ユ\xd5 ョ\xae ヨ\xd6 ラ\xd7\n"
	L"リ\xd8 ル\xd9 レ\xda ロ\xdb ヮ\xdc ワ\xdc ヰ\xb2 ヱ\xb4\n"
	L"ヲ\xa6 ン\xdd ヵ\xb6 ヶ\xb9 ー\xb0 ヽ\xa4\n";

/*
 * Left out are the tall g, j, p, q and y, which need the 5x10 font, and the
 * raised -1 and barred x, which Unicode has no one code point for.
 */
static const textlcd_wchar a00[] =
	/* ASCII and Latin */
	L"{\x7b |\x7c }\x7d ¢\xec £\xed ¥\x5c °\xdf ·\xa5 ß\xe2 ä\xe1\n"
	L"ñ\xee ö\xef ÷\xfd ü\xf5 ˣ\xeb\n"
	/* Greek */
	L"Σ\xf6 Ω\xf4 α\xe0 ε\xe3 θ\xf2 μ\xe4 π\xf7 ρ\xe6 σ\xe5\n"
	/* Signs and kanji */
	L"←\x7f →\x7e √\xe8 ∞\xf3 █\xff 万\xfb 円\xfc 千\xfa\n";

static const textlcd_wchar a02[] =
	/* ASCII and Latin */
	L"\\\x5c {\x7b |\x7c }\x7d ~\x7e ¡\xa1 ¢\xa2 £\xa3 ¤\xa4 ¥\xa5\n"
	L"¦\xa6 §\xa7 ©\xa9 ª\xaa «\xab ®\xae °\xb0 ±\xb1 ²\xb2 ³\xb3\n"
	L"¶\xb6 ·\xb7 ¹\xb9 º\xba »\xbb ¼\xbc ½\xbd ¾\xbe ¿\xbf À\xc0\n"
	L"Á\xc1 Â\xc2 Ã\xc3 Ä\xc4 Å\xc5 Æ\xc6 Ç\xc7 È\xc8 É\xc9 Ê\xca\n"
	L"Ë\xcb Ì\xcc Í\xcd Î\xce Ï\xcf Ð\xd0 Ñ\xd1 Ò\xd2 Ó\xd3 Ô\xd4\n"
	L"Õ\xd5 Ö\xd6 ×\xd7 Ù\xd9 Ú\xda Û\xdb Ü\xdc Ý\xdd Þ\xde ß\xdf\n"
	L"à\xe0 á\xe1 â\xe2 ã\xe3 ä\xe4 å\xe5 æ\xe6 ç\xe7 è\xe8 é\xe9\n"
	L"ê\xea ë\xeb ì\xec í\xed î\xee ï\xef ð\xf0 ñ\xf1 ò\xf2 ó\xf3\n"
	L"ô\xf4 õ\xf5 ö\xf6 ÷\xf7 ù\xf9 ú\xfa û\xfb ü\xfc ý\xfd þ\xfe\n"
	L"ÿ\xff ƒ\xa8\n"
	/* Greek and Cyrillic */
	L"Γ\x92 Θ\x99 Π\x87 Σ\x94 Φ\xd8 Ω\x9a α\x90 δ\x9b ε\x9e μ\xb5\n"
	L"π\x93 σ\x95 τ\x97 ω\xb8 Б\x80 Д\x81 Ж\x82 З\x83 И\x84 Й\x85\n"
	L"Л\x86 У\x88 Ц\x89 Ч\x8a Ш\x8b Щ\x8c Ъ\x8d Ы\x8e Э\x8f Ю\xac\n"
	L"Я\xad\n"
	/* Signs */
	L"‖\xa0 ₧\xb4 ←\x1b ↑\x18 →\x1a ↓\x19 ↵\x17 ∞\x9c ∩\x9f ∮\xf8\n"
	L"≤\x1c ≥\x1d ⌂\x7f ⍾\x98 ⏫\x14 ⏬\x15 ⏸\xa0 ▲\x1e ▶\x10 ▼\x1f\n"
	L"◀\x11 ●\x16 ♥\x9d ♪\x91 ♫\x96 ❛\xaf ❝\x12 ❞\x13\n";

/* It has no Ь, and its ring is too low for a degree sign. */
static const textlcd_wchar cyrillic[] =
	/* ASCII and Latin */
	L"£\xcf ¥\x5c §\xfd ¨\xe8 «\xc8 ´\xe7 ¶\xfe ·\xdf »\xc9 ¼\xf0\n"
	L"½\xf2 ¾\xf3 ¿\xcd Ë\xa2 ç\xeb é\xea ë\xb5 ĳ\xec ƒ\xce\n"
	/* Cyrillic, some under the name of its Greek look-alike */
	L"Γ\xa1 Π\xa8 Φ\xaa Б\xa0 Д\xe0 Ж\xa3 З\xa4 И\xa5 Й\xa6 Л\xa7\n"
	L"У\xa9 Ц\xe1 Ч\xab Ш\xac Щ\xe2 Ъ\xad Ы\xae Э\xaf Ю\xb0 Я\xb1\n"
	L"б\xb2 в\xb3 г\xb4 д\xe3 ж\xb6 з\xb7 и\xb8 й\xb9 к\xba л\xbb\n"
	L"м\xbc н\xbd п\xbe т\xbf ф\xe4 ц\xe5 ч\xc0 ш\xc1 щ\xe6 ъ\xc2\n"
	L"ы\xc3 ь\xc4 э\xc5 ю\xc6 я\xc7\n"
	/* Signs */
	L"↑\xd9 ↓\xda ↵\x7e ⍾\xed █\xff ○\xef\n";

/* Its χ is left out, because eight rows of dots cut off its tail. */
static const textlcd_wchar st7066u_0b[] =
	/* ASCII and Latin */
	L"\\\x5c {\x7b |\x7c }\x7d ~\x7e ¡\xa9 ¢\xa4 £\xa5 ¥\xa6 §\xd2\n"
	L"¨\xb1 ©\xcf ª\x9d «\xbb ®\xce ¯\xbf °\xb2 ±\x10 ²\x1e ³\x1f\n"
	L"´\xb4 ¶\xd3 ·\xcd º\x9e »\xbc ¼\xb6 ½\xb5 ¿\x9f Ã\xaa Ä\x8e\n"
	L"Å\x8f Æ\x92 Ç\x80 É\x90 Ñ\x9c Õ\xac Ö\x99 ×\xb7 Ø\xae Ü\x9a\n"
	L"ß\xe0 à\x85 á\xa0 â\x83 ã\xab ä\x84 å\x86 æ\x91 ç\x87 è\x8a\n"
	L"é\x82 ê\x88 ë\x89 ì\x8d í\xa1 î\x8c ï\x8b ñ\x9b ò\x95 ó\xa2\n"
	L"ô\x93 õ\xad ö\x94 ÷\xb8 ø\xaf ù\x97 ú\xa3 û\x96 ü\x81 ÿ\x98\n"
	L"ƒ\xa8 ˙\xb0\n"
	/* Greek */
	L"Γ\xd4 Δ\xd5 Θ\xd6 Λ\xd7 Ξ\xd8 Π\xd9 Σ\xda Φ\xdc Ψ\xdd Ω\xde\n"
	L"α\xdf γ\xe1 δ\xe2 ε\xe3 ζ\xe4 η\xe5 θ\xe6 ι\xe7 λ\xe9 μ\xea\n"
	L"ξ\xec π\xed ρ\xee σ\xef τ\xf0 υ\xf1 ψ\xf3 ω\xf4 к\xe8\n"
	/* Signs */
	L"†\xd1 ₧\xa7 ←\xc8 ↑\xc5 →\xc7 ↓\xc6 ↵\xc4 √\xbe ∞\xc2 ≈\x1a\n"
	L"≠\xbd ≡\x11 ≤\xb9 ≥\xba ▶\xf6 ▼\xf5 ◀\xf7\n";

/* Codes 0-15 are left out: a module may have them as ROM or as glyphs. */
static const textlcd_wchar st7032[] =
	/* ASCII and Latin */
	L"{\x7b |\x7c }\x7d ¡\xe9 ¢\xe4 £\xe5 ¥\x5c §\x12 ¨\xf1 ª\x9d\n"
	L"«\xfb ¯\xff °\xdf ´\xf4 ¶\x13 ·\xa5 º\x9e »\xfc ¼\xf6 ½\xf5\n"
	L"¿\x9f Ã\xea Ä\x8e Å\x8f Æ\x92 Ç\x80 É\x90 Ñ\x9c Õ\xec Ö\x99\n"
	L"×\xf7 Ø\xee Ü\x9a à\x85 á\xe0 â\x83 ã\xeb ä\x84 å\x86 æ\x91\n"
	L"ç\x87 è\x8a é\x82 ê\x88 ë\x89 ì\x8d í\xe1 î\x8c ï\x8b ñ\x9b\n"
	L"ò\x95 ó\xe2 ô\x93 õ\xed ö\x94 ÷\xf8 ø\xef ù\x97 ú\xe3 û\x96\n"
	L"ü\x81 ÿ\x98 ƒ\xe8 ˙\xf0\n"
	/* Greek */
	L"Γ\x14 Δ\x15 Θ\x16 Λ\x17 Ξ\x18 Π\x19 Σ\x1a Φ\x1c Ψ\x1d Ω\x1e\n"
	L"α\x1f\n"
	/* Signs */
	L"†\x11 ₧\xe7 ←\x7f →\x7e √\xfe ≠\xfd ≤\xf9 ≥\xfa\n";

const char *const textlcd_charsets[TEXTLCD_CHARSETS] = {
	[TEXTLCD_ROM_A00]	 = "a00",
	[TEXTLCD_ROM_A02]	 = "a02",
	[TEXTLCD_ROM_ASCII]	 = "ascii",
	[TEXTLCD_ROM_CYRILLIC]	 = "cyrillic",
	[TEXTLCD_ROM_ST7066U_0B] = "st7066u-0b",
	[TEXTLCD_ROM_ST7032]	 = "st7032",
	[TEXTLCD_ROM_US2066_C]	 = "us2066-c",
	[TEXTLCD_CHARSET_RAW]	 = "raw",
};

#define CODES(table)	.codes = table, .size = sizeof(table)

const struct textlcd_rom_table textlcd_roms[TEXTLCD_ROMS] = {
	[TEXTLCD_ROM_A00]	 = { CODES(a00), .kana = true },
	[TEXTLCD_ROM_A02]	 = { CODES(a02), .low = true },
	[TEXTLCD_ROM_ASCII]	 = { CODES(L"") },
	[TEXTLCD_ROM_CYRILLIC]	 = { CODES(cyrillic) },
	[TEXTLCD_ROM_ST7066U_0B] = { CODES(st7066u_0b) },
	[TEXTLCD_ROM_ST7032]	 = { CODES(st7032), .kana = true },
	/* The data sheets disagree on which of these is ≤, and which ≥. */
	[TEXTLCD_ROM_US2066_C]	 = { CODES(st7032), .kana = true, .unsure = "\xf9\xfa" },
};

int textlcd_rom_code(enum textlcd_rom rom, u32 ch)
{
	const struct textlcd_rom_table *table = &textlcd_roms[rom];
	int code;

	if (ch >= 0x80)
		ch = textlcd_lookalike(ch);
	if (textlcd_in_every_rom(ch))
		return ch;

	/* Half-width katakana are in the ROM's order. */
	if (table->kana && ch >= 0xff61 && ch <= 0xff9f)
		return ch - 0xff61 + 0xa1;
	if (table->kana && textlcd_is_kana(ch))
		return textlcd_map(kana, sizeof(kana), ch, -ENOENT);

	code = textlcd_map(table->codes, table->size, ch, -ENOENT);
	if (code >= 0 && table->unsure && strchr(table->unsure, code))
		return -ENOENT;

	return code;
}
