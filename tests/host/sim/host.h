/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A host that works the pins by hand. All figures in these tests are the
 * datasheets', written out again, so that the simulator's slips show.
 */
#ifndef HOST_H
#define HOST_H

#include "sim.h"
#include "test.h"

#define CONFIG(x, y, ...) \
	(&(struct sim_config){ .columns = (x), .rows = (y), __VA_ARGS__ })

#define BOARD(...)	(&(struct sim_board_config){ __VA_ARGS__ })
#define WIRING(...)	(&(struct sim_wiring){ __VA_ARGS__ })
#define FAULT(name, ...) \
	(&(struct sim_fault){ .kind = SIM_FAULT_##name, __VA_ARGS__ })

/* One I2C message to the board */
#define TRY(address, ...) \
	sim_i2c_write(&board, &now, address, (uint8_t []){ __VA_ARGS__ }, \
		      sizeof((uint8_t []){ __VA_ARGS__ }))
#define WRITE(...)		assert_int_equal(TRY(__VA_ARGS__), SIM_ACK)

#define assert_colour(rgb)	assert_int_equal(colour(), rgb)
#define assert_row(y, text)	assert_string_equal(row(y), text)

/* The breaches since the last such check, as in "e-high 1 busy 2" */
#define assert_breaches(text)	assert_string_equal(take_breaches(), text)

extern struct sim_panel panel;
extern struct sim_board board;
extern uint64_t now;
extern uint64_t fell_at;	/* the end of the last pulse */
extern unsigned int enable;	/* the lines that are pulsed */
extern bool nibbles;		/* a byte takes two pulses */

/* Power comes at time 0, which is then @now. */
void power_up(const struct sim_config *config);
/* The same, then on to a blank, lit panel with its counters at zero */
void start(const struct sim_config *config);
/* As power_up(), on a board, and @now is then past the power-up delay. */
void plug_in(const struct sim_config *config,
	     const struct sim_board_config *board_config);

/* These keep the bus timing exactly, and wait for nothing. */
void drive(unsigned int mask, unsigned int levels);
uint8_t pulse(unsigned int pins);
uint8_t transfer(unsigned int mode, uint8_t byte);
void next_pulse_falls_at(uint64_t when);

/* These then wait for as long as any instruction takes. */
void command(uint8_t code);
void put(uint8_t byte);
void print(const char *text);
uint8_t get(void);
uint8_t status(void);

const struct sim_glass *glass(void);
const struct sim_cell *cell(int x, int y);
const char *row(int y);		/* a dark cell is '#' */
uint32_t colour(void);		/* as 0xrrggbb */
const char *take_breaches(void);

#endif
