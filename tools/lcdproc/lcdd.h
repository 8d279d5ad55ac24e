/* SPDX-License-Identifier: GPL-2.0 */
/* What LCDd and a driver of API version 0.5 agree on. It installs no headers. */
#ifndef LCDPROC_LCDD_H
#define LCDPROC_LCDD_H

/* LCDd looks these up by name. */
#define EXPORT	__attribute__((visibility("default")))

/* Opaque, as its layout has changed while the version stayed the same. */
struct driver;

/* Bars, brightness and contrast are in thousandths. */
#define FULL_SCALE	1000

/* The large number that is not a digit */
#define NUMBER_COLON	10

enum { CURSOR_OFF = 0, CURSOR_UNDERLINE = 5 };
enum { LOG_ERROR = 1, LOG_WARNING = 2 };

/* LCDd exports these, so we can call them without looking into struct driver. */
const char *config_get_string(const char *section, const char *key, int skip,
			      const char *fallback);
__attribute__((format(printf, 2, 3)))
void report(int level, const char *format, ...);

#endif
