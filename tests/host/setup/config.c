// SPDX-License-Identifier: GPL-2.0
/* Editing config.txt. */
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "overlay.h"
#include "sim.h"
#include "test.h"

#define NEW	"dtoverlay=textlcd-i2c,addr=0x27,mjkdz"

static bool is_at_27(const struct overlay *overlay, const void *data)
{
	const char *bus = overlay_bus(overlay);

	return overlay_is_i2c(overlay) && overlay_address(overlay) == 0x27 &&
	       (!strcmp(bus, "i2c_arm") || !strcmp(bus, "i2c1"));
}

/* As setup does it, for a backpack at 0x27 */
static char *put(const char *text)
{
	struct overlay earlier = { }, overlay = { "textlcd-i2c", { "addr=0x27", "mjkdz" }, 2 };

	for (unsigned int i = 0; config_find(text, is_at_27, NULL, i, &earlier); i++)
		;
	overlay_inherit(&overlay, &earlier);

	return config_put(text, &overlay, is_at_27, NULL);
}

/* A second run must change nothing. */
static void becomes(const char *text, const char *wanted)
{
	char *once = put(text), *twice = put(once);

	assert_string_equal(once, wanted);
	assert_string_equal(twice, wanted);
	free(once);
	free(twice);
}

static void gains(const char *text, const char *addition)
{
	char wanted[1024];

	snprintf(wanted, sizeof(wanted), "%s%s", text, addition);
	becomes(text, wanted);
}

TEST(the_line_goes_at_the_end)
{
	gains("", NEW "\n");
	gains("arm_64bit=1\n\n# caf\xe9 \t\n", NEW "\n");
}

TEST(a_missing_last_newline_is_added)
{
	gains("arm_64bit=1", "\n" NEW "\n");
	gains("# dtoverlay=", "\n" NEW "\n");
	gains("a=1\r\n[pi4]", "\r\n[all]\r\n" NEW "\r\n");
	becomes("a=1\n" NEW, "a=1\n" NEW "\n");
}

TEST(new_lines_end_as_the_old_do)
{
	gains("a=1\r\n", NEW "\r\n");
	gains("a=1\r\nb=2\n", NEW "\n");
	becomes("dtoverlay=textlcd-i2c\r\nb=2\r\n", NEW "\r\nb=2\r\n");
}

TEST(a_filter_is_ended_first)
{
	gains("[cm5]\ndtoverlay=dwc2,dr_mode=host\n", "[all]\n" NEW "\n");
	gains("[all]\n[none]\n", "[all]\n" NEW "\n");
	gains("\xef\xbb\xbf[pi4]\n", "[all]\n" NEW "\n");
	gains(" [pi4]\n#[all]\n", "[all]\n" NEW "\n");
	gains("[pi4]\n[ALL]\n", "[all]\n" NEW "\n");
	gains("include extra.txt\n", "[all]\n" NEW "\n");
	gains("[cm5]\na=1\n[all]\n", NEW "\n");
	gains("#[cm5]\n", NEW "\n");
}

TEST(an_earlier_line_gives_up_its_place)
{
	static const char *const earlier[] = {
		"dtoverlay=textlcd-i2c",
		"dtoverlay=textlcd-i2c,lcdxio,rom=a02,display_width=20,pin_en=6",
		"dtoverlay=textlcd-i2c,addr=39",
		"dtoverlay=textlcd-i2c:addr=0x27",
		"dtoverlay=textlcd-i2c,addr=0x3f,addr=0x27,",
		"dtoverlay=textlcd-i2c,adafruit_backpack,addr=0x27,glyph_slots=6",
		"dtoverlay=textlcd-i2c,addr=0x3f\ndtparam=addr=0x27\ndtparam=split_row",
		"dtoverlay=hd44780-i2c-lcd,display_height=4",
		"device_tree_overlay=hd44780-i2c-lcd",
		"\tdtoverlay = textlcd-i2c, addr=0x27",
	};
	char text[256];

	for (size_t i = 0; i < sizeof(earlier) / sizeof(*earlier); i++) {
		snprintf(text, sizeof(text), "a=1\n%s\n[pi4]\nb=2", earlier[i]);
		becomes(text, "a=1\n" NEW "\n[pi4]\nb=2");
	}
	becomes("dtoverlay=textlcd-i2c # front\n", "# front\n" NEW "\n");
}

