/* SPDX-License-Identifier: GPL-2.0 */
#ifndef UNIT_H
#define UNIT_H

#include <stdio.h>

#include <linux/errno.h>
#include <linux/kernel.h>

#include "rig.h"
#include "test.h"

extern struct rig rig;
extern struct textlcd_screen *const screen;

/* The next of all kinds on both bus widths, from *@i = 0. False at the end. */
bool next_kind(unsigned int *i, struct rig_kind *kind);
const struct rig_kind *kind_named(const char *name);

/* Its slowest, typical and fastest frequency. */
#define SPEEDS	3
u32 oscillator(const struct rig_kind *kind, unsigned int speed);

/* Replace the rig. Only start() and start_utf8() also start the panel up. */
void plug_in(const struct rig_kind *kind);
void start(const char *name);
void start_utf8(const char *name);

/* One write. put() then paints, and fails on any verdict of the judge's. */
void queue(const char *text);
void put(const char *text);
void paint(void);

/* Let time pass, run the timers that are then due, and paint. */
void pass_ms(unsigned int ms);

/* Fill the screen with text that differs from cell to cell, and with @salt. */
void queue_pattern(unsigned int salt);
void expect_pattern(unsigned int salt);

/* @rows has "|" between rows, and no trailing blanks or trailing empty rows. */
void expect(const char *rows);
void expect_cursor(int x, int y);
void expect_picture(unsigned int x, unsigned int y, u32 ch);
void expect_read(const char *text);
void expect_right(const char *verdict);

/* Paint, and note when each instruction first comes; then give the difference. */
void paint_and_log(void);
u64 time_between(u8 first, u8 second);

/* What a failure message should say of the case at hand. */
extern char context[160];
#define describe(...)	snprintf(context, sizeof(context), __VA_ARGS__)

#endif
