/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of "lcdctl doctor" share. */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include <stdbool.h>

#include "../display.h"
#include "../system.h"

#define ASK_HOST	"  Run \"lcdctl doctor\" on the host, which can see why.\n"

/* address.c: what to do about a display that is silent at @address. */
void advise_address(const struct display *d, unsigned int bus,
		    unsigned int address);
void name_serlcd(void);

/* names.c */
bool is_named_panel(const char *device);
void report_named_panel(const char *device);

/* panel.c */
void check_panel(const struct display *d);

/* users.c */
void note_users(const struct display *d);

/* tree.c */
bool names_panel(const char *dir, const char *file);
bool waits_for_pwm_gpio(const char *panel, struct buffer *pwm);
void report_no_panel(void);

/* report.c */
extern unsigned int problems;
PRINTF(1) void explain(const char *format, ...);

#endif
