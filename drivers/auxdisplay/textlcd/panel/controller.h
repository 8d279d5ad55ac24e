/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The instructions of an HD44780 and its relatives.
 *
 * A run is a series of calls that ends with textlcd_ctl_finish(). After a
 * failure the rest of the run does nothing, so only that last call returns a
 * result. All calls may sleep. @mask is a mask of controllers, and @nr is
 * the number of one.
 */
#ifndef TEXTLCD_CONTROLLER_H
#define TEXTLCD_CONTROLLER_H

#include "../bus/bus.h"
#include "frame.h"

/* Not an errno: the panel's busy flag or address counter is not as expected. */
#define TEXTLCD_OUT_OF_STEP	1

/**
 * enum textlcd_reset - how to bring a panel's interface in step
 * @TEXTLCD_RESET_GENTLE: in a way that changes no mode of a healthy panel
 * @TEXTLCD_RESET_FULL: as the data sheet says
 * @TEXTLCD_RESET_COLD: the same, after the wait for power
 */
enum textlcd_reset {
	TEXTLCD_RESET_GENTLE,
	TEXTLCD_RESET_FULL,
	TEXTLCD_RESET_COLD,
};

/**
 * struct textlcd_controller - what is known of one controller
 * @poll_at: when a typical controller would have finished its last instruction
 * @exec_ns: the longest that the last instruction may take
 * @address: the Set Address instruction that would leave the address counter
 *	as it is, or 0 if that is not known
 * @control: the last Display Control instruction, or 0 if that is not known
 * @advancing: the last byte was data, so the counter reaches @address only a
 *	moment after the busy flag falls
 */
struct textlcd_controller {
	ktime_t poll_at;
	u32 exec_ns;
	u8 address;
	u8 control;
	bool advancing;
};

/**
 * struct textlcd_ctl - the controllers of one panel
 * @config: the panel
 * @bus: its bus
 * @controller: each controller
 * @all: the mask of all controllers
 * @slowness: the ratio of execution times to the manuals', in fixed point
 * @result: of the present run: 0, %TEXTLCD_OUT_OF_STEP, or the bus's errno
 * @multiline: the mode, which decides the addresses
 * @reading: the busy flag and the address counter are in use
 * @bytes: how many were sent, for debugfs
 */
struct textlcd_ctl {
	const struct textlcd_config *config;
	struct textlcd_bus *bus;
	struct textlcd_controller controller[TEXTLCD_MAX_CONTROLLERS];
	unsigned long all;
	u32 slowness;
	int result;
	bool multiline;
	bool reading;
	u64 bytes;
};

void textlcd_ctl_init(struct textlcd_ctl *ctl,
		      const struct textlcd_config *config,
		      struct textlcd_bus *bus);

bool textlcd_ctl_intact(struct textlcd_ctl *ctl);
void textlcd_ctl_restore_mode(struct textlcd_ctl *ctl,
			      const struct textlcd_frame *want,
			      enum textlcd_reset reset, bool may_read);
int textlcd_ctl_finish(struct textlcd_ctl *ctl);

void textlcd_ctl_backlight(struct textlcd_ctl *ctl, bool on);
void textlcd_ctl_brightness(struct textlcd_ctl *ctl, const struct textlcd_frame *want);
void textlcd_ctl_clear(struct textlcd_ctl *ctl);
void textlcd_ctl_home(struct textlcd_ctl *ctl);
void textlcd_ctl_entry_mode(struct textlcd_ctl *ctl);
void textlcd_ctl_display(struct textlcd_ctl *ctl, unsigned long mask, bool on,
			 bool cursor, bool blink);
void textlcd_ctl_forget_display(struct textlcd_ctl *ctl);
void textlcd_ctl_hide_cursor(struct textlcd_ctl *ctl);
void textlcd_ctl_shift(struct textlcd_ctl *ctl, bool right);
bool textlcd_ctl_seek_cell(struct textlcd_ctl *ctl, unsigned int nr,
			   unsigned int cell);
void textlcd_ctl_seek_glyph(struct textlcd_ctl *ctl, unsigned int offset);
void textlcd_ctl_write(struct textlcd_ctl *ctl, unsigned long mask, u8 byte);

/* For a model's own instructions, which go to all controllers */
u32 textlcd_ctl_exec_ns(const struct textlcd_ctl *ctl);
void textlcd_ctl_send(struct textlcd_ctl *ctl, unsigned int word);
void textlcd_ctl_send_and_wait(struct textlcd_ctl *ctl, u8 instruction, u32 ns);

int textlcd_ctl_raw_write(struct textlcd_ctl *ctl, bool rs, u8 byte);
int textlcd_ctl_raw_read(struct textlcd_ctl *ctl, unsigned int nr, bool rs);
int textlcd_ctl_read_cells(struct textlcd_ctl *ctl, u8 *cells);
int textlcd_ctl_stray_pulse(struct textlcd_ctl *ctl);

#endif
