// SPDX-License-Identifier: GPL-2.0
/* Contrast, by an ST7032 or a PWM, and the rest of an ST7032's supply. */
#include "harness.h"

#define ST7032		"board_st_{100k,400k,5v}/lcd*"
#define SETTABLE	"{contrast_*,board_st_400k,board_st_5v}/lcd*"

static bool by_pwm(void)
{
	return strstr(lcd->node, "pwm");
}

static void contrast_is(int percent)
{
	const struct lcdsim_state *state;
	const struct lcdsim_pwm *pwm;

	is("contrast", format("%d", percent));
	settle();
	state = look();
	pwm = &state->pwm[LCDSIM_PWM_CONTRAST];
	if (by_pwm()) {
		EQUAL(pwm->period_ns, 50000);
		EQUAL(pwm->high_ns, 500 * (100 - percent));
	} else {
		EQUAL(state->panel.controller[0].contrast,
		      (percent * 63 + 50) / 100);
	}
}

GUEST_TEST("contrast: it starts at its default, and takes 0 to 100", SETTABLE)
{
	static const char *const wrong[] = { "101", "-1", "256", "high", "" };
	static const int percents[] = { 0, 1, 25, 26, 99, 100, 70 };

	start(node);
	contrast_is(strstr(node, "_30") ? 30 : by_pwm() ? 80 : 50);
	fill(0);
	control("clear");

	for (size_t i = 0; i < ARRAY_SIZE(percents); i++) {
		set("contrast", format("%d", percents[i]));
		contrast_is(percents[i]);
	}
	for (size_t i = 0; i < ARRAY_SIZE(wrong); i++) {
		note("\"%s\"", wrong[i]);
		EQUAL(try_set("contrast", wrong[i]), EINVAL);
		contrast_is(70);
	}
	glass_is(pattern(0));
	EQUAL(counters()->supply_changes, 0);

	exercise();
	contrast_is(70);
	unbind();
	EXPECT(!look()->pwm[LCDSIM_PWM_CONTRAST].requested);
}

GUEST_TEST("contrast: absent where it cannot be set",
	   "{plain,grey_pwm,mono_pcf,board_aip_400k,rgb_plate}/lcd*")
{
	start(node);
	EXPECT(!exists(attribute("contrast")));
}

static void start_at_70(const char *node)
{
	start(node);
	set("contrast", "70");
	fill(0);
	no_breach();
	control("clear");
}

GUEST_TEST("contrast: glyphs, shifts and repairs leave an ST7032's supply alone",
	   ST7032)
{
	start_at_70(node);
	exercise();
	for (int slot = 0; slot < 8; slot++) {
		put(format(LCD "G%d0102040810080402;%c", slot, slot ?: 1));
		settle();
	}
	put(LCD "R" LCD "R" LCD "F" LCD "n");
	settle();
	EXPECT(!look()->glass.double_height);
	put(LCD "N");
	repair();
	put(LCD "I");
	settle();

	EQUAL(counters()->supply_changes, 0);
	EQUAL(counters()->contrast_changes, 0);
}

GUEST_TEST("contrast: its repairs neither show nor wait 200 ms",
	   "board_st_{100k,5v}/lcd*")
{
	start_at_70(node);
	repair();
	EXPECT(counters()->bytes >= 32 + 64);
	EQUAL(counters()->changes, 0);

	set("refresh_ms", "500");
	for (int i = 0; i < 20; i++) {
		uint64_t before = now_ns();

		put(format("\r%d", i % 10));
		settle();
		WITHIN(now_ns() - before, 0, 100 * NS_PER_MS);
		sleep_ms(70);
	}
}

GUEST_TEST("contrast: one repair restores its supply", "board_st_{400k,5v}/lcd*")
{
	static const int codes[] = { 0x18, 0x50, 0x5f, 0x60, 0x6f, 0x7f, 0x40 };
	struct sim_supply supply;

	start_at_70(node);
	supply = look()->panel.controller[0].supply;
	for (size_t i = 0; i <= ARRAY_SIZE(codes); i++) {
		if (i < ARRAY_SIZE(codes)) {
			note("instruction %#x of the second table", codes[i]);
			control("instruction 0x39");
			control("instruction %d", codes[i]);
		} else {
			note("a power cut");
			control("power-cut");
		}
		repair();
		glass_is(pattern(0));
		contrast_is(70);
		EXPECT(!memcmp(&look()->panel.controller[0].supply, &supply,
			       sizeof(supply)));
	}

	/* The driver cannot know that the follower was off. */
	forgive_one(SIM_BREACH_SUPPLY_WAIT);
}