TEST(other_displays_are_left_alone)
{
	gains("dtoverlay=textlcd-i2c,addr=0x26\n", NEW "\n");
	gains("dtoverlay=textlcd-i2c\ndtparam=addr=0x3f\n", NEW "\n");
	gains("dtoverlay=textlcd-i2c,grove_lcd\n", NEW "\n");
	gains("dtoverlay=textlcd-i2c,reversed_plate\n", NEW "\n");
	gains("dtoverlay=textlcd-i2c,i2c-path=/i2c@3\n", NEW "\n");
	gains("dtoverlay=textlcd-i2c,i2c0\n", NEW "\n");
	gains("dtoverlay=textlcd,pin_rs=4\ndtoverlay=hd44780-lcd\n", NEW "\n");
	gains("dtoverlay=textlcd-i2c2\n#dtoverlay=textlcd-i2c\n", NEW "\n");
	gains("dtoverlay=pcf857x,addr=0x27\n", NEW "\n");
	gains("[none]\ndtoverlay=textlcd-i2c\n", "[all]\n" NEW "\n");
}

TEST(the_owners_parameters_are_kept)
{
	becomes("dtoverlay=textlcd-i2c,backlight_pwm=12,rom=a02\ndtparam=oled\n",
		NEW ",backlight_pwm=12,oled\n");
	becomes("dtoverlay=hd44780-i2c-lcd,i2c_arm_baudrate=50000\n",
		NEW ",i2c_arm_baudrate=50000\n");
}

TEST(parameters_of_the_base_tree_stay_where_they_are)
{
	becomes("dtoverlay=textlcd-i2c\n\ndtparam=audio=on\n", NEW "\n\ndtparam=audio=on\n");
	becomes("dtoverlay=textlcd-i2c\ndtparam=rom=a02,spi=on,split_row,audio=on # mine\n",
		NEW "\ndtparam=spi=on,audio=on # mine\n");
	becomes("dtoverlay=textlcd-i2c\ndtoverlay=other\ndtparam=addr=0x50\n",
		NEW "\ndtoverlay=other\ndtparam=addr=0x50\n");
}

TEST(an_earlier_line_under_a_filter_moves_out_of_it)
{
	becomes("[cm5]\ndtoverlay=textlcd-i2c\ndtparam=rom=a02\na=1\n",
		"[cm5]\na=1\n[all]\n" NEW "\n");
	becomes("[pi4]\n" NEW "\n[all]\ndtoverlay=hd44780-i2c-lcd\na=1\n",
		"[pi4]\n[all]\n" NEW "\na=1\n");
}

/* vc4-kms-v3d has a parameter audio of its own. */
TEST(no_other_overlay_gains_a_parameter)
{
	becomes("dtoverlay=vc4-kms-v3d\n[pi4]\ndtoverlay=textlcd-i2c\n[all]\ndtparam=audio=on\n",
		"dtoverlay=vc4-kms-v3d\n[pi4]\ndtoverlay=\n[all]\ndtparam=audio=on\n" NEW "\n");
}

TEST(a_hats_overlay_is_not_suppressed)
{
	becomes("[pi4]\ndtoverlay=textlcd-i2c\n[all]\ndtparam=audio=on\n",
		"[pi4]\n[all]\ndtparam=audio=on\n" NEW "\n");
}

TEST(a_bus_switch_does_not_move_the_display)
{
	becomes("dtoverlay=hd44780-i2c-lcd\ndtparam=i2c0=on\n", "dtparam=i2c0=on\n" NEW "\n");
}

static void is_written_as(const struct overlay *overlay, const char *wanted)
{
	char *lines = config_lines(overlay);

	assert_string_equal(lines, wanted);
	free(lines);
}

TEST(a_line_has_98_characters_at_most)
{
	struct overlay fits = { .name = "textlcd" }, over = fits;
	char wanted[256];

	overlay_add(&fits, "node_name=%070d", 0);
	overlay_add(&fits, "oled");
	snprintf(wanted, sizeof(wanted), "dtoverlay=textlcd,node_name=%070d\ndtparam=oled\n", 0);
	assert_int_equal(strcspn(wanted, "\n"), 98);
	is_written_as(&fits, wanted);

	overlay_add(&over, "node_name=%071d", 0);
	overlay_add(&over, "oled");
	snprintf(wanted, sizeof(wanted), "dtoverlay=textlcd\ndtparam=node_name=%071d,oled\n", 0);
	is_written_as(&over, wanted);
}

