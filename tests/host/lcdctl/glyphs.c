// SPDX-License-Identifier: GPL-2.0
/* Finding a glyph in what people paste. */
#include <stdio.h>
#include <stdlib.h>

#include "glyphs/finds.h"
#include "lcdctl.h"
#include "test.h"

#define TRIALS	20000
#define ARROW	"16, 24, 28, 30, 10, 1, 31, 0"
#define HEART	"0, 10, 31, 31, 14, 4, 0, 0"
#define SEVEN	"#....\n##...\n###..\n####.\n.#.#.\n....#\n#####\n"

static struct mistake mistake;
static struct finds finds;
static bool warned;

/* The text has exactly its size, for ASan. Several glyphs are a mistake here. */
static bool parsed(const char *source, size_t len, struct glyph *glyph)
{
	char *wide = malloc(DECODED_SIZE(len)), *text;
	const struct find *find;

	assert_non_null(wide);
	text = decode(source, len, wide, &mistake) ? strdup(wide) : NULL;
	free(wide);
	if (!text)
		return false;

	find_glyphs(&finds, text, GLYPH_ROWS);
	free(text);
	find = only_glyph(&finds);
	if (find)
		*glyph = find->glyph;
	warned = find && find->unsure;
	mistake = find ? find->mistake : finds.miss.line && !finds.count ? finds.miss :
		  (struct mistake){ 1, "no glyph, or the user must pick" };

	return !mistake.line;
}

