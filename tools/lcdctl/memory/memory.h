/* SPDX-License-Identifier: GPL-2.0 */
/* Reading a panel's memory, through the driver's files in debugfs. */
#ifndef LCDCTL_MEMORY_H
#define LCDCTL_MEMORY_H

#include "../display.h"
#include "diagnose.h"

#define DEBUGFS		"/sys/kernel/debug"

/* debugfs.c */
bool is_backpack(const struct display *d);
void memory_folder(const struct display *d, struct buffer *folder);
bool memory_read(const struct display *d, struct reading *r);
bool memory_slip(const struct display *d);

/* report.c */
void report_versions(const struct display *d, const struct evidence *e);
void report_diagnosis(const struct diagnosis *d, const struct evidence *e);
void report_reading(const struct reading *r);

/* memory.c */
void test_memory(const char *device);

#endif
