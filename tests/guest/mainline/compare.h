/* SPDX-License-Identifier: GPL-2.0 */
#ifndef COMPARE_H
#define COMPARE_H

#include "stream.h"

#define MAX_PICTURE	4096

/* Bind @driver to a new @panel of panels.dts. */
void contender_add(enum contender driver, const char *panel);

void picture_draw(const struct sim_glass *glass, char picture[MAX_PICTURE]);
/* As a format for printf(1) */
void print_escaped(const char *bytes, size_t len);

/* Each prints its results, and returns false if a test has failed. */
bool test_streams(const struct geometry *geometry, uint32_t first_seed,
		  unsigned int seeds);
bool test_differences(void);
size_t count_differences(void);

#endif