static const char *const arrows[] = {
	"#....\n##...\n###..\n####.\n.#.#.\n....#\n#####\n.....\n",
	"\r\n  #....\r\n\t##... \r\n###..\r\n####.\r\n.#.#.\r\n....#\r\n#####",
	"// arrow\n# . . . .\n##\u2026\n###..\n####.\n.#.#.\n\u2026.#\n#####\n",
	"# An arrow\n#....\n##...\n###..\n####.\n.#.#.\n....#\n#####\n",
	"byte c[] = {\nB10000,\nB11000,\nB11100,\nB11110,\nB01010,\nB1,\nB11111\n};",
	"byte c[8] = {\u00a00b10000,0B11000,0x1c,0X1E,0xa,0x01,31,0,};",
	"#include <a.h>\nL l(12, 11);\nint i = 3; // = {\n"
	"const uint8_t c0x2[8] PROGMEM =\n{16,/* 1, */24,28,30,10,1,31};\n"
	"void f() { l.createChar(0, c); }",
	"byte c[1][8] = {{16, 24, 28, 30, 10, 1, 31},};",
	"c = bytearray([16, 24, 28, 30,  # top\n 10, 1, 31, 0])\nlcd.put(1, c)",
	"c = (\n16, 24, 28, 30, 10, 1, 31, 0,\n)",
	"{0x10,0x18,0x1c,0x1e,0xa,0x1,0x1f};",
	"16,24,28,30,10,1,31",
	"0x10 0x18 0x1c 0x1e 0x0a 0x01 0x1f 0x00\n",

	/* Pictures */
	"X....\nXX...\nXXX..\nXXXX.\n.X.X.\n....X\nXXXXX\n.....\n",
	"arrow:\n*----\n**---\n***--\n****-\n-*-*-\n----*\n*****\n\nThat is it.",
	"█░░░░\n██░░░\n███░░\n████░\n░█░█░\n░░░░█\n█████\n░░░░░\n",
	"█\n██\n███\n████\n █ █\n    █\n█████\n\n",
	"#    \r##   \r###  \r#### \r # # \r    #\r#####\r     \r",
	"|*    |\n|**   |\n|***  |\n|**** |\n| * * |\n|    *|\n|*****|\n",
	"██........\n████......\n██████....\n████████..\n..██..██..\n........██\n██████████",
	"# ----\n" SEVEN,
	"# - - - -\n# # - - -\n# # # - -\n# # # # -\n- # - # -\n- - - - #\n# # # # #",
	"o....\noo...\nooo..\noooo.\n.o.o.\n....o\nooooo\n",
	"XOOOO\nXXOOO\nXXXOO\nXXXXO\nOXOXO\nOOOOX\nXXXXX\n",
	"10000\n11000\n11100\n11110\n01010\n00001\n11111\n00000\n",
	"1 0 0 0 0\n1 1 0 0 0\n1 1 1 0 0\n1 1 1 1 0\n0 1 0 1 0\n0 0 0 0 1\n1 1 1 1 1\n",
	"#.... 0x10\n##... 0x18\n###.. = 28\n####. 0x1e\n.#.#. 0x0a\n....# 1\n##### 31\n",
	"```text\n#....\n##...\n###..\n####.\n\n# tail\n.#.#.\n....#\n#####\n```\n",

	/* The attribute's and the escape's */
	"10181c1e0a011f00\n",
	"echo 10181C1E0A011F00 > /sys/class/misc/lcd/glyph1",
	"printf '\\033[LG310181c1e0a011f00;\\3' > /dev/lcd",
	"10 18 1c 1e 0a 01 1f 00",
	"10000 11000 11100 11110 01010 00001 11111",

	/* Python */
	"lcd.custom_char(0, bytearray([" ARROW "]))",
	"lcd = CharLCD(cols=16, pins_data=[13,6,5,11,9,10,22,27])\n"
	"lcd.create_char(0, (" ARROW "))",
	">>> lcd = CharLCD('PCF8574', 0x27)\n>>> up = (\n...     0b10000, 0b11000,\n"
	"...     28, 30, 10, 1, 31,\n... )\n>>> lcd.create_char(0, up)",
	"In [3]: up = [16, 24, 28, 30,\n   ...: 10, 1, 31]",
	"font = [\n  # it's an arrow\n  [" ARROW "],\n]\nlcd.lcd_load_custom_chars(font)",
	"mid = (w // 2)\nurl = 'http://x/*'\nup: list[int] = [" ARROW "]",
	"up = b'\\x10\\x18\\x1c\\x1e\\n\\x01\\x1f\\x00'\nsay('\\x00\\x01\\x02\\x03\\x04\\x05\\x06')",
	"up = bytes.fromhex(\"10181c1e0a011f00\")",
	"up = " ARROW "\nprint(up)",
	"up = ['10000', '11000', '11100', '11110', '01010', '00001', '11111']",
	"up = [\"#    \", \"##   \", \"###  \", \"#### \", \" # # \", \"    #\", \"#####\"]",
	"up = [[1,0,0,0,0], [1,1,0,0,0], [1,1,1,0,0], [1,1,1,1,0],\n"
	" [0,1,0,1,0], [0,0,0,0,1], [1,1,1,1,1]]",
	"up = [" ARROW "]\nsend(0x40, CMD)\nfor row in up:\n    send(row, DATA)",
	"up = [" ARROW "]\nfor row in up:\n    lcd_byte(row, 1)",

	/* C and its kin */
	"byte up[] = {" ARROW "};\nvoid loop() { f = (c * 9.0) / 5; }",
	"int leds[] = {2, 3, 4, 5, 6, 7, 8, 9};\nbyte up[] = {" ARROW "};",
	"byte rowPins[] = {30, 31, A0, 5, 6, 7, 8, 9};\nbyte up[] = {" ARROW "};",
	"LiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2);\nbyte up[8]{" ARROW "};",
	"byte seg[] = {0x3f,6,0x5b,0x4f,0x66,0x6d,0x7d,7};\nbyte up[] = {" ARROW "};",
	"byte a[] = {" ARROW "};\nbyte again[] = {" ARROW "};",
	"#define UP { 16, 24, 28, 30, \\\n 10, 1, 31, 0 }",
	"std::array<uint8_t, 8> up = {{0x10u, 0x18U, 28, 30, 10, 1, 31, 0}};",
	"byte[] up = new byte[] { (byte) 0x10, (byte)24, 28, 30, 10, 1, 31 };",
	"const UP: [u8; 8] = [0b1_0000, 24u8, 28, 30, 10, 1, 31, 0];",
	"err := lcd.CreateChar(0, [8]uint8{" ARROW "})",
	"lcd.defineChar(2, " ARROW ");",
	"byte up[] = {0×10, 0×18, 0×1C, 0×1E, 0×0A, 0×01, 0×1F};",

	/* Others */
	"{\"icons\": {\"up\": [" ARROW "]}}",
	"\"16\",\"24\",\"28\",\"30\",\"10\",\"1\",\"31\"",
	"local up = { 16, 24, 28, -- top\n 30, 10, 1, 31 }",
	"- position: 0\n  data:\n    - 0b10000\n    - 24\n    - 28\n    - 30\n"
	"    - 10\n    - 1\n    - 31\n    - 0\n  lambda: x",
	"up:\n\t.db $10, 18h, %11100, 30 ; 4 of 8\n\t.db 10, 1, 31, 0\n\tret",
	"up\n retlw b'10000'\n retlw 24\n retlw 28\n retlw 30\n retlw 10\n retlw 1\n retlw 31",
};

