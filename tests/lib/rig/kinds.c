// SPDX-License-Identifier: GPL-2.0
#include <linux/kernel.h>

#include "rig.h"

#define PANEL(x, y, ...)	.panel = { .columns = x, .rows = y, __VA_ARGS__ }
#define READING(x, y, ...) \
	PANEL(x, y, .has_rw = true, __VA_ARGS__), .safe_to_read = true
#define BACKPACK(hz, ...) \
	PANEL(20, 4, .has_rw = true), .board = { .bus_hz = hz, __VA_ARGS__ }
#define BOARD(type, hz, ...) \
	.board = { .kind = SIM_BOARD_##type, .bus_hz = hz, __VA_ARGS__ }
#define NATIVE(controller, hz, light_chip, ...) \
	.panel = { .columns = 16, .rows = 2, .model = SIM_##controller, \
		   __VA_ARGS__ }, \
	BOARD(NATIVE, hz, .light = SIM_LIGHT_##light_chip)
#define LIT(x, y, controller, hz) \
	.panel = { .columns = x, .rows = y, .model = SIM_##controller }, \
	BOARD(NATIVE, hz, .light = SIM_LIGHT_PCA9633)
#define US2066(x, y, maker, hz, ...) \
	.panel = { .columns = x, .rows = y, .model = SIM_US2066, \
		   .product = SIM_##maker, __VA_ARGS__ }, \
	BOARD(NATIVE, hz)

const struct rig_kind rig_kinds[] = {
	{ "20x4", PANEL(20, 4) },
	{ "20x2", PANEL(20, 2) },
	{ "8x2", PANEL(8, 2) },
	{ "8x1", PANEL(8, 1) },
	{ "16x1", PANEL(16, 1) },
	{ "16x2", PANEL(16, 2) },
	{ "16x4", PANEL(16, 4) },
	{ "40x2", PANEL(40, 2) },
	{ "80x1", PANEL(80, 1) },
	{ "12x3", PANEL(12, 3) },
	{ "16x4 folded at 20", PANEL(16, 4, .fold = 20) },
	{ "split row", PANEL(16, 1, .split_row = true) },
	{ "40x4", PANEL(40, 4, .two_controllers = true) },
	{ "OLED", PANEL(20, 2, .model = SIM_WS0010, .clear_keeps_address = true) },
	{ "OLED 20x4", PANEL(20, 4, .model = SIM_WS0010) },
	{ "clone", PANEL(40, 2, .no_line_jump = true, .unwired_low = true) },
	{ "R/W wired", PANEL(20, 4, .has_rw = true) },
	{ "expander", PANEL(16, 2, .has_rw = true), .can_sleep = true },
	{ "Pi 5", PANEL(20, 4, .posted_ns = 5000) },
	{ "open drain", PANEL(16, 2), .open_drain = SIM_DATA | SIM_RS },
	{ "reading", READING(20, 4) },
	{ "reading 8x1", READING(8, 1) },
	{ "reading a clone", READING(40, 2, .no_line_jump = true) },
	{ "reading 40x4", READING(40, 4, .two_controllers = true) },
	{ "reading an OLED", READING(16, 2, .model = SIM_WS0010) },
	{ "reading on a Pi 5", READING(20, 4, .posted_ns = 10000) },
	{ "reading an expander", READING(16, 2), .can_sleep = true },
	{ "backpack", BACKPACK(100000) },
	{ "backpack at 400 kHz", BACKPACK(400000) },
	{ "LCM1602", BACKPACK(100000, .backlight_active_low = true) },
	{ "mjkdz", BACKPACK(400000, .pin_map = { 6, 5, 4, 7, 0, 1, 2, 3 },
			    .backlight_active_low = true) },
	{ "LCDXIO", BACKPACK(100000, .pin_map = { 4, 5, 6, 7, 0, 1, 2, 3 },
			     .backlight_active_low = true) },
	{ "short messages", BACKPACK(400000), .max_write_len = 3 },
	{ "SMBus", BACKPACK(400000), .i2c_functions = I2C_FUNC_SMBUS_EMUL },
	{ "SMBus bytes", BACKPACK(400000), .i2c_functions = I2C_FUNC_SMBUS_BYTE },
	{ "OLED backpack", PANEL(16, 2, .has_rw = true, .model = SIM_WS0010),
	  .board.bus_hz = 400000 },
	{ "CH341", BACKPACK(100000, .write_limit = 26) },
	{ "MCP23008", PANEL(20, 4), BOARD(MCP23008, 100000) },
	{ "MCP23008 on SMBus", PANEL(16, 2), BOARD(MCP23008, 400000),
	  .i2c_functions = I2C_FUNC_SMBUS_BYTE_DATA },
	{ "plate", PANEL(16, 2, .has_rw = true), BOARD(PLATE, 100000) },
	{ "reversed plate", PANEL(16, 2, .has_rw = true),
	  BOARD(PLATE, 400000, .pin_map = { 7, 6, 5, 0, 1, 2, 3, 4 }) },
	{ "AiP31068", NATIVE(AIP31068, 100000, PCA9633) },
	{ "AiP31068 at 150 kHz", NATIVE(AIP31068, 150000, SGM31323) },
	{ "AiP31068 at 400 kHz", NATIVE(AIP31068, 400000, PCA9633) },
	{ "AiP31068 on SMBus", NATIVE(AIP31068, 100000, SN3193),
	  .i2c_functions = I2C_FUNC_SMBUS_BYTE_DATA },
	{ "ST7032", NATIVE(ST7032, 100000, DFROBOT_V2) },
	{ "ST7032 at 5 V", NATIVE(ST7032, 400000, SN3193, .supply_5v = true) },
	{ "ST7032 at 300 kHz", NATIVE(ST7032, 300000, SGM31323) },
	{ "ST7032 with six slots", NATIVE(ST7032, 100000, PCA9633, .missing_slots = 2) },
	{ "AiP31068 20x4", LIT(20, 4, AIP31068, 100000) },
	{ "RW1063", LIT(20, 4, RW1063, 100000) },
	{ "RW1063 at 400 kHz", LIT(16, 2, RW1063, 400000) },
	{ "US2066", US2066(20, 4, NEWHAVEN_CW, 100000) },
	{ "US2066 at 5 V", US2066(20, 2, NEWHAVEN_CW, 400000, .supply_5v = true) },
	{ "US2066 with three rows", US2066(16, 3, NEWHAVEN_CW, 100000) },
	{ "Newhaven AW", US2066(16, 2, NEWHAVEN_AW, 100000) },
	{ "Wide.HK 16x2", US2066(16, 2, WIDEHK, 100000) },
	{ "Wide.HK 20x4", US2066(20, 4, WIDEHK, 400000) },
	{ "Sunlike", US2066(16, 2, SUNLIKE, 100000) },
};

const unsigned int rig_kind_count = ARRAY_SIZE(rig_kinds);
