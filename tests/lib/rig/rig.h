/* SPDX-License-Identifier: GPL-2.0 */
/* The driver from the parser down to the pins, wired to a simulated panel. */
#ifndef HOST_RIG_H
#define HOST_RIG_H

#include <linux/i2c.h>

#include "bus/expander.h"
#include "bus/gpio.h"
#include "bus/light-chip.h"
#include "bus/native.h"
#include "machine.h"
#include "panel/model.h"
#include "panel/painter.h"
#include "panel/render.h"
#include "text/parser.h"

#define RIG_WRITERS	3

/**
 * struct rig_kind - a panel and its wiring; zero is the usual value
 * @name: for messages
 * @panel: the panel
 * @board: its I2C board, if that has a bus_hz
 * @i2c_functions: what the adapter can do
 * @max_write_len: its quirk
 * @clock_hz: what the driver is told of the oscillator
 * @safe_to_read: the driver may read
 * @can_sleep: the GPIO chip sleeps
 * @open_drain: the pins whose lines are so
 */
struct rig_kind {
	const char *name;
	struct sim_config panel;
	struct sim_board_config board;
	u32 i2c_functions;
	u16 max_write_len;
	u32 clock_hz;
	bool safe_to_read;
	bool can_sleep;
	unsigned int open_drain;
};

struct rig {
	struct sim_panel panel;
	struct sim_board board;
	struct sim_glass glass;

	struct gpio_desc lines[SIM_PINS];
	struct i2c_adapter_quirks quirks;
	struct i2c_adapter adapter;
	struct i2c_client client;
	struct i2c_client light_client;

	struct textlcd_config config;
	struct textlcd_gpio gpio;
	struct textlcd_plate plate;	/* or just its expander */
	struct textlcd_native native;
	struct textlcd_light_chip light;
	struct textlcd_painter painter;
	struct textlcd_frame frame;
	struct textlcd_screen screen;
	struct textlcd_parser writers[RIG_WRITERS];
};

static inline const struct textlcd_screen *rig_front(const struct rig *rig)
{
	return textlcd_screen_in_front(&rig->screen);
}

/* kinds.c: every kind of panel and wiring that the driver supports */
extern const struct rig_kind rig_kinds[];
extern const unsigned int rig_kind_count;

/* rig.c. Opening powers the panel up, and sends it nothing. */
void rig_open(struct rig *rig, const struct rig_kind *kind);
void rig_close(struct rig *rig);
void rig_write(struct rig *rig, unsigned int writer, const void *bytes,
	       size_t len);
void rig_reopen(struct rig *rig, unsigned int writer);
void rig_move_marquees(struct rig *rig, unsigned int steps);
void rig_look(struct rig *rig);
bool rig_inject(struct rig *rig, const struct sim_fault *fault);
void rig_forget_stray_bytes(struct rig *rig);
bool rig_restart_oled(struct rig *rig);
int rig_stage(struct rig *rig);
int rig_paint(struct rig *rig, bool repair);

/* judge.c. These return what is wrong, or NULL. */
const char *rig_judge(struct rig *rig);
const char *rig_paint_and_judge(struct rig *rig, bool repair);

/* script.c. Any bytes are a script of writes, settings and faults. */
const char *rig_play(const u8 *script, size_t len);

/* stream.c */
size_t random_stream(u32 *seed, u8 *bytes, size_t size);

#endif