TEST(glyphs_in_every_form)
{
	const struct glyph arrow = { { 16, 24, 28, 30, 10, 1, 31 } };
	struct glyph glyph;

	for (size_t i = 0; i < ARRAY_SIZE(arrows); i++) {
		if (!parsed(arrows[i], strlen(arrows[i]), &glyph))
			fail_msg("%s: %s", arrows[i], mistake.why);
		if (memcmp(&glyph, &arrow, sizeof(glyph)))
			fail_msg("%s: misread", arrows[i]);
	}
}

TEST(mistakes_have_their_lines)
{
	static const struct {
		const char *source;
		unsigned int line;
		const char *words;
	} cases[] = {
		{ "", 1, "only 0 rows" },
		{ ".....\n\n.....\n", 3, "only 2 rows" },
		{ "1,2,3,\n4,5,6\n\n", 2, "only 6 rows" },
		{ ".....\r\n......", 2, "6 dots" },
		{ ".....\r#   #", 2, "2 dots" },
		{ "..?..\n.....", 1, "\"..?..\" is not" },
		{ ".....\n#.o..\n.....", 2, "\"#.o..\" is not" },
		{ "#oo#o\n.....", 1, "\"#oo#o\" is not" },
		{ "/*\n*/ c = {1,\nB01020}", 3, "\"B01020\" is not" },
		{ "{1,\n0x}", 2, "\"0x\" is not" },
		{ "{1,\n-1}", 2, "\"-1\" is not" },
		{ "{1,\n01010}", 2, "could be binary" },
		{ "{1,\n32}", 2, "wider" },
		{ "{\nB100000}", 2, "wider" },
		{ "{4294967297}", 1, "wider" },
		{ "{1,\n,2}", 2, "missing" },
		{ "c = {1,2,3,4,\n5,6,7", 2, "no closing" },
		{ "1,2,3,4,\n5,6,7}", 2, "closes nothing" },
		{ "{1,2,3,4,\n5,6,7,8,\n9}", 3, "more than 8" },
		{ "a = {1};\nb = {1,2,3};", 2, "only 3 rows" },
		{ ",10,31,31,14,4,0,1", 1, "missing" },
		{ "O 10 31 31 14 4 0 0", 1, "\"O\" is not" },
		{ "h = 0, 10, 31, 31, 14, 4, 0, x", 1, "\"x\" is not" },
		{ "h = [0, 10, 31, 31, 14, 4, 0]\\\n + [1]", 1, "what follows" },
		{ "h = {0, 10, 31, 31,\n1 << 2, 0, 0}", 2, "\"<<\" is not" },
		{ "00 10 11 11 04 04 00 00", 1, "could be binary" },
		{ "#.?.#\n" SEVEN, 1, "\"#.?.#\" is not" },
		{ SEVEN "?????", 8, "\"?????\" is not" },
		{ SEVEN "#.#.# 0x0a", 8, "is not a row" },
		{ SEVEN SEVEN, 9, "more than 8" },
		{ "ooooo\nooooo\nooooo\nooooo\nooooo\nooooo\nooooo", 7, "is not" },
		{ "1 h = {\n2 0x1,\n3 0x1,\n4 0x1,\n5 0x1,\n6 0x1,\n7 0x1,\n8 0x1,\n9 0x1}",
		  6, "more than 8" },
		{ "{1,\n/* 2", 2, "no end" },
	};
	struct glyph glyph;

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		if (parsed(cases[i].source, strlen(cases[i].source), &glyph) ||
		    mistake.line != cases[i].line || !strstr(mistake.why, cases[i].words))
			fail_msg("%s: line %u: %s", cases[i].source, mistake.line,
				 mistake.why);
	}
}

TEST(damaged_glyphs_are_read_or_explained)
{
	static const char noise[] = "#.{}[(),;=/*\n\r 0xB9\xff\xfe\xe2\x80";
	unsigned int seed = 1, failures = 0;

	for (int trial = 0; trial < TRIALS; trial++) {
		const char *source = arrows[trial % ARRAY_SIZE(arrows)];
		size_t len = strlen(source);
		struct glyph glyph;
		char damaged[256];

		memcpy(damaged, source, len);
		for (int i = rand_r(&seed) % 3; i >= 0; i--)
			damaged[rand_r(&seed) % len] = noise[rand_r(&seed) % sizeof(noise)];
		len -= rand_r(&seed) % 4;

		mistake = (struct mistake){ };
		if (parsed(damaged, len, &glyph)) {
			for (int y = 0; y < TALL_GLYPH_ROWS; y++)
				assert_in_range(glyph.rows[y], 0, y < GLYPH_ROWS ? 31 : 0);
		} else {
			assert_in_range(mistake.line, 1, 20);
			assert_true(mistake.why[0]);
			failures++;
		}
	}
	assert_in_range(failures, TRIALS / 3, TRIALS - 100);
}

