// SPDX-License-Identifier: GPL-2.0
/*
 * usage: screens CHARSET COLUMNS ROWS <TEXT
 *
 * Fill one screen after another with the Greek and Cyrillic words of a text,
 * and print how many there were, and the percentages that came out as written,
 * that had capitals at worst, and that had stand-ins by shape at worst. The host
 * tests' judge holds what the driver says of its glass to the simulated panel.
 */
#include <linux/kernel.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unicase.h>
#include <unictype.h>
#include <uninorm.h>
#include <unistr.h>

#include "panel/render.h"

#define MAX_COLUMNS	40

enum grade { WRITTEN, CAPITAL, SHAPE, WRONG, GRADES };

/* Each capital, and all that a reader may take for it. */
static const char *const shapes[] = {
	"ЀЕ", "ЁЕ", "ЄεЕ", "ЇІ", "ЍИ", "ЎУY", "Б6", "Г「r", "ҐГ「r",
	"Ж*", "З3", "ЙИ", "Лハ", "Пπn", "УY", "Ф¢", "Ч4", "ШW", "ЩШW",
	"ЪЬb", "Ьb", "Эヨ3", "Γ「r", "ΘθΟ", "Λハ", "Ξミ=", "Ππn", "Φ¢",
};

static struct textlcd_screen screen;
static struct textlcd_frame frame;
static unsigned long screens[GRADES];

static bool is_letter(ucs4_t ch)
{
	return ch >= 0x370 && ch < 0x530 && uc_is_alpha(ch);
}

static ucs4_t capital(ucs4_t ch)
{
	ucs4_t parts[UC_DECOMPOSITION_MAX_LENGTH];

	while (ch < 0x400 && uc_canonical_decomposition(ch, parts) == 2)
		ch = parts[0];

	return uc_toupper(ch);
}

static enum grade grade(ucs4_t written, ucs4_t shown)
{
	if (!is_letter(written) || shown == written)
		return WRITTEN;
	if (shown == capital(written))
		return CAPITAL;

	for (size_t i = 0; i < ARRAY_SIZE(shapes); i++) {
		const u8 *list = (const u8 *)shapes[i];

		if (u8_strchr(list, capital(written)) == list &&
		    u8_strchr(list, shown))
			return SHAPE;
	}

	return WRONG;
}

static void grade_screen(void)
{
	u8 text[TEXTLCD_MAX_TEXT + 1];
	enum grade worst = WRITTEN;
	const u8 *next = text;
	ucs4_t shown;

	textlcd_render(&screen, &frame);
	text[textlcd_glass_read(&screen, &frame, text)] = '\0';

	for (u32 y = 0; y < screen.config->height; y++, next++) {
		for (u32 x = 0; x < screen.config->width; x++) {
			u32 at = textlcd_screen_index(&screen, x, y);

			next = u8_next(&shown, next);
			worst = max(worst, grade(screen.cells[at].token, shown));
		}
	}
	screens[worst]++;
}

/* The length of @word, or 0 if it has no letter of ours or is not UTF-8. */
static size_t measure(const u8 *word)
{
	bool ours = false;
	size_t length = 0;
	ucs4_t ch;

	for (; (word = u8_next(&ch, word)); length++)
		ours |= is_letter(ch);

	return ours && !ch ? length : 0;
}

static void read_words(const struct textlcd_config *config)
{
	char word[256], row[4 * MAX_COLUMNS + 2] = "";
	size_t length, x = 0, y = 0;

	while (scanf("%255s", word) == 1) {
		length = measure((u8 *)word);
		if (!length || length > config->width)
			continue;

		if (x + length > config->width) {
			if (textlcd_row_write(&screen, y, (u8 *)row, strlen(row) - 1))
				abort();
			if (++y == config->height)
				grade_screen();
			y %= config->height;
			row[x = 0] = '\0';
		}
		strcat(strcat(row, word), " ");
		x += length + 1;
	}
}

int main(int argc, char **argv)
{
	struct textlcd_config config = {
		.map = { .lines = 2, .cells = 40 }, .controllers = 1,
		.glyph_slots = 8, .utf8 = true
	};
	unsigned long total = 0, sum = 0;

	if (argc != 4)
		return 2;
	while (config.rom < TEXTLCD_ROMS && strcmp(textlcd_charsets[config.rom], argv[1]))
		config.rom++;
	config.width = atoi(argv[2]);
	config.height = atoi(argv[3]);
	config.row_cells = config.height > 2 ? config.width : MAX_COLUMNS;
	if (config.rom == TEXTLCD_ROMS || textlcd_screen_init(&screen, &config))
		return 2;

	textlcd_frame_init(&frame);
	read_words(&config);
	textlcd_screen_free(&screen);

	for (int i = 0; i < GRADES; i++)
		total += screens[i];
	printf("%lu", total);
	/* Rounded down, so that 100 means all. */
	for (int i = 0; total && i < WRONG; i++) {
		sum += screens[i];
		printf(" %lu.%lu", 100 * sum / total, 1000 * sum / total % 10);
	}
	putchar('\n');

	return 0;
}