#define PWMS	",backlight_pwm=12,contrast_pwm=13,default_contrast=70"

TEST(a_continued_line_is_stable)
{
	becomes("dtoverlay=textlcd-i2c" PWMS "\r\ndtparam=glyph_slots=6\r\na=1\r\n",
		NEW PWMS "\r\ndtparam=glyph_slots=6\r\na=1\r\n");
	becomes("dtoverlay=textlcd-i2c" PWMS ",glyph_slots=6\na=1\r\n",
		NEW PWMS "\ndtparam=glyph_slots=6\na=1\r\n");
	becomes("a=1\r\ndtoverlay=textlcd-i2c" PWMS ",glyph_slots=6 #x",
		"a=1\r\n#x\r\n" NEW PWMS "\r\ndtparam=glyph_slots=6\r\n");
}

TEST(a_setting_is_added_once)
{
	char *once = config_add("[cm5]\r\na=1", "b=2"), *twice = config_add(once, "b=2");

	assert_string_equal(once, "[cm5]\r\na=1\r\n[all]\r\nb=2\r\n");
	assert_string_equal(twice, once);
	free(once);
	free(twice);
}

TEST(included_files_are_listed)
{
	static const char text[] = "[none]\ninclude a\n[all]\ninclude b.txt \r\n#include c\n";
	char *name = config_include(text, 0);

	assert_string_equal(name, "b.txt");
	assert_null(config_include(text, 1));
	free(name);
}

/* A parameter that the editor took for the base tree's would outlive its line. */
TEST(every_parameter_of_the_overlays_is_known)
{
	unsigned int count = 0;
	char line[256], name[64];
	glob_t sources;

	assert_int_equal(glob("dts/*.dts*", 0, NULL, &sources), 0);
	for (size_t i = 0; i < sources.gl_pathc; i++) {
		FILE *file = fopen(sources.gl_pathv[i], "r");
		bool inside = false;

		assert_non_null(file);
		while (fgets(line, sizeof(line), file)) {
			if (strstr(line, "__overrides__") || !strcmp(line, "\t};\n"))
				inside = strchr(line, '{');
			if (!inside || sscanf(line, " %63[a-z0-9_-] = ", name) != 1 || *name == '_')
				continue;
			if (!is_display_parameter(name) && !is_bus_parameter(name))
				fail_msg("%s is unknown", name);
			count++;
		}
		fclose(file);
	}
	globfree(&sources);
	assert_true(count > 50);
}

/* The lines that have no word of ours, in order */
static void others(const char *text, char *kept)
{
	*kept = '\0';
	while (*text) {
		int len = strcspn(text, "\n");
		char line[256];

		snprintf(line, sizeof(line), "%.*s\n", (int)strcspn(text, "\r\n"), text);
		text += len + !!text[len];
		if (!strstr(line, "lcd") && !strstr(line, "rom=") && !strstr(line, "oled") &&
		    strcmp(line, "[all]\n") && strcmp(line, "dtoverlay=\n"))
			strcat(kept, line);
	}
}

TEST(any_mix_keeps_the_other_lines_and_one_of_ours)
{
	static const char *const lines[] = {
		"[all]", "[pi4]", "[none]", "include x.txt", "", "# a comment", "a=1",
		"dtoverlay=vc4-kms-v3d", "dtoverlay=", "dtparam=audio=on", "dtparam=i2c1=on",
		"dtparam=rom=a02", "dtparam=oled", "dtoverlay=textlcd-i2c", NEW,
		"dtoverlay=hd44780-i2c-lcd", "dtoverlay=textlcd-i2c,addr=0x3f",
	};
	uint32_t seed = 1;

	for (unsigned int round = 0; round < 3000; round++) {
		const char *newline = round % 2 ? "\r\n" : "\n";
		char text[1024] = "", before[1024], after[1024], *once;
		struct overlay found;

		for (unsigned int i = 0; i < round % 12; i++) {
			strcat(text, i ? newline : "");
			strcat(text, lines[sim_random(&seed) % (sizeof(lines) / sizeof(*lines))]);
		}

		once = put(text);
		becomes(once, once);
		others(text, before);
		others(once, after);
		assert_string_equal(before, after);
		assert_true(config_find(once, is_at_27, NULL, 0, &found));
		assert_non_null(overlay_value(&found, "mjkdz"));
		assert_false(config_find(once, is_at_27, NULL, 1, &found));
		free(once);
	}
}