TEST(nothing_is_guessed)
{
	static const char *const cases[][2] = {
		{ "a = [" ARROW "]\nb = [" HEART "]\nlcd.create_char(0, a)", "a:1 b:2 " },
		{ "lcd.create_char(0, (" HEART "))\nlcd.create_char(1, (" ARROW "))",
		  "create_char:1 create_char:2 " },
		{ "byte f[2][8] = {{" ARROW "},\n{" HEART "}};", "f[0]:1 f[1]:2 " },
		{ "self.f = {'up': [" ARROW "],\n'love': bytes([" HEART "])}", "up:1 love:2 " },
		{ "char f[] = {0x1,0x1,0x1,0x1,0x1,0x1,0x1,0x1,\n"
		  "0x2,0x2,0x2,0x2,0x2,0x2,0x2,0x2};", "f[0]:1 f[1]:2 " },
		{ "# up\n" SEVEN "\nbox:\n#####\n#...#\n#...#\n#...#\n#...#\n#...#\n#####",
		  "up:2 box:11 " },
		{ SEVEN "\n" SEVEN "....#", ":1 :9 " },
		{ SEVEN "h: [" HEART "]", ":1 h:8 " },
		{ "printf '\\e[LG00101010101010101;\\e[LG10202020202020202;'", "LG0:1 LG1:1 " },

		/* The other is a glyph too, with a slip. */
		{ "a = {" ARROW "};\nb = {0, 10, 31, 3l, 14, 4, 0, 0};", "a:1 b:2 " },
		{ "a = {" ARROW "};\nb = {B1, B1, B1, B1, B1, B1};", "a:1 b:2 " },

		/* The glyph is elsewhere, or there is none. */
		{ "pins_data = [13, 6, 5, 11, 9, 10, 22, 27]", "pins_data:1 " },
		{ "pins = [13, 6, 5, 11, 9, 10, 22, 27]\ninit(1, pins)", "pins:1 " },
		{ "int LED_PINS[] = {2, 3, 4, 5, 6, 7, 8, 9};", "LED_PINS:1 " },
		{ "int pinList[] = {2, 3, 4, 5, 6, 7, 8, 9};", "pinList:1 " },

		/* A call's result names its list. */
		{ "play = Bitmap([" ARROW "])\nlove = a.B(\nbytes([" HEART "]))",
		  "play:1 love:3 " },
		{ "f = [B([" ARROW "]),\nB([" HEART "])]", "f[0]:1 f[1]:2 " },
		{ "f = {'up': B([" ARROW "]),\n'love': B([" HEART "])}", "up:1 love:2 " },
		{ "try { put({" ARROW "}); }\ne = createChar(0, {" HEART "});",
		  "put:1 createChar:2 " },
	};
	struct glyph glyph;

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		char list[200] = "";

		if (parsed(cases[i][0], strlen(cases[i][0]), &glyph))
			fail_msg("%s: guessed", cases[i][0]);
		for (unsigned int n = 0; n < finds.count; n++)
			sprintf(strchr(list, '\0'), "%s:%u ", finds.list[n].name,
				finds.list[n].line);
		assert_string_equal(list, cases[i][1]);
	}
}

TEST(one_of_several_is_picked)
{
	static const char text[] = "a = [" ARROW "]\nb = [" HEART "]\na = [" HEART "]";
	static const char *const wrong[] = { "a", "c", "B", "0", "4", "" };
	struct glyph glyph;

	assert_false(parsed(text, strlen(text), &glyph));
	assert_int_equal(picked_glyph(&finds, "b")->glyph.rows[1], 10);
	assert_int_equal(picked_glyph(&finds, "1")->glyph.rows[1], 24);
	assert_int_equal(picked_glyph(&finds, "3")->line, 3);
	for (size_t i = 0; i < ARRAY_SIZE(wrong); i++)
		assert_null(picked_glyph(&finds, wrong[i]));
}

TEST(a_call_is_picked_by_either_name)
{
	static const char text[] = "play = Bitmap([" ARROW "])\nlove = Icon([" HEART "])";
	struct glyph glyph;

	assert_false(parsed(text, strlen(text), &glyph));
	assert_int_equal(picked_glyph(&finds, "play")->glyph.rows[1], 24);
	assert_int_equal(picked_glyph(&finds, "Icon")->glyph.rows[1], 10);
}

