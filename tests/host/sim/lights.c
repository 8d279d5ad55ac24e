// SPDX-License-Identifier: GPL-2.0
/* The light chips, and a light that is dimmed from outside. */
#include "host.h"

static void plug_in_with(enum sim_light_kind light)
{
	plug_in(CONFIG(8, 2, .model = SIM_AIP31068), BOARD(.light = light));
	assert_colour(light ? 0 : 0xffffff);
}

TEST(a_dimmed_light_is_still_switched)
{
	power_up(CONFIG(8, 1));
	sim_dim(&panel, now, 1, 2, 3);
	assert_int_equal(panel.stats.changes, 0);
	drive(SIM_BACKLIGHT, SIM_BACKLIGHT);
	assert_colour(0x010203);
	sim_dim(&panel, now, 0, 0, 0);
	assert_colour(0);
	sim_dim(&panel, now, 0, 0, 9);
	assert_int_equal(panel.stats.backlight_ons, 2);
	assert_int_equal(panel.stats.changes, 3);
}

TEST(a_released_line_follows_its_pull_up)
{
	power_up(CONFIG(8, 1, .pulled_up = SIM_BACKLIGHT));
	drive(SIM_BACKLIGHT, 0);
	assert_colour(0);
	sim_release(&panel, now, SIM_BACKLIGHT);
	assert_colour(0xffffff);
}

TEST(a_pca9633_must_be_woken)
{
	plug_in_with(SIM_LIGHT_PCA9633);
	WRITE(0x62, 0x82, 0x30, 0x20, 0x10);
	WRITE(0x62, 0x08, 0xaa);
	assert_colour(0);
	WRITE(0x62, 0x00, 0x00);
	assert_colour(0x102030);
	WRITE(0x62, 0x04, 0x11);
	assert_breaches("light-chip 1");

	/* 540 us after the wake-up, and with no auto-increment */
	WRITE(0x62, 0x02, 0x01, 0x02);
	assert_colour(0x112002);
	WRITE(0x62, 0xa5, 0x00, 0x40);
	assert_colour(0x112040);
	WRITE(0x62, 0x86, 0x80, 0x00, 0x13);
	assert_colour(0xff0020);
	assert_int_equal(TRY(0x62, 0x0d, 0), SIM_NAK_DATA);
	assert_breaches("light-chip 1");
}

TEST(an_sgm31323_is_not_dark_at_zero)
{
	plug_in_with(SIM_LIGHT_SGM31323);
	WRITE(0x30, 0x04, 0x15);
	assert_colour(0x6a6a6a);
	WRITE(0x30, 0x06, 0x00);
	WRITE(0x30, 0x07, 0xbf);
	WRITE(0x30, 0x08, 0xff);
	assert_colour(0x01ffff);
	WRITE(0x30, 0x04, 0x04);
	assert_colour(0x00ff00);

	WRITE(0x30, 0x00, 0x07);
	assert_colour(0);
	assert_int_equal(TRY(0x30, 0x04, 0x15), SIM_NAK_DATA);
	assert_int_equal(TRY(0x30, 0x06, 1, 2), SIM_NAK_DATA);
	assert_breaches("light-chip 2");
}

TEST(an_sn3193_latches_its_brightness)
{
	uint8_t byte;

	plug_in_with(SIM_LIGHT_SN3193);
	WRITE(0x6b, 0x04, 0x40, 0, 0, 0);
	assert_colour(0);
	WRITE(0x6b, 0x00, 0x20);
	assert_colour(0x404040);
	WRITE(0x6b, 0x04, 0x50);
	assert_colour(0x404040);
	WRITE(0x6b, 0x07, 0x00);
	assert_colour(0x505050);
	assert_int_equal(board.light.microamps, 42000 * 0x50 / 0xff);
	WRITE(0x6b, 0x03, 0x04);
	assert_int_equal(board.light.microamps, 10000 * 0x50 / 0xff);
	WRITE(0x6b, 0x2f, 0x00);
	assert_colour(0);
	sim_i2c_read(&board, &now, 0x6b, &byte, 1);
	assert_breaches("i2c-read 1");
}

TEST(a_light_chip_can_be_missing_fail_or_lose_power)
{
	plug_in_with(SIM_LIGHT_NONE);
	assert_int_equal(TRY(0x2d, 0x01, 0x10), SIM_NAK_ADDRESS);

	plug_in_with(SIM_LIGHT_DFROBOT_V2);
	WRITE(0x2d, 0x01, 0x10);
	board.light_refuse = 2;
	assert_int_equal(TRY(0x2d, 0x02, 0x20), SIM_NAK_DATA);
	WRITE(0x2d, 0x03, 0x30);
	board.light_failing = true;
	assert_int_equal(TRY(0x2d, 0x02, 0x20), SIM_NAK_DATA);
	board.light_missing = true;
	assert_int_equal(TRY(0x2d, 0x02, 0x20), SIM_NAK_ADDRESS);
	WRITE(0x3e, 0x00, 0x0c);
	assert_int_equal(board.stats.to_light, 5);
	assert_colour(0x100030);

	sim_board_inject(&board, now, FAULT(POWER_CUT));
	assert_colour(0);
}
