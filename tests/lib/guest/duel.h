/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Either driver on a simulated panel, as the guest tests' "lcd". Here, whatever
 * the harness does not expect ends the program.
 */
#ifndef DUEL_H
#define DUEL_H

#include "harness.h"

enum contender { OURS, MAINLINE, DRIVERS };

/* @panel and @node are paths in the device tree. @driver must be loaded. */
void display_add(enum contender driver, const char *panel, const char *node);
void display_remove(void);
void display_write(const void *bytes, size_t len);
void display_wait(void);
/* Waits, and insists that there was no breach. The next call overwrites it. */
const struct lcdsim_state *display_look(void);

#endif