TEST(an_evident_glyph_gets_no_warning)
{
	static const char *const sources[] = {
		SEVEN,
		"{0, 1, 2, 3, 4, 5, 6, 7}",
		"heart = [" HEART "]",
		"byte up[] = {" ARROW "};",
		"play = Bitmap([" HEART "])",
		"int bar[] = {B1, B1, B1, B1, B1, B1, B1, B1};\nvoid loop() { }",
		"int ramp[] = {0,1,2,3,4,5,6,7};\nlcd.createChar(0, ramp);",
		"h = [" HEART "]\nfor row in h:\n    lcd_byte(row, 1)",
	};
	struct glyph glyph;

	for (size_t i = 0; i < ARRAY_SIZE(sources); i++)
		if (!parsed(sources[i], strlen(sources[i]), &glyph) || warned)
			fail_msg("%s", sources[i]);
}

static void expect_warning(const char *source, struct glyph wanted)
{
	struct glyph glyph;

	if (!parsed(source, strlen(source), &glyph))
		fail_msg("%s: %s", source, mistake.why);
	if (!warned || memcmp(&glyph, &wanted, sizeof(glyph)))
		fail_msg("%s: %s", source, warned ? "misread" : "no warning");
}

TEST(a_lone_list_of_another_purpose_loads_with_a_warning)
{
	static const char *const steps[] = {
		"const short steps[] = {0,1,2,3,4,5,6,7};",
		"steps = [0x0, 0x1, 0x2, 0x3, 0x4, 0x5, 0x6, 0x7]",
		"for bit in [0, 1, 2, 3, 4, 5, 6, 7]:",
		"GPIO.setup([0, 1, 2, 3, 4, 5, 6, 7], GPIO.OUT)",
		"int led[] = {0,1,2,3,4,5,6,7};\nlcd.createChar(0, h); on(led[i]);",
		"byte pine[] = {0,1,2,3,4,5,6,7};",
		"PINGUIN = (0,1,2,3,4,5,6,7)",
		"spins = (0,1,2,3,4,5,6,7)",
	};
	static const char *const beats[] = {
		"int beats[] = {4, 8, 8, 4, 4, 4, 2, 4};",
		"beats = [4, 8, 8, 4, 4, 4, 2, 4]\nlcd.clear()\nwait(beats[i]);",
		"beats = [4, 8, 8, 4, 4, 4, 2, 4]\nplay(beats)",
		"byte beats[] = {4, 8, 8, 4, 4, 4, 2, 4};\nvoid loop() { }",
	};

	for (size_t i = 0; i < ARRAY_SIZE(steps); i++)
		expect_warning(steps[i], (struct glyph){ { 0, 1, 2, 3, 4, 5, 6, 7 } });
	for (size_t i = 0; i < ARRAY_SIZE(beats); i++)
		expect_warning(beats[i], (struct glyph){ { 4, 8, 8, 4, 4, 4, 2, 4 } });
}

TEST(what_release_1_0_loaded_still_loads)
{
	static const char *const hearts[] = {
		"h = [" HEART "]\nlcd.create_char(1, (" ARROW "))",
		SEVEN "h = [" HEART "]",
		"h = [" HEART "]\nkey = '0a1f0e0400000a1f'",
		"h = [0, 10, 31, 31, 14, 4, 0] + [0]",
		"h = [" HEART "] * 2",
		"byte h[2][4] = {{0, 10, 31, 31}, {14, 4, 0, 0}};",
		"[0, 10, 31, 31]\n[14, 4, 0, 0]",
		"# - - - -\n.....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n.....\n",
	};

	for (size_t i = 0; i < ARRAY_SIZE(hearts); i++)
		expect_warning(hearts[i], (struct glyph){ { 0, 10, 31, 31, 14, 4 } });
}

TEST(a_program_with_no_glyph_has_no_mistake)
{
	static const char *const programs[] = {
		"import mpd\nPORT = 6600\nclient.connect('localhost', PORT)",
		"server = ('localhost', 6600)",
		"ports = [22, 8080]",
		"port: 6600\nip: [192, 168, 1, 10]",
		"#define PORT 6600\n#define TRIES 3",
		"########\n# -----\nEN = 0b00000100\nimage.crop((0, 0, 5, 8))",
		"int days[] = {31,28,31,30,31,30,31,31,30,31,30,31};\nint main(void) { }",
	};
	struct glyph glyph;

	for (size_t i = 0; i < ARRAY_SIZE(programs); i++)
		if (parsed(programs[i], strlen(programs[i]), &glyph) || finds.count ||
		    finds.miss.line)
			fail_msg("%s: %s", programs[i], mistake.why);
}
