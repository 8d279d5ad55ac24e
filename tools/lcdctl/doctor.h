/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of "lcdctl doctor" share. */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include <stdbool.h>

#include "display.h"

/* doctor-address.c: what to do about a display that is silent at @address. */
void advise_address(const struct display *d, unsigned int bus,
		    unsigned int address);

/* doctor-tree.c */
bool node_is_panel(const char *node);
bool waits_for_pwm_gpio(const char *panel, struct buffer *pwm);
void report_no_panel(void);

/* doctor-report.c */
extern unsigned int problems;
PRINTF(1) void explain(const char *format, ...);
bool file_exists(const char *dir, const char *name);
bool file_has(const char *dir, const char *name, const char *text);
bool file_mentions(const char *path, const char *word);

#endif
