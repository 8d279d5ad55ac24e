/* SPDX-License-Identifier: GPL-2.0 */
/* Overlays that describe a display, and their lines in config.txt. No I/O. */
#ifndef SETUP_OVERLAY_H
#define SETUP_OVERLAY_H

#include <stdbool.h>

#include "../../lib/text.h"

#define GPIO_OVERLAY	"textlcd"
#define I2C_OVERLAY	"textlcd-i2c"

/* The firmware reads no more of a line than this. */
#define CONFIG_LINE	98
#define MAX_PARAMETERS	64

/* Each parameter is NAME or NAME=VALUE. Of two with one name, the last counts. */
struct overlay {
	char name[CONFIG_LINE + 1];
	char parameters[MAX_PARAMETERS][CONFIG_LINE + 1];
	unsigned int count;
};

/* Whether @overlay is one of those that are looked for. */
typedef bool overlay_test(const struct overlay *overlay, const void *data);

/* overlay.c */
PRINTF(2) void overlay_add(struct overlay *overlay, const char *format, ...);
const char *overlay_value(const struct overlay *overlay, const char *name);
unsigned int overlay_number(const struct overlay *overlay, const char *name,
			    unsigned int absent);
bool overlay_switch(const struct overlay *overlay, const char *name, bool absent);
bool overlay_is_i2c(const struct overlay *overlay);
bool overlay_is_gpio(const struct overlay *overlay);
const struct product *overlay_product(const struct overlay *overlay);
unsigned int overlay_address(const struct overlay *overlay);
const char *overlay_bus(const struct overlay *overlay);
void overlay_inherit(struct overlay *overlay, const struct overlay *earlier);
bool is_display_parameter(const char *parameter);
bool is_bus_parameter(const char *parameter);

/* config-txt.c. The caller frees each text that is returned. */
bool config_find(const char *text, overlay_test *wanted, const void *data,
		 unsigned int index, struct overlay *found);
char *config_include(const char *text, unsigned int index);
char *config_lines(const struct overlay *overlay);
char *config_put(const char *text, const struct overlay *overlay,
		 overlay_test *replaced, const void *data);
char *config_add(const char *text, const char *setting);

#endif
