/* SPDX-License-Identifier: GPL-2.0 */
/* Either driver on a simulated panel. Any failure here ends the program. */
#ifndef DUEL_H
#define DUEL_H

#include "lcdsim.h"

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof((a)[0]))

enum driver { OURS, MAINLINE, DRIVERS };

struct display {
	enum driver driver;
	const char *panel;
	char node[32];
	int fd;
};

/* @panel and @node are paths in the device tree. */
void display_add(struct display *d, enum driver driver, const char *panel,
		 const char *node);
void display_remove(struct display *d);
void display_write(const struct display *d, const void *bytes, size_t len);
/* Waits for the driver, and insists that the panel has counted no breach. */
void display_look(const struct display *d, struct lcdsim_state *state);

int panel_open(const char *panel, const char *file);
void panel_control(const char *panel, const char *command);

void put(const char *path, const char *text);
uint64_t now_ns(void);
void sleep_ms(unsigned int ms);

#endif
