/* SPDX-License-Identifier: GPL-2.0 */
/* What the whole guest spends: CPU time, interrupts and kernel heap. */
#ifndef METER_H
#define METER_H

#include <stddef.h>

/* Both count from boot. */
double cpu_ns(void);
double interrupts(void);

/**
 * struct heap - bytes allocated since heap_start()
 * @held: and not yet freed
 * @own: the part of @held that a module asked for itself
 * @peak: the most that @held has been
 */
struct heap {
	double held;
	double own;
	double peak;
};

void heap_start(void);
struct heap heap_stop(void);

/* Sorts @values. */
double median(double *values, size_t count);

#endif
